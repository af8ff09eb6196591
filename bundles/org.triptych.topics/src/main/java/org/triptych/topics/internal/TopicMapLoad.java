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
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Counts;
import org.triptych.topics.Association;
import org.triptych.topics.Draft;
import org.triptych.topics.Identifier;
import org.triptych.topics.Identity;
import org.triptych.topics.Psi;
import org.triptych.topics.Role;
import org.triptych.topics.TopicFile;
import org.triptych.topics.TopicFormat;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicMap;
import org.triptych.topics.Violation;

/** One map being read, from its file and from those that this merges in. Nothing is fetched from a network. */
public final class TopicMapLoad {
    private static final int MOST_FILES = 1_000;

    final Draft draft;
    final RelativeIris here;
    final Progress progress;
    private final Path own;
    private final Path folder;
    private final Set<Object> merged = new HashSet<>();
    private final Set<String> extras = new LinkedHashSet<>();
    private final List<Problem> warnings = new ArrayList<>();
    private final Map<Identifier, Integer> lines = new HashMap<>();
    private TextFile main;
    private boolean hasOldReifiers;

    /** @param file where the map lies; may be null */
    public TopicMapLoad(Draft draft, Path file, Progress progress) {
        this.draft = draft;
        this.progress = progress;
        here = RelativeIris.of(file);
        own = file == null ? null : file.toAbsolutePath().normalize();
        folder = own == null ? null : own.getParent();
    }

    /**
     * A file with its address.
     *
     * @param themes added to the scope of all that it says
     */
    record Document(TextFile text, String iri, List<TopicId> themes) {}

    public TopicFile readOwn(TextFile file) throws InputException {
        main = file;
        merged.add(List.of(here.document(), List.of()));
        TopicFormat format = read(new Document(file, here.document(), List.of()), null);
        return new TopicFile(finish(file), format, file, List.copyOf(extras), List.copyOf(warnings), lines);
    }

    /** As a {@code mergeMap} would: its ids stay apart from the map's own. */
    public List<Problem> mergeIn(TextFile file) throws InputException {
        Path path = file.path().map(each -> each.toAbsolutePath().normalize()).orElse(null);
        read(
                new Document(
                        file,
                        path == null
                                ? RelativeIris.at(Path.of("merged"))
                                : folder != null && folder.getRoot().equals(path.getRoot())
                                        ? RelativeIris.at(folder.relativize(path))
                                        : path.toUri().toString(),
                        List.of()),
                null);
        settleOldReifiers();
        return warnings;
    }

