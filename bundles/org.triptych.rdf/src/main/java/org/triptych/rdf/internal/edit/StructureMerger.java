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
 * Merges the donor's list of parts into the own list: the blocks of a document, or the values of a node. The statements
 * have been merged already, so this decides only on order and on comments.
 *
 * <p>A part that is taken from the donor goes after the nearest earlier part that both lists have. If the own list is
 * {@code A C} and the donor's is {@code A B C}, B goes after A. If the own side added parts there too, the subjects'
 * order decides, and a part that replaces a dropped one takes its position.
 *
 * <p>Comments merge three ways: one that the donor added comes in, and one that it removed goes. But if the donor's
 * change to the statements below a comment is not taken, its change to the comment is not taken either. The time is
 * about linear in the number of parts.
 */
final class StructureMerger {
    private final List<DocumentPart> own;
    private final List<DocumentPart> donated;
    private final PartKeys keys;
    private final Map<Object, Integer> ownIndexByKey = new HashMap<>();
    private final Map<Object, Integer> ownIndexByReplacementKey = new HashMap<>();
    private final Set<Object> inBase = new HashSet<>();
    private final Set<Object> inDonor = new HashSet<>();

    /** @param keyOf gives equal keys to the parts with statements that correspond in the three versions */
    StructureMerger(
            List<DocumentPart> own,
            List<DocumentPart> base,
            List<DocumentPart> donated,
            Function<DocumentPart, Object> keyOf) {
        this.own = own;
        this.donated = donated;
        this.keys = new PartKeys(own, base, donated, keyOf);
        for (int i = 0; i < own.size(); i++) {
            ownIndexByKey.putIfAbsent(keys.get(own.get(i)), i);
            ownIndexByReplacementKey.put(own.get(i).replacementKey(), i);
        }
        base.forEach(part -> inBase.add(keys.get(part)));
        donated.forEach(part -> inDonor.add(keys.get(part)));
    }

