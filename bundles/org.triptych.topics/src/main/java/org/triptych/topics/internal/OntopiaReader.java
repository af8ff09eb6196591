package org.triptych.topics.internal;

import antlr.ANTLRException;
import antlr.CharScanner;
import antlr.MismatchedCharException;
import antlr.MismatchedTokenException;
import antlr.NoViableAltException;
import antlr.NoViableAltForCharException;
import antlr.RecognitionException;
import antlr.Token;
import antlr.TokenStream;
import antlr.TokenStreamException;
import antlr.TokenStreamRecognitionException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import net.ontopia.topicmaps.core.TopicMapIF;
import net.ontopia.topicmaps.impl.basic.InMemoryTopicMapStore;
import net.ontopia.utils.OntopiaRuntimeException;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.tools.Texts;

/**
 * The base of the readers that use a parser of Ontopia's. It filters the tokens on their way from the lexer to the
 * parser. That lets a reader take out the directives for which the parser would open a URL, hide IRIs that the parser
 * would change (see {@link FromOntopia}), and know the line for its errors.
 */
abstract class OntopiaReader implements TokenStream {
    private static final int MAX_DEPTH = 200;

    /** Carries a checked exception through Ontopia's parser. */
    static final class Abort extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Abort(InputException cause) {
            super(cause);
        }
    }

    @FunctionalInterface
    interface Parsing {
        void run() throws ANTLRException;
    }

    final TopicMapLoad load;
    final TopicMapLoad.Document document;
    private TokenStream lexer;
    private final List<Token> lookahead = new ArrayList<>();
    private Token last;
    private int depth;

    OntopiaReader(TopicMapLoad load, TopicMapLoad.Document document) {
        this.load = load;
        this.document = document;
    }

    /** Returns the token to hand to the parser, or null to leave this one out. */
    abstract Token filter(Token token, Token previous) throws TokenStreamException, InputException;

    static TopicMapIF newMap() {
        return new InMemoryTopicMapStore().getTopicMap();
    }

    String text() {
        return document.text().text(0, document.text().bytes().length);
    }

    final Token peek(int past) throws TokenStreamException {
        while (lookahead.size() <= past) {
            lookahead.add(lexer.nextToken());
        }
        return lookahead.get(past);
    }

    final Token take() throws TokenStreamException {
        last = peek(0);
        return lookahead.remove(0);
    }

    final void nest(int levels) throws InputException {
        depth += levels;
        if (depth > MAX_DEPTH) {
            throw error(FailureReason.TOO_LARGE, "nested deeper than the limit of " + MAX_DEPTH + " levels");
        }
    }

    @Override
    public final Token nextToken() throws TokenStreamException {
        load.progress.checkCancelled();
        try {
            Token filtered = null;
            while (filtered == null) {
                Token previous = last;
                filtered = filter(take(), previous);
            }
            return filtered;
        } catch (InputException e) {
            throw new Abort(e);
        }
    }

    final InputException error(String message) {
        return error(FailureReason.MALFORMED, message);
    }

    final InputException error(FailureReason reason, String message) {
        int line = last == null ? 1 : last.getLine();
        return new InputException(reason, new Problem(document.text().name(), line, 0, FromOntopia.reveal(message)));
    }

    final void parse(TokenStream tokens, Parsing parsing) throws InputException {
        lexer = tokens;
        try {
            parsing.run();
        } catch (Abort e) {
            throw (InputException) e.getCause();
        } catch (ANTLRException e) {
            throw syntaxError(e instanceof TokenStreamRecognitionException lexical ? lexical.recog : e);
        } catch (RuntimeException e) {
            load.progress.checkCancelled();
            if (e instanceof OntopiaRuntimeException) {
                throw error(explained(Objects.requireNonNullElse(e.getCause(), e)));
            }
            // Ontopia's parsers meet some faults in a file with plain exceptions.
            throw error("this is not valid here");
        }
    }

    private InputException syntaxError(ANTLRException failure) {
        InputException atLastToken = error(explained(failure));
        if (failure instanceof RecognitionException placed && placed.getLine() > 0) {
            return new InputException(new Problem(
                    document.text().name(),
                    placed.getLine(),
                    Math.max(0, placed.getColumn()),
                    atLastToken.problem().message()));
        }
        return atLastToken;
    }

    private static String explained(Throwable failure) {
        if (isAtEndOfText(failure)) {
            return "the file ends early: it may be truncated";
        }
        String firstLine =
                String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        // The made-up folder of RelativeIris would mean nothing to the user.
        return Texts.shortened(firstLine.replaceAll("file:/triptych-relative(/_)*/", ""), 200);
    }

    private static boolean isAtEndOfText(Throwable failure) {
        if (failure instanceof NoViableAltException e) {
            return isEnd(e.token);
        }
        if (failure instanceof MismatchedTokenException e) {
            return isEnd(e.token);
        }
        if (failure instanceof NoViableAltForCharException e) {
            return e.foundChar == CharScanner.EOF_CHAR;
        }
        return failure instanceof MismatchedCharException e && e.foundChar == CharScanner.EOF_CHAR;
    }

    private static boolean isEnd(Token token) {
        return token != null && token.getType() == Token.EOF_TYPE;
    }
}
