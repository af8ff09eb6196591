package org.triptych.topics.internal;

import antlr.Token;
import antlr.TokenStreamException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.ontopia.topicmaps.core.TopicMapIF;
import net.ontopia.topicmaps.utils.ctm.CTMLexer;
import net.ontopia.topicmaps.utils.ctm.CTMParser;
import net.ontopia.topicmaps.utils.ctm.Template;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.rdf.tools.Iris;
import org.triptych.topics.Identifier;
import org.triptych.topics.TopicFormat;

/** Reads CTM, the compact syntax of ISO 13250-6, with Ontopia's parser. */
final class CtmReader extends OntopiaReader {
    private static final String SYNTAXES = "http://psi.topicmaps.org/iso13250/";

    private final Map<String, String> prefixes = new HashMap<>();
    /** The files that include this one, directly or not. Its ids hold in each of them too. */
    private final List<String> includers;

    private final TopicMapIF parsed;
    private final CTMParser parser = new CTMParser(this);
    private final List<Merge> merges;
    private final TemplateGuard guard;
    /** The prefix whose declaration is being read, or null. */
    private String prefix;

    private record Merge(String iri, TopicFormat format, Problem place) {}

    CtmReader(TopicMapLoad load, TopicMapLoad.Document document) {
        this(load, document, null);
    }

    /**
     * @param includer the reader of the file that includes this one, with which it shares ids and templates; may be
     *     null
     */
    private CtmReader(TopicMapLoad load, TopicMapLoad.Document document, CtmReader includer) {
        super(load, document);
        includers = includer == null
                ? List.of()
                : Stream.concat(includer.includers.stream(), Stream.of(includer.document.iri()))
                        .toList();
        parsed = includer == null ? newMap() : includer.parsed;
        merges = includer == null ? new ArrayList<>() : includer.merges;
        guard = new TemplateGuard(load.progress);
        parser.setBase(new FromOntopia.Locator(document.iri()));
        parser.setTopicMap(parsed, includer == null ? null : includer.parser.getContext());
        parser.init();
        includers.forEach(iri -> parser.getContext().addIncludeUri(new FromOntopia.Locator(iri)));
    }

    TopicFormat read() throws InputException {
        parse();
        load.addMapIdentity(document, new FromOntopia(load, document.iri(), List.of()).copy(parsed));
        for (Merge merge : merges) {
            load.merge(
                    merge.iri,
                    merge.format,
                    List.of(),
                    message -> new InputException(new Problem(merge.place.source(), merge.place.line(), 0, message)));
        }
        return TopicFormat.CTM;
    }

    private void parse() throws InputException {
        CTMLexer lexer = new CTMLexer(new StringReader(text()));
        lexer.setDocuri(document.text().name());
        parse(lexer, parser::topicmap);
    }

    @Override
    Token filter(Token token, Token previous) throws TokenStreamException, InputException {
        guard.watch(parser.getContext());
        switch (token.getType()) {
            case CTMParser.INCLUDE -> {
                include(iriIn(take()));
                return null;
            }
            case CTMParser.MERGEMAP -> {
                String iri = iriIn(take());
                String syntax = iriIn(take());
                if (!syntax.equals(SYNTAXES + "ctm") && !syntax.equals(SYNTAXES + "xtm")) {
                    throw error(FailureReason.UNSUPPORTED, "a map in the syntax " + syntax + " cannot be merged in");
                }
                merges.add(new Merge(
                        iri,
                        syntax.endsWith("ctm") ? TopicFormat.CTM : TopicFormat.XTM,
                        error("").problem()));
                return null;
            }
            case CTMParser.IDENTIFIER -> {
                prefix = previous != null && previous.getType() == CTMParser.PREFIX ? token.getText() : null;
                load.identifier(
                        Identifier.Kind.ITEM, document.iri() + "#" + token.getText(), document, token.getLine(), false);
            }
            case CTMParser.IRI, CTMParser.WRAPPED_IRI, CTMParser.QNAME -> {
                if (prefix != null) {
                    prefixes.put(prefix, iriIn(token));
                    prefix = null;
                }
                int local = token.getText().indexOf(':') + 1;
                token.setText(
                        token.getType() == CTMParser.QNAME
                                ? token.getText().substring(0, local)
                                        + FromOntopia.escaped(token.getText().substring(local))
                                : FromOntopia.hide(iriIn(token)));
            }
            case CTMParser.HAT -> {
                // Ontopia takes no item identifier as the type of an association. So the ^ is dropped, and the IRI
                // passes as a subject identifier with a mark that FromOntopia undoes.
                if (List.of(CTMParser.IRI, CTMParser.WRAPPED_IRI, CTMParser.QNAME)
                                .contains(peek(0).getType())
                        && peek(1).getType() == CTMParser.LEFTPAREN) {
                    peek(0).setText(peek(0).getText() + FromOntopia.IS_ITEM);
                    return null;
                }
            }
            case CTMParser.LEFTBRACKET -> nest(1);
            case CTMParser.RIGHTBRACKET -> nest(-1);
            default -> {}
        }
        return token;
    }

    private String iriIn(Token token) throws InputException {
        String[] parts = token.getType() == CTMParser.QNAME ? token.getText().split(":", 2) : null;
        if (parts != null && prefixes.containsKey(parts[0])) {
            return prefixes.get(parts[0]) + parts[1];
        } else if (token.getType() != CTMParser.IRI && token.getType() != CTMParser.WRAPPED_IRI) {
            throw error(parts != null ? "the prefix '" + parts[0] + "' is not declared" : "an IRI must follow here");
        }
        return Iris.resolve(document.iri(), token.getText());
    }

    private void include(String iri) throws InputException {
        if (iri.equals(document.iri())
                || includers.contains(iri)
                || !load.markTakenIn(List.of(iri, includers, document.iri()))) {
            return;
        }
        CtmReader included =
                new CtmReader(load, new TopicMapLoad.Document(load.open(iri, this::error), iri, List.of()), this);
        included.parse();
        Map<?, ?> templates = included.parser.getContext().getTemplates();
        for (Object each : templates.values()) {
            parser.getContext().registerTemplate(((Template) each).getName(), (Template) each);
        }
    }
}
