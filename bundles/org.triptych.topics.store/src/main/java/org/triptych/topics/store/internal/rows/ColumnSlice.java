package org.triptych.topics.store.internal.rows;

/** A range of columns in one row. It includes {@code from} and excludes {@code to}. */
public record ColumnSlice(String row, String from, String to) {
    private static final String LAST = Character.toString(Character.MAX_CODE_POINT);

    /** Returns the columns that start with a prefix. */
    public static ColumnSlice of(String row, String prefix) {
        return new ColumnSlice(row, prefix, prefix + LAST);
    }

    public ColumnSlice after(String column) {
        return new ColumnSlice(row, column + '\u0001', to);
    }
}
