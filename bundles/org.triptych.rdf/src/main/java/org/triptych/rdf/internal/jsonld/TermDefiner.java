package org.triptych.rdf.internal.jsonld;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.rdf.tools.Iris;

/** The Create Term Definition algorithm of JSON-LD 1.1, for the terms of one context object. */
final class TermDefiner {

    private static final Set<String> TYPE_KEYWORDS = Set.of("@id", "@vocab", "@json", "@none");

    /** Each may have {@code @set} beside it. */
    private static final Set<Set<String>> CONTAINERS = Set.of(
            Set.of(),
            Set.of("@graph"),
            Set.of("@id"),
            Set.of("@index"),
            Set.of("@language"),
            Set.of("@type"),
            Set.of("@graph", "@id"),
            Set.of("@graph", "@index"));

    private final ActiveContext context;
    private final Map<String, JsonValue> entries;
    private final boolean protects;
    private final boolean overridesProtected;
    private final Consumer<Problem> warnings;
    private final Set<String> begun = new HashSet<>();
    private final Set<String> done = new HashSet<>();

    TermDefiner(
            ActiveContext context,
            Map<String, JsonValue> entries,
            boolean protects,
            boolean overridesProtected,
            Consumer<Problem> warnings) {
        this.context = context;
        this.entries = entries;
        this.protects = protects;
        this.overridesProtected = overridesProtected;
        this.warnings = warnings;
    }

    void defineAll() throws InputException {
        for (String term : entries.keySet()) {
            define(term);
        }
    }

    private void define(String term) throws InputException {
        JsonValue entry = entries.get(term);
        if (entry == null || done.contains(term)) {
            return;
        }
        if (!begun.add(term)) {
            throw entry.invalid("is defined by way of itself");
        }
        if (term.isEmpty() || ActiveContext.isKeyword(term) && !onlyMakesTypesASet(entry)) {
            throw entry.invalid("cannot be defined as a term");
        }
        TermDefinition previous = context.terms.remove(term);
        if (isReserved(term) || mapsToReservedWord(entry)) {
            warnings.accept(entry.warning(
                    "the term " + JsonValue.quote(term) + " is ignored: words that look like keywords are reserved"));
        } else {
            context.terms.put(term, respecting(previous, definitionOf(entry), entry));
        }
        done.add(term);
    }

    private static boolean onlyMakesTypesASet(JsonValue entry) {
        return entry.key.equals("@type")
                && entry.isObject()
                && !entry.children.isEmpty()
                && entry.children.stream()
                        .allMatch(part -> part.key.equals("@protected")
                                || part.key.equals("@container") && "@set".equals(part.text));
    }

    private static boolean isReserved(String word) {
        return ActiveContext.looksLikeKeyword(word) && !ActiveContext.isKeyword(word);
    }

    private static boolean mapsToReservedWord(JsonValue entry) {
        return Stream.of(entry, entry.get("@id"), entry.get("@reverse"))
                .anyMatch(target -> target != null && target.isString() && isReserved(target.text));
    }

    private TermDefinition respecting(TermDefinition previous, TermDefinition definition, JsonValue entry)
            throws InputException {
        if (previous == null || !previous.isProtected || overridesProtected) {
            return definition;
        }
        if (!previous.meaning().equals(definition.meaning())) {
            throw entry.invalid("is a protected term, and cannot be redefined");
        }
        return previous;
    }

    private TermDefinition definitionOf(JsonValue entry) throws InputException {
        if (!entry.isObject() && !entry.isString() && !entry.isNull()) {
            throw entry.invalid("must be defined by a string, an object or null");
        }
        TermDefinition definition = new TermDefinition();
        definition.isProtected = protects;
        JsonValue reverse = entry.get("@reverse");
        JsonValue id = entry.isObject() ? entry.get("@id") : entry;
        if (reverse != null) {
            if (id != null || entry.get("@nest") != null) {
                throw reverse.invalid("cannot stand beside @id or @nest");
            }
            definition.isReverse = true;
            definition.iri = identifier(reverse);
        } else if (id == null || id.isString() && id.text.equals(entry.key)) {
            definition.iri = impliedIri(entry);
        } else if (!id.isNull()) {
            definition.iri = givenIri(entry, id);
            definition.isPrefix = entry.isString() && isSimple(entry.key) && isNamespace(definition.iri);
        }
        for (JsonValue part : entry.children) {
            read(part, definition);
        }
        checkContainer(entry, definition);
        return definition;
    }

    private static boolean isSimple(String term) {
        return term.indexOf(':') < 0 && term.indexOf('/') < 0;
    }

    static boolean isNamespace(String iri) {
        return ActiveContext.isLabel(iri) || ":/?#[]@".indexOf(iri.charAt(iri.length() - 1)) >= 0;
    }

