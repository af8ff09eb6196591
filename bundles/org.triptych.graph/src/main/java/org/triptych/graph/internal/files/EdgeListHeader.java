package org.triptych.graph.internal.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.triptych.core.InputException;
import org.triptych.core.tools.tables.NumberText;
import org.triptych.core.tools.tables.RowSource;
import org.triptych.core.tools.tables.TableBody;
import org.triptych.core.tools.tables.TableFile;
import org.triptych.core.tools.tables.TableRow;
import org.triptych.graph.Value;

/**
 * Works out from an edge list's first rows its delimiter or sheet, its header if it has one, and which columns are the
 * ends.
 *
 * <p>The delimiter is the one that gives the most rows of equal width. The header is the first row whose cells are
 * named like ends, such as {@code from;to;weight}; rows above it are titles. If no row is, the ends are the first two
 * columns, and the first row counts as a header unless it holds a number or one of its ends occurs again. Only that
 * last test reads the whole file.
 */
final class EdgeListHeader {
    private static final int SAMPLE = 50;
    private static final int HEADER_WITHIN_ROWS = 5;
    private static final String SOURCE_WORDS = "source|src|from|origin";
    private static final String TARGET_WORDS = "target|dst|dest|to|destination";
    private static final List<Pattern> SOURCES = List.of(end(SOURCE_WORDS), end("tail|start"));
    private static final List<Pattern> TARGETS = List.of(end(TARGET_WORDS), end("head|end"));
    private static final Pattern EQUAL_END = Pattern.compile("(?i)(node|vertex|id)[ _]?[12ab]");

    /** Two names with a line feed between them, such as "From town" and "To town", or "town_from" and "town_to". */
    private static final Pattern NAMED_PAIR = Pattern.compile("(?i)(?:" + SOURCE_WORDS + ")([ _-]?\\p{L}.*)\n(?:"
            + TARGET_WORDS + ")\\1|(.+[ _-])(?:" + SOURCE_WORDS + ")\n\\2(?:" + TARGET_WORDS + ")");

    private final TableFile file;
    private RowSource rowSource;
    private int width;
    private List<TableRow> sample = List.of();
    private TableBody body;
    private int source;
    private int target = 1;

    /** @param delimiters those to try, the likeliest first */
    EdgeListHeader(TableFile file, String delimiters) throws InputException {
        this.file = file;
        chooseRowSource(delimiters);
        List<TableRow> candidates = new ArrayList<>(sample);
        candidates.removeIf(row -> row.cells().size() != width || row.filledCells() < 2);
        if (candidates.isEmpty()) {
            throw file.error(1, "no row has the two ends of an edge");
        }
        TableRow header = namedHeader(candidates);
        if (header == null) {
            candidates.removeIf(row ->
                    row != candidates.get(candidates.size() - 1) && row.cell(0).startsWith("#"));
            header = guessedHeader(candidates);
        }
        int first = header.filledCells() == 0 ? header.line() + 1 : header.line();
        body = new TableBody(file, rowSource, header);
        body.warnOfTitles(sample.stream().filter(row -> row.line() < first).toList());
    }

    TableBody body() {
        return body;
    }

    int source() {
        return source;
    }

    int target() {
        return target;
    }

    /** Whether the ends are named like node_1 and node_2, which suggests undirected edges. */
    boolean hasEqualEnds() {
        return EQUAL_END.matcher(body.header().cell(source)).matches();
    }

    /** The delimiter that gives the most rows of one width. Of sheets, the first that names the ends, or else the first with two columns. */
    private void chooseRowSource(String delimiters) throws InputException {
        long best = 0;
        for (RowSource candidate : file.readings(delimiters, "edges")) {
            List<TableRow> rows = candidate.firstRows(SAMPLE);
            Map<Integer, Long> widths = rows.stream()
                    .filter(row -> row.cells().size() > 1)
                    .collect(Collectors.groupingBy(
                            row -> row.cells().size(), LinkedHashMap::new, Collectors.counting()));
            for (Map.Entry<Integer, Long> found : widths.entrySet()) {
                long score = file.isWorkbook() ? scoreOfSheet(rows) : found.getValue();
                if (score > best) {
                    best = score;
                    rowSource = candidate;
                    sample = rows;
                    width = found.getKey();
                }
            }
        }
        if (best == 0) {
            throw file.error(
                    1, "this is not GraphML, GEXF, DOT, GML, Pajek, TGF or an edge list with two columns or more");
        }
    }

    private static int scoreOfSheet(List<TableRow> rows) {
        return rows.stream().anyMatch(row -> column(row, SOURCES) >= 0 && column(row, TARGETS) >= 0) ? 2 : 1;
    }

    private static Pattern end(String words) {
        return Pattern.compile("(?i)#? *(" + words + ")([ _]?(node|vertex))?([ _]?id)?");
    }

    /** The first column that matches the first pattern, or else the second; -1 if none does. */
    private static int column(TableRow row, List<Pattern> names) {
        return names.stream()
                .flatMapToInt(name -> IntStream.range(0, row.cells().size())
                        .filter(column -> name.matcher(row.cell(column)).matches()))
                .findFirst()
                .orElse(-1);
    }

