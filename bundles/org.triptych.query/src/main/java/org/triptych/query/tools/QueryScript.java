package org.triptych.query.tools;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.query.Language;

/** A text with several queries, one after the other. */
public final class QueryScript {
    /** The parts in which braces and keywords mean nothing. Each group is named after how it is shown. */
    public static final String SPARQL_TEXTS =
            "(?<COMMENT>#[^\\n]*+)|(?<IRI><[^\\s<>\"{}]*+>)|(?<STRING>\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"\"\"|'''(?:[^'\\\\]++|\\\\.|'(?!''))*+'''|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+')";

    public static final String TOLOG_TEXTS = "(?<COMMENT>/\\*[\\s\\S]*?\\*/)|(?<STRING>\"[^\"]*+\")";
    private static final Pattern SPARQL = Pattern.compile(
            SPARQL_TEXTS
                    + "|[{}]|(?<![\\w:?$.-])(?i:(?<declaration>prefix\\s*+(?<prefix>[^\\s:]*+):\\s*+<[^>]*+>|base\\s*+<[^>]*+>)|(?<form>select|ask|construct|describe)(?![\\w:-]))");
    private static final Pattern TOLOG = Pattern.compile(TOLOG_TEXTS + "|\\?");

    private QueryScript() {}

    /** The query at an offset; in SPARQL, with the prefixes declared before it. All else is blank, so that a fault keeps its place. */
    public static String at(String text, int caret, Language language) {
        return language == Language.SPARQL ? sparqlAt(text, caret) : tologAt(text, caret);
    }

    /** Likewise for a part that the user has chosen. */
    public static String between(String text, int from, int to) {
        char[] part = text.substring(0, to).toCharArray();
        for (int at = 0; at < from; at++) {
            part[at] = part[at] == '\n' ? '\n' : ' ';
        }
        return new String(part);
    }

    /** A tolog query ends with a question mark. A caret further along on that line still means this query. */
    private static String tologAt(String text, int caret) {
        int from = 0;
        int to = 0;
        for (Matcher token = TOLOG.matcher(text); token.find() && (to == 0 || !isOnLastLineOf(text, to, caret)); ) {
            if (token.group().equals("?")) {
                from = to;
                to = token.end();
            }
        }
        boolean isUnfinished = to == 0
                || !isOnLastLineOf(text, to, caret)
                        && !TOLOG.matcher(text.substring(to)).replaceAll("").isBlank();
        return isUnfinished ? between(text, to, text.length()) : between(text, from, to);
    }

    private static boolean isOnLastLineOf(String text, int end, int caret) {
        return caret <= end || !text.substring(end, caret).contains("\n");
    }

    /** A query starts at a keyword such as SELECT outside all braces. The declarations just before that keyword belong to it. */
    private static String sparqlAt(String text, int caret) {
        Map<String, MatchResult> declarations = new HashMap<>();
        int from = -1;
        int to = text.length();
        int next = -1;
        int depth = 0;
        for (Matcher token = SPARQL.matcher(text); token.find(); ) {
            if (token.group().equals("{")) {
                depth++;
            } else if (token.group().equals("}") && depth > 0) {
                depth--;
            }
            if (depth > 0 || token.group("declaration") == null && token.group("form") == null) {
                continue;
            }
            next = next < 0 ? token.start() : next;
            if (from >= 0 && next > caret) {
                to = next;
                break;
            } else if (token.group("form") == null) {
                declarations.put(token.group("prefix"), token.toMatchResult());
            } else {
                from = token.start();
                next = -1;
            }
        }
        boolean isAlone = from < 0
                || to == text.length()
                        && SPARQL.matcher(text.substring(0, from))
                                .results()
                                .noneMatch(token -> token.group().matches("(?i)select|ask|construct|describe"));
        StringBuilder query = new StringBuilder(between(text, isAlone ? 0 : from, to));
        declarations.values().forEach(each -> query.replace(each.start(), each.end(), each.group()));
        return query.toString();
    }
}
