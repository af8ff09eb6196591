package org.triptych.query.tools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.modify.request.UpdateDeleteWhere;
import org.apache.jena.sparql.modify.request.UpdateModify;
import org.apache.jena.update.Update;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.query.Prefixes;
import org.triptych.query.Report;
import org.triptych.query.Source;
import org.triptych.query.Table;
import org.triptych.query.internal.JenaNodes;
import org.triptych.query.internal.QueryEvaluation;
import org.triptych.query.internal.SparqlParser;
import org.triptych.query.tools.patterns.QueryableStatements;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/**
 * An operation of SPARQL Update that has a WHERE. It tells what to remove and add, by the same engine that answers queries. Its
 * default graph is the unnamed one, and not the union.
 */
public final class PatternUpdate {
    /** Remove first, then add. */
    public record Changes(List<Statement> removed, List<Statement> added, List<String> warnings) {}

    private static final Prefixes USUAL = new Prefixes(Map.of());

    private final UpdateModify operation;
    private final Op pattern;

    private PatternUpdate(UpdateModify operation, Op pattern) {
        this.operation = operation;
        this.pattern = pattern;
    }

    /**
     * Those among a request's operations, in their order.
     *
     * @throws InputException that names {@link Source#QUERY}
     */
    public static List<PatternUpdate> allIn(String request, String base) throws InputException {
        List<PatternUpdate> found = new ArrayList<>();
        for (Update update : SparqlParser.parseUpdate(request, base, USUAL)) {
            if (update instanceof UpdateModify modify) {
                found.add(new PatternUpdate(modify, Algebra.compile(modify.getWherePattern())));
            } else if (update instanceof UpdateDeleteWhere delete) {
                found.add(deleting(delete.getQuads()));
            }
        }
        return found;
    }

    private static PatternUpdate deleting(List<Quad> quads) {
        UpdateModify modify = new UpdateModify();
        Op pattern = OpTable.unit();
        for (Quad quad : quads) {
            modify.getDeleteAcc().addQuad(quad);
            Op triple = new OpBGP(BasicPattern.wrap(List.of(quad.asTriple())));
            pattern =
                    OpJoin.createReduce(pattern, quad.isDefaultGraph() ? triple : new OpGraph(quad.getGraph(), triple));
        }
        return new PatternUpdate(modify, pattern);
    }

    public Changes evaluate(QueryableStatements statements, Progress progress) throws IOException {
        Query select = new Query();
        select.setQuerySelectType();
        OpVars.visibleVars(pattern).stream()
                .filter(variable -> Var.isNamedVar(variable))
                .forEach(select::addResultVar);
        operation.getUsing().forEach(graph -> select.addGraphURI(graph.getURI()));
        operation.getUsingNamed().forEach(graph -> select.addNamedGraphURI(graph.getURI()));
        Table solutions = new Table(Integer.MAX_VALUE);
        Report report = QueryEvaluation.inGraph(JenaNodes.term(operation.getWithIRI()), select, statements, progress)
                .run(pattern, USUAL, solutions);
        Changes changes = new Changes(new ArrayList<>(), new ArrayList<>(), report.warnings());
        for (List<Term> row : solutions.rows()) {
            Map<Node, Term> values = new HashMap<>();
            for (int column = 0; column < row.size(); column++) {
                values.put(Var.alloc(solutions.columns().get(column)), row.get(column));
            }
            operation.getDeleteQuads().forEach(quad -> instance(quad, values).ifPresent(changes.removed::add));
            operation.getInsertQuads().forEach(quad -> instance(quad, values).ifPresent(changes.added::add));
        }
        return changes;
    }

    /** Empty where a variable is unbound or a term cannot stand in its place, as the standard asks. */
    private Optional<Statement> instance(Quad quad, Map<Node, Term> values) {
        Term subject = term(quad.getSubject(), values);
        Term object = term(quad.getObject(), values);
        Term graph = quad.isDefaultGraph() ? JenaNodes.term(operation.getWithIRI()) : term(quad.getGraph(), values);
        boolean isComplete = subject != null && object != null && (graph != null || quad.isDefaultGraph());
        boolean hasMisplacedLiteral = subject instanceof Literal || graph instanceof Literal;
        if (isComplete && !hasMisplacedLiteral && term(quad.getPredicate(), values) instanceof Iri predicate) {
            return Optional.of(new Statement(subject, predicate, object, graph, 0));
        }
        return Optional.empty();
    }

    /** A blank node of a template is a new one for each solution. */
    private static Term term(Node node, Map<Node, Term> values) {
        if (node.isBlank()) {
            return values.computeIfAbsent(node, first -> JenaNodes.term(NodeFactory.createBlankNode()));
        }
        return node.isVariable() ? values.get(node) : JenaNodes.term(node);
    }
}
