package org.triptych.rdf.internal.jsonld;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Vocabulary;

/**
 * The Expansion algorithm of JSON-LD 1.1. Unlike the standard's version, it keeps the order of the text and the
 * position of each part, and it warns wherever data is left out. Only what is by design no data is dropped silently:
 * null, a term that is mapped to null, and an index.
 */
final class Expander {

    /**
     * An object's entry, or one of an object that is nested in it by {@code @nest}.
     *
     * @param meaning a keyword, an IRI or a label
     */
    record Entry(JsonValue json, String meaning, ActiveContext context) {}

    /** What surrounds a value. */
    private enum Position {
        PLAIN,
        /** Arrays in a list are lists. */
        IN_LIST,
        /** The value of a map belongs to the node object that has the map, and so keeps its context. */
        IN_MAP
    }

    private final ContextProcessor contexts;
    private final TermFactory terms;
    private final Consumer<Problem> warnings;
    private final MapExpander maps;

    Expander(ContextProcessor contexts, TermFactory terms, Consumer<Problem> warnings) {
        this.contexts = contexts;
        this.terms = terms;
        this.warnings = warnings;
        this.maps = new MapExpander(this, contexts, terms);
    }

    /** Expands the document itself, or what a {@code @graph} entry holds. */
    List<Expanded> members(JsonValue json, ActiveContext context) throws InputException {
        List<Expanded> members = new ArrayList<>();
        for (JsonValue member : json.items()) {
            if (member.kind == JsonValue.Kind.SKIPPED) {
                members.add(new Expanded.Skipped(member, context));
            } else {
                expand(member, null, context, Position.PLAIN, members);
            }
        }
        return members;
    }

    List<Expanded> members(Expanded.Skipped skipped) throws InputException {
        return members(JsonParser.parseSkipped(skipped.json(), warnings), skipped.context());
    }

    List<Expanded> inMap(JsonValue json, String key, ActiveContext context) throws InputException {
        return values(json, key, context, Position.IN_MAP);
    }

    private List<Expanded> values(JsonValue json, String key, ActiveContext context, Position position)
            throws InputException {
        List<Expanded> values = new ArrayList<>(1);
        for (JsonValue item : json.items()) {
            expand(item, key, context, position, values);
        }
        return values;
    }

    /** @param key the property that the value stands under; null if there is none */
    private void expand(JsonValue json, String key, ActiveContext context, Position position, List<Expanded> out)
            throws InputException {
        switch (json.kind) {
            case NULL -> {
                // It says that there is no value.
            }
            case SKIPPED -> expand(JsonParser.parseSkipped(json, warnings), key, context, position, out);
            case ARRAY -> {
                List<Expanded> items = values(json, key, context, position);
                out.addAll(position == Position.IN_LIST ? List.of(new Expanded.ListObject(json, items)) : items);
            }
            case OBJECT -> object(json, key, context, position, out);
            default -> {
                ActiveContext scoped =
                        contexts.apply(context, context.term(key).context, ContextProcessor.Scope.PROPERTY);
                out.add(scalar(json, scoped.term(key), scoped));
            }
        }
    }

    private Expanded scalar(JsonValue json, TermDefinition term, ActiveContext context) {
        if (json.isString()) {
            return text(json, json.text, term, context);
        }
        return new Expanded.Value(json, json, TermFactory.typed(json, datatypeOf(term, json)));
    }

    /** Expands a string, or the key of an index map. */
    Expanded text(JsonValue json, String text, TermDefinition term, ActiveContext context) {
        if ("@id".equals(term.type)) {
            return reference(json, text, context.expandId(text), context);
        }
        if ("@vocab".equals(term.type)) {
            return reference(json, text, context.expandType(text), context);
        }
        Iri datatype = datatypeOf(term, json);
        Literal literal = datatype == null
                ? terms.string(text, context.languageUnder(term), context.directionUnder(term), json)
                : Literal.typed(text, datatype);
        return new Expanded.Value(json, json, literal);
    }

    private Iri datatypeOf(TermDefinition term, JsonValue place) {
        return term.type == null || ActiveContext.isKeyword(term.type) ? null : terms.vocabulary(term.type, place);
    }

    Expanded.Node reference(JsonValue json, String written, String expanded, ActiveContext context) {
        Expanded.Node node = new Expanded.Node(json, context);
        node.id = json;
        node.subject = terms.node(expanded, written, json);
        return node;
    }

