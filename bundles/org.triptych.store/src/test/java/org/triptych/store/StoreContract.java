package org.triptych.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.triptych.store.FailureReasons.reason;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Texts;
import org.triptych.diff.Compared;
import org.triptych.diff.Corpus;
import org.triptych.diff.EntityChange;
import org.triptych.diff.Jena;
import org.triptych.diff.RandomDocument;
import org.triptych.diff.TripleDiff;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Syntax;

/** What every kind of store does. Jena judges whether two graphs are the same. */
abstract class StoreContract {
    static final String GRAPH = "<urn:triptych:document:doc>";

    @TempDir
    Path folder;

    abstract Store store();

    /** Runs SPARQL Update behind Triptych's back. */
    abstract void tamper(String update) throws IOException;

    /** A document of so many classes, each with a label and a restriction. */
    static String classes(int count, String word) {
        return IntStream.range(0, count)
                .mapToObj(i ->
                        ":c%d rdfs:label '%s %1$d' ; rdfs:subClassOf [ owl:onProperty :p ; owl:hasValue '%2$s' ] .\n"
                                .formatted(i, word))
                .collect(Collectors.joining());
    }

    StoreUpdate update(String turtle) throws InputException {
        return new StoreUpdate(store(), Compared.document(Compared.PREFIXES + turtle)).document("doc");
    }

    Outcome put(String turtle) throws IOException {
        return update(turtle).apply(Progress.NONE);
    }

    Graph held(String document) throws IOException {
        StringWriter quads = new StringWriter();
        store().export(document, Syntax.N_QUADS, quads, Progress.NONE);
        return Jena.flattened(Jena.read(Compared.document(quads.toString())));
    }

    static Graph graph(String turtle) throws InputException {
        return Jena.flattened(Jena.read(Compared.document(Compared.PREFIXES + turtle)));
    }

    void assertHolds(String turtle) throws IOException {
        assertThat(held("doc").isIsomorphicWith(graph(turtle)))
                .as("the store holds %s", Texts.shortened(turtle, 300))
                .isTrue();
    }

    private Outcome assertUpdates(String name, RdfDocument before, RdfDocument after) throws IOException {
        new StoreUpdate(store(), before).document(name).reload(true).apply(Progress.NONE);
        Outcome outcome = new StoreUpdate(store(), after).document(name).apply(Progress.NONE);
        Graph expected = Jena.flattened(Jena.read(after));
        assertThat(held(name).isIsomorphicWith(expected))
                .as("%s: old plus delta is new", name)
                .isTrue();
        assertThat(outcome.statements()).isEqualTo(expected.size());
        return outcome;
    }

    @ParameterizedTest
    @MethodSource("org.triptych.diff.Corpus#rdfPairs")
    void realVersions(String pair) throws IOException {
        Outcome outcome = assertUpdates(
                pair, RdfDocument.open(Corpus.version(pair, "old")), RdfDocument.open(Corpus.version(pair, "new")));
        assertThat(outcome.action())
                .isIn(
                        pair.equals("schemaorg-nquads")
                                ? List.of(Outcome.Action.UPDATE, Outcome.Action.RELOAD_AS_CHEAPER)
                                : List.of(Outcome.Action.UPDATE));
    }

    @ParameterizedTest
    @EnumSource(names = {"TURTLE", "TRIG"})
    void randomDocumentsWithListsTwinsSharedNodesAndCycles(Syntax syntax) throws IOException {
        for (int seed = 0; seed < Integer.getInteger("triptych.cases", 60); seed++) {
            RandomDocument document = new RandomDocument(new Random(seed * 7919L));
            String before = document.write(syntax);
            IntStream.range(0, 2 + seed % 4).forEach(edit -> document.edit());
            assertThat(assertUpdates("random", Compared.document(before), Compared.document(document.write(syntax)))
                            .action())
                    .isIn(Outcome.Action.UPDATE, Outcome.Action.NONE);
        }
    }

    @Test
    void removesOneTwinAndNoLargerStructure() throws IOException {
        put(":a :p [ :v 1 ; :w 2 ], [ :v 1 ], [ :v 1 ], [ :v 1 ], _:x . :b :p _:x . _:x :v 1 .");
        String after = ":a :p [ :v 1 ; :w 2 ], [ :v 1 ], _:x . :b :p _:x . _:x :v 1 .";
        assertThat(put(after).describe(true)).isEqualTo("Updated doc: 4 statements removed, 0 added");
        assertHolds(after);
        assertThat(put(after + " # The same.").action()).isEqualTo(Outcome.Action.NONE);
    }

    @Test
    void aLongListChanges() throws IOException {
        String members = IntStream.range(0, 3_000).mapToObj(Integer::toString).collect(Collectors.joining(" "));
        put(":a :p (" + members + ") .");
        put(":a :p (" + members + " :last) .");
        assertThat(new TripleDiff()
                        .compare(
                                Compared.document(exported("doc", Syntax.TURTLE)),
                                Compared.document(Compared.PREFIXES + ":a :p (" + members + " :last) ."),
                                Progress.NONE)
                        .delta()
                        .isEmpty())
                .isTrue();
    }

