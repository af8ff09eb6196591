package org.triptych.store.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.XSD;
import org.eclipse.rdf4j.query.BindingSet;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.TriptychException;
import org.triptych.core.tools.Counts;
import org.triptych.query.tools.Rdf4jValues;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/**
 * Reads all statements that match a pattern, or fails. It also asks the endpoint to count them, which exposes a limit
 * on rows that the endpoint does not announce.
 */
final class EndpointReader {
    /** Virtuoso's labels start so. They last from one request to the next, and written as IRIs they name the nodes. */
    private static final String NODE_ID = "nodeID://";
    /** Another update may come between the rows and their count. */
    private static final int TRIES = 3;

    private final Endpoint endpoint;

    EndpointReader(Endpoint endpoint) {
        this.endpoint = endpoint;
    }

    /** A blank node that was read from Virtuoso becomes the IRI that names it there. */
    static Term addressOf(Term term) {
        return term instanceof Blank blank ? new Iri(blank.label()) : term;
    }

    static String values(String variable, Collection<? extends Term> terms) {
        return terms.stream()
                .map(term -> addressOf(term).toString())
                .collect(Collectors.joining(" ", "VALUES " + variable + " { ", " } "));
    }

    static String inGraphs(Set<Iri> graphs) {
        return values("?g", graphs) + "GRAPH ?g { ?s ?p ?o }";
    }

    /** @param pattern binds ?s, ?p and ?o, and may bind ?g */
    Set<Statement> read(String pattern) throws IOException {
        for (int tried = 1; ; tried++) {
            Set<Statement> statements = new LinkedHashSet<>();
            fetch(pattern, statements);
            long count = count(pattern);
            if (count == statements.size()) {
                return statements;
            }
            if (tried == TRIES) {
                throw new InputException(
                        FailureReason.TOO_LARGE,
                        endpoint.name(),
                        "the endpoint gave " + Counts.of(statements.size()) + " of " + Counts.of(count)
                                + " statements: it limits its answers, or the graph is being changed");
            }
        }
    }

    long count(String pattern) throws IOException {
        long[] count = {0};
        endpoint.select("SELECT (COUNT(*) AS ?n) { " + pattern + " }", row -> count[0] = number(row.apply("n")));
        return count[0];
    }

    static long number(Term answer) {
        if (answer instanceof Literal literal && literal.text().matches("\\+?[0-9]{1,18}")) {
            return Long.parseLong(literal.text());
        }
        throw new UncheckedIOException(new TriptychException(
                FailureReason.MALFORMED, "the endpoint answered with something else where a number was asked for"));
    }

    /**
     * Only Virtuoso is read page by page. Other servers may label blank nodes anew in each answer, so their pages could
     * not be joined.
     */
    private void fetch(String pattern, Set<Statement> statements) throws IOException {
        boolean isVirtuoso = endpoint.isVirtuoso();
        // Virtuoso's results give only six digits of a floating-point number.
        String digits = isVirtuoso ? " (IF(isNumeric(?o), STR(?o), '') AS ?digits)" : "";
        String query = "SELECT ?g ?s ?p ?o" + digits + " { " + pattern + " }";
        String page = "";
        long offset = 0;
        while (true) {
            EndpointAnswer answer = endpoint.ask(query + page);
            List<BindingSet> rows = answer.results().getBindingSets();
            boolean goesOn = isVirtuoso && !rows.isEmpty() && answer.reachedRowLimit(rows.size());
            Optional<String> cutOff = answer.cutOff(goesOn ? 0 : rows.size());
            if (cutOff.isPresent()) {
                throw new InputException(answer.cutOffReason(), endpoint.name(), cutOff.get());
            }
            for (BindingSet row : rows) {
                if (!isStatement(row)) {
                    throw new InputException(endpoint.name(), "its answer has a row that is no statement");
                }
                statements.add(isVirtuoso ? fromVirtuoso(row) : statement(row));
            }
            if (!goesOn) {
                return;
            }
            offset += rows.size();
            page = " LIMIT " + rows.size() + " OFFSET " + offset;
        }
    }

    private static boolean isStatement(BindingSet row) {
        return row.getValue("s") != null && row.getValue("p") instanceof IRI && row.getValue("o") != null;
    }

    private static Statement statement(BindingSet row) {
        return new Statement(term(row, "s"), (Iri) term(row, "p"), term(row, "o"), term(row, "g"), 0);
    }

    private static Term term(BindingSet row, String variable) {
        return Rdf4jValues.term(row.getValue(variable));
    }

    private static Statement fromVirtuoso(BindingSet row) {
        Statement given = statement(row);
        Term object =
                given.object() instanceof Literal literal ? exact(literal, term(row, "digits")) : node(given.object());
        return new Statement(node(given.subject()), given.predicate(), object, given.graph(), 0);
    }

    /** A blank node that the query named by its IRI comes back as that IRI, and is turned into a blank node again. */
    private static Term node(Term term) {
        return term instanceof Iri iri && iri.value().startsWith(NODE_ID) ? new Blank(iri.value()) : term;
    }

    private static Literal exact(Literal literal, Term digits) {
        String type = literal.datatype().value();
        if (type.equals(XSD.BOOLEAN.stringValue()) && literal.text().matches("[01]")) {
            return Literal.typed(String.valueOf(literal.text().equals("1")), literal.datatype());
        }
        if (!(digits instanceof Literal number) || !number.text().matches("-?[0-9.]+([eE][+-]?[0-9]+)?")) {
            return literal;
        }
        if (type.equals(XSD.FLOAT.stringValue())) {
            return Literal.typed(Float.valueOf(number.text()).toString(), literal.datatype());
        }
        return type.equals(XSD.DOUBLE.stringValue()) ? Literal.typed(number.text(), literal.datatype()) : literal;
    }
}
