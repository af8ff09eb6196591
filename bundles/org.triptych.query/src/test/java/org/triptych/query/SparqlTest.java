package org.triptych.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.sparql.algebra.Algebra;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.rdf.RdfDocument;

/** Jena is the reference for the planned walks. */
class SparqlTest {
    private static final String DATA = """
            @prefix : <urn:x:> .
            :a :name "A, \\"one\\""@en ; :age 7 ; :knows :b, [ :name "=1+1" ] .
            :g { :a :age 7 . :b :age 9 }
            """;

    private static Source source(String text) throws InputException {
        return MemorySource.of(
                new RdfDocument(TextFile.of(text, "data.trig", null), RdfDocument.DEFAULT_BASE),
                warning -> {},
                Progress.NONE);
    }

    private static String written(String query, ResultFormat format) throws IOException {
        try (Source source = source(DATA)) {
            StringWriter text = new StringWriter();
            ResultFormat.Writing out = format.to(text, source.prefixes());
            source.sparql(query, out, Progress.NONE);
            out.finish();
            return text.toString();
        }
    }

    private static String pattern(Random random, int depth) {
        Supplier<String> variable = () -> "?v" + random.nextInt(4);
        Supplier<String> end = () -> random.nextInt(4) == 0 ? ":n" + random.nextInt(7) : variable.get();
        if (depth == 0) {
            return end.get() + " "
                    + List.of(":p", ":q", ":p", ":r", "?w", ":p/:q", "^:q", "(:p|:r)")
                            .get(random.nextInt(8)) + " " + end.get() + " . ";
        }
        String left = pattern(random, depth - 1);
        String right = pattern(random, random.nextInt(depth));
        return switch (random.nextInt(9)) {
            case 0 -> left + "OPTIONAL { " + right + "} ";
            case 1 -> "{ " + left + "} UNION { " + right + "} ";
            case 2 -> left + "FILTER NOT EXISTS { " + pattern(random, 0) + "} ";
            case 3 -> left + "MINUS { " + right + "} ";
            case 4 -> left + "FILTER (" + variable.get() + " != " + end.get() + ") ";
            case 6 -> left + "FILTER (" + variable.get() + " = " + end.get() + " || " + variable.get() + " != :n1) ";
            case 5 -> left + "FILTER (" + variable.get() + " = :n" + random.nextInt(7) + ") ";
            default -> left + right;
        };
    }

    @Test
    void randomQueriesAnswerAsJenaDoes() throws IOException {
        Random random = new Random(1);
        String text = IntStream.range(0, 30)
                .mapToObj(each ->
                        ":n%d :%s :n%d .%n".formatted(random.nextInt(7), "pqr".charAt(each % 3), random.nextInt(7)))
                .collect(Collectors.joining("", "@prefix : <urn:x:> .", ""));
        var reference = org.apache.jena.riot.RDFParser.fromString(text, org.apache.jena.riot.Lang.TURTLE)
                .toGraph();
        List<String> wrong = new ArrayList<>();
        try (Source source = source(text)) {
            for (int round = 0; round < 1_500; round++) {
                String query = "PREFIX : <urn:x:> SELECT ?v0 ?v1 ?v2 ?v3 { " + pattern(random, 1 + round % 3) + "}";
                Table table = new Table(Integer.MAX_VALUE);
                source.sparql(query, table, Progress.NONE);
                List<String> expected = com.google.common.collect.Streams.stream(
                                Algebra.execRef(Algebra.compile(QueryFactory.create(query)), reference))
                        .map(row -> table.columns().stream()
                                .map(name -> row.contains(name) ? "<" + row.get(name) + ">" : null)
                                .toList()
                                .toString())
                        .sorted()
                        .toList();
                if (!table.rows().stream()
                        .map(Object::toString)
                        .sorted()
                        .toList()
                        .equals(expected)) {
                    wrong.add(query + " gave " + table.rows() + " for " + expected);
                }
            }
        }
        assertThat(wrong.stream()
                        .sorted(Comparator.comparingInt(String::length))
                        .collect(Collectors.joining("\n")))
                .isEmpty();
    }

    @Test
    void formats() throws IOException {
        String query = "SELECT ?name ?age { ?s :name ?name OPTIONAL { ?s :age ?age } } ORDER BY ?age";
        assertThat(written(query, ResultFormat.CSV)).isEqualTo("name,age\n'=1+1,\n\"A, \"\"one\"\"\",7\n");
        assertThat(written(query, ResultFormat.TSV))
                .isEqualTo(
                        "?name\t?age\n\"=1+1\"\t\n\"A, \\\"one\\\"\"@en\t\"7\"^^<http://www.w3.org/2001/XMLSchema#integer>\n");
        assertThat(written(query, ResultFormat.JSON))
                .contains(
                        "\"vars\": [\"name\", \"age\"]",
                        "{\"type\": \"literal\", \"value\": \"A, \\\"one\\\"\", \"xml:lang\": \"en\"}");
        assertThat(written("ASK { :a :knows+ :b }", ResultFormat.JSON))
                .isEqualTo("{\"head\": {}, \"boolean\": true}\n");
        assertThat(written("SELECT ?g (SUM(?n) AS ?sum) { GRAPH ?g { ?s :age ?n } } GROUP BY ?g", ResultFormat.TABLE))
                .isEqualTo("g   sum\n--  ---\n:g  16\n");
        assertThat(written("DESCRIBE :b", ResultFormat.CSV).lines())
                .containsExactlyInAnyOrder(
                        "subject,predicate,object", "urn:x:b,urn:x:age,9", "urn:x:a,urn:x:knows,urn:x:b");
    }

    @Test
    void faultsHaveTheirPlace() {
        Map.of(
                        "SELECT * { :a :b }",
                        "query:1:18: '}' cannot stand here",
                        "SELECT * {\n  ?s no:p ?o }",
                        "query:2:6: 'no:p' uses an undefined prefix",
                        "SELECT * { ?s",
                        "the query ends early",
                        "DELETE WHERE { ?s ?p ?o }",
                        "only queries are run here",
                        "SELECT * { SERVICE <urn:x:other> { ?s ?p ?o } }",
                        "SERVICE is not followed",
                        "ASK " + "{".repeat(100_000),
                        "nested too deeply")
                .forEach((query, message) -> assertThatThrownBy(() -> written(query, ResultFormat.CSV))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(message));
    }

    @Test
    @Timeout(60)
    void aTimeLimitStopsAQueryThatGivesNoRowYet() throws IOException {
        try (Source source = source(DATA)) {
            String endless = IntStream.range(0, 20)
                    .mapToObj(each -> "?s%d ?p%1$d ?o%1$d .".formatted(each))
                    .collect(Collectors.joining(" ", "SELECT (COUNT(*) AS ?n) {", "}"));
            assertThatThrownBy(
                            () -> new Deadline(Progress.NONE, 1).run(source, Language.SPARQL, endless, Results.DROPPED))
                    .hasMessageContaining("time limit of 1 second");
        }
    }

    @Test
    void commentsNeitherHideNorMakeAPrefix() throws IOException {
        assertThat(written(
                        "# was: ASK { }\nPREFIX : <urn:x:>\n# PREFIX rdf: <urn:no>\nASK { :a :age 7 OPTIONAL { :a rdf:type ?t } }",
                        ResultFormat.CSV))
                .contains("true");
    }

    @Test
    void withoutTypesNoInstancesAreOffered() throws IOException {
        try (Source source = source(DATA)) {
            assertThat(source.guide(Progress.NONE).examples())
                    .isNotEmpty()
                    .noneMatch(example -> example.title().startsWith("Instances"));
        }
    }
}
