package org.triptych.diff.internal.merge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.triptych.diff.Conflict;
import org.triptych.diff.Wording;

/** Marks the words in which a conflict's value differs from its counterparts in other versions. */
public final class ConflictWords {
    /** Past this many values of a property, as where a large entity was removed, no counterpart is sought. */
    private static final int MOST_CANDIDATES = 20;

    private ConflictWords() {}

    /** A value without a counterpart is marked whole, unless the other version says nothing at all. */
    public static List<Wording.Run> mark(String value, Conflict.Version own, List<Conflict.Version> others) {
        BitSet changed = new BitSet();
        others.stream()
                .filter(other -> !other.values().isEmpty() && !other.values().contains(value))
                .forEach(other -> changed.or(leastChange(value, own, other)));
        List<Wording.Run> runs = new ArrayList<>();
        for (int from = 0; from < value.length(); ) {
            int next = changed.get(from) ? changed.nextClearBit(from) : changed.nextSetBit(from);
            int to = next < 0 ? value.length() : next;
            runs.add(new Wording.Run(value.substring(from, to), changed.get(from)));
            from = to;
        }
        return List.copyOf(runs);
    }

    private static BitSet leastChange(String value, Conflict.Version own, Conflict.Version other) {
        List<String> candidates = other.values().stream()
                .filter(candidate -> !own.values().contains(candidate))
                .toList();
        boolean oneEach = own.values().size() == 1 && other.values().size() == 1;
        String property = value.substring(0, value.indexOf(": ") + 1);
        List<String> counterparts = candidates.stream()
                .filter(candidate -> oneEach || candidate.startsWith(property))
                .toList();
        BitSet whole = new BitSet();
        whole.set(value.length() - value.stripLeading().length(), value.length());
        if (counterparts.size() > MOST_CANDIDATES) {
            return whole;
        }
        return counterparts.stream()
                .map(counterpart -> changedCharacters(value, counterpart))
                .min(Comparator.comparingInt(BitSet::cardinality))
                .orElse(whole);
    }

    private static BitSet changedCharacters(String value, String counterpart) {
        BitSet changed = new BitSet();
        int at = 0;
        for (Wording.Run run : Wording.compare(counterpart, value).after()) {
            changed.set(at, at + run.text().length(), run.changed());
            at += run.text().length();
        }
        return changed;
    }
}
