package org.triptych.topics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.topics.internal.XtmWriter;

class EditingTest {
    private static final Path SAMPLE = Path.of("../../samples/workshop.xtm");

    private TopicMap map;

    @BeforeEach
    void readSample() throws InputException {
        map = Maps.read(SAMPLE).map();
    }

    private TopicId id(String id) {
        return Maps.id(map, id);
    }

    private static <T> T any(Random random, List<T> all) {
        return all.get(random.nextInt(all.size()));
    }

    /** Few topics and values, so that duplicates and merges are common. */
    private static void editAtRandom(TopicMap before, Draft draft, Random random) {
        List<TopicId> topics = before.topics().stream().map(Topic::id).toList();
        Supplier<TopicId> pick =
                () -> topics.get(random.nextInt(random.nextBoolean() ? Math.min(3, topics.size()) : topics.size()));
        Topic topic = before.topic(pick.get());
        List<TopicId> scope = Stream.generate(pick).limit(random.nextInt(3)).toList();
        String value = any(random, List.of("a", "<b> & \"c\"\n", " 가야금 "));
        Identity identity = random.nextInt(4) > 0 ? Identity.NONE : Identity.NONE.reifiedBy(draft.create("reifier"));
        List<Statement> own = Stream.concat(
                        topic.statements(), before.associations().stream().limit(2))
                .toList();
        switch (random.nextInt(own.isEmpty() ? 8 : 11)) {
            case 0 -> draft.create(value);
            case 1 -> draft.parts(topic.id()).types().add(pick.get());
            case 2 ->
                draft.parts(topic.id())
                        .names()
                        .add(new Name(
                                pick.get(),
                                value,
                                scope,
                                List.of(new Variant(value, Psi.STRING, List.of(pick.get()), Identity.NONE)),
                                identity));
            case 3 ->
                draft.parts(topic.id())
                        .occurrences()
                        .add(new Occurrence(pick.get(), value, Psi.XSD + "token", scope, identity));
            case 4 ->
                draft.associations()
                        .add(new Association(
                                pick.get(),
                                scope,
                                Stream.generate(() -> new Role(pick.get(), pick.get()))
                                        .limit(1 + random.nextInt(3))
                                        .toList(),
                                identity));
            case 5 -> draft.merge(topic.id(), pick.get());
            case 6 ->
                draft.identify(
                        topic.id(),
                        any(random, List.of(Identifier.Kind.values())).of("urn:x:" + random.nextInt(3)));
            case 7 -> draft.delete(Set.of(topic.id()));
            case 8 -> StatementCopies.replace(draft, topic.id(), null, any(random, own), null);
            default -> {
                Statement whole = any(random, own);
                Statement part = any(random, whole.withParts().toList());
                StatementCopies.replace(draft, topic.id(), whole, part, StatementCopies.with(part, identity));
            }
        }
    }

    @Test
    void anyEditsLeaveEarlierMapsAsTheyWereAndCanBeSaved() {
        int made = 0;
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed);
            Map<TopicMap, String> history = new LinkedHashMap<>(Map.of(map, Maps.canonical(map)));
            TopicMap current = map;
            for (int step = 0; step < 30; step++) {
                TopicMap before = current;
                try {
                    current = before.edit(draft -> editAtRandom(before, draft, random));
                    history.put(current, Maps.canonical(current));
                    made++;
                } catch (Violation refused) {
                    assertThat(refused).hasMessageMatching("(?s).*(needs a theme|two different things).*");
                }
            }
            history.forEach(
                    (earlier, form) -> assertThat(Maps.canonical(earlier)).isEqualTo(form));
            for (TopicFormat format : List.of(TopicFormat.XTM, TopicFormat.JTM)) {
                Written written = Written.of(current, format, Progress.NONE);
                assertThat(written.losses()).as("seed %d", seed).isEmpty();
                assertThat(Maps.canonical(written.again().map()))
                        .as("seed %d", seed)
                        .isEqualTo(history.get(current));
            }
        }
        assertThat(made).isGreaterThan(600);
    }

    @Test
    void mergingMakesOneOfEqualStatementsAndOfTheirReifiers() throws InputException {
        TopicMap twins = Maps.of(
                "t.ltm",
                "likes(a : who, c : what) ~ one  likes(b : who, c : what) ~ other  [a = \"Same\"] [b = \"Same\"]");
        TopicMap merged = twins.edit(draft -> draft.merge(Maps.id(twins, "a"), Maps.id(twins, "b")));
        assertThat(merged.associations()).hasSize(1);
        assertThat(merged.topic(Maps.id(merged, "b")).names()).hasSize(1);
        assertThat(Maps.id(merged, "one")).isEqualTo(Maps.id(merged, "other"));
    }

    @Test
    void aTopicTakesAlongWhatNeedsIt() {
        assertThat(new TopicMapDifference(map, map.edit(draft -> draft.delete(Set.of(id("de"))))).changes())
                .noneMatch(TopicMapDifference.Change::isAdded)
                .filteredOn(change -> !change.topic().equals("German"))
                .extracting(TopicMapDifference.Change::value)
                .containsExactly("Fichte", "Geige");
    }

    @Test
    void theSampleIsAsItIsWrittenAndOneEditChangesOneLine() throws IOException {
        List<String> before = Files.readAllLines(SAMPLE);
        assertThat(XtmWriter.write(map, false).lines()).containsExactlyElementsOf(before);
        TopicMap edited = map.edit(draft -> draft.parts(id("maple"))
                .names()
                .add(new Name(draft.topic(Psi.TOPIC_NAME), "Ahorn", List.of(id("de")), List.of(), Identity.NONE)));
        assertThat(XtmWriter.write(edited, false).lines().toList())
                .hasSize(before.size() + 1)
                .containsSubsequence(before);
    }

    @Test
    void namesakesAreToldApartByTypeAndThenByIdentifier() throws InputException {
        TopicIndex catalogue = new TopicIndex(
                Maps.of(
                        "t.ltm",
                        "[a : city = \"Paris\"] [b : hero = \"Paris\"] [c : hero = \"Paris\"] [city = \"City\"] [hero = \"Hero\"]"));
        assertThat(catalogue.called("paris"))
                .hasSize(3)
                .allSatisfy(topic -> assertThat(catalogue.called(catalogue.uniqueLabel(topic)))
                        .containsExactly(topic))
                .extracting(catalogue::uniqueLabel)
                .containsExactly("Paris (City)", "Paris (Hero #b)", "Paris (Hero #c)");
    }

    @Test
    void flawsAreTopicsWithoutANameAndReferencesToNothing() throws InputException {
        assertThat(new TopicIndex(map).flaws()).isEmpty();
        TopicFile file = TopicFile.read(
                TextFile.of("[oslo = \"Oslo\"]\n[anon : oslo]\n[bergen : ctiy = \"Bergen\"]", "t.ltm", null),
                Progress.NONE);
        assertThat(new TopicIndex(file.map()).flaws())
                .extracting(flaw -> file.lineOf(flaw.topic()) + " " + flaw.message())
                .containsExactly(
                        "2 The topic #anon has no name",
                        "3 The reference to #ctiy leads to nothing: no topic is described under it");
    }
}
