package org.triptych.topics.internal;

import antlr.Token;
import antlr.TokenStreamException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import net.ontopia.topicmaps.core.TopicMapIF;
import net.ontopia.topicmaps.utils.ltm.LTMLexer;
import net.ontopia.topicmaps.utils.ltm.LTMParser;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.rdf.tools.Iris;
import org.triptych.topics.Identifier;
import org.triptych.topics.TopicFormat;

/** LTM, through Ontopia's parser. */
final class LtmReader extends OntopiaReader {
    private final List<String> includers;
    private final List<Token> includes = new ArrayList<>();
    private final Map<Token, TopicFormat> merges = new LinkedHashMap<>();
    private final List<String> localSubjects = new ArrayList<>();
    private String base;
    private boolean inOccurrence;
    private boolean hasBody;

    LtmReader(TopicMapLoad reading, TopicMapLoad.Document document) {
        this(reading, document, List.of());
    }

    /** @param includers the files that share their ids with this one */
    private LtmReader(TopicMapLoad reading, TopicMapLoad.Document document, List<String> includers) {
        super(reading, document);
        this.includers = includers;
        base = document.iri();
    }

    TopicFormat read() throws InputException {
        String text = text();
        TopicMapIF parsed = newMap();
        LTMParser parser = new LTMParser(this);
        parser.setBase(new FromOntopia.Locator(document.iri()));
        parser.setTopicMap(parsed);
        parser.init();
        parse(new LTMLexer(new StringReader(text)), parser::topicmap);
        if (text.contains("/*")) {
            reading.extra(document, "its comments");
        }
        reading.adopt(document, new FromOntopia(reading, document.iri(), includers).copy(parsed));
        // Ontopia drops a subject identifier that is also the id of a topic.
        localSubjects.forEach(subject ->
                reading.draft.topic(Identifier.Kind.SUBJECT.of(reading.here.kept(document.iri() + subject))));
        reading.expectOldReifiers();
        for (Map.Entry<Token, TopicFormat> merge : merges.entrySet()) {
            reading.merge(merge.getKey().getText(), merge.getValue(), List.of(), at(merge.getKey()));
        }
        for (Token include : includes) {
            List<String> chain =
                    Stream.concat(includers.stream(), Stream.of(document.iri())).toList();
            if (!chain.contains(include.getText()) && reading.isFirst(List.of(include.getText(), chain))) {

                new LtmReader(
                                reading,
                                new TopicMapLoad.Document(
                                        reading.open(include.getText(), at(include)), include.getText(), List.of()),
                                chain)
                        .read();
            }
        }
        return TopicFormat.LTM;
    }

    private Function<String, InputException> at(Token token) {
        return message ->
                new InputException(new Problem(document.text().name(), token.getLine(), token.getColumn(), message));
    }

    @Override
    Token pass(Token token, Token previous) throws TokenStreamException, InputException {
        int before = previous == null ? 0 : previous.getType();
        switch (token.getType()) {
            case LTMParser.INCLUDE, LTMParser.MERGEMAP -> {
                directive(token);
                return null;
            }
            case LTMParser.NAME ->
                reading.identifier(
                        Identifier.Kind.ITEM,
                        document.iri() + "#" + token.getText(),
                        document,
                        token.getLine(),
                        before == LTMParser.LBRACKET);
            case LTMParser.LCURLY, LTMParser.RCURLY -> inOccurrence = token.getType() == LTMParser.LCURLY;
            case LTMParser.LBRACKET, LTMParser.LPAREN -> {
                hasBody = true;
                nest(1);
            }
            case LTMParser.RBRACKET, LTMParser.RPAREN -> nest(-1);
            case LTMParser.STRING -> {
                if (hasBody && before == LTMParser.AT && token.getText().startsWith("#")) {
                    localSubjects.add(token.getText());
                }
                base = before == LTMParser.BASEURI ? token.getText() : base;
                if ((inOccurrence || before == LTMParser.AT || before == LTMParser.PERCENT)
                        && !token.getText().startsWith("#")) {
                    token.setText(FromOntopia.hidden(Iris.resolve(base, token.getText())));
                }
            }
            default -> {}
        }
        return token;
    }

    private void directive(Token directive) throws TokenStreamException, InputException {
        Token address = take();
        if (hasBody || address.getType() != LTMParser.STRING) {
            throw error(
                    hasBody
                            ? "a directive must stand before all topics and associations"
                            : "the address of a map, in quotes, must follow here");
        }
        address.setText(Iris.resolve(base, address.getText()));
        if (directive.getType() == LTMParser.INCLUDE) {
            includes.add(address);
            return;
        }
        String syntax = peek(0).getType() == LTMParser.STRING ? take().getText().toLowerCase(Locale.ROOT) : "ltm";
        if (!syntax.equals("ltm") && !syntax.equals("xtm")) {
            throw error("a map in the syntax '" + syntax + "' cannot be merged in");
        }
        merges.put(address, syntax.equals("ltm") ? TopicFormat.LTM : TopicFormat.XTM);
    }
}
