package org.triptych.core.tools.tables;

import org.triptych.core.InputException;

/** One pass over a table. */
interface RowCursor extends AutoCloseable {
    /** Null at the end. Blank rows are passed over. */
    TableRow next() throws InputException;

    @Override
    void close() throws InputException;
}
