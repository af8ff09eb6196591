package org.triptych.store.internal;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.query.parser.sparql.ast.ParseException;
import org.eclipse.rdf4j.query.parser.sparql.ast.SyntaxTreeBuilderConstants;
import org.eclipse.rdf4j.query.parser.sparql.ast.SyntaxTreeBuilderTokenManager;
import org.eclipse.rdf4j.query.parser.sparql.ast.Token;
import org.eclipse.rdf4j.query.parser.sparql.ast.TokenMgrError;
import org.eclipse.rdf4j.query.parser.sparql.ast.UnicodeEscapeStream;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.tools.Failures;
import org.triptych.core.tools.Texts;

/** Turns what RDF4J throws for a faulty SPARQL Update into an error with a place, and notices a patch that is cut short. */
final class UpdateSyntaxErrors {
    private static final Pattern PLACE = Pattern.compile("\\s*(?:at |\\[)line (\\d+)(?:,? column (\\d+))?[.\\]]?");

    private UpdateSyntaxErrors() {}

    /** RDF4J's lexer gives its place only in its message. That is moved to the front, where all our messages have it. */
    static InputException explain(Throwable failure, String name, String text) {
        String message = String.valueOf(failure.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("^([\\w.]+(Exception|Error): )+", "");
        Matcher place = PLACE.matcher(message);
        int line = 0;
        int column = 0;
        if (place.find()) {
            line = Integer.parseInt(place.group(1));
            column = Integer.parseInt(Objects.requireNonNullElse(place.group(2), "0"));
        }
        String cause = endsEarly(failure, text)
                ? "the patch ends early: it may be truncated"
                : "this is neither RDF Patch nor valid SPARQL Update: "
                        + Texts.shortened(place.replaceAll("").replaceAll("\\p{Cc}", " "), 200);
        return new InputException(new Problem(name, line, column, cause));
    }

    private static boolean endsEarly(Throwable failure, String text) {
        if (Failures.findIn(failure, TokenMgrError.class).isPresent()) {
            return endsInsideToken(text);
        }
        Optional<ParseException> syntaxError = Failures.findIn(failure, ParseException.class);
        if (syntaxError.isEmpty()) {
            return false;
        }
        Token last = syntaxError.get().currentToken;
        // Inside a block of data the parser only counts braces, and names no token.
        return last == null ? DataOperations.hasUnclosedBrace(text) : last.next.kind == SyntaxTreeBuilderConstants.EOF;
    }

    /** Runs the lexer again up to its error, to see whether any text is left there. */
    private static boolean endsInsideToken(String text) {
        UnicodeEscapeStream characters = new UnicodeEscapeStream(text, 1);
        SyntaxTreeBuilderTokenManager lexer = new SyntaxTreeBuilderTokenManager(characters);
        try {
            Token token;
            do {
                token = lexer.getNextToken();
            } while (token.kind != SyntaxTreeBuilderConstants.EOF);
            return false;
        } catch (TokenMgrError expected) {
            return isAtEnd(characters);
        }
    }

    private static boolean isAtEnd(UnicodeEscapeStream characters) {
        try {
            characters.readChar();
            return false;
        } catch (IOException end) {
            return true;
        }
    }
}
