package org.triptych.core.tools.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.triptych.core.Problem;
import org.triptych.core.TableOptions;

/** The column {@code v} of a table with the columns {@code id} and {@code v}, as a load would take it. */
record ReadTable(TableColumn.Kind kind, List<String> values, List<String> warnings) {
    static ReadTable of(byte[] saved, TableOptions options) throws IOException {
        try (TableFile file = TableFile.of(saved, "t", options)) {
            return of(file, ColumnSurvey.Role.VALUE);
        }
    }

    static ReadTable of(TableFile file, ColumnSurvey.Role role) throws IOException {
        TableBody body = TableBody.underHeader(file, List.of("id", "v"), "values");
        ColumnSurvey survey =
                body.survey(body.header().cells().indexOf("v"), "v", role, cell -> cell.startsWith("http:"));
        body.<IOException>check("", survey::add);
        TableColumn column = survey.decide();
        List<String> values = new ArrayList<>();
        body.<IOException>forEach("", row -> values.add(column.valueIn(row)));
        return new ReadTable(
                column.kind(),
                values,
                Stream.concat(file.warnings().stream(), column.warnings().stream())
                        .map(Problem::toString)
                        .toList());
    }

    /** Such as "DECIMAL 1.5~2". */
    String summary() {
        return kind + " " + String.join("~", values);
    }
}
