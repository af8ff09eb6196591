package org.triptych.rdf.internal.owl;

import java.util.Map;
import java.util.OptionalInt;
import org.triptych.core.Problem;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.internal.pieces.Spans;
import org.triptych.rdf.tools.Vocabulary;

/** What the cutters of the OWL syntaxes share: finding the subjects of a span. */
public final class SpanSubjects {

    private SpanSubjects() {}

    /**
     * Returns a listener for the few spans that a cutter parses. It adds their subjects to the current span. A span
     * that causes a warning is marked as doubtful, so that the comparison parses it and gives the warning too.
     *
     * @param prefixes receives the prefixes that are declared
     */
    public static AxiomListener listener(RdfDocument document, Spans spans, Map<String, String> prefixes) {
        return new AxiomStatements(document.text().name(), new StatementSink() {
            @Override
            public void statement(Statement statement) {
                if (statement.subject() instanceof Iri iri) {
                    spans.addSubject(iri.hashCode());
                } else if (statement.predicate().equals(Vocabulary.ANNOTATED_SOURCE)) {
                    spans.addAnnotatedEntity(statement.object().hashCode());
                }
            }

            @Override
            public void prefix(String prefix, String namespace) {
                prefixes.put(prefix, namespace);
            }

            @Override
            public void warning(Problem problem) {
                spans.markDoubtful();
            }
        });
    }

    /**
     * The hash code of a prefixed name's IRI, or of an absolute one in brackets. Empty if it takes a parser to tell.
     */
    public static OptionalInt hashOf(byte[] bytes, int from, int to, Namespaces namespaces) {
        if (bytes[from] != '<') {
            return namespaces.hashOf(bytes, from, to);
        }
        return isAbsolute(bytes, from + 1) ? Namespaces.extendHash(0, bytes, from + 1, to - 1) : OptionalInt.empty();
    }

    /** Whether an IRI starts with a scheme of small letters, as nearly all absolute ones do. */
    public static boolean isAbsolute(byte[] bytes, int from) {
        int at = from;
        while (at < bytes.length && bytes[at] >= 'a' && bytes[at] <= 'z') {
            at++;
        }
        return at > from && at < bytes.length && bytes[at] == ':';
    }
}
