package org.triptych.rdf.internal.edit;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives equal keys to the parts that correspond to each other in the three versions of a list of parts.
 *
 * <p>A comment's key is its text. That is not enough for a comment that occurs several times, such as a ruled line
 * between sections. Each of those is matched to one in the base by its neighbours: first by both, then by a neighbour
 * that is a comment, then by any one neighbour. So if one side deletes the rule above "Classes", the merge deletes that
 * rule and not another. The time is linear in the number of parts.
 */
final class PartKeys {
    private record CommentKey(String text) {}

    /** A repeated comment, with the keys of the parts around it. */
    private record RepeatedComment(DocumentPart comment, Object text, Object before, Object after) {}

    /** What to match a repeated comment by, the most reliable first. A clue that is null matches nothing. */
    private static final List<Function<RepeatedComment, Object>> CLUES = List.of(
            each -> List.of(each.before, each.after),
            each -> ifComment(each.before),
            each -> ifComment(each.after),
            each -> each.before,
            each -> each.after);

    private final Map<DocumentPart, Object> keys = new IdentityHashMap<>();

    /** @param keyOf gives the key of a part that has statements */
    PartKeys(
            List<DocumentPart> own,
            List<DocumentPart> base,
            List<DocumentPart> donated,
            Function<DocumentPart, Object> keyOf) {
        Set<Object> repeated = new HashSet<>();
        for (List<DocumentPart> version : List.of(own, base, donated)) {
            Set<Object> seen = new HashSet<>();
            for (DocumentPart part : version) {
                Object key = part instanceof CommentPart text ? keyOfText(text) : keyOf.apply(part);
                keys.put(part, key);
                if (key instanceof CommentKey && !seen.add(key)) {
                    repeated.add(key);
                }
            }
        }
        if (!repeated.isEmpty()) {
            List<RepeatedComment> inBase = repeatedComments(base, repeated);
            List<RepeatedComment> inOwn = repeatedComments(own, repeated);
            List<RepeatedComment> inDonor = repeatedComments(donated, repeated);
            // Until it is matched, each is its own key.
            Stream.of(inBase, inOwn, inDonor)
                    .flatMap(List::stream)
                    .forEach(each -> keys.put(each.comment, each.comment));
            List<RepeatedComment> newInOwn = match(inBase, inOwn, CLUES);
            List<RepeatedComment> newInDonor = match(inBase, inDonor, CLUES);
            // Both sides may have added the same comment between the same neighbours.
            match(newInOwn, newInDonor, CLUES.subList(0, 1));
        }
    }

    Object get(DocumentPart part) {
        return keys.get(part);
    }

    private static Object ifComment(Object key) {
        return key instanceof CommentKey ? key : null;
    }

    private static Object keyOfText(CommentPart part) {
        return CommentPart.isComment(part) ? new CommentKey(part.value) : List.of(part.name, part.value);
    }

    /** The start and the end of the list have the empty text as their key. */
    private Object keyAt(List<DocumentPart> parts, int index) {
        return index < 0 || index == parts.size() ? "" : keys.get(parts.get(index));
    }

    private List<RepeatedComment> repeatedComments(List<DocumentPart> parts, Set<Object> repeated) {
        return IntStream.range(0, parts.size())
                .filter(i -> repeated.contains(keys.get(parts.get(i))))
                .mapToObj(i ->
                        new RepeatedComment(parts.get(i), keyAt(parts, i), keyAt(parts, i - 1), keyAt(parts, i + 1)))
                .toList();
    }

    /**
     * Gives the later comments the keys of the earlier ones that they match, and returns the later ones that are left.
     */
    private List<RepeatedComment> match(
            List<RepeatedComment> earlier, List<RepeatedComment> later, List<Function<RepeatedComment, Object>> clues) {
        Set<DocumentPart> matched = new HashSet<>();
        for (Function<RepeatedComment, Object> clue : clues) {
            Map<Object, Deque<DocumentPart>> waiting = new HashMap<>();
            earlier.stream()
                    .filter(each -> !matched.contains(each.comment) && clue.apply(each) != null)
                    .forEach(each -> waiting.computeIfAbsent(
                                    List.of(each.text, clue.apply(each)), first -> new ArrayDeque<>())
                            .add(each.comment));
            for (RepeatedComment each : later) {
                Deque<DocumentPart> candidates =
                        matched.contains(each.comment) ? null : waiting.get(Arrays.asList(each.text, clue.apply(each)));
                if (candidates != null && !candidates.isEmpty()) {
                    matched.addAll(List.of(each.comment, candidates.peek()));
                    keys.put(each.comment, candidates.remove());
                }
            }
        }
        return later.stream().filter(each -> !matched.contains(each.comment)).toList();
    }
}
