package org.triptych.diff.tools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;
import org.triptych.rdf.tools.Vocabulary;

/**
 * The SPARQL pattern that matches a blank-node structure and no other.
 *
 * <p>SPARQL cannot name a store's blank nodes, so each becomes a variable: {@code :a :p [ :q 1 ]} gives {@code :a :p
 * ?b1 . ?b1 :q 1}. That alone would also match a larger structure. So filters add that each variable is blank, differs
 * from those that look like it, and has no further statements in either direction. The pattern has three filters for
 * each node, or five if it looks in all graphs.
 */
public final class StructurePattern {
    private final List<Statement> statements;
    private final boolean anyGraph;
    private final boolean anySpelling;

    /**
     * @param anyGraph whether a node may have statements both in the default graph and in named ones. If not, the
     *     pattern looks only where the structure lies, and so also fits a store whose default graph is the union of all.
     */
    public StructurePattern(List<Statement> structure, boolean anyGraph) {
        this(structure, anyGraph, false);
    }

    private StructurePattern(List<Statement> structure, boolean anyGraph, boolean anySpelling) {
        this.statements = fromAnchor(structure);
        this.anyGraph = anyGraph;
        this.anySpelling = anySpelling;
    }

    /** For a structure in named graphs of a store that may keep {@code 1.00} as {@code 1.0}. */
    public static StructurePattern inAnySpelling(List<Statement> structure) {
        return new StructurePattern(structure, false, true);
    }

    /** The statement that narrows a search the most. */
    public static Statement anchorOf(List<Statement> structure) {
        return Collections.min(structure, Comparator.comparingInt(StructurePattern::selectivityRank));
    }

    /**
     * Writes an operation that deletes one match, so only one of several identical structures.
     *
     * @param condition a further pattern that must match; may be empty
     */
    public void writeDeletion(String condition, Appendable out) throws IOException {
        out.append("DELETE {\n");
        SparqlTerms.writeQuads(statements, "?", out);
        out.append("} WHERE { SELECT * {\n").append(condition);
        writePattern(out);
        out.append("} LIMIT 1 }");
    }

    /** A subquery with one row for each match, up to so many. */
    public void writeSearch(int most, Appendable out) throws IOException {
        out.append("{ SELECT DISTINCT ")
                .append(SparqlTerms.term(statements.get(0).blanks().findFirst().orElseThrow(), "?"))
                .append(" {\n");
        writePattern(out);
        out.append("} LIMIT " + most + " }");
    }

    private void writePattern(Appendable out) throws IOException {
        SparqlTerms.writeQuads(statements, "?", out);
        Map<Set<List<Object>>, List<String>> lookalikes = new HashMap<>();
        for (Map.Entry<Blank, List<Statement>> node :
                statementsByNode(statements).entrySet()) {
            String variable = SparqlTerms.term(node.getKey(), "?");
            // Given the closed neighbourhoods below, only nodes that look alike could be matched by one and the same.
            List<String> earlier =
                    lookalikes.computeIfAbsent(outlineOf(node.getKey(), node.getValue()), first -> new ArrayList<>());
            out.append("  FILTER (isBlank(" + variable + ")"
                    + (earlier.isEmpty() ? "" : " && " + variable + " NOT IN (" + String.join(", ", earlier) + ")")
                    + ")\n");
            earlier.add(variable);
            writeClosure(
                    variable + " ?p ?x",
                    node.getValue().stream()
                            .filter(statement -> statement.subject().equals(node.getKey())),
                    Statement::object,
                    out);
            writeClosure(
                    "?x ?p " + variable,
                    node.getValue().stream()
                            .filter(statement -> statement.object().equals(node.getKey())),
                    Statement::subject,
                    out);
        }
    }

