package org.triptych.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triptych.core.Progress;

/** Resolutions that the user types, the offered merge of words, and the marking of words. */
class MergeChoicesTest {
    private static Merge comments(String base, String ours, String theirs) throws IOException {
        String text = ":a rdfs:comment '%1$s'@en .\n[] a owl:Axiom ; owl:annotatedSource :a ;"
                + " owl:annotatedProperty rdfs:comment ; owl:annotatedTarget '%1$s'@en ; :ref 1 .\n";
        return Merged.turtle(text.formatted(base), text.formatted(ours), text.formatted(theirs))
                .merge();
    }

    private static Conflict only(Merge merge) {
        assertThat(merge.conflicts()).hasSize(1);
        return merge.conflicts().get(0);
    }

    private static String settled(Merge merge, Choice choice) throws IOException {
        Merge.Result result = merge.result(Map.of(only(merge), choice), Merge.MARKER_SIZE, Progress.NONE);
        assertThat(result.open()).isEmpty();
        return new String(result.bytes(), UTF_8);
    }

    @Test
    void aTypedLiteralKeepsItsLanguageAndAnnotations() throws IOException {
        Merge merge = comments("a reed", "a thin reed", "a flat reed");
        assertThat(merge.draft(only(merge), Resolution.THEIRS)).isEqualTo(new ResolutionDraft("a flat reed", true));
        Merged.assertSameGraph(
                settled(merge, merge.typed(only(merge), "a \"thin\", flat reed")),
                settled(comments("x", "a \"thin\", flat reed", "y"), Resolution.OURS));
        Merged.assertSameGraph(
                settled(merge, merge.asInBase(only(merge))), settled(comments("x", "a reed", "y"), Resolution.OURS));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a horn of brass | a curved horn of brass | a horn of brass or wood | a curved horn of brass or wood
            a horn of brass | a tube of brass        | a horn of a metal       | a tube of a metal
            木の笛です      | 竹の笛です             | 木の笛でした            | 竹の笛でした
            a horn of brass | a tube of brass        | a pipe of brass         |
            a long horn     | a short horn           | a long tube             |
            """)
    void wordsAreOfferedOnlyWhereTheEditsDoNotTouch(String base, String ours, String theirs, String offer)
            throws IOException {
        Merge merge = comments(base, ours, theirs);
        assertThat(merge.mergedWords(only(merge))).isEqualTo(Optional.ofNullable(offer));
        assertThat(merge.result(Map.of(), Progress.NONE).open()).hasSize(1);
    }

    @Test
    void otherConflictsAreTypedAsTurtle() throws IOException {
        String text = ":a rdfs:subClassOf [ owl:onProperty :p ; # Why.\n owl:someValuesFrom %s ] .\n";
        Merge merge = Merged.turtle(text.formatted(":b"), text.formatted(":c"), text.formatted(":d"))
                .merge();
        ResolutionDraft draft = merge.draft(only(merge), Resolution.THEIRS);
        assertThat(draft.isLiteral()).isFalse();
        assertThat(draft.text()).startsWith(":a").contains("owl:someValuesFrom :d");
        assertThat(settled(merge, merge.typed(only(merge), draft.text().replace(":d", ":e"))))
                .isEqualTo(Compared.PREFIXES + text.formatted(":e"));
        Merged.assertSameGraph(settled(merge, merge.typed(only(merge), "")), Compared.PREFIXES);
        assertThatThrownBy(() -> merge.typed(only(merge), ":a :p 1 .\n:a nope:p 2 ."))
                .hasMessageStartingWith("the resolution:2:4: ");
        assertThatThrownBy(() -> merge.typed(only(merge), ":g { :a :p 1 }")).hasMessageContaining("named graphs");
    }

    @Test
    void markersHaveTheSizeAskedFor() throws IOException {
        Merge merge = Merged.turtle(":a :p 1 .\n", ":a :p 2 .\n", ":a :p 3 .\n").merge();
        assertThat(new String(merge.result(Map.of(), 3, Progress.NONE).bytes(), UTF_8))
                .endsWith("\n<<< ours\n:a :p 2 .\n===\n:a :p 3 .\n>>> theirs\n");
    }

    @Test
    void theDifferingWordsAreMarked() throws IOException {
        Conflict conflict = only(comments("a horn of brass", "a tube of brass", "a horn of wood"));
        Function<Conflict.Version, List<String>> marked = version -> conflict.wording(version).stream()
                .flatMap(List::stream)
                .filter(Wording.Run::changed)
                .map(Wording.Run::text)
                .toList();
        assertThat(marked.apply(conflict.base())).containsExactly("horn", "brass");
        assertThat(marked.apply(conflict.ours())).containsExactly("tube");
        assertThat(marked.apply(conflict.theirs())).containsExactly("wood");
    }

    @Test
    void aValueThatTheBaseLacksIsMarkedWhole() throws IOException {
        String horn = ":horn a owl:Class ; rdfs:label 'horn' ";
        Conflict conflict = only(Merge.of(
                Compared.document(Compared.PREFIXES + horn + "."),
                Compared.document(Compared.PREFIXES),
                Compared.document(Compared.PREFIXES + horn + "; rdfs:comment 'loud' ."),
                Progress.NONE));
        assertThat(conflict.wording(conflict.theirs()).stream().flatMap(List::stream))
                .filteredOn(Wording.Run::changed)
                .extracting(Wording.Run::text)
                .containsExactly("rdfs:comment: \"loud\"");
    }
}
