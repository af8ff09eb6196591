package org.triptych.rdf.internal.outline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.triptych.rdf.tools.DonorReuse;

/**
 * Merges the donor's outline into the own one. It applies the donor's changes to comments, prefixes and frames, and
 * inserts each borrowed part after the shared part that it follows in the donor. Where both sides added parts at one
 * position, these are interleaved in sorted order, as Protégé would save them.
 */
final class OutlineMerge {

    private final DonorReuse reuse;

    OutlineMerge(DonorReuse reuse) {
        this.reuse = reuse;
    }

    /** Decides which of both versions' parts without an axiom stay, and then inserts the donor's. */
    void merge(OutlinePart own, OutlinePart donor) {
        own.forEachBelow(this::followDonor);
        donor.forEachBelow(part -> {
            if (part.axiom == null) {
                part.stays = part.inBase == null && part.role() != PartRole.PROLOG;
            }
        });
        settleContainers(donor);
        mergeChildren(own, donor);
    }

    /** Removes or rewords an own part as the donor did, provided that the own side left it alone. */
    private void followDonor(OutlinePart part) {
        boolean givesMeaning = part.role() == PartRole.PREFIX || part.role() == PartRole.PROLOG;
        boolean mayFollow = part.axiom == null && part.inBase != null && (!givesMeaning || reuse == DonorReuse.ALL);
        if (mayFollow && part.text.equals(part.inBase.text)) {
            if (part.counterpart == null) {
                part.stays = false;
            } else if (part.role() != PartRole.FRAME || part.text.startsWith("#")) {
                part.text = part.counterpart.text;
            }
        }
    }

    /** A frame or a section stays if an axiom under it does, and goes with the last of its axioms. */
    static void settleContainers(OutlinePart parent) {
        for (OutlinePart part : parent.children) {
            settleContainers(part);
            List<OutlinePart> contents = contentsOf(part);
            if (contents.stream().anyMatch(OutlinePart::stays)) {
                part.stays = true;
            } else if (part.axiom == null && !contents.isEmpty()) {
                part.stays &=
                        part.counterpart != null && contentsOf(part.counterpart).isEmpty();
            }
        }
    }

    private static List<OutlinePart> contentsOf(OutlinePart part) {
        return part.children.isEmpty()
                ? List.of()
                : part.children.stream()
                        .filter(child -> !child.role().isComment())
                        .toList();
    }

    private static void mergeChildren(OutlinePart own, OutlinePart donor) {
        // The donor's new parts, by the shared part that they follow. The parent stands for the start.
        Map<OutlinePart, Deque<OutlinePart>> following = new HashMap<>();
        OutlinePart anchor = own;
        for (OutlinePart part : donor.children) {
            if (part.counterpart != null) {
                mergeChildren(part.counterpart, part);
                anchor = part.counterpart;
            } else if (part.stays) {
                following.computeIfAbsent(anchor, first -> new ArrayDeque<>()).add(part);
            }
        }
        if (!following.isEmpty()) {
            Map<OutlinePart, SortKey> sortKeys = sortKeys(own.children);
            sortKeys.putAll(sortKeys(donor.children));
            own.children = interleave(own, following, sortKeys);
        }
    }

    private static List<OutlinePart> interleave(
            OutlinePart own, Map<OutlinePart, Deque<OutlinePart>> following, Map<OutlinePart, SortKey> sortKeys) {
        List<OutlinePart> merged = new ArrayList<>();
        Deque<OutlinePart> waiting = following.getOrDefault(own, new ArrayDeque<>());
        for (OutlinePart part : own.children) {
            while (!waiting.isEmpty() && goesBefore(waiting.peek(), part, sortKeys)) {
                merged.add(waiting.poll());
            }
            merged.add(part);
            waiting.addAll(following.getOrDefault(part, new ArrayDeque<>(0)));
        }
        merged.addAll(waiting);
        return merged;
    }

    private static boolean goesBefore(OutlinePart borrowed, OutlinePart own, Map<OutlinePart, SortKey> sortKeys) {
        if (own.counterpart != null || borrowed.role() == PartRole.TRAILING_COMMENT) {
            return true;
        }
        if (!own.stays || own.role() == PartRole.TRAILING_COMMENT) {
            return false;
        }
        SortKey borrowedKey = sortKeys.get(borrowed);
        SortKey ownKey = sortKeys.get(own);
        return borrowedKey != null && (ownKey == null || borrowedKey.compareTo(ownKey) < 0);
    }

    /** A comment sorts with the part that it stands above. */
    private static Map<OutlinePart, SortKey> sortKeys(List<OutlinePart> siblings) {
        Map<OutlinePart, SortKey> sortKeys = new HashMap<>();
        SortKey next = null;
        for (int i = siblings.size() - 1; i >= 0; i--) {
            OutlinePart part = siblings.get(i);
            next = part.sortKey() == null ? next : part.sortKey();
            sortKeys.put(part, next);
        }
        return sortKeys;
    }
}
