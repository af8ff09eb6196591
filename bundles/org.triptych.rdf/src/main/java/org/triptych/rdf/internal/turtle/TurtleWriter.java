package org.triptych.rdf.internal.turtle;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.syntax.OutputDocument;
import org.triptych.rdf.internal.write.BlankNodeForest;
import org.triptych.rdf.internal.write.StatementFormatter;

/** Writes whole documents in the Turtle family. */
final class TurtleWriter {

    private TurtleWriter() {}

    /** N-Triples or N-Quads. */
    static void writeLines(OutputDocument output) throws IOException {
        for (Statement statement : output.statements()) {
            output.out().write(TurtleFormatter.line(statement, output::label) + "\n");
        }
    }

    /** Turtle or TriG. */
    static void writeBlocks(OutputDocument output) throws IOException {
        Writer out = output.out();
        if (output.statements().stream().anyMatch(Statement::needsRdf12)) {
            out.write("@version \"1.2\" .\n");
        }
        for (Map.Entry<String, String> prefix : output.prefixes().entrySet()) {
            out.write("@prefix " + prefix.getKey() + ": " + new Iri(prefix.getValue()) + " .\n");
        }
        Map<Term, List<Statement>> graphs = output.byGraph();
        Set<Term> shared = BlankNodeForest.sharedNodes(graphs);
        for (Map.Entry<Term, List<Statement>> graph : graphs.entrySet()) {
            BlankNodeForest forest = new BlankNodeForest(graph.getValue(), shared::contains, TurtleFormatter.OF_TURTLE);
            TurtleFormatter formatter = new TurtleFormatter(forest, output.prefixes(), output::label, false, false);
            boolean named = graph.getKey() != null;
            String indent = named ? StatementFormatter.INDENT : "";
            out.write(named ? "\n" + formatter.name(graph.getKey()) + " {" : "");
            for (Term root : forest.roots()) {
                out.write("\n" + indent + formatter.block(root, indent) + "\n");
            }
            out.write(named ? "}\n" : "");
        }
    }
}
