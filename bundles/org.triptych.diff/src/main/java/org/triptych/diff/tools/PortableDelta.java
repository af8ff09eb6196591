package org.triptych.diff.tools;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.diff.Delta;
import org.triptych.diff.internal.blanks.BlankGraph;
import org.triptych.rdf.Statement;

/**
 * A delta in the form that applies to any copy of the old version. There, blank nodes can be found only by their shape,
 * so an edited structure goes out whole and comes in anew.
 *
 * @param outgoing statements without blank nodes, and whole structures
 * @param incoming likewise; all of its blank nodes are new ones
 */
public record PortableDelta(List<Statement> outgoing, List<Statement> incoming) {
    /**
     * How a delta fits a graph.
     *
     * @param found the outgoing statements, with the graph's own blank nodes
     * @param missing outgoing statements that the graph lacks
     * @param present incoming statements that the graph has already
     */
    public record Fit(List<Statement> found, List<Statement> missing, List<Statement> present) {
        public boolean holds() {
            return missing.isEmpty() && present.isEmpty();
        }

        /** What is wrong, with an example. Only for a fit that does not hold. */
        public String complaint() {
            List<Statement> wrong = missing.isEmpty() ? present : missing;
            String action = missing.isEmpty() ? "added" : "removed";
            String fault = missing.isEmpty() ? "there already" : "missing or altered";
            String example = Texts.shortened(wrong.get(0).asTriple().toString(), 240);
            if (wrong.size() == 1) {
                return "1 statement to be " + action + " is " + fault + ": " + example;
            }
            return Counts.of(wrong.size()) + " statements to be " + action + " are " + fault + ", such as " + example;
        }
    }

    public static PortableDelta of(Delta delta) {
        return new PortableDelta(
                Stream.concat(delta.kept().stream(), delta.removed().stream()).toList(),
                Stream.concat(delta.kept().stream(), delta.added().stream()).toList());
    }

    public PortableDelta map(UnaryOperator<Statement> mapping) {
        return new PortableDelta(
                outgoing.stream().map(mapping).toList(),
                incoming.stream().map(mapping).toList());
    }

    /** The statements without blank nodes. */
    public static List<Statement> ground(List<Statement> statements) {
        return statements.stream().filter(statement -> !statement.hasBlank()).toList();
    }

    /** The statements with blank nodes, in the groups that are connected through those nodes. */
    public static Collection<List<Statement>> structures(List<Statement> statements) {
        return BlankGraph.structuresOf(
                statements.stream().filter(Statement::hasBlank).toList());
    }

    /** @param graph all of a graph, or a part with whole structures that holds whatever could match */
    public Fit fit(Collection<Statement> graph, Progress progress) throws InputException {
        Overlap overlap = Overlap.of(graph, outgoing, progress);
        Set<Statement> missing = new HashSet<>(overlap.newOnly());
        Set<Statement> added = new HashSet<>(ground(incoming));
        return new Fit(
                outgoing.stream()
                        .filter(statement -> !missing.contains(statement))
                        .map(statement -> statement.mapBlanks(overlap.oldMatches()::get))
                        .toList(),
                overlap.newOnly(),
                overlap.oldOnly().stream().filter(added::contains).toList());
    }
}
