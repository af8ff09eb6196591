package org.triptych.topics;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Task;
import org.triptych.core.tools.Texts;
import org.triptych.core.tools.XmlText;
import org.triptych.rdf.Literal;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.tools.Iris;
import org.triptych.topics.internal.RelativeIris;
import org.triptych.topics.internal.TopicDescriptions;
import org.triptych.topics.internal.TopicDescriptions.Fact;
import org.triptych.topics.internal.TopicDescriptions.Phrase;

/** Two versions of a map, side by side. A topic is the same in both if it shares an identifier. */
public final class TopicMapDifference {
    /** Tells the documents of {@link #asRdf} from files. */
    private static final String BASE = "urn:topics:";

    private static final int LONGEST_LABEL = 190;

    /**
     * One line that only one version has.
     *
     * @param topic its label
     */
    public record Change(boolean isAdded, String topic, String heading, String value) {}

    private final Map<Phrase, Set<Fact>> before;
    private final Map<Phrase, Set<Fact>> after;

    public TopicMapDifference(TopicMap older, TopicMap newer) {
        TopicIndex oldLabels = new TopicIndex(older);
        TopicIndex newLabels = new TopicIndex(newer);
        Map<TopicId, Phrase> oldTopics = new HashMap<>();
        Map<TopicId, Phrase> newTopics = new HashMap<>();
        Set<String> keys = new HashSet<>(Set.of(TopicDescriptions.MAP.key()));
        newer.topics().forEach(topic -> newTopics.put(topic.id(), phrase(topic, newLabels, keys)));
        Set<TopicId> paired = new HashSet<>();
        // The first round keeps a topic with its own id where several have merged.
        for (Function<Topic, List<Identifier>> known :
                List.<Function<Topic, List<Identifier>>>of(topic -> List.of(topic.reference()), Topic::identifiers)) {
            for (Topic topic : newer.topics()) {
                known.apply(topic).stream()
                        .map(older::find)
                        .filter(old -> old != null && !oldTopics.containsKey(old))
                        .findFirst()
                        .filter(old -> paired.add(topic.id()))
                        .ifPresent(old -> oldTopics.put(old, newTopics.get(topic.id())));
            }
        }
        older.topics().forEach(topic -> oldTopics.computeIfAbsent(topic.id(), gone -> phrase(topic, oldLabels, keys)));
        before = TopicDescriptions.of(older, oldTopics::get);
        after = TopicDescriptions.of(newer, newTopics::get);
        // The standards' topics come and go with the syntax.
        Predicate<Set<Fact>> isImplied = facts ->
                facts.size() == 1 && facts.iterator().next().value().text().startsWith(Psi.MODEL);
        before.values().removeIf(isImplied);
        after.values().removeIf(isImplied);
    }

    private static Phrase phrase(Topic topic, TopicIndex labels, Set<String> keys) {
        String key = topic.reference().iri();
        while (!keys.add(key)) {
            key += "_";
        }
        return new Phrase(key, labels.label(topic.id()), true);
    }

