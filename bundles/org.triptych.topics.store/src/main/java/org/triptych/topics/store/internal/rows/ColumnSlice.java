package org.triptych.topics.store.internal.rows;

/** The columns of a row from one on, and before another. */
public record ColumnSlice(String row, String from, String to) {
    private static final String LAST = Character.toString(Character.MAX_CODE_POINT);

    public static ColumnSlice of(String row, String prefix) {
        return new ColumnSlice(row, prefix, prefix + LAST);
    }

    public ColumnSlice after(String column) {
        return new ColumnSlice(row, column + '\u0001', to);
    }
}
