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

/**
 * Finds the one decimal mark of a column's numbers.
 *
 * <p>Each cell is tried with a point and with a comma. One that is a number with only one of them, such as 12,5,
 * settles the mark for all, so 1.250 in the same column is 1250. Without such a cell the user's option decides, then
 * what is usual with the file's delimiter; otherwise the column is refused as ambiguous. Only counts and a few examples
 * are kept.
 */
final class NumberSurvey {
    /** So many digits, in groups of the same shape throughout, are telephone numbers or the like. */
    private static final Pattern GROUPED_CODE = Pattern.compile("\\d{3}([. ]\\d{3}){2,}");

    final CellTally all = new CellTally();
    final CellTally otherCurrency = new CellTally();
    private final CellTally pointOnly = new CellTally();
    private final CellTally commaOnly = new CellTally();
    private final CellTally ambiguous = new CellTally();
    private final CellTally inLocalForm = new CellTally();
    private final Set<DecimalMark> withFractions = EnumSet.noneOf(DecimalMark.class);
    private final TableFile file;
    private final String name;
    private String currency = "";
    private boolean hasExponents;
    private boolean hasAmbiguousCommas;
    private boolean areGroupedCodes = true;

    NumberSurvey(TableFile file, String name) {
        this.file = file;
        this.name = name;
    }

    /** Adds a cell that a workbook holds as a number, which needs no decimal mark. */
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
            ambiguous.add(line, cell);
            hasAmbiguousCommas |= !number.isPlain();
        }
        if (!number.isPlain()) {
            inLocalForm.add(line, cell);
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
        return withFractions.isEmpty() && inLocalForm.isEmpty();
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
        if (ambiguous.isEmpty() || pointIsUsual && !hasAmbiguousCommas) {
            return DecimalMark.POINT;
        }
        NumberText first = NumberText.of(ambiguous.first());
        throw file.ambiguity(
                ambiguous.firstLine(),
                "in the column '" + name + "', " + ambiguous.quotedFirst()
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
        return !inLocalForm.isEmpty() || mark == DecimalMark.COMMA && !(ambiguous.isEmpty() && commaOnly.isEmpty());
    }

    /** Warnings about what was assumed without an option, where the user might not expect it. */
    List<Problem> assumptions(DecimalMark mark, Optional<Character> delimiter) {
        DecimalMark chosen = file.options().decimal();
        List<Problem> warnings = new ArrayList<>();
        CellTally example = CellTally.ofAll(List.of(inLocalForm, ambiguous));
        boolean isOnlyUsual = pointOnly.isEmpty()
                && !ambiguous.isEmpty()
                && delimiter.filter(each -> each == '\t' || each == '|').isPresent();
        if (chosen != null && chosen != mark) {
            warnings.add(assumption(misfits(chosen), mark, ", which --decimal does not fit"));
        } else if (chosen == null && isLocal(mark)) {
            warnings.add(assumption(inLocalForm.isEmpty() ? example : inLocalForm, mark, ""));
        } else if (chosen == null && isOnlyUsual) {
            warnings.add(assumption(ambiguous, mark, "; if the point parts thousands, give --decimal comma"));
        }
        if (!currency.isEmpty()) {
            warnings.add(file.problem(
                    inLocalForm.firstLine(), "in the column '" + name + "', the sign " + currency + " is left out"));
        }
        return warnings;
    }

    private Problem assumption(CellTally example, DecimalMark mark, String remark) {
        return file.problem(
                example.firstLine(),
                "the column '" + name + "' is read with a decimal "
                        + mark.name().toLowerCase(Locale.ROOT) + ": " + example.quotedFirst() + " is "
                        + NumberText.of(example.first()).value(mark) + remark);
    }
}
