package org.triptych.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.sparql.core.DatasetGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Syntax;

/** Releases of real ontologies. */
class RealVersionsTest {

    private static Comparison compare(String pair, TripleDiff diff) throws IOException {
        return diff.compare(
                Corpus.version(pair, "old"), Corpus.version(pair, "new"), RdfDocument.DEFAULT_BASE, Progress.NONE);
    }

    /** The counts come from an independent comparison, in which an edited structure counts whole. */
    @ParameterizedTest
    @CsvSource({
        "aism-genid, 6, 30, 60, 310",
        "cob, 12, 30, 12, 30",
        "dcat, 191, 553, 265, 618",
        "fabio, 6, 10, 10, 18",
        "fibo-debt, 9, 5, 19, 15",
        "gist, 203, 302, 754, 766",
        "ro, 101, 165, 135, 229",
        "schemaorg-jsonld, 17, 587, 17, 587"
    })
    void counts(String pair, int groundRemoved, int groundAdded, int wholeRemoved, int wholeAdded) throws IOException {
        Delta delta = compare(pair, new TripleDiff()).delta();
        assertThat(delta.removed())
                .filteredOn(statement -> !statement.hasBlank())
                .hasSize(groundRemoved);
        assertThat(delta.added()).filteredOn(statement -> !statement.hasBlank()).hasSize(groundAdded);
        assertThat(delta.removed().size() + delta.kept().size()).isEqualTo(wholeRemoved);
        assertThat(delta.added().size() + delta.kept().size()).isEqualTo(wholeAdded);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"aism-genid", "cob", "dcat", "edam", "fabio", "fibo-debt", "gist", "ro", "schemaorg-nquads"})
    void bothRoutesGiveOneRightAnswer(String pair) throws IOException {
        Comparison fast = compare(pair, new TripleDiff().prefer(Route.FAST));
        Comparison full = compare(pair, new TripleDiff().prefer(Route.FULL));
        assertThat(fast.route()).isEqualTo(Route.FAST);
        Report withLines = new Report(Report.Format.TEXT).statements(true);
        assertThat(Compared.report(fast, withLines)).isEqualTo(Compared.report(full, withLines));
        assertThat(fast.warnings()).isEqualTo(full.warnings());
        Compared.assertEachStatementHasOneChange(fast);
        Jena.assertDeltaIsRight(fast);
        for (int i = 0; i < Math.min(40, fast.entities().size()); i++) {
            int spread =
                    i * fast.entities().size() / Math.min(40, fast.entities().size());
            assertThat(fast.describe(fast.entities().get(spread)))
                    .isEqualTo(full.describe(full.entities().get(spread)));
        }
    }

    @ParameterizedTest
    @MethodSource("org.triptych.diff.Corpus#rdfPairs")
    void aFileEqualsItselfAndItsRewrites(String pair) throws IOException {
        for (String side : List.of("old", "new")) {
            RdfDocument file = RdfDocument.open(Corpus.version(pair, side));
            assertThat(new TripleDiff()
                            .compare(file, file, Progress.NONE)
                            .delta()
                            .isEmpty())
                    .isTrue();
            DatasetGraph dataset = Jena.read(file);
            for (RDFFormat format : List.of(RDFFormat.TRIG_PRETTY, RDFFormat.NQUADS, RDFFormat.RDFXML_PLAIN)) {
                ByteArrayOutputStream rewrite = new ByteArrayOutputStream();
                if (format != RDFFormat.RDFXML_PLAIN) {
                    RDFDataMgr.write(rewrite, dataset, format);
                } else if (dataset.size() == 0 && !pair.equals("edam")) {
                    RDFDataMgr.write(rewrite, dataset.getDefaultGraph(), format);
                } else {
                    continue;
                }
                RdfDocument other = Compared.document(rewrite.toString(UTF_8)
                        .replace("<https://doi.org/10.1145/2642918", "<https:doi.org/10.1145/2642918"));
                assertThat(Compared.text(new TripleDiff().compare(file, other, Progress.NONE)))
                        .as("%s as %s", side, format)
                        .isEqualTo("No changes\n");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bfo-core", "eco-subset", "pato-obo", "ro-edit"})
    void owlSyntaxesCompareAndMeanWhatTheirRewriteAsRdfDoes(String pair) throws IOException {
        Comparison comparison = compare(pair, new TripleDiff());
        assertThat(comparison.entities()).isNotEmpty();
        assertThat(comparison.delta().added()).allMatch(statement -> statement.line() > 0);
        Compared.assertEachStatementHasOneChange(comparison);
        RdfDocument file = comparison.newDocument();
        // The OWL API adds labels to OBO, which OboReadingTest allows for.
        if (file.syntax() != Syntax.OBO) {
            RdfDocument rewrite = Compared.document(OwlApi.asRdfXml(file.text().savedText(), file.syntax()));
            Comparison rewritten = new TripleDiff().compare(file, rewrite, Progress.NONE);
            assertThat(rewritten.withoutRewritten().entities()).isEmpty();
        }
        assertThat(new TripleDiff().compare(file, file, Progress.NONE).delta().isEmpty())
                .isTrue();
    }

    @Test
    void aMalformedIriWarnsWithItsLine() throws IOException {
        assertThat(compare("edam", new TripleDiff()).warnings())
                .singleElement()
                .extracting(Problem::line)
                .isEqualTo(35978);
    }

    @Test
    void aVersionInTheGraphNameIsPointedOut() throws IOException {
        assertThat(compare("schemaorg-nquads", new TripleDiff()).differsMostlyInGraphNames())
                .isTrue();
        Comparison triples = compare("schemaorg-nquads", new TripleDiff().ignoreGraphs(true));
        assertThat(triples.differsMostlyInGraphNames()).isFalse();
        assertThat(triples.delta().added()).hasSizeBetween(1, 500);
    }
}
