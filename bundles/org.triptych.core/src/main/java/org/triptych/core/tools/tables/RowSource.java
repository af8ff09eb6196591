package org.triptych.core.tools.tables;

import java.util.List;
import java.util.Optional;
import org.triptych.core.InputException;
import org.triptych.core.Progress;

/** One way to take a file as rows: text with a certain delimiter, or a sheet of a workbook. */
public abstract sealed class RowSource permits DelimitedText, Worksheet {
    RowSource() {}

    /**
     * The first rows, at most so many. A misplaced quote ends them early without an error, since it may only mean that
     * the delimiter is another.
     */
    public abstract List<TableRow> firstRows(int most) throws InputException;

    /** As {@link #firstRows}, but a row with a misplaced quote, as a title may have, is skipped. */
    List<TableRow> firstWellFormedRows(int most) throws InputException {
        return firstRows(most);
    }

    /** Empty in a workbook. */
    abstract Optional<Character> delimiter();

    /** @param progress advances by {@link #size} in all */
    abstract RowCursor rowsAfter(int line, Progress progress) throws InputException;

    abstract long size();

    /** Called when this is the row source that the table is read from. */
    void noteChosen() {}
}
