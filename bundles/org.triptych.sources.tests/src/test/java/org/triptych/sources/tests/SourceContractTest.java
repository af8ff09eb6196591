package org.triptych.sources.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.triptych.core.Failure;
import org.triptych.core.FailureReason;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.query.Guide;
import org.triptych.query.Language;
import org.triptych.query.Results;
import org.triptych.query.Source;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;
import org.triptych.query.Table;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** What every kind of source does when it is asked. */
class SourceContractTest extends SpecimenCase {

    private static Source open(Specimen specimen) throws IOException {
        List<Problem> warnings = new ArrayList<>();
        Source source = REGISTRY.open(specimens.address(specimen), warnings::add, Progress.NONE);
        assertThat(warnings).isEmpty();
        return source;
    }

    /** At an endpoint, a document lies in a named graph that the default one may leave out. */
    private static String where(Specimen specimen) {
        String pattern = "{ " + specimen.terms.pattern() + " }";
        return specimen.kind.equals("endpoint") ? "{ GRAPH ?g " + pattern + " }" : pattern;
    }

    private static Table ask(Source source, String query) throws IOException {
        Table table = new Table(100);
        assertThat(source.sparql(query, table, Progress.NONE).warnings()).isEmpty();
        return table;
    }

    @Test
    void everyKindHasJoined() {
        assertThat(Stream.concat(
                                Stream.of("diagram"),
                                Stream.of(Specimen.values()).map(each -> each.kind))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(
                        REGISTRY.kinds().stream().map(SourceKind::id).toList());
    }

    @ParameterizedTest
    @EnumSource
    void isRecognisedByItsAddressAlone(Specimen specimen) throws IOException {
        for (SourceKind.Use use : SourceKind.Use.values()) {
            assertThat(REGISTRY.kindOf(specimens.address(specimen), use).id()).isEqualTo(specimen.kind);
        }
    }

    @ParameterizedTest
    @EnumSource
    void answersEachFormOfQuery(Specimen specimen) throws IOException {
        try (Source source = open(specimen)) {
            Table selected = ask(source, "SELECT ?supplier ?customer ?unbound " + where(specimen));
            assertThat(selected.columns()).containsExactly("supplier", "customer", "unbound");
            assertThat(selected.rows()).hasSize(1);
            List<Term> row = selected.rows().get(0);
            assertThat(row.get(0)).isInstanceOf(Iri.class).isNotEqualTo(row.get(1));
            assertThat(row.get(2)).isNull();

            Table constructed = ask(source, "CONSTRUCT { ?customer rdfs:seeAlso ?supplier } " + where(specimen));
            assertThat(constructed.columns()).isEqualTo(Results.STATEMENT);
            assertThat(constructed.rows())
                    .containsExactly(List.of(row.get(1), new Iri(Vocabulary.RDFS + "seeAlso"), row.get(0)));

            assertThat(onlyValue(source, "SELECT (COUNT(*) AS ?n) " + where(specimen)))
                    .isEqualTo("1");
            assertThat(onlyValue(source, "ASK " + where(specimen))).isEqualTo("true");
            assertThat(onlyValue(source, "ASK { <urn:nothing> ?p ?o }")).isEqualTo("false");
        }
    }

    private static String onlyValue(Source source, String query) throws IOException {
        List<List<Term>> rows = ask(source, query).rows();
        assertThat(rows).hasSize(1);
        return Table.plain(rows.get(0).get(0));
    }

    @ParameterizedTest
    @EnumSource
    void givesLabels(Specimen specimen) throws IOException {
        try (Source source = open(specimen)) {
            Iri supplier = new Iri(onlyValue(source, "SELECT ?supplier " + where(specimen)));
            assertThat(source.labels(List.of(supplier, new Iri("urn:nothing"), new Iri("urn:> {")), Progress.NONE))
                    .isEqualTo(Map.of(supplier, specimen.terms.supplierLabel()));
        }
    }

    @ParameterizedTest
    @EnumSource
    void stopsWhenNoMoreRowsAreWantedOrTheUserCancels(Specimen specimen) throws IOException {
        String query = "SELECT * { " + where(specimen) + " VALUES ?n { 1 2 3 } }";
        try (Source source = open(specimen)) {
            List<List<Term>> offered = new ArrayList<>();
            Results onlyOne = new Results() {
                @Override
                public void columns(List<String> names) {}

                @Override
                public boolean row(List<Term> cells) {
                    offered.add(cells);
                    return false;
                }
            };
            source.sparql(query, onlyOne, Progress.NONE);
            assertThat(offered).hasSize(1);
            assertThatThrownBy(() -> source.sparql(query, Results.DROPPED, CANCELLED))
                    .isInstanceOf(CancellationException.class);
            assertThat(ask(source, query).rows()).hasSize(3);
        }
    }

    @ParameterizedTest
    @EnumSource
    void refusesFaultyQueriesAndUpdatesAndGoesOn(Specimen specimen) throws IOException {
        try (Source source = open(specimen)) {
            assertThatThrownBy(() -> ask(source, "SELECT *\n{ ?s ?p }"))
                    .isInstanceOf(Failure.class)
                    .hasMessageContaining("2");
            assertThatThrownBy(() -> ask(source, "DROP ALL")).isInstanceOf(Failure.class);
            assertThat(onlyValue(source, "ASK " + where(specimen))).isEqualTo("true");
        }
    }

    @ParameterizedTest
    @EnumSource
    void runsTheExamplesOfItsGuideAndRefusesOtherLanguages(Specimen specimen) throws IOException {
        try (Source source = open(specimen)) {
            List<Guide.Example> examples = source.guide(Progress.NONE).examples();
            assertThat(examples).isNotEmpty();
            for (Guide.Example example : examples) {
                Table answer = new Table(1);
                source.run(example.language(), example.text(), answer, Progress.NONE);
                assertThat(answer.columns()).as(example.title()).isNotEmpty();
            }
            if (examples.stream().noneMatch(example -> example.language() == Language.TOLOG)) {
                assertThatThrownBy(() -> source.run(Language.TOLOG, "topic($T)?", Results.DROPPED, Progress.NONE))
                        .isInstanceOfSatisfying(
                                Failure.class,
                                failure -> assertThat(failure.failureReason()).isEqualTo(FailureReason.UNSUPPORTED));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void refusesAnOptionThatItWouldPassOver(Specimen specimen) throws IOException {
        SourceAddress address = specimens.address(specimen).withOption("colour", "red");
        assertThatThrownBy(() -> REGISTRY.open(address, warning -> {}, Progress.NONE))
                .isInstanceOf(Failure.class)
                .hasMessageStartingWith("--colour is not for");
    }
}
