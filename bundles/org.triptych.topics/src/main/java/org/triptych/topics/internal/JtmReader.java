package org.triptych.topics.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.tools.Texts;
import org.triptych.rdf.tools.Iris;
import org.triptych.topics.Association;
import org.triptych.topics.Draft;
import org.triptych.topics.Identifier;
import org.triptych.topics.Identity;
import org.triptych.topics.Name;
import org.triptych.topics.Occurrence;
import org.triptych.topics.Psi;
import org.triptych.topics.Role;
import org.triptych.topics.TopicFormat;
import org.triptych.topics.TopicId;
import org.triptych.topics.Variant;

/** JTM 1.0 and 1.1, with their members in any order. */
final class JtmReader {
    private static final int DEEPEST = 200;
    private static final Map<String, Identifier.Kind> SCHEMES =
            Map.of("ii:", Identifier.Kind.ITEM, "si:", Identifier.Kind.SUBJECT, "sl:", Identifier.Kind.LOCATOR);
    static final Map<Identifier.Kind, String> MEMBERS = new EnumMap<>(Map.of(
            Identifier.Kind.ITEM,
            "item_identifiers",
            Identifier.Kind.SUBJECT,
            "subject_identifiers",
            Identifier.Kind.LOCATOR,
            "subject_locators"));

    /** An object. Members are taken out as they are read, so that what is left is unknown. */
    private final class Item {
        private final Map<String, Object> members = new LinkedHashMap<>();
        private int line;

        InputException error(String message) {
            return new InputException(new Problem(document.text().name(), line, 0, message));
        }

        <T> T optional(String name, Class<T> type) throws InputException {
            return as(members.remove(name), name, type);
        }

        private <T> T as(Object value, String name, Class<T> type) throws InputException {
            if (value != null && !type.isInstance(value)) {
                throw error("'" + name + "' must hold "
                        + (type == String.class ? "a string" : type == Item.class ? "an object" : "an array")
                        + " here");
            }
            return type.cast(value);
        }

        String text(String name) throws InputException {
            String text = optional(name, String.class);
            if (text == null) {
                throw error("this object needs the member '" + name + "'");
            }
            return text;
        }

        <T> List<T> list(String name, Class<T> type) throws InputException {
            List<T> list = new ArrayList<>();
            for (Object each : Objects.requireNonNullElse(optional(name, Object[].class), new Object[0])) {
                list.add(as(Objects.requireNonNullElse(each, Boolean.FALSE), name, type));
            }
            return list;
        }

        <T> T done(T result) throws InputException {
            if (!members.isEmpty()) {
                throw error("JTM " + version + " has no member '"
                        + Texts.shortened(members.keySet().iterator().next(), 60) + "' here");
            }
            return result;
        }
    }

    private final TopicMapLoad reading;
    private final Draft draft;
    private final TopicMapLoad.Document document;
    private final Map<String, String> prefixes = new HashMap<>(Map.of("xsd", Psi.XSD));
    private String version;

    JtmReader(TopicMapLoad reading, TopicMapLoad.Document document) {
        this.reading = reading;
        this.document = document;
        draft = reading.draft;
    }

    TopicFormat read() throws InputException {
        Item root = parse();
        version = root.text("version");
        if (!version.equals("1.0") && !isNew()) {
            throw root.error("this is JTM " + Texts.shortened(version, 20) + "; only 1.0 and 1.1 can be read");
        }
        Item declared = isNew() ? root.optional("prefixes", Item.class) : null;
        for (String prefix : declared == null ? List.<String>of() : List.copyOf(declared.members.keySet())) {
            String iri = declared.text(prefix);
            if (!prefixes.computeIfAbsent(prefix, first -> iri).equals(iri)) {
                throw declared.error("the prefix 'xsd' must be " + Psi.XSD);
            }
        }
        String kind = root.text("item_type").toLowerCase(Locale.ROOT);
        List<String> parent = root.list("parent", String.class);
        switch (kind) {
            case "topicmap" -> map(root);
            case "topic" -> topic(root);
            case "association" -> association(root);
            case "name" -> name(root, parentOf(root, parent));
            case "occurrence" -> occurrence(root, parentOf(root, parent));
            default -> throw root.error("an item of the type '" + Texts.shortened(kind, 40) + "' cannot be read alone");
        }
        return isNew() ? TopicFormat.JTM : TopicFormat.JTM_1_0;
    }

    private boolean isNew() {
        return version.equals("1.1");
    }

    private Item parse() throws InputException {
        try (JsonParser json = new JsonFactory()
                .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                .createParser(document.text().bytes())) {
            json.nextToken();
            Object root = value(json, 0);
            if (json.nextToken() != null) {
                throw document.text()
                        .errorAt((int) json.currentTokenLocation().getByteOffset(), "more follows the end of the map");
            }
            return (Item) root;
        } catch (JsonProcessingException e) {
            throw document.text()
                    .errorAt(
                            e.getLocation() == null ? 0 : (int) e.getLocation().getByteOffset(),
                            e.getOriginalMessage().startsWith("Unexpected end-of-input")
                                    ? "the file ends early: it may be truncated"
                                    : "malformed JSON: "
                                            + Texts.shortened(
                                                    e.getOriginalMessage()
                                                            .lines()
                                                            .findFirst()
                                                            .orElse(""),
                                                    160));
        } catch (InputException e) {
            throw e;
        } catch (IOException e) {
            throw new InputException(document.text().name(), "malformed JSON: " + e.getMessage());
        }
    }

