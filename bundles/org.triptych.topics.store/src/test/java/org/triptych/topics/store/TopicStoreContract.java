package org.triptych.topics.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.PasswordAuthentication;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.core.FailureReason;
import org.triptych.core.Progress;
import org.triptych.query.Language;
import org.triptych.query.Source;
import org.triptych.topics.Identifier;
import org.triptych.topics.TopicMap;
import org.triptych.topics.store.tools.Checkout;
import org.triptych.topics.store.tools.TopicSources;

/** What every back end does. */
abstract class TopicStoreContract {
    static final Link BUYS = new Link("ada", "buys-from", "mill");
    static final Progress QUIET = Progress.NONE;

    @TempDir
    Path folder;

    String address;
    TopicStore store;

    /** That of an empty store. */
    abstract String newAddress() throws IOException;

    PasswordAuthentication login() {
        return null;
    }

    @BeforeEach
    void open() throws IOException {
        address = newAddress();
        store = TopicStore.open(address, login(), true);
    }

    @AfterEach
    void close() throws IOException {
        store.close();
    }

    void trade() throws IOException {
        store.put(Stores.topic("ada", "Ada", "person"));
        store.put(Stores.topic("bo", "Bo", "person"));
        store.put(new Description("mill", "Old Mill", List.of("company"), Map.of("founded", "1887")));
        store.record(BUYS, sale("b", "2026-03-02", "7"));
        store.record(BUYS, sale("a", "2026-01-15", "5.50"));
    }

    static Transaction sale(String id, String time, String amount) {
        return new Transaction(id, Transaction.timeOf(time), Map.of("amount", amount));
    }

    List<String> ids(TopicStore.By by, String text) throws IOException {
        return store.find(by, text, 100_000, QUIET).stream()
                .map(StoredTopic::id)
                .toList();
    }

    List<String> sales(Link link) throws IOException {
        return store.transactions(link, null, null, 100_000, QUIET).stream()
                .map(Transaction::id)
                .toList();
    }

    List<String> ask(Language language, String query) throws IOException {
        try (Source source = TopicSources.store(address, login())) {
            return Stores.rows(source, language, query);
        }
    }

    TopicMap whole() throws IOException {
        try (Checkout checkout = Checkout.open(address, login(), false, QUIET)) {
            return checkout.whole(QUIET);
        }
    }

    @Test
    void closingTwiceLeavesOtherHandlesOpen() throws IOException {
        TopicStore other = TopicStore.open(address, login(), false);
        other.close();
        other.close();

        assertThat(store.size()).isZero();
    }

    @Test
    void findsByNamePrefixTypeAndIdentifier() throws IOException {
        trade();
        store.put(Stores.topic("ada2", "ADA", "language"));
        store.put(Stores.topic("서울", "서울 특별시", "city"));
        store.identify("mill", "https://example.org/mill");
        assertThat(ids(TopicStore.By.NAME, "ada")).containsExactlyInAnyOrder("ada", "ada2");
        assertThat(ids(TopicStore.By.PREFIX, "old m")).containsExactly("mill");
        assertThat(ids(TopicStore.By.PREFIX, "서")).containsExactly("서울");
        assertThat(ids(TopicStore.By.TYPE, "person")).containsExactly("ada", "bo");
        assertThat(store.find(TopicStore.By.ID, "https://example.org/mill", 9, QUIET))
                .singleElement()
                .satisfies(mill -> assertThat(mill.values()).isEqualTo(Map.of("founded", List.of("1887"))));
        assertThat(ids(TopicStore.By.ID, "nobody")).isEmpty();
    }

