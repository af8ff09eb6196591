package org.triptych.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.triptych.query.tools.QueryScript;

class ScriptTest {
    private static String at(String marked, Language language) {
        return QueryScript.at(marked.replace("¦", ""), marked.indexOf('¦'), language)
                .strip()
                .replaceAll("\\s+", " ");
    }

    @Test
    void theQueryAtTheCaretHasTheLatestPrefixes() {
        String script =
                "PREFIX a: <urn:1> PREFIX b: <urn:b#>\n\nSELECT * { %s{ SELECT ?ask { ?s a:select '}' } } } LIMIT 1%s\n\nPREFIX a: <urn:2>\n# select\nASK { %s}\n";
        assertThat(List.of(script.formatted("¦", "", ""), script.formatted("", "¦", "")))
                .allSatisfy(
                        text -> assertThat(at(text, Language.SPARQL))
                                .isEqualTo(
                                        "PREFIX a: <urn:1> PREFIX b: <urn:b#> SELECT * { { SELECT ?ask { ?s a:select '}' } } } LIMIT 1"));
        assertThat(at(script.formatted("", "", "¦"), Language.SPARQL))
                .isEqualTo("PREFIX b: <urn:b#> PREFIX a: <urn:2> ASK { }");
        assertThat(QueryScript.at("ASK {}\n ASK {}", 9, Language.SPARQL)).isEqualTo("      \n ASK {}");
    }

    @Test
    void aTologQueryEndsAtItsQuestionMark() {
        assertThat(at("a($X, \"?\")? ¦\nb($X)?", Language.TOLOG)).isEqualTo("a($X, \"?\")?");
        assertThat(at("a($X)?\nb($X)?\n¦", Language.TOLOG)).isEqualTo("b($X)?");
        assertThat(at("a($X)?\nb(¦", Language.TOLOG)).isEqualTo("b(");
    }

    @Test
    void aCharacterOfTwoUnitsShiftsNothing() {
        assertThat(at("# 🎻🎻\nASK {}\nPREFIX a: <urn:a>\nSELECT ¦* {}", Language.SPARQL))
                .isEqualTo("PREFIX a: <urn:a> SELECT * {}");
    }
}
