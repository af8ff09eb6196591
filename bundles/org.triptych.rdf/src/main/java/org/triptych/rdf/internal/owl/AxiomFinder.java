package org.triptych.rdf.internal.owl;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.triptych.core.Limits;
import org.triptych.core.tools.Counts;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Quotation;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Finds the axioms that statements stand for, which is the reverse of {@link RdfMapping}. Every wanted statement either
 * becomes part of an axiom or is listed as {@link #leftOver}, so nothing is lost silently.
 *
 * <p>It makes one attempt at each statement that could start an axiom: first the axioms that are a blank node of their
 * own, then the annotated ones, then all others. An attempt notes each statement that it reads, and only if it succeeds
 * do these count as used. So {@code :A rdfs:subClassOf _:x} and the three statements of the restriction {@code _:x}
 * give one SubClassOf, but if {@code _:x} lacks its property, all are left over. The time is about linear, except that
 * a shared expression is read once for each use.
 *
 * <p>It also accepts the forms that older tools write, such as an annotated axiom whose class expression is written out
 * twice.
 */
public final class AxiomFinder {

    private static final Set<Iri> REIFYING =
            Set.of(Vocabulary.ANNOTATED_SOURCE, Vocabulary.ANNOTATED_PROPERTY, Vocabulary.ANNOTATED_TARGET);

    private final StatementIndex index;
    private final EntityKinds kinds;
    private final ExpressionFinder expressions;
    private final MainTripleAxioms mainTriples;
    private final Term ontology;
    private final Set<Statement> unused;
    /** The nodes that annotate a statement, by that statement. */
    private final Map<Statement, List<Term>> annotating = new LinkedHashMap<>();

    private final Set<Statement> beingAnnotated = new HashSet<>();
    private final List<Expression> axioms = new ArrayList<>();

    /**
     * @param wanted those of the statements to find axioms for. The axioms may take in others too.
     * @param kinds learns from each axiom that is found
     */
    public AxiomFinder(Collection<Statement> statements, Collection<Statement> wanted, EntityKinds kinds) {
        List<Statement> triples = statements.stream()
                .filter(statement -> statement.graph() == null)
                .distinct()
                .toList();
        this.index = new StatementIndex(triples);
        this.kinds = kinds;
        this.ontology = ontologyOf(triples);
        this.expressions = new ExpressionFinder(index, kinds);
        this.mainTriples = new MainTripleAxioms(expressions, kinds, ontology);
        this.unused = new LinkedHashSet<>(wanted);
        index.subjects().forEach(this::noteAnnotating);
        find();
    }

    /** The subject of the first ontology header; null if there is none. */
    private static Term ontologyOf(Collection<Statement> statements) {
        return statements.stream()
                .filter(statement -> statement.object().equals(Vocabulary.ONTOLOGY)
                        && statement.predicate().equals(Vocabulary.TYPE))
                .map(Statement::subject)
                .findFirst()
                .orElse(null);
    }

    /** The ontology's name comes first, if it is among them. */
    public List<Expression> axioms() {
        return axioms;
    }

    /** The wanted statements that are part of no axiom. */
    public Set<Statement> leftOver() {
        return unused;
    }

    /** What is left over, in words that can follow "cannot hold". */
    public String describeLeftOver() {
        return Counts.of(unused.size(), "statement that is", "statements that are")
                + " no part of an OWL axiom, such as "
                + Quotation.of(unused.iterator().next().toString());
    }

    private void noteAnnotating(Term node) {
        Term source = index.value(node, Vocabulary.ANNOTATED_SOURCE);
        Term target = index.value(node, Vocabulary.ANNOTATED_TARGET);
        if (node instanceof Blank
                && source != null
                && target != null
                && index.value(node, Vocabulary.ANNOTATED_PROPERTY) instanceof Iri property) {
            annotating
                    .computeIfAbsent(new Statement(source, property, target, null, 0), first -> new ArrayList<>())
                    .add(node);
        }
    }

    private boolean hasUnused(Term node) {
        return index.about(node).stream().anyMatch(unused::contains);
    }

    private void find() {
        findOntologyName();
        for (Term node : index.subjects()) {
            if (node instanceof Blank && hasUnused(node)) {
                attempt(() -> axiomOfNode(node));
            }
        }
        Set<Expression> annotatedCopies = findAnnotatedAxioms();
        // Logical axioms come first, because they tell the kinds of the properties that assertions use.
        List<Statement> remaining = new ArrayList<>(unused);
        remaining.sort(Comparator.comparing(statement -> !OwlTerms.isStructural(statement.predicate())));
        for (Statement statement : remaining) {
            if (statement.graph() == null && unused.contains(statement)) {
                attempt(() -> {
                    expressions.markRead(statement);
                    return mainTriples.axiomOf(statement);
                });
            }
        }
        axioms.removeIf(annotatedCopies::contains);
    }

    private void findOntologyName() {
        Statement typing = new Statement(ontology, Vocabulary.TYPE, Vocabulary.ONTOLOGY, null, 0);
        if (ontology == null) {
            return;
        }
        Statement version = ontology instanceof Iri ? index.statement(ontology, OwlTerms.VERSION_IRI) : null;
        List<Expression> names = new ArrayList<>();
        boolean isWanted = unused.remove(typing);
        if (ontology instanceof Iri) {
            names.add(Expression.leaf(ontology));
        }
        if (version != null && version.object() instanceof Iri) {
            names.add(Expression.leaf(version.object()));
            isWanted |= unused.remove(version);
        }
        if (isWanted) {
            axioms.add(Expression.of(Construct.ONTOLOGY, names, List.of(), 0));
        }
    }

    /** @return the axioms, without their annotations, whose annotations hang on a copy of their expression */
    private Set<Expression> findAnnotatedAxioms() {
        Set<Expression> copies = new HashSet<>();
        annotating.forEach((main, nodes) -> {
            for (Term node : nodes) {
                boolean isFound = hasUnused(node)
                        && attempt(() -> {
                            expressions.markRead(main);
                            Expression bare = mainTriples.axiomOf(main);
                            return Expression.of(bare.construct(), bare.operands(), annotationsOn(node), 0);
                        });
                if (isFound && main.hasBlank()) {
                    copies.add(axioms.get(axioms.size() - 1).annotatedWith(List.of()));
                }
            }
        });
        return copies;
    }

    /**
     * Tries to find one axiom, and returns whether there was one.
     *
     * @param finding returns null, or throws, if there is none
     */
    private boolean attempt(Supplier<Expression> finding) {
        Expression axiom;
        try {
            axiom = finding.get();
        } catch (NotOwlException | MalformedExpressionException e) {
            axiom = null;
        }
        beingAnnotated.clear();
        List<Statement> read = expressions.takeRead();
        if (axiom != null) {
            read.forEach(unused::remove);
            axioms.add(axiom);
            if (axiom.construct() != Construct.ANNOTATION_ASSERTION) {
                kinds.learn(axiom.annotatedWith(List.of()));
            }
        }
        return axiom != null;
    }

    /** The axioms that RDF writes as a blank node of their own; null if the node is no such axiom. */
    private Expression axiomOfNode(Term node) {
        Term type = index.value(node, Vocabulary.TYPE);
        Expression bare;
        if (OwlTerms.ALL_DISJOINT_CLASSES.equals(type)) {
            bare = members(node, Construct.DISJOINT_CLASSES);
        } else if (OwlTerms.ALL_DIFFERENT.equals(type)) {
            bare = members(node, Construct.DIFFERENT_INDIVIDUALS);
        } else if (OwlTerms.ALL_DISJOINT_PROPERTIES.equals(type)) {
            Term first = index.value(index.value(node, OwlTerms.MEMBERS), Vocabulary.FIRST);
            boolean isData = kinds.ofProperty(first) == Construct.DATA_PROPERTY;
            bare = members(node, isData ? Construct.DISJOINT_DATA_PROPERTIES : Construct.DISJOINT_OBJECT_PROPERTIES);
        } else if (OwlTerms.NEGATIVE_ASSERTION.equals(type)) {
            bare = negativeAssertion(node);
        } else if (Construct.DL_SAFE_RULE.term().equals(type)) {
            bare = Expression.of(Construct.DL_SAFE_RULE, atoms(node, Construct.BODY), atoms(node, Construct.HEAD));
        } else {
            return null;
        }
        return bare.annotatedWith(annotationsOn(node));
    }

    private Expression members(Term node, Construct construct) {
        Iri property = expressions.has(node, OwlTerms.MEMBERS) ? OwlTerms.MEMBERS : OwlTerms.DISTINCT_MEMBERS;
        OperandSort sort = construct.signature().sorts().get(0);
        List<Expression> members =
                expressions.list(expressions.value(node, property), member -> mainTriples.operand(sort, member));
        return Expression.of(construct, members, List.of(), 0);
    }

    private Expression negativeAssertion(Term node) {
        boolean isData = expressions.has(node, Construct.NEGATIVE_DATA_PROPERTY_ASSERTION.term());
        Construct construct =
                isData ? Construct.NEGATIVE_DATA_PROPERTY_ASSERTION : Construct.NEGATIVE_OBJECT_PROPERTY_ASSERTION;
        return Expression.of(
                construct,
                mainTriples.operand(
                        construct.signature().sorts().get(0), expressions.value(node, OwlTerms.ASSERTION_PROPERTY)),
                expressions.plain(expressions.value(node, OwlTerms.SOURCE_INDIVIDUAL)),
                expressions.plain(expressions.value(node, construct.term())));
    }

    private Expression atoms(Term rule, Construct part) {
        return Expression.of(
                part, expressions.list(expressions.value(rule, part.term()), expressions::atom), List.of(), 0);
    }

    /** All that a node says beside its type and its structure, in Protégé's order. */
    private List<Expression> annotationsOn(Term node) {
        expressions.value(node, Vocabulary.TYPE);
        List<Expression> annotations = new ArrayList<>();
        for (Statement statement : index.about(node)) {
            if (REIFYING.contains(statement.predicate())) {
                expressions.value(node, statement.predicate());
            } else if (!OwlTerms.isStructural(statement.predicate())) {
                addAnnotations(statement, annotations);
            }
        }
        return annotations.stream().distinct().sorted().toList();
    }

    private void addAnnotations(Statement statement, List<Expression> annotations) {
        NotOwlException.unless(beingAnnotated.size() < Limits.NESTING && beingAnnotated.add(statement));
        expressions.markRead(statement);
        Expression bare = Expression.of(
                Construct.ANNOTATION, Expression.leaf(statement.predicate()), expressions.plain(statement.object()));
        List<Term> nodes = annotating.getOrDefault(statement, List.of());
        if (nodes.isEmpty()) {
            annotations.add(bare);
        }
        nodes.forEach(node -> annotations.add(bare.annotatedWith(annotationsOn(node))));
        beingAnnotated.remove(statement);
    }
}