    private void object(JsonValue json, String key, ActiveContext outer, Position position, List<Expanded> out)
            throws InputException {
        ActiveContext context = outer;
        if (outer.previous != null && position != Position.IN_MAP && !isValueOrReference(json, outer)) {
            context = outer.previous;
        }
        context = contexts.apply(context, outer.term(key).context, ContextProcessor.Scope.PROPERTY);
        ActiveContext forTypes = contexts.apply(context, json.get("@context"), ContextProcessor.Scope.EMBEDDED);
        context = withContextsOfTypes(json, forTypes);
        List<Entry> entries = new ArrayList<>(json.children.size());
        collectEntries(json, context, entries);
        Map<String, JsonValue> keywords = keywordsAmong(entries);
        if (keywords.containsKey("@value")) {
            ValueObjects.expand(json, entries, keywords, forTypes, terms).ifPresent(out::add);
        } else if (keywords.containsKey("@list")) {
            JsonValue list = requireAlone("@list", entries, keywords);
            out.add(new Expanded.ListObject(json, values(list, key, context, Position.IN_LIST)));
        } else if (keywords.containsKey("@set")) {
            out.addAll(values(requireAlone("@set", entries, keywords), key, context, Position.PLAIN));
        } else if (keywords.containsKey("@language") && entries.size() == 1) {
            terms.warn(keywords.get("@language"), "this language has no @value, and is left out");
        } else {
            Expanded.Node node = new Expanded.Node(json, context);
            for (Entry entry : entries) {
                addTo(node, entry, forTypes);
            }
            out.add(node);
        }
    }

    private static boolean isValueOrReference(JsonValue object, ActiveContext context) {
        List<String> meanings = object.children.stream()
                .map(entry -> context.expandKey(entry.key))
                .toList();
        return meanings.contains("@value") || meanings.size() == 1 && meanings.contains("@id");
    }

    private ActiveContext withContextsOfTypes(JsonValue object, ActiveContext forTypes) throws InputException {
        Map<String, JsonValue> scoped = new TreeMap<>();
        for (JsonValue entry : object.children) {
            if (entry.key.equals("@type") || "@type".equals(forTypes.term(entry.key).iri)) {
                for (JsonValue type : entry.items()) {
                    if (forTypes.term(type.text).context != null) {
                        scoped.put(entry.key + '\0' + type.text, forTypes.term(type.text).context);
                    }
                }
            }
        }
        ActiveContext context = forTypes;
        for (JsonValue local : scoped.values()) {
            context = contexts.apply(context, local, ContextProcessor.Scope.TYPE);
        }
        return context;
    }

    private void collectEntries(JsonValue object, ActiveContext context, List<Entry> entries) throws InputException {
        for (JsonValue entry : object.children) {
            String meaning = context.expandKey(entry.key);
            if ("@nest".equals(meaning)) {
                ActiveContext scoped =
                        contexts.apply(context, context.term(entry.key).context, ContextProcessor.Scope.PROPERTY);
                for (JsonValue item : entry.items()) {
                    JsonValue nested =
                            item.kind == JsonValue.Kind.SKIPPED ? JsonParser.parseSkipped(item, warnings) : item;
                    if (!nested.isObject()
                            || nested.children.stream().anyMatch(part -> "@value".equals(scoped.expandKey(part.key)))) {
                        throw nested.invalid("must hold objects with properties");
                    }
                    collectEntries(nested, scoped, entries);
                }
            } else if (meaning != null && (ActiveContext.isKeyword(meaning) || meaning.indexOf(':') >= 0)) {
                if (!meaning.equals("@context")) {
                    entries.add(new Entry(entry, meaning, context));
                }
            } else if (!entry.isNull() && (meaning != null || !context.terms.containsKey(entry.key))) {
                leaveOut(entry, entry.key.startsWith("@") ? "is no keyword" : "is not in the context");
            }
        }
    }

    private void leaveOut(JsonValue entry, String reason) {
        int last = entry.file.lineAt(entry.end);
        String extent = last == entry.file.lineAt(entry.keyStart) ? "" : ", to line " + last + ",";
        terms.warn(
                entry,
                "the key " + JsonValue.quote(entry.key) + " " + reason + ", so its value" + extent + " is left out");
    }

    private static Map<String, JsonValue> keywordsAmong(List<Entry> entries) throws InputException {
        Map<String, JsonValue> keywords = new HashMap<>(4);
        for (Entry entry : entries) {
            String meaning = entry.meaning();
            boolean repeated = ActiveContext.isKeyword(meaning) && keywords.put(meaning, entry.json()) != null;
            if (repeated && !meaning.equals("@type") && !meaning.equals("@included")) {
                throw entry.json().invalid("stands for " + meaning + ", which this object has already");
            }
        }
        if (keywords.containsKey("@index")) {
            keywords.get("@index").string();
        }
        return keywords;
    }

