package org.triptych.rdf.internal.outline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.triptych.rdf.tools.DonorReuse;

/**
 * Brings a donor's changes to all that is no axiom into an outline, and puts the borrowed parts where the donor has
 * them. Where both sides added parts in one place, they come in sorted order, as Protégé would save them.
 */
final class OutlineMerge {

    private final DonorReuse borrowing;

    OutlineMerge(DonorReuse borrowing) {
        this.borrowing = borrowing;
    }

    /** Decides on the parts that state nothing, in both versions, and weaves the donor's in. */
    void merge(OutlinePart own, OutlinePart donor) {
        own.forEachBelow(this::followDonor);
        donor.forEachBelow(part -> {
            if (part.axiom == null) {
                part.stays = part.origin == null && part.role() != PartRole.PROLOG;
            }
        });
        settleContainers(donor);
        weave(own, donor);
    }

    private void followDonor(OutlinePart part) {
        boolean givesMeaning = part.role() == PartRole.PREFIX || part.role() == PartRole.PROLOG;
        boolean mayFollow = part.axiom == null && part.origin != null && (!givesMeaning || borrowing == DonorReuse.ALL);
        if (mayFollow && part.text.equals(part.origin.text)) {
            if (part.twin == null) {
                part.stays = false;
            } else if (part.role() != PartRole.FRAME || part.text.startsWith("#")) {
                part.text = part.twin.text;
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
                part.stays &= part.twin != null && contentsOf(part.twin).isEmpty();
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

    private static void weave(OutlinePart own, OutlinePart donor) {
        // The donor's new parts, by the shared part that they follow. The parent stands for the start.
        Map<OutlinePart, Deque<OutlinePart>> following = new HashMap<>();
        OutlinePart anchor = own;
        for (OutlinePart part : donor.children) {
            if (part.twin != null) {
                weave(part.twin, part);
                anchor = part.twin;
            } else if (part.stays) {
                following.computeIfAbsent(anchor, first -> new ArrayDeque<>()).add(part);
            }
        }
        if (!following.isEmpty()) {
            Map<OutlinePart, Rank> ranks = ranks(own.children);
            ranks.putAll(ranks(donor.children));
            own.children = interleave(own, following, ranks);
        }
    }

    private static List<OutlinePart> interleave(
            OutlinePart own, Map<OutlinePart, Deque<OutlinePart>> following, Map<OutlinePart, Rank> ranks) {
        List<OutlinePart> woven = new ArrayList<>();
        Deque<OutlinePart> waiting = following.getOrDefault(own, new ArrayDeque<>());
        for (OutlinePart part : own.children) {
            while (!waiting.isEmpty() && goesBefore(waiting.peek(), part, ranks)) {
                woven.add(waiting.poll());
            }
            woven.add(part);
            waiting.addAll(following.getOrDefault(part, new ArrayDeque<>(0)));
        }
        woven.addAll(waiting);
        return woven;
    }

    private static boolean goesBefore(OutlinePart borrowed, OutlinePart own, Map<OutlinePart, Rank> ranks) {
        if (own.twin != null || borrowed.role() == PartRole.TRAILING_COMMENT) {
            return true;
        }
        if (!own.stays || own.role() == PartRole.TRAILING_COMMENT) {
            return false;
        }
        Rank borrowedRank = ranks.get(borrowed);
        Rank ownRank = ranks.get(own);
        return borrowedRank != null && (ownRank == null || borrowedRank.compareTo(ownRank) < 0);
    }

    /** A comment sorts with the part that it stands above. */
    private static Map<OutlinePart, Rank> ranks(List<OutlinePart> siblings) {
        Map<OutlinePart, Rank> ranks = new HashMap<>();
        Rank next = null;
        for (int i = siblings.size() - 1; i >= 0; i--) {
            OutlinePart part = siblings.get(i);
            next = part.rank() == null ? next : part.rank();
            ranks.put(part, next);
        }
        return ranks;
    }
}