    private Object value(JsonParser json, int depth) throws IOException {
        reading.progress.checkCancelled();
        if (depth > DEEPEST) {
            throw document.text()
                    .errorAt(
                            (int) json.currentTokenLocation().getByteOffset(),
                            "nested deeper than the limit of " + DEEPEST + " levels");
        } else if (json.currentToken() == JsonToken.START_OBJECT) {
            Item item = new Item();
            item.line = json.currentTokenLocation().getLineNr();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                json.nextToken();
                item.members.put(name, value(json, depth + 1));
            }
            return item;
        } else if (json.currentToken() == JsonToken.START_ARRAY) {
            List<Object> values = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                values.add(value(json, depth + 1));
            }
            return values.toArray();
        }
        return json.currentToken() == JsonToken.VALUE_STRING
                ? json.getText()
                : json.currentToken() == JsonToken.VALUE_NULL ? null : Boolean.FALSE;
    }

    private void map(Item item) throws InputException {
        for (Item topic : item.list("topics", Item.class)) {
            topic(topic);
        }
        for (Item association : item.list("associations", Item.class)) {
            association(association);
        }
        reading.adopt(document, item.done(identity(item)));
    }

    private TopicId parentOf(Item item, List<String> references) throws InputException {
        if (references.isEmpty()) {
            throw item.error("this item needs the member 'parent'");
        }
        TopicId parent = reference(item, references.get(0));
        for (String reference : references) {
            draft.merge(parent, reference(item, reference));
        }
        return parent;
    }

    private void topic(Item item) throws InputException {
        TopicId topic = null;
        for (Map.Entry<Identifier.Kind, String> member : MEMBERS.entrySet()) {
            for (String iri : item.list(member.getValue(), String.class)) {
                Identifier identifier =
                        reading.identifier(member.getKey(), absolute(item, iri), document, item.line, true);
                topic = topic == null ? draft.topic(identifier) : draft.identify(topic, identifier);
            }
        }
        if (topic == null) {
            throw item.error("a topic needs at least one identifier");
        }
        List<TopicId> types = isNew() ? references(item, "instance_of") : List.of();
        draft.parts(topic).types().addAll(types);
        for (Item name : item.list("names", Item.class)) {
            name(name, topic);
        }
        for (Item occurrence : item.list("occurrences", Item.class)) {
            occurrence(occurrence, topic);
        }
        item.done(topic);
    }

    private void name(Item item, TopicId topic) throws InputException {
        String type = item.optional("type", String.class);
        List<Variant> variants = new ArrayList<>();
        for (Item each : item.list("variants", Item.class)) {
            String datatype = datatype(each);
            variants.add(
                    each.done(new Variant(value(each, datatype), datatype, references(each, "scope"), identity(each))));
        }
        Name name = item.done(new Name(
                type == null ? draft.topic(Psi.TOPIC_NAME) : reference(item, type),
                item.text("value"),
                references(item, "scope"),
                variants,
                identity(item)));
        draft.parts(topic).names().add(name);
    }

    private void occurrence(Item item, TopicId topic) throws InputException {
        String datatype = datatype(item);
        Occurrence occurrence = item.done(new Occurrence(
                reference(item, item.text("type")),
                value(item, datatype),
                datatype,
                references(item, "scope"),
                identity(item)));
        draft.parts(topic).occurrences().add(occurrence);
    }

    private void association(Item item) throws InputException {
        List<Role> roles = new ArrayList<>();
        for (Item role : item.list("roles", Item.class)) {
            roles.add(role.done(new Role(
                    reference(role, role.text("type")), reference(role, role.text("player")), identity(role))));
        }
        if (roles.isEmpty()) {
            throw item.error("an association needs at least one role");
        }
        draft.associations()
                .add(item.done(new Association(
                        reference(item, item.text("type")), references(item, "scope"), roles, identity(item))));
    }

    private String datatype(Item item) throws InputException {
        return reading.here.kept(
                absolute(item, Objects.requireNonNullElse(item.optional("datatype", String.class), Psi.STRING)));
    }

    private String value(Item item, String datatype) throws InputException {
        return datatype.equals(Psi.IRI) ? reading.here.kept(absolute(item, item.text("value"))) : item.text("value");
    }

    private Identity identity(Item item) throws InputException {
        List<String> identifiers = new ArrayList<>();
        for (String iri : item.list("item_identifiers", String.class)) {
            identifiers.add(reading.identifier(Identifier.Kind.ITEM, absolute(item, iri), document, item.line, true)
                    .iri());
        }
        String reifier = item.optional("reifier", String.class);
        return new Identity(identifiers, reifier == null ? null : reference(item, reifier));
    }

    private List<TopicId> references(Item item, String member) throws InputException {
        List<TopicId> topics = new ArrayList<>();
        for (String reference : item.list(member, String.class)) {
            topics.add(reference(item, reference));
        }
        return topics;
    }

    private TopicId reference(Item item, String reference) throws InputException {
        Identifier.Kind kind = SCHEMES.get(reference.substring(0, Math.min(3, reference.length())));
        if (kind == null) {
            throw item.error(
                    "'" + Texts.shortened(reference, 80) + "' refers to no topic: it must start with ii:, si: or sl:");
        }
        return draft.topic(
                reading.identifier(kind, absolute(item, reference.substring(3)), document, item.line, false));
    }

    private String absolute(Item item, String iri) throws InputException {
        if (!isNew() || !iri.startsWith("[")) {
            return Iris.resolve(document.iri(), iri);
        }
        int colon = iri.indexOf(':');
        if (colon < 0 || !iri.endsWith("]") || !prefixes.containsKey(iri.substring(1, colon))) {
            throw item.error(
                    "'" + Texts.shortened(iri, 80) + "' must be [prefix:name], with a prefix that is declared");
        }
        return Iris.resolve(
                document.iri(), prefixes.get(iri.substring(1, colon)) + iri.substring(colon + 1, iri.length() - 1));
    }
}
