package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.triptych.core.InputException;

/** Seeded property tests for OBO, with the full route as the fast one's oracle. */
class OboRoutesTest {

    private static final int CASES = Integer.getInteger("triptych.cases", 100);
    private static final String DAMAGE = " \n:!{}[]\"\\,=<a1";

    @Test
    void theRoutesAgreeAfterEdits() throws IOException {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed * 7919L);
            RandomObo document = new RandomObo(random);
            String before = document.text();
            for (int edits = random.nextInt(4); edits >= 0; edits--) {
                document.edit(random.nextInt(RandomObo.PARTS), random);
            }
            if (random.nextInt(3) == 0) {
                document.editContext(random);
            }
            List<String> stanzas = Arrays.asList(document.text().split("\n\n"));
            Collections.shuffle(stanzas.subList(1, stanzas.size()), random);
            String after = String.join("\n\n", stanzas);
            Comparison fast = Compared.texts(before, after, Route.FAST);
            Comparison full = Compared.texts(before, after, Route.FULL);
            assertThat(fast.delta()).as("seed %d", seed).isEqualTo(full.delta());
            assertThat(Compared.text(fast)).as("seed %d", seed).isEqualTo(Compared.text(full));
            assertThat(fast.route()).as("seed %d", seed).isEqualTo(after.contains("greens") ? Route.FULL : Route.FAST);
        }
    }

    @Test
    void theRoutesAgreeAfterDamage() throws IOException {
        for (int seed = 0; seed < 2 * CASES; seed++) {
            Random random = new Random(seed * 7919L);
            String before = new RandomObo(random).text();
            int at = random.nextInt(before.length() - 2);
            String after = before.substring(0, at)
                    + DAMAGE.charAt(random.nextInt(DAMAGE.length()))
                    + before.substring(at + random.nextInt(3));
            assertThat(outcome(before, after, Route.FAST))
                    .as("seed %d", seed)
                    .isEqualTo(outcome(before, after, Route.FULL));
        }
    }

    private static String outcome(String before, String after, Route route) throws IOException {
        try {
            Comparison comparison = Compared.texts(before, after, route);
            return Compared.text(comparison) + comparison.warnings();
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    @Test
    void whatAnAlternativeIdOrTheHeaderStatesIsNotNewInAStanza() throws IOException {
        String before = """
                ontology: x
                owl-axioms: Ontology(SubClassOf(<http://purl.obolibrary.org/obo/X_2> <http://purl.obolibrary.org/obo/X_3>))

                [Term]
                id: X:1
                alt_id: X:2
                """;
        Comparison fast =
                Compared.texts(before, before + "\n[Term]\nid: X:2\nis_a: X:3\nis_obsolete: true\n", Route.FAST);
        assertThat(fast.route()).isEqualTo(Route.FAST);
        assertThat(fast.delta().added())
                .map(statement -> statement.predicate().localName())
                .containsExactly("id");
    }

    @Test
    void anyEditToALineShows() throws IOException {
        String text = OboReadingTest.USUAL + OboReadingTest.UNUSUAL;
        for (int line = 0; line < text.lines().count(); line++) {
            assertEditsShow(text, line, Integer.MAX_VALUE, new Random(line));
        }
    }

    @Test
    void anyEditToALineOfARealFileShows() throws IOException {
        String text = Files.readString(Corpus.version("pato-obo", "new"));
        List<String> lines = text.lines().toList();
        Random random = new Random(1);
        Map<String, List<Integer>> byTag = IntStream.range(0, lines.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        line -> lines.get(line).split(":")[0], TreeMap::new, Collectors.toList()));
        for (List<Integer> alike : byTag.values()) {
            assertEditsShow(text, alike.get(random.nextInt(alike.size())), 3, random);
        }
    }

    /** Changes the words of a line, up to its comment, one at a time. An idspace states nothing by itself. */
    private static void assertEditsShow(String text, int line, int most, Random random) throws IOException {
        List<String> lines = new ArrayList<>(text.lines().toList());
        String original = lines.get(line);
        if (original.startsWith("idspace") || original.startsWith("!")) {
            return;
        }
        List<MatchResult> words = new ArrayList<>(Pattern.compile("[A-Za-z0-9]+")
                .matcher(original.split(" ! ")[0])
                .results()
                .toList());
        Collections.shuffle(words, random);
        for (MatchResult word : words.subList(0, Math.min(most, words.size()))) {
            lines.set(line, original.substring(0, word.end()) + "7" + original.substring(word.end()));
            Comparison comparison;
            try {
                comparison = Compared.texts(text, String.join("\n", lines), Route.FAST);
            } catch (InputException refused) {
                assertThat(refused.problem().line()).as(lines.get(line)).isPositive();
                continue;
            }
            assertThat(comparison.delta().isEmpty()).as(lines.get(line)).isFalse();
        }
    }
}
