package org.triptych.diff.internal.report;

import java.io.IOException;
import java.io.Writer;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.diff.Delta;
import org.triptych.diff.internal.blanks.BlankGraph;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/**
 * A delta as SPARQL 1.1 Update that any store can run.
 *
 * <p>{@code DELETE DATA} may not hold blank nodes, so an edited structure is deleted whole and inserted anew. The pattern
 * that deletes it matches that structure and no other: its nodes are blank, distinct, and have no further statements. Of
 * several identical twins it takes one.
 */
public final class SparqlPatch {

    private final Writer out;
    private String separator = "";

    public SparqlPatch(Writer out) {
        this.out = out;
    }

    /** @throws IllegalArgumentException if SPARQL cannot say it; nothing has been written then */
    public void write(Delta delta) throws IOException {
        Stream.of(delta.removed(), delta.added(), delta.kept())
                .flatMap(List::stream)
                .forEach(SparqlPatch::checkExpressible);
        writeData(
                "DELETE DATA",
                delta.removed().stream()
                        .filter(statement -> !statement.hasBlank())
                        .toList());
        List<Statement> structured = Stream.concat(
                        delta.kept().stream(), delta.removed().stream().filter(Statement::hasBlank))
                .toList();
        for (List<Statement> structure : BlankGraph.structuresOf(structured)) {
            writeDeletion(structure);
        }
        writeData(
                "INSERT DATA",
                Stream.concat(delta.added().stream(), delta.kept().stream()).toList());
        out.write(separator.isEmpty() ? "# No changes\n" : "\n");
    }

    private static void checkExpressible(Statement statement) {
        if (statement.graph() instanceof Blank) {
            throw new IllegalArgumentException("line " + statement.line()
                    + ": SPARQL cannot name a graph with a blank node; --ignore-graphs leaves graphs out");
        }
        Term object = statement.object() instanceof Literal literal ? literal.datatype() : statement.object();
        for (Term term : new Term[] {statement.subject(), statement.predicate(), object, statement.graph()}) {
            // SPARQL undoes escapes before it parses, so an escaped '>' would end the IRI.
            if (term instanceof Iri && term.toString().contains("\\")) {
                throw new IllegalArgumentException(
                        "line " + statement.line() + ": SPARQL cannot write the malformed IRI " + term);
            }
        }
        if (statement.object() instanceof Literal literal && !literal.language().matches("([a-z]+(-[a-z0-9]+)*)?")) {
            throw new IllegalArgumentException(
                    "line " + statement.line() + ": SPARQL cannot write this malformed language tag");
        }
    }

    private void writeData(String operation, List<Statement> statements) throws IOException {
        if (!statements.isEmpty()) {
            begin(operation + " {\n");
            writeQuads(statements, "_:", "  ");
            out.write("}");
        }
    }

    private void begin(String operation) throws IOException {
        out.write(separator + operation);
        separator = " ;\n\n";
    }

    private void writeDeletion(List<Statement> structure) throws IOException {
        List<Statement> anchoredFirst = fromAnchor(structure);
        Map<Blank, List<Statement>> around = around(anchoredFirst);
        begin("DELETE {\n");
        writeQuads(anchoredFirst, "?", "  ");
        out.write("} WHERE { SELECT * {\n");
        writeQuads(anchoredFirst, "?", "  ");
        Map<Set<List<Object>>, List<String>> lookalikes = new HashMap<>();
        for (Map.Entry<Blank, List<Statement>> node : around.entrySet()) {
            String variable = term(node.getKey(), "?");
            // Given the closed neighbourhoods below, only nodes that look alike could be matched by one and the same.
            List<String> earlier =
                    lookalikes.computeIfAbsent(look(node.getKey(), node.getValue()), first -> new ArrayList<>());
            out.write("  FILTER (isBlank(" + variable + ")"
                    + (earlier.isEmpty() ? "" : " && " + variable + " NOT IN (" + String.join(", ", earlier) + ")")
                    + ")\n");
            earlier.add(variable);
            writeClosure(
                    variable + " ?p ?x",
                    node.getValue().stream()
                            .filter(statement -> statement.subject().equals(node.getKey())),
                    Statement::object);
            writeClosure(
                    "?x ?p " + variable,
                    node.getValue().stream()
                            .filter(statement -> statement.object().equals(node.getKey())),
                    Statement::subject);
        }
        out.write("} LIMIT 1 }");
    }

