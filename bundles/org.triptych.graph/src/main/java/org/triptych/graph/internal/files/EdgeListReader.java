package org.triptych.graph.internal.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.triptych.core.InputException;
import org.triptych.core.tools.Texts;
import org.triptych.core.tools.tables.ColumnSurvey;
import org.triptych.core.tools.tables.TableBody;
import org.triptych.core.tools.tables.TableColumn;
import org.triptych.core.tools.tables.TableFile;
import org.triptych.core.tools.tables.TableRow;
import org.triptych.graph.Edge;
import org.triptych.graph.GraphDocument;
import org.triptych.graph.Value;

/** Reads a table with one edge in each row. The types of its other columns are inferred from the whole file. */
final class EdgeListReader {
    private static final String STEP = "Importing";

    /** A column that gives an attribute. */
    private static final class Attribute {
        private final int index;
        private final String name;
        /** Null unless the header sets it, as in {@code weight:double}. */
        private final Value.Type declared;

        private Value.Type guessed;
        private ColumnSurvey survey;
        private TableColumn column;

        Attribute(int index, String header) {
            this.index = index;
            int colon = header.lastIndexOf(':');
            declared = colon < 0
                    ? null
                    : Value.Type.named(header.substring(colon + 1)).orElse(null);
            String written = declared == null ? header : header.substring(0, colon);
            name = header.isEmpty() ? "column" + (index + 1) : written;
            column = TableColumn.text(index);
        }

        void guessFrom(String value) {
            if (!value.isEmpty() && guessed != Value.Type.STRING) {
                guessed = guessed == null
                        ? TypeInference.typeOf(value)
                        : TypeInference.wider(guessed, TypeInference.typeOf(value));
            }
        }
    }

    private final TableFile file;
    private final GraphSink sink;
    private final EdgeListHeader header;
    private final TableBody body;
    private final List<Attribute> attributes = new ArrayList<>();
    private int id = -1;
    private int direction = -1;

    private EdgeListReader(TableFile file, String delimiters, GraphSink sink) throws InputException {
        this.file = file;
        this.sink = sink;
        header = new EdgeListHeader(file, delimiters);
        body = header.body();
    }

    /**
     * @param directed the direction of the rows that give none themselves; null lets the names of the columns decide
     */
    static void read(GraphDocument document, Boolean directed, GraphSink sink) throws InputException {
        // The comma is tried after the tab and the semicolon, since it may be a decimal mark.
        String delimiters = document.text().extension().equals("csv") ? "\t;,|" : "\t;,| ";
        try (TableFile file = document.table()) {
            EdgeListReader reader = new EdgeListReader(file, delimiters, sink);
            reader.takeColumns();
            reader.surveyColumns();
            reader.readEdges(directed != null ? directed : !reader.header.hasEqualEnds());
            file.warnings().forEach(warning -> sink.warn(warning.line(), warning.message()));
        }
    }

    private void takeColumns() {
        List<String> names = body.header().cells();
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            if (column == header.source() || column == header.target()) {
                continue;
            }
            if (id < 0 && name.equalsIgnoreCase("id")) {
                id = column;
                continue;
            }
            if (direction < 0 && name.equalsIgnoreCase("type")) {
                direction = column;
            }
            Attribute attribute = new Attribute(column, name);
            if (attribute.declared != Value.Type.STRING && attribute.declared != Value.Type.BOOLEAN) {
                attribute.survey = body.survey(column, attribute.name, ColumnSurvey.Role.ATTRIBUTE, cell -> false);
            }
            attributes.add(attribute);
        }
    }

    private void surveyColumns() throws InputException {
        body.<InputException>check(STEP, this::survey);
        attributes.removeIf(attribute -> attribute.index == direction);
        for (Attribute attribute : attributes) {
            if (attribute.survey != null) {
                decideType(attribute, attribute.survey.decide());
            }
        }
        List<Attribute> local =
                attributes.stream().filter(each -> each.column.isLocal()).toList();
        if (!local.isEmpty()) {
            local.forEach(attribute -> attribute.guessed = null);
            body.<InputException>forEach(
                    STEP, row -> local.forEach(attribute -> attribute.guessFrom(attribute.column.valueIn(row))));
        }
    }

    private void survey(TableRow row) throws InputException {
        if (row.cell(header.source()).isEmpty() || row.cell(header.target()).isEmpty()) {
            throw file.error(row.line(), "this edge lacks an end");
        }
        for (Attribute attribute : attributes) {
            attribute.guessFrom(row.cell(attribute.index));
            if (attribute.survey != null) {
                attribute.survey.add(row);
            }
        }
        // Gephi's column of that name tells the direction. Any other is an attribute.
        if (direction >= 0 && !row.cell(direction).matches("(?i)((un)?directed)?")) {
            direction = -1;
        }
    }

    /**
     * Decides an attribute's type. Its values keep their text, unless they are in a local notation, such as 1,5 for a
     * number.
     */
    private void decideType(Attribute attribute, TableColumn decided) {
        boolean isText = decided.kind() == TableColumn.Kind.TEXT;
        boolean isMeantAsText = file.options().keepsAsText(attribute.name)
                || isText && file.isWorkbook() && attribute.guessed != Value.Type.BOOLEAN;
        if (isMeantAsText) {
            attribute.guessed = Value.Type.STRING;
        }
        if (decided.isLocal()) {
            attribute.column = decided;
        }
        // GraphML's numbers include some that tables take for text, such as 5. and 12E4.
        if (!isText || attribute.declared == null && attribute.guessed == Value.Type.STRING) {
            decided.warnings().forEach(warning -> file.warn(warning.line(), warning.message()));
        }
    }

    private void readEdges(boolean directed) throws InputException {
        if (id < 0) {
            sink.expectNoEdgeIds();
        }
        body.<InputException>forEach(STEP, row -> {
            String from = row.cell(header.source());
            String to = row.cell(header.target());
            String ownId = id < 0 || row.cell(id).isEmpty() ? null : row.cell(id);
            boolean tellsDirection = direction >= 0 && !row.cell(direction).isEmpty();
            boolean isDirected = tellsDirection ? row.cell(direction).equalsIgnoreCase("directed") : directed;
            Map<String, Value> values = valuesIn(row);
            sink.mention(from, row.line());
            sink.mention(to, row.line());
            sink.edge(new Edge(ownId, from, to, isDirected, values), row.line());
        });
    }

    private Map<String, Value> valuesIn(TableRow row) throws InputException {
        Map<String, Value> values = new HashMap<>();
        for (Attribute attribute : attributes) {
            String text = attribute.column.valueIn(row);
            if (text.isEmpty()) {
                continue;
            }
            Value.Type type = attribute.declared != null ? attribute.declared : attribute.guessed;
            if (!type.admits(text)) {
                throw file.error(
                        row.line(),
                        "in the column '" + attribute.name + "', '" + Texts.shortened(row.cell(attribute.index), 40)
                                + "' is not of the type " + type.word());
            }
            if (values.put(attribute.name, new Value(type, text)) != null) {
                throw file.error(row.line(), "two columns are called '" + attribute.name + "'");
            }
        }
        return values;
    }
}