    private String exported(String document, Syntax syntax) throws IOException {
        StringWriter text = new StringWriter();
        store().export(document, syntax, text, Progress.NONE);
        return text.toString();
    }

    @Test
    void documentsChangeIndependently() throws IOException {
        String shared = ":a :p 1, [ :v 1 ] . :g { :a :p 2 }";
        put(shared);
        update(shared).document("다른 doc").apply(Progress.NONE);
        put(":b :p 1 .");
        assertHolds(":b :p 1 .");
        assertThat(held("다른 doc").isIsomorphicWith(graph(shared))).isTrue();
        assertThat(exported(null, Syntax.N_TRIPLES).lines()).hasSize(5);
        assertThatThrownBy(() -> exported("다른 doc", Syntax.TURTLE)).hasMessageContaining("cannot hold named graphs");

        store().remove("다른 doc", Progress.NONE);
        assertThat(store().documents(Progress.NONE))
                .extracting(StoredDocument::name)
                .containsExactly("doc");
        assertThatThrownBy(() -> held("other"))
                .hasMessageContaining("no document is called 'other'; the store has doc")
                .satisfies(reason(FailureReason.NOT_FOUND));
        assertThat(update(shared).document("다른 doc").apply(Progress.NONE).action())
                .isEqualTo(Outcome.Action.LOAD);
    }

    @Test
    void anOntologyGoesByItsIriWhateverItsSyntax() throws IOException {
        String text = "Prefix(:=<urn:x:>) Ontology(<urn:x> Declaration(Class(:A)) Declaration(Class(:%s)))";
        assertThat(new StoreUpdate(store(), Compared.document(text.formatted("B")))
                        .apply(Progress.NONE)
                        .describe(true))
                .isEqualTo("Loaded urn:x: 3 statements");
        assertThat(new StoreUpdate(store(), Compared.document(text.formatted("C")))
                        .apply(Progress.NONE)
                        .describe(true))
                .isEqualTo("Updated urn:x: 1 statement removed, 1 added");
        assertThat(update("<urn:x> a owl:Ontology . :A a owl:Class . :C a owl:Class .")
                        .document(null)
                        .apply(Progress.NONE)
                        .action())
                .isEqualTo(Outcome.Action.NONE);
    }

    @Test
    void aPreviewChangesNothing() throws IOException {
        put(":a :p 1 .");
        StoreUpdate.Preview preview = update(":a :p 2 .").preview(Progress.NONE);
        assertThat(preview.outcome().describe(false)).isEqualTo("Would update doc: 1 statement removed, 1 added");
        assertThat(preview.comparison().orElseThrow().entities())
                .extracting(EntityChange::label)
                .containsExactly(":a");
        assertHolds(":a :p 1 .");
    }

