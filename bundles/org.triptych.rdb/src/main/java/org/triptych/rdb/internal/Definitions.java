package org.triptych.rdb.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataHasValue;
import org.semanticweb.owlapi.model.OWLDataIntersectionOf;
import org.semanticweb.owlapi.model.OWLDataOneOf;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLDataSomeValuesFrom;
import org.semanticweb.owlapi.model.OWLDataUnionOf;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLDatatypeRestriction;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLEquivalentClassesAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentDataPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLInverseObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectHasValue;
import org.semanticweb.owlapi.model.OWLObjectIntersectionOf;
import org.semanticweb.owlapi.model.OWLObjectPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLObjectSomeValuesFrom;
import org.semanticweb.owlapi.model.OWLObjectUnionOf;
import org.semanticweb.owlapi.model.OWLPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLPropertyExpression;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyChainOfAxiom;
import org.triptych.core.Problem;
import org.triptych.query.tools.patterns.PatternHints;
import org.triptych.query.tools.patterns.PatternTerm;
import org.triptych.rdb.Kind;
import org.triptych.rdb.Ontology;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** The modeler's axioms as rules that give a class its members, or a property its values, from patterns. */
public final class Definitions {
    static final PatternTerm SUBJECT = PatternTerm.named(" subject");
    static final PatternTerm OBJECT = PatternTerm.named(" object");
    /** The operator of a bound that asks only for its literal's datatype. */
    static final String HAS_TYPE = "a";

    private static final Map<String, String> FACETS =
            Map.of("minInclusive", ">=", "minExclusive", ">", "maxInclusive", "<=", "maxExclusive", "<");
    private static final Set<AxiomType<?>> WITHOUT_MEMBERS = Set.of(
            AxiomType.DISJOINT_CLASSES,
            AxiomType.DISJOINT_OBJECT_PROPERTIES,
            AxiomType.DISJOINT_DATA_PROPERTIES,
            AxiomType.DATA_PROPERTY_RANGE,
            AxiomType.FUNCTIONAL_DATA_PROPERTY);

    /** Patterns and bounds that must all hold. */
    record Body(List<List<PatternTerm>> patterns, List<PatternHints.Bound> bounds) {
        Body and(Body other) {
            return new Body(
                    Stream.concat(patterns.stream(), other.patterns.stream()).toList(),
                    Stream.concat(bounds.stream(), other.bounds.stream()).toList());
        }
    }

    record Definition(Iri name, boolean isClass, Body body) {}

    final List<Definition> all = new ArrayList<>();
    public final List<Problem> unused = new ArrayList<>();
    private final Function<OWLObject, String> writing;
    private int variables;

    /** @param axioms with their lines */
    public Definitions(Map<OWLAxiom, Integer> axioms, Function<OWLObject, String> writing) {
        this.writing = writing;
        Map<Definition, OWLAxiom> origins = new LinkedHashMap<>();
        BiConsumer<OWLAxiom, String> report = (axiom, why) -> unused.add(new Problem(
                Ontology.AXIOMS,
                axioms.get(axiom),
                0,
                "only the reasoner uses '" + writing.apply(axiom) + "' in full: " + why));
        for (OWLAxiom axiom : axioms.keySet()) {
            try {
                take(axiom);
            } catch (UnsupportedOperationException e) {
                report.accept(axiom, e.getMessage());
            }
            all.forEach(definition -> origins.putIfAbsent(definition, axiom));
        }
        all.stream()
                .filter(each -> each.body.patterns.size() > 1
                        && each.body.patterns.stream()
                                .anyMatch(pattern ->
                                        (!each.isClass || !pattern.get(0).equals(SUBJECT))
                                                && leadsTo(pattern, each.name, new HashSet<>())))
                .map(origins::get)
                .distinct()
                .forEach(axiom -> report.accept(axiom, "it is recursive, and SQL follows it only once"));
    }

