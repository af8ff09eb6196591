package org.triptych.rdf.internal.turtle;

import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.TextFile;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Syntax;

/**
 * Notes which members of the Turtle family a text's features belong to. A file that goes beyond what its extension
 * promises is read all the same, with a warning. N-Quads and Turtle cannot be mixed, since a fourth term in Turtle is
 * far more likely a missing comma than a graph.
 */
final class TurtleDialect {

    private final StatementSink sink;
    private final Syntax claimed;
    private boolean turtle;
    private boolean quads;
    private boolean warned;

    TurtleDialect(TextFile file, StatementSink sink) {
        this.sink = sink;
        this.claimed = switch (file.extension()) {
            case "nt" -> Syntax.N_TRIPLES;
            case "nq" -> Syntax.N_QUADS;
            case "ttl" -> Syntax.TURTLE;
            case "trig" -> Syntax.TRIG;
            default -> null;
        };
    }

    void turtle(String feature, TurtleLexer at) throws InputException {
        if (quads) {
            throw at.file().errorAt(at.offset(), feature + " is not allowed in N-Quads");
        }
        turtle = true;
        if (claimed == Syntax.N_TRIPLES || claimed == Syntax.N_QUADS) {
            warn(feature, "the file is read as Turtle", at);
        }
    }

    /** Dumps in N-Quads hold the odd relative IRI, so this alone does not make a file Turtle. */
    void relativeIri(TurtleLexer at) {
        if (claimed == Syntax.N_TRIPLES || claimed == Syntax.N_QUADS) {
            warn("a relative IRI", "it is resolved against the base", at);
        }
    }

    void graphBlock(TurtleLexer at) throws InputException {
        if (claimed != Syntax.TRIG) {
            warn("a graph block", "the file is read as TriG", at);
        }
        turtle("a graph block", at);
    }

    /** Whether a fourth term may be read as a graph name. */
    boolean acceptGraphName(TurtleLexer at) {
        quads = !turtle;
        if (quads && claimed != Syntax.N_QUADS) {
            warn("a fourth term", "the file is read as N-Quads", at);
        }
        return quads;
    }

    private void warn(String feature, String outcome, TurtleLexer at) {
        if (claimed != null && !warned) {
            warned = true;
            sink.warning(new Problem(
                    at.file().name(),
                    at.line(),
                    0,
                    feature + " is not allowed in " + claimed.title() + ": " + outcome));
        }
    }
}