    private TopicMap finish(TextFile file) throws InputException {
        try {
            settleOldReifiers();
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
                case XTM, XTM_2_0, XTM_1_0 -> XtmElement.read(this, document);
                case CANONICAL ->
                    throw new InputException(file.name(), "canonical XTM is for comparing, and cannot be read");
            };
        } catch (InputException e) {
            file.refuseConflictMarkers();
            throw e;
        }
    }

    /**
     * Each file is merged in once for each set of themes.
     *
     * @param error makes an error at the place of the reference
     */
    void merge(String iri, TopicFormat format, List<TopicId> themes, Function<String, InputException> error)
            throws InputException {
        List<TopicId> distinct =
                themes.stream().map(draft::current).distinct().sorted().toList();
        if (isFirst(List.of(iri, distinct))) {
            read(new Document(open(iri, error), iri, distinct), format);
        }
    }

    /** Whether this way of taking in a file is new. */
    boolean isFirst(Object way) {
        return merged.add(way);
    }

    TextFile open(String iri, Function<String, InputException> error) throws InputException {
        Path file = locate(iri);
        String shown = here.kept(iri);
        if (file == null) {
            throw error.apply(
                    RelativeIris.isNear(iri) || iri.startsWith("file:")
                            ? "the map " + shown + ", which this one takes in, is not there"
                            : "the map " + shown
                                    + " is not fetched from the network: put a copy with the same name beside this file");
        }
        if (merged.size() > MOST_FILES) {
            throw error.apply("this takes in more than " + Counts.of(MOST_FILES) + " other maps");
        }
        extras.add("the reference to " + shown + ", whose content becomes part of this file");
        return TextFile.read(file, file.getFileName().toString());
    }

    /** Null unless it is a plain file on this computer. For a remote address, a file of that name beside the map stands in. */
    Path locate(String iri) {
        try {
            String path = RelativeIris.isNear(iri)
                    ? RelativeIris.path(iri)
                    : iri.matches("file:(/|///)[^/].*")
                            ? iri.replaceFirst("^file:/+", "/")
                            : iri.replaceFirst(".*/", "");
            Path file = folder == null
                    ? null
                    : folder.resolve(URLDecoder.decode(path.replace("+", "%2B"), UTF_8))
                            .normalize();
            return file != null
                            && !file.equals(own)
                            && file.getRoot().equals(folder.getRoot())
                            && Files.isRegularFile(file)
                    ? file
                    : null;
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    /**
     * @param iri absolute
     * @param declares whether this is where the topic is described, and not just mentioned
     */
    Identifier identifier(Identifier.Kind kind, String iri, Document document, int line, boolean declares) {
        Identifier identifier = kind.of(here.kept(iri));
        if (document.text == main && line > 0) {
            lines.merge(identifier.key(), line, (first, later) -> declares ? later : first);
        }
        return identifier;
    }

    /** Notes what the file holds beside the map, and a save would drop. */
    void extra(Document document, String what) {
        if (document.text == main) {
            extras.add(what);
        }
    }

    /** The item identifiers of all maps that are merged become the result's. Only the first one's reifier does. */
    void adopt(Document document, Identity identity) {
        draft.setIdentity(new Identity(
                Stream.concat(draft.identity().itemIdentifiers().stream(), identity.itemIdentifiers().stream())
                        .toList(),
                document.text == main ? identity.reifier() : draft.identity().reifier()));
    }

    void warn(Problem problem) {
        warnings.add(problem);
    }

    /** Before XTM 2.0, a reifier had the item identifier of a statement as its subject identifier, and types could be associations. */
    void expectOldReifiers() {
        hasOldReifiers = true;
    }

    private void settleOldReifiers() {
        if (!hasOldReifiers) {
            return;
        }
        draft.rewriteIdentities(identity -> {
            Identity settled = identity;
            for (String iri : identity.itemIdentifiers()) {
                TopicId reifier = draft.find(Identifier.Kind.SUBJECT.of(iri));
                if (reifier != null
                        && draft.identifiers(reifier).contains(Identifier.Kind.SUBJECT.of(iri))
                        && draft.identifiers(reifier).size() > 1
                        && settled.reifier() == null) {
                    draft.forget(reifier, Identifier.Kind.SUBJECT.of(iri));
                    settled = new Identity(
                            settled.itemIdentifiers().stream()
                                    .filter(other -> !other.equals(iri))
                                    .toList(),
                            reifier);
                }
            }
            return settled;
        });
        Psi.Pair old = Psi.CLASS_INSTANCE;
        if (draft.find(old.type()) != null) {
            Map<TopicId, Identifier> successors = new HashMap<>();
            for (Function<Psi.Pair, Identifier> part :
                    List.<Function<Psi.Pair, Identifier>>of(Psi.Pair::type, Psi.Pair::general, Psi.Pair::special)) {
                successors.put(draft.find(part.apply(old)), part.apply(Psi.TYPE_INSTANCE));
            }
            UnaryOperator<TopicId> renewed =
                    topic -> successors.containsKey(topic) ? draft.topic(successors.get(topic)) : topic;
            draft.associations()
                    .replaceAll(each -> old.playersIn(each, draft::find).isEmpty()
                            ? each
                            : new Association(
                                    renewed.apply(each.type()),
                                    each.scope(),
                                    each.roles().stream()
                                            .map(role -> new Role(
                                                    renewed.apply(role.type()), role.player(), role.identity()))
                                            .toList(),
                                    each.identity()));
            Stream.of(old.type(), old.general(), old.special()).forEach(draft::dropIfUnused);
        }
    }
}
