package org.triptych.query.tools;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.triptych.core.tools.Json;
import org.triptych.query.Table;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** SPARQL 1.1 Query Results JSON, a row to a line. */
final class JsonResults implements ResultFormat.Writing {
    private final Writer out;
    private List<String> columns;
    private String separator = "\n";

    JsonResults(Writer out) {
        this.out = out;
    }

    @Override
    public void answer(boolean holds) throws IOException {
        out.write("{\"head\": {}, \"boolean\": " + holds + "}\n");
    }

    @Override
    public void columns(List<String> names) throws IOException {
        columns = names.stream().map(Json::quoted).toList();
        out.write("{\"head\": {\"vars\": [" + String.join(", ", columns) + "]}, \"results\": {\"bindings\": [");
    }

    @Override
    public boolean row(List<Term> cells) throws IOException {
        out.write(IntStream.range(0, cells.size())
                .filter(column -> cells.get(column) != null)
                .mapToObj(column -> columns.get(column) + ": " + term(cells.get(column)))
                .collect(Collectors.joining(", ", separator + "  {", "}")));
        separator = ",\n";
        return true;
    }

    private static String term(Term term) {
        if (term instanceof Iri iri) {
            return object("uri", iri.value(), "");
        }
        if (term instanceof Blank blank) {
            return object("bnode", blank.label(), "");
        }
        return object("literal", Table.plain(term), term instanceof Literal literal ? languageOrType(literal) : "");
    }

    private static String languageOrType(Literal literal) {
        if (literal.datatype().equals(Vocabulary.STRING)) {
            return "";
        }
        return literal.language().isEmpty()
                ? ", \"datatype\": " + Json.quoted(literal.datatype().value())
                : ", \"xml:lang\": " + Json.quoted(literal.language());
    }

    private static String object(String type, String value, String furtherMembers) {
        return "{\"type\": \"" + type + "\", \"value\": " + Json.quoted(value) + furtherMembers + "}";
    }

    @Override
    public void finish() throws IOException {
        out.write(columns == null ? "" : "\n]}}\n");
    }
}
