package org.triptych.core.tools.tables;

import java.util.List;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.TableOptions.DateOrder;

/**
 * Finds the one order of day and month in a column's dates.
 *
 * <p>Each cell is tried in both orders. One that exists in only one order, such as 24/12/2026, settles the order for
 * all, so 03/04/2026 in the same column is 3 April. Without such a cell the user's option decides, then the habit that
 * dates with dots put the day first; otherwise the column is refused as ambiguous. Only counts and a few examples are
 * kept.
 */
final class DateSurvey {
    final CellTally all = new CellTally();
    private final CellTally dayFirstOnly = new CellTally();
    private final CellTally monthFirstOnly = new CellTally();
    private final CellTally ambiguous = new CellTally();
    private final CellTally shortYears = new CellTally();
    private final CellTally inLocalForm = new CellTally();
    private final TableFile file;
    private final String name;
    private final DateOrder chosen;
    private boolean hasTimes;
    private boolean hasOnlyDots = true;

    DateSurvey(TableFile file, String name) {
        this.file = file;
        this.name = name;
        chosen = file.options().dateOrder();
    }

    /**
     * Tells whether the cell is a date.
     *
     * @param isExpected whether the column must hold dates. Otherwise 1.2.10 and 10-11-12 are taken for codes.
     */
    boolean add(int line, String cell, boolean isExpected) {
        DateText date = DateText.of(cell);
        if (date == null) {
            return false;
        }
        boolean mayBeCode = date.hasShortYear() && (date.separator() == '.' || date.separator() == '-');
        String dayFirst = date.iso(DateOrder.DMY);
        String monthFirst = date.iso(DateOrder.MDY);
        boolean isTakenForCode = mayBeCode && !isExpected && chosen == null;
        if (isTakenForCode || !exists(date, dayFirst != null || monthFirst != null)) {
            return false;
        }
        all.add(line, cell);
        hasTimes |= !date.time().isEmpty();
        if (!DateText.startsAsIso(cell)) {
            inLocalForm.add(line, cell);
        }
        if (date.hasShortYear()) {
            shortYears.add(line, cell);
        } else if (monthFirst == null) {
            dayFirstOnly.add(line, cell);
        } else if (dayFirst == null) {
            monthFirstOnly.add(line, cell);
        } else if (!dayFirst.equals(monthFirst)) {
            ambiguous.add(line, cell);
            hasOnlyDots &= date.separator() == '.';
        }
        return true;
    }

    /** With a short year only the chosen order is tried, since the cell cannot show which number is the year. */
    private boolean exists(DateText date, boolean withYearLast) {
        if (!date.hasShortYear()) {
            return withYearLast;
        }
        return chosen != null ? date.iso(chosen) != null : withYearLast || date.iso(DateOrder.YMD) != null;
    }

    DateOrder order() throws InputException {
        if (!shortYears.isEmpty() && chosen == null) {
            throw ambiguity(
                    shortYears,
                    " has a year of two digits; give its form with --date-format, such as dd/MM/yy, MM/dd/yy or yy/MM/dd");
        }
        if (shortYears.isEmpty() && dayFirstOnly.isEmpty() != monthFirstOnly.isEmpty()) {
            return monthFirstOnly.isEmpty() ? DateOrder.DMY : DateOrder.MDY;
        }
        boolean hasYearLast = !ambiguous.isEmpty() || !dayFirstOnly.isEmpty() || !monthFirstOnly.isEmpty();
        if (chosen != null && (chosen != DateOrder.YMD || !hasYearLast)) {
            return chosen;
        }
        if (!dayFirstOnly.isEmpty() && !monthFirstOnly.isEmpty()) {
            throw ambiguity(
                    monthFirstOnly,
                    " has the month first, but " + dayFirstOnly.quotedFirst() + " on line " + dayFirstOnly.firstLine()
                            + " the day; mend one, or choose with --date-format");
        }
        if (chosen != null && !shortYears.isEmpty()) {
            throw ambiguity(shortYears, " has the year first by --date-format, but other cells have it last");
        }
        // Those who write dates with dots put the day first.
        if (ambiguous.isEmpty() || hasOnlyDots) {
            return DateOrder.DMY;
        }
        DateText first = DateText.of(ambiguous.first());
        throw ambiguity(
                ambiguous,
                " is ambiguous: --date-format dd/MM/yyyy reads it as " + first.iso(DateOrder.DMY)
                        + ", and --date-format MM/dd/yyyy as " + first.iso(DateOrder.MDY));
    }

    private InputException ambiguity(CellTally cells, String rest) {
        return file.ambiguity(cells.firstLine(), "in the column '" + name + "', " + cells.quotedFirst() + rest);
    }

    CellTally misfits(DateOrder order) {
        return order == DateOrder.MDY ? dayFirstOnly : monthFirstOnly;
    }

    TableColumn.Kind kind() {
        return hasTimes ? TableColumn.Kind.TIME : TableColumn.Kind.DATE;
    }

    boolean isLocal() {
        return !inLocalForm.isEmpty();
    }

    /** Warnings about what was assumed without an option, where the user might not expect it. */
    List<Problem> assumptions(DateOrder order) {
        if (!shortYears.isEmpty()) {
            return List.of(assumption(shortYears, order, ", since years of two digits are taken from 1930 to 2029"));
        }
        if (inLocalForm.isEmpty() || order == chosen) {
            return List.of();
        }
        String remark = chosen == null ? "" : "; --date-format does not fit the column";
        return List.of(assumption(ambiguous.isEmpty() ? inLocalForm : ambiguous, order, remark));
    }

    private Problem assumption(CellTally example, DateOrder order, String remark) {
        return file.problem(
                example.firstLine(),
                "the column '" + name + "' is read as dates: " + example.quotedFirst() + " is "
                        + DateText.of(example.first()).iso(order) + remark);
    }
}
