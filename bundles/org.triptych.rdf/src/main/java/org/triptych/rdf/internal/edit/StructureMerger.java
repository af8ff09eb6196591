package org.triptych.rdf.internal.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;

/**
 * Brings the donor's new parts into a sequence, each after the part that it follows there. Comments merge three ways
 * on their own, except that one shares the fate of the statements after it where the donor's change to those is refused.
 */
final class StructureMerger {
    private final List<DocumentPart> own;
    private final List<DocumentPart> donated;
    private final PartKeys keys;
    private final Map<Object, Integer> ownPlaces = new HashMap<>();
    private final Map<Object, Integer> slotPlaces = new HashMap<>();
    private final Set<Object> inBase = new HashSet<>();
    private final Set<Object> inDonor = new HashSet<>();

    /** @param keyOf equal for the parts with statements that stand for each other in the three versions */
    StructureMerger(
            List<DocumentPart> own,
            List<DocumentPart> base,
            List<DocumentPart> donated,
            Function<DocumentPart, Object> keyOf) {
        this.own = own;
        this.donated = donated;
        this.keys = new PartKeys(own, base, donated, keyOf);
        for (int i = 0; i < own.size(); i++) {
            ownPlaces.putIfAbsent(keys.get(own.get(i)), i);
            slotPlaces.put(own.get(i).slot(), i);
        }
        base.forEach(part -> inBase.add(keys.get(part)));
        donated.forEach(part -> inDonor.add(keys.get(part)));
    }

    /** @param take whether to bring in one of the donor's parts that has statements or declares something */
    List<DocumentPart> result(Predicate<DocumentPart> take) {
        Set<DocumentPart> taken = new HashSet<>();
        donated.stream().filter(part -> !isPassive(part) && take.test(part)).forEach(taken::add);
        takeNotes(taken);
        dropComments();

        Map<Integer, List<DocumentPart>> arrivals = new HashMap<>();
        int after = -1;
        int place = 0;
        DocumentPart previous = null;
        for (int i = 0; i < donated.size(); i++) {
            DocumentPart part = donated.get(i);
            if (taken.contains(part)) {
                place = previous != null && previous.section == part.section ? place : placeFor(i, after + 1);
                arrivals.computeIfAbsent(place, first -> new ArrayList<>()).add(part);
                previous = part;
            } else if (ownPlaces.containsKey(keys.get(part))
                    || part.slot() != null && slotPlaces.containsKey(part.slot())) {
                after = ownPlaces.getOrDefault(keys.get(part), slotPlaces.get(part.slot()));
                previous = null;
            }
        }
        List<DocumentPart> woven = new ArrayList<>();
        for (int i = 0; i <= own.size(); i++) {
            woven.addAll(arrivals.getOrDefault(i, List.of()));
            woven.addAll(own.subList(i, Math.min(i + 1, own.size())));
        }
        return woven;
    }

    private static boolean isPassive(DocumentPart part) {
        return part instanceof CommentPart note && note.kind != CommentPart.Kind.DECLARATION;
    }

    /** The part that a comment speaks of: the one on its line, or else the next. Null if there is none. */
    private static DocumentPart subjectOf(List<DocumentPart> parts, int comment, DocumentPart next) {
        DocumentPart subject = comment > 0 && parts.get(comment).trails() ? parts.get(comment - 1) : next;
        return subject instanceof CommentPart ? null : subject;
    }

    private void takeNotes(Set<DocumentPart> taken) {
        DocumentPart next = null;
        for (int i = donated.size() - 1; i >= 0; i--) {
            DocumentPart part = donated.get(i);
            next = CommentPart.isComment(part) ? next : part;
            if (isPassive(part) && !ownPlaces.containsKey(keys.get(part))) {
                DocumentPart subject = subjectOf(donated, i, next);
                boolean absent = subject != null && !ownPlaces.containsKey(keys.get(subject));
                boolean wanted = inBase.contains(keys.get(part))
                        ? absent && taken.contains(subject) && inBase.contains(keys.get(subject))
                        : !absent || taken.contains(subject) || inBase.contains(keys.get(subject));
                // The XML declaration tells this file's encoding, not the donor's.
                if (wanted && part.section >= 0) {
                    taken.add(part);
                }
            }
        }
    }

    private void dropComments() {
        DocumentPart next = null;
        for (int i = own.size() - 1; i >= 0; i--) {
            DocumentPart part = own.get(i);
            if (!CommentPart.isComment(part)) {
                next = part;
            } else if (wasRemovedByDonor(part)) {
                DocumentPart subject = subjectOf(own, i, next);
                part.dropped = subject == null || !subject.stays() || !wasRemovedByDonor(subject);
            }
        }
    }

    private boolean wasRemovedByDonor(DocumentPart part) {
        return inBase.contains(keys.get(part)) && !inDonor.contains(keys.get(part));
    }

    /** In place of what it replaces; else past what this side added there, unless the order of subjects says otherwise. */
    private int placeFor(int arrival, int from) {
        DocumentPart first = donated.get(arrival);
        DocumentPart lead = donated.subList(arrival, donated.size()).stream()
                .filter(part -> !CommentPart.isComment(part))
                .findFirst()
                .orElse(first);
        boolean commentsAlone = CommentPart.isComment(lead) || ownPlaces.containsKey(keys.get(lead));
        int place = from;
        // Comments stay with the part after them.
        int groupStart = from;
        for (; place < own.size() && !first.trails() && own.get(place).section <= first.section; place++) {
            DocumentPart part = own.get(place);
            if (part.section < first.section || part.trails()) {
                groupStart = place + 1;
            } else if (CommentPart.isComment(part)
                    ? wasRemovedByDonor(part) && commentsAlone
                    : !part.stays() && lead.slot() != null && lead.slot().equals(part.slot())) {
                return CommentPart.isComment(part) || !CommentPart.isComment(first) ? place : groupStart;
            } else if (inDonor.contains(keys.get(part))
                    || !inBase.contains(keys.get(part)) && sortsAfter(part.topic(), lead.topic())) {
                return commentsAlone ? place : groupStart;
            } else if (!CommentPart.isComment(part)) {
                groupStart = place + 1;
            }
        }
        return place;
    }

    /** A node without a name, such as an axiom's annotations, belongs to the entity before it. */
    private static boolean sortsAfter(Term one, Term other) {
        return one instanceof Iri iri
                && (other instanceof Blank || other instanceof Iri named && iri.compareTo(named) > 0);
    }
}
