package org.triptych.core.tools.tables;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.FilterReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Csv;
import org.triptych.core.tools.Failures;

/** The rows of delimited text, parsed by FastCSV. Space around a cell does not count, unless it is inside its quotes. */
final class CsvRows implements RowCursor {
    private static final int LONGEST_ROW = 1 << 22;

    private final String name;
    private final TableText text;
    private final int linesBefore;
    private final Iterator<TableRow> rows;
    private int rowLine;
    private long rowStart;
    /** Where the cell that is being parsed begins, but for space outside quotes. */
    private int cellLine;

    private int cellColumn;
    private boolean hasQuoteError;

    CsvRows(String name, TableText text, char delimiter, int linesBefore) {
        this.name = name;
        this.text = text;
        this.linesBefore = linesBefore;
        rows = CsvReader.builder()
                .fieldSeparator(delimiter)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .maxBufferSize(2 * LONGEST_ROW)
                .build(new RowBuilder(), new RowLimit())
                .iterator();
    }

    @Override
    public TableRow next() throws InputException {
        try {
            return rows.hasNext() ? rows.next() : null;
        } catch (UncheckedIOException e) {
            throw Failures.unreadable(name, e.getCause());
        } catch (CsvParseException e) {
            // The library wraps whatever its callbacks throw, even a lack of memory.
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            if (e.getCause() instanceof RuntimeException failure && !(failure instanceof CsvParseException)) {
                throw failure;
            }
            hasQuoteError = true;
            String cause = text.hasEnded()
                    ? "this quote is not closed: the file may be truncated"
                    : "text follows this cell's closing quote; a quote inside a cell is written twice";
            throw new InputException(new Problem(name, cellLine, cellColumn, cause));
        }
    }

    /** Whether the last failure was a misplaced quote, which may only mean that the delimiter is another. */
    boolean hasQuoteError() {
        return hasQuoteError;
    }

    int rowLine() {
        return rowLine;
    }

    @Override
    public void close() throws InputException {
        text.close();
    }

    private final class RowLimit extends FilterReader {
        RowLimit() {
            super(text);
        }

        @Override
        public int read(char[] into, int from, int length) throws IOException {
            if (text.given() - rowStart > LONGEST_ROW) {
                hasQuoteError = true;
                throw new InputException(
                        FailureReason.TOO_LARGE,
                        new Problem(
                                name,
                                rowLine,
                                0,
                                "this row is longer than the limit of " + Counts.of(LONGEST_ROW)
                                        + " characters; is a quote not closed?"));
            }
            return in.read(into, from, length);
        }
    }

    private final class RowBuilder extends CsvCallbackHandler<TableRow> {
        private List<String> cells;
        private boolean isBlank;

        @Override
        protected void beginRecord(long line) {
            rowLine = (int) Math.min(Integer.MAX_VALUE, linesBefore + line);
            rowStart = text.given();
            cellLine = rowLine;
            cellColumn = 1;
            cells = new ArrayList<>();
            isBlank = true;
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            String written = new String(buffer, offset, length);
            String cell = Csv.unguarded(quoted ? written : TableRow.trimmed(written));
            cells.add(cell);
            isBlank &= cell.isEmpty();
            if (quoted) {
                passQuoted(written);
            } else {
                cellColumn += length + 1;
            }
        }

        private void passQuoted(String cell) {
            cellColumn++;
            for (int at = 0; at < cell.length(); at++) {
                if (cell.charAt(at) == '\n') {
                    cellLine++;
                    cellColumn = 1;
                } else {
                    cellColumn += cell.charAt(at) == '"' ? 2 : 1;
                }
            }
            cellColumn += 2;
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            throw new IllegalStateException("comments are not turned on");
        }

        @Override
        protected void setEmpty() {
            isBlank = true;
        }

        /** Returns null for a blank row, which makes the library skip it. */
        @Override
        protected TableRow buildRecord() {
            return isBlank ? null : new TableRow(rowLine, cells, null);
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return cells.size();
        }
    }
}
