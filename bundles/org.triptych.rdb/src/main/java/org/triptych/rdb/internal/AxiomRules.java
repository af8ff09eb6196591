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
import org.triptych.core.FailureReason;
import org.triptych.core.Problem;
import org.triptych.core.RefusedException;
import org.triptych.query.tools.patterns.PatternHints;
import org.triptych.query.tools.patterns.PatternTerm;
import org.triptych.rdb.Kind;
import org.triptych.rdb.Ontology;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Turns the modeler's axioms into rules that SQL can follow. Each rule gives a class its members, or a property its
 * values, from a conjunction of triple patterns.
 *
 * <p>{@code Class: Buyer EquivalentTo: user and (inverse op_order.customer_id) some order} gives the rule that {@code
 * ?s a :Buyer} holds if {@code ?s a :user . ?o :op_order.customer_id ?s . ?o a :order} does. A union gives a rule for
 * each operand, and an intersection one for each combination of its operands' rules, so their number can grow
 * exponentially with the nesting. What no such rule can say, such as a complement, is reported in {@link #unused}.
 */
public final class AxiomRules {
    static final PatternTerm SUBJECT = PatternTerm.named(" subject");
    static final PatternTerm OBJECT = PatternTerm.named(" object");
    /** The operator of a bound that demands only that a value has the datatype of the bound's literal. */
    static final String HAS_TYPE = "a";

    private static final Map<String, String> FACETS =
            Map.of("minInclusive", ">=", "minExclusive", ">", "maxInclusive", "<=", "maxExclusive", "<");
    /** These give no members or values, so nothing is lost if SQL ignores them. */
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

    /** One rule. Its body speaks of {@link #SUBJECT} and, for a property, of {@link #OBJECT}. */
    record Definition(Iri name, boolean isClass, Body body) {}

    final List<Definition> all = new ArrayList<>();
    /** A warning for each axiom that the rules do not capture in full. */
    public final List<Problem> unused = new ArrayList<>();

    private final Function<OWLObject, String> renderer;
    private int variables;

    /**
     * @param axioms each with its line in the text
     * @param renderer renders axioms and expressions for the warnings
     */
    public AxiomRules(Map<OWLAxiom, Integer> axioms, Function<OWLObject, String> renderer) {
        this.renderer = renderer;
        Map<Definition, OWLAxiom> origins = new LinkedHashMap<>();
        BiConsumer<OWLAxiom, String> report = (axiom, why) -> unused.add(new Problem(
                Ontology.AXIOMS,
                axioms.get(axiom),
                0,
                "only the reasoner uses '" + renderer.apply(axiom) + "' in full: " + why));
        for (OWLAxiom axiom : axioms.keySet()) {
            try {
                addRules(axiom);
            } catch (RefusedException e) {
                report.accept(axiom, e.getMessage());
            }
            all.forEach(definition -> origins.putIfAbsent(definition, axiom));
        }
        all.stream()
                .filter(each -> each.body.patterns.size() > 1
                        && each.body.patterns.stream()
                                .anyMatch(pattern ->
                                        (!each.isClass || !pattern.get(0).equals(SUBJECT))
                                                && dependsOn(pattern, each.name, new HashSet<>())))
                .map(origins::get)
                .distinct()
                .forEach(axiom -> report.accept(axiom, "it is recursive, and SQL follows it only once"));
    }

    /** Whether unfolding the pattern can come to use the class or property of that name. */
    private boolean dependsOn(List<PatternTerm> pattern, Term name, Set<Term> seen) {
        Term used = pattern.get(Vocabulary.TYPE.equals(pattern.get(1).value()) ? 2 : 1)
                .value();
        return used.equals(name)
                || seen.add(used)
                        && all.stream()
                                .filter(each -> each.name.equals(used))
                                .flatMap(each -> each.body.patterns.stream())
                                .anyMatch(next -> dependsOn(next, name, seen));
    }

    private static Iri iri(OWLObject entity) {
        return new Iri(((OWLEntity) entity).toStringID());
    }

    private void addRules(OWLAxiom axiom) {
        if (axiom instanceof OWLSubClassOfAxiom sub) {
            defineClass(sub.getSuperClass(), sub.getSubClass());
        } else if (axiom instanceof OWLEquivalentClassesAxiom same) {
            same.namedClasses()
                    .forEach(named -> same.classExpressions()
                            .filter(other -> !other.equals(named))
                            .forEach(other -> defineClass(named, other)));
        } else if (axiom instanceof OWLSubPropertyAxiom<?> sub) {
            defineProperty(sub.getSuperProperty(), propertyPattern(SUBJECT, sub.getSubProperty(), OBJECT));
        } else if (axiom instanceof OWLSubPropertyChainOfAxiom chain) {
            List<PatternTerm> chainTerms = Stream.of(
                            Stream.of(SUBJECT),
                            Stream.generate(this::freshVariable)
                                    .limit(chain.getPropertyChain().size() - 1),
                            Stream.of(OBJECT))
                    .flatMap(each -> each)
                    .toList();
            defineProperty(
                    chain.getSuperProperty(),
                    IntStream.range(1, chainTerms.size())
                            .mapToObj(each -> propertyPattern(
                                    chainTerms.get(each - 1),
                                    chain.getPropertyChain().get(each - 1),
                                    chainTerms.get(each)))
                            .reduce(Body::and)
                            .orElseThrow());
        } else if (axiom instanceof OWLInverseObjectPropertiesAxiom inverse) {
            inverse.asSubObjectPropertyOfAxioms().forEach(this::addRules);
        } else if (axiom instanceof OWLEquivalentObjectPropertiesAxiom same) {
            same.asSubObjectPropertyOfAxioms().forEach(this::addRules);
        } else if (axiom instanceof OWLEquivalentDataPropertiesAxiom same) {
            same.asSubDataPropertyOfAxioms().forEach(this::addRules);
        } else if (axiom instanceof OWLPropertyDomainAxiom<?> domain) {
            addRules(domain.asOWLSubClassOfAxiom());
        } else if (axiom instanceof OWLObjectPropertyRangeAxiom range
                && range.getRange().isNamed()) {
            all.add(new Definition(
                    iri(range.getRange()), true, propertyPattern(freshVariable(), range.getProperty(), SUBJECT)));
        } else if (axiom.isLogicalAxiom() && !WITHOUT_MEMBERS.contains(axiom.getAxiomType())) {
            throw new RefusedException(
                    FailureReason.UNSUPPORTED, "SQL takes no members or values from this kind of axiom");
        }
    }

    private void defineClass(OWLClassExpression superEntity, OWLClassExpression subClass) {
        superEntity
                .conjunctSet()
                .filter(each -> each.isNamed() && !each.isOWLThing())
                .forEach(named ->
                        members(SUBJECT, subClass).forEach(body -> all.add(new Definition(iri(named), true, body))));
        if (!superEntity.conjunctSet().allMatch(OWLClassExpression::isNamed)) {
            throw new RefusedException(FailureReason.UNSUPPORTED, "it says what members must have, and gives none");
        }
    }

    private void defineProperty(OWLPropertyExpression superEntity, Body body) {
        UnaryOperator<PatternTerm> inverted = slot -> superEntity.isNamed()
                ? slot
                : Map.of(SUBJECT, OBJECT, OBJECT, SUBJECT).getOrDefault(slot, slot);
        all.add(new Definition(
                iri(superEntity.signature().findFirst().orElseThrow()),
                false,
                new Body(
                        body.patterns.stream()
                                .map(pattern -> pattern.stream().map(inverted).toList())
                                .toList(),
                        List.of())));
    }

    private PatternTerm freshVariable() {
        return PatternTerm.named(" " + variables++);
    }

    /** The one pattern that relates two terms by a property, which may be an inverse. */
    private static Body propertyPattern(PatternTerm from, OWLPropertyExpression property, PatternTerm to) {
        PatternTerm predicate =
                PatternTerm.of(iri(property.signature().findFirst().orElseThrow()));
        List<PatternTerm> pattern = property.isNamed() ? List.of(from, predicate, to) : List.of(to, predicate, from);
        return new Body(List.of(pattern), List.of());
    }

    private static List<Body> conjunctions(List<Body> ones, List<Body> others) {
        return ones.stream().flatMap(one -> others.stream().map(one::and)).toList();
    }

    /** The alternative bodies under which a term is a member of the class. */
    private List<Body> members(PatternTerm member, OWLClassExpression type) {
        PatternTerm value = freshVariable();
        if (type.isNamed()) {
            return List.of(new Body(
                    type.isOWLThing() && !member.equals(SUBJECT)
                            ? List.of()
                            : List.of(List.of(member, PatternTerm.of(Vocabulary.TYPE), PatternTerm.of(iri(type)))),
                    List.of()));
        } else if (type instanceof OWLObjectIntersectionOf and) {
            return and.operands()
                    .map(part -> members(member, part))
                    .reduce(AxiomRules::conjunctions)
                    .orElseThrow();
        } else if (type instanceof OWLObjectUnionOf or) {
            return or.operands().flatMap(part -> members(member, part).stream()).toList();
        } else if (type instanceof OWLObjectSomeValuesFrom some) {
            return conjunctions(
                    List.of(propertyPattern(member, some.getProperty(), value)), members(value, some.getFiller()));
        } else if (type instanceof OWLObjectHasValue has && has.getFiller().isNamed()) {
            return List.of(propertyPattern(member, has.getProperty(), PatternTerm.of(iri(has.getFiller()))));
        } else if (type instanceof OWLDataSomeValuesFrom some) {
            return conjunctions(
                    List.of(propertyPattern(member, some.getProperty(), value)), valuesIn(value, some.getFiller()));
        } else if (type instanceof OWLDataHasValue has) {
            return members(member, has.asSomeValuesFrom());
        }
        throw unsupported(type);
    }

    private RefusedException unsupported(OWLObject part) {
        return new RefusedException(
                FailureReason.UNSUPPORTED, "SQL cannot list what is '" + renderer.apply(part) + "'");
    }

    private static List<Body> bound(PatternTerm value, String operator, String text, OWLDatatype type) {
        return List.of(new Body(
                List.of(),
                List.of(new PatternHints.Bound(
                        value.variable(),
                        operator,
                        Literal.typed(text, type.isRDFPlainLiteral() ? Vocabulary.STRING : iri(type))))));
    }

    /** The alternative bodies under which a value lies in the data range. */
    private List<Body> valuesIn(PatternTerm value, OWLDataRange range) {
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
                    .reduce(valuesIn(value, limited.getDatatype()), AxiomRules::conjunctions);
        } else if (range instanceof OWLDataIntersectionOf and) {
            return and.operands()
                    .map(part -> valuesIn(value, part))
                    .reduce(AxiomRules::conjunctions)
                    .orElseThrow();
        } else if (range instanceof OWLDataUnionOf or) {
            return or.operands().flatMap(part -> valuesIn(value, part).stream()).toList();
        }
        throw unsupported(range);
    }
}