    /** Writes the filter that a node has no statements in this direction but the known ones. */
    private void writeClosure(
            String pattern, Stream<Statement> known, Function<Statement, Term> otherEnd, Appendable out)
            throws IOException {
        Map<Boolean, List<Statement>> byDefault =
                known.collect(Collectors.partitioningBy(statement -> statement.graph() == null));
        for (boolean inDefault :
                anyGraph ? List.of(true, false) : List.of(statements.get(0).graph() == null)) {
            String allowed = byDefault.get(inDefault).stream()
                    .map(statement ->
                            "?p = " + statement.predicate() + " && " + isEnd(statement, otherEnd.apply(statement))
                                    + (inDefault ? "" : " && ?g = " + statement.graph()))
                    .collect(Collectors.joining("\n    || "));
            String scoped = inDefault ? pattern : "GRAPH ?g { " + pattern + " }";
            String exceptKnown = allowed.isEmpty() ? "" : " FILTER (!(" + allowed + "))";
            out.append("  FILTER NOT EXISTS { " + scoped + exceptKnown + " }\n");
        }
    }

    /**
     * The condition that ?x is this end of a statement. A store that respells a value has it only once, where a store
     * that keeps spellings would have the statement's own beside ?x.
     */
    private String isEnd(Statement statement, Term end) {
        String written = SparqlTerms.term(end, "?");
        String same = "sameTerm(?x, " + written + ")";
        if (!anySpelling
                || !(end instanceof Literal literal)
                || !literal.language().isEmpty()
                || literal.datatype().equals(Vocabulary.STRING)) {
            return same;
        }
        // Comparing values of unlike types is an error, which must count as unequal.
        return "(" + same + " || COALESCE(?x = " + written + ", false) && NOT EXISTS { GRAPH " + statement.graph()
                + " { "
                + SparqlTerms.term(statement.subject(), "?") + " " + statement.predicate()
                + " ?y } FILTER (?y = ?x && !sameTerm(?y, ?x)) })";
    }

    private static Map<Blank, List<Statement>> statementsByNode(List<Statement> structure) {
        Map<Blank, List<Statement>> statementsByNode = new LinkedHashMap<>();
        for (Statement statement : structure) {
            statement
                    .blanks()
                    .forEach(blank -> statementsByNode
                            .computeIfAbsent(blank, first -> new ArrayList<>())
                            .add(statement));
        }
        return statementsByNode;
    }

    /**
     * Orders the statements so that each comes after one that binds a node of it, for stores that join in the order
     * written.
     */
    private static List<Statement> fromAnchor(List<Statement> structure) {
        Map<Blank, List<Statement>> statementsByNode = statementsByNode(structure);
        List<Statement> ordered = new ArrayList<>(List.of(anchorOf(structure)));
        Set<Statement> placed = new HashSet<>(ordered);
        for (int next = 0; next < ordered.size(); next++) {
            ordered.get(next)
                    .blanks()
                    .map(statementsByNode::remove)
                    .filter(Objects::nonNull)
                    .flatMap(statements ->
                            statements.stream().sorted(Comparator.comparingInt(StructurePattern::selectivityRank)))
                    .filter(placed::add)
                    .forEachOrdered(ordered::add);
        }
        return ordered;
    }

    /** The lower the rank, the fewer statements of a store are likely to match. */
    private static int selectivityRank(Statement statement) {
        if (statement.subject() instanceof Iri
                || statement.predicate().equals(Vocabulary.ANNOTATED_SOURCE) && statement.object() instanceof Iri
                || statement.object() instanceof TripleTerm triple && triple.subject() instanceof Iri) {
            return 0;
        }
        if (statement.object() instanceof Blank) {
            return 3;
        }
        boolean common = statement.predicate().equals(Vocabulary.TYPE)
                || statement.object().equals(Vocabulary.NIL);
        return common ? 2 : 1;
    }

    private static Set<List<Object>> outlineOf(Blank node, List<Statement> statements) {
        Set<List<Object>> outline = new HashSet<>();
        for (Statement statement : statements) {
            Statement unlabelled = statement.mapBlanks(blank -> new Blank(""));
            if (statement.subject().equals(node)) {
                outline.add(List.of("out", unlabelled));
            }
            if (statement.object().equals(node)) {
                outline.add(List.of("in", unlabelled));
            }
        }
        return outline;
    }
}
