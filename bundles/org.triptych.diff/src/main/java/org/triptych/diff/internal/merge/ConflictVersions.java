package org.triptych.diff.internal.merge;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.triptych.diff.Resolution;
import org.triptych.diff.tools.PortableDelta;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Statement;

/** A conflict, with those of its statements that each version has. */
record ConflictVersions(
        StatementConflict conflict, List<Statement> base, List<Statement> ours, List<Statement> theirs) {
    List<Statement> taking(Resolution side) {
        return switch (side) {
            case OURS -> ours;
            case THEIRS -> theirs;
            case BOTH -> both();
        };
    }

    /**
     * The statements of both sides. Where each has a structure of its own on the same blank nodes, theirs gets new
     * nodes.
     */
    private List<Statement> both() {
        Set<Statement> result = new LinkedHashSet<>(ours);
        result.addAll(PortableDelta.ground(theirs));
        Set<Blank> ourNodes = ours.stream().flatMap(Statement::blanks).collect(Collectors.toSet());
        Set<Set<Statement>> ourStructures =
                PortableDelta.structures(ours).stream().map(Set::copyOf).collect(Collectors.toSet());
        for (List<Statement> structure : PortableDelta.structures(theirs)) {
            if (!ourStructures.contains(Set.copyOf(structure))) {
                boolean shared = structure.stream().flatMap(Statement::blanks).anyMatch(ourNodes::contains);
                structure.forEach(statement -> result.add(
                        shared ? statement.mapBlanks(node -> new Blank("copy-" + node.label())) : statement));
            }
        }
        return List.copyOf(result);
    }
}
