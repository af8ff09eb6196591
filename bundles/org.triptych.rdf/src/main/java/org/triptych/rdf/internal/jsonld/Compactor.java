package org.triptych.rdf.internal.jsonld;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Quotation;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Writes IRIs and literals as briefly as one context allows. Each short form of an IRI is checked by expanding it
 * again.
 */
final class Compactor {

    private static final Pattern SAFE_INTEGER = Pattern.compile("0|-?[1-9][0-9]{0,14}");

    private final ActiveContext context;
    private final JsonLdConventions conventions;
    private final Map<String, List<String>> termsByIri = new HashMap<>();
    private final Map<String, String> prefixes = new TreeMap<>();
    private final Map<Iri, List<String>> keys = new HashMap<>();

    Compactor(ActiveContext context, JsonLdConventions conventions) {
        this.context = context;
        this.conventions = conventions;
        new TreeMap<>(context.terms).forEach((term, definition) -> {
            // A scoped context would change the meaning of the text around the term.
            if (definition.iri != null && definition.context == null && !definition.isReverse) {
                termsByIri
                        .computeIfAbsent(definition.iri, first -> new ArrayList<>())
                        .add(term);
            }
            if (definition.iri != null && definition.isPrefix) {
                prefixes.put(term, definition.iri);
            }
        });
    }

    /** The keyword's alias, or else the keyword. */
    String keyword(String keyword) {
        return termsByIri.getOrDefault(keyword, List.of(keyword)).get(0);
    }

    String id(Iri iri) {
        List<String> candidates = new ArrayList<>(prefixed(iri));
        if (conventions.relativeIds() && context.base != null) {
            for (String start : List.of(Iris.resolve(context.base, ""), Iris.resolve(context.base, "."))) {
                if (iri.value().startsWith(start)) {
                    candidates.add(iri.value().substring(start.length()));
                }
            }
        }
        candidates.add(iri.value());
        return exact(candidates, context::expandId, iri).get(0);
    }

    String type(Iri iri) {
        return exact(names(iri), context::expandType, iri).get(0);
    }

    /** The keys that could stand for a property, the best first. */
    List<String> keys(Iri property) {
        return keys.computeIfAbsent(property, first -> {
            List<String> candidates = new ArrayList<>(conventions.keys().getOrDefault(property, Set.of()));
            candidates.addAll(names(property));
            return exact(candidates, context::expandKey, property);
        });
    }

    private List<String> names(Iri iri) {
        List<String> names = new ArrayList<>(termsByIri.getOrDefault(iri.value(), List.of()));
        if (context.vocabulary != null
                && iri.value().startsWith(context.vocabulary)
                && !iri.value().equals(context.vocabulary)) {
            names.add(iri.value().substring(context.vocabulary.length()));
        }
        names.addAll(prefixed(iri));
        names.add(iri.value());
        names.removeIf(name -> context.term(name).context != null);
        return names;
    }

    private List<String> prefixed(Iri iri) {
        List<String> names = new ArrayList<>();
        prefixes.forEach((prefix, namespace) -> {
            if (iri.value().startsWith(namespace) && iri.value().length() > namespace.length()) {
                names.add(prefix + ":" + iri.value().substring(namespace.length()));
            }
        });
        names.sort(Comparator.comparingInt(String::length));
        return names;
    }

    /** Returns the candidates that expand to the IRI, of which there must be one. */
    private static List<String> exact(List<String> candidates, UnaryOperator<String> expansion, Iri iri) {
        List<String> exact = candidates.stream()
                .filter(candidate -> iri.value().equals(expansion.apply(candidate)))
                .toList();
        if (exact.isEmpty()) {
            throw new RefusedException(
                    FailureReason.UNSUPPORTED,
                    "JSON-LD cannot write " + Quotation.of(iri.toString()) + " under this context");
        }
        return exact;
    }

    /**
     * Whether the term's definition gives the literal's datatype, language and direction, so that its text is enough.
     */
    boolean implies(TermDefinition term, Literal literal) {
        if (term.type != null) {
            return term.type.equals(literal.datatype().value());
        }
        return (literal.datatype().equals(Vocabulary.STRING)
                        || !literal.language().isEmpty())
                && context.languageUnder(term).equalsIgnoreCase(literal.languageTag())
                && context.directionUnder(term).equals(literal.direction());
    }

    JsonDraft literal(Literal literal, TermDefinition term) {
        boolean fitsType =
                term.type == null || term.type.equals(literal.datatype().value());
        if (conventions.bareNumbers() && fitsType) {
            if (literal.datatype().equals(Vocabulary.INTEGER)
                    && SAFE_INTEGER.matcher(literal.text()).matches()) {
                return JsonDraft.scalar(JsonValue.Kind.NUMBER, literal.text());
            }
            if (literal.datatype().equals(Vocabulary.BOOLEAN)
                    && List.of("true", "false").contains(literal.text())) {
                return JsonDraft.scalar(JsonValue.Kind.BOOLEAN, literal.text());
            }
        }
        if (implies(term, literal)
                && (conventions.bareStrings() || !literal.datatype().equals(Vocabulary.STRING))) {
            return JsonDraft.string(literal.text());
        }
        JsonDraft object = JsonDraft.object().with(keyword("@value"), JsonDraft.string(literal.text()));
        if (!literal.language().isEmpty()) {
            conventions.insert(keyword("@language"), JsonDraft.string(literal.languageTag()), object);
        } else if (!literal.datatype().equals(Vocabulary.STRING)) {
            conventions.insert(keyword("@type"), JsonDraft.string(type(literal.datatype())), object);
        }
        if (!literal.direction().isEmpty()) {
            conventions.insert(keyword("@direction"), JsonDraft.string(literal.direction()), object);
        }
        return object;
    }
}
