package org.triptych.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.sail.nativerdf.NativeStore;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.diff.Compared;

class FolderStoreTest extends StoreContract {
    private Path root() {
        return folder.resolve("store");
    }

    @Override
    Store store() {
        return Store.folder(root());
    }

    private SailRepository asAnotherProgram() {
        SailRepository repository = new SailRepository(
                new NativeStore(root().resolve("current/rdf4j").toFile()));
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

    @Test
    void formatOneOpens() throws IOException {
        try (ZipInputStream zip = new ZipInputStream(getClass().getResourceAsStream("/format-1.zip"))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Files.createDirectories(root().resolve(entry.getName()).getParent());
                Files.copy(zip, root().resolve(entry.getName()));
            }
        }
        assertFixtureOpensAndUpdates();
    }

    @Test
    void aNewerFormatIsRefused() throws IOException {
        put(":a :p 1 .");
        Files.writeString(root().resolve("triptych-store.properties"), "format=2\n");
        assertThatThrownBy(() -> put(":a :p 2 .")).hasMessageContaining("format 2, from a newer Triptych");
    }

    @Test
    void aKillBetweenTheTwoRenamesIsUndone() throws IOException {
        put(":a :p 1 .");
        Files.move(root().resolve("current"), root().resolve("previous"));
        Files.createDirectories(root().resolve("next/rdf4j"));
        assertHolds(":a :p 1 .");
        assertThat(root().toFile().list()).containsOnly("current", "texts", "lock", "triptych-store.properties");
    }

    @Test
    void nothingIsCreatedUntilThereIsSomethingToWrite() throws IOException {
        assertThat(update(":a :p 1 .").preview(Progress.NONE).outcome().action())
                .isEqualTo(Outcome.Action.LOAD);
        assertThatThrownBy(() -> put(":a :p")).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> held(null)).hasMessageContaining("no store here");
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
            assertThatThrownBy(() -> put(":a :p 2 .")).hasMessageContaining("another program has the store open");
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
