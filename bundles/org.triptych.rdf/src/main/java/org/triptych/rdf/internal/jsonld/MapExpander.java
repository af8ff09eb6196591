package org.triptych.rdf.internal.jsonld;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.triptych.core.InputException;
import org.triptych.rdf.Iri;
import org.triptych.rdf.tools.Vocabulary;

/** Expands the maps whose keys are the languages, identifiers, types or indexes of their values. */
final class MapExpander {

    private final Expander expander;
    private final ContextProcessor contexts;
    private final TermFactory terms;

    MapExpander(Expander expander, ContextProcessor contexts, TermFactory terms) {
        this.expander = expander;
        this.contexts = contexts;
        this.terms = terms;
    }

    List<Expanded> expand(JsonValue map, TermDefinition term, ActiveContext context) throws InputException {
        List<Expanded> values = new ArrayList<>();
        for (JsonValue entry : map.children) {
            boolean isKeyed = !"@none".equals(context.expandKey(entry.key));
            if (term.hasContainer("@language")) {
                addStrings(entry, isKeyed ? entry.key : "", context.directionUnder(term), values);
                continue;
            }
            for (Expanded expanded : expander.inMap(entry, map.key, contextOf(entry, term, context))) {
                boolean isGraph = expanded instanceof Expanded.Node node && node.isGraphObject();
                Expanded value =
                        term.hasContainer("@graph") && !isGraph ? Expander.asGraph(expanded, context) : expanded;
                if (isKeyed && (term.index != null || !term.hasContainer("@index"))) {
                    applyKey(entry, value, term, context);
                }
                values.add(value);
            }
        }
        return values;
    }

    private void addStrings(JsonValue entry, String language, String direction, List<Expanded> values)
            throws InputException {
        for (JsonValue item : entry.items()) {
            if (!item.isNull()) {
                values.add(new Expanded.Value(item, item, terms.string(item.string(), language, direction, entry)));
            }
        }
    }

    private ActiveContext contextOf(JsonValue entry, TermDefinition term, ActiveContext context) throws InputException {
        if (term.hasContainer("@index")) {
            return context;
        }
        ActiveContext outer = Objects.requireNonNullElse(context.previous, context);
        return term.hasContainer("@type")
                ? contexts.apply(outer, outer.term(entry.key).context, ContextProcessor.Scope.TYPE)
                : outer;
    }

    private void applyKey(JsonValue entry, Expanded value, TermDefinition term, ActiveContext context)
            throws InputException {
        if (!(value instanceof Expanded.Node node)) {
            throw entry.invalid("is a key that says something of a node, but it holds a value or a list");
        }
        if (term.index != null) {
            Iri predicate = expander.predicate(context.expandKey(term.index), entry);
            Expanded index = expander.text(entry, entry.key, context.term(term.index), context);
            node.properties.add(new Expanded.Property(entry, predicate, false, List.of(index)));
        } else if (term.hasContainer("@type")) {
            Expanded type = expander.reference(entry, entry.key, context.expandType(entry.key), context);
            node.properties.add(new Expanded.Property(entry, Vocabulary.TYPE, false, List.of(type)));
        } else if (node.id == null) {
            node.id = entry;
            node.subject = terms.node(context.expandId(entry.key), entry.key, entry);
        }
    }
}
