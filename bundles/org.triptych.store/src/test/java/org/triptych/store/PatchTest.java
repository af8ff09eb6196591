package org.triptych.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.rio.trig.TriGWriter;
import org.eclipse.rdf4j.sail.memory.MemoryStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Texts;
import org.triptych.diff.Compared;
import org.triptych.diff.Corpus;
import org.triptych.diff.Jena;
import org.triptych.diff.RandomDocument;
import org.triptych.diff.Report;
import org.triptych.diff.TripleDiff;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.tools.DocumentContent;

/** Old plus patch is new, in both formats of patch and whatever syntax is written. */
class PatchTest {
    private static final List<Report.Format> FORMATS = List.of(Report.Format.SPARQL, Report.Format.PATCH);

    private static Patch patch(String text) throws InputException {
        return new Patch(TextFile.of(text, "patch", null));
    }

    private static Patch between(RdfDocument before, RdfDocument after, Report.Format format) throws IOException {
        return patch(Compared.report(new TripleDiff().compare(before, after, Progress.NONE), new Report(format)));
    }

    private static String text(Patch patch, RdfDocument file, Syntax syntax) throws IOException {
        return new String(patch.apply(file, syntax, Progress.NONE).bytes(), UTF_8);
    }

    private static RdfDocument turtle(String text) throws InputException {
        return Compared.document(Compared.PREFIXES + text);
    }

    private static void assertGives(RdfDocument before, RdfDocument after, Report.Format format, Syntax syntax)
            throws IOException {
        Patch.Result result = between(before, after, format).apply(before, syntax, Progress.NONE);
        String patched = new String(result.bytes(), UTF_8);
        assertThat(Jena.flattened(Jena.read(Compared.document(patched)))
                        .isIsomorphicWith(Jena.flattened(Jena.read(after))))
                .as(() -> format + " gave\n" + Texts.shortened(patched, 3_000))
                .isTrue();
        if (syntax != Syntax.TRIG && syntax != Syntax.JSON_LD) {
            assertThat(result.warnings()).noneMatch(warning -> warning.message().contains("in place"));
        }
    }

    @ParameterizedTest
    @MethodSource("org.triptych.diff.Corpus#rdfPairs")
    void realVersions(String pair) throws IOException {
        RdfDocument before = RdfDocument.open(Corpus.version(pair, "old"));
        for (Report.Format format : FORMATS) {
            assertGives(before, RdfDocument.open(Corpus.version(pair, "new")), format, before.syntax());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "RDF_XML,RDF_XML",
        "TURTLE,TURTLE",
        "N_QUADS,N_QUADS",
        "TRIG,TRIG",
        "TURTLE,RDF_XML",
        "RDF_XML,TURTLE",
        "TRIG,JSON_LD"
    })
    void randomDocuments(Syntax syntax, Syntax written) throws IOException {
        for (int seed = 0; seed < Integer.getInteger("triptych.cases", 80); seed++) {
            RandomDocument document = new RandomDocument(new Random(seed * 7919L));
            RdfDocument before = Compared.document(document.write(syntax));
            IntStream.range(0, 2 + seed % 4).forEach(edit -> document.edit());
            for (Report.Format format : FORMATS) {
                assertGives(before, Compared.document(document.write(syntax)), format, written);
            }
        }
    }

    /** With its own engine alone, in a store whose default graph is the union of all. */
    @ParameterizedTest
    @EnumSource(names = {"TURTLE", "N_QUADS"})
    void rdf4jRunsTheSparql(Syntax syntax) throws IOException {
        for (int seed = 0; seed < 60; seed++) {
            RandomDocument document = new RandomDocument(new Random(seed * 7919L));
            RdfDocument before = inNamedGraphs(document.write(syntax), syntax);
            IntStream.range(0, 2 + seed % 4).forEach(edit -> document.edit());
            RdfDocument after = inNamedGraphs(document.write(syntax), syntax);
            SailRepository repository = new SailRepository(new MemoryStore());
            StringWriter held = new StringWriter();
            try (var connection = repository.getConnection()) {
                for (RdfDocument[] step : new RdfDocument[][] {{Compared.document(""), before}, {before, after}}) {
                    connection
                            .prepareUpdate(Compared.report(
                                    new TripleDiff().compare(step[0], step[1], Progress.NONE),
                                    new Report(Report.Format.SPARQL)))
                            .execute();
                }
                connection.export(new TriGWriter(held));
            } finally {
                repository.shutDown();
            }
            assertThat(Jena.flattened(Jena.read(Compared.document(held.toString())))
                            .isIsomorphicWith(Jena.flattened(Jena.read(after))))
                    .as("seed %d", seed)
                    .isTrue();
        }
    }

