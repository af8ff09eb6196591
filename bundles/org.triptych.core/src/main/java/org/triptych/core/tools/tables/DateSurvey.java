package org.triptych.core.tools.tables;

import java.util.List;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.TableOptions.DateOrder;

/** Finds the one order of day and month in a column's dates. One cell such as 24/12/2026 settles it for all. */
final class DateSurvey {
    final CellTally all = new CellTally();
    private final CellTally dayFirstOnly = new CellTally();
    private final CellTally monthFirstOnly = new CellTally();
    private final CellTally twoValued = new CellTally();
    private final CellTally shortYears = new CellTally();
    private final CellTally local = new CellTally();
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
        if (mayBeCode && !isExpected && chosen == null || !exists(date, dayFirst != null || monthFirst != null)) {
            return false;
        }
        all.add(line, cell);
        hasTimes |= !date.time().isEmpty();
        if (!DateText.startsAsIso(cell)) {
            local.add(line, cell);
        }
        if (date.hasShortYear()) {
            shortYears.add(line, cell);
        } else if (monthFirst == null) {
            dayFirstOnly.add(line, cell);
        } else if (dayFirst == null) {
            monthFirstOnly.add(line, cell);
        } else if (!dayFirst.equals(monthFirst)) {
            twoValued.add(line, cell);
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
        boolean isOpen = !twoValued.isEmpty() || !dayFirstOnly.isEmpty() || !monthFirstOnly.isEmpty();
        if (chosen != null && (chosen != DateOrder.YMD || !isOpen)) {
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
        if (twoValued.isEmpty() || hasOnlyDots) {
            return DateOrder.DMY;
        }
        DateText first = DateText.of(twoValued.first());
        throw ambiguity(
                twoValued,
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
        return !local.isEmpty();
    }

    /** What the user has not chosen, and might not expect. */
    List<Problem> assumptions(DateOrder order) {
        if (!shortYears.isEmpty()) {
            return List.of(reading(shortYears, order, ", since years of two digits are taken from 1930 to 2029"));
        }
        if (local.isEmpty() || order == chosen) {
            return List.of();
        }
        String remark = chosen == null ? "" : "; --date-format does not fit the column";
        return List.of(reading(twoValued.isEmpty() ? local : twoValued, order, remark));
    }

    private Problem reading(CellTally example, DateOrder order, String remark) {
        return file.problem(
                example.firstLine(),
                "the column '" + name + "' is read as dates: " + example.quotedFirst() + " is "
                        + DateText.of(example.first()).iso(order) + remark);
    }
}
