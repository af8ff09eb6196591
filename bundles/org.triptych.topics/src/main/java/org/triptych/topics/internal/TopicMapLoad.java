package org.triptych.topics.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Counts;
import org.triptych.topics.Draft;
import org.triptych.topics.Identifier;
import org.triptych.topics.Identity;
import org.triptych.topics.TopicFile;
import org.triptych.topics.TopicFormat;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicMap;
import org.triptych.topics.Violation;

/**
 * The state of reading one map: the draft that its own file, and all files that this merges in, are read into. Nothing
 * is fetched from a network.
 */
public final class TopicMapLoad {
    private static final int MAX_FILES = 1_000;

    final Draft draft;
    final RelativeIris iris;
    final Progress progress;
    private final Path ownFile;
    private final Path folder;
    private final Set<Object> takenIn = new HashSet<>();
    private final Set<String> extras = new LinkedHashSet<>();
    private final List<Problem> warnings = new ArrayList<>();
    private final Map<Identifier, Integer> lines = new HashMap<>();
    private TextFile ownText;
    private boolean hasXtm1Conventions;

    /** @param file where the map lies; may be null */
    public TopicMapLoad(Draft draft, Path file, Progress progress) {
        this.draft = draft;
        this.progress = progress;
        iris = RelativeIris.of(file);
        ownFile = file == null ? null : file.toAbsolutePath().normalize();
        folder = ownFile == null ? null : ownFile.getParent();
    }

    /**
     * A file that is being read.
     *
     * @param iri what its relative references are resolved against
     * @param themes added to the scope of all its statements
     */
    record Document(TextFile text, String iri, List<TopicId> themes) {}

    public TopicFile readOwn(TextFile file) throws InputException {
        ownText = file;
        takenIn.add(List.of(iris.document(), List.of()));
        TopicFormat format = read(new Document(file, iris.document(), List.of()), null);
        return new TopicFile(finish(file), format, file, List.copyOf(extras), List.copyOf(warnings), lines);
    }

    /** Merges a file in as a {@code mergeMap} would, so its ids stay apart from the map's own. Returns the warnings. */
    public List<Problem> mergeIn(TextFile file) throws InputException {
        read(new Document(file, iriOf(file), List.of()), null);
        upgradeXtm1Conventions();
        return warnings;
    }

    private String iriOf(TextFile file) {
        if (file.path().isEmpty()) {
            return RelativeIris.at(Path.of("merged"));
        }
        Path path = file.path().get().toAbsolutePath().normalize();
        boolean isOnSameDrive = folder != null && folder.getRoot().equals(path.getRoot());
        return isOnSameDrive
                ? RelativeIris.at(folder.relativize(path))
                : path.toUri().toString();
    }

    private TopicMap finish(TextFile file) throws InputException {
        try {
            upgradeXtm1Conventions();
            return draft.finish();
        } catch (Violation e) {
            throw new InputException(new Problem(
                    file.name(),
                    e.about() == null ? 0 : lines.getOrDefault(e.about().key(), 0),
                    0,
                    e.getMessage()));
        }
    }

    /** @param format null to go by the content */
    private TopicFormat read(Document document, TopicFormat format) throws InputException {
        TextFile file = document.text;
        warnings.addAll(file.warnings());
        progress.begin("Reading " + file.name(), file.bytes().length);
        try {
            return switch (format == null ? TopicSyntaxSniffer.formatOf(file) : format) {
                case LTM -> new LtmReader(this, document).read();
                case CTM -> new CtmReader(this, document).read();
                case JTM, JTM_1_0 -> new JtmReader(this, document).read();
                case XTM, XTM_2_0, XTM_1_0 -> new XtmFileReader(this, document).read();
                case CANONICAL ->
                    throw new InputException(
                            FailureReason.UNSUPPORTED,
                            file.name(),
                            "canonical XTM is for comparing, and cannot be read");
            };
        } catch (InputException e) {
            file.refuseConflictMarkers();
            throw e;
        }
    }