    private boolean leadsTo(List<PatternTerm> pattern, Term name, Set<Term> seen) {
        Term used = pattern.get(Vocabulary.TYPE.equals(pattern.get(1).value()) ? 2 : 1)
                .value();
        return used.equals(name)
                || seen.add(used)
                        && all.stream()
                                .filter(each -> each.name.equals(used))
                                .flatMap(each -> each.body.patterns.stream())
                                .anyMatch(next -> leadsTo(next, name, seen));
    }

    private static Iri iri(OWLObject entity) {
        return new Iri(((OWLEntity) entity).toStringID());
    }

    private void take(OWLAxiom axiom) {
        if (axiom instanceof OWLSubClassOfAxiom sub) {
            define(sub.getSuperClass(), sub.getSubClass());
        } else if (axiom instanceof OWLEquivalentClassesAxiom same) {
            same.namedClasses()
                    .forEach(named -> same.classExpressions()
                            .filter(other -> !other.equals(named))
                            .forEach(other -> define(named, other)));
        } else if (axiom instanceof OWLSubPropertyAxiom<?> sub) {
            relate(sub.getSuperProperty(), edge(SUBJECT, sub.getSubProperty(), OBJECT));
        } else if (axiom instanceof OWLSubPropertyChainOfAxiom chain) {
            List<PatternTerm> stops = Stream.of(
                            Stream.of(SUBJECT),
                            Stream.generate(this::fresh)
                                    .limit(chain.getPropertyChain().size() - 1),
                            Stream.of(OBJECT))
                    .flatMap(each -> each)
                    .toList();
            relate(
                    chain.getSuperProperty(),
                    IntStream.range(1, stops.size())
                            .mapToObj(each -> edge(
                                    stops.get(each - 1),
                                    chain.getPropertyChain().get(each - 1),
                                    stops.get(each)))
                            .reduce(Body::and)
                            .orElseThrow());
        } else if (axiom instanceof OWLInverseObjectPropertiesAxiom inverse) {
            inverse.asSubObjectPropertyOfAxioms().forEach(this::take);
        } else if (axiom instanceof OWLEquivalentObjectPropertiesAxiom same) {
            same.asSubObjectPropertyOfAxioms().forEach(this::take);
        } else if (axiom instanceof OWLEquivalentDataPropertiesAxiom same) {
            same.asSubDataPropertyOfAxioms().forEach(this::take);
        } else if (axiom instanceof OWLPropertyDomainAxiom<?> domain) {
            take(domain.asOWLSubClassOfAxiom());
        } else if (axiom instanceof OWLObjectPropertyRangeAxiom range
                && range.getRange().isNamed()) {
            all.add(new Definition(iri(range.getRange()), true, edge(fresh(), range.getProperty(), SUBJECT)));
        } else if (axiom.isLogicalAxiom() && !WITHOUT_MEMBERS.contains(axiom.getAxiomType())) {
            throw new UnsupportedOperationException("SQL takes no members or values from this kind of axiom");
        }
    }

    private void define(OWLClassExpression wider, OWLClassExpression narrower) {
        wider.conjunctSet()
                .filter(each -> each.isNamed() && !each.isOWLThing())
                .forEach(named ->
                        members(SUBJECT, narrower).forEach(body -> all.add(new Definition(iri(named), true, body))));
        if (!wider.conjunctSet().allMatch(OWLClassExpression::isNamed)) {
            throw new UnsupportedOperationException("it says what members must have, and gives none");
        }
    }

    private void relate(OWLPropertyExpression wider, Body body) {
        UnaryOperator<PatternTerm> turned = slot -> wider.isNamed()
                ? slot
                : Map.of(SUBJECT, OBJECT, OBJECT, SUBJECT).getOrDefault(slot, slot);
        all.add(new Definition(
                iri(wider.signature().findFirst().orElseThrow()),
                false,
                new Body(
                        body.patterns.stream()
                                .map(pattern -> pattern.stream().map(turned).toList())
                                .toList(),
                        List.of())));
    }

    private PatternTerm fresh() {
        return PatternTerm.named(" " + variables++);
    }