    @Test
    void aChangeReplacesWhatItMentionsAndKeepsTheIndexesTrue() throws IOException {
        trade();
        store.put(new Description("mill", "New Mill", List.of("museum"), Map.of("rooms", "4")));
        assertThat(ids(TopicStore.By.NAME, "Old Mill")).isEmpty();
        assertThat(ids(TopicStore.By.TYPE, "company")).isEmpty();
        assertThat(store.types()).containsEntry("museum", 1L).doesNotContainKey("company");
        assertThat(store.find(TopicStore.By.NAME, "new mill", 1, QUIET).get(0).values())
                .containsOnlyKeys("founded", "rooms");
    }

    @Test
    void transactionsComeByTimeAndAreRecordedOnce() throws IOException {
        trade();
        store.record(BUYS, sale("a", "2026-01-15", "5.50"));
        store.record(BUYS, sale("old", "1899-01-01", "1"));
        assertThat(sales(BUYS)).containsExactly("old", "a", "b");
        assertThat(store.transactions(
                        BUYS, Transaction.timeOf("2026-01-15"), Transaction.timeOf("2026-03-02"), 9, QUIET))
                .containsExactly(sale("a", "2026-01-15", "5.50"));
        assertThat(store.links("mill", 9, QUIET)).containsExactly(BUYS);
        assertThat(
                        ask(
                                Language.SPARQL,
                                "SELECT (SUM(?n) AS ?sum) { ?t tm:from :ada ; tm:verb :buys-from ; tm:to [ rdfs:label 'Old Mill' ] ; :amount ?n }"))
                .containsExactly("13.50");
    }

    @Test
    void transactionsFollowTheirAssociation() throws IOException {
        trade();
        Link other = new Link("bo", "buys-from", "mill");
        store.record(other, sale("a", "2026-01-15", "9"));
        store.identify("bo", "ada");
        assertThat(store.transactions(other, null, null, 9, QUIET))
                .extracting(each -> each.values().get("amount"))
                .containsExactlyInAnyOrder("9", "5.50", "7");
        Link owes = new Link("mill", "owes", "bo");
        store.change(other, owes);
        assertThat(sales(owes)).hasSize(3);
        assertThat(store.verbs()).isEqualTo(Map.of("owes", 1L));
        store.dissociate(owes);
        store.associate(owes);
        assertThat(sales(owes)).isEmpty();
    }

    @Test
    void deletingATopicTakesWhatNeedsIt() throws IOException {
        trade();
        store.delete("ada");
        store.delete("founded");
        assertThat(store.links("mill", 9, QUIET)).isEmpty();
        assertThat(store.find(TopicStore.By.ID, "mill", 1, QUIET).get(0).values())
                .isEmpty();
        assertThat(ask(Language.SPARQL, "ASK { ?t :amount ?n }")).containsExactly("false");
        assertThatThrownBy(() -> store.associate(BUYS))
                .hasMessage("no topic has the id 'ada'")
                .satisfies(Stores.failsFor(FailureReason.NOT_FOUND));
    }

    @Test
    void usersTextStaysText() throws IOException {
        String odd = "x'); DROP TABLE cells; -- \"%41 #[$]";
        Link link = new Link(odd, odd, odd);
        store.put(Stores.topic(odd, odd));
        store.record(link, new Transaction(odd, Instant.EPOCH, Map.of(odd, odd + "\n\0")));
        assertThat(ids(TopicStore.By.NAME, odd)).containsExactly(odd);
        assertThat(store.links(odd, 9, QUIET)).containsExactly(link);
        assertThat(store.transactions(link, null, null, 9, QUIET).get(0).values())
                .isEqualTo(Map.of(odd, odd + "\n\0"));
    }

    @Test
    void anExportHoldsTheTransactionsAndComesBackTheSame() throws IOException {
        trade();
        Path file = folder.resolve("trade.xtm");
        assertThat(store.exportMap(file, QUIET)).isEmpty();
        TopicMap map = Stores.read(file);
        assertThat(map.topic(map.associations().get(0).identity().reifier()).occurrences())
                .hasSize(2);
        close();
        open();
        store.importMap(file, QUIET);
        store.importMap(file, QUIET);
        assertThat(sales(BUYS)).containsExactly("a", "b");
        assertThat(Stores.canonical(whole())).isEqualTo(Stores.canonical(map));
    }

