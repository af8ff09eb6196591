package org.triptych.diff.internal.merge;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/**
 * Finds cycles among links from children to their parents, such as {@code rdfs:subClassOf}.
 *
 * <p>It first removes the classes without a parent, then those whose parents are all removed, and so on (Kahn's
 * algorithm, in linear time). Only what lies on or below a cycle is left, which for a sound hierarchy is nothing. A
 * breadth-first search in that rest then finds the shortest cycle through a link.
 */
final class ParentLinks {
    private final Map<Term, List<Statement>> upwards = new HashMap<>();

    ParentLinks(List<Statement> some, List<Statement> more) {
        Map<Term, List<Statement>> downwards = new HashMap<>();
        Map<Term, Integer> parentsLeft = new HashMap<>();
        Stream.concat(some.stream(), more.stream()).forEach(link -> {
            upwards.computeIfAbsent(link.subject(), first -> new ArrayList<>()).add(link);
            downwards.computeIfAbsent(link.object(), first -> new ArrayList<>()).add(link);
            parentsLeft.merge(link.subject(), 1, Integer::sum);
        });
        Deque<Term> tops = new ArrayDeque<>(downwards.keySet());
        tops.removeIf(upwards::containsKey);
        for (Term top = tops.poll(); top != null; top = tops.poll()) {
            upwards.remove(top);
            for (Statement link : downwards.getOrDefault(top, List.of())) {
                if (parentsLeft.merge(link.subject(), -1, Integer::sum) == 0) {
                    tops.add(link.subject());
                }
            }
        }
    }

    /** The shortest cycle, from the link's child down and round to it again. Empty if there is none. */
    List<Term> cycleThrough(Statement link) {
        Map<Term, Term> children = new HashMap<>(Map.of(link.object(), link.subject()));
        Deque<Term> pending = new ArrayDeque<>(List.of(link.object()));
        while (!pending.isEmpty() && !children.containsKey(link.subject())) {
            for (Statement next : upwards.getOrDefault(pending.poll(), List.of())) {
                if (next.predicate().equals(link.predicate())
                        && children.putIfAbsent(next.object(), next.subject()) == null) {
                    pending.add(next.object());
                }
            }
        }
        if (!children.containsKey(link.subject())) {
            return List.of();
        }
        List<Term> cycle = new ArrayList<>(List.of(link.subject()));
        do {
            cycle.add(children.get(cycle.get(cycle.size() - 1)));
        } while (!cycle.get(cycle.size() - 1).equals(link.subject()));
        return cycle;
    }
}