    /** Says that a node has no statements in this direction but the known ones, in any graph. */
    private void writeClosure(String pattern, Stream<Statement> known, Function<Statement, Term> otherEnd)
            throws IOException {
        Map<Boolean, List<Statement>> byDefault =
                known.collect(Collectors.partitioningBy(statement -> statement.graph() == null));
        for (boolean inDefault : new boolean[] {true, false}) {
            String allowed = byDefault.get(inDefault).stream()
                    .map(statement ->
                            "?p = " + statement.predicate() + " && sameTerm(?x, " + term(otherEnd.apply(statement), "?")
                                    + ")" + (inDefault ? "" : " && ?g = " + statement.graph()))
                    .collect(Collectors.joining("\n    || "));
            out.write("  FILTER NOT EXISTS { " + (inDefault ? pattern : "GRAPH ?g { " + pattern + " }")
                    + (allowed.isEmpty() ? "" : " FILTER (!(" + allowed + "))") + " }\n");
        }
    }

    private static Map<Blank, List<Statement>> around(List<Statement> structure) {
        Map<Blank, List<Statement>> around = new LinkedHashMap<>();
        for (Statement statement : structure) {
            blanksOf(statement)
                    .forEach(blank -> around.computeIfAbsent(blank, first -> new ArrayList<>())
                            .add(statement));
        }
        return around;
    }

    private static Stream<Blank> blanksOf(Statement statement) {
        return Stream.of(statement.subject(), statement.object())
                .filter(Blank.class::isInstance)
                .map(Blank.class::cast)
                .distinct();
    }

    /** Each statement after one that binds a node of it, for stores that join in the order written. */
    private static List<Statement> fromAnchor(List<Statement> structure) {
        Map<Blank, List<Statement>> around = around(structure);
        List<Statement> ordered =
                new ArrayList<>(List.of(Collections.min(structure, Comparator.comparingInt(SparqlPatch::vagueness))));
        Set<Statement> placed = new HashSet<>(ordered);
        for (int next = 0; next < ordered.size(); next++) {
            blanksOf(ordered.get(next))
                    .map(around::remove)
                    .filter(Objects::nonNull)
                    .flatMap(statements -> statements.stream().sorted(Comparator.comparingInt(SparqlPatch::vagueness)))
                    .filter(placed::add)
                    .forEachOrdered(ordered::add);
        }
        return ordered;
    }

    private static int vagueness(Statement statement) {
        if (statement.subject() instanceof Iri
                || statement.predicate().equals(Vocabulary.ANNOTATED_SOURCE) && statement.object() instanceof Iri) {
            return 0;
        }
        return statement.object() instanceof Blank ? 3 : statement.predicate().equals(Vocabulary.TYPE) ? 2 : 1;
    }

    private static Set<List<Object>> look(Blank node, List<Statement> statements) {
        Set<List<Object>> look = new HashSet<>();
        for (Statement statement : statements) {
            Statement unlabelled = statement.mapBlanks(blank -> new Blank(""));
            if (statement.subject().equals(node)) {
                look.add(List.of("out", unlabelled));
            }
            if (statement.object().equals(node)) {
                look.add(List.of("in", unlabelled));
            }
        }
        return look;
    }

    private void writeQuads(List<Statement> statements, String blankSigil, String indent) throws IOException {
        for (Statement statement : statements) {
            String triple = term(statement.subject(), blankSigil) + " " + statement.predicate() + " "
                    + term(statement.object(), blankSigil);
            out.write(indent
                    + (statement.graph() == null ? triple + " ." : "GRAPH " + statement.graph() + " { " + triple + " }")
                    + "\n");
        }
    }

    private static String term(Term term, String blankSigil) {
        return term instanceof Blank blank
                ? blankSigil + blank.label()
                : term instanceof Literal literal ? literal(literal) : term.toString();
    }

    /** A 'u' after a backslash of the text is itself escaped, or some stores would take the two for an escape. */
    private static String literal(Literal literal) {
        return Pattern.compile("\\\\\\\\([uU])?")
                .matcher(literal.toString())
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) == null
                                ? "\\\\"
                                : "\\\\\\u00"
                                        + Integer.toHexString(found.group(1).charAt(0))));
    }
}