    @Test
    void italianOperaKeepsItsCanonicalFormAndItsAnswers() throws IOException {
        Path opera = Stores.corpus("maps/ItalianOpera.ltm");
        store.importMap(opera, QUIET);
        assertThat(Stores.canonical(whole()).equals(Stores.canonical(Stores.read(opera))))
                .isTrue();
        try (Source file = Stores.file(opera);
                Source stored = TopicSources.store(address, login())) {
            for (String query : TologTest.OPERA) {
                assertThat(Stores.rows(stored, Language.TOLOG, query))
                        .as(query)
                        .isNotEmpty()
                        .containsExactlyInAnyOrderElementsOf(Stores.rows(file, Language.TOLOG, query));
            }
        }
    }

    @Test
    void aHubAndALargeTypeComeWhole() throws IOException {
        Loader loader = store.load(QUIET);
        loader.put(Stores.topic("hub", "Hub"));
        for (int each = 0; each < 6_000; each++) {
            loader.put(Stores.topic("s" + each, "Spoke " + each, "spoke"));
            loader.associate(new Link("s" + each, "joins", "hub"));
        }
        loader.finish();
        store.put(Stores.topic("s7", "Seventh", "rim"));
        store.delete("s5999");
        assertThat(ids(TopicStore.By.TYPE, "spoke")).hasSize(5_998).isSorted().doesNotHaveDuplicates();
        assertThat(ids(TopicStore.By.PREFIX, "spoke 59")).hasSize(110);
        assertThat(ask(Language.SPARQL, "SELECT (COUNT(*) AS ?n) { ?s :joins :hub }"))
                .containsExactly("5999");
    }

