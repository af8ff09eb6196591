package org.triptych.store.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.rdf4j.common.exception.RDF4JException;
import org.eclipse.rdf4j.sail.SailLockedException;
import org.eclipse.rdf4j.sail.helpers.DirectoryLockManager;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.SafeFile;
import org.triptych.core.tools.Failures;
import org.triptych.core.tools.FileBytes;
import org.triptych.core.tools.Task;
import org.triptych.diff.tools.Exchange;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.Content;

/** A store in a folder: an RDF4J NativeStore and the catalog, which change as one, and the kept texts. */
public final class FolderBackend implements Backend {
    private static final String MARKER = "triptych-store.properties";
    private static final String DATA = "rdf4j";
    private static final String CATALOG = "catalog.nq";
    /** What finding and removing a statement costs, and clearing one, against adding one. From the store benchmark. */
    private static final double REMOVING = 1.6;

    private static final double CLEARING = 0.9;

    @FunctionalInterface
    private interface Work<T> {
        T run() throws IOException;
    }

    private final Path folder;
    private final Path texts;
    private final Generations generations;
    private final Progress progress;
    private FolderLock lock;
    /** RDF4J's own lock on the current data, which keeps other programs from writing there while it is being replaced. */
    private org.eclipse.rdf4j.common.concurrent.locks.Lock dataLock;

    private FutureTask<Quads> quads;
    private boolean onCopy;

    public FolderBackend(Path folder, Progress progress) throws IOException {
        this.folder = folder;
        this.texts = folder.resolve("texts");
        this.generations = new Generations(folder);
        this.progress = progress;
        try {
            guarded(() -> {
                if (Files.exists(folder.resolve(MARKER))) {
                    enter();
                } else if (Files.exists(folder)) {
                    checkEmpty();
                }
                return null;
            });
        } catch (IOException | RuntimeException e) {
            if (lock != null) {
                lock.close();
            }
            throw e;
        }
    }

