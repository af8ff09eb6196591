package org.triptych.core.tools.tables;

import java.util.List;
import java.util.regex.Pattern;
import org.triptych.core.Problem;
import org.triptych.core.TableOptions.DateOrder;
import org.triptych.core.TableOptions.DecimalMark;

/**
 * How all cells of a column are read.
 *
 * @param decimal for numbers, else null
 * @param dateOrder for dates, else null
 * @param isLocal whether its cells are written in a local form, such as 12,50 or 24.12.2026
 * @param warnings what was assumed, and which cells do not fit
 */
public record TableColumn(
        int index, Kind kind, DecimalMark decimal, DateOrder dateOrder, boolean isLocal, List<Problem> warnings) {
    /** What people and programs write for a value that is missing. */
    private static final Pattern MISSING_VALUE = Pattern.compile(
            "(?i)n/?a|n\\.a\\.|nan|null|none|[-–—?.]|\\\\N|#(N/A|NV|DIV/0!|VALUE!|REF!|NAME\\?|NUM!|NULL!)");

    /** The one datatype of its values. */
    public enum Kind {
        TEXT,
        ADDRESS,
        INTEGER,
        DECIMAL,
        DOUBLE,
        DATE,
        /** Dates of which some have a time of day. */
        TIME
    }

    /** A column whose cells are taken as they are written. */
    public static TableColumn text(int index) {
        return new TableColumn(index, Kind.TEXT, null, null, false, List.of());
    }

    static boolean isMissingValue(String cell) {
        return cell.length() <= 7 && MISSING_VALUE.matcher(cell).matches();
    }

    /**
     * The value of this column in a row: a number as -1234.5, and a date in ISO 8601. Empty for a cell without a value.
     */
    public String valueIn(TableRow row) {
        String cell = row.cell(index);
        if (kind == Kind.TEXT || cell.isEmpty() || row.holdsNumber(index)) {
            return cell;
        }
        String value = null;
        if (decimal != null) {
            NumberText number = NumberText.of(cell);
            value = number == null ? null : number.value(decimal);
        } else if (dateOrder != null && isLocal) {
            DateText date = DateText.of(cell);
            value = date == null ? null : date.iso(dateOrder);
        }
        if (value != null) {
            return value;
        }
        return isMissingValue(cell) ? "" : cell;
    }
}
