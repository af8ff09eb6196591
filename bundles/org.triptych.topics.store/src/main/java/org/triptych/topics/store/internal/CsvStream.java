package org.triptych.topics.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.CountingInputStream;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Csv;
import org.triptych.core.tools.Failures;

/** The rows of delimited text of any size. The header is the first row with the wanted columns, and tells the delimiter. */
public final class CsvStream implements Closeable {
    private static final int HEAD = 1 << 16;
    private static final int LONGEST_ROW = 1 << 22;
    private static final int ROWS_PER_REPORT = 1_000;

    private final String name;
    private final Progress progress;
    private final CountingInputStream saved;
    private final char[] buffer = new char[HEAD];
    private Reader text;
    private int at;
    private int filled;
    private int nextLine = 1;
    private int line;
    private int rowLength;
    private long reported;
    private char delimiter;
    private List<String> header;

    /** @param wanted in lower case */
    public CsvStream(Path file, List<String> wanted, Progress progress) throws IOException {
        this.progress = progress;
        name = file.toString();
        try {
            saved = new CountingInputStream(Files.newInputStream(file));
        } catch (IOException e) {
            throw new InputException(name, Failures.reason(e));
        }
        try {
            progress.begin("Loading " + file.getFileName(), file.toFile().length());
            text = decoded();
            findHeader(wanted);
        } catch (IOException e) {
            saved.close();
            throw e instanceof InputException ? e : new InputException(name, Failures.reason(e));
        }
    }

    private static String start(InputStream bytes) throws IOException {
        bytes.mark(4);
        String start = new String(bytes.readNBytes(4), StandardCharsets.ISO_8859_1);
        bytes.reset();
        return start;
    }

    /** Bytes that do not fit become the replacement character, so that their line is known. */
    private Reader decoded() throws IOException {
        InputStream bytes = new BufferedInputStream(saved, HEAD);
        bytes = start(bytes).startsWith("\u001F\u008B")
                ? new BufferedInputStream(new GZIPInputStream(bytes, HEAD))
                : bytes;
        String start = start(bytes);
        if (start.startsWith("PK\3\4")) {
            throw new InputException(name, "this is a workbook or another ZIP archive: save it as CSV");
        }
        return new InputStreamReader(
                bytes,
                start.matches("(?s)\u00FF\u00FE.*|[^\0]\0.\0")
                        ? StandardCharsets.UTF_16LE
                        : start.matches("(?s)\u00FE\u00FF.*|\0[^\0]\0.") ? StandardCharsets.UTF_16BE : UTF_8);
    }

    private void findHeader(List<String> wanted) throws IOException {
        for (int read = 0; read >= 0 && filled < HEAD; filled += Math.max(0, read)) {
            read = text.read(buffer, filled, HEAD - filled);
        }
        while (at < filled && buffer[at] == '\uFEFF') {
            at++;
        }
        Matcher lines = Pattern.compile("([^\\r\\n]*+)(\\r\\n|\\r|\\n|$)")
                .matcher(new String(buffer, 0, filled))
                .region(at, filled);
        for (; lines.find(); nextLine++) {
            delimiter = (char) ",;\t|"
                    .chars()
                    .boxed()
                    .max(Comparator.comparingLong(candidate -> names(lines.group(1), (char) candidate.intValue())
                                    .containsAll(wanted)
                            ? names(lines.group(1), (char) candidate.intValue()).size()
                            : 0))
                    .orElseThrow()
                    .intValue();
            if (names(lines.group(1), delimiter).containsAll(wanted)) {
                at = lines.start();
                header = row();
                List<String> named = header.stream()
                        .filter(each -> !each.isEmpty())
                        .map(each -> each.toLowerCase(Locale.ROOT))
                        .toList();
                if (Set.copyOf(named).size() < named.size()) {
                    throw error("two columns have the same name");
                }
                return;
            }
        }
        throw new InputException(
                name, filled == 0 ? "the file is empty" : "no header row has the columns " + String.join(", ", wanted));
    }

