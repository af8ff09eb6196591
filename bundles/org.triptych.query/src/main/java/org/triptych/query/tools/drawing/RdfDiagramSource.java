package org.triptych.query.tools.drawing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.diagram.Detail;
import org.triptych.diagram.Element;
import org.triptych.diagram.Link;
import org.triptych.diagram.LinkType;
import org.triptych.diagram.Mark;
import org.triptych.diagram.MemoryDiagramSource;
import org.triptych.diagram.Node;
import org.triptych.diagram.NodeType;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.EntityFacts;
import org.triptych.rdf.tools.Rdf11Guard;
import org.triptych.rdf.tools.ReadableOwl;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/** RDF and OWL as a modeler thinks of them: entities are nodes, and axioms with their expressions are labelled links. */
public final class RdfDiagramSource extends MemoryDiagramSource {
    /** A diagram has no way to show RDF 1.2's triple terms. */
    public static final Rdf11Guard GUARD = new Rdf11Guard("a diagram");

    private static final int CLASS_WEIGHT = 4;

    private final StatementIndex index;
    private final DisplayNames names;
    private final ExpressionMentions expressions;
    private final Map<Term, NodeType> declared = new HashMap<>();
    private final Map<Term, NodeType> implied = new LinkedHashMap<>();
    private final Map<Term, String> blankIds = new HashMap<>();
    private final Map<String, Term> terms = new HashMap<>();
    private final Map<String, Statement> axioms = new HashMap<>();

    public RdfDiagramSource(List<Statement> all, Map<String, String> prefixes, Progress progress) {
        this(all, prefixes, List.of(), progress);
    }

    /** @param imported labels and types from the imports. They name what is drawn, and add no nodes. */
    public RdfDiagramSource(
            List<Statement> all, Map<String, String> prefixes, List<Statement> imported, Progress progress) {
        List<Statement> statements = PlainForms.of(all);
        index = new StatementIndex(statements);
        names = new DisplayNames(List.of(prefixes));
        expressions = new ExpressionMentions(index, this::label);
        EntityFacts skosXl = new EntityFacts();
        for (Statement statement : statements) {
            names.offer(statement);
            if (statement.predicate().value().startsWith(Vocabulary.SKOS_XL)) {
                skosXl.accept(statement);
            }
        }
        skosXl.labels().forEach(names::offer);
        imported.forEach(names::offerImported);
        Stream.concat(statements.stream(), imported.stream()).forEach(this::noteDeclaration);
        progress.begin("Finding entities", index.subjects().size());
        for (Term subject : index.subjects()) {
            progress.checkCancelled();
            progress.advance(1);
            if (!expressions.isSyntax(subject) && !isRuleVariable(subject)) {
                note(implied, subject, RdfLegend.RESOURCE);
                index.about(subject).forEach(this::draw);
            }
        }
        implied.forEach((term, usual) -> {
            terms.put(id(term), term);
            add(nodeOf(term, usual));
        });
    }

    private void noteDeclaration(Statement statement) {
        if (statement.predicate().equals(Vocabulary.TYPE)
                && statement.object() instanceof Iri type
                && RdfLegend.DECLARED.containsKey(type.value())) {
            note(declared, statement.subject(), RdfLegend.DECLARED.get(type.value()));
        }
    }

    /** @param implied what its use suggests that it is, in case it is not declared */
    private Node nodeOf(Term term, NodeType implied) {
        if (term instanceof Iri iri) {
            NodeType undeclared = RdfLegend.isDatatype(iri) ? RdfLegend.DATATYPE : implied;
            return new Node(id(iri), label(iri), declared.getOrDefault(iri, undeclared), Mark.NONE);
        }
        String label = index.value(term, Vocabulary.LABEL) instanceof Literal given ? given.text() : "[ ]";
        return new Node(id(term), label, RdfLegend.BLANK, Mark.NONE);
    }

    private boolean isRuleVariable(Term subject) {
        return new Iri(Vocabulary.SWRL + "Variable").equals(index.value(subject, Vocabulary.TYPE));
    }

    private static void note(Map<Term, NodeType> types, Term term, NodeType type) {
        types.merge(term, type, BinaryOperator.minBy(Comparator.comparingInt(RdfLegend.PRECEDENCE::indexOf)));
    }

    /** Blank nodes are numbered in the order of the text, since a parser's labels need not be the same twice. */
    private String id(Term term) {
        return term instanceof Iri iri
                ? iri.value()
                : blankIds.computeIfAbsent(term, first -> "_:" + (blankIds.size() + 1));
    }

