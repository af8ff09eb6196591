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
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.rdf.tools.Iris;
import org.triptych.topics.Identifier;
import org.triptych.topics.TopicFormat;

/** Reads LTM, Ontopia's linear notation, with Ontopia's parser. */
final class LtmReader extends OntopiaReader {
    private final List<String> includers;
    private final List<Token> includes = new ArrayList<>();
    private final Map<Token, TopicFormat> merges = new LinkedHashMap<>();
    /** The subject identifiers that are only a fragment, such as {@code @"#oslo"}. */
    private final List<String> localSubjects = new ArrayList<>();

    private String base;
    private boolean inOccurrence;
    /** Whether the first topic or association has begun, after which no directive may follow. */
    private boolean hasBody;

    LtmReader(TopicMapLoad load, TopicMapLoad.Document document) {
        this(load, document, List.of());
    }

    /** @param includers the files that share their ids with this one */
    private LtmReader(TopicMapLoad load, TopicMapLoad.Document document, List<String> includers) {
        super(load, document);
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
            load.noteDropped(document, "its comments");
        }
        load.addMapIdentity(document, new FromOntopia(load, document.iri(), includers).copy(parsed));
        // Ontopia drops a subject identifier that is also the id of a topic.
        localSubjects.forEach(subject ->
                load.draft.topic(Identifier.Kind.SUBJECT.of(load.iris.relativize(document.iri() + subject))));
        load.expectXtm1Conventions();
        for (Map.Entry<Token, TopicFormat> merge : merges.entrySet()) {
            load.merge(merge.getKey().getText(), merge.getValue(), List.of(), errorAt(merge.getKey()));
        }
        for (Token include : includes) {
            List<String> chain =
                    Stream.concat(includers.stream(), Stream.of(document.iri())).toList();
            if (!chain.contains(include.getText()) && load.markTakenIn(List.of(include.getText(), chain))) {

                new LtmReader(
                                load,
                                new TopicMapLoad.Document(
                                        load.open(include.getText(), errorAt(include)), include.getText(), List.of()),
                                chain)
                        .read();
            }
        }
        return TopicFormat.LTM;
    }

    private Function<String, InputException> errorAt(Token token) {
        return message ->
                new InputException(new Problem(document.text().name(), token.getLine(), token.getColumn(), message));
    }

    @Override
    Token filter(Token token, Token previous) throws TokenStreamException, InputException {
        int previousType = previous == null ? 0 : previous.getType();
        switch (token.getType()) {
            case LTMParser.INCLUDE, LTMParser.MERGEMAP -> {
                directive(token);
                return null;
            }
            case LTMParser.NAME ->
                load.identifier(
                        Identifier.Kind.ITEM,
                        document.iri() + "#" + token.getText(),
                        document,
                        token.getLine(),
                        previousType == LTMParser.LBRACKET);
            case LTMParser.LCURLY, LTMParser.RCURLY -> inOccurrence = token.getType() == LTMParser.LCURLY;
            case LTMParser.LBRACKET, LTMParser.LPAREN -> {
                hasBody = true;
                nest(1);
            }
            case LTMParser.RBRACKET, LTMParser.RPAREN -> nest(-1);
            case LTMParser.STRING -> {
                if (hasBody && previousType == LTMParser.AT && token.getText().startsWith("#")) {
                    localSubjects.add(token.getText());
                }
                if (previousType == LTMParser.BASEURI) {
                    base = token.getText();
                }
                boolean isIri = inOccurrence || previousType == LTMParser.AT || previousType == LTMParser.PERCENT;
                if (isIri && !token.getText().startsWith("#")) {
                    token.setText(FromOntopia.hide(Iris.resolve(base, token.getText())));
                }
            }
            default -> {}
        }
        return token;
    }

    private void directive(Token directive) throws TokenStreamException, InputException {
        Token address = take();
        if (hasBody) {
            throw error("a directive must stand before all topics and associations");
        }
        if (address.getType() != LTMParser.STRING) {
            throw error("the address of a map, in quotes, must follow here");
        }
        address.setText(Iris.resolve(base, address.getText()));
        if (directive.getType() == LTMParser.INCLUDE) {
            includes.add(address);
            return;
        }
        String syntax = peek(0).getType() == LTMParser.STRING ? take().getText().toLowerCase(Locale.ROOT) : "ltm";
        if (!syntax.equals("ltm") && !syntax.equals("xtm")) {
            throw error(FailureReason.UNSUPPORTED, "a map in the syntax '" + syntax + "' cannot be merged in");
        }
        merges.put(address, syntax.equals("ltm") ? TopicFormat.LTM : TopicFormat.XTM);
    }
}
