package org.triptych.rdf.internal.outline;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Links the parts that correspond in the three versions of a merge. Parts correspond if their parents do and their keys
 * are equal.
 */
final class MatchingParts {

    /** @param next for a comment that is written several times, the key of the part that it stands above */
    private record Identity(Object key, Object next, int occurrence) {}

    private MatchingParts() {}

    /** Any of the three may be null, where a version lacks the parent. */
    static void link(OutlinePart own, OutlinePart base, OutlinePart donor) {
        Set<Object> repeated = new HashSet<>();
        Stream.of(own, base, donor).filter(Objects::nonNull).forEach(parent -> addRepeatedComments(parent, repeated));
        Map<Identity, OutlinePart> owns = identify(own, repeated);
        Map<Identity, OutlinePart> bases = identify(base, repeated);
        Map<Identity, OutlinePart> donors = identify(donor, repeated);
        owns.forEach((identity, part) -> {
            part.inBase = bases.get(identity);
            part.counterpart = donors.get(identity);
            linkChildren(part, part.inBase, part.counterpart);
        });
        donors.forEach((identity, part) -> {
            part.inBase = bases.get(identity);
            part.counterpart = owns.get(identity);
            if (part.counterpart == null) {
                linkChildren(null, part.inBase, part);
            }
        });
    }

    private static void linkChildren(OutlinePart own, OutlinePart base, OutlinePart donor) {
        if (own != null && !own.children.isEmpty() || donor != null && !donor.children.isEmpty()) {
            link(own, base, donor);
        }
    }

    private static void addRepeatedComments(OutlinePart parent, Set<Object> repeated) {
        Set<Object> seen = new HashSet<>();
        for (OutlinePart part : parent.children) {
            if (part.role().isComment() && !seen.add(part.key())) {
                repeated.add(part.key());
            }
        }
    }

    private static Map<Identity, OutlinePart> identify(OutlinePart parent, Set<Object> repeated) {
        Map<Identity, OutlinePart> parts = new HashMap<>();
        List<OutlinePart> children = parent == null ? List.of() : parent.children;
        Map<Identity, Integer> occurrences = new HashMap<>();
        Object next = null;
        for (int i = children.size() - 1; i >= 0; i--) {
            OutlinePart part = children.get(i);
            if (!part.role().isComment()) {
                next = part.key();
            }
            boolean needsNext = part.role().isComment() && repeated.contains(part.key());
            Identity first = new Identity(part.key(), needsNext ? next : null, 0);
            if (parts.putIfAbsent(first, part) != null) {
                parts.put(new Identity(first.key, first.next, occurrences.merge(first, 1, Integer::sum)), part);
            }
        }
        return parts;
    }
}
