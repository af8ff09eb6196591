package org.triptych.core.tools.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.TableOptions.DecimalMark;

/** Finds the one decimal mark of a column's numbers. One cell such as 12,5 settles it for all that are like 1.250. */
final class NumberSurvey {
    /** So many digits, in groups of the same shape throughout, are telephone numbers or the like. */
    private static final Pattern GROUPED_CODE = Pattern.compile("\\d{3}([. ]\\d{3}){2,}");

    final CellTally all = new CellTally();
    final CellTally otherCurrency = new CellTally();
    private final CellTally pointOnly = new CellTally();
    private final CellTally commaOnly = new CellTally();
    private final CellTally twoValued = new CellTally();
    private final CellTally local = new CellTally();
    private final Set<DecimalMark> withFractions = EnumSet.noneOf(DecimalMark.class);
    private final TableFile file;
    private final String name;
    private String currency = "";
    private boolean hasExponents;
    private boolean hasTwoValuedCommas;
    private boolean areGroupedCodes = true;

    NumberSurvey(TableFile file, String name) {
        this.file = file;
        this.name = name;
    }

    /** A workbook's own number, which needs no mark. */
    void addTyped(int line, String value) {
        all.add(line, value);
        areGroupedCodes = false;
        noteKind(value, DecimalMark.POINT);
        noteKind(value, DecimalMark.COMMA);
    }

    void add(int line, String cell, NumberText number) {
        if (currency.isEmpty()) {
            currency = number.currency();
        } else if (!number.currency().isEmpty() && !number.currency().equals(currency)) {
            otherCurrency.add(line, cell);
            return;
        }
        all.add(line, cell);
        areGroupedCodes = areGroupedCodes
                && cell.length() == all.first().length()
                && GROUPED_CODE.matcher(cell).matches();
        if (number.withComma() == null) {
            pointOnly.add(line, cell);
        } else if (number.withPoint() == null) {
            commaOnly.add(line, cell);
        } else if (!number.withPoint().equals(number.withComma())) {
            twoValued.add(line, cell);
            hasTwoValuedCommas |= !number.isPlain();
        }
        if (!number.isPlain()) {
            local.add(line, cell);
        }
        noteKind(number.withPoint(), DecimalMark.POINT);
        noteKind(number.withComma(), DecimalMark.COMMA);
    }

    private void noteKind(String value, DecimalMark mark) {
        if (value != null && value.indexOf('.') >= 0) {
            withFractions.add(mark);
        }
        hasExponents |= value != null && (value.indexOf('E') >= 0 || value.indexOf('e') >= 0);
    }

    boolean areGroupedCodes() {
        return areGroupedCodes && file.options().decimal() == null;
    }

    boolean arePlainIntegers() {
        return withFractions.isEmpty() && local.isEmpty();
    }

    /** @param delimiter of the file; empty for a workbook */
    DecimalMark mark(Optional<Character> delimiter) throws InputException {
        DecimalMark chosen = file.options().decimal();
        if (pointOnly.isEmpty() != commaOnly.isEmpty()) {
            return commaOnly.isEmpty() ? DecimalMark.POINT : DecimalMark.COMMA;
        }
        if (chosen != null) {
            return chosen;
        }
        if (!pointOnly.isEmpty()) {
            throw file.ambiguity(
                    commaOnly.firstLine(),
                    "in the column '" + name + "', " + commaOnly.quotedFirst() + " needs a decimal comma, but "
                            + pointOnly.quotedFirst() + " on line " + pointOnly.firstLine()
                            + " a point; mend one, or choose with --decimal point or --decimal comma");
        }
        // Spreadsheets put semicolons between cells just where the comma is the decimal mark.
        boolean pointIsUsual = delimiter.filter(each -> each != ';').isPresent();
        if (twoValued.isEmpty() || pointIsUsual && !hasTwoValuedCommas) {
            return DecimalMark.POINT;
        }
        NumberText first = NumberText.of(twoValued.first());
        throw file.ambiguity(
                twoValued.firstLine(),
                "in the column '" + name + "', " + twoValued.quotedFirst()
                        + " is ambiguous: --decimal point reads it as " + shortest(first.withPoint())
                        + ", and --decimal comma as " + shortest(first.withComma()));
    }

    private static String shortest(String value) {
        return new BigDecimal(value).stripTrailingZeros().toPlainString();
    }

    CellTally misfits(DecimalMark mark) {
        return mark == DecimalMark.POINT ? commaOnly : pointOnly;
    }

    TableColumn.Kind kind(DecimalMark mark) {
        if (hasExponents) {
            return TableColumn.Kind.DOUBLE;
        }
        return withFractions.contains(mark) ? TableColumn.Kind.DECIMAL : TableColumn.Kind.INTEGER;
    }

    boolean isLocal(DecimalMark mark) {
        return !local.isEmpty() || mark == DecimalMark.COMMA && !(twoValued.isEmpty() && commaOnly.isEmpty());
    }

    /** What the user has not chosen, and might not expect. */
    List<Problem> assumptions(DecimalMark mark, Optional<Character> delimiter) {
        DecimalMark chosen = file.options().decimal();
        List<Problem> told = new ArrayList<>();
        CellTally example = CellTally.ofAll(List.of(local, twoValued));
        boolean isOnlyUsual = pointOnly.isEmpty()
                && !twoValued.isEmpty()
                && delimiter.filter(each -> each == '\t' || each == '|').isPresent();
        if (chosen != null && chosen != mark) {
            told.add(reading(misfits(chosen), mark, ", which --decimal does not fit"));
        } else if (chosen == null && isLocal(mark)) {
            told.add(reading(local.isEmpty() ? example : local, mark, ""));
        } else if (chosen == null && isOnlyUsual) {
            told.add(reading(twoValued, mark, "; if the point parts thousands, give --decimal comma"));
        }
        if (!currency.isEmpty()) {
            told.add(file.problem(
                    local.firstLine(), "in the column '" + name + "', the sign " + currency + " is left out"));
        }
        return told;
    }

    private Problem reading(CellTally example, DecimalMark mark, String remark) {
        return file.problem(
                example.firstLine(),
                "the column '" + name + "' is read with a decimal "
                        + mark.name().toLowerCase(Locale.ROOT) + ": " + example.quotedFirst() + " is "
                        + NumberText.of(example.first()).value(mark) + remark);
    }
}
