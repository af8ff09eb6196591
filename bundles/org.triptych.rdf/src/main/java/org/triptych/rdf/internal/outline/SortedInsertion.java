package org.triptych.rdf.internal.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.triptych.rdf.internal.owl.Expression;

/**
 * Inserts generated parts into an outline. Each goes beside the sibling that would be its neighbour if all were sorted.
 * So in a sorted document it lands in its sorted position, and in any other near parts of its kind. The siblings are
 * sorted once for all new parts, in O(n log n).
 */
final class SortedInsertion {

    private final OutlinePart root;
    private final Map<OutlinePart, Map<Object, OutlinePart>> childrenByKey = new HashMap<>();
    private final Map<OutlinePart, List<OutlinePart>> newChildren = new HashMap<>();

    SortedInsertion(OutlinePart root) {
        this.root = root;
    }

    /** @param path a part after those that it stands under. Those that the outline has already are not added again. */
    void add(List<OutlinePart> path) {
        OutlinePart parent = root;
        for (OutlinePart part : path) {
            Map<Object, OutlinePart> siblings = childrenByKey.computeIfAbsent(parent, SortedInsertion::index);
            OutlinePart present = siblings.putIfAbsent(part.key(), part);
            boolean isRepeatedAxiom = present != null && present.stays && part.key() instanceof Expression;
            if (present == null || isRepeatedAxiom) {
                newChildren.computeIfAbsent(parent, first -> new ArrayList<>()).add(part);
                present = part;
            } else if (part.axiom != null) {
                present.takeContent(part);
            }
            present.stays = true;
            parent = present;
        }
    }

    private static Map<Object, OutlinePart> index(OutlinePart parent) {
        Map<Object, OutlinePart> children = new HashMap<>();
        for (OutlinePart child : parent.children) {
            children.merge(child.key(), child, (first, second) -> first.stays ? first : second);
        }
        return children;
    }

    /** Gives all parts that were added their places. */
    void place() {
        newChildren.forEach(SortedInsertion::place);
        newChildren.clear();
    }

    private static void place(OutlinePart parent, List<OutlinePart> added) {
        List<OutlinePart> siblings = parent.children;
        NavigableMap<SortKey, Integer> indexes = new TreeMap<>();
        Map<Integer, Integer> lastOfGroup = new HashMap<>();
        for (int i = 0; i < siblings.size(); i++) {
            SortKey key = siblings.get(i).sortKey();
            if (key != null) {
                indexes.put(key, i);
                lastOfGroup.put(key.group(), i);
            }
        }
        added.sort(Comparator.comparing(OutlinePart::sortKey));
        Map<Integer, List<OutlinePart>> before = new HashMap<>();
        for (OutlinePart part : added) {

            int index = indexFor(part.sortKey(), indexes, lastOfGroup, siblings);
            before.computeIfAbsent(index, first -> new ArrayList<>()).add(part);
        }
        List<OutlinePart> all = new ArrayList<>();
        for (int i = 0; i < siblings.size(); i++) {
            all.addAll(before.getOrDefault(i, List.of()));
            all.add(siblings.get(i));
        }
        all.addAll(before.getOrDefault(siblings.size(), List.of()));
        parent.children = all;
    }

    /** Prefers a neighbour of the same kind. A part that starts a new group goes after the whole group before it. */
    private static int indexFor(
            SortKey key,
            NavigableMap<SortKey, Integer> indexes,
            Map<Integer, Integer> lastOfGroup,
            List<OutlinePart> siblings) {
        Map.Entry<SortKey, Integer> lower = indexes.floorEntry(key);
        Map.Entry<SortKey, Integer> higher = indexes.higherEntry(key);
        if (lower != null && lower.getKey().isOfKind(key)) {
            return after(siblings, lower.getValue());
        }
        if (higher != null && (lower == null || higher.getKey().isOfKind(key))) {
            return above(siblings, higher.getValue());
        }
        if (lower == null) {
            return siblings.size();
        }
        int lowerGroup = lower.getKey().group();
        return after(siblings, lowerGroup == key.group() ? lower.getValue() : lastOfGroup.get(lowerGroup));
    }

    /** The place after a part and the comment on its line. */
    private static int after(List<OutlinePart> siblings, int index) {
        boolean hasComment =
                index + 1 < siblings.size() && siblings.get(index + 1).role() == PartRole.TRAILING_COMMENT;
        return index + (hasComment ? 2 : 1);
    }

    /** The place before a part and the comments above it. */
    private static int above(List<OutlinePart> siblings, int index) {
        int place = index;
        while (place > 0 && siblings.get(place - 1).role() == PartRole.COMMENT) {
            place--;
        }
        return place;
    }
}
