package org.triptych.topics.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.tables.ColumnSurvey;
import org.triptych.core.tools.tables.TableBody;
import org.triptych.core.tools.tables.TableColumn;
import org.triptych.core.tools.tables.TableFile;
import org.triptych.core.tools.tables.TableRow;
import org.triptych.topics.Psi;
import org.triptych.topics.store.internal.InferredDatatypes;

/**
 * Turns the rows of a table into additions to a {@link Loader}. The table is read twice: first to check the rows and to
 * decide each column's datatype, then to add them. So a table that is ambiguous or lacks a required cell adds nothing.
 */
final class TableLoad {
    private final Loader.Kind kind;
    private final Loader loader;
    private final TableFile file;
    private final TableBody body;
    private final List<String> columnNames;
    private final List<TableColumn> columns = new ArrayList<>();
    /** The datatype of each column that holds values, by the column's name. */
    private final Map<String, String> datatypes = new HashMap<>();

    private long rowCount;

    TableLoad(Loader.Kind kind, Loader loader, TableFile file) throws InputException {
        this.kind = kind;
        this.loader = loader;
        this.file = file;
        body = TableBody.underHeader(file, requiredColumns(), kind.name());
        columnNames = body.header().cells().stream().map(this::nameOf).toList();
        if (kind == Loader.Kind.ASSOCIATIONS
                && body.header().filledCells() > requiredColumns().size()) {
            throw file.error(
                    body.header().line(),
                    "associations have only the columns subject, verb and object; load rows with values as transactions");
        }
    }

    private List<String> requiredColumns() {
        return switch (kind) {
            case TOPICS, ROWS -> List.of("id");
            case ASSOCIATIONS -> List.of("subject", "verb", "object");
            case TRANSACTIONS -> List.of("subject", "verb", "object", "time", "id");
        };
    }

    /** Whether the column has a fixed meaning. All other columns hold values. */
    private boolean isReserved(String name) {
        boolean isNameOrType = name.equals("name") || name.equals("type");
        return requiredColumns().contains(name) || kind == Loader.Kind.TOPICS && isNameOrType;
    }

    /** Reserved names are matched in any case. Other headers are kept as they are written. */
    private String nameOf(String header) {
        String plain = header.strip().toLowerCase(Locale.ROOT);
        return isReserved(plain) ? plain : header;
    }

    /** Returns the number of rows. */
    long load(String shownName) throws IOException {
        surveyColumns(shownName);
        body.<IOException>forEach("Loading " + shownName, row -> {
            Map<String, String> cells = new HashMap<>();
            for (TableColumn column : columns) {
                String value = column.valueIn(row);
                if (!value.isEmpty()) {
                    cells.put(columnNames.get(column.index()), value);
                }
            }
            loader.setOrigin(file.name(), row.line());
            try {
                add(cells);
            } catch (RefusedException e) {
                throw file.error(row.line(), e.getMessage());
            }
            rowCount++;
        });
        return rowCount;
    }

    private void surveyColumns(String shownName) throws InputException {
        Map<Integer, ColumnSurvey> surveys = new TreeMap<>();
        for (int column = 0; column < columnNames.size(); column++) {
            String name = columnNames.get(column);
            columns.add(TableColumn.text(column));
            if (kind == Loader.Kind.TRANSACTIONS && name.equals("time")) {
                surveys.put(column, body.survey(column, name, ColumnSurvey.Role.TIME, cell -> false));
            } else if (kind != Loader.Kind.ROWS && !isReserved(name)) {
                // The values of named rows have no datatype, and stay as they are written.
                surveys.put(column, body.survey(column, name, ColumnSurvey.Role.VALUE, InferredDatatypes::isAddress));
            }
        }
        int[] requiredIndexes =
                requiredColumns().stream().mapToInt(columnNames::indexOf).toArray();
        body.<InputException>check("Checking " + shownName, row -> {
            check(row, requiredIndexes);
            surveys.values().forEach(survey -> survey.add(row));
        });
        for (ColumnSurvey survey : surveys.values()) {
            TableColumn column = survey.decide();
            columns.set(column.index(), column);
            datatypes.put(columnNames.get(column.index()), datatypeOf(column.kind()));
            column.warnings().forEach(warning -> file.warn(warning.line(), warning.message()));
        }
    }

    private void check(TableRow row, int[] requiredIndexes) throws InputException {
        for (int column = 0; column < columnNames.size(); column++) {
            if (columnNames.get(column).isEmpty() && !row.cell(column).isEmpty()) {
                throw file.error(row.line(), "this row has a value in a column without a name");
            }
        }
        for (int column : requiredIndexes) {
            if (row.cell(column).isEmpty()) {
                throw file.error(row.line(), "this row has no " + columnNames.get(column));
            }
        }
    }

    private static String datatypeOf(TableColumn.Kind kind) {
        return switch (kind) {
            case TEXT, TIME -> Psi.STRING;
            case ADDRESS -> Psi.IRI;
            case INTEGER, DECIMAL, DOUBLE, DATE -> Psi.XSD + kind.name().toLowerCase(Locale.ROOT);
        };
    }

    private void add(Map<String, String> cells) throws IOException {
        List<String> required = requiredColumns().stream().map(cells::remove).toList();
        switch (kind) {
            case TOPICS -> {
                String name = Objects.requireNonNullElse(cells.remove("name"), "");
                List<String> types = Stream.ofNullable(cells.remove("type"))
                        .flatMap(all -> Stream.of(all.split("\\|")))
                        .map(String::strip)
                        .toList();
                loader.put(new Description(required.get(0), name, types, cells), datatypes);
            }
            case ASSOCIATIONS -> loader.associate(new Link(required.get(0), required.get(1), required.get(2)));
            case TRANSACTIONS ->
                loader.record(
                        new Link(required.get(0), required.get(1), required.get(2)),
                        new Transaction(
                                required.get(4), Transaction.timeOf(required.get(3)), cells, textsAmong(cells)));
            case ROWS -> loader.putRow(required.get(0), cells);
        }
    }

    /** Returns the names of the values that stand in a text column but look like a number, a date or an address. */
    private Set<String> textsAmong(Map<String, String> values) {
        return values.keySet().stream()
                .filter(name -> datatypes.get(name).equals(Psi.STRING))
                .filter(name -> !InferredDatatypes.of(values.get(name)).equals(Psi.STRING))
                .collect(Collectors.toSet());
    }
}
