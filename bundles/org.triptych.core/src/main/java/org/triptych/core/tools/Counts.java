package org.triptych.core.tools;

import java.util.Collection;
import java.util.stream.Collectors;

/** Writes numbers for sentences, in the same way on every machine. */
public final class Counts {

    private Counts() {}

    /** With commas between thousands. A number format would load the locale data, which slows the start. */
    public static String of(long count) {
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    public static String of(long count, String one, String many) {
        return of(count) + " " + (count == 1 ? one : many);
    }

    /** Such as "a, b and 3 more". */
    public static String listed(Collection<String> names, int most) {
        String first = names.stream().limit(most).collect(Collectors.joining(", "));
        return names.size() <= most ? first : first + " and " + of(names.size() - most) + " more";
    }
}
