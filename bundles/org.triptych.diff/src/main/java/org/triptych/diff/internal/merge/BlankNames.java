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
 * Gives blank nodes names that hold across the versions. Each starts with a name of its own version. A side's node then
 * takes the name of its old self in the base, and a node that both sides added takes our name.
 */
final class BlankNames {
    private static final String OURS = "ours-";
    private static final String THEIRS = "theirs-";

    private final Map<Blank, Blank> names = new HashMap<>();

    BlankNames(ThreeWay<List<Statement>> versions, Progress progress) throws InputException {
        Task.both(
                        () -> oldSelves(versions.base(), versions.ours(), progress),
                        () -> oldSelves(versions.base(), versions.theirs(), progress))
                .forEach(names::putAll);
        Overlap additions =
                Overlap.of(additions(versions.ours(), OURS), additions(versions.theirs(), THEIRS), progress);
        names.putAll(additions.oldSelves());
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

    /** Equal structures match exactly; the nodes of the rest pair with their closest old selves. */
    static Map<Blank, Blank> oldSelves(List<Statement> base, List<Statement> side, Progress progress)
            throws InputException {
        Overlap overlap = Overlap.of(structured(base), structured(side), progress);
        Map<Blank, Blank> selves = new HashMap<>(overlap.oldSelves());
        selves.putAll(
                new BlankNodePairing(new BlankGraph(overlap.oldOnly()), new BlankGraph(overlap.newOnly()), progress)
                        .oldSelves());
        return selves;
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
