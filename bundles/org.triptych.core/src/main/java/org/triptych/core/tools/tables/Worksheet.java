package org.triptych.core.tools.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.Progress;

/** A sheet of a workbook. A formula gives the value that was saved with it. */
final class Worksheet extends RowSource {
    private static final int MOST_COLUMNS = 16_384;
    private static final Pattern RANGE = Pattern.compile("[A-Z]+(\\d{1,7}):[A-Z]+(\\d{1,7})");

    private final Workbook workbook;
    private final String name;
    private final String path;

    Worksheet(Workbook workbook, String name, String path) {
        this.workbook = workbook;
        this.name = name;
        this.path = path;
    }

    /** The rows are all as wide as the widest, as they would be in a CSV file of the sheet. */
    @Override
    public List<TableRow> firstRows(int most) throws InputException {
        List<TableRow> rows = new ArrayList<>();
        try (RowCursor cursor = new Cursor(workbook.part(path, Progress.NONE), 0, true)) {
            for (TableRow row = cursor.next(); row != null && rows.size() < most; row = cursor.next()) {
                rows.add(row);
            }
        }
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        return rows.stream().map(row -> row.widenedTo(width)).toList();
    }

    @Override
    Optional<Character> delimiter() {
        return Optional.empty();
    }

    @Override
    RowCursor rowsAfter(int line, Progress progress) throws InputException {
        return new Cursor(workbook.part(path, progress), line, false);
    }

    @Override
    long size() {
        return workbook.sizeOf(path);
    }

    @Override
    void noteChosen() {
        workbook.noteChosen(name);
    }

    private final class Cursor implements RowCursor {
        private final WorkbookPart part;
        private final int linesToSkip;
        /** A sample may be of a sheet that is not used, whose faults do not count. */
        private final boolean isSample;

        private final CellTally merged = new CellTally();
        private int line;
        private int column;
        private List<String> cells;
        private BitSet numbers;

        Cursor(WorkbookPart part, int linesToSkip, boolean isSample) {
            this.part = part;
            this.linesToSkip = linesToSkip;
            this.isSample = isSample;
        }

        @Override
        public TableRow next() throws InputException {
            for (String element = part.next(); element != null; element = part.next()) {
                if (element.equals("row")) {
                    readRow();
                    if (line > linesToSkip && !cells.isEmpty()) {
                        return new TableRow(line, cells, numbers);
                    }
                } else if (element.equals("mergeCell")) {
                    noteMerged(part.attribute("ref"));
                }
            }
            if (!merged.isEmpty() && !isSample) {
                workbook.file.warn(
                        merged.firstLine(),
                        "the cells " + merged.first() + " are merged, and only the first has the value"
                                + merged.others());
            }
            return null;
        }

        private void noteMerged(String range) {
            Matcher rows = RANGE.matcher(range);
            if (rows.matches() && Integer.parseInt(rows.group(2)) > linesToSkip) {
                merged.add(Integer.parseInt(rows.group(1)), range);
            }
        }

        private void readRow() throws InputException {
            cells = new ArrayList<>();
            numbers = new BitSet();
            column = -1;
            try {
                line = part.attribute("r").isEmpty() ? line + 1 : Integer.parseInt(part.attribute("r"));
                for (String child = part.nextWithin("row"); child != null; child = part.nextWithin("row")) {
                    if (child.equals("c")) {
                        readCell();
                    }
                }
            } catch (NumberFormatException | ArithmeticException e) {
                throw damaged();
            }
        }

        private InputException damaged() {
            return workbook.file.error(line, "the workbook is damaged in this row of the sheet '" + name + "'");
        }

        private void readCell() throws InputException {
            String reference = part.attribute("r");
            String type = part.attribute("t");
            String style = part.attribute("s");
            column = reference.isEmpty() ? column + 1 : columnOf(reference);
            if (column < cells.size() || column >= MOST_COLUMNS) {
                throw damaged();
            }
            String value = "";
            boolean hasFormula = false;
            for (String child = part.nextWithin("c"); child != null; child = part.nextWithin("c")) {
                switch (child) {
                    case "v" -> value = part.text();
                    case "is" -> value = part.richText(child);
                    default -> hasFormula |= child.equals("f");
                }
            }
            boolean lacksSavedValue = hasFormula && value.isEmpty() && !type.equals("str");
            boolean isUsed = !isSample && line > linesToSkip;
            if (lacksSavedValue && isUsed) {
                throw workbook.file.error(
                        line,
                        "the formula in " + reference
                                + " has no saved value: open the workbook in a spreadsheet, and save it");
            }
            String cell = value.isEmpty() ? "" : textOf(value, type, style);
            if (!cell.isEmpty()) {
                cells.addAll(Collections.nCopies(column - cells.size(), ""));
                cells.add(cell);
            }
        }

        private static int columnOf(String reference) {
            int number = 0;
            for (int at = 0; at < reference.length() && reference.charAt(at) >= 'A' && number <= MOST_COLUMNS; at++) {
                number = number * 26 + reference.charAt(at) - 'A' + 1;
            }
            return number - 1;
        }

        private String textOf(String value, String type, String style) throws InputException {
            return switch (type) {
                case "s" -> cleaned(sharedString(Integer.parseInt(value.strip())));
                case "b" -> Boolean.toString(value.matches("1|true"));
                case "d" -> value.replaceFirst("T00:00:00(\\.0+)?Z?$", "");
                case "", "n" -> numberOf(new BigDecimal(value.strip()), style.isEmpty() ? 0 : Integer.parseInt(style));
                default -> cleaned(value);
            };
        }

        private String sharedString(int index) throws InputException {
            if (index < 0 || index >= workbook.strings().size()) {
                throw damaged();
            }
            return workbook.strings().get(index);
        }

        private static String cleaned(String text) {
            return TableRow.trimmed(text.replace("\r\n", "\n"));
        }

        private String numberOf(BigDecimal value, int style) {
            String text = workbook.formats().textOf(value, style);
            numbers.set(column, text == null);
            return text == null ? CellFormats.plain(value) : text;
        }

        @Override
        public void close() throws InputException {
            part.close();
        }
    }
}
