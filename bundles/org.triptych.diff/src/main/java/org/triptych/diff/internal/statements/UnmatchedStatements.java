package org.triptych.diff.internal.statements;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.diff.Delta;
import org.triptych.diff.internal.blanks.BlankGraph;
import org.triptych.diff.internal.blanks.BlankNodePairing;
import org.triptych.diff.internal.blanks.StatementOrder;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.EntityLookup;

/** What is left of one side once all that both share is cancelled out. */
record UnmatchedStatements(
        EntityLookup version, List<Statement> ground, List<Statement> structured, Set<Problem> warnings) {

    /** Pairs the edited structures, and puts the statements in their final order, with their final labels. */
    static RouteResult toResult(
            UnmatchedStatements before, UnmatchedStatements after, Isomorphism.Budget budget, Progress progress) {
        BlankNodePairing pairing =
                new BlankNodePairing(new BlankGraph(before.structured), new BlankGraph(after.structured), progress);
        List<Statement> oldGround = new ArrayList<>(before.ground);
        List<Statement> newGround = new ArrayList<>(after.ground);
        List<Statement> oldStructures = pairing.oldStatements();
        List<Statement> newStructures = pairing.newStatements();
        Set<Statement> inNew = new HashSet<>(newStructures);
        Delta delta = new Delta(
                ordered(oldGround, oldStructures, inNew),
                ordered(newGround, newStructures, new HashSet<>(oldStructures)),
                oldStructures.stream().filter(inNew::contains).toList());
        Set<Problem> warnings = new LinkedHashSet<>(before.warnings);
        warnings.addAll(after.warnings);
        if (budget.wasExceeded()) {
            warnings.add(
                    new Problem(
                            after.version.statements().name(),
                            0,
                            0,
                            "some blank nodes are too symmetric to be matched in time: the delta is right, but may not be the smallest"));
        }
        return new RouteResult(
                before.version, after.version, delta, oldStructures, newStructures, List.copyOf(warnings));
    }

    private static List<Statement> ordered(
            List<Statement> ground, List<Statement> structures, Set<Statement> otherSide) {
        ground.sort(StatementOrder.STATEMENTS);
        structures.stream().filter(statement -> !otherSide.contains(statement)).forEach(ground::add);
        return ground;
    }
}
