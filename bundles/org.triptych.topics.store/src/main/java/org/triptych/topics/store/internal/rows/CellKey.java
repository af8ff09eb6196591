package org.triptych.topics.store.internal.rows;

import java.util.Comparator;

/** The row and column of a cell. Neither may contain a NUL. */
public record CellKey(String row, String column) {
    /**
     * Columns sort by their UTF-8 bytes, as they do in the back ends. {@link String#compareTo} differs for surrogates.
     */
    public static final Comparator<String> ORDER = CellKey::compare;

    private static int compare(String one, String other) {
        int shared = Math.min(one.length(), other.length());
        for (int at = 0; at < shared; at++) {
            if (one.charAt(at) != other.charAt(at)) {
                return Integer.compare(one.codePointAt(at), other.codePointAt(at));
            }
        }
        return one.length() - other.length();
    }
}