    private void checkEmpty() throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder.toString(), "this is a file, not a store's folder");
        }
        try (Stream<Path> files = Files.list(folder)) {
            if (files.map(file -> file.getFileName().toString()).anyMatch(name -> !name.startsWith("."))) {
                throw new InputException(folder.toString(), "this folder is not a Triptych store, and is not empty");
            }
        }
    }

    private void enter() throws IOException {
        Properties marker = new Properties();
        try (InputStream stream = Files.newInputStream(folder.resolve(MARKER))) {
            marker.load(stream);
        }
        Catalog.checkFormat(marker.getProperty("format"), folder.toString());
        lock = new FolderLock(folder, progress);
        generations.recover();
    }

    private void create() throws IOException {
        Files.createDirectories(folder);
        SafeFile.write(folder.resolve(MARKER), out -> out.write("format=" + Catalog.FORMAT + "\n"));
        enter();
    }

    private <T> T guarded(Work<T> work) throws IOException {
        try {
            return work.run();
        } catch (SailLockedException e) {
            throw new InputException(folder.toString(), "another program has the store open");
        } catch (RDF4JException e) {
            throw new IOException(
                    folder + ": the store cannot be used: "
                            + (e.getCause() instanceof IOException cause ? Failures.reason(cause) : e.getMessage()),
                    e);
        } catch (FileSystemException e) {
            throw new IOException(
                    Objects.requireNonNullElse(e.getFile(), folder.toString()) + ": " + Failures.reason(e), e);
        }
    }

    @Override
    public boolean exists() {
        return lock != null;
    }

    @Override
    public List<Entry> catalog() throws IOException {
        if (!exists() || Files.notExists(generations.current)) {
            return List.of();
        }
        return Catalog.entries(
                Content.of(RdfDocument.open(generations.current.resolve(CATALOG)), Progress.NONE)
                        .statements(),
                folder.toString());
    }

    @Override
    public byte[] text(Entry entry) throws IOException {
        Path file = texts.resolve(entry.version());
        return Files.exists(file) ? guarded(() -> FileBytes.read(file, file.toString())) : new byte[0];
    }

    @Override
    public void expectChange() {
        onCopy = true;
        if (exists()) {
            startOpening();
        }
    }

    /** Copying and opening take as long as a comparison does, so they run beside it. */
    private void startOpening() {
        quads = new FutureTask<>(() -> {
            Path data = generations.current.resolve(DATA);
            if (!onCopy) {
                return new Quads(data, progress);
            }
            if (Files.exists(data)) {
                dataLock = new DirectoryLockManager(data.toFile()).lockOrFail();
            }
            generations.copy(data.resolve("lock"));
            return new Quads(generations.next.resolve(DATA), progress);
        });
        new Thread(quads, "Triptych store").start();
    }

    private Quads quads() throws IOException {
        if (quads == null) {
            startOpening();
        }
        try {
            return quads.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while opening the store");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        }
    }

    private boolean hasData() {
        return exists() && Files.exists(generations.current);
    }

    @Override
    public boolean holdsAnything(Iri graph) throws IOException {
        return hasData() && guarded(() -> quads().holdsAnything(graph));
    }

    @Override
    public List<Statement> read(Set<Iri> graphs) throws IOException {
        return guarded(() -> quads().find(null, null, null, graphs));
    }

    @Override
    public boolean reloadsFasterThan(Exchange exchange, long before) {
        long staying = before - exchange.outgoing().size();
        return exchange.outgoing().size() * REMOVING > before * CLEARING + staying && before > Plan.SMALL;
    }

    @Override
    public Exchange.Fit fit(Exchange exchange) throws IOException {
        return exchange.fit(guarded(() -> quads().candidates(exchange)), progress);
    }

    @Override
    public void apply(Entry former, Next next, Exchange exchange, Exchange.Fit fit) throws IOException {
        progress.begin(
                "Applying the delta", fit.found().size() + exchange.incoming().size());
        change(former, next, data -> {
            data.remove(fit.found());
            data.add(exchange.incoming(), next.entry().version());
        });
    }

    @Override
    public void replace(Entry former, Next next, Collection<Statement> statements) throws IOException {
        progress.begin(next == null ? "Removing" : "Loading", statements.size());
        change(former, next, data -> {
            data.clear(former != null ? former.graphs() : next.entry().graphs());
            if (next != null) {
                data.add(statements, next.entry().version());
            }
        });
    }

    private void change(Entry former, Next next, Consumer<Quads> change) throws IOException {
        guarded(() -> {
            if (!exists()) {
                create();
            }
            onCopy = true;
            List<Entry> entries = new ArrayList<>(catalog());
            String name = (next != null ? next.entry() : former).document().name();
            entries.removeIf(entry -> entry.document().name().equals(name));
            Quads data = quads();
            Task.both(
                    () -> {
                        change.accept(data);
                        data.commit();
                        return data;
                    },
                    () -> keep(next));
            closeQuads();
            Stream.ofNullable(next).forEach(kept -> entries.add(kept.entry()));
            SafeFile.write(generations.next.resolve(CATALOG), out -> {
                for (Statement statement : entries.stream()
                        .flatMap(entry -> Catalog.statements(entry).stream())
                        .toList()) {
                    out.write(statement + "\n");
                }
            });
            progress.checkCancelled();
            releaseData();
            generations.advance();
            return null;
        });
    }

    private Path keep(Next next) throws InputException {
        try {
            Files.createDirectories(texts);
            if (next != null) {
                SafeFile.write(texts.resolve(next.entry().version()), next.text());
            }
            Generations.force(texts);
            return texts;
        } catch (IOException e) {
            throw new InputException(folder.toString(), Failures.reason(e));
        }
    }

    private void closeQuads() throws IOException {
        Quads open = quads();
        quads = null;
        open.close();
    }

    private void releaseData() {
        if (dataLock != null) {
            dataLock.release();
            dataLock = null;
        }
    }

    @Override
    public void close() throws IOException {
        if (!exists()) {
            return;
        }
        try (FolderLock held = lock) {
            guarded(() -> {
                try {
                    if (quads != null) {
                        closeQuads();
                    }
                } finally {
                    releaseData();
                    tidy();
                }
                return held;
            });
        }
    }

    private void tidy() throws IOException {
        generations.recover();
        if (onCopy && Files.exists(texts)) {
            Set<String> needed = catalog().stream().map(Entry::version).collect(Collectors.toSet());
            try (DirectoryStream<Path> files = Files.newDirectoryStream(
                    texts, file -> !needed.contains(file.getFileName().toString()))) {
                for (Path file : files) {
                    Files.delete(file);
                }
            }
        }
    }
}
