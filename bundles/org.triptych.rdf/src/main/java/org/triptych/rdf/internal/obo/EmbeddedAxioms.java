package org.triptych.rdf.internal.obo;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.RefusedException;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.internal.functional.FunctionalSyntax;
import org.triptych.rdf.internal.owl.Construct;
import org.triptych.rdf.internal.owl.Expression;
import org.triptych.rdf.tools.DocumentContent;
import org.triptych.rdf.tools.Vocabulary;

/**
 * The value of an {@code owl-axioms} line: an ontology in functional syntax, escaped to fit on one line, with all that
 * OBO has no tag for. It is cut into axioms so that an edit can keep each one's text.
 *
 * @param start the prefixes, and the ontology's opening bracket
 * @param axioms each as written, after the white space that comes before it
 */
record EmbeddedAxioms(String start, List<String> axioms, String end) {

    static final String TAG = "owl-axioms";

    /** As ROBOT starts one. */
    static final EmbeddedAxioms EMPTY = new EmbeddedAxioms(
            "Prefix(owl:=<" + Vocabulary.OWL + ">)\\nPrefix(rdf:=<" + Vocabulary.RDF + ">)\\n"
                    + "Prefix(xml:=<http://www.w3.org/XML/1998/namespace>)\\nPrefix(xsd:=<" + Vocabulary.XSD + ">)\\n"
                    + "Prefix(rdfs:=<" + Vocabulary.RDFS + ">)\\n\\n\\nOntology(",
            List.of(),
            "\\n)");

    /** @param written a value that has been read without an error */
    static EmbeddedAxioms cut(String written) {
        String start = null;
        List<String> axioms = new ArrayList<>();
        int depth = 0;
        int done = 0;
        for (int at = 0; at < written.length(); at = skipToken(written, at)) {
            char c = charAt(written, at);
            int next = after(written, at);
            depth += c == '(' ? 1 : 0;
            depth -= c == ')' ? 1 : 0;
            if (start == null
                    && c == '('
                    && written.substring(0, at).stripTrailing().endsWith("Ontology")) {
                start = written.substring(0, next);
                done = next;
            } else if (start != null && c == ')' && depth == 1) {
                axioms.add(written.substring(done, next));
                done = next;
            }
        }
        return start == null ? EMPTY : new EmbeddedAxioms(start, axioms, written.substring(done));
    }

    /** Skips a character, or the whole of a string, an IRI or a comment. */
    private static int skipToken(String written, int start) {
        int kind = "\"<#".indexOf(charAt(written, start));
        int at = after(written, start);
        if (kind < 0) {
            return at;
        }
        while (at < written.length() && charAt(written, at) != "\">\n".charAt(kind)) {
            boolean escapesNext = kind == 0 && charAt(written, at) == '\\';
            at = escapesNext ? after(written, after(written, at)) : after(written, at);
        }
        return after(written, at);
    }

    private static char charAt(String written, int at) {
        return written.charAt(at) == '\\'
                ? OboEscapes.decode(written.substring(at, after(written, at))).charAt(0)
                : written.charAt(at);
    }

    private static int after(String written, int at) {
        return Math.min(written.length(), at + (written.startsWith("\\", at) ? 2 : 1));
    }

    /** The value with these axioms in place of its own. */
    String with(List<String> others) {
        return start + String.join("", others) + end;
    }

    /** Adds each new axiom among those of its kind, in sorted order; declarations come first, and a new kind last. */
    void insertSorted(List<String> texts, List<String> added) throws InputException {
        List<Expression> parsed = new ArrayList<>();
        for (String text : texts) {
            parsed.add(parse(text));
        }
        for (String text : added) {
            Expression axiom = parse(text);
            int place = sortedPlace(parsed, axiom);
            parsed.add(place, axiom);
            texts.add(place, text);
        }
    }

    private Expression parse(String axiom) throws InputException {
        return FunctionalSyntax.lastOfEmbedded(OboEscapes.decode(with(List.of(axiom))));
    }

    private static int sortedPlace(List<Expression> axioms, Expression axiom) {
        int place = axiom.construct() == Construct.DECLARATION ? 0 : axioms.size();
        boolean amongItsKind = false;
        for (int i = 0; i < axioms.size(); i++) {
            if (axioms.get(i).construct() == axiom.construct()) {
                if (axioms.get(i).compareTo(axiom) <= 0) {
                    place = i + 1;
                } else if (!amongItsKind) {
                    place = i;
                }
                amongItsKind = true;
            }
        }
        return place;
    }

    /** @param source the file's name, for messages */
    static void read(Clause clause, String source, String base, Supplier<Blank> blanks, StatementSink sink)
            throws InputException {
        DocumentContent content = new DocumentContent();
        try {
            FunctionalSyntax.readEmbedded(clause.text(), base, clause.line(), blanks, content);
        } catch (InputException e) {
            Problem inner = e.problem();
            throw new InputException(
                    e.failureReason(),
                    new Problem(
                            source,
                            clause.line(),
                            1,
                            "in line " + inner.line() + " of " + TAG + ": " + inner.message()));
        }
        content.statements().forEach(sink::statement);
        for (Problem warning : content.warnings()) {
            sink.warning(new Problem(source, clause.line(), 1, "in " + TAG + ": " + warning.message()));
        }
    }

    /**
     * @param context the whole ontology, which tells what kind each property is
     * @throws RefusedException if a statement is no part of an axiom
     */
    static List<String> format(Collection<Statement> statements, Collection<Statement> context) {
        for (Statement statement : statements) {
            if (statement.predicate().equals(Vocabulary.TYPE)
                    && statement.object().equals(Vocabulary.ONTOLOGY)) {
                throw new RefusedException(
                        FailureReason.UNSUPPORTED,
                        "OBO holds one ontology, which needs an IRI that starts with http or urn");
            }
        }
        try {
            return FunctionalSyntax.formatAxioms(statements, context).stream()
                    .map(axiom -> OboEscapes.encode("\n" + axiom, "\"{!"))
                    .toList();
        } catch (RefusedException e) {
            throw new RefusedException(FailureReason.UNSUPPORTED, "OBO cannot hold all of this: " + e.getMessage(), e);
        }
    }
}
