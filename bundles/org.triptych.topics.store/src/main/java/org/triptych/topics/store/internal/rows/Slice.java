package org.triptych.topics.store.internal.rows;

/** The columns of a row from one on, and before another. */
public record Slice(String row, String from, String to) {
    private static final String LAST = Character.toString(Character.MAX_CODE_POINT);

    public static Slice of(String row, String prefix) {
        return new Slice(row, prefix, prefix + LAST);
    }

    public Slice after(String column) {
        return new Slice(row, column + '\u0001', to);
    }
}
