package org.triptych.rdf.internal.turtle;

import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.syntax.OutputDocument;
import org.triptych.rdf.internal.write.Forest;
import org.triptych.rdf.internal.write.Spelling;
import org.triptych.rdf.internal.write.TurtleSpelling;

/** Writes whole documents in the Turtle family. */
final class TurtleWriter {

    private TurtleWriter() {}

    /** N-Triples or N-Quads. */
    static void writeLines(OutputDocument output) throws IOException {
        for (Statement statement : output.statements()) {
            output.out().write(TurtleSpelling.line(statement, output::label) + "\n");
        }
    }

    /** Turtle or TriG. */
    static void writeBlocks(OutputDocument output) throws IOException {
        Writer out = output.out();
        for (Map.Entry<String, String> prefix : output.prefixes().entrySet()) {
            out.write("@prefix " + prefix.getKey() + ": " + new Iri(prefix.getValue()) + " .\n");
        }
        Map<Term, List<Statement>> graphs = output.byGraph();
        Set<Term> shared = sharedNodes(graphs);
        for (Map.Entry<Term, List<Statement>> graph : graphs.entrySet()) {
            Forest forest = new Forest(graph.getValue(), shared::contains, Syntax.TURTLE);
            TurtleSpelling spelling = new TurtleSpelling(forest, output.prefixes(), output::label, false);
            boolean named = graph.getKey() != null;
            String indent = named ? Spelling.STEP : "";
            out.write(named ? "\n" + spelling.name(graph.getKey()) + " {" : "");
            for (Term root : forest.roots()) {
                out.write("\n" + indent + spelling.block(root, indent) + "\n");
            }
            out.write(named ? "}\n" : "");
        }
    }

    /** The nodes that name a graph or stand in several, and so need a label. */
    private static Set<Term> sharedNodes(Map<Term, List<Statement>> graphs) {
        Set<Term> shared = new HashSet<>(graphs.keySet());
        Set<Blank> seen = new HashSet<>();
        if (graphs.size() > 1) {
            for (List<Statement> graph : graphs.values()) {
                graph.stream()
                        .flatMap(Statement::blanks)
                        .distinct()
                        .filter(blank -> !seen.add(blank))
                        .forEach(shared::add);
            }
        }
        return shared;
    }
}
