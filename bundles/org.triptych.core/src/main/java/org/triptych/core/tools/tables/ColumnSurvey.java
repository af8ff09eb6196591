package org.triptych.core.tools.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.TableOptions.DateOrder;
import org.triptych.core.TableOptions.DecimalMark;

/**
 * Infers one datatype and one form for a column from all of its cells.
 *
 * <p>Each cell is counted as a number, a date, an address, a code or other text. A column is numbers, dates or
 * addresses only if all of its values are. Otherwise it is text, so that nothing is lost; if at least half of it is of
 * one kind, a warning names the cells that are not. So {@code 12, 7, twelve} stays text, with a warning about {@code
 * twelve}.
 *
 * <p>It sees each cell once and keeps only counts and a few examples, so its memory does not grow with the table.
 */
public final class ColumnSurvey {
    private static final Pattern WITH_UNIT = Pattern.compile("-?\\d[\\d.,]*+(\\h?%|\\h[\\p{L}°/²³]{1,5}|\\p{Ll}{2,3})");

    /** What the column is read for. */
    public enum Role {
        /** Numbers, dates, addresses or text. A mark such as n/a among the first three is a missing value. */
        VALUE,
        /** Numbers or text. Dates stay as they are written, unless the options give their form. */
        ATTRIBUTE,
        /** Must be dates, perhaps with a time of day. Cells in ISO 8601 are left for the caller to check. */
        TIME
    }

    private final TableFile file;
    private final RowSource source;
    private final int index;
    private final String name;
    private final Role role;
    private final Predicate<String> isAddress;
    private final boolean readsDates;
    private final boolean isChosenAsText;

    private final NumberSurvey numbers;
    private final DateSurvey dates;
    private final CellTally addresses = new CellTally();
    private final CellTally codes = new CellTally();
    private final CellTally missingValues = new CellTally();
    private final CellTally words = new CellTally();
    private boolean hasTypedNumbers;
    /**
     * The unit, such as kg, that follows a number in every text cell so far. Null before the first such cell; empty if
     * they share none.
     */
    private String unit;

    ColumnSurvey(TableFile file, RowSource source, int index, String name, Role role, Predicate<String> isAddress) {
        this.file = file;
        this.source = source;
        this.index = index;
        this.name = name;
        this.role = role;
        this.isAddress = isAddress;
        readsDates = role != Role.ATTRIBUTE || file.options().dateOrder() != null;
        isChosenAsText = role != Role.TIME && file.options().keepsAsText(name);
        numbers = new NumberSurvey(file, name);
        dates = new DateSurvey(file, name);
    }

    public void add(TableRow row) {
        String cell = row.cell(index);
        int line = row.line();
        if (cell.isEmpty() || isChosenAsText) {
            return;
        }
        if (role == Role.TIME) {
            addTime(line, cell);
        } else if (row.holdsNumber(index)) {
            hasTypedNumbers = true;
            numbers.addTyped(line, cell);
        } else {
            addValue(line, cell);
        }
    }

    private void addTime(int line, String cell) {
        if (!DateText.startsAsIso(cell)
                && !dates.add(line, cell, true)
                && !cell.matches("[+-]\\d{4,}-\\d\\d-\\d\\d.*")) {
            words.add(line, cell);
        }
    }

    private void addValue(int line, String cell) {
        NumberText number = NumberText.of(cell);
        if (number != null) {
            numbers.add(line, cell, number);
        } else if (NumberText.isCode(cell)) {
            codes.add(line, cell);
        } else if (role == Role.VALUE && TableColumn.isMissingValue(cell)) {
            missingValues.add(line, cell);
        } else if (isAddress.test(cell)) {
            addresses.add(line, cell);
        } else if (!readsDates || !dates.add(line, cell, false)) {
            words.add(line, cell);
            noteUnit(cell);
        }
    }

    private void noteUnit(String cell) {
        if (unit == null || !unit.isEmpty()) {
            Matcher measure = WITH_UNIT.matcher(cell);
            String own = measure.matches() ? TableRow.trimmed(measure.group(1)) : "";
            unit = unit == null || unit.equals(own) ? own : "";
        }
    }

