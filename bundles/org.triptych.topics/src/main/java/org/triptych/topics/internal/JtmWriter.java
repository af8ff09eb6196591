package org.triptych.topics.internal;

import static org.triptych.core.tools.Json.quoted;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.tools.Json;
import org.triptych.topics.Association;
import org.triptych.topics.Identifier;
import org.triptych.topics.Identity;
import org.triptych.topics.Psi;
import org.triptych.topics.Topic;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicMap;

/** JTM, with one line for each topic and each association. Version 1.0 writes types as associations. */
public final class JtmWriter {
    private final TopicMap map;
    private final boolean isOld;

    private JtmWriter(TopicMap map, boolean isOld) {
        this.map = map;
        this.isOld = isOld;
    }

    public static String write(TopicMap map, boolean isOld) {
        JtmWriter writer = new JtmWriter(map, isOld);
        List<Topic> topics = WritingOrder.topics(map);
        return object(
                                text("version", isOld ? "1.0" : "1.1"),
                                text("item_type", "topicmap"),
                                writer.identity(map.identity()),
                                array("topics", topics.stream().map(topic -> "\n  " + writer.topic(topic))),
                                array(
                                        "associations",
                                        Stream.concat(
                                                        WritingOrder.associations(map, writer::association),
                                                        topics.stream().flatMap(writer::typings))
                                                .map(each -> "\n  " + each)))
                        .replace(", \n", ",\n")
                + "\n";
    }

    private static String text(String name, String value) {
        return quoted(name) + ": " + quoted(value);
    }

    /** Empty for no values. */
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
                members(JtmReader.MEMBERS.entrySet().stream()
                        .map(member -> array(
                                member.getValue(),
                                topic.identifiers().stream()
                                        .filter(each -> each.kind() == member.getKey())
                                        .map(each -> quoted(each.iri()))))
                        .toArray(String[]::new)),
                isOld ? "" : topics("instance_of", topic.types()),
                array(
                        "names",
                        topic.names().stream()
                                .map(name -> object(
                                        text("value", name.value()),
                                        WritingOrder.isUsual(map, name) ? "" : topic("type", name.type()),
                                        topics("scope", name.scope()),
                                        identity(name.identity()),
                                        array(
                                                "variants",
                                                name.variants().stream()
                                                        .map(each -> object(
                                                                value(each.value(), each.datatype()),
                                                                topics("scope", each.scope()),
                                                                identity(each.identity()))))))),
                array(
                        "occurrences",
                        topic.occurrences().stream()
                                .map(each -> object(
                                        topic("type", each.type()),
                                        value(each.value(), each.datatype()),
                                        topics("scope", each.scope()),
                                        identity(each.identity())))));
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

    private Stream<String> typings(Topic topic) {
        Psi.Pair typing = Psi.TYPE_INSTANCE;
        return WritingOrder.references(map, isOld ? topic.types() : List.of())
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
