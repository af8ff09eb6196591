package org.triptych.rdf.internal.jsonld;

import jakarta.json.stream.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/** Flattened JSON-LD without a context, in which every value is spelled exactly. */
final class JsonLdWriter {
    private final JsonGenerator json;
    private final Writer out;
    private final Function<Blank, String> labels;

    JsonLdWriter(Writer out, Function<Blank, String> labels) {
        this.json = new org.glassfish.json.JsonProviderImpl()
                .createGeneratorFactory(Map.of(JsonGenerator.PRETTY_PRINTING, true))
                .createGenerator(out);
        this.out = out;
        this.labels = labels;
    }

    void write(Map<Term, List<Statement>> graphs) throws IOException {
        try {
            json.writeStartArray();
            graphs.forEach((graph, statements) -> {
                if (graph != null) {
                    json.writeStartObject().write("@id", id(graph)).writeStartArray("@graph");
                }
                StatementIndex index = new StatementIndex(statements);
                index.subjects().forEach(subject -> writeNode(subject, index.about(subject)));
                if (graph != null) {
                    json.writeEnd().writeEnd();
                }
            });
            json.writeEnd().flush();
        } catch (jakarta.json.JsonException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
        out.write("\n");
    }

    private void writeNode(Term subject, List<Statement> statements) {
        json.writeStartObject().write("@id", id(subject));
        statements.stream()
                .collect(Collectors.groupingBy(Statement::predicate, LinkedHashMap::new, Collectors.toList()))
                .forEach((property, values) -> {
                    json.writeStartArray(property.value());
                    values.forEach(statement -> writeValue(statement.object()));
                    json.writeEnd();
                });
        json.writeEnd();
    }

    private void writeValue(Term value) {
        json.writeStartObject();
        if (value instanceof Literal literal) {
            json.write("@value", literal.text());
            if (!literal.language().isEmpty()) {
                json.write("@language", literal.language());
            } else if (!literal.datatype().equals(Vocabulary.STRING)) {
                json.write("@type", literal.datatype().value());
            }
        } else {
            json.write("@id", id(value));
        }
        json.writeEnd();
    }

    private String id(Term node) {
        return node instanceof Iri iri ? iri.value() : "_:" + labels.apply((Blank) node);
    }
}
