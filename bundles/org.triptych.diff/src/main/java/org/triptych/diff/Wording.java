package org.triptych.diff;

import com.github.difflib.DiffUtils;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.triptych.core.tools.Texts;

/**
 * The differences between two texts, word by word: each text is split into runs that stayed and runs that changed. From
 * "a brass horn" to "a wooden horn", the changed runs are "brass" and "wooden". In scripts without spaces, each
 * character counts as a word.
 *
 * <p>The common start and end are skipped, and Myers' diff compares the words between them.
 */
public record Wording(List<Run> before, List<Run> after) {

    private static final Pattern WORD = Pattern.compile(
            "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}]|[\\p{L}\\p{M}\\p{N}_&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]]+|\\s+|.",
            Pattern.DOTALL);

    /** The diff is quadratic at worst. Past this many words, all between the first and last difference is marked. */
    private static final int MOST_WORDS = 3_000;

    /** A stretch of text. */
    public record Run(String text, boolean changed) {}

    public static Wording compare(String before, String after) {
        List<String> oldWords = words(before);
        List<String> newWords = words(after);
        int shorter = Math.min(oldWords.size(), newWords.size());
        int head = 0;
        while (head < shorter && oldWords.get(head).equals(newWords.get(head))) {
            head++;
        }
        int oldEnd = oldWords.size();
        int newEnd = newWords.size();
        while (Math.min(oldEnd, newEnd) > head && oldWords.get(oldEnd - 1).equals(newWords.get(newEnd - 1))) {
            oldEnd--;
            newEnd--;
        }
        BitSet oldChanged = new BitSet();
        BitSet newChanged = new BitSet();
        if (oldEnd + newEnd - 2 * head > MOST_WORDS) {
            oldChanged.set(head, oldEnd);
            newChanged.set(head, newEnd);
        } else {
            for (var edit : DiffUtils.diff(oldWords.subList(head, oldEnd), newWords.subList(head, newEnd))
                    .getDeltas()) {
                oldChanged.set(
                        head + edit.getSource().getPosition(),
                        head + edit.getSource().last() + 1);
                newChanged.set(
                        head + edit.getTarget().getPosition(),
                        head + edit.getTarget().last() + 1);
            }
        }
        return new Wording(runs(oldWords, oldChanged), runs(newWords, newChanged));
    }

    /** This wording with the middle cut out of each long run. */
    public Wording shortened(int longestUnchanged, int longestChanged) {
        UnaryOperator<List<Run>> shorten = runs -> runs.stream()
                .map(run -> new Run(
                        Texts.shortened(run.text, run.changed ? longestChanged : longestUnchanged), run.changed))
                .toList();
        return new Wording(shorten.apply(before), shorten.apply(after));
    }

    private static List<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }

    private static List<Run> runs(List<String> words, BitSet changed) {
        // A space or mark that happens to match between two changed words would only break the marking up.
        for (int i = 1; i + 1 < words.size(); i++) {
            if (words.get(i).matches("\\s+|\\p{Punct}") && changed.get(i - 1) && changed.get(i + 1)) {
                changed.set(i);
            }
        }
        List<Run> runs = new ArrayList<>();
        for (int from = 0; from < words.size(); ) {
            int next = changed.get(from) ? changed.nextClearBit(from) : changed.nextSetBit(from);
            int to = next < 0 ? words.size() : next;
            runs.add(new Run(String.join("", words.subList(from, to)), changed.get(from)));
            from = to;
        }
        return List.copyOf(runs);
    }
}
