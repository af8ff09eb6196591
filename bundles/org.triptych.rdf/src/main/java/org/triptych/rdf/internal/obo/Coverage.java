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
 * Which of an edit's target structures have text already. Any number of lines may state a statement without blank
 * nodes, but each other structure is stated exactly as often as the target has it.
 */
final class Coverage {

    private final Map<Object, Deque<Structure>> open = new LinkedHashMap<>();

    Coverage(Collection<Statement> target) {
        for (Structure structure : Structure.split(target)) {
            open.computeIfAbsent(structure.key(), first -> new ArrayDeque<>(1)).add(structure);
        }
    }

    boolean isOpen(Structure structure) {
        return open.containsKey(structure.key()) && !open.get(structure.key()).isEmpty();
    }

    boolean allows(Structure structure) {
        return structure.isGround() ? open.containsKey(structure.key()) : isOpen(structure);
    }

    /** Whether text that states these would state nothing wrong. */
    boolean allows(List<Structure> structures) {
        return structures.stream().allMatch(this::allows);
    }

    /** Whether it would also state something that has no text yet. */
    boolean needs(List<Structure> structures) {
        return allows(structures) && structures.stream().anyMatch(this::isOpen);
    }

    void cover(Structure structure) {
        if (isOpen(structure)) {
            open.get(structure.key()).remove();
        }
    }

    /** What has no text yet. Structures with blank nodes come first, because an annotated line states its plain axiom too. */
    List<Structure> open() {
        return open.values().stream()
                .flatMap(Deque::stream)
                .sorted(Comparator.comparing(Structure::isGround))
                .toList();
    }
}
