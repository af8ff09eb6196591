package org.triptych.topics.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.tools.XmlText;
import org.triptych.topics.Association;
import org.triptych.topics.Identifier;
import org.triptych.topics.Identity;
import org.triptych.topics.Name;
import org.triptych.topics.Occurrence;
import org.triptych.topics.Psi;
import org.triptych.topics.Topic;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicMap;

/** XTM 2.1, or 2.0 on request where every topic has an id. */
public final class XtmWriter {
    private final TopicMap map;

    private XtmWriter(TopicMap map) {
        this.map = map;
    }

    public static String write(TopicMap map, boolean prefersOld) {
        XtmWriter writer = new XtmWriter(map);
        List<Topic> topics = WritingOrder.topics(map);
        String body = Stream.concat(
                        topics.stream().map(writer::topic), WritingOrder.associations(map, writer::association))
                .collect(Collectors.joining());
        String own = writer.identity(map.identity(), "\n  ");
        boolean isOld = prefersOld
                && topics.stream().allMatch(topic -> idOf(topic) != null)
                && !(own + body).contains("<subjectIdentifierRef");
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<topicMap xmlns=\"" + XtmElement.XTM_2 + "\" version=\""
                + (isOld ? "2.0" : "2.1") + "\"" + own + body + "\n</topicMap>\n";
    }

    /** Null if it has none that XML allows. */
    static String idOf(Topic topic) {
        Identifier reference = topic.reference();
        return reference.isLocal()
                        && Xtm2Reader.ID
                                .matcher(reference.iri())
                                .region(1, reference.iri().length())
                                .matches()
                ? reference.iri().substring(1)
                : null;
    }

    private static String link(String element, String iri) {
        return "<" + element + " href=\"" + XmlText.escaped(iri, true) + "\"/>";
    }

    private static String reference(Identifier identifier) {
        return link(
                switch (identifier.kind()) {
                    case ITEM -> "topicRef";
                    case SUBJECT -> "subjectIdentifierRef";
                    case LOCATOR -> "subjectLocatorRef";
                },
                identifier.iri());
    }

    private String wrapped(String element, List<TopicId> topics, String indent) {
        return topics.isEmpty()
                ? ""
                : WritingOrder.references(map, topics)
                        .map(XtmWriter::reference)
                        .collect(Collectors.joining("", indent + "<" + element + ">", "</" + element + ">"));
    }

    /** Closes the start tag. */
    private String identity(Identity identity, String indent) {
        Identifier reifier = identity.reifier() == null
                ? null
                : map.topic(identity.reifier()).reference();
        return (reifier == null
                        ? ">"
                        : reifier.isLocal()
                                ? " reifier=\"" + XmlText.escaped(reifier.iri(), true) + "\">"
                                : ">" + wrapped("reifier", List.of(identity.reifier()), indent))
                + identity.itemIdentifiers().stream()
                        .map(iri -> indent + link("itemIdentity", iri))
                        .collect(Collectors.joining());
    }

    private String topic(Topic topic) {
        String id = idOf(topic);
        StringBuilder inside = new StringBuilder();
        for (Identifier identifier : topic.identifiers()) {
            if (id == null || !identifier.equals(topic.reference())) {
                inside.append("\n    ")
                        .append(link(
                                switch (identifier.kind()) {
                                    case ITEM -> "itemIdentity";
                                    case SUBJECT -> "subjectIdentifier";
                                    case LOCATOR -> "subjectLocator";
                                },
                                identifier.iri()));
            }
        }
        inside.append(wrapped("instanceOf", topic.types(), "\n    "));
        topic.names().forEach(name -> inside.append(name(name)));
        for (Occurrence each : topic.occurrences()) {
            inside.append("\n    <occurrence" + identity(each.identity(), "")
                    + wrapped("type", List.of(each.type()), "") + wrapped("scope", each.scope(), "")
                    + value(each.value(), each.datatype()) + "</occurrence>");
        }
        return "\n  <topic" + (id == null ? "" : " id=\"" + id + "\"")
                + (inside.isEmpty() ? "/>" : ">" + inside + "\n  </topic>");
    }

    private String name(Name name) {
        return "\n    <name" + identity(name.identity(), "")
                + (WritingOrder.isUsual(map, name) ? "" : wrapped("type", List.of(name.type()), ""))
                + wrapped("scope", name.scope(), "")
                + "<value>" + XmlText.escaped(name.value(), false) + "</value>"
                + name.variants().stream()
                        .map(each ->
                                "\n      <variant" + identity(each.identity(), "") + wrapped("scope", each.scope(), "")
                                        + value(each.value(), each.datatype()) + "</variant>")
                        .collect(Collectors.joining())
                + (name.variants().isEmpty() ? "" : "\n    ") + "</name>";
    }

    private static String value(String value, String datatype) {
        return datatype.equals(Psi.IRI)
                ? link("resourceRef", value)
                : "<resourceData"
                        + (datatype.equals(Psi.STRING) ? "" : " datatype=\"" + XmlText.escaped(datatype, true) + "\"")
                        + ">" + (datatype.equals(Psi.MARKUP) ? value : XmlText.escaped(value, false))
                        + "</resourceData>";
    }

    private String association(Association association) {
        return "\n  <association" + identity(association.identity(), "\n    ")
                + wrapped("type", List.of(association.type()), "\n    ")
                + wrapped("scope", association.scope(), "\n    ")
                + association.roles().stream()
                        .map(role -> "\n    <role" + identity(role.identity(), "")
                                + wrapped("type", List.of(role.type()), "")
                                + reference(map.topic(role.player()).reference()) + "</role>")
                        .collect(Collectors.joining())
                + "\n  </association>";
    }
}