    private static JsonValue requireAlone(String keyword, List<Entry> entries, Map<String, JsonValue> keywords)
            throws InputException {
        for (Entry entry : entries) {
            if (!entry.meaning().equals(keyword) && !entry.meaning().equals("@index")) {
                throw entry.json().invalid("cannot stand beside " + keyword);
            }
        }
        return keywords.get(keyword);
    }

    private void addTo(Expanded.Node node, Entry entry, ActiveContext forTypes) throws InputException {
        JsonValue json = entry.json();
        ActiveContext context = entry.context();
        switch (entry.meaning()) {
            case "@id" -> {
                node.id = json;
                node.subject = terms.node(context.expandId(json.string()), json.text, json);
            }
            case "@type" -> {
                List<Expanded> types = new ArrayList<>(1);
                for (JsonValue type : json.items()) {
                    types.add(reference(type, type.string(), forTypes.expandType(type.text), context));
                }
                node.properties.add(new Expanded.Property(json, Vocabulary.TYPE, false, types));
            }
            case "@graph" -> {
                node.graph = members(json, context);
                node.graphEntry = json;
            }
            case "@included" -> node.included.addAll(onlyNodes(values(json, null, context, Position.PLAIN)));
            case "@reverse" -> addReversed(node, json, context);
            case "@index" -> {
                // An index is no data.
            }
            default -> {
                if (ActiveContext.isKeyword(entry.meaning())) {
                    leaveOut(json, "means nothing in a node object");
                } else {
                    node.properties.add(property(entry, false));
                }
            }
        }
    }

    private void addReversed(Expanded.Node node, JsonValue map, ActiveContext outer) throws InputException {
        if (!map.isObject()) {
            throw map.invalid("must be an object");
        }
        ActiveContext context = contexts.apply(
                Objects.requireNonNullElse(outer.previous, outer),
                map.get("@context"),
                ContextProcessor.Scope.EMBEDDED);
        List<Entry> entries = new ArrayList<>();
        collectEntries(map, context, entries);
        for (Entry entry : entries) {
            if (ActiveContext.isKeyword(entry.meaning())) {
                throw entry.json().invalid("cannot stand in @reverse");
            }
            node.properties.add(property(entry, true));
        }
    }

    private Expanded.Property property(Entry entry, boolean inReverse) throws InputException {
        JsonValue json = entry.json();
        TermDefinition term = entry.context().term(json.key);
        List<Expanded> values = valuesOf(json, term, entry.context());
        boolean isReverse = inReverse != term.isReverse;
        return new Expanded.Property(
                json, predicate(entry.meaning(), json), isReverse, isReverse ? onlyNodes(values) : values);
    }

    /** Returns null, with a warning, unless the key expands to an IRI. */
    Iri predicate(String meaning, JsonValue entry) {
        if (meaning != null && Iris.isAbsolute(meaning)) {
            return terms.vocabulary(meaning, entry);
        }
        leaveOut(
                entry,
                meaning != null && ActiveContext.isLabel(meaning)
                        ? "is a blank node, which no property can be"
                        : "is no absolute IRI");
        return null;
    }

    private List<Expanded> valuesOf(JsonValue json, TermDefinition term, ActiveContext context) throws InputException {
        boolean isList = term.hasContainer("@list");
        List<Expanded> values;
        if ("@json".equals(term.type)) {
            JsonValue whole = json;
            if (json.children.stream().anyMatch(item -> item.kind == JsonValue.Kind.SKIPPED)) {
                whole = JsonParser.parseSkipped(json, warnings);
            }
            values = List.of(new Expanded.Value(json, json, terms.json(whole)));
        } else if (json.isObject() && term.takesMap()) {
            return maps.expand(json, term, context);
        } else {
            values = values(json, json.key, context, isList ? Position.IN_LIST : Position.PLAIN);
        }
        if (isList) {
            boolean isOneAlready =
                    json.isObject() && values.size() == 1 && values.get(0) instanceof Expanded.ListObject;
            return isOneAlready || json.isNull() ? values : List.of(new Expanded.ListObject(json, values));
        }
        if (term.hasContainer("@graph") && !term.takesMap()) {
            return values.stream()
                    .<Expanded>map(value -> asGraph(value, context))
                    .toList();
        }
        return values;
    }

    static Expanded.Node asGraph(Expanded member, ActiveContext context) {
        Expanded.Node graph = new Expanded.Node(member.json(), context);
        graph.graph = List.of(member);
        return graph;
    }

    private static List<Expanded> onlyNodes(List<Expanded> values) throws InputException {
        for (Expanded value : values) {
            if (!(value instanceof Expanded.Node)) {
                throw value.json().invalid("can only hold nodes, not values or lists");
            }
        }
        return values;
    }
}