    /** Null unless one of the first rows names the ends. */
    private TableRow namedHeader(List<TableRow> rows) {
        for (int at = 0; at < rows.size(); at++) {
            TableRow row = rows.get(at);
            // Further down, words such as "start" and "end" are more likely to be vertices.
            boolean isUnmistakable = row.cells().stream().anyMatch("source"::equalsIgnoreCase)
                    && row.cells().stream().anyMatch("target"::equalsIgnoreCase)
                    && rows.subList(0, at).stream().allMatch(title -> title.filledCells() < width);
            if ((at < HEADER_WITHIN_ROWS || isUnmistakable) && takeEnds(row)) {
                return row;
            }
        }
        return rows.stream()
                .limit(HEADER_WITHIN_ROWS)
                .filter(this::takeNamedPair)
                .findFirst()
                .orElse(null);
    }

    /**
     * Takes the ends from a row that names them. "Start" and "end" may be dates, so they count only if no other names
     * do.
     */
    private boolean takeEnds(TableRow row) {
        boolean isPlain = column(row, SOURCES.subList(0, 1)) >= 0 && column(row, TARGETS.subList(0, 1)) >= 0;
        if (!isPlain && row.cells().stream().limit(2).allMatch(EQUAL_END.asMatchPredicate())) {
            return true;
        }
        int from = column(row, SOURCES);
        int to = column(row, TARGETS);
        if (from < 0 || to < 0) {
            return false;
        }
        boolean headLeads = to < from
                && row.cell(to).matches("(?i).*head.*")
                && row.cell(from).matches("(?i).*tail.*");
        if (headLeads) {
            file.warn(
                    row.line(),
                    "edges lead from the head to the tail, as in a knowledge graph; for the other way, call them 'target' and 'source'");
        }
        source = headLeads ? to : from;
        target = headLeads ? from : to;
        return true;
    }

    /**
     * Takes a pair such as "From town" and "To town", but only in the first columns: further right, it may as well be
     * from_date and to_date.
     */
    private boolean takeNamedPair(TableRow row) {
        int left = width > 2 && row.cell(0).equalsIgnoreCase("id") ? 1 : 0;
        for (int from = left; from <= left + 1; from++) {
            int to = 2 * left + 1 - from;
            if (NAMED_PAIR.matcher(row.cell(from) + "\n" + row.cell(to)).matches()) {
                source = from;
                target = to;
                return true;
            }
        }
        return false;
    }

    /**
     * The first row is taken as an edge if it holds a number, or if one of its ends occurs again. The header then has
     * only empty names.
     */
    private TableRow guessedHeader(List<TableRow> rows) throws InputException {
        TableRow first = rows.stream()
                .limit(HEADER_WITHIN_ROWS)
                .filter(row -> headsNumericColumn(row, rows))
                .findFirst()
                .orElse(rows.get(0));
        boolean hasNumber = first.cells().stream().anyMatch(EdgeListHeader::isNumber);
        if (!hasNumber && !hasRecurringEnd(first)) {
            file.warn(
                    first.line(),
                    "this row is taken as the header, and its first two columns as the ends; if it is an edge, put 'source' and 'target' above it");
            return first;
        }
        if (hasNumber && hasLoneNumber(first, rows) && !hasRecurringEnd(first)) {
            file.warn(
                    first.line(),
                    "this row is taken as an edge, since no header names the ends; if it is a title, call their columns 'source' and 'target'");
        }
        return new TableRow(first.line() - 1, Collections.nCopies(width, ""), null);
    }

    private static boolean isNumber(String cell) {
        return Value.Type.DOUBLE.admits(cell) || NumberText.isNumber(cell);
    }

    /** Whether a row has only words, over a column of numbers that begins below it. */
    private boolean headsNumericColumn(TableRow row, List<TableRow> rows) {
        int at = rows.indexOf(row);
        List<TableRow> below = rows.subList(at + 1, rows.size());
        List<Integer> numeric = IntStream.range(0, width)
                .filter(column -> below.stream().allMatch(later -> isNumber(later.cell(column))))
                .boxed()
                .toList();
        return below.size() >= 2
                && !numeric.isEmpty()
                && row.cells().stream().noneMatch(EdgeListHeader::isNumber)
                && rows.subList(0, at).stream()
                        .noneMatch(above -> numeric.stream().allMatch(column -> isNumber(above.cell(column))));
    }

    /** Whether the first row has a number in a column where no other has one, as a title with a year does. */
    private boolean hasLoneNumber(TableRow first, List<TableRow> rows) {
        return rows.size() > 1
                && IntStream.range(0, width)
                        .filter(column -> isNumber(first.cell(column)))
                        .anyMatch(column -> rows.stream().noneMatch(row -> row != first && isNumber(row.cell(column))));
    }

    private boolean hasRecurringEnd(TableRow first) throws InputException {
        boolean[] recurs = {false};
        List<String> ends = first.cells().subList(0, 2);
        new TableBody(file, rowSource, new TableRow(first.line(), Collections.nCopies(width, ""), null))
                .<InputException>forEach(
                        "Checking",
                        row -> recurs[0] |= !Collections.disjoint(row.cells().subList(0, 2), ends));
        return recurs[0];
    }
}