    /** An IRI without a prefix is too long for a node. */
    private String label(Iri iri) {
        String shown = names.display(iri);
        return shown.equals("<" + iri.value() + ">") && !iri.localName().isEmpty() ? iri.localName() : shown;
    }

    private void draw(Statement statement) {
        Iri property = statement.predicate();
        RdfLegend.Relation relation = RdfLegend.RELATIONS.get(property.value());
        if (relation == null
                && !RdfLegend.isBuiltIn(property)
                && declared.get(property) != RdfLegend.ANNOTATION_PROPERTY
                && declared.get(statement.subject()) != RdfLegend.ONTOLOGY) {
            relation = new RdfLegend.Relation(
                    RdfLegend.STATEMENT, label(property), true, RdfLegend.RESOURCE, RdfLegend.RESOURCE);
        }
        boolean isEmptyList = statement.object().equals(Vocabulary.NIL);
        boolean isDeclaration =
                property.equals(Vocabulary.TYPE) && statement.object() instanceof Iri type && RdfLegend.isBuiltIn(type);
        if (relation == null || isEmptyList || isDeclaration) {
            return;
        }
        note(implied, statement.subject(), relation.subject());
        for (ExpressionMentions.Mention mention : expressions.in(statement)) {
            note(implied, mention.term(), Objects.requireNonNullElse(mention.usualType(), relation.object()));
            Link link = link(statement, relation, mention);
            axioms.putIfAbsent(link.id(), statement);
            add(link);
        }
    }

    private Link link(Statement statement, RdfLegend.Relation relation, ExpressionMentions.Mention mention) {
        boolean isPlain = !expressions.isSyntax(statement.object());
        LinkType type = relation.type();
        String label = (relation.label() + " " + mention.words()).strip();
        if (type == RdfLegend.DEFINITION && !relation.directed() && !isPlain) {
            // What equals an intersection with a class is a subclass of it.
            type = mention.words().isEmpty() ? RdfLegend.SUBCLASS : type;
            label = mention.words();
        } else if ((type == RdfLegend.SUBCLASS || type == RdfLegend.INSTANCE)
                && !mention.words().isEmpty()) {
            type = RdfLegend.RESTRICTION;
        } else if (!relation.directed() && !isPlain && mention.words().isEmpty()) {
            label += " (and)";
        }
        boolean directed = relation.directed() || !isPlain;
        List<String> ends = Stream.of(id(statement.subject()), id(mention.term()))
                .sorted(directed ? (one, other) -> 0 : Comparator.naturalOrder())
                .toList();
        Iri property = type == RdfLegend.SUBCLASS ? Vocabulary.SUBCLASS_OF : statement.predicate();
        return new Link(
                ends.get(0) + " " + property.value() + mention.key() + " " + ends.get(1),
                ends.get(0),
                ends.get(1),
                directed,
                label,
                type,
                Mark.NONE);
    }

    /** The hierarchy of classes tells most about an ontology. */
    @Override
    protected int interest(Node node) {
        if (node.type() == RdfLegend.DATATYPE || terms.get(node.id()) instanceof Iri iri && RdfLegend.isBuiltIn(iri)) {
            return 0;
        }
        return linksAt(node.id()).stream().mapToInt(RdfDiagramSource::weightOf).sum();
    }

    private static int weightOf(Link link) {
        if (link.type() == RdfLegend.SUBCLASS || link.type() == RdfLegend.RESTRICTION) {
            return CLASS_WEIGHT;
        }
        return link.type() == RdfLegend.DISJOINT ? 0 : 1;
    }

    @Override
    public String searchText(Node node) {
        return terms.get(node.id()) instanceof Iri iri ? names.shortName(iri) + " " + iri.localName() : "";
    }

    @Override
    public List<Detail> details(Element element) {
        ReadableOwl owl = new ReadableOwl(names, index::about);
        Function<Statement, Detail> row = statement -> new Detail(
                owl.property(statement.predicate()),
                statement.object() instanceof Literal literal
                        ? literal.text()
                        : owl.value(statement.predicate(), statement.object()));
        if (element instanceof Link) {
            Statement axiom = axioms.get(element.id());
            return List.of(
                    new Detail("Subject", nodes().get(id(axiom.subject())).label()), row.apply(axiom));
        }
        Term term = terms.get(element.id());
        return Stream.concat(
                        Stream.of(term).filter(Iri.class::isInstance).map(iri -> new Detail("IRI", element.id())),
                        index.about(term).stream().map(row))
                .toList();
    }

    public static boolean isBlankNode(Node node) {
        return node.type() == RdfLegend.BLANK;
    }
}
