package org.triptych.rdf.tools;

import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.tools.Texts;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSet;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.TripleTerm;

/**
 * Keeps triple terms and base direction out of a part of the product that holds only RDF 1.1, and says where they stand.
 *
 * @param holder that part, as the subject of a sentence: "a diagram"
 */
public record Rdf11Guard(String holder) {

    /** Carries a statement out of a sink, which cannot throw a checked exception. */
    private static final class Refused extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final transient Statement statement;

        Refused(Statement statement) {
            super(null, null, false, false);
            this.statement = statement;
        }
    }

    /** Returns the message for a statement that {@link Statement#needsRdf12 needs RDF 1.2}. */
    public String refusal(Statement statement) {
        String feature = statement.object() instanceof TripleTerm ? "triple terms and annotations" : "base direction";
        return holder + " cannot hold RDF 1.2's " + feature + ": "
                + Texts.shortened(statement.object().toString(), 160);
    }

    /** @param source the name of the file that the statements come from */
    public void check(Iterable<Statement> statements, String source) throws InputException {
        for (Statement statement : statements) {
            if (statement.needsRdf12()) {
                throw error(statement, source);
            }
        }
    }

    public DocumentContent contentOf(StatementSet document, Progress progress) throws InputException {
        DocumentContent content = new DocumentContent();
        read(document, content, progress);
        return content;
    }

    /** Reads a document, and ends with an error at the first statement that needs RDF 1.2. */
    public void read(StatementSet document, StatementSink sink, Progress progress) throws InputException {
        StatementSink guarded = new StatementSink() {
            @Override
            public void statement(Statement statement) {
                if (statement.needsRdf12()) {
                    throw new Refused(statement);
                }
                sink.statement(statement);
            }

            @Override
            public void prefix(String prefix, String namespace) {
                sink.prefix(prefix, namespace);
            }

            @Override
            public void warning(Problem problem) {
                sink.warning(problem);
            }
        };
        try {
            document.read(guarded, progress);
        } catch (Refused e) {
            throw error(e.statement, document.name());
        }
    }

    private InputException error(Statement statement, String source) {
        return new InputException(
                FailureReason.UNSUPPORTED, new Problem(source, statement.line(), 0, refusal(statement)));
    }
}
