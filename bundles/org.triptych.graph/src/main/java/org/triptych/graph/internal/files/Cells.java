package org.triptych.graph.internal.files;

import java.util.ArrayList;
import java.util.List;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Bytes;
import org.triptych.core.tools.Csv;

/** Reads the rows of delimited text. */
final class Cells {

    private final TextFile file;
    private final byte[] bytes;
    private final char delimiter;
    private int at;
    private int nextLine = 1;
    private int line;

    Cells(TextFile file, char delimiter) {
        this.file = file;
        this.bytes = file.bytes();
        this.delimiter = delimiter;
    }

    /** Where the last row began. */
    int line() {
        return line;
    }

    /** The next row that is not blank; null at the end. Space around a cell does not count, unless it is quoted. */
    List<String> next() throws InputException {
        while (at < bytes.length) {
            line = nextLine;
            List<String> row = new ArrayList<>();
            do {
                row.add(Csv.unguarded(cell()));
            } while (at < bytes.length && bytes[at++] == delimiter);
            nextLine++;
            if (!row.stream().allMatch(String::isEmpty)) {
                return row;
            }
        }
        return null;
    }

    private String cell() throws InputException {
        while (at < bytes.length && bytes[at] == ' ') {
            at++;
        }
        int start = at;
        boolean quoted = at < bytes.length && bytes[at] == '"';
        while (quoted && at < bytes.length && bytes[at] == '"') {
            at = Bytes.indexOf(bytes, '"', at + 1) + 1;
            if (at > bytes.length) {
                throw file.errorAt(start, "this quote is not closed: the file may be truncated");
            }
        }
        int end = at;
        while (at < bytes.length && bytes[at] != delimiter && bytes[at] != '\n') {
            at++;
        }
        if (!quoted) {
            return file.text(start, at).strip();
        }
        if (!file.text(end, at).isBlank()) {
            throw file.errorAt(end, "text follows the closing quote; a quote inside a cell is written twice");
        }
        String text = file.text(start + 1, end - 1).replace("\"\"", "\"");
        nextLine += (int) text.chars().filter(c -> c == '\n').count();
        return text;
    }
}
