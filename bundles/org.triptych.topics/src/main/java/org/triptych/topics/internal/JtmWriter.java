package org.triptych.topics.internal;

import static org.triptych.core.tools.Json.quoted;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.tools.Json;
import org.triptych.topics.Association;
import org.triptych.topics.Identifier;
import org.triptych.topics.Identity;
import org.triptych.topics.Name;
import org.triptych.topics.Occurrence;
import org.triptych.topics.Psi;
import org.triptych.topics.Topic;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicMap;
import org.triptych.topics.Variant;

/**
 * Writes JSON Topic Maps, with one line for each topic and each association. Version 1.0 has no {@code instance_of}, so
 * there a topic's types become associations.
 */
public final class JtmWriter {
    private final TopicMap map;
    private final boolean isVersion10;

    private JtmWriter(TopicMap map, boolean isVersion10) {
        this.map = map;
        this.isVersion10 = isVersion10;
    }

    public static String write(TopicMap map, boolean isVersion10) {
        JtmWriter writer = new JtmWriter(map, isVersion10);
        List<Topic> topics = WritingOrder.topics(map);
        return object(
                                text("version", isVersion10 ? "1.0" : "1.1"),
                                text("item_type", "topicmap"),
                                writer.identity(map.identity()),
                                array("topics", topics.stream().map(topic -> "\n  " + writer.topic(topic))),
                                array(
                                        "associations",
                                        Stream.concat(
                                                        WritingOrder.associations(map, writer::association),
                                                        topics.stream().flatMap(writer::typeAssociations))
                                                .map(each -> "\n  " + each)))
                        .replace(", \n", ",\n")
                + "\n";
    }

    private static String text(String name, String value) {
        return quoted(name) + ": " + quoted(value);
    }

    /** Returns the member, or an empty text if there are no values. */
    private static String array(String name, Stream<String> values) {
        String joined = values.collect(Collectors.joining(", "));
        return joined.isEmpty() ? "" : quoted(name) + ": [" + joined + "]";
    }

    private static String members(String... members) {
        return Stream.of(members).filter(member -> !member.isEmpty()).collect(Collectors.joining(", "));
    }

    private static String object(String... members) {
        return "{" + members(members) + "}";
    }

    private static String reference(Identifier identifier) {
        return switch (identifier.kind()) {
                    case ITEM -> "ii:";
                    case SUBJECT -> "si:";
                    case LOCATOR -> "sl:";
                }
                + identifier.iri();
    }

    private String topic(String name, TopicId topic) {
        return topic == null ? "" : text(name, reference(map.topic(topic).reference()));
    }

    private String topics(String name, List<TopicId> topics) {
        return array(name, WritingOrder.references(map, topics).map(each -> quoted(reference(each))));
    }

    private String identity(Identity identity) {
        return members(
                array("item_identifiers", identity.itemIdentifiers().stream().map(Json::quoted)),
                topic("reifier", identity.reifier()));
    }

    private static String value(String value, String datatype) {
        return members(text("value", value), datatype.equals(Psi.STRING) ? "" : text("datatype", datatype));
    }

    private String topic(Topic topic) {
        return object(
                identifiers(topic),
                isVersion10 ? "" : topics("instance_of", topic.types()),
                array("names", topic.names().stream().map(this::name)),
                array("occurrences", topic.occurrences().stream().map(this::occurrence)));
    }

    private static String identifiers(Topic topic) {
        List<String> arrays = new ArrayList<>();
        JtmReader.IDENTIFIER_MEMBERS.forEach((kind, member) -> arrays.add(array(
                member,
                topic.identifiers().stream().filter(each -> each.kind() == kind).map(each -> quoted(each.iri())))));
        return members(arrays.toArray(String[]::new));
    }

    private String name(Name name) {
        return object(
                text("value", name.value()),
                WritingOrder.hasDefaultType(map, name) ? "" : topic("type", name.type()),
                topics("scope", name.scope()),
                identity(name.identity()),
                array("variants", name.variants().stream().map(this::variant)));
    }

    private String variant(Variant variant) {
        return object(
                value(variant.value(), variant.datatype()),
                topics("scope", variant.scope()),
                identity(variant.identity()));
    }

    private String occurrence(Occurrence occurrence) {
        return object(
                topic("type", occurrence.type()),
                value(occurrence.value(), occurrence.datatype()),
                topics("scope", occurrence.scope()),
                identity(occurrence.identity()));
    }

    private String association(Association association) {
        return object(
                topic("type", association.type()),
                topics("scope", association.scope()),
                identity(association.identity()),
                array(
                        "roles",
                        association.roles().stream()
                                .map(role -> object(
                                        topic("type", role.type()),
                                        topic("player", role.player()),
                                        identity(role.identity())))));
    }

    private Stream<String> typeAssociations(Topic topic) {
        Psi.Pair typing = Psi.TYPE_INSTANCE;
        return WritingOrder.references(map, isVersion10 ? topic.types() : List.of())
                .map(type -> object(
                        text("type", reference(typing.type())),
                        array(
                                "roles",
                                Stream.of(
                                        object(text("type", reference(typing.special())), topic("player", topic.id())),
                                        object(
                                                text("type", reference(typing.general())),
                                                text("player", reference(type)))))));
    }
}
