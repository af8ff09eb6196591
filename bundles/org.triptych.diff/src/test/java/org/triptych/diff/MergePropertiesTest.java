package org.triptych.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.diff.tools.PortableDelta;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.tools.DocumentContent;

/** Laws of the merge, on random documents and on real ones. */
class MergePropertiesTest {
    private static final int CASES = Integer.getInteger("triptych.cases", 150);

    static String edited(int seed, int editor, Syntax syntax) {
        Random random = new Random(seed * 7919L);
        RandomDocument document = new RandomDocument(random);
        random.setSeed(seed * 104_729L + editor * 1_299_709L);
        IntStream.range(0, editor == 0 ? 0 : 1 + random.nextInt(4)).forEach(edit -> document.edit());
        return document.write(syntax);
    }

    private static String commented(String text, Syntax syntax) {
        return text + (syntax == Syntax.RDF_XML ? "<!-- Ours. -->\n" : "# Ours.\n");
    }

    private static Set<Statement> ground(String text) throws InputException {
        return new HashSet<>(PortableDelta.ground(
                DocumentContent.of(Compared.document(text), Progress.NONE).statements()));
    }

    @ParameterizedTest
    @EnumSource(names = {"RDF_XML", "TURTLE", "N_TRIPLES"})
    void changesOfOneSideArriveWhole(Syntax syntax) throws IOException {
        for (int seed = 0; seed < CASES; seed++) {
            String base = edited(seed, 0, syntax);
            String theirs = edited(seed, 1, syntax);
            assertThat(Merged.of(base, theirs, commented(base, syntax)).clean().replace(commented("", syntax), ""))
                    .as("seed %d", seed)
                    .isEqualTo(theirs);
            String merged = Merged.of(base, commented(base, syntax), theirs).clean();
            Merged.assertSameGraph(merged, theirs);
            assertThat(merged).contains("Ours.");
            Merged.assertSameGraph(
                    Merged.of(base, commented(theirs, syntax), theirs).clean(), theirs);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RDF_XML", "TURTLE", "N_TRIPLES"})
    void noChangeIsLostAndTheOrderOfTheSidesDoesNotMatter(Syntax syntax) throws IOException {
        int clean = 0;
        for (int seed = 0; seed < CASES; seed++) {
            String base = edited(seed, 0, syntax);
            String ours = edited(seed, 1, syntax);
            String theirs = edited(seed, 2, syntax);
            Merged merged = Merged.of(base, ours, theirs);
            Merged swapped = Merged.of(base, theirs, ours);
            assertThat(swapped.reasons()).as("seed %d", seed).hasSameSizeAs(merged.reasons());
            Merged.assertSameGraph(merged.text(Resolution.OURS), swapped.text(Resolution.THEIRS));
            Set<Statement> expected = ground(ours);
            expected.addAll(ground(theirs));
            Set<Statement> former = ground(base);
            Set<Statement> kept = ground(ours);
            kept.retainAll(ground(theirs));
            expected.removeIf(statement -> former.contains(statement) && !kept.contains(statement));
            if (merged.reasons().isEmpty()) {
                clean++;
                assertThat(ground(merged.clean())).as("seed %d", seed).isEqualTo(expected);
            } else {
                assertThat(ground(merged.text(Resolution.BOTH)))
                        .as("seed %d", seed)
                        .containsAll(expected);
            }
        }
        assertThat(clean).isBetween(CASES / 2, CASES - 1);
    }

    @ParameterizedTest
    @EnumSource(names = {"RDF_XML", "JSON_LD", "OWL_XML", "OWL_FUNCTIONAL", "MANCHESTER", "OBO"})
    void everySyntaxMergesAsTurtleDoes(Syntax syntax) throws IOException {
        for (int seed = 0; seed < CASES / 15; seed++) {
            Merged expected = MergedOntology.merge(seed, Syntax.TURTLE);
            Merged merged = MergedOntology.merge(seed, syntax);
            assertThat(merged.reasons()).as("seed %d", seed).containsExactlyInAnyOrderElementsOf(expected.reasons());
            Resolution choice = Resolution.values()[seed % 3];
            Comparison comparison = Compared.texts(expected.text(choice), merged.text(choice), Route.FULL);
            assertThat(comparison.entities())
                    .as("seed %d", seed)
                    .allMatch(entity -> entity.kind() == ChangeKind.REWRITTEN);
        }
    }

    /** A release's changes come into a branch that has only added a comment. */
    @ParameterizedTest
    @ValueSource(
            strings = {"aism-genid", "bfo-core", "cob", "dcat", "edam", "fabio", "fibo-debt", "gist", "ro", "ro-edit"})
    void realReleases(String pair) throws IOException {
        RdfDocument base = RdfDocument.open(Corpus.version(pair, "old"));
        RdfDocument release = RdfDocument.open(Corpus.version(pair, "new"));
        String branch = commented(base.text().savedText() + "\n", base.syntax());
        Merge.Result result = Merge.of(base, Compared.document(branch), release, Progress.NONE)
                .result(Map.of(), Progress.NONE);
        String merged = new String(result.bytes(), UTF_8);

        assertThat(result.open()).isEmpty();
        assertThat(new TripleDiff()
                        .compare(Compared.document(merged), release, Progress.NONE)
                        .delta()
                        .isEmpty())
                .isTrue();
        assertThat(merged).contains("Ours.");
    }
}