    private static Body edge(PatternTerm from, OWLPropertyExpression property, PatternTerm to) {
        return new Body(
                List.of(List.of(
                        property.isNamed() ? from : to,
                        PatternTerm.of(iri(property.signature().findFirst().orElseThrow())),
                        property.isNamed() ? to : from)),
                List.of());
    }

    private static List<Body> both(List<Body> ones, List<Body> others) {
        return ones.stream().flatMap(one -> others.stream().map(one::and)).toList();
    }

    /** One of which must hold. */
    private List<Body> members(PatternTerm member, OWLClassExpression type) {
        PatternTerm value = fresh();
        if (type.isNamed()) {
            return List.of(new Body(
                    type.isOWLThing() && !member.equals(SUBJECT)
                            ? List.of()
                            : List.of(List.of(member, PatternTerm.of(Vocabulary.TYPE), PatternTerm.of(iri(type)))),
                    List.of()));
        } else if (type instanceof OWLObjectIntersectionOf and) {
            return and.operands()
                    .map(part -> members(member, part))
                    .reduce(Definitions::both)
                    .orElseThrow();
        } else if (type instanceof OWLObjectUnionOf or) {
            return or.operands().flatMap(part -> members(member, part).stream()).toList();
        } else if (type instanceof OWLObjectSomeValuesFrom some) {
            return both(List.of(edge(member, some.getProperty(), value)), members(value, some.getFiller()));
        } else if (type instanceof OWLObjectHasValue has && has.getFiller().isNamed()) {
            return List.of(edge(member, has.getProperty(), PatternTerm.of(iri(has.getFiller()))));
        } else if (type instanceof OWLDataSomeValuesFrom some) {
            return both(List.of(edge(member, some.getProperty(), value)), within(value, some.getFiller()));
        } else if (type instanceof OWLDataHasValue has) {
            return members(member, has.asSomeValuesFrom());
        }
        throw cannotAsk(type);
    }

    private UnsupportedOperationException cannotAsk(OWLObject part) {
        return new UnsupportedOperationException("SQL cannot list what is '" + writing.apply(part) + "'");
    }

    private static List<Body> bound(PatternTerm value, String operator, String text, OWLDatatype type) {
        return List.of(new Body(
                List.of(),
                List.of(new PatternHints.Bound(
                        value.variable(),
                        operator,
                        Literal.typed(text, type.isRDFPlainLiteral() ? Vocabulary.STRING : iri(type))))));
    }

    private List<Body> within(PatternTerm value, OWLDataRange range) {
        if (range.isTopDatatype()) {
            return List.of(new Body(List.of(), List.of()));
        } else if (range instanceof OWLDatatype type
                && Stream.of(Kind.values()).anyMatch(kind -> kind.datatype().equals(iri(type)))) {
            return bound(value, HAS_TYPE, "", type);
        } else if (range instanceof OWLDataOneOf listed && listed.values().noneMatch(OWLLiteral::hasLang)) {
            return listed.values()
                    .flatMap(each -> bound(value, "=", each.getLiteral(), each.getDatatype()).stream())
                    .toList();
        } else if (range instanceof OWLDatatypeRestriction limited
                && limited.facetRestrictions()
                        .allMatch(each -> FACETS.containsKey(each.getFacet().getShortForm()))) {
            return limited.facetRestrictions()
                    .map(each -> bound(
                            value,
                            FACETS.get(each.getFacet().getShortForm()),
                            each.getFacetValue().getLiteral(),
                            each.getFacetValue().getDatatype()))
                    .reduce(within(value, limited.getDatatype()), Definitions::both);
        } else if (range instanceof OWLDataIntersectionOf and) {
            return and.operands()
                    .map(part -> within(value, part))
                    .reduce(Definitions::both)
                    .orElseThrow();
        } else if (range instanceof OWLDataUnionOf or) {
            return or.operands().flatMap(part -> within(value, part).stream()).toList();
        }
        throw cannotAsk(range);
    }
}
