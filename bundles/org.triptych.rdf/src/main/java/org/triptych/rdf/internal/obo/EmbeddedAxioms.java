package org.triptych.rdf.internal.obo;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.rdf.Blank;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.tools.Content;
import org.triptych.rdf.tools.StatementIndex;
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

    private static final Pattern KEYWORD = Pattern.compile("\\w+(?=\\s*\\()");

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
                ? Escapes.decode(written.substring(at, after(written, at))).charAt(0)
                : written.charAt(at);
    }

    private static int after(String written, int at) {
        return Math.min(written.length(), at + (written.startsWith("\\", at) ? 2 : 1));
    }

    /** The value with these axioms in place of its own. */
    String with(List<String> others) {
        return start + String.join("", others) + end;
    }

    static String written(String axiom) {
        return Escapes.encode("\n" + axiom, "\"{!");
    }

    /** Among the axioms of its kind, in sorted order; declarations come first, and a new kind last. */
    static int sortedPlace(List<String> axioms, String axiom) {
        String text = Escapes.decode(axiom).strip();
        int place = keyword(text).equals("Declaration") ? 0 : axioms.size();
        boolean amongItsKind = false;
        for (int i = 0; i < axioms.size(); i++) {
            String other = Escapes.decode(axioms.get(i)).strip();
            if (keyword(other).equals(keyword(text))) {
                place = amongItsKind ? place : i;
                amongItsKind = true;
                place = other.compareTo(text) <= 0 ? i + 1 : place;
            }
        }
        return place;
    }

    private static String keyword(String axiom) {
        Matcher keyword = KEYWORD.matcher(axiom);
        return keyword.find() ? keyword.group() : "";
    }

    static void read(Clause clause, String source, String base, Supplier<Blank> blanks, StatementSink sink)
            throws InputException {
        Content content = Content.of(new RdfDocument(TextFile.of(clause.text(), source, null), base), Progress.NONE);
        Map<Blank, Blank> names = new HashMap<>();
        for (Statement statement : content.statements()) {
            if (!statement.object().equals(Vocabulary.ONTOLOGY)) {
                sink.statement(statement
                        .mapBlanks(blank -> names.computeIfAbsent(blank, first -> blanks.get()))
                        .atLine(clause.line()));
            }
        }
    }

    static List<String> spell(Collection<Statement> statements, StatementIndex context) {
        throw new IllegalArgumentException(
                "OBO has no tag for " + statements.iterator().next());
    }
}