    /** @throws AmbiguousTableException if neither the cells nor the options settle the form */
    public TableColumn decide() throws InputException {
        if (role == Role.TIME) {
            return times();
        }
        List<CellTally> tallies = List.of(numbers.all, dates.all, addresses, codes, words, numbers.otherCurrency);
        CellTally commonest = Collections.max(tallies.subList(0, 3), Comparator.comparingLong(CellTally::count));
        CellTally rest = CellTally.ofAll(
                tallies.stream().filter(tally -> tally != commonest).toList());
        if (commonest.isEmpty() || commonest.count() < rest.count()) {
            boolean allHaveUnit = unit != null && !unit.isEmpty() && words.count() >= rest.count();
            return allHaveUnit
                    ? keptAsText(words, "has a unit; without it the cells would be numbers")
                    : TableColumn.text(index);
        }
        if (commonest == numbers.all) {
            return numbers(rest);
        }
        if (!rest.isEmpty()) {
            return keptAsText(rest, commonest == addresses ? "is not an address" : "is not a date");
        }
        return commonest == addresses ? column(TableColumn.Kind.ADDRESS, null, null, false, List.of()) : dates();
    }

    private TableColumn numbers(CellTally rest) throws InputException {
        if (!codes.isEmpty() && numbers.arePlainIntegers()) {
            return TableColumn.text(index);
        }
        if (!rest.isEmpty()) {
            boolean isMoney = rest.count() == numbers.otherCurrency.count();
            return keptAsText(rest, isMoney ? "is in another currency" : "is not a number");
        }
        boolean isStoredAsText = file.isWorkbook() && !hasTypedNumbers;
        if (isStoredAsText && numbers.arePlainIntegers() && file.options().decimal() == null) {
            return keptAsText(numbers.all, "is text in the workbook; --decimal has it read as a number");
        }
        if (numbers.areGroupedCodes()) {
            return keptAsText(numbers.all, "looks like a code; --decimal has it read as a number");
        }
        DecimalMark mark = numbers.mark(source.delimiter());
        if (!numbers.misfits(mark).isEmpty()) {
            return keptAsText(
                    numbers.misfits(mark),
                    "is not a number with a decimal " + mark.name().toLowerCase(Locale.ROOT));
        }
        return column(
                numbers.kind(mark), mark, null, numbers.isLocal(mark), numbers.assumptions(mark, source.delimiter()));
    }

    private TableColumn dates() throws InputException {
        DateOrder order = dates.order();
        return dates.misfits(order).isEmpty()
                ? column(dates.kind(), null, order, dates.isLocal(), dates.assumptions(order))
                : keptAsText(dates.misfits(order), "is not a date in the form of --date-format");
    }

    private TableColumn times() throws InputException {
        if (!words.isEmpty()) {
            String hint = NumberText.isNumber(words.first()) ? "; in a spreadsheet, format the column as dates" : "";
            throw file.error(
                    words.firstLine(),
                    words.quotedFirst() + " is not a time such as 2026-03-02, 24.12.2026 or 2026-03-02T14:30:00Z"
                            + words.others() + hint);
        }
        DateOrder order = dates.order();
        CellTally misfits = dates.misfits(order);
        if (!misfits.isEmpty()) {
            throw file.error(
                    misfits.firstLine(),
                    misfits.quotedFirst() + " is not a time in the form of --date-format" + misfits.others());
        }
        return column(TableColumn.Kind.TIME, null, order, dates.isLocal(), dates.assumptions(order));
    }

    private TableColumn column(
            TableColumn.Kind kind, DecimalMark mark, DateOrder order, boolean isLocal, List<Problem> assumptions) {
        List<Problem> warnings = new ArrayList<>(assumptions);
        if (!missingValues.isEmpty()) {
            warnings.add(file.problem(
                    missingValues.firstLine(),
                    "in the column '" + name + "', " + missingValues.quotedFirst() + " is taken as no value"
                            + missingValues.others()));
        }
        return new TableColumn(index, kind, mark, order, isLocal, warnings);
    }

    private TableColumn keptAsText(CellTally cells, String cause) {
        String message = "the column '" + name + "' is kept as text, since " + cells.quotedFirst() + " " + cause
                + cells.others();
        return new TableColumn(
                index, TableColumn.Kind.TEXT, null, null, false, List.of(file.problem(cells.firstLine(), message)));
    }
}