    @Test
    void aLargeChangeReloadsUnlessOthersHaveWritten() throws IOException {
        put(classes(1_300, "old"));
        assertThat(put(classes(1_300, "new")).describe(true)).startsWith("Reloaded doc, which is cheaper");
        assertHolds(classes(1_300, "new"));
        tamper("INSERT DATA { GRAPH " + GRAPH + " { <urn:x:note> <urn:x:p> 1 } }");
        assertThat(put(classes(1_300, "newer")).action()).isEqualTo(Outcome.Action.UPDATE);
        assertHolds(classes(1_300, "newer") + ":note :p 1 .");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DELETE DATA { GRAPH %1$s { <urn:x:a> <urn:x:q> 1 } }",
                "INSERT DATA { GRAPH %1$s { <urn:x:a> <urn:x:r> 2 } }",
                "INSERT { GRAPH %1$s { ?node <urn:x:w> 9 } } WHERE { GRAPH %1$s { ?node <urn:x:v> 1 } }",
                "DELETE { GRAPH %1$s { <urn:x:a> ?p ?node } } WHERE { SELECT * { GRAPH %1$s { <urn:x:a> ?p ?node . ?node <urn:x:v> 1 } } LIMIT 1 }",
                "CLEAR GRAPH %1$s"
            })
    void aDeltaThatNoLongerFitsChangesNothing(String foreign) throws IOException {
        put(":a :q 1 ; :p [ :v 1 ], [ :v 1 ] . :b :q 1 .");
        tamper(foreign.formatted(GRAPH));
        Graph tampered = held("doc");
        String after = ":a :r 2 . :b :q 2 .";
        assertThatThrownBy(() -> update(after).preview(Progress.NONE)).isInstanceOf(MisfitException.class);
        assertThatThrownBy(() -> put(after)).isInstanceOf(MisfitException.class).hasMessageContaining("no longer fits");
        assertThat(held("doc").isIsomorphicWith(tampered)).isTrue();
        assertThat(update(after).reload(true).apply(Progress.NONE).action()).isEqualTo(Outcome.Action.RELOAD);
        assertHolds(after);
    }

    @Test
    void aGraphThatOthersFilledIsNotTakenOver() throws IOException {
        update(":a :p 1 .").document("first").apply(Progress.NONE);
        tamper("INSERT DATA { GRAPH " + GRAPH + " { <urn:x:a> <urn:x:p> 1 } }");
        assertThatThrownBy(() -> put(":a :p 2 ."))
                .isInstanceOf(MisfitException.class)
                .hasMessageContaining("did not load");
    }

    @Test
    void badInputAndCancellingLoseNothing() throws IOException {
        put(":a :p 1 .");
        assertThatThrownBy(() -> put(":a :p 2 . :b :p")).hasMessageContaining("ends early");
        assertThatThrownBy(() -> put("")).hasMessageContaining("holds no statements");
        assertThatThrownBy(() -> put("_:g { :a :p 2 }"))
                .hasMessageContaining("blank node")
                .satisfies(reason(FailureReason.UNSUPPORTED));
        Progress cancelling = new Progress() {
            private volatile boolean applying;

            @Override
            public void begin(String step, long units) {
                applying |= step.startsWith("Applying");
            }

            @Override
            public boolean isCancelled() {
                return applying;
            }
        };
        assertThatThrownBy(() -> update(":a :p 3 .").apply(cancelling)).isInstanceOf(CancellationException.class);
        assertHolds(":a :p 1 .");
    }

    @Test
    void usersTextStaysText() throws IOException {
        String name = "x> } ; DROP ALL # \"";
        for (String text : List.of("'\\\\u0022 } ; DROP ALL # \\u0001'", "'\"\"\"\\n'@ko")) {
            update(":a :p " + text + ", [ :v " + text + " ] .").document(name).apply(Progress.NONE);
            assertThat(held(name).isIsomorphicWith(graph(":a :p " + text + ", [ :v " + text + " ] .")))
                    .isTrue();
        }
    }

    /** The other process says when it starts to write, and dies a little later each time. */
    @Test
    @Timeout(300)
    void aKilledUpdateLeavesTheOldVersionOrTheNew() throws IOException, InterruptedException {
        String stable = classes(1_500, "stable").replace(":c", ":s");
        List<String> versions = List.of(stable + classes(150, "one"), stable + classes(150, "two"));
        List<Graph> graphs = List.of(graph(versions.get(0)), graph(versions.get(1)));
        put(versions.get(0));
        int current = 0;
        for (int delay : new int[] {0, 15, 40, 80, 130, 200, 300, 500}) {
            Path file = Files.writeString(folder.resolve("version.ttl"), Compared.PREFIXES + versions.get(1 - current));
            Process other = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Updater.class.getName(),
                            store().address(),
                            file.toString())
                    .redirectErrorStream(true)
                    .start();
            assertThat(other.inputReader().readLine()).isEqualTo("Applying the delta");
            other.waitFor(delay, TimeUnit.MILLISECONDS);
            other.destroyForcibly().waitFor();
            awaitRest();
            Graph left = held("doc");
            current = left.isIsomorphicWith(graphs.get(0)) ? 0 : 1;
            assertThat(left.isIsomorphicWith(graphs.get(current)))
                    .as("whole after %d ms", delay)
                    .isTrue();
        }
        assertThat(put(versions.get(1 - current)).action()).isEqualTo(Outcome.Action.UPDATE);
        assertHolds(versions.get(1 - current));
    }

    /** Waits for a change that goes on without the process that asked for it. */
    void awaitRest() {}

    static final class Updater {
        private Updater() {}

        public static void main(String[] arguments) throws IOException {
            Store store = arguments[0].startsWith("http")
                    ? Store.endpoint(arguments[0], null, null)
                    : Store.folder(Path.of(arguments[0]));
            new StoreUpdate(store, RdfDocument.open(Path.of(arguments[1])))
                    .document("doc")
                    .apply(new Progress() {
                        @Override
                        public void begin(String step, long units) {
                            if (step.startsWith("Applying")) {
                                System.out.println(step);
                            }
                        }
                    });
        }
    }

    /** For a store that holds the fixture of a released format. */
    void assertFixtureOpensAndUpdates() throws IOException {
        String before = ":a rdfs:label 'café'@fr ; :p [ :v 1 ], (1 2) . :g { :a :p 2 }";
        assertThat(store().documents(Progress.NONE))
                .extracting(StoredDocument::name, StoredDocument::statements, StoredDocument::file)
                .containsExactly(org.assertj.core.groups.Tuple.tuple("doc", 9L, "doc.trig"));
        assertHolds(before);
        assertThat(put(before.replace(":v 1", ":v 2")).describe(true))
                .isEqualTo("Updated doc: 1 statement removed, 1 added");
        assertHolds(before.replace(":v 1", ":v 2"));
    }
}
