package org.triptych.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.net.PasswordAuthentication;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.triptych.core.Progress;
import org.triptych.diff.Compared;
import org.triptych.diff.Corpus;
import org.triptych.diff.Jena;
import org.triptych.diff.RandomDocument;
import org.triptych.query.Table;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Syntax;
import org.triptych.servers.DatabaseServer;
import org.triptych.store.tools.StoreSources;

/** Against a real Virtuoso, with its Digest login and its limit of 10,000 rows. It runs only when it is named. */
class VirtuosoCheck {
    @TempDir
    static Path folder;

    private static DatabaseServer server;
    private static Store store;

    @BeforeAll
    static void start() throws IOException {
        server = DatabaseServer.start("virtuoso", folder);
        store = Store.endpoint(server.address(), null, DatabaseServer.login());
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    private static StoreUpdate update(String name, String turtle) throws IOException {
        return new StoreUpdate(store, Compared.document(Compared.PREFIXES + turtle)).document(name);
    }

    private static void assertHolds(String name, RdfDocument expected) throws IOException {
        StringWriter quads = new StringWriter();
        store.export(name, Syntax.N_QUADS, quads, Progress.NONE);
        Graph held = Jena.flattened(Jena.read(Compared.document(quads.toString())));
        assertThat(held.isIsomorphicWith(Jena.flattened(Jena.read(expected))))
                .as("%s is %.2000s", name, quads)
                .isTrue();
    }

    private static void assertHolds(String name, String turtle) throws IOException {
        assertHolds(name, Compared.document(Compared.PREFIXES + turtle));
    }

    private static List<String> ask(String address, String query, Table table) throws IOException {
        return StoreSources.endpoint(address, DatabaseServer.login())
                .sparql(query, table, Progress.NONE)
                .warnings();
    }

    private static String answer(String query) throws IOException {
        Table table = new Table(100);
        assertThat(ask(server.address(), query, table)).isEmpty();
        return table.rows().toString().replaceAll("\\^\\^<[^>]*>|\"", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gist", "ro"})
    void realVersions(String pair) throws IOException {
        for (String side : List.of("old", "new")) {
            RdfDocument version = RdfDocument.open(Corpus.version(pair, side));
            Outcome outcome = new StoreUpdate(store, version).document(pair).apply(Progress.NONE);
            assertThat(outcome.action()).isEqualTo(side.equals("old") ? Outcome.Action.LOAD : Outcome.Action.UPDATE);
            assertHolds(pair, version);
        }
        store.remove(pair, Progress.NONE);
        assertThat(answer("ASK { GRAPH <urn:triptych:document:" + pair + "> { ?s ?p ?o } }"))
                .isEqualTo("[[false]]");
    }

    @Test
    void randomDocumentsWithListsTwinsSharedNodesAndCycles() throws IOException {
        for (int seed = 0; seed < Integer.getInteger("triptych.cases", 20); seed++) {
            RandomDocument document = new RandomDocument(new Random(seed * 7919L));
            new StoreUpdate(store, Compared.document(document.write(Syntax.TRIG)))
                    .document("random")
                    .reload(true)
                    .apply(Progress.NONE);
            IntStream.range(0, 2 + seed % 4).forEach(edit -> document.edit());
            RdfDocument after = Compared.document(document.write(Syntax.TRIG));
            new StoreUpdate(store, after).document("random").apply(Progress.NONE);
            // Virtuoso respells values, so the delta's result is held against a load of the same text.
            new StoreUpdate(store, after).document("loaded").reload(true).apply(Progress.NONE);
            StringWriter loaded = new StringWriter();
            store.export("loaded", Syntax.N_QUADS, loaded, Progress.NONE);
            assertHolds("random", Compared.document(loaded.toString()));
        }
    }

    @Test
    void valuesKeepTheirDigitsAndEqualOnesAreNotLost() throws IOException {
        String precise = "[ :v '1.23456789012'^^<%sdouble>, '0.1234567'^^<%<sfloat> ]"
                .formatted("http://www.w3.org/2001/XMLSchema#");
        update("values", ":a :p 1.5, 1.50, " + precise + " ; :q true .").apply(Progress.NONE);
        update("values", ":a :p 1.5, " + precise + " ; :q true .").apply(Progress.NONE);
        assertHolds("values", ":a :p 1.5, " + precise + " ; :q true .");
        update("values", ":a :p 1.5, 1.500 ; :q false .").apply(Progress.NONE);
        assertHolds("values", ":a :p 1.5 ; :q false .");
    }

    @Test
    void aLongListChanges() throws IOException {
        String members = IntStream.range(0, 1_200).mapToObj(Integer::toString).collect(Collectors.joining(" "));
        update("list", ":a :p (" + members + ") .").apply(Progress.NONE);
        update("list", ":a :p (" + members + " :last) .").apply(Progress.NONE);
        assertHolds("list", ":a :p (" + members + " :last) .");
    }

    @Test
    void readersSeeTheOldVersionUntilTheSwitch() throws IOException {
        update("parts", ":a :inParts 0 .").apply(Progress.NONE);
        String count = "SELECT (COUNT(*) AS ?n) { ?s <urn:x:inParts> ?o }";
        Set<String> seen = new HashSet<>();
        Progress reading = new Progress() {
            @Override
            public void advance(long units) {
                seen.add(Assertions.assertDoesNotThrow(() -> answer(count)));
            }
        };
        String values = IntStream.range(0, 3_000).mapToObj(Integer::toString).collect(Collectors.joining(", "));
        update("parts", ":a :inParts " + values + " .").apply(reading);
        assertThat(seen).containsExactly("[[1]]");
        assertThat(answer(count)).isEqualTo("[[3000]]");
    }

    @Test
    void anUpdateThatAnotherOvertookDoesNothing() throws IOException {
        update("race", ":a :p 1, [ :v 1 ] .").apply(Progress.NONE);
        Progress overtaken = new Progress() {
            @Override
            public void begin(String step, long units) {
                if (step.startsWith("Applying")) {
                    Assertions.assertDoesNotThrow(
                            () -> update("race", ":a :p 3, [ :v 1 ] .").apply(Progress.NONE));
                }
            }
        };
        assertThatThrownBy(() -> update("race", ":a :p 2, [ :v 2 ] .").apply(overtaken))
                .hasMessageContaining("another one came first");
        assertHolds("race", ":a :p 3, [ :v 1 ] .");
    }

    @Test
    void cutOffAnswersSaySo() throws IOException {
        String pairs = " { GRAPH ?g { ?s ?p ?o } GRAPH ?h { ?a ?b ?c } }";
        update("rows", StoreContract.classes(120, "row")).apply(Progress.NONE);
        String classes = " { GRAPH <urn:triptych:document:rows> { ?s rdfs:label ?o . ?a rdfs:label ?c } }";
        for (String query : List.of("SELECT ?s ?a" + classes, "CONSTRUCT { ?s <urn:x:p> ?a }" + classes)) {
            assertThat(ask(server.address(), query, new Table(1)).get(0)).contains("limit of 10,000 rows");
        }
        assertThat(ask(server.address(), "CONSTRUCT { ?s <urn:x:p> ?s }" + classes, new Table(1)))
                .isEmpty();
        String slow = "SELECT (COUNT(*) AS ?n) {" + pairs + " ?x ?y ?z FILTER (STR(?o) < CONCAT(STR(?c), STR(?z))) }";
        assertThat(ask(server.address() + "?timeout=1000", slow, new Table(1)).get(0))
                .contains("time limit");
    }

    @Test
    void itsOwnFunctionsWorkAndAWrongPasswordIsNamed() throws IOException {
        assertThat(answer("SELECT (bif:upper('a') AS ?a) { FILTER (virtrdf:a != rdfs:a) }"))
                .isEqualTo("[[A]]");
        assertThat(answer("SELECT ?s { ?s ?p ?o . ?o bif:contains 'unheard' }")).isEqualTo("[]");
        PasswordAuthentication wrong = new PasswordAuthentication(DatabaseServer.USER, "guess".toCharArray());
        assertThatThrownBy(() -> Store.endpoint(server.address(), null, wrong).documents(Progress.NONE))
                .hasMessageContaining("does not accept the user 'modeler' with this password");
    }
}
