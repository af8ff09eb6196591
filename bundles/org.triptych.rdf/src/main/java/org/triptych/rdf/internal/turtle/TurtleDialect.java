package org.triptych.rdf.internal.turtle;

import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.TextFile;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Syntax;

/**
 * Tracks which members of the Turtle family a text's features belong to. A file that goes beyond what its extension
 * promises is still read, with a warning. Only N-Quads and Turtle cannot be mixed, since a fourth term in Turtle is far
 * more likely a missing comma than a graph.
 */
final class TurtleDialect {

    private final StatementSink sink;
    private final Syntax byExtension;
    private boolean noteTurtleFeature;
    private boolean hasQuads;
    private boolean warned;

    TurtleDialect(TextFile file, StatementSink sink) {
        this.sink = sink;
        this.byExtension = switch (file.extension()) {
            case "nt" -> Syntax.N_TRIPLES;
            case "nq" -> Syntax.N_QUADS;
            case "ttl" -> Syntax.TURTLE;
            case "trig" -> Syntax.TRIG;
            default -> null;
        };
    }

    void noteTurtleFeature(String feature, TurtleLexer lexer) throws InputException {
        if (hasQuads) {
            throw lexer.file().errorAt(lexer.offset(), feature + " is not allowed in N-Quads");
        }
        noteTurtleFeature = true;
        if (byExtension == Syntax.N_TRIPLES || byExtension == Syntax.N_QUADS) {
            warn(feature, "the file is read as Turtle", lexer);
        }
    }

    /** Dumps in N-Quads hold the odd relative IRI, so this alone does not make a file Turtle. */
    void noteRelativeIri(TurtleLexer lexer) {
        if (byExtension == Syntax.N_TRIPLES || byExtension == Syntax.N_QUADS) {
            warn("a relative IRI", "it is resolved against the base", lexer);
        }
    }

    void noteGraphBlock(TurtleLexer lexer) throws InputException {
        if (byExtension != Syntax.TRIG) {
            warn("a graph block", "the file is read as TriG", lexer);
        }
        noteTurtleFeature("a graph block", lexer);
    }

    /** Whether a fourth term may be read as a graph name. */
    boolean acceptGraphName(TurtleLexer lexer) {
        hasQuads = !noteTurtleFeature;
        if (hasQuads && byExtension != Syntax.N_QUADS) {
            warn("a fourth term", "the file is read as N-Quads", lexer);
        }
        return hasQuads;
    }

    private void warn(String feature, String outcome, TurtleLexer lexer) {
        if (byExtension != null && !warned) {
            warned = true;
            sink.warning(new Problem(
                    lexer.file().name(),
                    lexer.line(),
                    0,
                    feature + " is not allowed in " + byExtension.title() + ": " + outcome));
        }
    }
}
