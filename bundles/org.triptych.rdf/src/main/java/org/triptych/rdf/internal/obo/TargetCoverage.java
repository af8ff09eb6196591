package org.triptych.rdf.internal.obo;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.triptych.rdf.Statement;

/**
 * Tracks which of the target's {@link StatementGroup}s have text already. Those that have none are called
 * <em>open</em>. A statement without blank nodes may be stated by any number of lines, but every other group must be
 * stated exactly as often as the target has it.
 */
final class TargetCoverage {

    private final Map<Object, Deque<StatementGroup>> open = new LinkedHashMap<>();

    TargetCoverage(Collection<Statement> target) {
        for (StatementGroup group : StatementGroup.split(target)) {
            open.computeIfAbsent(group.key(), first -> new ArrayDeque<>(1)).add(group);
        }
    }

    boolean isOpen(StatementGroup group) {
        return open.containsKey(group.key()) && !open.get(group.key()).isEmpty();
    }

    boolean allows(StatementGroup group) {
        return group.isGround() ? open.containsKey(group.key()) : isOpen(group);
    }

    /** Whether text that states these groups would state nothing that the target lacks. */
    boolean allows(List<StatementGroup> groups) {
        return groups.stream().allMatch(this::allows);
    }

    /** Whether such text is allowed, and also states something that has no text yet. */
    boolean needs(List<StatementGroup> groups) {
        return allows(groups) && groups.stream().anyMatch(this::isOpen);
    }

    void cover(StatementGroup group) {
        if (isOpen(group)) {
            open.get(group.key()).remove();
        }
    }

    /**
     * Returns the groups without text. Those with blank nodes come first, because an annotated line states its plain
     * axiom too.
     */
    List<StatementGroup> open() {
        return open.values().stream()
                .flatMap(Deque::stream)
                .sorted(Comparator.comparing(StatementGroup::isGround))
                .toList();
    }
}
