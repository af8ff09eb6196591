package org.triptych.topics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.triptych.core.tools.SearchWords;
import org.triptych.core.tools.Texts;

/**
 * The lookups that views of a topic map need and {@link TopicMap} does not have: labels, instances, and the
 * associations of a topic. It is built once for a map, in about linear time.
 */
public final class TopicIndex {
    private final TopicMap map;
    private final Map<TopicId, String> labels = new HashMap<>();
    private final Map<TopicId, List<Association>> associations = new HashMap<>();
    private final Map<TopicId, List<TopicId>> instances = new HashMap<>();
    private final Map<TopicId, Reified> reified = new HashMap<>();
    private final Map<String, List<TopicId>> byLabel = new HashMap<>();
    private final List<TopicId> sorted;

    /**
     * The statement that a topic reifies. All components are null if it reifies the map itself.
     *
     * @param owner the topic that has the statement; null for an association or a role
     * @param whole the statement itself, or the name or association that it is a part of
     */
    public record Reified(TopicId owner, Statement whole, Statement statement) {}

    public TopicIndex(TopicMap map) {
        this.map = map;
        TopicId defaultNameType = map.find(Psi.TOPIC_NAME);
        for (Topic topic : map.topics()) {
            labels.put(topic.id(), labelOf(topic, defaultNameType));
            byLabel.computeIfAbsent(searchKey(label(topic.id())), first -> new ArrayList<>(1))
                    .add(topic.id());
            topic.names().forEach(name -> noteReifiers(topic.id(), name));
            topic.occurrences().forEach(occurrence -> noteReifiers(topic.id(), occurrence));
        }
        sorted = new TreeMap<>(byLabel).values().stream().flatMap(List::stream).toList();
        sorted.forEach(topic -> map.topic(topic)
                .types()
                .forEach(type -> instances
                        .computeIfAbsent(type, first -> new ArrayList<>())
                        .add(topic)));
        for (Association association : map.associations()) {
            noteReifiers(null, association);
            for (Role role : association.roles()) {
                List<Association> played = associations.computeIfAbsent(role.player(), first -> new ArrayList<>(4));
                if (played.isEmpty() || played.get(played.size() - 1) != association) {
                    played.add(association);
                }
            }
        }
        if (map.identity().reifier() != null) {
            reified.put(map.identity().reifier(), new Reified(null, null, null));
        }
    }

    private void noteReifiers(TopicId owner, Statement whole) {
        Consumer<Statement> note = each -> Optional.ofNullable(each.identity().reifier())
                .ifPresent(reifier -> reified.put(reifier, new Reified(owner, whole, each)));
        note.accept(whole);
        whole.parts().forEach(note);
    }

    /**
     * Returns the name with the smallest scope, and among those prefers the default type. Returns null if the topic has
     * no name.
     */
    public static Name mainName(Topic topic, TopicId defaultNameType) {
        return topic.names().stream()
                .min(Comparator.comparingInt(
                        name -> 2 * name.scope().size() + (name.type().equals(defaultNameType) ? 0 : 1)))
                .orElse(null);
    }

