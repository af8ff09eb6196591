package org.triptych.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.difflib.DiffUtils;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.triptych.core.Progress;
import org.triptych.diff.internal.merge.Abridgement;
import org.triptych.diff.internal.merge.DocumentMerge;
import org.triptych.diff.internal.merge.ThreeWay;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Syntax;

/** The merge of abridged versions gives what the merge of the whole versions gives. */
class MergeFastPathTest {
    private static final int CASES = Integer.getInteger("triptych.cases", 8);
    private static final Pattern LABEL = Pattern.compile("(?<=_:|nodeID=[\"'])\\w+");

    /** Labels are chosen freely, so they count only by their order. */
    private static List<String> lines(Merge.Result result, Syntax syntax) {
        Map<String, Integer> numbers = new HashMap<>();
        String text = LABEL.matcher(new String(result.bytes(), UTF_8))
                .replaceAll(label -> "n" + numbers.computeIfAbsent(label.group(), first -> numbers.size()));
        Stream<String> lines = Stream.of(text.split("\n", -1));
        // The editor of JSON-LD learns where a new key goes from the objects that it sees.
        return syntax == Syntax.JSON_LD
                ? lines.map(line -> line.replace(",", "")).sorted().toList()
                : lines.toList();
    }

    /** Whether the fast path was taken to the end. */
    private static boolean agrees(String base, String ours, String theirs, String name) throws IOException {
        ThreeWay<RdfDocument> documents =
                new ThreeWay<>(Compared.document(base), Compared.document(ours), Compared.document(theirs));
        Optional<Abridgement> abridged = Abridgement.of(documents, true, Progress.NONE);
        if (abridged.isEmpty()) {
            return false;
        }
        DocumentMerge fast = new DocumentMerge(abridged.get(), Progress.NONE);
        DocumentMerge whole = new DocumentMerge(Abridgement.none(documents), Progress.NONE);
        assertThat(fast.conflicts()).as(name).isEqualTo(whole.conflicts());
        List<Choice> choices =
                Collections.nCopies(fast.conflicts().size(), name.hashCode() % 2 == 0 ? null : Resolution.THEIRS);
        Merge.Result expected =
                whole.result(choices, Merge.MARKER_SIZE, Progress.NONE).orElseThrow(() -> new AssertionError(name));
        Optional<Merge.Result> result = fast.result(choices, Merge.MARKER_SIZE, Progress.NONE);
        if (result.isPresent()) {
            Syntax syntax = documents.ours().syntax();
            assertThat(DiffUtils.diff(lines(expected, syntax), lines(result.get(), syntax))
                            .getDeltas())
                    .as(name)
                    .isEmpty();
            assertThat(result.get().warnings()).as(name).isEqualTo(expected.warnings());
        }
        return result.isPresent();
    }

    @ParameterizedTest
    @EnumSource(names = {"RDF_XML", "TURTLE", "JSON_LD", "OWL_XML", "OWL_FUNCTIONAL", "MANCHESTER", "OBO"})
    void onOntologies(Syntax syntax) throws IOException {
        int fast = 0;
        for (int seed = 0; seed < CASES; seed++) {
            String newline = seed % 3 == 0 ? "\r\n" : "\n";
            String ours = new MergedOntology(seed, 1).write(syntax).replace("\n", newline);
            String base = new MergedOntology(seed, 0).write(syntax);
            fast += agrees(base, ours, new MergedOntology(seed, 2).write(syntax), "seed " + seed) ? 1 : 0;
        }
        assertThat(fast).isGreaterThanOrEqualTo(CASES * 3 / 4);
    }

    @ParameterizedTest
    @EnumSource(names = {"RDF_XML", "TURTLE", "N_TRIPLES"})
    void onUnusualText(Syntax syntax) throws IOException {
        int fast = 0;
        for (int seed = 0; seed < 4 * CASES; seed++) {
            String base = MergePropertiesTest.edited(seed, 0, syntax);
            String ours = MergePropertiesTest.edited(seed, 1, syntax);
            fast += agrees(base, ours, MergePropertiesTest.edited(seed, 2, syntax), "seed " + seed) ? 1 : 0;
        }
        assertThat(fast).isGreaterThan(2 * CASES);
    }

    private static String chain(int links) {
        return IntStream.range(0, links)
                .mapToObj(i -> ":n" + i + " rdfs:subClassOf :n" + (i + 1) + " .\n")
                .collect(Collectors.joining("", Compared.PREFIXES, ""));
    }

    @Test
    void rulesSeeTheTextThatIsLeftOut() throws IOException {
        String base = chain(10) + ":x :note 1 .\n";
        assertThat(agrees(base, base + ":n10 rdfs:subClassOf :y .\n", base + ":y rdfs:subClassOf :n0 .\n", "cycle"))
                .isTrue();
        String declared = base + ":note a owl:AnnotationProperty .\n";
        assertThat(agrees(declared, base, declared + ":y :note 2 .\n", "still used"))
                .isTrue();
    }

    @Test
    void anErrorInALargeFileHasItsLine() {
        String base = chain(10_000);
        assertThatThrownBy(() -> Merged.of(base, base + ":a :p 1 .\n", base + ":b nope:p 1 .\n"))
                .hasMessageStartingWith("text:10003:4: ");
    }
}
