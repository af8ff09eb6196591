package org.triptych.rdf.tools.text;

import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Map;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.registry.Syntaxes;
import org.triptych.rdf.internal.syntax.OutputDocument;
import org.triptych.rdf.tools.Rdf11Guard;

/** Writes statements as a document, with blank nodes nested where the syntax allows. */
public final class RdfWriter {
    private RdfWriter() {}

    /**
     * @param statements each once
     * @throws RefusedException if the syntax cannot write one of them. The OWL syntaxes may instead drop it.
     */
    public static void write(Collection<Statement> statements, Map<String, String> prefixes, Syntax syntax, Writer out)
            throws IOException {
        if (!syntax.holdsGraphs() && statements.stream().anyMatch(statement -> statement.graph() != null)) {
            throw new RefusedException(
                    FailureReason.UNSUPPORTED,
                    syntax.title() + " cannot hold named graphs: write .trig, .nq or .jsonld");
        }
        requireHolds(statements, syntax);
        Syntaxes.of(syntax).write(new OutputDocument(statements, prefixes, out));
    }

    /** @throws RefusedException if a statement needs RDF 1.2, and the syntax has no way to write that */
    public static void requireHolds(Collection<Statement> statements, Syntax syntax) {
        for (Statement statement : statements) {
            if (!SyntaxTraits.holdsTermsOf(statement, syntax)) {
                throw new RefusedException(
                        FailureReason.UNSUPPORTED,
                        (statement.line() > 0 ? "line " + statement.line() + ": " : "")
                                + new Rdf11Guard(syntax.title()).refusal(statement)
                                + "; write .ttl, .trig, .nt, .nq or .rdf");
            }
        }
    }
}