    private static String labelOf(Topic topic, TopicId defaultNameType) {
        Name name = mainName(topic, defaultNameType);
        String text = name == null || name.value().isBlank() ? "" : name.value().strip();
        if (!text.isEmpty()) {
            return text.indexOf('\n') < 0 ? text : text.replaceAll("\\s+", " ");
        }
        String iri = topic.reference().iri();
        String end = iri.substring(Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/')) + 1);
        return end.isEmpty() ? iri : end;
    }

    private static String searchKey(String label) {
        return label.toLowerCase(Locale.ROOT).replace(';', ',');
    }

    public TopicMap map() {
        return map;
    }

    /** Returns all topics, sorted by label. */
    public List<TopicId> topics() {
        return sorted;
    }

    public String label(TopicId topic) {
        return labels.get(topic);
    }

    public String labels(Collection<TopicId> topics) {
        return topics.stream().map(this::label).sorted().collect(Collectors.joining(", "));
    }

    /**
     * Returns a label that no other topic has. Topics that share a label get their types in brackets, and if those are
     * the same, an identifier too. The result has no semicolon, so that semicolons can separate several labels.
     */
    public String uniqueLabel(TopicId topic) {
        List<TopicId> namesakes = byLabel.get(searchKey(label(topic)));
        String unique =
                namesakes.size() == 1 ? label(topic) : label(topic) + " (" + distinction(topic, namesakes) + ")";
        return unique.replace(';', ',');
    }

    private String distinction(TopicId topic, List<TopicId> namesakes) {
        String types = labels(map.topic(topic).types());
        long withSameTypes = namesakes.stream()
                .filter(other -> labels(map.topic(other).types()).equals(types))
                .limit(2)
                .count();
        if (!types.isEmpty() && withSameTypes == 1) {
            return types;
        }
        return (types + " " + map.topic(topic).reference().iri()).strip();
    }

    /** Returns the one topic that has this {@link #uniqueLabel}, or else all that have this label, ignoring case. */
    public List<TopicId> called(String text) {
        for (int bracket = text.indexOf(" ("); bracket > 0; bracket = text.indexOf(" (", bracket + 1)) {
            for (TopicId topic : byLabel.getOrDefault(searchKey(text.substring(0, bracket)), List.of())) {
                if (uniqueLabel(topic).equals(text)) {
                    return List.of(topic);
                }
            }
        }
        return byLabel.getOrDefault(searchKey(text), List.of());
    }

    /**
     * Returns the topics whose names and identifiers contain all the words. Those whose label equals the text come
     * first, then those whose label starts with it.
     */
    public List<TopicId> search(String typed) {
        SearchWords words = new SearchWords(typed);
        String wanted = searchKey(typed.strip());
        return sorted.stream()
                .filter(topic -> words.areIn(searchText(map.topic(topic))))
                .sorted(Comparator.comparingInt(topic -> rank(searchKey(label(topic)), wanted)))
                .toList();
    }

    private static int rank(String label, String wanted) {
        if (label.equals(wanted)) {
            return 0;
        }
        return label.startsWith(wanted) ? 1 : 2;
    }

    private static String searchText(Topic topic) {
        StringBuilder text = new StringBuilder();
        for (Name name : topic.names()) {
            text.append(name.value()).append(' ');
            name.variants().forEach(variant -> text.append(variant.value()).append(' '));
        }
        topic.identifiers().forEach(identifier -> text.append(identifier.iri()).append(' '));
        return text.toString();
    }

    /** Returns the associations in which the topic plays a role. */
    public List<Association> associationsOf(TopicId topic) {
        return associations.getOrDefault(topic, List.of());
    }

    /** Returns the direct instances, sorted by label. */
    public List<TopicId> instancesOf(TopicId type) {
        return instances.getOrDefault(type, List.of());
    }

    public List<TopicId> subtypesOf(TopicId type) {
        return related(type, 0);
    }

    public List<TopicId> supertypesOf(TopicId type) {
        return related(type, 1);
    }

    /** @param own 0 if the type is to be the supertype, and 1 if it is to be the subtype */
    private List<TopicId> related(TopicId type, int own) {
        return Psi.SUBTYPING.stream()
                .filter(kind -> map.find(kind.type()) != null)
                .flatMap(kind ->
                        associationsOf(type).stream().map(association -> kind.playersIn(association, map::find)))
                .filter(players -> !players.isEmpty() && players.get(own).equals(type))
                .map(players -> players.get(1 - own))
                .distinct()
                .sorted(Comparator.comparing(this::label))
                .toList();
    }

    /** Returns null if the topic reifies nothing. */
    public Reified reifiedBy(TopicId topic) {
        return reified.get(topic);
    }

    /** Returns a short text such as "born in: Puccini, Lucca". Null stands for the map itself. */
    public String describe(Statement statement) {
        if (statement instanceof Association association) {
            return label(association.type()) + ": "
                    + association.roles().stream()
                            .map(role -> label(role.player()))
                            .collect(Collectors.joining(", "));
        } else if (statement instanceof Role role) {
            return label(role.player()) + " as " + label(role.type());
        } else if (statement instanceof Occurrence occurrence) {
            return label(occurrence.type()) + ": " + Texts.shortened(occurrence.value(), 60);
        } else if (statement instanceof Name name) {
            return "name: " + name.value();
        }
        return statement instanceof Variant variant ? "variant: " + variant.value() : "the topic map";
    }

    /** A topic that is probably a mistake, and why. */
    public record Flaw(Topic topic, String message) {}

    /**
     * Finds topics without a name, and references to topics that are described nowhere. Reifiers and the standards' own
     * topics need no name.
     */
    public List<Flaw> flaws() {
        List<Topic> nameless = sorted.stream()
                .map(map::topic)
                .filter(topic -> topic.names().isEmpty() && !Psi.isStandard(topic))
                .toList();
        Set<TopicId> used = nameless.isEmpty()
                ? Set.of()
                : map.statements().flatMap(Statement::needs).collect(Collectors.toSet());
        List<Flaw> flaws = new ArrayList<>();
        for (Topic topic : nameless) {
            boolean isUsed =
                    used.contains(topic.id()) || instances.containsKey(topic.id()) || reified.containsKey(topic.id());
            if (isUsed
                    && topic.isBare()
                    && topic.identifiers().stream().allMatch(each -> each.kind() == Identifier.Kind.ITEM)) {
                flaws.add(new Flaw(
                        topic,
                        "The reference to " + topic.reference().iri()
                                + " leads to nothing: no topic is described under it"));
            } else if (!reified.containsKey(topic.id())) {
                flaws.add(new Flaw(topic, "The topic " + topic.reference().iri() + " has no name"));
            }
        }
        return flaws;
    }
}
