package org.triptych.rdf.internal.jsonld;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.rdf.Literal;
import org.triptych.rdf.tools.Iris;

/** The Context Processing algorithm of JSON-LD 1.1, for the contexts of one document. */
final class ContextProcessor {

    /** Where a context is written, which decides what it may redefine and how far it reaches. */
    enum Scope {
        /** In an object's {@code @context} entry. */
        EMBEDDED,
        /** In the definition of a property. It may redefine protected terms. */
        PROPERTY,
        /** In the definition of a type. It ends at the next node object. */
        TYPE
    }

    /** @param local a context as it stands in a term's definition, or its address */
    private record Application(ActiveContext active, Object local, Scope scope) {}

    private static final Set<String> SETTINGS =
            Set.of("@base", "@direction", "@import", "@language", "@propagate", "@protected", "@version", "@vocab");

    private static final int MAX_REFERENCE_DEPTH = 32;
    private static final int MAX_REFERENCES = 1_000;
    private static final int MAX_REMEMBERED = 1_000;

    private final String base;
    private final ContextLoader loader;
    private final Consumer<Problem> warnings;

    /** The same context is often applied for each of many node objects, and copying its terms is expensive. */
    private final Map<Application, ActiveContext> remembered = new HashMap<>();

    private int references;

    ContextProcessor(String base, ContextLoader loader, Consumer<Problem> warnings) {
        this.base = base;
        this.loader = loader;
        this.warnings = warnings;
    }

    ActiveContext initial() {
        return new ActiveContext(base);
    }

    /** @param local null changes nothing */
    ActiveContext apply(ActiveContext active, JsonValue local, Scope scope) throws InputException {
        if (local == null) {
            return active;
        }
        Application application = new Application(active, scope == Scope.EMBEDDED ? local.source() : local, scope);
        ActiveContext result = remembered.get(application);
        if (result == null) {
            references = 0;
            result = process(active, local, scope, 0);
            if (remembered.size() == MAX_REMEMBERED) {
                remembered.clear();
            }
            remembered.put(application, result);
        }
        return result;
    }

    private ActiveContext process(ActiveContext active, JsonValue local, Scope scope, int depth) throws InputException {
        JsonValue propagate = local.get("@propagate");
        boolean propagates = propagate == null ? scope != Scope.TYPE : propagate.bool();
        ActiveContext result = active.copy();
        if (!propagates && result.previous == null) {
            result.previous = active;
        }
        for (JsonValue part : local.items()) {
            if (part.isNull()) {
                if (scope != Scope.PROPERTY && result.terms.values().stream().anyMatch(term -> term.isProtected)) {
                    throw part.invalid("cannot be null here, because it would clear protected terms");
                }
                ActiveContext previous = propagates ? null : result.previous;
                result = initial();
                result.previous = previous;
            } else if (part.isString()) {
                if (depth == MAX_REFERENCE_DEPTH || ++references > MAX_REFERENCES) {
                    throw part.invalid("names contexts that include each other without end");
                }
                result = process(result, loader.load(part, warnings), scope, depth + 1);
            } else if (part.isObject()) {
                define(result, withImport(part), scope, depth > 0);
            } else {
                throw part.invalid("must be an object, an address or null, or an array of those");
            }
        }
        return result;
    }

    private Map<String, JsonValue> withImport(JsonValue definition) throws InputException {
        Map<String, JsonValue> entries = new LinkedHashMap<>();
        JsonValue reference = definition.get("@import");
        if (reference != null) {
            JsonValue imported = loader.load(reference, warnings);
            if (!imported.isObject() || imported.get("@import") != null) {
                throw reference.invalid("must name a context that is one object, and imports no other");
            }
            imported.children.forEach(entry -> entries.put(entry.key, entry));
        }
        definition.children.forEach(entry -> entries.put(entry.key, entry));
        return entries;
    }

    private void define(ActiveContext context, Map<String, JsonValue> entries, Scope scope, boolean isRemote)
            throws InputException {
        // The vocabulary may be relative to the base.
        if (entries.containsKey("@base") && !isRemote) {
            context.base = baseOf(context, entries.get("@base"));
        }
        boolean protects = false;
        for (JsonValue entry : entries.values()) {
            switch (entry.key) {
                case "@version" -> {
                    if (!entry.source().equals("1.1")) {
                        throw entry.invalid("must be the number 1.1");
                    }
                }
                case "@vocab" -> context.vocabulary = vocabularyOf(context, entry);
                case "@language" -> context.language = languageOf(entry);
                case "@direction" -> context.direction = directionOf(entry);
                case "@protected" -> protects = entry.bool();
                default -> {
                    // This is a term, or a setting that has been handled already.
                }
            }
        }
        entries.keySet().removeAll(SETTINGS);
        new TermDefiner(context, entries, protects, scope == Scope.PROPERTY, warnings).defineAll();
    }

    private static String baseOf(ActiveContext context, JsonValue entry) throws InputException {
        if (entry.isNull()) {
            return null;
        }
        if (context.base == null && !Iris.isAbsolute(entry.string())) {
            throw entry.invalid("must be an absolute IRI here");
        }
        return Iris.resolve(context.base, entry.string());
    }

    private static String vocabularyOf(ActiveContext context, JsonValue entry) throws InputException {
        if (entry.isNull()) {
            return null;
        }
        String vocabulary = context.expandType(entry.string());
        if (vocabulary == null || ActiveContext.isKeyword(vocabulary)) {
            throw entry.invalid("must be an IRI");
        }
        return vocabulary;
    }

    static String languageOf(JsonValue entry) throws InputException {
        return entry.isNull() ? "" : entry.string();
    }

    static String directionOf(JsonValue entry) throws InputException {
        if (entry.isNull()) {
            return "";
        }
        if (!Literal.isDirection(entry.string())) {
            throw entry.invalid("must be \"ltr\" or \"rtl\"");
        }
        return entry.text;
    }
}
