package org.triptych.topics;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.Problem;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.core.tools.XmlText;
import org.triptych.rdf.StatementView;
import org.triptych.rdf.Syntax;
import org.triptych.topics.internal.TopicDescriptions;
import org.triptych.topics.internal.TopicDescriptions.Fact;
import org.triptych.topics.internal.TopicDescriptions.Phrase;

/**
 * Compares two versions of a topic map.
 *
 * <p>Topics are paired first: a topic is the same in both versions if they share an identifier. Each version is then
 * described topic by topic, in lines such as {@code Name: Oslo} that refer to paired topics by one key. A line that
 * only one version has is a change. Time and memory are linear in the size of the maps.
 */
public final class TopicMapDifference {

    /**
     * One line that only one version has.
     *
     * @param topic its label
     */
    public record Change(boolean isAdded, String topic, String heading, String value) {}

    /**
     * Where a version comes from, for reports.
     *
     * @param formatName see {@link StatementView#formatName}
     * @param warnings from reading it
     */
    public record Origin(String name, String formatName, List<Problem> warnings) {
        /** Released JSON reports give Turtle as the syntax of every topic map file, and programs may rely on that. */
        public static Origin ofFile(String name, List<Problem> warnings) {
            return new Origin(name, Syntax.TURTLE.title(), warnings);
        }
    }

    private final Map<Phrase, Set<Fact>> before;
    private final Map<Phrase, Set<Fact>> after;

    public TopicMapDifference(TopicMap older, TopicMap newer) {
        TopicIndex oldLabels = new TopicIndex(older);
        TopicIndex newLabels = new TopicIndex(newer);
        Map<TopicId, Phrase> oldTopics = new HashMap<>();
        Map<TopicId, Phrase> newTopics = new HashMap<>();
        Set<String> keys = new HashSet<>(Set.of(TopicDescriptions.MAP.key()));
        newer.topics().forEach(topic -> newTopics.put(topic.id(), uniquePhrase(topic, newLabels, keys)));
        Set<TopicId> paired = new HashSet<>();
        // Topics are paired by their main identifier first, and then by any. So where several old topics have merged,
        // the new one pairs with the one whose main identifier it kept.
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
        older.topics()
                .forEach(topic -> oldTopics.computeIfAbsent(topic.id(), gone -> uniquePhrase(topic, oldLabels, keys)));
        before = TopicDescriptions.of(older, oldTopics::get);
        after = TopicDescriptions.of(newer, newTopics::get);
        // Topics that the standard itself defines are present or not depending on the syntax, so they are no change.
        Predicate<Set<Fact>> isImplied = facts ->
                facts.size() == 1 && facts.iterator().next().value().text().startsWith(Psi.MODEL);
        before.values().removeIf(isImplied);
        after.values().removeIf(isImplied);
    }

    private static Phrase uniquePhrase(Topic topic, TopicIndex labels, Set<String> keys) {
        String key = topic.reference().iri();
        while (!keys.add(key)) {
            key += "_";
        }
        return new Phrase(key, labels.label(topic.id()), true);
    }

    /** The changes, ordered by topic; within a topic, what was removed comes before what was added. */
    public List<Change> changes() {
        return Stream.concat(linesOnlyIn(before, after, false), linesOnlyIn(after, before, true))
                .sorted(Comparator.comparing(Change::topic, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private static Stream<Change> linesOnlyIn(
            Map<Phrase, Set<Fact>> here, Map<Phrase, Set<Fact>> there, boolean isAdded) {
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
        Map<String, List<Change>> kinds = linesOnlyIn(before, after, false)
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

    /** The older version and the newer, as statements that are made to be compared with each other. */
    public List<StatementView> views(Origin older, Origin newer) {
        return TopicMapView.pair(older, before, newer, after);
    }
}