    /** By topic, and what is removed before what is added. */
    public List<Change> changes() {
        return Stream.concat(only(before, after, false), only(after, before, true))
                .sorted(Comparator.comparing(Change::topic, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private static Stream<Change> only(Map<Phrase, Set<Fact>> here, Map<Phrase, Set<Fact>> there, boolean isAdded) {
        return here.entrySet().stream()
                .flatMap(topic -> topic.getValue().stream()
                        .filter(fact ->
                                !there.getOrDefault(topic.getKey(), Set.of()).contains(fact))
                        .map(fact -> new Change(
                                isAdded,
                                topic.getKey().text(),
                                fact.heading().text(),
                                fact.value().text())));
    }

    /** One line for each kind of thing that the newer version lacks, with an example. */
    public List<String> losses() {
        Map<String, List<Change>> kinds = only(before, after, false)
                .collect(Collectors.groupingBy(
                        change -> change.heading.replaceFirst("(?s)^(Item identifier) of .*", "$1 of a statement"),
                        TreeMap::new,
                        Collectors.toList()));
        return kinds.entrySet().stream()
                .map(kind -> Texts.shortened(kind.getKey(), 80)
                        + (kind.getValue().size() == 1
                                ? ": "
                                : ", " + Counts.of(kind.getValue().size()) + " times, such as ")
                        + Texts.shortened(XmlText.printable(kind.getValue().get(0).value), 60) + " at "
                        + kind.getValue().get(0).topic)
                .toList();
    }

    /** Whether the document stands for a topic map, and is no file's own text. */
    public static boolean isView(RdfDocument document) {
        return document.base().equals(BASE);
    }

    /** The two versions as RDF that is made to be compared: each line of a description is one statement, and all its terms have labels. */
    private List<RdfDocument> asRdf(String oldName, String newName) throws InputException {
        Map<String, String> labels = new LinkedHashMap<>();
        String older = turtle(before, labels);
        String newer = turtle(after, labels);
        String shared = "@prefix : <" + BASE + "> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n"
                + String.join("", labels.values());
        return List.of(
                new RdfDocument(TextFile.of(shared + older, oldName, null), BASE),
                new RdfDocument(TextFile.of(shared + newer, newName, null), BASE));
    }

    private static String turtle(Map<Phrase, Set<Fact>> facts, Map<String, String> labels) {
        StringBuilder out = new StringBuilder();
        facts.forEach((topic, lines) -> {
            String subject = iri(topic);
            for (Fact fact : lines) {
                boolean isLabel = fact.heading().equals(TopicDescriptions.NAME);
                out.append(subject)
                        .append(' ')
                        .append(
                                fact.heading().equals(TopicDescriptions.TYPE)
                                        ? "a"
                                        : isLabel ? "rdfs:label" : labelled(fact.heading(), labels))
                        .append(' ')
                        .append(
                                fact.value().isTopic()
                                        ? iri(fact.value())
                                        : fact.value().isPlain()
                                                ? Literal.string(fact.value().text(), "")
                                                : labelled(fact.value(), labels))
                        .append(" .\n");
            }
        });
        labels.putIfAbsent("rdfs:label", "rdfs:label rdfs:label \"Name\" .\n");
        return out.toString();
    }

    private static String iri(Phrase topic) {
        String key = topic.key();
        return "<" + (Iris.isAbsolute(key) ? "" : BASE)
                + RelativeIris.escaped(
                        key.startsWith("#")
                                ? key.substring(1).replace("/", "%2F")
                                : Iris.isAbsolute(key) ? key : "/" + key)
                + ">";
    }

    private static String labelled(Phrase phrase, Map<String, String> labels) {
        String iri = "<" + BASE + "/said/"
                + UUID.nameUUIDFromBytes((phrase.isTopic() + phrase.key()).getBytes(StandardCharsets.UTF_8)) + ">";
        labels.computeIfAbsent(
                iri,
                first -> iri + " rdfs:label " + Literal.string(Texts.shortened(phrase.text(), LONGEST_LABEL), "")
                        + " .\n");
        return iri;
    }

    /** What to compare for two files: themselves if they are RDF, and {@link #asRdf} if they are topic maps. Either may be empty. */
    public static List<RdfDocument> documents(TextFile older, TextFile newer, String base, Progress progress)
            throws InputException {
        if (!TopicFile.isRecognised(older) && !TopicFile.isRecognised(newer)) {
            return List.of(new RdfDocument(older, base), new RdfDocument(newer, base));
        }
        List<TopicMap> maps = Task.both(() -> mapIn(older, progress), () -> mapIn(newer, progress));
        return new TopicMapDifference(maps.get(0), maps.get(1)).asRdf(older.name(), newer.name());
    }

    private static TopicMap mapIn(TextFile file, Progress progress) throws InputException {
        return file.bytes().length == 0
                ? TopicMap.EMPTY
                : TopicFile.read(file, progress).map();
    }
}
