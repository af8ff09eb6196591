package org.triptych.topics.internal;

import antlr.ANTLRException;
import antlr.RecognitionException;
import antlr.Token;
import antlr.TokenStream;
import antlr.TokenStreamException;
import antlr.TokenStreamRecognitionException;
import java.util.ArrayList;
import java.util.List;
import net.ontopia.topicmaps.core.TopicMapIF;
import net.ontopia.topicmaps.impl.basic.InMemoryTopicMapStore;
import net.ontopia.utils.OntopiaRuntimeException;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.tools.Texts;

/**
 * Stands between one of Ontopia's lexers and its parser. It takes out the directives for which the parser would open a
 * URL, hides the characters that it would decode in an IRI, and keeps track of the place for errors.
 */
abstract class OntopiaReader implements TokenStream {
    private static final int DEEPEST = 200;

    /** A failure on its way through the parser. */
    static final class Abort extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Abort(InputException cause) {
            super(cause);
        }
    }

    /** The parser's run. */
    @FunctionalInterface
    interface Parsing {
        void run() throws ANTLRException;
    }

    final TopicMapLoad reading;
    final TopicMapLoad.Document document;
    private TokenStream lexer;
    private final List<Token> ahead = new ArrayList<>();
    private Token last;
    private int depth;

    OntopiaReader(TopicMapLoad reading, TopicMapLoad.Document document) {
        this.reading = reading;
        this.document = document;
    }

    /** The token for the parser, or null to leave this one out. */
    abstract Token pass(Token token, Token previous) throws TokenStreamException, InputException;

    static TopicMapIF newMap() {
        return new InMemoryTopicMapStore().getTopicMap();
    }

    String text() {
        return document.text().text(0, document.text().bytes().length);
    }

    final Token peek(int past) throws TokenStreamException {
        while (ahead.size() <= past) {
            ahead.add(lexer.nextToken());
        }
        return ahead.get(past);
    }

    final Token take() throws TokenStreamException {
        last = peek(0);
        return ahead.remove(0);
    }

    final void nest(int levels) throws InputException {
        depth += levels;
        if (depth > DEEPEST) {
            throw error("nested deeper than the limit of " + DEEPEST + " levels");
        }
    }

    @Override
    public final Token nextToken() throws TokenStreamException {
        reading.progress.checkCancelled();
        try {
            Token passed = null;
            while (passed == null) {
                Token previous = last;
                passed = pass(take(), previous);
            }
            return passed;
        } catch (InputException e) {
            throw new Abort(e);
        }
    }

    final InputException error(String message) {
        return new InputException(new Problem(
                document.text().name(), last == null ? 1 : last.getLine(), 0, FromOntopia.revealed(message)));
    }

    final void parse(TokenStream tokens, Parsing parsing) throws InputException {
        lexer = tokens;
        try {
            parsing.run();
        } catch (Abort e) {
            throw (InputException) e.getCause();
        } catch (ANTLRException e) {
            RecognitionException known = e instanceof TokenStreamRecognitionException lexical
                    ? lexical.recog
                    : e instanceof RecognitionException other ? other : null;
            InputException placed = error(explained(known == null ? e : known));
            throw known == null || known.getLine() <= 0
                    ? placed
                    : new InputException(new Problem(
                            document.text().name(),
                            known.getLine(),
                            Math.max(0, known.getColumn()),
                            placed.problem().message()));
        } catch (RuntimeException e) {
            reading.progress.checkCancelled();
            // Ontopia tells of some faults in a file by plain exceptions.
            throw error(
                    e instanceof OntopiaRuntimeException
                            ? explained(e.getCause() == null ? e : e.getCause())
                            : "this is not valid here");
        }
    }

    private String explained(Throwable failure) {
        String said = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        return said.matches(".*(token: null|found 'null'|'\uFFFF'|0xFFFF)")
                        || last != null && last.getType() == Token.EOF_TYPE && said.endsWith("token: ")
                ? "the file ends early: it may be truncated"
                : Texts.shortened(said.replaceAll("file:/triptych-relative(/_)*/", ""), 200);
    }
}
