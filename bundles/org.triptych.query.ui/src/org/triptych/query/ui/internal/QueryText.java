package org.triptych.query.ui.internal;

import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.triptych.query.Guide;
import org.triptych.query.Language;
import org.triptych.query.tools.QueryScript;
import org.triptych.ui.CodeText;

/** Colours, completion and error marks for the text of queries, in the console and in an editor. */
final class QueryText {
    private static final Map<Language, String> KEYWORDS = Map.of(
            Language.SPARQL,
                    "SELECT ASK CONSTRUCT DESCRIBE PREFIX BASE WHERE FROM NAMED DISTINCT REDUCED OPTIONAL UNION MINUS GRAPH FILTER BIND VALUES UNDEF AS NOT EXISTS IN GROUP BY HAVING ORDER ASC DESC LIMIT OFFSET COUNT SUM MIN MAX AVG SAMPLE GROUP_CONCAT SEPARATOR STR LANG LANGMATCHES DATATYPE BOUND IRI IF COALESCE CONCAT STRLEN SUBSTR UCASE LCASE CONTAINS STRSTARTS STRENDS STRBEFORE STRAFTER REGEX REPLACE ABS ROUND CEIL FLOOR NOW YEAR MONTH DAY isIRI isBlank isLiteral isNumeric sameTerm a",
            Language.TOLOG,
                    "select from count order by asc desc limit offset not using for import as instance-of direct-instance-of topic topic-name value occurrence resource variant type scope association association-role role-player reifies subject-identifier subject-locator item-identifier datatype");
    private static final Map<Language, Pattern> PATTERNS = Map.of(
            Language.SPARQL,
            pattern(QueryScript.SPARQL_TEXTS, Language.SPARQL),
            Language.TOLOG,
            pattern(QueryScript.TOLOG_TEXTS, Language.TOLOG));

    final CodeText code;
    private final Supplier<Language> language;
    private final Supplier<Guide> guide;

    QueryText(Supplier<Language> language, Supplier<Guide> guide) {
        this.language = language;
        this.guide = guide;
        code = new CodeText(() -> PATTERNS.get(language.get()), ":?$", this::words);
    }

    private static Pattern pattern(String texts, Language language) {
        return Pattern.compile(texts + "|(?<NAME>[?$][\\p{L}\\w]++)|(?<![\\p{L}\\w:.-])(?<KEYWORD>(?i:"
                + KEYWORDS.get(language).replace(' ', '|') + "))(?![\\p{L}\\w:-])");
    }

    private Stream<CodeText.Word> words() {
        Stream<String> variables = Pattern.compile("[?$][\\p{L}\\w]+")
                .matcher(code.viewer().getDocument().get())
                .results()
                .filter(each -> each.end() != code.viewer().getSelectedRange().x)
                .map(MatchResult::group)
                .distinct();
        return Stream.concat(
                guide.get().words().stream()
                        .filter(word -> word.language() == language())
                        .map(word -> new CodeText.Word(word.text(), word.label())),
                Stream.concat(variables, Stream.of(KEYWORDS.get(language()).split(" ")))
                        .map(word -> new CodeText.Word(word, "")));
    }

    /** What Run takes: the selection, or else the query at the caret. */
    String query() {
        Point chosen = code.viewer().getSelectedRange();
        String text = code.viewer().getDocument().get();
        return chosen.y > 0
                ? QueryScript.between(text, chosen.x, chosen.x + chosen.y)
                : QueryScript.at(text, chosen.x, language.get());
    }

    Language language() {
        return language.get();
    }
}
