package org.triptych.diff.tools;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;

/** Statements as SPARQL 1.1 text; triple terms and base direction as SPARQL 1.2 writes them. */
public final class SparqlTerms {
    /** Some parsers recurse once for each statement of a block. */
    private static final int BLOCK = 200;

    private static final Pattern BACKSLASH = Pattern.compile("\\\\\\\\([uU])?");
    private static final Pattern LANGUAGE = Pattern.compile("([a-z]+(-[a-z0-9]+)*)?");

    private SparqlTerms() {}

    /** @throws RefusedException if SPARQL cannot write the statement */
    public static void check(Statement statement) {
        String place = statement.line() > 0 ? "line " + statement.line() + ": " : "";
        if (statement.graph() instanceof Blank) {
            throw new RefusedException(
                    FailureReason.UNSUPPORTED,
                    place + "SPARQL cannot name a graph with a blank node; --ignore-graphs leaves graphs out");
        }
        TripleTerm.of(statement).leaves().forEach(term -> check(term, place));
        check(statement.graph(), place);
    }

    private static void check(Term term, String place) {
        // SPARQL undoes escapes before it parses, so an escaped '>' would end the IRI.
        if (term instanceof Iri && term.toString().contains("\\")) {
            throw new RefusedException(
                    FailureReason.UNSUPPORTED, place + "SPARQL cannot write the malformed IRI " + term);
        }
        if (term instanceof Literal literal) {
            check(literal.datatype(), place);
            if (!LANGUAGE.matcher(literal.languageTag()).matches()) {
                throw new RefusedException(
                        FailureReason.UNSUPPORTED, place + "SPARQL cannot write this malformed language tag");
            }
        }
    }

    /** @param blankSigil {@code _:} for data, {@code ?} for a pattern */
    public static void writeQuads(List<Statement> statements, String blankSigil, Appendable out) throws IOException {
        for (int from = 0, to = 0; from < statements.size(); from = to) {
            Term graph = statements.get(from).graph();
            out.append(graph == null ? "" : "  GRAPH " + graph + " {\n");
            for (;
                    to < statements.size()
                            && to - from < BLOCK
                            && Objects.equals(graph, statements.get(to).graph());
                    to++) {
                out.append(graph == null ? "  " : "    ")
                        .append(triple(statements.get(to), blankSigil))
                        .append(" .\n");
            }
            out.append(graph == null ? "" : "  }\n");
        }
    }

    public static String triple(Statement statement, String blankSigil) {
        return term(statement.subject(), blankSigil) + " " + statement.predicate() + " "
                + term(statement.object(), blankSigil);
    }

    public static String term(Term term, String blankSigil) {
        if (term instanceof TripleTerm triple) {
            return triple.toString(part -> term(part, blankSigil));
        }
        if (term instanceof Blank blank) {
            return blankSigil + blank.label();
        }
        return term instanceof Literal literal ? literal(literal) : term.toString();
    }

    /** A 'u' after a backslash of the text is itself escaped, or some stores would take the two for an escape. */
    private static String literal(Literal literal) {
        return BACKSLASH
                .matcher(literal.toString())
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) == null
                                ? "\\\\"
                                : "\\\\\\u00"
                                        + Integer.toHexString(found.group(1).charAt(0))));
    }
}