    @Test
    void anInterruptedLoadIsRunAgainWithoutDuplicates() throws IOException {
        trade();
        Path csv = Files.write(
                folder.resolve("sales.csv"),
                Stream.concat(
                                Stream.of("subject,verb,object,time,id,amount"),
                                IntStream.range(0, 12_500)
                                        .mapToObj(each -> "bo,buys-from,mill," + Instant.ofEpochSecond(each) + ",t"
                                                + each + ",1"))
                        .toList());
        Link link = new Link("bo", "buys-from", "mill");
        Progress impatient = new Progress() {
            private boolean hasStoredAGroup;

            @Override
            public void advance(long units) {
                try {
                    hasStoredAGroup = store.verbs().equals(Map.of("buys-from", 2L));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }

            @Override
            public boolean isCancelled() {
                return hasStoredAGroup;
            }
        };
        assertThatThrownBy(() -> {
                    Loader first = store.load(impatient);
                    first.read(Loader.Kind.TRANSACTIONS, csv);
                    first.finish();
                })
                .isInstanceOf(CancellationException.class);
        assertThat(sales(link)).hasSize(10_000);
        Loader again = store.load(QUIET);
        again.read(Loader.Kind.TRANSACTIONS, csv);
        again.finish();
        assertThat(sales(link)).hasSize(12_500);
        assertThat(store.verbs()).isEqualTo(Map.of("buys-from", 2L));
    }

    @Test
    void addressesLeadToRowsFilesAndRecords() throws IOException, java.sql.SQLException {
        Loader loader = store.load(QUIET);
        loader.putRow("invoice 7", Map.of("total", "12"));
        loader.finish();
        String shop = "jdbc:h2:" + folder.resolve("shop");
        try (var connection = java.sql.DriverManager.getConnection(shop)) {
            connection
                    .createStatement()
                    .execute(
                            "CREATE TABLE \"order\" (id VARCHAR, item VARCHAR); INSERT INTO \"order\" VALUES ('7', 'flour'), ('8', 'rye')");
        }
        Databases databases = name -> name.equals("shop") ? java.sql.DriverManager.getConnection(shop) : null;
        assertThat(store.resolve("row:invoice%207", databases, QUIET)).isEqualTo(Map.of("total", "12"));
        assertThat(store.resolve(
                        Files.writeString(folder.resolve("a note.txt"), "paid")
                                .toUri()
                                .toString(),
                        databases,
                        QUIET))
                .containsEntry("text", "paid");
        assertThat(store.resolve("source:shop/order?ID=7", databases, QUIET)).containsEntry("ITEM", "flour");
        assertThatThrownBy(() -> store.resolve("source:shop/order?ID=7'%20OR%20''%3D'", databases, QUIET))
                .hasMessageContaining("no such record")
                .satisfies(Stores.failsFor(FailureReason.NOT_FOUND));
        assertThatThrownBy(() -> store.resolve("source:other/order?ID=7", databases, QUIET))
                .hasMessageContaining("no database has been set up as 'other'");
    }

    @Test
    void anEditorSavesAllOrNothingAndNoticesOthers() throws IOException {
        trade();
        Identifier ada = Identifier.Kind.ITEM.of("#ada");
        try (Checkout checkout = Checkout.open(address, login(), false, QUIET)) {
            TopicMap before = checkout.readAround(ada, false, QUIET);
            TopicMap after = checkout.restore(
                    checkout.edit(map -> map.edit(draft -> draft.delete(Set.of(map.find(ada)))), QUIET), QUIET);
            assertThat(after.find(ada)).isNull();
            assertThat(checkout.restore(before, QUIET).associations()).hasSize(1);
            checkout.restore(after, QUIET);
            store.associate(new Link("bo", "knows", "ada"));
            assertThatThrownBy(() -> checkout.save(QUIET))
                    .hasMessageContaining("someone else has changed the store")
                    .satisfies(Stores.failsFor(FailureReason.CONFLICT));
            assertThat(sales(BUYS)).hasSize(2);
            store.dissociate(new Link("bo", "knows", "ada"));
            checkout.save(QUIET);
        }
        assertThat(ids(TopicStore.By.ID, "ada")).isEmpty();
    }

    /** For a store that holds the fixture of format 1. */
    void assertFixtureOpensAndChanges(String old) throws IOException {
        close();
        address = old;
        store = TopicStore.open(address, login(), false);
        try (InputStream expected = new GZIPInputStream(getClass().getResourceAsStream("/format-1.cxtm.gz"))) {
            assertThat(Stores.canonical(whole())).isEqualTo(new String(expected.readAllBytes(), UTF_8));
        }
        assertThat(store.resolve("row:bill", name -> null, QUIET)).isEqualTo(Map.of("total", "12"));
        assertThat(ids(TopicStore.By.PREFIX, "old m")).containsExactly("mill");
        store.delete("sack");
        store.record(BUYS, sale("c", "2026-02-01", "1"));
        assertThat(sales(BUYS)).containsExactly("a", "c", "b");
        assertThat(store.types()).doesNotContainKey("sack");
    }

    /** Each acknowledged transaction is there once, and each association is seen from both ends. */
    void assertHolds(Collection<String> acknowledged) throws IOException {
        List<String> found = ask(Language.SPARQL, "SELECT ?id { ?t tm:verb :pays ; tm:id ?id }");
        assertThat(found).doesNotHaveDuplicates().containsAll(acknowledged);
        List<Link> forward = new ArrayList<>();
        List<Link> reverse = new ArrayList<>();
        for (int each = 0; each < Writers.COUNT; each++) {
            forward.addAll(store.links("payer" + each, 100_000, QUIET));
        }
        for (int each = 0; each < Writers.PAYEES; each++) {
            reverse.addAll(store.links("payee" + each, 100_000, QUIET));
        }
        assertThat(reverse).hasSize(store.verbs().get("pays").intValue()).containsExactlyInAnyOrderElementsOf(forward);
    }
}