    private static List<String> names(String line, char delimiter) {
        return Stream.of(line.split(Pattern.quote(String.valueOf(delimiter)), -1))
                .map(cell -> trimmed(cell.replace("\"", "")).toLowerCase(Locale.ROOT))
                .toList();
    }

    private static String trimmed(String cell) {
        return com.google.common.base.CharMatcher.whitespace().trimFrom(cell);
    }

    public List<String> header() {
        return header;
    }

    /** Where the last row began. */
    public int line() {
        return line;
    }

    public InputException error(String message) {
        return new InputException(new Problem(name, line, 0, message));
    }

    /** The next row that is not blank, as wide as the header; null at the end. */
    public List<String> next() throws IOException {
        while (peek() >= 0) {
            List<String> row = row();
            if (line % ROWS_PER_REPORT == 0) {
                progress.advance(saved.getCount() - reported);
                reported = saved.getCount();
            }
            if (row.get(0).startsWith("<<<<<<< ")) {
                throw error("git conflict markers: resolve the merge conflict first");
            }
            if (row.stream().allMatch(String::isEmpty) || row.equals(header)) {
                continue;
            }
            if (row.size() < header.size() && header.stream().skip(row.size()).anyMatch(each -> !each.isEmpty())
                    || row.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw error("this row has " + Counts.of(row.size(), "cell", "cells") + ", where the header has "
                        + header.size());
            }
            row.addAll(Collections.nCopies(Math.max(0, header.size() - row.size()), ""));
            if (IntStream.range(0, header.size())
                    .anyMatch(column ->
                            header.get(column).isEmpty() && !row.get(column).isEmpty())) {
                throw error("this row has a value in a column without a name");
            }
            return row;
        }
        return null;
    }

    private int peek() throws InputException {
        if (at == filled) {
            try {
                filled = Math.max(0, text.read(buffer));
                at = 0;
            } catch (IOException e) {
                throw error(
                        e instanceof java.io.EOFException
                                ? "the gzip data ends early: the file is truncated"
                                : Failures.reason(e));
            }
        }
        return at < filled ? buffer[at] : -1;
    }

    /** Any line end comes as LF, and the end of the file as -1. */
    private int take() throws InputException {
        int c = peek();
        at += c < 0 ? 0 : 1;
        if (c == '\uFFFD' || c == 0) {
            throw error("this row has bytes that are not UTF-8: the file is in another encoding; save it as UTF-8");
        }
        if (++rowLength > LONGEST_ROW) {
            throw error("this row is longer than the limit of " + Counts.of(LONGEST_ROW)
                    + " characters; is a quote not closed?");
        }
        if (c == '\r' && peek() == '\n') {
            at++;
        }
        nextLine += c == '\r' || c == '\n' ? 1 : 0;
        return c == '\r' ? '\n' : c;
    }

    private List<String> row() throws InputException {
        line = nextLine;
        rowLength = 0;
        List<String> row = new ArrayList<>();
        int c;
        do {
            StringBuilder cell = new StringBuilder();
            String quoted = null;
            for (c = take(); c >= 0 && c != '\n' && c != delimiter; c = take()) {
                if (c == '"' && quoted == null && cell.toString().isBlank()) {
                    quoted = quoted();
                } else {
                    cell.append((char) c);
                }
            }
            if (quoted != null && !cell.toString().isBlank()) {
                throw error("text follows the closing quote; a quote inside a cell is written twice");
            }
            row.add(Csv.unguarded(quoted != null ? quoted : trimmed(cell.toString())));
        } while (c == delimiter);
        return row;
    }

    private String quoted() throws InputException {
        StringBuilder cell = new StringBuilder();
        for (int c = take(); c != '"' || peek() == '"'; c = take()) {
            if (c < 0) {
                throw error("a quote in this row is not closed: the file may be truncated");
            }
            cell.append((char) (c == '"' ? take() : c));
        }
        return cell.toString();
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
