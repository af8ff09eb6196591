package org.triptych.rdf.internal.jsonld;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.write.Abbreviations;
import org.triptych.rdf.internal.write.BlankNodeForest;
import org.triptych.rdf.tools.Vocabulary;

/** Puts the statements of one graph into node objects, new or existing, in a file's own conventions. */
final class NodeBuilder {

    /** How well a key suits a value. */
    private enum Fit {
        IMPOSSIBLE,
        /** The term is meant for other values, but a value object overrides that. */
        OVERRIDDEN,
        PLAIN,
        /** The term's definition lets the value be written without an object around it. */
        IMPLIED
    }

    /** JSON-LD has nested nodes and lists of any values, and no annotations. */
    static final Abbreviations ABBREVIATIONS = new Abbreviations(true, true, false);

    private final BlankNodeForest forest;
    private final JsonLdConventions conventions;
    private final Function<Blank, String> labels;
    private final Map<ActiveContext, Compactor> compactors = new HashMap<>();
    private final Set<Term> unplaced = new LinkedHashSet<>();

    /** @param labels gives a label with its {@code _:} */
    NodeBuilder(BlankNodeForest forest, JsonLdConventions conventions, Function<Blank, String> labels) {
        this.forest = forest;
        this.conventions = conventions;
        this.labels = labels;
    }

    /** Subjects to be described inside the first new reference to them. Each is taken out when that has happened. */
    Set<Term> unplaced() {
        return unplaced;
    }

    JsonDraft node(Term subject, ActiveContext context) {
        JsonDraft node = forest.isAnonymous(subject) ? JsonDraft.object() : reference(subject, context);
        describe(subject, node, context);
        return node;
    }

    JsonDraft graph(Term name, JsonDraft members, ActiveContext context) {
        return reference(name, context).with(compactor(context).keyword("@graph"), members);
    }

    private JsonDraft reference(Term node, ActiveContext context) {
        return JsonDraft.object().with(compactor(context).keyword("@id"), JsonDraft.string(id(node, context)));
    }

    private String id(Term node, ActiveContext context) {
        return node instanceof Blank blank
                ? labels.apply(blank)
                : compactor(context).id((Iri) node);
    }

    private Compactor compactor(ActiveContext context) {
        return compactors.computeIfAbsent(context, first -> new Compactor(context, conventions));
    }

    /** Adds a subject's statements to its object. */
    void describe(Term subject, JsonDraft node, ActiveContext context) {
        for (Statement statement : forest.about(subject)) {
            Term object = statement.object();
            if (statement.predicate().equals(Vocabulary.TYPE) && object instanceof Iri type) {
                String key = node.children().stream()
                        .map(entry -> entry.key)
                        .filter(name -> "@type".equals(context.expandKey(name)))
                        .findFirst()
                        .orElse(compactor(context).keyword("@type"));
                put(node, key, JsonDraft.string(compactor(context).type(type)), wraps(context.term(key)));
            } else {
                add(node, keyFor(statement, node, context), object, context);
            }
        }
    }

    private boolean wraps(TermDefinition term) {
        return conventions.wrapsSingles() || term.hasContainer("@set");
    }

    private void add(JsonDraft node, String key, Term object, ActiveContext context) {
        TermDefinition term = context.term(key);
        if (term.hasContainer("@list")) {
            set(node, key, items(object, term, context));
        } else if (term.hasContainer("@language") && object instanceof Literal literal) {
            if (node.entry(key) == null || node.entry(key).isRemoved) {
                set(node, key, JsonDraft.object());
            }
            JsonDraft map = node.entry(key);
            String language = map.children().stream()
                    .map(entry -> entry.key)
                    .filter(literal.languageTag()::equalsIgnoreCase)
                    .findFirst()
                    .orElse(literal.languageTag());
            put(map, language, JsonDraft.string(literal.text()), term.hasContainer("@set"));
        } else {
            put(node, key, value(object, term, context), wraps(term));
        }
    }

