package org.triptych.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.triptych.store.FailureReasons.reason;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.sail.SailException;
import org.eclipse.rdf4j.sail.nativerdf.NativeStore;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.diff.Compared;
import org.triptych.query.Table;
import org.triptych.store.tools.StoreSources;

class FolderStoreTest extends StoreContract {
    private Path root() {
        return folder.resolve("store");
    }

    @Override
    Store store() {
        return Store.folder(root());
    }

    /** That of the document that was loaded first. */
    private Path partition() {
        return Stream.of(root().resolve("partitions").toFile().listFiles())
                .sorted()
                .findFirst()
                .orElseThrow()
                .toPath();
    }

    private SailRepository asAnotherProgram() {
        Path holder = Files.exists(root().resolve("current")) ? root() : partition();
        SailRepository repository = new SailRepository(
                new NativeStore(holder.resolve("current/rdf4j").toFile()));
        repository.init();
        return repository;
    }

    @Override
    void tamper(String update) {
        SailRepository repository = asAnotherProgram();
        try (var connection = repository.getConnection()) {
            connection.prepareUpdate(update).execute();
        } finally {
            repository.shutDown();
        }
    }

    private void unpack(String fixture) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(getClass().getResourceAsStream(fixture))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Files.createDirectories(root().resolve(entry.getName()).getParent());
                Files.copy(zip, root().resolve(entry.getName()));
            }
        }
    }

    private Path marker() {
        return root().resolve("triptych-store.properties");
    }

    private String answer(String query) throws IOException {
        Table table = new Table(100);
        StoreSources.folder(root(), Progress.NONE).sparql(query, table, Progress.NONE);
        return table.rows().toString().replaceAll("\\^\\^<[^>]*>|\"", "");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void eachFormatOpensAndASingleDocumentKeepsIt(int format) throws IOException {
        unpack("/format-" + format + ".zip");
        assertFixtureOpensAndUpdates();
        assertThat(marker()).hasContent("format=" + format);
    }

    /** The fixture has doc, with {@code :a :p 1, [ :v 1 ] . :g { :a :p 2 }}, and other, with {@code :b :p [ :v 2 ]}. */
    private void assertHoldsTheOtherDocument() throws IOException {
        assertThat(held("other").isIsomorphicWith(graph(":b :p [ :v 2 ] ."))).isTrue();
    }

    @Test
    void formatOneIsReadAsItIsAndMigratesAtTheFirstChange() throws IOException {
        unpack("/format-1-two-documents.zip");
        tamper("INSERT DATA { <urn:x:c> <urn:x:q> 1 . GRAPH <urn:x:theirs> { <urn:x:c> <urn:x:q> 2 } GRAPH " + GRAPH
                + " { <urn:x:c> <urn:x:q> 3 } }");
        String theirs = "SELECT ?o { <urn:x:c> ?p ?o } ORDER BY ?o";
        assertThat(answer(theirs)).isEqualTo("[[1], [2], [3]]");
        assertThat(put(":a :p 1, [ :v 1 ] . :g { :a :p 2 }").action()).isEqualTo(Outcome.Action.NONE);
        assertThat(marker()).hasContent("format=1");

        assertThat(put(":a :p 1, [ :v 9 ] . :g { :a :p 2 }").action()).isEqualTo(Outcome.Action.UPDATE);
        assertThat(marker()).hasContent("format=2");
        assertThat(root().toFile().list()).containsOnly("partitions", "texts", "lock", "triptych-store.properties");
        assertHolds(":a :p 1, [ :v 9 ] . :c :q 3 . :g { :a :p 2 }");
        assertHoldsTheOtherDocument();
        assertThat(answer(theirs)).isEqualTo("[[1], [2], [3]]");
        assertThat(update(":b :p [ :v 3 ] .")
                        .document("other")
                        .apply(Progress.NONE)
                        .action())
                .isEqualTo(Outcome.Action.UPDATE);

        StoreUpdate takingOver = update(":d :q 4 .").document("urn:x:theirs");
        assertThatThrownBy(() -> takingOver.apply(Progress.NONE))
                .hasMessageContaining("did not load")
                .satisfies(reason(FailureReason.CONFLICT));
        takingOver.reload(true).apply(Progress.NONE);
        assertThat(answer(theirs)).isEqualTo("[[1], [3]]");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aKillInAMigrationLeavesOneFormatOrTheOther(int markedFormat) throws IOException {
        unpack("/format-1-two-documents.zip");
        update(":c :p 1 .").document("third").apply(Progress.NONE);
        store().remove("third", Progress.NONE);
        Path built = Files.move(root().resolve("partitions"), folder.resolve("built"));
        Files.move(root(), folder.resolve("spent"));
        unpack("/format-1-two-documents.zip");
        Files.move(built, root().resolve("migrating"));
        Files.writeString(marker(), "format=" + markedFormat + "\n");
        assertHolds(":a :p 1, [ :v 1 ] . :g { :a :p 2 }");
        assertHoldsTheOtherDocument();
        assertThat(root().toFile().list())
                .containsOnly(
                        markedFormat == 1 ? "current" : "partitions", "texts", "lock", "triptych-store.properties");
    }

    /** The size of the files that an update makes or changes. */
    private long bytesWrittenBy(String turtle) throws IOException {
        FileTime longAgo = FileTime.fromMillis(0);
        for (Path file : files()) {
            Files.setLastModifiedTime(file, longAgo);
        }
        put(turtle);
        long bytes = 0;
        for (Path file : files()) {
            bytes += Files.getLastModifiedTime(file).equals(longAgo) ? 0 : Files.size(file);
        }
        return bytes;
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.walk(root())) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    @Test
    void anUpdateWritesNothingOfOtherDocuments() throws IOException {
        put(":a :p 1 .");
        long alone = bytesWrittenBy(":a :p 2 .");
        update(classes(1_000, "large")).document("large").apply(Progress.NONE);
        assertThat(bytesWrittenBy(":a :p 3 .")).isPositive().isLessThan(2 * alone);
    }

    /** With ten, the small partitions are read into memory. */
    @ParameterizedTest
    @ValueSource(ints = {3, 10})
    void aQueryJoinsAcrossPartitions(int documents) throws IOException {
        for (int number = 0; number < documents; number++) {
            update(":n%d :next :n%d ; :has [ :v 1 ] . :all :share 1 .".formatted(number, number + 1))
                    .document("d" + number)
                    .apply(Progress.NONE);
        }
        for (String pattern :
                List.of(":n0 :next+ ?n", "?n :has [ :v 1 ]", "GRAPH ?g { :all :share 1 }", "GRAPH ?g {}")) {
            assertThat(answer("SELECT (COUNT(*) AS ?count) { " + pattern + " }"))
                    .as(pattern)
                    .isEqualTo("[[" + documents + "]]");
        }
        assertThat(answer("SELECT ?o { :all :share ?o }")).isEqualTo("[[1]]");
    }

    @Test
    void removingADocumentKeepsWhatOthersPutBesideIt() throws IOException {
        put(":a :p 1 .");
        update(":b :p 1 .").document("second").apply(Progress.NONE);
        tamper("INSERT DATA { <urn:x:c> <urn:x:p> 1 }");
        store().remove("doc", Progress.NONE);
        store().remove("second", Progress.NONE);
        assertThat(answer("SELECT ?s { ?s ?p ?o }")).isEqualTo("[[<urn:x:c>]]");
        assertThat(root().resolve("partitions").toFile().list()).containsOnly("1-doc");
    }

    /** As RDF4J wraps it, and as Java does when closing a resource throws it again. */
    static List<RuntimeException> wrappedErrors() {
        Error error = new OutOfMemoryError("Java heap space");
        return List.of(new SailException(error), new IllegalArgumentException("Self-suppression not permitted", error));
    }

    @ParameterizedTest
    @MethodSource("wrappedErrors")
    void runningOutOfMemoryIsNotHidden(RuntimeException wrapped) throws IOException {
        put(":a :p 1 .");
        Progress starved = new Progress() {
            @Override
            public void begin(String step, long units) {
                if (step.startsWith("Applying")) {
                    throw wrapped;
                }
            }
        };
        assertThatThrownBy(() -> update(":a :p 2 .").apply(starved)).isInstanceOf(OutOfMemoryError.class);
        assertHolds(":a :p 1 .");
    }

    @Test
    void aNewerFormatIsRefused() throws IOException {
        put(":a :p 1 .");
        Files.writeString(marker(), "format=3\n");
        assertThatThrownBy(() -> put(":a :p 2 ."))
                .hasMessageContaining("format 3, from a newer Triptych")
                .satisfies(reason(FailureReason.NEWER_FORMAT));
    }

    @Test
    void aKillBetweenTheTwoRenamesIsUndone() throws IOException {
        put(":a :p 1 .");
        Files.move(partition().resolve("current"), partition().resolve("previous"));
        Files.createDirectories(partition().resolve("next/rdf4j"));
        Files.createDirectories(root().resolve("partitions/2-unfinished/next/rdf4j"));
        assertHolds(":a :p 1 .");
        assertThat(root().resolve("partitions").toFile().list()).containsOnly("1-doc");
        assertThat(partition().toFile().list()).containsOnly("current");
    }

    @Test
    void nothingIsCreatedUntilThereIsSomethingToWrite() throws IOException {
        assertThat(update(":a :p 1 .").preview(Progress.NONE).outcome().action())
                .isEqualTo(Outcome.Action.LOAD);
        assertThatThrownBy(() -> put(":a :p")).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> held(null))
                .hasMessageContaining("no store here")
                .satisfies(reason(FailureReason.NOT_FOUND));
        assertThat(root()).doesNotExist();
        Files.writeString(Files.createDirectory(root()).resolve("thesis.txt"), "");
        assertThatThrownBy(() -> put(":a :p 1 .")).hasMessageContaining("not a Triptych store");
    }

    @Test
    void onlyTheLastTextIsKeptAndItsDamageIsNoticed() throws IOException {
        put(":a :p 1 .");
        put(":a :p 2 .");
        File[] texts = root().resolve("texts").toFile().listFiles();
        assertThat(texts).hasSize(1);
        Files.writeString(texts[0].toPath(), Compared.PREFIXES + ":a :p 3 .");
        assertThatThrownBy(() -> put(":a :p 3 ."))
                .isInstanceOf(MisfitException.class)
                .hasMessageContaining("missing or damaged");
    }

    @Test
    void anotherProgramsStoreIsLeftAlone() throws IOException {
        put(":a :p 1 .");
        SailRepository open = asAnotherProgram();
        try {
            assertThatThrownBy(() -> put(":a :p 2 ."))
                    .hasMessageContaining("another program has the store open")
                    .satisfies(reason(FailureReason.BUSY));
        } finally {
            open.shutDown();
        }
        assertHolds(":a :p 1 .");
    }

    @Test
    void updatesAtOnceTakeTurns() throws IOException {
        IntStream.range(0, 4)
                .mapToObj(number -> CompletableFuture.runAsync(
                        () -> Assertions.assertDoesNotThrow(
                                () -> update(":a :p 1 .").document("d" + number).apply(Progress.NONE)),
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(store().documents(Progress.NONE)).hasSize(4);
        assertThat(held("d3").size()).isOne();
    }
}
