package org.triptych.query;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.query.MalformedQueryException;
import org.eclipse.rdf4j.query.parser.ParsedQuery;
import org.eclipse.rdf4j.query.parser.sparql.SPARQLParser;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.query.internal.Evaluation;
import org.triptych.rdf.RdfDocument;

/** A SPARQL 1.1 query that has been parsed. */
public final class Sparql {
    private static final Pattern PLACE = Pattern.compile("at line (\\d+), column (\\d+)");
    private static final Pattern NAME = Pattern.compile("'([^']+)'");
    private static final Pattern FOUND = Pattern.compile("Encountered \" (?:<\\w+>|\".*?\") \"(.*?) \"\"");
    private static final Pattern UPDATE =
            Pattern.compile("(?im)^\\s*(insert|delete|load|clear|drop|create|with|copy|move|add)\\b");

    private final String complete;
    private final ParsedQuery parsed;
    private final Prefixes prefixes;

    /** @throws InputException with the place of a fault */
    public Sparql(String text, Prefixes prefixes) throws InputException {
        this.prefixes = prefixes;
        complete = prefixes.missingIn(text) + text;
        try {
            parsed = new SPARQLParser().parseQuery(complete, RdfDocument.DEFAULT_BASE);
        } catch (MalformedQueryException | IllegalArgumentException e) {
            throw new InputException(
                    placed(String.valueOf(e.getMessage()).replaceFirst("^[\\w.]+(Exception|Error): ", ""), text));
        } catch (StackOverflowError e) {
            throw new InputException(Source.QUERY, "it is nested too deeply");
        } catch (Error e) {
            // The parser reports a broken backslash-u escape so.
            if (e.getClass() != Error.class) {
                throw e;
            }
            throw new InputException(placed(e.getMessage(), text));
        }
    }

    private Problem placed(String message, String text) {
        String first = message.lines().findFirst().orElse("this is not valid");
        Matcher place = PLACE.matcher(first);
        if (!place.find()) {
            Matcher name = NAME.matcher(first);
            return name.find()
                    ? Source.faultAt(name.group(1), text, first.replaceFirst("^QName ", ""))
                    : new Problem(Source.QUERY, 0, 0, first);
        }
        int line = Integer.parseInt(place.group(1));
        Matcher found = FOUND.matcher(first);
        List<String> expected = message.lines()
                .skip(2)
                .map(each -> each.strip().replaceFirst(" \\.\\.\\.$", ""))
                .filter(each -> !each.isEmpty())
                .toList();
        return new Problem(
                Source.QUERY,
                line,
                Math.max(1, Integer.parseInt(place.group(2)) - (line == 1 ? complete.length() - text.length() : 0)),
                UPDATE.matcher(text).find()
                        ? "this is an update, and only queries are run here"
                        : (first.contains("<EOF>")
                                        ? "the query ends early"
                                        : found.find()
                                                ? "'" + found.group(1) + "' cannot stand here"
                                                : "this word or character is not valid here")
                                + (expected.isEmpty() || expected.size() > 6
                                        ? ""
                                        : "; expected " + String.join(" or ", expected)));
    }

    /** With the prefixes that it did not declare. */
    public String text() {
        return complete;
    }

    public ParsedQuery parsed() {
        return parsed;
    }

    public Report run(Facts facts, Results results, Progress progress) throws IOException {
        return new Evaluation(facts, parsed.getDataset(), prefixes, progress).run(parsed, results);
    }
}
