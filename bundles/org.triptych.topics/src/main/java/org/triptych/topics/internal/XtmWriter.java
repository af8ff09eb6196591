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
import org.triptych.topics.Variant;

/** Writes XTM 2.1, or 2.0 if that is asked for and every topic has an id. */
public final class XtmWriter {
    private final TopicMap map;

    private XtmWriter(TopicMap map) {
        this.map = map;
    }

    public static String write(TopicMap map, boolean prefersVersion20) {
        XtmWriter writer = new XtmWriter(map);
        List<Topic> topics = WritingOrder.topics(map);
        String body = Stream.concat(
                        topics.stream().map(writer::topic), WritingOrder.associations(map, writer::association))
                .collect(Collectors.joining());
        String own = writer.identity(map.identity(), "\n  ");
        boolean isVersion20 = prefersVersion20
                && topics.stream().allMatch(topic -> idOf(topic) != null)
                && !(own + body).contains("<subjectIdentifierRef");
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<topicMap xmlns=\"" + XtmElement.XTM_2 + "\" version=\""
                + (isVersion20 ? "2.0" : "2.1") + "\"" + own + body + "\n</topicMap>\n";
    }

    /** Returns null if the topic has no id that XML allows. */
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

    /** Writes the rest of a start tag, since a reifier may be an attribute, and then the identity's elements. */
    private String identity(Identity identity, String indent) {
        return endOfStartTag(identity.reifier(), indent)
                + identity.itemIdentifiers().stream()
                        .map(iri -> indent + link("itemIdentity", iri))
                        .collect(Collectors.joining());
    }

    private String endOfStartTag(TopicId reifier, String indent) {
        if (reifier == null) {
            return ">";
        }
        Identifier reference = map.topic(reifier).reference();
        return reference.isLocal()
                ? " reifier=\"" + XmlText.escaped(reference.iri(), true) + "\">"
                : ">" + wrapped("reifier", List.of(reifier), indent);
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
        String start = id == null ? "\n  <topic" : "\n  <topic id=\"" + id + "\"";
        return inside.isEmpty() ? start + "/>" : start + ">" + inside + "\n  </topic>";
    }

    private String name(Name name) {
        String type = WritingOrder.hasDefaultType(map, name) ? "" : wrapped("type", List.of(name.type()), "");
        String variants = name.variants().stream().map(this::variant).collect(Collectors.joining());
        String end = variants.isEmpty() ? "</name>" : "\n    </name>";
        return "\n    <name" + identity(name.identity(), "") + type + wrapped("scope", name.scope(), "") + "<value>"
                + XmlText.escaped(name.value(), false) + "</value>" + variants + end;
    }

    private String variant(Variant variant) {
        return "\n      <variant" + identity(variant.identity(), "") + wrapped("scope", variant.scope(), "")
                + value(variant.value(), variant.datatype()) + "</variant>";
    }

    private static String value(String value, String datatype) {
        if (datatype.equals(Psi.IRI)) {
            return link("resourceRef", value);
        }
        String attribute = datatype.equals(Psi.STRING) ? "" : " datatype=\"" + XmlText.escaped(datatype, true) + "\"";
        String content = datatype.equals(Psi.MARKUP) ? value : XmlText.escaped(value, false);
        return "<resourceData" + attribute + ">" + content + "</resourceData>";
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