    /**
     * Merges in a file that the map refers to. Each file is read once for each set of themes.
     *
     * @param error makes an error at the position of the reference
     */
    void merge(String iri, TopicFormat format, List<TopicId> themes, Function<String, InputException> error)
            throws InputException {
        List<TopicId> distinct =
                themes.stream().map(draft::current).distinct().sorted().toList();
        if (markTakenIn(List.of(iri, distinct))) {
            read(new Document(open(iri, error), iri, distinct), format);
        }
    }

    /** Notes that a file is taken in with some themes or includers, and returns false if it has been so before. */
    boolean markTakenIn(Object fileAndContext) {
        return takenIn.add(fileAndContext);
    }

    TextFile open(String iri, Function<String, InputException> error) throws InputException {
        Path file = locate(iri);
        String shown = iris.relativize(iri);
        if (file == null) {
            boolean isLocal = RelativeIris.isRelative(iri) || iri.startsWith("file:");
            String message = isLocal
                    ? "the map " + shown + ", which this one takes in, is not there"
                    : "the map " + shown
                            + " is not fetched from the network: put a copy with the same name beside this file";
            throw new InputException(
                    FailureReason.NOT_FOUND, error.apply(message).problem());
        }
        if (takenIn.size() > MAX_FILES) {
            String message = "this takes in more than " + Counts.of(MAX_FILES) + " other maps";
            throw new InputException(
                    FailureReason.TOO_LARGE, error.apply(message).problem());
        }
        extras.add("the reference to " + shown + ", whose content becomes part of this file");
        return TextFile.read(file, file.getFileName().toString());
    }

    /**
     * Returns the regular file on this computer that an IRI stands for, or null. For a remote address, that is a file
     * of the same name beside the map.
     */
    Path locate(String iri) {
        if (folder == null) {
            return null;
        }
        Path file;
        try {
            file = folder.resolve(URLDecoder.decode(pathOf(iri).replace("+", "%2B"), UTF_8))
                    .normalize();
        } catch (IllegalArgumentException e) {
            // The IRI has a malformed escape, or a character that no file name can have.
            return null;
        }
        boolean isOnSameDrive = file.getRoot().equals(folder.getRoot());
        return isOnSameDrive && !file.equals(ownFile) && Files.isRegularFile(file) ? file : null;
    }

    private static String pathOf(String iri) {
        if (RelativeIris.isRelative(iri)) {
            return RelativeIris.pathFromFolder(iri);
        }
        boolean isLocalFile = iri.matches("file:(/|///)[^/].*");
        return isLocalFile ? iri.replaceFirst("^file:/+", "/") : iri.replaceFirst(".*/", "");
    }

    /**
     * Makes an identifier, and notes its line if it stands in the map's own file.
     *
     * @param iri absolute
     * @param declares whether the topic is described here, and not just mentioned
     */
    Identifier identifier(Identifier.Kind kind, String iri, Document document, int line, boolean declares) {
        Identifier identifier = kind.of(iris.relativize(iri));
        if (document.text == ownText && line > 0) {
            lines.merge(identifier.key(), line, (first, later) -> declares ? later : first);
        }
        return identifier;
    }

    /** Notes something that the file holds beside the map, and that saving would drop. */
    void noteDropped(Document document, String what) {
        if (document.text == ownText) {
            extras.add(what);
        }
    }

    /** The result has the item identifiers of all merged maps, but only the reifier of the map's own file. */
    void addMapIdentity(Document document, Identity identity) {
        draft.setIdentity(new Identity(
                Stream.concat(draft.identity().itemIdentifiers().stream(), identity.itemIdentifiers().stream())
                        .toList(),
                document.text == ownText ? identity.reifier() : draft.identity().reifier()));
    }

    void warn(Problem problem) {
        warnings.add(problem);
    }

    /** Has {@link Xtm1Upgrade} run once all files are read. */
    void expectXtm1Conventions() {
        hasXtm1Conventions = true;
    }

    private void upgradeXtm1Conventions() {
        if (hasXtm1Conventions) {
            Xtm1Upgrade.apply(draft);
        }
    }
}