    /** A union cannot tell the default graph's statements from the others. */
    private static RdfDocument inNamedGraphs(String text, Syntax syntax) throws InputException {
        if (syntax == Syntax.TURTLE) {
            return Compared.document(text);
        }
        return Compared.document(DocumentContent.of(Compared.document(text), Progress.NONE).statements().stream()
                .map(statement ->
                        (statement.graph() == null ? statement.inGraph(new Iri("urn:g:0")) : statement) + "\n")
                .collect(Collectors.joining()));
    }

    @Test
    @Timeout(120)
    void aLongListChanges() throws IOException {
        String members = IntStream.range(0, 2_000).mapToObj(i -> ":m" + i).collect(Collectors.joining(" "));
        RdfDocument before = turtle(":a :p ( " + members + " ) .");
        for (Report.Format format : FORMATS) {
            assertThat(text(
                            between(before, turtle(":a :p ( " + members + " :last ) ."), format),
                            before,
                            Syntax.TURTLE))
                    .contains(":m1999", ":last");
        }
    }

    @Test
    void unchangedTextStays() throws IOException {
        String text = "# Animals\n:cat  :legs %s ; # Counted.\n    :name 'cat' .\n";
        for (Report.Format format : FORMATS) {
            assertThat(text(
                            between(turtle(text.formatted(3)), turtle(text.formatted(4)), format),
                            turtle(text.formatted(3)),
                            Syntax.TURTLE))
                    .isEqualTo(Compared.PREFIXES + text.formatted(4));
        }
    }

    @Test
    void functionalSyntaxIsWrittenOnlyIfNothingIsLost() throws IOException {
        String text =
                "Prefix(:=<urn:x:>) Ontology(<urn:x> Declaration(Class(:A)) Declaration(Class(:%s)) Declaration(ObjectProperty(:p)) SubClassOf(:A ObjectSomeValuesFrom(:p :%<s)))";
        RdfDocument before = Compared.document(text.formatted("B"));
        assertThat(text(
                        between(before, Compared.document(text.formatted("C")), Report.Format.PATCH),
                        before,
                        Syntax.OWL_FUNCTIONAL))
                .contains("SubClassOf(:A ObjectSomeValuesFrom(:p :C))");
        assertThatThrownBy(() -> text(
                        patch("INSERT DATA { [] a <http://www.w3.org/2002/07/owl#Restriction> }"),
                        before,
                        Syntax.OWL_FUNCTIONAL))
                .hasMessageContaining("cannot hold 1 statement that is no part of an OWL axiom");
    }

    @ParameterizedTest
    @ValueSource(strings = {":a :q 1 ; :p [ :v 1 ; :w 9 ] .", ":a :p [ :v 1 ] .", ":a :q 1, 2 ; :p [ :v 1 ] ."})
    void aPatchThatDoesNotFitIsRefused(String other) throws IOException {
        for (Report.Format format : FORMATS) {
            Patch patch = between(turtle(":a :q 1 ; :p [ :v 1 ] ."), turtle(":a :q 2 ."), format);
            assertThatThrownBy(() -> text(patch, turtle(other), Syntax.TURTLE)).isInstanceOf(MisfitException.class);
            assertThat(text(patch.force(true), turtle(other), Syntax.TURTLE)).contains(":q 2");
        }
    }

