package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSet;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.StatementView;

/** Statements that have no text compare as the documents do that state them. */
class StatementSetsTest {
    private static final Path SAMPLES = Path.of(System.getProperty("triptych.root"), "samples");

    private record WithoutText(RdfDocument hidden) implements StatementSet {
        @Override
        public String name() {
            return hidden.name();
        }

        @Override
        public String formatName() {
            return hidden.formatName();
        }

        @Override
        public void read(StatementSink sink, Progress progress) throws InputException {
            hidden.read(sink, progress);
        }
    }

    private record ViewOfTables(List<Statement> statements) implements StatementView {
        @Override
        public String name() {
            return "a table";
        }

        @Override
        public String formatName() {
            return "CSV";
        }

        @Override
        public String viewOf() {
            return "tables";
        }

        @Override
        public void read(StatementSink sink, Progress progress) {
            statements.forEach(sink::statement);
        }
    }

    private static String written(Report report, Comparison comparison) throws IOException {
        StringWriter out = new StringWriter();
        report.write(comparison, out);
        return out.toString();
    }

    @ParameterizedTest
    @EnumSource(Route.class)
    void everyReportIsThatOfTheDocuments(Route preferred) throws IOException {
        RdfDocument older = RdfDocument.open(SAMPLES.resolve("instruments-1.0.ttl"));
        RdfDocument newer = RdfDocument.open(SAMPLES.resolve("instruments-2.0.ttl"));
        Comparison ofDocuments = new TripleDiff().compare(older, newer, Progress.NONE);
        Comparison ofSets = new TripleDiff().prefer(preferred).compare(new WithoutText(older), newer, Progress.NONE);

        assertThat(ofSets.route()).isEqualTo(preferred == Route.DISK ? Route.DISK : Route.FULL);
        for (Report.Format format : Report.Format.values()) {
            assertThat(written(new Report(format), ofSets)).isEqualTo(written(new Report(format), ofDocuments));
        }
        EntityChange entity = ofDocuments.entities().get(0);
        assertThat(ofSets.describe(entity)).isEqualTo(ofDocuments.describe(entity));
        assertThat(ofSets.newDocument()).isSameAs(newer);
        assertThatThrownBy(ofSets::oldDocument).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aPatchForASetLooksInAllGraphsThatShareANode() throws IOException {
        RdfDocument older = Compared.document("<urn:a> <urn:p> _:x . <urn:g> { _:x <urn:q> 1 }");
        RdfDocument newer = Compared.document("<urn:a> <urn:p> 2 .");
        Report sparql = new Report(Report.Format.SPARQL);

        assertThat(written(sparql, new TripleDiff().compare(new WithoutText(older), newer, Progress.NONE)))
                .isEqualTo(written(sparql, new TripleDiff().compare(older, newer, Progress.NONE)));
    }

    @Test
    void aViewHasChangesButNoStatementsToListOrPatch() throws IOException {
        Statement row = new Statement(new Iri("urn:row"), new Iri("urn:column"), Literal.string("x", ""), null, 0);
        Comparison comparison =
                new TripleDiff().compare(new ViewOfTables(List.of()), new ViewOfTables(List.of(row)), Progress.NONE);

        assertThat(written(new Report(Report.Format.SUMMARY), comparison)).startsWith("1 entity: 1 added");
        for (Report report : List.of(
                new Report(Report.Format.PATCH),
                new Report(Report.Format.SPARQL),
                new Report(Report.Format.TEXT).statements(true))) {
            assertThatThrownBy(() -> written(report, comparison))
                    .hasMessageStartingWith("tables have no RDF statements")
                    .isInstanceOfSatisfying(
                            RefusedException.class,
                            e -> assertThat(e.failureReason()).isEqualTo(FailureReason.UNSUPPORTED));
        }
    }
}
