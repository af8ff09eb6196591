package org.triptych.topics.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.triptych.topics.Association;
import org.triptych.topics.Identity;
import org.triptych.topics.Name;
import org.triptych.topics.Psi;
import org.triptych.topics.Role;
import org.triptych.topics.Topic;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicMap;

/**
 * Describes a map as a set of facts for each topic, such as "Name: Tosca". The facts hold no {@link TopicId}, so those
 * of two versions of a map can be compared as sets.
 */
public final class TopicDescriptions {
    /**
     * A text to show, with a key to compare. Two phrases have the same key exactly if they mean the same, even where
     * different topics have the same label.
     *
     * @param isTopic whether the phrase is just a topic
     */
    public record Phrase(String key, String text, boolean isTopic) {
        static final Phrase NONE = of("");

        public static Phrase of(String words) {
            return new Phrase(words, words, false);
        }

        Phrase then(String joint, Phrase next) {
            return next == NONE
                    ? this
                    : new Phrase(key + joint + next.key.length() + "'" + next.key, text + joint + next.text, false);
        }

        public boolean isPlain() {
            return !isTopic && key.equals(text);
        }
    }

    /** One line of a topic's description. */
    public record Fact(Phrase heading, Phrase value) {}

    public static final Phrase MAP = new Phrase("the-topic-map", "The topic map", true);
    public static final Phrase TYPE = Phrase.of("Type");
    public static final Phrase NAME = Phrase.of("Name");

    private final TopicMap map;
    private final Function<TopicId, Phrase> topics;
    private final Map<Phrase, Set<Fact>> facts = new LinkedHashMap<>();

    private TopicDescriptions(TopicMap map, Function<TopicId, Phrase> topics) {
        this.map = map;
        this.topics = topics;
    }

    /**
     * An association is described at each of its players.
     *
     * @param topics gives the phrase for a topic, whose key must be the same in both versions
     */
    public static Map<Phrase, Set<Fact>> of(TopicMap map, Function<TopicId, Phrase> topics) {
        TopicDescriptions all = new TopicDescriptions(map, topics);
        map.topics().forEach(all::topic);
        map.associations().forEach(all::association);
        all.identity(MAP, Phrase.of("the topic map"), map.identity());
        return all.facts;
    }

    private void add(Phrase owner, Phrase heading, Phrase value) {
        facts.computeIfAbsent(owner, first -> new LinkedHashSet<>()).add(new Fact(heading, value));
    }

    private static Phrase listed(Stream<Phrase> phrases) {
        return phrases.sorted(Comparator.comparing(Phrase::text).thenComparing(Phrase::key))
                .reduce((one, other) -> one.then(", ", other))
                .orElse(Phrase.NONE);
    }

    private Phrase scoped(Phrase heading, List<TopicId> scope) {
        return scope.isEmpty()
                ? heading
                : heading.then(" @ ", listed(scope.stream().map(topics)));
    }

    private static Phrase typed(Phrase heading, String datatype) {
        return datatype.equals(Psi.STRING)
                ? heading
                : heading.then(" as ", Phrase.of(datatype.replace(Psi.XSD, "xsd:")));
    }

    private void topic(Topic topic) {
        Phrase owner = topics.apply(topic.id());
        topic.types().forEach(type -> add(owner, TYPE, topics.apply(type)));
        for (Name name : topic.names()) {
            Phrase heading = scoped(
                    name.type().equals(map.find(Psi.TOPIC_NAME)) ? NAME : NAME.then(": ", topics.apply(name.type())),
                    name.scope());
            addStatement(owner, heading, name.value(), name.identity());
            name.variants()
                    .forEach(each -> addStatement(
                            owner,
                            typed(
                                    scoped(
                                            Phrase.of("Variant")
                                                    .then(" of ", heading)
                                                    .then(" ", Phrase.of("'" + name.value() + "'")),
                                            each.scope()),
                                    each.datatype()),
                            each.value(),
                            each.identity()));
        }
        topic.occurrences()
                .forEach(each -> addStatement(
                        owner,
                        typed(scoped(topics.apply(each.type()), each.scope()), each.datatype()),
                        each.value(),
                        each.identity()));
        topic.identifiers().forEach(each -> add(owner, Phrase.of(each.kind().title()), Phrase.of(each.iri())));
    }

    private void addStatement(Phrase owner, Phrase heading, String value, Identity identity) {
        add(owner, heading, Phrase.of(value));
        if (!identity.equals(Identity.NONE)) {
            identity(owner, heading.then(" of ", owner).then(": ", Phrase.of(value)), identity);
        }
    }

    private void identity(Phrase owner, Phrase statement, Identity identity) {
        identity.itemIdentifiers()
                .forEach(iri -> add(owner, Phrase.of("Item identifier").then(" of ", statement), Phrase.of(iri)));
        if (identity.reifier() != null) {
            add(topics.apply(identity.reifier()), Phrase.of("Reifies"), statement);
        }
    }

    private Phrase role(Role role) {
        return topics.apply(role.type()).then(": ", topics.apply(role.player()));
    }

    private void association(Association association) {
        Phrase type = scoped(topics.apply(association.type()), association.scope());
        List<Role> roles = association.roles();
        Supplier<Phrase> whole = () -> type.then(": ", listed(roles.stream().map(this::role)));
        for (int i = 0; i < roles.size(); i++) {
            Role own = roles.get(i);
            Phrase player = topics.apply(own.player());
            if (roles.size() == 2) {
                Role other = roles.get(1 - i);
                add(
                        player,
                        type.then(", ", topics.apply(own.type())).then(" → ", topics.apply(other.type())),
                        topics.apply(other.player()));
            } else {
                add(player, type, listed(roles.stream().map(this::role)));
            }
            if (!own.identity().equals(Identity.NONE)) {
                identity(player, role(own).then(" in ", whole.get()), own.identity());
            }
        }
        if (!association.identity().equals(Identity.NONE)) {
            identity(
                    roles.stream()
                            .map(role -> topics.apply(role.player()))
                            .min(Comparator.comparing(Phrase::key))
                            .orElseThrow(),
                    whole.get(),
                    association.identity());
        }
    }
}
