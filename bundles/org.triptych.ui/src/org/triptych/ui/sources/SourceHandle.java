package org.triptych.ui.sources;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.triptych.query.Credentials;
import org.triptych.query.SourceAddress;
import org.triptych.rdf.Iri;
import org.triptych.ui.LocalFile;

/**
 * A source that the workbench knows of, and can open through the {@link Sources#registry registry} whenever it is asked or
 * drawn. Rows of the Sources view, files and editor inputs adapt to one.
 */
public final class SourceHandle {

    /** Opens an editor on a thing that a query has found. */
    @FunctionalInterface
    public interface Revealer {
        void reveal(IWorkbenchPage page, Iri thing) throws PartInitException;
    }

    private final String key;
    private final String name;
    private final Supplier<SourceAddress> address;
    private final Path file;
    private final Supplier<Object> version;
    private final Revealer revealer;

    private SourceHandle(
            String key,
            String name,
            Supplier<SourceAddress> address,
            Path file,
            Supplier<Object> version,
            Revealer revealer) {
        this.key = key;
        this.name = name;
        this.address = address;
        this.file = file;
        this.version = version;
        this.revealer = revealer;
    }

    /**
     * A source that is opened for each query, and closed after it, so that other programs can come between.
     *
     * @param key finds it again after a restart; unique among all sources
     * @param address is asked off the UI thread, each time that the source is opened
     */
    public static SourceHandle of(String key, String name, Supplier<SourceAddress> address) {
        return new SourceHandle(key, name, address, null, () -> null, null);
    }

    /** A file, which stays open between queries until it is written. */
    public static SourceHandle ofFile(Path file) {
        LocalFile local = new LocalFile(file);
        return new SourceHandle(
                file.toString(), local.name(), () -> SourceAddress.of(file, local.name()), file, local::stamp, null);
    }

    public SourceHandle withCredentials(Credentials credentials) {
        return new SourceHandle(key, name, () -> address.get().withCredentials(credentials), file, version, revealer);
    }

    /** Keeps it open between queries for as long as the supplier gives an equal value. Null stands for never. */
    public SourceHandle keptOpenWhile(Supplier<Object> sameVersion) {
        return new SourceHandle(key, name, address, file, sameVersion, revealer);
    }

    /** Without one, a thing is shown in the source's diagram. */
    public SourceHandle withRevealer(Revealer other) {
        return new SourceHandle(key, name, address, file, version, other);
    }

    public String key() {
        return key;
    }

    public String name() {
        return name;
    }

    /** A new one for each opening. */
    public SourceAddress address() {
        return address.get();
    }

    /** Empty unless it was made {@link #ofFile}. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Differs once an open source is out of date. Empty if the source must not be held open. */
    public Optional<Object> version() {
        return Optional.ofNullable(version.get());
    }

    public Optional<Revealer> revealer() {
        return Optional.ofNullable(revealer);
    }
}
