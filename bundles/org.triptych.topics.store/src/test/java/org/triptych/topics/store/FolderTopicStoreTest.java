package org.triptych.topics.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.rocksdb.RocksDB;
import org.rocksdb.RocksDBException;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.topics.Association;
import org.triptych.topics.Identifier;
import org.triptych.topics.StatementCopies;
import org.triptych.topics.Topic;
import org.triptych.topics.TopicMap;
import org.triptych.topics.store.internal.TopicRefs;
import org.triptych.topics.store.internal.rows.CellChanges;
import org.triptych.topics.store.internal.rows.FolderRows;
import org.triptych.topics.store.internal.rows.WideRows;
import org.triptych.topics.store.tools.Checkout;

class FolderTopicStoreTest extends TopicStoreContract {
    @Override
    String newAddress() throws IOException {
        return Files.createTempDirectory(folder, "store").toString();
    }

    @Test
    @Timeout(120)
    void killedWritersLoseAndDoubleNothing() throws IOException, InterruptedException {
        Writers.prepare(store);
        store.close();
        Set<String> acknowledged = new HashSet<>();
        for (int life = 1; life <= 3; life++) {
            Process writers = Stores.start(Writers.class, address);
            try (BufferedReader told = writers.inputReader()) {
                told.lines().limit(400L * life).forEach(acknowledged::add);
                store = TopicStore.open(address, null, false);
                assertThatThrownBy(() -> store.put(Stores.topic("late", "")))
                        .hasMessageContaining("another program has it open")
                        .satisfies(Stores.failsFor(FailureReason.BUSY));
                store.close();
                writers.toHandle().destroyForcibly();
                writers.waitFor();
                told.lines().forEach(acknowledged::add);
            } finally {
                writers.destroyForcibly();
            }
            store = TopicStore.open(address, null, false);
            assertHolds(acknowledged);
            if (life < 3) {
                store.close();
            }
        }
        assertThat(acknowledged).hasSizeGreaterThanOrEqualTo(1_200);
    }

    @Test
    void everyMapAndEveryReadableCaseKeepsItsCanonicalForm() throws IOException {
        List<Path> files;
        try (Stream<Path> maps = Files.list(Stores.corpus("maps"));
                Stream<Path> cases = Files.walk(Stores.corpus("cxtm-tests"))) {
            files = Stream.concat(
                            maps,
                            cases.filter(file -> file.getParent().endsWith("in")
                                    && file.toString().matches(".*\\.(xtm|ltm|ctm|jtm)")))
                    .sorted()
                    .toList();
        }
        List<Path> read = new ArrayList<>();
        List<Path> changed = new ArrayList<>();
        for (Path file : files) {
            TopicMap map;
            try {
                map = Stores.read(file);
            } catch (InputException unreadable) {
                continue;
            }
            close();
            open();
            store.importMap(file, QUIET);
            (Stores.canonical(whole()).equals(Stores.canonical(map)) ? read : changed).add(file);
        }
        assertThat(changed).isEmpty();
        assertThat(read).hasSizeGreaterThan(700);
    }

    /** The data model's own edit of the whole map is the reference, and a fresh import that of the counts. */
    @Test
    void randomEditsEqualThoseOnTheWholeMap() throws IOException {
        for (int seed = 0; seed < 12; seed++) {
            close();
            open();
            store.importMap(Stores.WORKSHOP, QUIET);
            TopicMap map = Stores.read(Stores.WORKSHOP);
            Random random = new Random(seed);
            for (int step = 0; step < 12; step++) {
                List<Topic> topics = List.copyOf(map.topics());
                Topic one = topics.get(random.nextInt(topics.size()));
                Identifier other = topics.get(random.nextInt(topics.size())).reference();
                if (random.nextInt(3) == 0) {
                    map = map.edit(draft -> draft.delete(Set.of(one.id())));
                    store.delete(TopicRefs.toUserId(TopicRefs.of(one.reference())));
                } else {
                    try {
                        map = map.edit(draft -> draft.identify(one.id(), other));
                    } catch (IllegalArgumentException reifiesTwoThings) {
                        continue;
                    }
                    store.identify(
                            TopicRefs.toUserId(TopicRefs.of(one.reference())), TopicRefs.toUserId(TopicRefs.of(other)));
                }
                assertThat(Stores.canonical(whole()))
                        .as("seed %d, step %d", seed, step)
                        .isEqualTo(Stores.canonical(map));
                assertThat(store.size()).isEqualTo(map.topics().size());
                assertThat(store.verbs().values().stream()
                                .mapToLong(Long::longValue)
                                .sum())
                        .isEqualTo(map.associations().size());
            }
        }
    }

