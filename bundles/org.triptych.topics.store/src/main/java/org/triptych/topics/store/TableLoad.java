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
import org.triptych.core.tools.tables.ColumnSurvey;
import org.triptych.core.tools.tables.TableBody;
import org.triptych.core.tools.tables.TableColumn;
import org.triptych.core.tools.tables.TableFile;
import org.triptych.core.tools.tables.TableRow;
import org.triptych.topics.Psi;
import org.triptych.topics.store.internal.Additions;

/** Turns the rows of a table into additions. It is read twice, so that nothing is added before each column's form is known. */
final class TableLoad {
    private final Loader.Kind kind;
    private final Loader loader;
    private final TableFile file;
    private final TableBody body;
    private final List<String> names;
    private final List<TableColumn> columns = new ArrayList<>();
    /** Of the columns that hold values, by their names. */
    private final Map<String, String> datatypes = new HashMap<>();

    private long count;

    TableLoad(Loader.Kind kind, Loader loader, TableFile file) throws InputException {
        this.kind = kind;
        this.loader = loader;
        this.file = file;
        body = TableBody.underHeader(file, required(), kind.name());
        names = body.header().cells().stream().map(this::nameOf).toList();
        if (kind == Loader.Kind.ASSOCIATIONS
                && body.header().filledCells() > required().size()) {
            throw file.error(
                    body.header().line(),
                    "associations have only the columns subject, verb and object; load rows with values as transactions");
        }
    }

    private List<String> required() {
        return switch (kind) {
            case TOPICS, ROWS -> List.of("id");
            case ASSOCIATIONS -> List.of("subject", "verb", "object");
            case TRANSACTIONS -> List.of("subject", "verb", "object", "time", "id");
        };
    }

    private boolean isOwn(String name) {
        return required().contains(name) || kind == Loader.Kind.TOPICS && (name.equals("name") || name.equals("type"));
    }

    private String nameOf(String header) {
        String plain = header.strip().toLowerCase(Locale.ROOT);
        return isOwn(plain) ? plain : header;
    }

    /** Gives the number of rows. */
    long load(String shownName) throws IOException {
        surveyColumns(shownName);
        body.<IOException>forEach("Loading " + shownName, row -> {
            Map<String, String> cells = new HashMap<>();
            for (TableColumn column : columns) {
                String value = column.valueIn(row);
                if (!value.isEmpty()) {
                    cells.put(names.get(column.index()), value);
                }
            }
            loader.at(file.name(), row.line());
            try {
                add(cells);
            } catch (IllegalArgumentException e) {
                throw file.error(row.line(), e.getMessage());
            }
            count++;
        });
        return count;
    }

    private void surveyColumns(String shownName) throws InputException {
        Map<Integer, ColumnSurvey> surveys = new TreeMap<>();
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            columns.add(TableColumn.text(column));
            if (kind == Loader.Kind.TRANSACTIONS && name.equals("time")) {
                surveys.put(column, body.survey(column, name, ColumnSurvey.Role.TIME, cell -> false));
            } else if (kind != Loader.Kind.ROWS && !isOwn(name)) {
                // The values of named rows have no datatype, and stay as they are written.
                surveys.put(column, body.survey(column, name, ColumnSurvey.Role.VALUE, Additions::isAddress));
            }
        }
        int[] needed = required().stream().mapToInt(names::indexOf).toArray();
        body.<InputException>check("Checking " + shownName, row -> {
            check(row, needed);
            surveys.values().forEach(survey -> survey.add(row));
        });
        for (ColumnSurvey survey : surveys.values()) {
            TableColumn column = survey.decide();
            columns.set(column.index(), column);
            datatypes.put(names.get(column.index()), datatypeOf(column.kind()));
            column.warnings().forEach(warning -> file.warn(warning.line(), warning.message()));
        }
    }

    private void check(TableRow row, int[] needed) throws InputException {
        for (int column = 0; column < names.size(); column++) {
            if (names.get(column).isEmpty() && !row.cell(column).isEmpty()) {
                throw file.error(row.line(), "this row has a value in a column without a name");
            }
        }
        for (int column : needed) {
            if (row.cell(column).isEmpty()) {
                throw file.error(row.line(), "this row has no " + names.get(column));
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
        List<String> own = required().stream().map(cells::remove).toList();
        switch (kind) {
            case TOPICS -> {
                String name = Objects.requireNonNullElse(cells.remove("name"), "");
                List<String> types = Stream.ofNullable(cells.remove("type"))
                        .flatMap(all -> Stream.of(all.split("\\|")))
                        .map(String::strip)
                        .toList();
                loader.put(new Description(own.get(0), name, types, cells), datatypes);
            }
            case ASSOCIATIONS -> loader.associate(new Link(own.get(0), own.get(1), own.get(2)));
            case TRANSACTIONS ->
                loader.record(
                        new Link(own.get(0), own.get(1), own.get(2)),
                        new Transaction(own.get(4), Transaction.timeOf(own.get(3)), cells, textsAmong(cells)));
            case ROWS -> loader.putRow(own.get(0), cells);
        }
    }

    /** The values of text columns that would pass for something else. */
    private Set<String> textsAmong(Map<String, String> values) {
        return values.keySet().stream()
                .filter(name -> datatypes.get(name).equals(Psi.STRING))
                .filter(name -> !Additions.datatypeOf(values.get(name)).equals(Psi.STRING))
                .collect(Collectors.toSet());
    }
}
