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

/** What a map's topics are called and how they hang together, looked up once for all who show it. */
public final class TopicIndex {
    private final TopicMap map;
    private final Map<TopicId, String> labels = new HashMap<>();
    private final Map<TopicId, List<Association>> associations = new HashMap<>();
    private final Map<TopicId, List<TopicId>> instances = new HashMap<>();
    private final Map<TopicId, Reified> reified = new HashMap<>();
    private final Map<String, List<TopicId>> byLabel = new HashMap<>();
    private final List<TopicId> sorted;

    /**
     * What a topic stands for.
     *
     * @param owner the topic that has the statement; null for an association or a role
     * @param whole the statement, or the one that it is a part of; null, as is the statement, for the map itself
     */
    public record Reified(TopicId owner, Statement whole, Statement statement) {}

    public TopicIndex(TopicMap map) {
        this.map = map;
        TopicId usual = map.find(Psi.TOPIC_NAME);
        for (Topic topic : map.topics()) {
            labels.put(topic.id(), labelOf(topic, usual));
            byLabel.computeIfAbsent(folded(label(topic.id())), first -> new ArrayList<>(1))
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

    /** The one that is valid most widely, and of the usual type; null if it has none. */
    public static Name mainName(Topic topic, TopicId usualType) {
        return topic.names().stream()
                .min(Comparator.comparingInt(
                        name -> 2 * name.scope().size() + (name.type().equals(usualType) ? 0 : 1)))
                .orElse(null);
    }

    private static String labelOf(Topic topic, TopicId usualType) {
        Name name = mainName(topic, usualType);
        String text = name == null || name.value().isBlank() ? "" : name.value().strip();
        if (!text.isEmpty()) {
            return text.indexOf('\n') < 0 ? text : text.replaceAll("\\s+", " ");
        }
        String iri = topic.reference().iri();
        String end = iri.substring(Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/')) + 1);
        return end.isEmpty() ? iri : end;
    }

    private static String folded(String label) {
        return label.toLowerCase(Locale.ROOT).replace(';', ',');
    }

    public TopicMap map() {
        return map;
    }

    /** By label. */
    public List<TopicId> topics() {
        return sorted;
    }

    public String label(TopicId topic) {
        return labels.get(topic);
    }

    public String labels(Collection<TopicId> topics) {
        return topics.stream().map(this::label).sorted().collect(Collectors.joining(", "));
    }

    /** A label that no other topic has: namesakes get their type, and if need be an identifier. It holds no semicolon, which may so separate several. */
    public String uniqueLabel(TopicId topic) {
        List<TopicId> namesakes = byLabel.get(folded(label(topic)));
        String types = labels(map.topic(topic).types());
        boolean typeTells = !types.isEmpty()
                && namesakes.stream()
                                .filter(other ->
                                        labels(map.topic(other).types()).equals(types))
                                .limit(2)
                                .count()
                        == 1;
        return (namesakes.size() == 1
                        ? label(topic)
                        : label(topic) + " ("
                                + (typeTells
                                        ? types
                                        : (types + " "
                                                        + map.topic(topic)
                                                                .reference()
                                                                .iri())
                                                .strip()) + ")")
                .replace(';', ',');
    }

    /** The topics that have this label, in any case, or the one that has it as its unique label. */
    public List<TopicId> called(String text) {
        for (int bracket = text.indexOf(" ("); bracket > 0; bracket = text.indexOf(" (", bracket + 1)) {
            for (TopicId topic : byLabel.getOrDefault(folded(text.substring(0, bracket)), List.of())) {
                if (uniqueLabel(topic).equals(text)) {
                    return List.of(topic);
                }
            }
        }
        return byLabel.getOrDefault(folded(text), List.of());
    }

    /** Those that have all the words in their names and identifiers. Labels that are the words come first, then those that start so. */
    public List<TopicId> search(String typed) {
        SearchWords words = new SearchWords(typed);
        String wanted = folded(typed.strip());
        return sorted.stream()
                .filter(topic -> words.areIn(searchText(map.topic(topic))))
                .sorted(Comparator.comparingInt(topic -> folded(label(topic)).equals(wanted)
                        ? 0
                        : folded(label(topic)).startsWith(wanted) ? 1 : 2))
                .toList();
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

    /** Those in which it plays a role. */
    public List<Association> associationsOf(TopicId topic) {
        return associations.getOrDefault(topic, List.of());
    }

    /** By label. */
    public List<TopicId> instancesOf(TopicId type) {
        return instances.getOrDefault(type, List.of());
    }

    public List<TopicId> subtypesOf(TopicId type) {
        return related(type, 0);
    }

    public List<TopicId> supertypesOf(TopicId type) {
        return related(type, 1);
    }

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

    /** Null if it reifies nothing. */
    public Reified reifiedBy(TopicId topic) {
        return reified.get(topic);
    }

    /** Such as "born in: Puccini, Lucca". */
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
        }
        return statement == null
                ? "the topic map"
                : statement instanceof Name name
                        ? "name: " + name.value()
                        : "variant: " + ((Variant) statement).value();
    }

    /** A topic that wants attention, and why. */
    public record Flaw(Topic topic, String message) {}

    /** Topics without a name, and references to nothing. Reifiers and the standards' own topics need no name. */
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