    @Test
    void otherFoldersAndNewerFormatsAreRefused() throws IOException {
        assertThatThrownBy(() -> TopicStore.open(folder.toString(), null, true))
                .hasMessageContaining("not a topic store, and is not empty");
        assertThatThrownBy(() -> TopicStore.open(folder.resolve("none").toString(), null, false))
                .hasMessageContaining("no topic store here yet")
                .satisfies(Stores.failsFor(FailureReason.NOT_FOUND));
        try (WideRows rows = FolderRows.open(Path.of(address), false)) {
            CellChanges newer = new CellChanges();
            newer.put("F", "", new byte[] {2});
            rows.write(newer, true);
        }
        assertThatThrownBy(() -> TopicStore.open(address, null, false))
                .hasMessageContaining("format 2, from a newer Triptych")
                .satisfies(Stores.failsFor(FailureReason.NEWER_FORMAT));
    }

    @Test
    void aStoreThatLacksAFileIsNotTakenForABusyOne() throws IOException {
        Path broken = folder.resolve("broken");
        TopicStore.open(broken.toString(), null, true).close();
        Path data = broken.resolve("data");
        Files.delete(data.resolve(Files.readString(data.resolve("CURRENT")).strip()));
        assertThatThrownBy(() -> TopicStore.open(broken.toString(), null, false))
                .hasMessageContaining("cannot be used")
                .hasMessageNotContaining("another program");
    }

    @Test
    void malformedAddressesAreRefusals() {
        assertThatThrownBy(() -> TopicStore.open("cassandra://127.0.0.1:99999/shop", null, false))
                .hasMessageContaining("port")
                .satisfies(Stores.failsFor(FailureReason.INVALID_REQUEST));
        assertThatThrownBy(() -> store.resolve("row:100%", name -> null, Progress.NONE))
                .satisfies(Stores.failsFor(FailureReason.MALFORMED));
    }

    /** The database that is opened here stands for a program that has not yet written the store's format. */
    @Test
    void aStoreThatAnotherProgramIsMakingSaysSo() throws IOException, RocksDBException {
        Path fresh = Files.createDirectory(folder.resolve("fresh"));
        Files.writeString(fresh.resolve("triptych-topics.properties"), "engine=rocksdb\n");
        RocksDB other = RocksDB.open(fresh.toRealPath().resolve("data").toString());
        try (TopicStore late = TopicStore.open(fresh.toString(), null, true)) {
            try (other) {
                assertThatThrownBy(() -> late.put(Stores.topic("late", "")))
                        .hasMessageContaining("another program has it open")
                        .satisfies(Stores.failsFor(FailureReason.BUSY));
            }
            late.put(Stores.topic("late", ""));
            assertThat(late.size()).isOne();
        }
    }

    @Test
    void formatOneOpens() throws IOException {
        Path old = Files.createDirectories(folder.resolve("old/data")).getParent();
        try (ZipInputStream fixture = new ZipInputStream(getClass().getResourceAsStream("/format-1.zip"))) {
            for (var entry = fixture.getNextEntry(); entry != null; entry = fixture.getNextEntry()) {
                if (!entry.isDirectory()) {
                    Files.copy(fixture, old.resolve(entry.getName()));
                }
            }
        }
        assertFixtureOpensAndChanges(old.toString());
    }

    @Test
    void transactionsOutliveTheTypeThatTheirAssociationHad() throws IOException {
        trade();
        try (Checkout checkout = Checkout.open(address, null, false, QUIET)) {
            Identifier ada = checkout.readMatches(List.of("Ada"), QUIET).topics().stream()
                    .filter(topic ->
                            topic.names().stream().anyMatch(name -> name.value().equals("Ada")))
                    .findFirst()
                    .orElseThrow()
                    .reference();
            Association old =
                    checkout.readAround(ada, false, QUIET).associations().get(0);
            checkout.restore(
                    checkout.edit(
                            map -> map.edit(draft -> {
                                StatementCopies.replace(
                                        draft,
                                        null,
                                        null,
                                        old,
                                        new Association(
                                                draft.create("orders"), old.scope(), old.roles(), old.identity()));
                                draft.delete(Set.of(old.type()));
                            }),
                            QUIET),
                    QUIET);
            checkout.save(QUIET);
        }

        assertThat(sales(new Link("ada", "orders", "mill"))).containsExactly("a", "b");
    }
}
