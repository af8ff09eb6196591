package org.triptych.store.internal;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.query.Source;
import org.triptych.query.tools.QueryScript;

/**
 * What a query gives, told from its keywords alone. An endpoint has prefixes, functions and clauses of its own, so only
 * it can judge the rest.
 */
enum QueryForm {
    /** SELECT and ASK. */
    RESULTS,
    /** CONSTRUCT and DESCRIBE. */
    GRAPH;

    /** Texts, variables, language tags and prefixed names hold no keyword. Only a local name can hold a dot or an escape. */
    private static final Pattern TOKEN = Pattern.compile(QueryScript.SPARQL_TEXTS
            + "|[?$][\\p{L}\\w]++|@[\\w-]++"
            + "|(?:\\p{L}[\\p{L}\\w.-]{0,200}+)?+:(?:[\\p{L}\\w:%-]++|\\\\.|\\.(?=[\\p{L}\\w]))*+"
            + "|(?<word>\\p{L}[\\p{L}\\w]*+)");

    private static final Pattern ESCAPE = Pattern.compile("\\\\\\\\|\\\\(?:u00|U000000)([0-7]\\p{XDigit})");
    private static final Set<String> UPDATES =
            Set.of("insert", "delete", "load", "clear", "drop", "create", "copy", "move", "add", "modify");

    /** @throws InputException for an update, which some servers would run although it came as a query */
    static QueryForm of(String query) throws InputException {
        QueryForm form = null;
        // SPARQL undoes escapes before it parses, so one may spell a letter of a keyword.
        String spelled = ESCAPE.matcher(query).replaceAll(escape -> {
            int character = escape.group(1) == null ? 0 : Integer.parseInt(escape.group(1), 16);
            return Character.isLetter(character) ? Character.toString(character) : "$0";
        });
        // Some servers end a comment at a carriage return.
        for (Matcher token = TOKEN.matcher(spelled.replace('\r', '\n')); token.find(); ) {
            String word = String.valueOf(token.group("word")).toLowerCase(Locale.ROOT);
            if (UPDATES.contains(word)) {
                throw new InputException(
                        FailureReason.INVALID_REQUEST,
                        Source.faultAt(token.group(), query, "this is an update, and only queries are run here"));
            }
            if (form == null && (word.equals("select") || word.equals("ask"))) {
                form = RESULTS;
            } else if (form == null && (word.equals("construct") || word.equals("describe"))) {
                form = GRAPH;
            }
        }
        if (form == null) {
            throw new InputException(Source.QUERY, "a query needs SELECT, ASK, CONSTRUCT or DESCRIBE");
        }
        return form;
    }
}