    @Test
    void patchesFromOtherToolsApply() throws IOException {
        RdfDocument file = Compared.document("_:x <urn:p> \"1\" .\n");
        String rows =
                "H id <uuid:1> .\nTX .\nPA \"x\" \"urn:x:\" .\nD <_:x> <urn:p> \"1\" .\nA _:x <urn:p> \"<_:2>\" .\nTC .\nTX .\nA <urn:no> <urn:p> 1 .\nTA .\n";
        assertThat(text(patch(rows), file, Syntax.N_TRIPLES)).isEqualTo("_:x <urn:p> \"<_:2>\" .\n");
        assertThat(text(
                        patch("delete data { } ; # DELETE DATA\nINSERT DATA { [] <urn:p> 'DELETE DATA' }"),
                        file,
                        Syntax.N_TRIPLES))
                .endsWith(" <urn:p> \"DELETE DATA\" .\n");
        assertThat(text(
                        patch("DELETE { ?s <urn:p> ?o } INSERT { ?s <urn:q> ?o } WHERE { ?s <urn:p> ?o }"),
                        file,
                        Syntax.N_TRIPLES))
                .isEqualTo("_:x <urn:q> \"1\" .\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        TX .\\nA <urn:a> <urn:p> 1 .          | patch:1:1: this transaction is never committed
        TX .\\nA <urn:a> <urn:p> .\\nTC .     | patch:2:19: expected a value
        A <urn:a> <urn:p> 1 .\\nnonsense      | patch:2:1: expected a row
        INSERT DATA { <urn:a> <urn:p> 1       | ends early
        \\nDELETE nonsense { }                | patch:2:
        INSERT DATA { <urn:a> <urn:p> "a}     | ends early
        DELETE { ?s ?p ?o } WHERE             | ends early
        INSERT DA                             | ends early
        hello { world                         | patch:1:6: this is neither
        INSERT DATA { <urn:a> <urn:p> "\\u1" } | patch:1:33: this is neither
        LOAD <file:///absent.ttl>             | fetches nothing
        INSERT { ?s ?p 1 } WHERE { SERVICE <urn:absent> { ?s ?p ?o } } | fetches nothing
        """)
    void badPatchesNameThePlaceAndTheCause(String text, String message) {
        assertThatThrownBy(() -> text(patch(text.replace("\\n", "\n")), turtle(":a :p 1 ."), Syntax.TURTLE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        INSERT { :a :n ?n } WHERE { :a :p ?o BIND (STRLEN('🎻') AS ?n) }      | :a :p 1 ; :n 1 . :g { :b :p 2 }
        INSERT { ?s :is 1 } WHERE { ?s :p ?o FILTER (IF(?o = 1, true, 1 / 0)) } | :a :p 1 ; :is 1 . :g { :b :p 2 }
        DELETE WHERE { ?s :p ?o }                                              | :g { :b :p 2 }
        DELETE WHERE { GRAPH ?g { ?s :p ?o } }                                 | :a :p 1 .
        WITH :g DELETE { ?s :p ?o } INSERT { ?s :q [] } WHERE { ?s :p ?o }     | :a :p 1 . :g { :b :q [] }
        INSERT { ?s :p ?o ; :no ?x } USING :g WHERE { ?s :p ?o }               | :a :p 1 . :b :p 2 . :g { :b :p 2 }
        INSERT DATA { :c :p 3 } ; DELETE { ?s :p 3, 4 } WHERE { ?s :p ?o } ; CLEAR NAMED | :a :p 1 .
        """)
    void anOperationWithAPatternRunsAsAQueryWould(String update, String expected) throws IOException {
        String prefix = "PREFIX : <urn:x:> ";
        RdfDocument file = Compared.document(prefix + ":a :p 1 . :g { :b :p 2 }");
        RdfDocument result = Compared.document(text(patch(prefix + update), file, Syntax.TRIG));
        assertThat(new TripleDiff()
                        .compare(result, Compared.document(prefix + expected), Progress.NONE)
                        .entities())
                .isEmpty();
    }

    @Test
    void rowsFromOtherToolsApplyInOrder() throws IOException {
        String row = "<urn:a> <urn:p> \"1\" .\n";
        RdfDocument file = Compared.document(row);

        assertThat(text(patch("A " + row + "D " + row), file, Syntax.N_TRIPLES)).isBlank();
        assertThat(text(patch("D " + row + "A " + row), file, Syntax.N_TRIPLES)).isEqualTo(row);
    }
}