    private void read(JsonValue part, TermDefinition definition) throws InputException {
        switch (part.key) {
            case "@id", "@reverse" -> {
                // These gave the IRI.
            }
            case "@protected" -> definition.isProtected = part.bool();
            case "@type" -> definition.type = typeOf(part);
            case "@container" -> definition.containers = containersOf(part);
            case "@index" -> definition.index = part.string();
            case "@context" -> definition.context = part;
            case "@language" ->
                definition.language = part.parent.get("@type") == null ? ContextProcessor.languageOf(part) : null;
            case "@direction" ->
                definition.direction = part.parent.get("@type") == null ? ContextProcessor.directionOf(part) : null;
            case "@nest" -> {
                if (ActiveContext.isKeyword(part.string()) && !part.text.equals("@nest")) {
                    throw part.invalid("cannot be another keyword");
                }
            }
            case "@prefix" -> {
                definition.isPrefix = part.bool();
                if (!isSimple(part.parent.key) || definition.isPrefix && ActiveContext.isKeyword(definition.iri)) {
                    throw part.invalid("is only for a simple term that stands for an IRI");
                }
            }
            default -> throw part.invalid("has no place in the definition of a term");
        }
    }

    private String givenIri(JsonValue entry, JsonValue id) throws InputException {
        String expanded = expand(id.string());
        String iri = ActiveContext.isKeyword(expanded) ? expanded : identifier(id);
        if (iri.equals("@context")) {
            throw entry.invalid("cannot stand for @context");
        }
        int colon = entry.key.indexOf(':', 1);
        if (colon > 0 && colon < entry.key.length() - 1 || entry.key.contains("/")) {
            done.add(entry.key);
            if (!iri.equals(expand(entry.key))) {
                throw entry.invalid("looks like an IRI, and cannot stand for another one");
            }
        }
        return iri;
    }

    private String impliedIri(JsonValue entry) throws InputException {
        String term = entry.key;
        String prefix = ActiveContext.prefixOf(term);
        if (prefix != null) {
            define(prefix);
            String namespace = context.term(prefix).iri;
            return namespace == null ? term : namespace + term.substring(prefix.length() + 1);
        }
        if (term.indexOf(':') > 0 || term.equals("@type")) {
            return term;
        }
        if (context.vocabulary == null) {
            throw entry.invalid("stands for no IRI: it needs an @id, or the context a @vocab");
        }
        return context.vocabulary + term;
    }

    private String identifier(JsonValue value) throws InputException {
        String iri = expand(value.string());
        if (iri == null || !Iris.isAbsolute(iri) && !ActiveContext.isLabel(iri)) {
            throw value.invalid("must be an absolute IRI, but is " + JsonValue.quote(value.text));
        }
        return iri;
    }

    private String typeOf(JsonValue part) throws InputException {
        String type = expand(part.string());
        if (type == null || !TYPE_KEYWORDS.contains(type) && !Iris.isAbsolute(type)) {
            throw part.invalid("must be @id, @vocab, @json, @none or the IRI of a datatype");
        }
        return type;
    }

    private static Set<String> containersOf(JsonValue part) throws InputException {
        Set<String> containers = new HashSet<>();
        for (JsonValue keyword : part.isNull() ? List.<JsonValue>of() : part.items()) {
            containers.add(keyword.string());
        }
        Set<String> besideSet = new HashSet<>(containers);
        besideSet.remove("@set");
        if (!CONTAINERS.contains(besideSet) && !containers.equals(Set.of("@list"))) {
            throw part.invalid("names no container that JSON-LD has");
        }
        return containers;
    }

    private void checkContainer(JsonValue entry, TermDefinition definition) throws InputException {
        if (definition.isReverse && !Set.of("@set", "@index").containsAll(definition.containers)) {
            throw entry.invalid("is a reverse property, whose container can only be @set or @index");
        }
        if (definition.hasContainer("@type")) {
            definition.type = Objects.requireNonNullElse(definition.type, "@id");
            if (!definition.type.equals("@id") && !definition.type.equals("@vocab")) {
                throw entry.invalid("is a type map, whose @type can only be @id or @vocab");
            }
        }
        if (definition.index != null && (!definition.hasContainer("@index") || definition.index.startsWith("@"))) {
            throw entry.get("@index").invalid("must name a property, and needs the container @index");
        }
    }

    /** A definition may use a term or a prefix that the same object defines further down. */
    private String expand(String word) throws InputException {
        if (!ActiveContext.looksLikeKeyword(word)) {
            define(word);
            define(ActiveContext.prefixOf(word));
        }
        return context.expandKey(word);
    }
}
