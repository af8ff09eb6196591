package org.triptych.core.tools.tables;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.Progress;

/** The rows of a text file, as they come out with one delimiter. */
final class DelimitedText extends RowSource {
    /** The first line by which a file tells Excel its delimiter. */
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"\\n])\"?[,;\\t ]*\\n");

    private static final int MOST_QUOTE_ERRORS = 20;

    private final TableBytes bytes;
    private final Charset charset;
    private final char delimiter;
    private final int linesBefore;

    private DelimitedText(TableBytes bytes, Charset charset, char delimiter, int linesBefore) {
        this.bytes = bytes;
        this.charset = charset;
        this.delimiter = delimiter;
        this.linesBefore = linesBefore;
    }

    /** One row source for each of the delimiters, or only for the delimiter that the file names in its first line. */
    static List<RowSource> readings(TableBytes bytes, Charset charset, String delimiters) throws InputException {
        char[] start = new char[64];
        try (TableText text = new TableText(bytes, charset, 0, Progress.NONE)) {
            int count = Math.max(0, text.read(start, 0, start.length));
            Matcher named = SEPARATOR_LINE.matcher(new String(start, 0, count));
            if (named.lookingAt()) {
                return List.of(new DelimitedText(bytes, charset, named.group(1).charAt(0), 1));
            }
        }
        return delimiters
                .chars()
                .<RowSource>mapToObj(delimiter -> new DelimitedText(bytes, charset, (char) delimiter, 0))
                .toList();
    }

    @Override
    public List<TableRow> firstRows(int most) throws InputException {
        List<TableRow> rows = new ArrayList<>();
        collect(0, most, rows);
        return rows;
    }

    @Override
    List<TableRow> firstWellFormedRows(int most) throws InputException {
        List<TableRow> rows = new ArrayList<>();
        int badLine = collect(0, most, rows);
        for (int errors = 1; badLine > 0 && errors < MOST_QUOTE_ERRORS; errors++) {
            badLine = collect(badLine, most, rows);
        }
        return rows;
    }

    /** Adds rows to a list until a row has a misplaced quote. Returns the line of that row, or 0 if there was none. */
    private int collect(int afterLine, int most, List<TableRow> rows) throws InputException {
        CsvRows cursor = rowsAfter(afterLine, Progress.NONE);
        try (cursor) {
            for (TableRow row = cursor.next(); row != null && rows.size() < most; row = cursor.next()) {
                rows.add(row);
            }
            return 0;
        } catch (InputException e) {
            if (!cursor.hasQuoteError()) {
                throw e;
            }
            return cursor.rowLine();
        }
    }

    @Override
    Optional<Character> delimiter() {
        return Optional.of(delimiter);
    }

    @Override
    CsvRows rowsAfter(int line, Progress progress) throws InputException {
        int skipped = Math.max(line, linesBefore);
        return new CsvRows(bytes.name, new TableText(bytes, charset, skipped, progress), delimiter, skipped);
    }

    @Override
    long size() {
        return bytes.size();
    }
}
