package org.triptych.diff.internal.merge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Task;
import org.triptych.diff.internal.blanks.BlankGraph;
import org.triptych.diff.internal.blanks.BlankNodePairing;
import org.triptych.diff.tools.Overlap;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.StatementIndex;

/**
 * Gives blank nodes labels that hold across the three versions, so that statements can be compared as sets.
 *
 * <p>Each node starts with a label of its own version, such as {@code ours-b7}. A side's node that matches a node of
 * the base then takes that node's label, such as {@code base-b3}. A node that both sides added takes our label.
 */
final class BlankNames {
    private static final String OURS = "ours-";
    private static final String THEIRS = "theirs-";

    private final Map<Blank, Blank> names = new HashMap<>();

    BlankNames(ThreeWay<List<Statement>> versions, Progress progress) throws InputException {
        Task.both(
                        () -> oldMatches(versions.base(), versions.ours(), progress),
                        () -> oldMatches(versions.base(), versions.theirs(), progress))
                .forEach(names::putAll);
        Overlap additions =
                Overlap.of(additions(versions.ours(), OURS), additions(versions.theirs(), THEIRS), progress);
        names.putAll(additions.oldMatches());
        Map<Statement, Blank> ourNodes = annotatedDefinitions(additions.oldOnly());
        annotatedDefinitions(additions.newOnly()).forEach((definition, node) -> {
            if (ourNodes.containsKey(definition)) {
                names.put(node, ourNodes.get(definition));
            }
        });
    }

    static Blank inBase(Blank node) {
        return new Blank("base-" + node.label());
    }

    static Blank inOurs(Blank node) {
        return new Blank(OURS + node.label());
    }

    static Blank inTheirs(Blank node) {
        return new Blank(THEIRS + node.label());
    }

    Blank shared(Blank node) {
        return names.getOrDefault(node, node);
    }

    List<Statement> shared(List<Statement> statements) {
        return statements.stream()
                .map(statement -> statement.hasBlank() ? statement.mapBlanks(this::shared) : statement)
                .toList();
    }

    /**
     * Maps a side's nodes to those of the base. Equal structures match exactly, and the other nodes pair with the most
     * similar ones.
     */
    static Map<Blank, Blank> oldMatches(List<Statement> base, List<Statement> side, Progress progress)
            throws InputException {
        Overlap overlap = Overlap.of(structured(base), structured(side), progress);
        Map<Blank, Blank> matches = new HashMap<>(overlap.oldMatches());
        matches.putAll(
                new BlankNodePairing(new BlankGraph(overlap.oldOnly()), new BlankGraph(overlap.newOnly()), progress)
                        .oldMatches());
        return matches;
    }

    private static List<Statement> structured(List<Statement> statements) {
        return statements.stream().filter(Statement::hasBlank).toList();
    }

    /** The statements about a side's new nodes, with the base's nodes held fixed, so that equal additions can be found. */
    private List<Statement> additions(List<Statement> version, String side) {
        return shared(structured(version)).stream()
                .filter(statement ->
                        statement.blanks().anyMatch(node -> node.label().startsWith(side)))
                .map(statement -> statement.mapBlanks(
                        node -> node.label().startsWith(side) ? node : new Iri("_:" + node.label())))
                .toList();
    }

    /** Where both sides annotate one definition, the annotations must share a node, or OWL would see two definitions. */
    private static Map<Statement, Blank> annotatedDefinitions(List<Statement> additions) {
        StatementIndex index = new StatementIndex(additions);
        Map<Statement, Blank> nodes = new HashMap<>();
        for (Term subject : index.subjects()) {
            Statement axiom = AnnotatedStatements.named(subject, index);
            if (subject instanceof Blank node && axiom != null && SingleValues.isLabelOrDefinition(axiom.predicate())) {
                nodes.putIfAbsent(axiom, node);
            }
        }
        return nodes;
    }
}
