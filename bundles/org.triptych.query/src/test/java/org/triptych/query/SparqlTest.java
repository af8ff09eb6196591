package org.triptych.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.query.tools.Deadline;
import org.triptych.query.tools.ResultFormat;
import org.triptych.query.tools.WarnedSource;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.Vocabulary;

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

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            SELECT (STRLEN('🎻 bow') AS ?n) (SUBSTR('🎻 bow', 1, 1) AS ?c) (ENCODE_FOR_URI('🎻') AS ?u) {} => 5,🎻,%F0%9F%8E%BB
            SELECT (ROUND(-3.5) = -3 AS ?r) (xsd:boolean(0.25) AS ?b) {} => true,true
            SELECT ?n { ?s :age ?n FILTER (IF(?n / (?n - 7) > 1, true, false)) } => 9
            SELECT ?n { ?s :age ?n FILTER (?n = 7 || 1 / 0) } => 7
            SELECT (SUM(?n) AS ?sum) (1.5e0 * 3 AS ?product) { VALUES ?n { 1.25 2.25 } } => 3.50,4.5
            SELECT ('2026-03-01'^^xsd:date < '2026-03-01T08:00:00'^^xsd:dateTime AS ?is) (STR(1.25 * 2) AS ?s) {} => true,2.50
            SELECT (STRLANG('x', 'en_GB') AS ?bad) (1 AS ?good) {} => ,1
            SELECT (xsd:boolean(?n) AS ?b) (?n > 1 AS ?c) (ROUND(?n) AS ?r) { BIND (0e0 / 0 AS ?n) } => false,false,NaN
            SELECT (ROUND(1e30) AS ?r) (0e0 = -0e0 AS ?z) (xsd:integer(' 5 ') AS ?i) {} => 1.0E30,true,5
            SELECT (IF(true, 1, 1 / 0) AS ?n) {} => 1
            SELECT ?s { ?s :age ?n } GROUP BY ?s HAVING (SUM(?n) > 7) (COUNT(*) = 1) => urn:x:b
            SELECT (COUNT(*) AS ?n) { SELECT * { ?s :age [] FILTER EXISTS { ?s :age ?o } } VALUES ?o { 7 } } => 2
            SELECT (COUNT(*) AS ?n) { GRAPH ?g { ?s :age ?o MINUS { ?x :age ?y } } } => 2
            SELECT ?g (COUNT(*) AS ?n) { GRAPH ?g { SELECT ?s { ?s :age ?o } } } GROUP BY ?g => urn:x:g,2
            SELECT (LANG(?name) AS ?tag) { BIND ('x'@en-GB AS ?name) FILTER (LANG(?name) = 'en-GB') } => en-gb
            SELECT (fn:upper-case('a') AS ?u) (<urn:x:a/../b> AS ?i) {} => A,urn:x:a/../b
            """)
    void answersAsTheStandardSays(String query, String row) throws IOException {
        assertThat(written(query, ResultFormat.CSV).lines().skip(1)).containsExactly(row);
    }

    @Test
    void aMalformedLanguageTagCanBeAskedFor() throws IOException {
        String text = "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns='urn:x:'>"
                + "<T><p xml:lang='en_US'>x</p></T></rdf:RDF>";
        try (Source source = source(text)) {
            Table table = new Table(Integer.MAX_VALUE);
            source.sparql("SELECT ?o { ?s ?p ?o FILTER (LANG(?o) = 'en_US') } ORDER BY ?o", table, Progress.NONE);
            assertThat(table.rows()).hasSize(1);
        }
    }

    @Test
    void theWarningsOfAFileCanComeWithEachAnswer() throws IOException {
        RdfDocument file =
                new RdfDocument(TextFile.of("<urn:a> <urn:p> <urn:%zz> .", "a.ttl", null), RdfDocument.DEFAULT_BASE);
        try (Source source = WarnedSource.of(warnings -> MemorySource.of(file, warnings, Progress.NONE))) {
            assertThat(source.sparql("ASK {}", Results.DROPPED, Progress.NONE).warnings())
                    .singleElement()
                    .asString()
                    .contains("a.ttl:1", "malformed IRI");
        }
    }

    @Test
    void aPathFollowsAChainOfAnyLength() throws IOException {
        String list = "@prefix : <urn:x:> . :a :parts (" + " 1".repeat(30_000) + ") .";
        try (Source source = source(list)) {
            Table table = new Table(Integer.MAX_VALUE);
            source.sparql("SELECT ?part { :a :parts/rdf:rest*/rdf:first ?part }", table, Progress.NONE);
            assertThat(table.rows()).hasSize(30_000);
        }
    }

    @Test
    void aPathStartsFromTheEndThatIsKnown() throws IOException {
        try (Source source = source(DATA)) {
            assertThat(source.sparql("SELECT * { ?x :knows* ?y . ?y :age 9 }", Results.DROPPED, Progress.NONE)
                            .plan())
                    .extracting(Report.Step::what)
                    .startsWith("?y :age \"9\"^^xsd:integer", "?x (:knows)* ?y");
        }
    }

    @Test
    void anAggregateThatOneValueSpoilsIsWarnedOf() throws IOException {
        try (Source source = source(DATA)) {
            String sum = "SELECT (SUM(?n) AS ?sum) { VALUES ?n { %s } }";
            assertThat(source.sparql(sum.formatted("1 '$2'"), Results.DROPPED, Progress.NONE)
                            .warnings())
                    .singleElement()
                    .asString()
                    .startsWith("SUM has no value");
            assertThat(source.sparql(sum.formatted("UNDEF"), Results.DROPPED, Progress.NONE)
                            .warnings())
                    .isEmpty();
        }
    }

    @Test
    void aDateAndATimeFromTheDataAreWarnedOf() throws IOException {
        String query =
                "ASK { VALUES (?a ?b) { ('2026-03-01'^^xsd:date '2026-04-01T08:00:00'^^xsd:dateTime) } FILTER (?a < ?b) }";
        try (Source source = source(DATA)) {
            assertThat(source.sparql(query, Results.DROPPED, Progress.NONE).warnings())
                    .singleElement()
                    .asString()
                    .contains("a date was compared with a time");
        }
    }

    @Test
    void aGraphThatTheSourceLacksIsWarnedOf() throws IOException {
        try (Source source = source(DATA)) {
            assertThat(source.sparql("ASK FROM :g FROM :h { ?s ?p ?o }", Results.DROPPED, Progress.NONE)
                            .warnings())
                    .singleElement()
                    .asString()
                    .contains("<urn:x:h>");
        }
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
                        "ASK { FILTER (<java:java.lang.Thread>(1)) }",
                        "the function <java:java.lang.Thread> is not known",
                        "ASK { FILTER (xsd:integer(1, 2)) }",
                        "does not take these arguments",
                        "SELECT ?s { ?s ?p ?o } GROUP BY ?p",
                        "?s",
                        "ASK { ?s ?p \"\\u12\" }",
                        "query:1:",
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

    @Test
    void aSampleWithOneObjectDoesNotHideThatALookupByObjectIsCheap() throws IOException {
        try (MemorySource source = new MemorySource(warning -> {})) {
            for (int each = 0; each < 6_000; each++) {
                source.statement(new Statement(new Iri("urn:" + each), Vocabulary.TYPE, new Iri("urn:Thing"), null, 0));
            }
            source.statement(new Statement(new Iri("urn:1"), new Iri("urn:p"), new Iri("urn:2"), null, 0));
            source.statement(new Statement(new Iri("urn:2"), new Iri("urn:p"), new Iri("urn:end"), null, 0));
            source.statement(new Statement(new Iri("urn:3"), new Iri("urn:p"), new Iri("urn:end"), null, 0));
            Table answer = new Table(10);
            Report report = source.sparql("SELECT ?a { ?a ?p ?b . ?b ?q <urn:end> }", answer, Progress.NONE);
            assertThat(answer.rows()).containsExactly(List.of(new Iri("urn:1")));
            assertThat(report.plan().stream().mapToLong(Report.Step::reads).sum())
                    .isLessThan(10);
        }
    }
}
