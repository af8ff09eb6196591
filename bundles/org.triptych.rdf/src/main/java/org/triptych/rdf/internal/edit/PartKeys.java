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
 * Gives equal keys to the parts that stand for each other in three versions of a sequence. A comment is known by its
 * text, and one that is written several times, such as a ruled line, also by its neighbours.
 */
final class PartKeys {
    private record Remark(String text) {}

    /** A repeated comment, with the keys of the parts around it. */
    private record Setting(DocumentPart comment, Object text, Object before, Object after) {}

    /** The most telling first. A clue that is null matches nothing. */
    private static final List<Function<Setting, Object>> CLUES = List.of(
            setting -> List.of(setting.before, setting.after),
            setting -> setting.before instanceof Remark ? setting.before : null,
            setting -> setting.after instanceof Remark ? setting.after : null,
            setting -> setting.before,
            setting -> setting.after);

    private final Map<DocumentPart, Object> keys = new IdentityHashMap<>();

    /** @param keyOf for the parts that have statements */
    PartKeys(
            List<DocumentPart> own,
            List<DocumentPart> base,
            List<DocumentPart> donated,
            Function<DocumentPart, Object> keyOf) {
        Set<Object> repeated = new HashSet<>();
        for (List<DocumentPart> version : List.of(own, base, donated)) {
            Set<Object> seen = new HashSet<>();
            for (DocumentPart part : version) {
                Object key = !(part instanceof CommentPart note)
                        ? keyOf.apply(part)
                        : CommentPart.isComment(note) ? new Remark(note.value) : List.of(note.name, note.value);
                keys.put(part, key);
                if (key instanceof Remark && !seen.add(key)) {
                    repeated.add(key);
                }
            }
        }
        if (!repeated.isEmpty()) {
            List<Setting> former = settings(base, repeated);
            List<Setting> mine = settings(own, repeated);
            List<Setting> other = settings(donated, repeated);
            Stream.of(former, mine, other)
                    .flatMap(List::stream)
                    .forEach(setting -> keys.put(setting.comment, setting.comment));
            match(match(former, mine, CLUES), match(former, other, CLUES), CLUES.subList(0, 1));
        }
    }

    Object get(DocumentPart part) {
        return keys.get(part);
    }

    private List<Setting> settings(List<DocumentPart> parts, Set<Object> repeated) {
        return IntStream.range(0, parts.size())
                .filter(i -> repeated.contains(keys.get(parts.get(i))))
                .mapToObj(i -> new Setting(
                        parts.get(i),
                        keys.get(parts.get(i)),
                        i == 0 ? "" : keys.get(parts.get(i - 1)),
                        i + 1 == parts.size() ? "" : keys.get(parts.get(i + 1))))
                .toList();
    }

    /** Gives the later comments the keys of the earlier ones that they match, and returns the later ones that are left. */
    private List<Setting> match(List<Setting> earlier, List<Setting> later, List<Function<Setting, Object>> clues) {
        Set<DocumentPart> matched = new HashSet<>();
        for (Function<Setting, Object> clue : clues) {
            Map<Object, Deque<DocumentPart>> waiting = new HashMap<>();
            earlier.stream()
                    .filter(setting -> !matched.contains(setting.comment) && clue.apply(setting) != null)
                    .forEach(setting -> waiting.computeIfAbsent(
                                    List.of(setting.text, clue.apply(setting)), first -> new ArrayDeque<>())
                            .add(setting.comment));
            for (Setting setting : later) {
                Deque<DocumentPart> candidates = matched.contains(setting.comment)
                        ? null
                        : waiting.get(Arrays.asList(setting.text, clue.apply(setting)));
                if (candidates != null && !candidates.isEmpty()) {
                    matched.addAll(List.of(setting.comment, candidates.peek()));
                    keys.put(setting.comment, candidates.remove());
                }
            }
        }
        return later.stream()
                .filter(setting -> !matched.contains(setting.comment))
                .toList();
    }
}