    /** Chooses the key that suits the value best, and among those prefers one that the node has already. */
    private String keyFor(Statement statement, JsonDraft node, ActiveContext context) {
        String best = null;
        int bestScore = 0;
        for (String key : compactor(context).keys(statement.predicate())) {
            JsonDraft entry = node.entry(key);
            Fit fit = fit(context.term(key), entry, statement.object(), context);
            int score = 2 * fit.ordinal() + (entry == null ? 0 : 1);
            if (fit != Fit.IMPOSSIBLE && score > bestScore) {
                best = key;
                bestScore = score;
            }
        }
        if (best == null) {
            throw new RefusedException(
                    FailureReason.UNSUPPORTED,
                    "JSON-LD has no key for " + statement.predicate() + " under this context");
        }
        return best;
    }

    /** @param entry what the node has under this key; may be null */
    private Fit fit(TermDefinition term, JsonDraft entry, Term object, ActiveContext context) {
        boolean isFree = entry == null || entry.isRemoved;
        if (term.isReverse || term.context != null || "@json".equals(term.type) || term.hasContainer("@graph")) {
            return Fit.IMPOSSIBLE;
        }
        if (term.hasContainer("@list")) {
            return isFree && isList(object) ? Fit.IMPLIED : Fit.IMPOSSIBLE;
        }
        if (term.takesMap()) {
            boolean fits = term.hasContainer("@language")
                    && (isFree || entry.isObject())
                    && object instanceof Literal literal
                    && !literal.language().isEmpty()
                    && literal.direction().equals(context.directionUnder(term));
            return fits ? Fit.IMPLIED : Fit.IMPOSSIBLE;
        }
        if (object instanceof Literal literal ? compactor(context).implies(term, literal) : refers(term)) {
            return Fit.IMPLIED;
        }
        return term.type == null && term.language == null ? Fit.PLAIN : Fit.OVERRIDDEN;
    }

    private static boolean refers(TermDefinition term) {
        return "@id".equals(term.type) || "@vocab".equals(term.type);
    }

    private boolean isList(Term object) {
        return object.equals(Vocabulary.NIL) || forest.members(object) != null;
    }

    private JsonDraft items(Term list, TermDefinition term, ActiveContext context) {
        List<Term> members = Objects.requireNonNullElse(forest.members(list), List.of());
        return JsonDraft.array(
                members.stream().map(member -> value(member, term, context)).toList());
    }

    private JsonDraft value(Term object, TermDefinition term, ActiveContext context) {
        if (object instanceof Literal literal) {
            return compactor(context).literal(literal, term);
        }
        ActiveContext inner = Objects.requireNonNullElse(context.previous, context);
        if (isList(object)) {
            return JsonDraft.object().with(compactor(inner).keyword("@list"), items(object, term, inner));
        }
        if (forest.isNested(object) || unplaced.remove(object)) {
            return node(object, inner);
        }
        if ("@vocab".equals(term.type) && object instanceof Iri iri) {
            return JsonDraft.string(compactor(context).type(iri));
        }
        return refers(term) ? JsonDraft.string(id(object, context)) : reference(object, context);
    }

    /** Adds a value to those that an object has under a key. */
    private void put(JsonDraft object, String key, JsonDraft value, boolean wraps) {
        JsonDraft entry = object.entry(key);
        if (entry == null || entry.isRemoved || entry.kind == JsonValue.Kind.NULL) {
            set(object, key, wraps && entry == null ? JsonDraft.array(List.of(value)) : value);
        } else if (!entry.isArray()) {
            object.replace(entry, JsonDraft.array(List.of(entry, value)));
        } else if (entry.wasSorted()) {
            entry.insertSorted(value);
        } else if (entry.original == null) {
            entry.children().add(value);
        } else {
            entry.children().stream()
                    .filter(item -> item.isRemoved)
                    .findFirst()
                    .ifPresentOrElse(
                            removed -> entry.replace(removed, value),
                            () -> entry.children().add(value));
        }
    }

    private void set(JsonDraft object, String key, JsonDraft value) {
        JsonDraft former = object.entry(key);
        if (former == null) {
            conventions.insert(key, value, object);
        } else {
            object.replace(former, value);
        }
    }
}
