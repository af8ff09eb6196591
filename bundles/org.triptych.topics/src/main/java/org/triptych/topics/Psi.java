package org.triptych.topics;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The published subject identifiers (PSIs) to which the Topic Maps standards give a meaning. */
public final class Psi {
    public static final String MODEL = "http://psi.topicmaps.org/iso13250/model/";
    public static final String XTM1 = "http://www.topicmaps.org/xtm/1.0/core.xtm#";
    public static final String XSD = "http://www.w3.org/2001/XMLSchema#";
    public static final String STRING = XSD + "string";
    public static final String IRI = XSD + "anyURI";
    public static final String MARKUP = XSD + "anyType";
    public static final Identifier TOPIC_NAME = Identifier.Kind.SUBJECT.of(MODEL + "topic-name");

    /** A standard association type with its two role types, such as type and instance, or supertype and subtype. */
    public record Pair(Identifier type, Identifier general, Identifier special) {
        Pair(String namespace, String type, String general, String special) {
            this(
                    Identifier.Kind.SUBJECT.of(namespace + type),
                    Identifier.Kind.SUBJECT.of(namespace + general),
                    Identifier.Kind.SUBJECT.of(namespace + special));
        }

        /**
         * Returns the players of the general and of the special role, or an empty list if the association is of another
         * kind.
         *
         * @param topics finds a topic by an identifier, or returns null
         */
        public List<TopicId> playersIn(Association association, Function<Identifier, TopicId> topics) {
            if (association.roles().size() != 2 || !association.type().equals(topics.apply(type))) {
                return List.of();
            }
            List<TopicId> players = Stream.of(general, special)
                    .map(topics)
                    .flatMap(wanted -> association.roles().stream()
                            .filter(role -> role.type().equals(wanted))
                            .limit(1))
                    .map(Role::player)
                    .toList();
            return players.size() == 2 ? players : List.of();
        }
    }

    public static final Pair TYPE_INSTANCE = new Pair(MODEL, "type-instance", "type", "instance");
    public static final Pair CLASS_INSTANCE = new Pair(XTM1, "class-instance", "class", "instance");
    public static final List<Pair> SUBTYPING = List.of(
            new Pair(MODEL, "supertype-subtype", "supertype", "subtype"),
            new Pair(XTM1, "superclass-subclass", "superclass", "subclass"));

    private Psi() {}

    public static boolean isStandard(Topic topic) {
        return topic.identifiers().stream()
                .anyMatch(each -> each.iri().startsWith(MODEL) || each.iri().startsWith(XTM1));
    }
}
