package org.triptych.sources.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.triptych.compare.ChangeDiagramSource;
import org.triptych.compare.SourceComparison;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.diff.Comparison;
import org.triptych.diff.EntityChange;
import org.triptych.linked.LinkedIndex;
import org.triptych.query.Source;
import org.triptych.query.SourceAddress;
import org.triptych.query.Table;
import org.triptych.query.tools.AllStatements;
import org.triptych.rdb.Individuals;
import org.triptych.rdb.tools.DatabaseKind;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementView;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.Term;
import org.triptych.store.Store;
import org.triptych.store.StoreUpdate;

/** Every source can be compared, with itself and with any other. */
class ComparisonContractTest extends SpecimenCase {
    private static final String SMALL_ONES = "(?!LARGE).*";

    @TempDir
    Path folder;

    private static Comparison compare(SourceAddress older, SourceAddress newer) throws IOException {
        return new SourceComparison(REGISTRY).compare(older, newer, Progress.NONE);
    }

    private static Comparison compare(Specimen older, Specimen newer) throws IOException {
        return compare(specimens.address(older), specimens.address(newer));
    }

    private SourceAddress file(String name, String text) throws IOException {
        return SourceAddress.of(Files.writeString(folder.resolve(name), text));
    }

    private static void assertSame(Comparison comparison) {
        assertThat(comparison.delta().removed()).isEmpty();
        assertThat(comparison.delta().added()).isEmpty();
        assertThat(comparison.warnings()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = SMALL_ONES)
    void aSourceEqualsItself(Specimen specimen) throws IOException {
        assertSame(compare(specimen, specimen));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = SMALL_ONES)
    void againstAnotherKindAllThatAQueryFindsIsThere(Specimen specimen) throws IOException {
        SourceAddress other = file("other.ttl", "<urn:other> <urn:p> 1 .");
        Comparison comparison = compare(other, specimens.address(specimen));
        Table match = new Table(10);
        String pattern = specimen.terms.pattern();
        try (Source source = REGISTRY.open(specimens.address(specimen), warning -> {}, Progress.NONE)) {
            source.sparql(
                    "SELECT ?supplier { { " + pattern + " } UNION { GRAPH ?g { " + pattern + " } } }",
                    match,
                    Progress.NONE);
        }
        Term supplier = match.rows().get(0).get(0);

        assertThat(comparison.delta().removed()).hasSize(1);
        assertThat(comparison.delta().added()).extracting(Statement::subject).contains(supplier);
        assertThat(compare(specimens.address(specimen), other).delta().removed())
                .hasSameSizeAs(comparison.delta().added());
        // The source is closed by now, and these read its statements again.
        assertThat(comparison.describe(comparison.entities().get(0))).isNotEmpty();
        assertThat(new ChangeDiagramSource(comparison, Progress.NONE).around(comparison.entities()))
                .contains(((Iri) supplier).value());
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = SMALL_ONES)
    void comparingCanBeCancelled(Specimen specimen) throws IOException {
        SourceAddress address = specimens.address(specimen);

        assertThatThrownBy(() -> new SourceComparison(REGISTRY).compare(address, address, CANCELLED))
                .isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "RDF_STORE,RDF_FILE",
        "RDF_FILE,ENDPOINT",
        "ENDPOINT,RDF_STORE",
        "TOPIC_STORE,TOPIC_MAP",
        "GRAPH_FILE,STORED_GRAPH",
        "DATABASE,DATABASE_MODEL"
    })
    void aStoreEqualsWhatWasPutIntoIt(Specimen older, Specimen newer) throws IOException {
        assertSame(compare(older, newer));
    }

    @Test
    void largeSourcesAreReadWhole() throws IOException {
        assertThat(compare(Specimen.RDF_FILE, Specimen.LARGE_ENDPOINT).delta().added())
                .hasSize(20_001);
        Comparison topics = compare(Specimen.TOPIC_MAP, Specimen.LARGE_TOPIC_STORE);
        assertThat(topics.entities()).hasSize(2_001 + 1);
        assertThat(topics.newVersion()).isInstanceOf(StatementView.class);
    }

