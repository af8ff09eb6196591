package org.triptych.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.triptych.core.Progress;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.tools.DocumentContent;

/** Merges from the history of public ontologies, against what their maintainers committed. */
class MergeCorpusTest {
    /** Every other merge is clean. */
    private static final Map<String, List<String>> CONFLICTS = Map.of(
            // Each side gave these two identifiers to terms of its own. The maintainers renumbered one side's.
            "pato-f33dda18",
            List.of(
                    "PATO:0040048: rdfs:label was given two different values",
                    "PATO:0040050: rdfs:label was given two different values"),
            "cco-5dbff3d8",
            List.of("cco:is_temporal_region_of: cco:definition was changed in two ways"),
            "gist-ebac886c",
            List.of("gist:isGovernedBy: skos:example was changed in two ways"),
            // Theirs moved all values of one property to another, while ours extended five and added more.
            "oeo-b9e4be6a",
            List.of(
                    ":OEO_00010268: IAO:0000233 was changed in two ways",
                    ":OEO_00020117: IAO:0000233 was changed in two ways",
                    ":OEO_00040003: IAO:0000233 was changed in two ways",
                    ":OEO_00240036: IAO:0000233 was changed in two ways",
                    ":OEO_00240037: IAO:0000233 was changed in two ways",
                    "IAO:0000233: removed in theirs and newly used in ours"),
            // Ours mended the class's malformed IRI, while theirs used the old one.
            "stato-156072e5",
            List.of("<http://purl.obolibrary.org/obo/stato.owl#http://purl.obolibrary.org/obo/STATO_0000322>:"
                    + " removed in ours and newly used in theirs"),
            // Both reworded the label, and only theirs kept its language.
            "ro-754021be",
            List.of("RO:0002217: rdfs:label was changed in two ways"));

    private static RdfDocument version(String merge, String name) throws IOException {
        try (Stream<Path> files = Files.list(Corpus.folder("merges").resolve(merge))) {
            return RdfDocument.open(
                    files.filter(file -> file.getFileName().toString().startsWith(name + "."))
                            .findFirst()
                            .orElseThrow());
        }
    }

    private static Merge merge(String name) throws IOException {
        return Merge.of(version(name, "base"), version(name, "ours"), version(name, "theirs"), Progress.NONE);
    }

    private static Delta against(String name, Merge.Result result) throws IOException {
        return new TripleDiff()
                .compare(
                        Compared.document(new String(result.bytes(), UTF_8)), version(name, "committed"), Progress.NONE)
                .delta();
    }

    @TestFactory
    Stream<DynamicTest> eachIsCleanOrHasItsKnownConflicts() throws IOException {
        return Files.readAllLines(Corpus.folder("merges").resolve("index.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(row -> DynamicTest.dynamicTest(row[0], () -> check(row[0], row[5].equals("both sides kept"))));
    }

    private static void check(String name, boolean bothWereKept) throws IOException {
        Merge merge = merge(name);
        assertThat(merge.conflicts().stream().map(conflict -> conflict.shortName() + ": " + conflict.reason()))
                .containsExactlyInAnyOrderElementsOf(CONFLICTS.getOrDefault(name, List.of()));
        Merge.Result result = merge.result(Map.of(), Progress.NONE);
        String text = new String(result.bytes(), UTF_8);
        long blocks = text.lines().filter("<<<<<<< ours"::equals).count();
        if (merge.conflicts().stream().anyMatch(conflict -> conflict.reason().contains("newly used"))) {
            assertThat(blocks).isGreaterThanOrEqualTo(merge.conflicts().size());
        } else {
            assertThat(blocks).isEqualTo(merge.conflicts().size());
        }
        for (String kept : result.open().isEmpty() ? List.<String>of() : List.of("$1", "$2")) {
            String side = text.replaceAll("(?ms)^<{7} ours\\R(.*?)^={7}\\R(.*?)^>{7} theirs\\R", kept);
            assertThat(DocumentContent.of(Compared.document(side), Progress.NONE)
                            .statements())
                    .isNotEmpty();
        }
        if (bothWereKept && result.open().isEmpty()) {
            Delta delta = against(name, result);
            assertThat(delta.removed()).isEmpty();
            assertThat(delta.added()).isEmpty();
        }
    }

    @Test
    void editsOfDifferentWordsInOneSentenceMerge() throws IOException {
        Merge merge = merge("gist-ebac886c");
        assertThat(merge.mergedWords(merge.conflicts().get(0)).orElseThrow())
                .contains("geographic region", "governed by a license")
                .doesNotContain("geo-region");
    }
}
