package org.triptych.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.triptych.core.Progress;
import org.triptych.rdf.RdfDocument;

/** A merge of OBO changes only the lines that it must, and takes the other side's as they were written. */
class OboMergeTest {

    private static final int CASES = Integer.getInteger("triptych.cases", 60);
    private static final String START = "ontology: x\n\n[Term]\nid: X:1\n";

    @Test
    void editsToDifferentStanzasGiveTheTextWithBoth() throws IOException {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed * 7919L);
            List<RandomObo> versions = versions(seed);
            String base = versions.get(0).text();
            for (int part = 0; part < RandomObo.PARTS; part++) {
                int side = random.nextInt(3);
                long edit = random.nextLong();
                if (side < 2) {
                    versions.get(side).edit(part, new Random(edit));
                    versions.get(2).edit(part, new Random(edit));
                }
            }
            String newline = seed % 4 == 0 ? "\r\n" : "\n";
            assertThat(Merged.of(
                                    base,
                                    versions.get(0).text().replace("\n", newline),
                                    versions.get(1).text())
                            .clean())
                    .as("seed %d", seed)
                    .isEqualTo(versions.get(2).text().replace("\n", newline));
        }
    }

    private static List<RandomObo> versions(int seed) {
        return Stream.generate(() -> new RandomObo(new Random(seed * 31L)))
                .limit(3)
                .toList();
    }

    /** The merge reads its text back, and refuses it unless it states what was merged. */
    @Test
    void editsToTheSameStanzasAreNeverRefused() throws IOException {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed * 7919L);
            List<RandomObo> versions = versions(seed);
            for (int edits = 0; edits < 16; edits++) {
                versions.get(1 + edits % 2).edit(random.nextInt(RandomObo.PARTS), random);
            }
            if (seed % 3 == 0) {
                versions.get(1 + random.nextInt(2)).editContext(random);
            }
            Merged merged = Merged.of(
                    versions.get(0).text(),
                    versions.get(1).text(),
                    versions.get(2).text());
            for (Resolution resolution : List.of(Resolution.OURS, Resolution.THEIRS)) {
                assertThatCode(() -> assertThat(merged.text(resolution)).contains("id: BRY:0\n"))
                        .as("seed %d, %s", seed, resolution)
                        .doesNotThrowAnyException();
            }
        }
    }

    @Test
    void theirLinesAndCommentsComeAsWritten() throws IOException {
        String base = START + "! stale\nis_a: X:2 ! old name\n\n[Term]\nid: X:2\nname: old name\n";
        String ours = base.replace("id: X:1\n", "id: X:1\nname:   mine   ! why\n");
        String added = "\n! Theirs:\n[Term] ! new\nname: b\nid:X:3\n! inside\nis_a: X:1\n";
        UnaryOperator<String> theirEdit =
                text -> text.replace("old name", "new name").replace("! stale\n", "") + added;
        assertThat(Merged.of(base, ours, theirEdit.apply(base)).clean()).isEqualTo(theirEdit.apply(ours));
    }

    @Test
    void twoEditsToOneLineAreSpelledTogether() throws IOException {
        assertThat(Merged.of(
                                START + "def: \"d\" [A:1]",
                                START + "def: \"d\" [A:1, A:3]",
                                START + "def: \"d\" [A:1, A:2]")
                        .clean())
                .isEqualTo(START + "def: \"d\" [A:1, A:2, A:3]");
    }

    @Test
    void theirIdspaceComesWithTheirLine() throws IOException {
        UnaryOperator<String> theirEdit = text -> "idspace: ex urn:ex:\n" + text + "property_value: ex:p ex:v\n";
        assertThat(Merged.of(START, START + "name: a\n", theirEdit.apply(START)).clean())
                .isEqualTo(theirEdit.apply(START + "name: a\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"99a59530", "804f40a5", "c820a8f6", "bea0be2c", "dfb04dbf", "c68cfff7", "f2409904"})
    void realMergesGiveWhatWasCommitted(String commit) throws IOException {
        Path folder = Corpus.folder("merges").resolve("pato-" + commit);
        List<RdfDocument> versions = new ArrayList<>();
        for (String version : List.of("base", "ours", "theirs", "committed")) {
            versions.add(RdfDocument.open(folder.resolve(version + ".obo.gz")));
        }
        String merged = new Merged(Merge.of(versions.get(0), versions.get(1), versions.get(2), Progress.NONE)).clean();
        // One side of one merge lost a title, and it was committed so.
        assertThat(merged.replaceAll("\n+(\\[Term]\n)?", "\n"))
                .isEqualTo(new String(versions.get(3).text().bytes(), UTF_8).replaceAll("\n+(\\[Term]\n)?", "\n"));
    }
}
