package org.triptych.store.internal;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.rdf.Blank;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.DocumentContent;

/**
 * Runs the {@code INSERT DATA} and {@code DELETE DATA} of SPARQL 1.2 Update, which RDF4J cannot read. The data of each
 * is TriG but for its dots, so it goes through the TriG parser. Any other operation is refused.
 */
final class DataOperations {

    /** A comment, or as group 1: a string, an IRI, punctuation of RDF 1.2, a word, or any other character. */
    private static final Pattern TOKEN = Pattern.compile(
            "#[^\\n]*+|((\"{3}|'{3}|[\"'])(?:(?!\\2)[^\\\\]|\\\\.)*+\\2|<<|<[^<>\\s]*+>|\\{\\||\\|}"
                    + "|(?:[\\w@:%?$\\P{ASCII}-]|\\\\.|\\.++(?=[\\w:%-]))++|\\S)",
            Pattern.DOTALL);

    private static final Pattern RDF_12 = Pattern.compile("<<|\\{\\||~|@.*--(ltr|rtl)|(?i:version)");

    private final String name;
    private final String text;
    private final String base;
    private final Matcher tokens;
    private final StringBuilder directives = new StringBuilder();

    DataOperations(String name, String text, String base) {
        this.name = name;
        this.text = text;
        this.base = base;
        this.tokens = TOKEN.matcher(text);
    }

    static boolean usesRdf12(String patch) {
        return TOKEN.matcher(patch)
                .results()
                .anyMatch(token -> RDF_12.matcher(token.group()).matches());
    }

    /** Whether more braces are opened than closed, outside strings, IRIs and comments. */
    static boolean hasUnclosedBrace(String patch) {
        List<String> tokens =
                TOKEN.matcher(patch).results().map(MatchResult::group).toList();
        return Collections.frequency(tokens, "{") > Collections.frequency(tokens, "}");
    }

    /**
     * @param missing takes what was to be deleted and is not there
     * @param present takes what was to be inserted and is there already
     */
    void applyTo(Set<Statement> graph, List<Statement> missing, List<Statement> present, Progress progress)
            throws InputException {
        for (String token = next(); token != null; token = next()) {
            progress.checkCancelled();
            int start = tokens.start();
            switch (token.toUpperCase(Locale.ROOT)) {
                case "PREFIX" -> directives.append(String.join(" ", token, required(), required(), ""));
                case "BASE", "VERSION" -> directives.append(String.join(" ", token, required(), ""));
                case "INSERT" -> {
                    for (Statement statement : data(start)) {
                        // No label in a file has a space, and each operation has nodes of its own.
                        if (!graph.add(statement.mapBlanks(node -> new Blank(start + " " + node.label())))) {
                            present.add(statement);
                        }
                    }
                }
                case "DELETE" -> {
                    for (Statement statement : data(start)) {
                        if (statement.hasBlank()) {
                            throw errorAt(start, "DELETE DATA may not hold blank nodes");
                        }
                        if (!graph.remove(statement)) {
                            missing.add(statement);
                        }
                    }
                }
                default -> {
                    if (!token.equals(";")) {
                        throw unsupported(start);
                    }
                }
            }
        }
    }

    /** The next token that is no comment; null at the end. */
    private String next() {
        while (tokens.find()) {
            if (tokens.group(1) != null) {
                return tokens.group();
            }
        }
        return null;
    }

    private String required() throws InputException {
        String token = next();
        if (token == null) {
            throw errorAt(text.length(), "the patch ends early: it may be truncated");
        }
        return token;
    }

    /** Reads from {@code DATA} to the closing brace. */
    private Set<Statement> data(int operation) throws InputException {
        if (!required().equalsIgnoreCase("DATA") || !required().equals("{")) {
            throw unsupported(operation);
        }
        int start = tokens.end();
        StringBuilder trig = new StringBuilder();
        int copied = start;
        String last = "{";
        for (int depth = 1; depth > 0; ) {
            String token = required();
            depth += token.equals("{") ? 1 : 0;
            depth -= token.equals("}") ? 1 : 0;
            boolean endsTriples = depth == 0 || depth == 1 && token.equalsIgnoreCase("GRAPH");
            boolean lacksDot = endsTriples && !List.of("{", "}", ".").contains(last);
            boolean isLeftOut = depth == 0 || token.equals(".") && last.equals("}");
            trig.append(text, copied, tokens.start()).append(lacksDot ? " ." : "");
            trig.append(isLeftOut ? " " : token);
            copied = tokens.end();
            last = isLeftOut ? last : token;
        }
        return parse(trig.toString(), start);
    }

    private Set<Statement> parse(String trig, int start) throws InputException {
        // The directive settles the syntax, and the line break keeps the data's lines apart from it.
        String header = "@version \"1.2\" . " + directives + "\n";
        try {
            RdfDocument document = new RdfDocument(TextFile.of(header + trig, name + ".trig", null), base);
            return new LinkedHashSet<>(
                    DocumentContent.of(document, Progress.NONE).statements());
        } catch (InputException e) {
            int line = lineAt(start) + Math.max(0, e.problem().line() - 2);
            int column = e.problem().line() > 2 ? e.problem().column() : 0;
            throw new InputException(
                    e.failureReason(),
                    new Problem(name, line, column, e.problem().message()));
        }
    }

    private InputException unsupported(int offset) {
        String message = "where the file or the patch has RDF 1.2's triple terms or base direction, only INSERT DATA,"
                + " DELETE DATA and the deletions that 'diff --format sparql' writes are applied";
        return new InputException(
                FailureReason.UNSUPPORTED, errorAt(offset, message).problem());
    }

    private InputException errorAt(int offset, String message) {
        return new InputException(
                new Problem(name, lineAt(offset), offset - text.lastIndexOf('\n', offset - 1), message));
    }

    private int lineAt(int offset) {
        return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    }
}