    @Test
    void aDatabaseEqualsItsDump() throws IOException {
        SourceAddress database = specimens.address(Specimen.DATABASE);
        StringWriter dump = new StringWriter();
        Individuals opened = new DatabaseKind().individuals(database, warning -> {}, Progress.NONE);
        try {
            opened.dump(Syntax.TURTLE, dump, Progress.NONE);
        } finally {
            opened.database().close();
        }

        assertSame(compare(database, file("dump.ttl", dump.toString())));
    }

    @Test
    void aNewEdgeDoesNotRenumberTheOthers() throws IOException {
        SourceAddress older = file("old.gv", "digraph { a -> b; b -> c; b -> c [weight=2] }");
        SourceAddress newer = file("new.gv", "digraph { a -> c; a -> b; b -> c; b -> c [weight=3] }");

        assertThat(compare(older, newer).entities())
                .extracting(entity -> entity.kind().word() + " " + entity.shortName())
                .containsExactlyInAnyOrder("added e:a--c", "changed v:a", "changed e:b--c.2");
    }

    @Test
    void anIndexWithADocumentThatIsGoneIsRefused() throws IOException {
        SourceAddress document = file("a.ttl", "<urn:a> <urn:p> 1 .");
        Path index = folder.resolve("index");
        new LinkedIndex(index).build(List.of(document.text()), LinkedIndex.Following.NOT, Progress.NONE);
        assertSame(new SourceComparison(REGISTRY)
                .ignoreGraphs(true)
                .compare(SourceAddress.of(index), document, Progress.NONE));
        Files.delete(document.localPath());

        assertThatThrownBy(() -> compare(SourceAddress.of(index), SourceAddress.of(index)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("it cannot be read whole");
    }

    @Test
    void aStoreGivesItsOneDocumentTheGraphsOfTheFile() throws IOException {
        SourceAddress trig = file("a.trig", "<urn:a> <urn:p> [ <urn:q> 1 ] . <urn:g> { <urn:a> <urn:p> 2 }");
        Path store = folder.resolve("store");
        new StoreUpdate(Store.folder(store), RdfDocument.open(trig.localPath())).apply(Progress.NONE);

        assertSame(compare(SourceAddress.of(store), trig));
    }

    @Test
    void aStoreWithSeveralDocumentsKeepsThemApart() throws IOException {
        SourceAddress first = file("a.ttl", "<urn:a> <urn:p> 1 .");
        SourceAddress second = file("b.ttl", "<urn:b> <urn:p> 2 .");
        SourceAddress one = storeOf("one", first);
        SourceAddress both = storeOf("both", first, second);

        assertThat(compare(one, both).entities()).extracting(EntityChange::iri).containsExactly(new Iri("urn:b"));
        assertSame(compare(one, both.withOption(SourceAddress.DOCUMENT, "a.ttl")));
        assertSame(compare(second, both.withOption(SourceAddress.DOCUMENT, "b.ttl")));
        assertThat(compare(both, first).warnings()).singleElement().asString().contains("2 documents", "--document");
        assertThatThrownBy(() -> compare(both.withOption(SourceAddress.DOCUMENT, "c.ttl"), first))
                .hasMessageContaining("the store has a.ttl, b.ttl");
    }

    private SourceAddress storeOf(String name, SourceAddress... files) throws IOException {
        for (SourceAddress file : files) {
            new StoreUpdate(Store.folder(folder.resolve(name)), RdfDocument.open(file.localPath()))
                    .apply(Progress.NONE);
        }
        return SourceAddress.of(folder.resolve(name));
    }

    @Test
    void onlyADefaultGraphThatRepeatsAllOthersIsTheirUnion() {
        Statement shared = new Statement(new Iri("urn:a"), new Iri("urn:p"), new Iri("urn:shared"), null, 0);
        Statement own = new Statement(new Iri("urn:a"), new Iri("urn:p"), new Iri("urn:own"), null, 0);
        Iri graph = new Iri("urn:g");

        assertThat(AllStatements.withoutUnion(List.of(shared, own, shared.inGraph(graph))))
                .containsExactly(own, shared.inGraph(graph));
        List<Statement> separate = List.of(shared, shared.inGraph(graph), own.inGraph(graph));
        assertThat(AllStatements.withoutUnion(separate)).isEqualTo(separate);
    }

    @Test
    void aPlainFolderIsNoSource() {
        assertThatThrownBy(() -> compare(SourceAddress.of(folder), specimens.address(Specimen.RDF_FILE)))
                .hasMessageContaining("this folder is neither");
    }
}
