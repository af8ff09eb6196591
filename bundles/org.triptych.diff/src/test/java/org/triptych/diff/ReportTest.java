package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.atlas.json.JSON;
import org.apache.jena.atlas.json.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.triptych.core.InputException;
import org.triptych.core.tools.Counts;

class ReportTest {

    private static final String AWKWARD = "<script>alert(1)</script> *a* [b](c) @name \\u001B[2J \\\\ \\n";

    private static Comparison awkward() throws InputException {
        return Compared.turtle(":a :p 1 .", ":a :p '" + AWKWARD + "' ; rdfs:label '" + AWKWARD + "' .");
    }

    private static String report(Comparison comparison, Report.Format format) throws IOException {
        return Compared.report(comparison, new Report(format));
    }

    @Test
    void usersTextStaysText() throws IOException {
        assertThat(report(awkward(), Report.Format.HTML))
                .contains("&lt;script&gt;alert")
                .doesNotContain("<script>alert", "src=", "<link");
        assertThat(report(awkward(), Report.Format.MARKDOWN))
                .contains("\\*a\\* \\[b\\](c)")
                .doesNotContain("<script>", "@name");
        assertThat(report(awkward(), Report.Format.TEXT)).contains("\\u001B[2J").doesNotContain("\033");
    }

    @Test
    void jsonHoldsBothLevels() throws IOException {
        JsonObject json = JSON.parse(report(awkward(), Report.Format.JSON));
        assertThat(json.getObj("summary")).isEqualTo(JSON.parse("{\"removed\": 1, \"added\": 2}"));
        JsonObject change = json.get("entities")
                .getAsArray()
                .get(0)
                .getAsObject()
                .get("changes")
                .getAsArray()
                .get(1)
                .getAsObject();
        assertThat(change.getString("after")).contains("\033[2J \\ \n");
        JsonObject removed = change.get("removed").getAsArray().get(0).getAsObject();
        assertThat(removed.getString("subject")).isEqualTo("<urn:x:a>");
        assertThat(removed.getNumber("line").intValue()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(ints = {Report.SHORTEST_LIMIT, 5_000, Report.COMMENT_LENGTH})
    void markdownFitsItsLimitAndSaysWhatIsMissing(int limit) throws IOException {
        String many = IntStream.range(0, 5_000)
                .mapToObj(i -> ":e" + i + " :p '" + "word ".repeat(i % 90) + i + "' .")
                .collect(Collectors.joining());
        Comparison comparison = Compared.turtle(":gone :q 1 .", many);
        String markdown = Compared.report(comparison, new Report(Report.Format.MARKDOWN).maxLength(limit));
        long listed = markdown.lines().filter(line -> line.startsWith("- **")).count();
        assertThat(markdown.length()).isBetween(limit / 2, limit);
        assertThat(markdown).contains("**:gone**", Counts.of(5_001 - listed) + " entities are not listed");
        assertThat(Compared.report(comparison, new Report(Report.Format.MARKDOWN).maxLength(0)))
                .contains("**:e4999**")
                .doesNotContain("Shortened");
    }

    @Test
    void theOrderOfTheInputDoesNotShow() throws IOException {
        List<String> statements = new ArrayList<>(List.of(
                ":a :p [ :q 1 ] .", ":a :p [ :q 2 ] .", ":b :p ( 1 2 ) .", "[] :p :c .", ":c :p 1 .", ":c :p 2 ."));
        Comparison first = Compared.turtle("", String.join(" ", statements));
        for (int seed = 0; seed < 10; seed++) {
            Collections.shuffle(statements, new Random(seed));
            assertThat(report(Compared.turtle("", String.join(" ", statements)), Report.Format.JSON))
                    .isEqualTo(report(first, Report.Format.JSON));
        }
    }

    @Test
    void filtersNarrowBothLevels() throws IOException {
        Comparison all = Compared.turtle(":a :p 1 ; :q 1 .", ":a :p 2 ; :q 2 . <urn:y:b> :p 1 .");
        assertThat(all.filter(new ChangeFilter(List.of("urn:y:"), List.of(), Set.of()))
                        .delta()
                        .added())
                .hasSize(1);
        assertThat(all.filter(new ChangeFilter(List.of(), List.of(":p"), Set.of()))
                        .delta()
                        .added())
                .hasSize(2);
        assertThat(Compared.text(all.filter(new ChangeFilter(List.of(":"), List.of(":q"), Set.of(ChangeKind.CHANGED)))))
                .endsWith("~ :a\n    ~ :q: 1 -> 2\n\n1 entity: 1 changed\n1 statement removed, 1 added\n");
        assertThatThrownBy(() -> all.filter(new ChangeFilter(List.of(), List.of("typo:p"), Set.of())))
                .hasMessageContaining("'typo:p' is not an IRI");
    }

    @Test
    void wordsAreMarkedInScriptsWithoutSpaces() {
        assertThat(Wording.compare("これは弦楽器です", "これは管楽器です").after())
                .filteredOn(Wording.Run::changed)
                .map(Wording.Run::text)
                .containsExactly("管");
    }
}
