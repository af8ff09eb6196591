package org.triptych.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.diagram.Drawable;
import org.triptych.query.internal.kinds.OntologyFolderKind;
import org.triptych.query.internal.kinds.RdfFileKind;
import org.triptych.query.internal.kinds.SavedDiagramKind;

/**
 * Turns an address into a source. This is the only place that decides what an address is.
 *
 * <p>It asks its {@link SourceKind}s in three rounds, and the first round with a match decides:
 *
 * <ol>
 *   <li>Who knows the address by its scheme, its ending, or a marker in its folder? No file is read for this.
 *   <li>If it is a file: who knows its content?
 *   <li>Who takes such addresses when no other kind does? So any other file is RDF, and any other JDBC address is a
 *       relational database.
 * </ol>
 *
 * If two kinds match in one round, neither is guessed at: {@link SourceAddress#withKind} must choose.
 */
public final class SourceRegistry {

    private final Map<String, SourceKind> kinds = new TreeMap<>();

    /** RDF files, folders of them and saved diagrams are always known, beside these kinds. No two may have the same id. */
    public SourceRegistry(Iterable<? extends SourceKind> further) {
        register(new RdfFileKind());
        register(new OntologyFolderKind());
        register(new SavedDiagramKind(this));
        further.forEach(this::register);
    }

    /** With every kind on the class path, as {@link ServiceLoader} finds them. */
    public static SourceRegistry installed() {
        return new SourceRegistry(ServiceLoader.load(SourceKind.class));
    }

    private void register(SourceKind kind) {
        if (kinds.putIfAbsent(kind.id(), kind) != null) {
            throw new IllegalArgumentException("two kinds of source have the id " + kind.id());
        }
    }

    /** By id. */
    public List<SourceKind> kinds() {
        return List.copyOf(kinds.values());
    }

    /**
     * Opens a source for queries. The caller closes it.
     *
     * @param warnings hears of what was not read
     */
    public Source open(SourceAddress address, Consumer<Problem> warnings, Progress progress) throws IOException {
        return checkedKindOf(address, SourceKind.Use.QUERY).open(address, warnings, progress);
    }

    /** Opens a source for drawing. The caller closes its {@link Drawable#source}. */
    public Drawable draw(SourceAddress address, Progress progress) throws IOException {
        return checkedKindOf(address, SourceKind.Use.DRAW).draw(address, progress);
    }

    /** @throws InputException if no kind takes the address, or several do */
    public SourceKind kindOf(SourceAddress address, SourceKind.Use use) throws IOException {
        if (address.kind().isPresent()) {
            return kindWithId(address.kind().get());
        }
        List<SourceKind> byAddress = new ArrayList<>();
        List<SourceKind> fallbacks = new ArrayList<>();
        for (SourceKind kind : kinds.values()) {
            SourceKind.Match match = kind.match(address, use);
            if (match == SourceKind.Match.YES) {
                byAddress.add(kind);
            } else if (match == SourceKind.Match.IF_NO_OTHER) {
                fallbacks.add(kind);
            }
        }
        if (!byAddress.isEmpty()) {
            return theOnly(byAddress, address);
        }
        List<SourceKind> byContent = address.isFile() ? recognising(address.file(), use) : List.of();
        return theOnly(byContent.isEmpty() ? fallbacks : byContent, address);
    }

    private List<SourceKind> recognising(TextFile file, SourceKind.Use use) {
        List<SourceKind> found = new ArrayList<>();
        for (SourceKind kind : kinds.values()) {
            if (kind.recognises(file, use)) {
                found.add(kind);
            }
        }
        return found;
    }

    private SourceKind kindWithId(String id) {
        SourceKind kind = kinds.get(id);
        if (kind == null) {
            throw new RefusedException(
                    FailureReason.NOT_FOUND,
                    "no kind of source is called '" + id + "'; there are " + String.join(", ", kinds.keySet()));
        }
        return kind;
    }

    private static SourceKind theOnly(List<SourceKind> matches, SourceAddress address) throws InputException {
        if (matches.isEmpty()) {
            String cause = address.isFolder()
                    ? "this folder is neither a store nor an index, nor any other source"
                    : "no kind of source has such an address";
            throw new InputException(FailureReason.UNSUPPORTED, address.name(), cause);
        }
        if (matches.size() > 1) {
            String titles = matches.stream().map(SourceKind::title).collect(Collectors.joining(" or "));
            String ids = matches.stream().map(SourceKind::id).collect(Collectors.joining(" or "));
            throw new InputException(
                    FailureReason.AMBIGUOUS, address.name(), "this may be " + titles + "; choose with --as " + ids);
        }
        return matches.get(0);
    }

    /** As {@link #kindOf}, but an option that the kind would pass over is refused, so that nobody relies on it. */
    public SourceKind checkedKindOf(SourceAddress address, SourceKind.Use use) throws IOException {
        SourceKind kind = kindOf(address, use);
        for (String option : address.options().keySet()) {
            if (!kind.options(address).contains(option)) {
                throw new RefusedException(
                        "--" + option + " is not for " + address.name() + ", which is " + kind.title());
            }
        }
        return kind;
    }
}
