package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** TriG and RDF 1.2 merge in place: all text but the edit stays, and new text is the other side's. */
class GraphAndAnnotationMergeTest {

    private static final String GRAPHS = """
            :index :lists :north .

            GRAPH :north {   # the cold one
              :oak   :height 20 ;
                     :leaf :lobed .
              :elm   :height 25
            }
            :south { :fig :height 5 . }
            """;

    private static final String ANNOTATED = """
            :oak :height 20 {| :by :tape ; :year 1990 |} ;
                 :near [ :kind :pond ]  ~ :survey ;
                 :name "oak"@en--ltr .
            << :elm :height 99 >>   :doubtedBy :ranger .
            """;

    /** Theirs makes an edit in the text, and ours one elsewhere: the merge is both edits, to the byte. */
    private static void assertBothEdits(String base, String from, String to) throws IOException {
        assertThat(base).containsOnlyOnce(from);
        String ours = ":ours :was :here .\n";
        assertThat(Merged.turtle(base, ours + base, base.replace(from, to)).clean())
                .isEqualTo(Compared.PREFIXES + ours + base.replace(from, to));
    }

    static Stream<List<String>> editsOfGraphs() {
        return Stream.of(
                List.of(":height 20", ":height 21"),
                List.of(":height 25", ":height 26"),
                List.of("  :elm ", "  # new\n  :ash   :height 30 .\n  :elm "),
                List.of(":height 25\n", ":height 25 .\n  :yew :height 9\n"),
                List.of(":height 25\n", ":height 25 ;\n         :leaf :oval\n"),
                List.of("\n:south { :fig :height 5 . }", ""),
                List.of(":south { :fig", ":east { :fig"),
                List.of("5 . }\n", "5 . }\ngraph _:west {\n\t:oak :height 20 } # again\n"));
    }

    @ParameterizedTest
    @MethodSource
    void editsOfGraphs(List<String> edit) throws IOException {
        assertBothEdits(GRAPHS, edit.get(0), edit.get(1));
    }

    static Stream<List<String>> editsOfAnnotations() {
        return Stream.of(
                List.of("1990", "1991"),
                List.of(":height 20", ":height 21"),
                List.of(" {| :by :tape ; :year 1990 |}", ""),
                List.of(":pond", ":lake"),
                List.of("~ :survey", "~ :census"),
                List.of("--ltr", "--ltr {|:by :sign|}"),
                List.of("--ltr", "--rtl"),
                List.of(":ranger", ":ranger , :warden"),
                List.of("99 >>", "98 >>"));
    }

    @ParameterizedTest
    @MethodSource
    void editsOfAnnotations(List<String> edit) throws IOException {
        assertBothEdits(ANNOTATED, edit.get(0), edit.get(1));
    }

    @Test
    void bothSidesEditOneAnnotationBlock() throws IOException {
        assertThat(Merged.turtle(ANNOTATED, ANNOTATED.replace(":tape", ":laser"), ANNOTATED.replace("1990", "1991"))
                        .clean())
                .isEqualTo(
                        Compared.PREFIXES + ANNOTATED.replace(":tape", ":laser").replace("1990", "1991"));
        assertThat(Merged.turtle(ANNOTATED, ANNOTATED.replace("1990", "1992"), ANNOTATED.replace("1990", "1991"))
                        .reasons())
                .hasSize(1);
    }

    @Test
    void theSameEditInTwoGraphsIsNoConflict() throws IOException {
        String base = ":a { :s :p 1 }\n:b { :s :p 1 }\n";
        assertThat(Merged.turtle(base, ":a { :s :p 2 }\n:b { :s :p 1 }\n", ":a { :s :p 1 }\n:b { :s :p 3 }\n")
                        .clean())
                .isEqualTo(Compared.PREFIXES + ":a { :s :p 2 }\n:b { :s :p 3 }\n");
    }
}