    /**
     * Returns the merged list. The own parts that are dropped are still in it.
     *
     * @param take decides whether to bring in one of the donor's parts that has statements or declares something
     */
    List<DocumentPart> result(Predicate<DocumentPart> take) {
        Set<DocumentPart> taken = new HashSet<>();
        donated.stream()
                .filter(part -> !isCommentOrScaffold(part) && take.test(part))
                .forEach(taken::add);
        takeComments(taken);
        dropComments();
        Map<Integer, List<DocumentPart>> insertions = insertionsOf(taken);
        List<DocumentPart> merged = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            merged.addAll(insertions.getOrDefault(i, List.of()));
            merged.add(own.get(i));
        }
        merged.addAll(insertions.getOrDefault(own.size(), List.of()));
        return merged;
    }

    /**
     * Groups the taken parts by the index of the own part before which they go. Neighbours in one section stay
     * together.
     */
    private Map<Integer, List<DocumentPart>> insertionsOf(Set<DocumentPart> taken) {
        Map<Integer, List<DocumentPart>> insertions = new HashMap<>();
        int lastShared = -1;
        int index = 0;
        DocumentPart previousTaken = null;
        for (int i = 0; i < donated.size(); i++) {
            DocumentPart part = donated.get(i);
            if (taken.contains(part)) {
                if (previousTaken == null || previousTaken.section != part.section) {
                    index = insertionIndex(i, lastShared + 1);
                }
                insertions.computeIfAbsent(index, first -> new ArrayList<>()).add(part);
                previousTaken = part;
            } else if (ownIndexOf(part) != null) {
                lastShared = ownIndexOf(part);
                previousTaken = null;
            }
        }
        return insertions;
    }

    /** Returns the index of the same part in the own list, or else of one that may have replaced it, or null. */
    private Integer ownIndexOf(DocumentPart donatedPart) {
        Integer index = ownIndexByKey.get(keys.get(donatedPart));
        if (index != null) {
            return index;
        }
        Object replacementKey = donatedPart.replacementKey();
        return replacementKey == null ? null : ownIndexByReplacementKey.get(replacementKey);
    }

    private boolean ownHas(DocumentPart part) {
        return ownIndexByKey.containsKey(keys.get(part));
    }

    private boolean baseHas(DocumentPart part) {
        return inBase.contains(keys.get(part));
    }

    private boolean donorHas(DocumentPart part) {
        return inDonor.contains(keys.get(part));
    }

    private static boolean isCommentOrScaffold(DocumentPart part) {
        return part instanceof CommentPart text && text.kind != CommentPart.Kind.DECLARATION;
    }

    /**
     * Returns the part that a comment is about: the one on its line, or else the next one. Returns null if that has no
     * statements.
     */
    private static DocumentPart subjectOf(List<DocumentPart> parts, int comment, DocumentPart next) {
        DocumentPart subject = comment > 0 && parts.get(comment).isTrailingComment() ? parts.get(comment - 1) : next;
        return subject instanceof CommentPart ? null : subject;
    }

    private void takeComments(Set<DocumentPart> taken) {
        DocumentPart next = null;
        for (int i = donated.size() - 1; i >= 0; i--) {
            DocumentPart part = donated.get(i);
            if (!CommentPart.isComment(part)) {
                next = part;
            }
            // The XML declaration has a negative section. It tells this file's encoding, so the donor's is never taken.
            boolean isCandidate = isCommentOrScaffold(part) && !ownHas(part) && part.section >= 0;
            if (isCandidate && isCommentWanted(part, subjectOf(donated, i, next), taken)) {
                taken.add(part);
            }
        }
    }

    /** Decides on a comment of the donor's that the own version lacks. Its subject may be null. */
    private boolean isCommentWanted(DocumentPart comment, DocumentPart subject, Set<DocumentPart> taken) {
        boolean ownLacksSubject = subject != null && !ownHas(subject);
        if (baseHas(comment)) {
            // The own side removed the comment. It comes back only together with a subject that the own side removed
            // too.
            return ownLacksSubject && baseHas(subject) && taken.contains(subject);
        }
        // The donor added the comment. It comes in unless it is about a new part that is not taken.
        return !ownLacksSubject || baseHas(subject) || taken.contains(subject);
    }

    /**
     * Drops the comments that the donor removed, unless it removed one together with a subject that stays after all.
     */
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
        return baseHas(part) && !donorHas(part);
    }

    /**
     * Finds where a run of the donor's parts goes in the own list. It skips the parts that only the own side has, until
     * it meets one that the run replaces, one that the donor has too, or an added one that sorts after the run.
     *
     * @param runStart the index of the run's first part in the donor's list
     * @param from the index after the last own part that is known to come before the run
     */
    private int insertionIndex(int runStart, int from) {
        DocumentPart first = donated.get(runStart);
        if (first.isTrailingComment()) {
            return from;
        }
        DocumentPart main = donated.subList(runStart, donated.size()).stream()
                .filter(part -> !CommentPart.isComment(part))
                .findFirst()
                .orElse(first);
        boolean isOnlyComments = CommentPart.isComment(main) || ownHas(main);
        int index = from;
        // Inserting here leaves the comments above an own part together with that part.
        int aboveComments = from;
        for (; index < own.size() && own.get(index).section <= first.section; index++) {
            DocumentPart part = own.get(index);
            boolean isComment = CommentPart.isComment(part);
            if (part.section < first.section || part.isTrailingComment()) {
                aboveComments = index + 1;
            } else if (isComment && isOnlyComments && wasRemovedByDonor(part)) {
                return index;
            } else if (!isComment && isReplacedBy(part, main)) {
                return CommentPart.isComment(first) ? aboveComments : index;
            } else if (donorHas(part) || !baseHas(part) && sortsAfter(part.sortSubject(), main.sortSubject())) {
                return isOnlyComments ? index : aboveComments;
            } else if (!isComment) {
                aboveComments = index + 1;
            }
        }
        return index;
    }

    private static boolean isReplacedBy(DocumentPart ownPart, DocumentPart donatedPart) {
        if (ownPart.stays()) {
            return false;
        }
        Object key = donatedPart.replacementKey();
        return key != null && key.equals(ownPart.replacementKey());
    }

    /**
     * A blank node, such as an axiom's annotations, belongs to the entity before it, and so comes before any further
     * entity.
     */
    private static boolean sortsAfter(Term one, Term other) {
        return one instanceof Iri iri
                && (other instanceof Blank || other instanceof Iri named && iri.compareTo(named) > 0);
    }
}
