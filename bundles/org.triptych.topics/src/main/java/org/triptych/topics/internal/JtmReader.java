package org.triptych.topics.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.triptych.core.FailureReason;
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

/**
 * Reads JSON Topic Maps, versions 1.0 and 1.1. The members of an object may stand in any order, so the whole text is
 * first parsed into a tree.
 */
final class JtmReader {
    private static final int MAX_DEPTH = 200;

    /** Stands for a number, a boolean, or a null in an array, none of which JTM has. */
    private static final Object UNEXPECTED_VALUE = new Object();

    private static final Map<String, Identifier.Kind> REFERENCE_PREFIXES =
            Map.of("ii:", Identifier.Kind.ITEM, "si:", Identifier.Kind.SUBJECT, "sl:", Identifier.Kind.LOCATOR);
    static final Map<Identifier.Kind, String> IDENTIFIER_MEMBERS = new EnumMap<>(Map.ofEntries(
            Map.entry(Identifier.Kind.ITEM, "item_identifiers"),
            Map.entry(Identifier.Kind.SUBJECT, "subject_identifiers"),
            Map.entry(Identifier.Kind.LOCATOR, "subject_locators")));

    /** Members are removed as they are read, so any that remain at the end are unknown ones. */
    private final class JsonObject {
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
                throw error("'" + name + "' must hold " + nameOf(type) + " here");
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
                list.add(as(Objects.requireNonNullElse(each, UNEXPECTED_VALUE), name, type));
            }
            return list;
        }

        <T> T requireNoMoreMembers(T result) throws InputException {
            if (!members.isEmpty()) {
                throw error("JTM " + version + " has no member '"
                        + Texts.shortened(members.keySet().iterator().next(), 60) + "' here");
            }
            return result;
        }
    }

    private final TopicMapLoad load;
    private final Draft draft;
    private final TopicMapLoad.Document document;
    private final Map<String, String> prefixes = new HashMap<>(Map.of("xsd", Psi.XSD));
    private String version;

    JtmReader(TopicMapLoad load, TopicMapLoad.Document document) {
        this.load = load;
        this.document = document;
        draft = load.draft;
    }

    TopicFormat read() throws InputException {
        JsonObject root = parse();
        version = root.text("version");
        if (!version.equals("1.0") && !isVersion11()) {
            String message = "this is JTM " + Texts.shortened(version, 20) + "; only 1.0 and 1.1 can be read";
            throw new InputException(
                    FailureReason.UNSUPPORTED, root.error(message).problem());
        }
        JsonObject declared = isVersion11() ? root.optional("prefixes", JsonObject.class) : null;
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
        return isVersion11() ? TopicFormat.JTM : TopicFormat.JTM_1_0;
    }

    private boolean isVersion11() {
        return version.equals("1.1");
    }

    private JsonObject parse() throws InputException {
        try (JsonParser json = new JsonFactory()
                .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                .createParser(document.text().bytes())) {
            json.nextToken();
            Object root = value(json, 0);
            if (json.nextToken() != null) {
                throw document.text()
                        .errorAt((int) json.currentTokenLocation().getByteOffset(), "more follows the end of the map");
            }
            return (JsonObject) root;
        } catch (JsonProcessingException e) {
            int offset = e.getLocation() == null ? 0 : (int) e.getLocation().getByteOffset();
            if (e instanceof JsonEOFException || endsBetweenTokens(offset)) {
                throw document.text().errorAt(offset, "the file ends early: it may be truncated");
            }
            String firstLine = e.getOriginalMessage().lines().findFirst().orElse("");
            throw document.text().errorAt(offset, "malformed JSON: " + Texts.shortened(firstLine, 160));
        } catch (InputException e) {
            throw e;
        } catch (IOException e) {
            throw new InputException(document.text().name(), "malformed JSON: " + e.getMessage());
        }
    }

    /** Jackson has no exception of its own for a text that ends after a comma, a colon or a member's name. */
    private boolean endsBetweenTokens(int errorOffset) {
        byte[] bytes = document.text().bytes();
        int last = bytes.length - 1;
        while (last > 0 && Character.isWhitespace(bytes[last])) {
            last--;
        }
        return errorOffset >= bytes.length && ",:\"".indexOf(bytes[last]) >= 0;
    }

    private static String nameOf(Class<?> jsonType) {
        if (jsonType == String.class) {
            return "a string";
        }
        return jsonType == JsonObject.class ? "an object" : "an array";
    }

    private Object value(JsonParser json, int depth) throws IOException {
        load.progress.checkCancelled();
        if (depth > MAX_DEPTH) {
            int offset = (int) json.currentTokenLocation().getByteOffset();
            String message = "nested deeper than the limit of " + MAX_DEPTH + " levels";
            throw new InputException(
                    FailureReason.TOO_LARGE,
                    document.text().errorAt(offset, message).problem());
        } else if (json.currentToken() == JsonToken.START_OBJECT) {
            JsonObject item = new JsonObject();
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
        if (json.currentToken() == JsonToken.VALUE_STRING) {
            return json.getText();
        }
        return json.currentToken() == JsonToken.VALUE_NULL ? null : UNEXPECTED_VALUE;
    }

    private void map(JsonObject item) throws InputException {
        for (JsonObject topic : item.list("topics", JsonObject.class)) {
            topic(topic);
        }
        for (JsonObject association : item.list("associations", JsonObject.class)) {
            association(association);
        }
        load.addMapIdentity(document, item.requireNoMoreMembers(identity(item)));
    }

    private TopicId parentOf(JsonObject item, List<String> references) throws InputException {
        if (references.isEmpty()) {
            throw item.error("this item needs the member 'parent'");
        }
        TopicId parent = reference(item, references.get(0));
        for (String reference : references) {
            draft.merge(parent, reference(item, reference));
        }
        return parent;
    }

    private void topic(JsonObject item) throws InputException {
        TopicId topic = null;
        for (Map.Entry<Identifier.Kind, String> member : IDENTIFIER_MEMBERS.entrySet()) {
            for (String iri : item.list(member.getValue(), String.class)) {
                Identifier identifier =
                        load.identifier(member.getKey(), absolute(item, iri), document, item.line, true);
                topic = topic == null ? draft.topic(identifier) : draft.identify(topic, identifier);
            }
        }
        if (topic == null) {
            throw item.error("a topic needs at least one identifier");
        }
        List<TopicId> types = isVersion11() ? references(item, "instance_of") : List.of();
        draft.parts(topic).types().addAll(types);
        for (JsonObject name : item.list("names", JsonObject.class)) {
            name(name, topic);
        }
        for (JsonObject occurrence : item.list("occurrences", JsonObject.class)) {
            occurrence(occurrence, topic);
        }
        item.requireNoMoreMembers(topic);
    }

    private void name(JsonObject item, TopicId topic) throws InputException {
        String type = item.optional("type", String.class);
        List<Variant> variants = new ArrayList<>();
        for (JsonObject each : item.list("variants", JsonObject.class)) {
            String datatype = datatype(each);
            variants.add(each.requireNoMoreMembers(
                    new Variant(value(each, datatype), datatype, references(each, "scope"), identity(each))));
        }
        Name name = item.requireNoMoreMembers(new Name(
                type == null ? draft.topic(Psi.TOPIC_NAME) : reference(item, type),
                item.text("value"),
                references(item, "scope"),
                variants,
                identity(item)));
        draft.parts(topic).names().add(name);
    }

    private void occurrence(JsonObject item, TopicId topic) throws InputException {
        String datatype = datatype(item);
        Occurrence occurrence = item.requireNoMoreMembers(new Occurrence(
                reference(item, item.text("type")),
                value(item, datatype),
                datatype,
                references(item, "scope"),
                identity(item)));
        draft.parts(topic).occurrences().add(occurrence);
    }

    private void association(JsonObject item) throws InputException {
        List<Role> roles = new ArrayList<>();
        for (JsonObject role : item.list("roles", JsonObject.class)) {
            roles.add(role.requireNoMoreMembers(new Role(
                    reference(role, role.text("type")), reference(role, role.text("player")), identity(role))));
        }
        if (roles.isEmpty()) {
            throw item.error("an association needs at least one role");
        }
        draft.associations()
                .add(item.requireNoMoreMembers(new Association(
                        reference(item, item.text("type")), references(item, "scope"), roles, identity(item))));
    }

    private String datatype(JsonObject item) throws InputException {
        return load.iris.relativize(
                absolute(item, Objects.requireNonNullElse(item.optional("datatype", String.class), Psi.STRING)));
    }

    private String value(JsonObject item, String datatype) throws InputException {
        return datatype.equals(Psi.IRI) ? load.iris.relativize(absolute(item, item.text("value"))) : item.text("value");
    }

    private Identity identity(JsonObject item) throws InputException {
        List<String> identifiers = new ArrayList<>();
        for (String iri : item.list("item_identifiers", String.class)) {
            identifiers.add(load.identifier(Identifier.Kind.ITEM, absolute(item, iri), document, item.line, true)
                    .iri());
        }
        String reifier = item.optional("reifier", String.class);
        return new Identity(identifiers, reifier == null ? null : reference(item, reifier));
    }

    private List<TopicId> references(JsonObject item, String member) throws InputException {
        List<TopicId> topics = new ArrayList<>();
        for (String reference : item.list(member, String.class)) {
            topics.add(reference(item, reference));
        }
        return topics;
    }

    private TopicId reference(JsonObject item, String reference) throws InputException {
        Identifier.Kind kind = REFERENCE_PREFIXES.get(reference.substring(0, Math.min(3, reference.length())));
        if (kind == null) {
            throw item.error(
                    "'" + Texts.shortened(reference, 80) + "' refers to no topic: it must start with ii:, si: or sl:");
        }
        return draft.topic(load.identifier(kind, absolute(item, reference.substring(3)), document, item.line, false));
    }

    private String absolute(JsonObject item, String iri) throws InputException {
        if (!isVersion11() || !iri.startsWith("[")) {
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
