package org.triptych.rdf.internal.trix;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.triptych.core.InputException;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.BlankLabels;
import org.triptych.rdf.internal.LanguageTags;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Quotation;
import org.triptych.rdf.tools.XmlInput;

/**
 * Parses TriX. A statement's line is that of its object. Anything that TriX does not define causes an error or a
 * warning.
 */
final class TrixParser {

    private static final Set<String> INHERITED = Set.of("base", "lang", "space");

    /** What an element inherits from those around it. */
    private record Scope(String base, String language) {}

    private final XmlInput input;
    private final XMLStreamReader xml;
    private final StatementSink sink;
    private final Consumer<String> warning;
    private String namespace;

    TrixParser(XmlInput input, StatementSink sink) {
        this.input = input;
        this.xml = input.reader();
        this.sink = sink;
        this.warning = message -> sink.warning(input.warning(message));
    }

    void document(String base) throws XMLStreamException, InputException {
        nextChild();
        namespace = Objects.requireNonNullElse(xml.getNamespaceURI(), "");
        for (int i = 0; i < xml.getNamespaceCount(); i++) {
            if (!namespace.equals(xml.getNamespaceURI(i)) && xml.getNamespacePrefix(i) != null) {
                sink.prefix(xml.getNamespacePrefix(i), xml.getNamespaceURI(i));
            }
        }
        Scope scope = enter(new Scope(base, ""));
        while (nextChild()) {
            if (!name().equals("graph")) {
                throw unexpected("<graph>");
            }
            graph(enter(scope));
        }
        // What follows the root must be well-formed too.
        nextChild();
    }

    private void graph(Scope scope) throws XMLStreamException, InputException {
        Term graph = null;
        for (boolean first = true; nextChild(); first = false) {
            if (name().equals("triple")) {
                triple(enter(scope), graph);
            } else if (first) {
                graph = node(scope, "<triple>, or the graph's name");
            } else {
                throw unexpected("<triple>");
            }
        }
    }

    private void triple(Scope scope, Term graph) throws XMLStreamException, InputException {
        requireChild("subject");
        Term subject = node(scope, "<uri> or <id> as the subject");
        requireChild("property");
        Iri predicate = iri(scope, "<uri> as the property");
        requireChild("object");
        int line = input.line();
        Term object =
                name().endsWith("Literal") ? literal(scope) : node(scope, "<uri>, <id> or a literal as the object");
        if (nextChild()) {
            throw unexpected("the end of the triple");
        }
        sink.statement(new Statement(subject, predicate, object, graph, line));
    }

    private Term node(Scope scope, String expected) throws XMLStreamException, InputException {
        if (!name().equals("id")) {
            return iri(scope, expected);
        }
        enter(scope);
        return BlankLabels.ofAnyText(text().strip());
    }

    /** A {@code qname} is the extension that TriX's description proposes, and that Jena reads. */
    private Iri iri(Scope outer, String expected) throws XMLStreamException, InputException {
        boolean isPrefixed = name().equals("qname");
        if (!isPrefixed && !name().equals("uri")) {
            throw unexpected(expected);
        }
        Scope scope = enter(outer);
        String text = text().strip();
        if (!isPrefixed) {
            return checked(Iris.resolve(scope.base(), text));
        }
        int colon = text.indexOf(':');
        String declared = colon < 0 ? null : xml.getNamespaceURI(text.substring(0, colon));
        if (declared == null || !Iris.isAbsolute(declared)) {
            throw input.error("'" + Quotation.of(text) + "' has no declared prefix");
        }
        return checked(declared + text.substring(colon + 1));
    }

    private Iri checked(String iri) {
        Optional.ofNullable(Iris.warningAbout(iri)).ifPresent(warning);
        return new Iri(iri);
    }

    private Literal literal(Scope outer) throws XMLStreamException, InputException {
        Scope scope = enter(outer);
        if (name().equals("plainLiteral")) {
            Optional.ofNullable(LanguageTags.warningAbout(scope.language())).ifPresent(warning);
            return Literal.string(text(), scope.language());
        }
        String datatype = xml.getAttributeValue(null, "datatype");
        if (!name().equals("typedLiteral") || datatype == null) {
            throw unexpected("<plainLiteral>, or <typedLiteral> with a datatype");
        }
        if (xml.getAttributeValue(XMLConstants.XML_NS_URI, "lang") != null) {
            warning.accept("a typed literal has no language, so xml:lang is left out");
        }
        Iri type = checked(Iris.resolve(scope.base(), datatype.strip()));
        return Literal.typed(text(), type);
    }

    /** Returns what the current element's content inherits, and warns of unknown attributes. */
    private Scope enter(Scope outer) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String space = Objects.requireNonNullElse(xml.getAttributeNamespace(i), "");
            String attribute = xml.getAttributeLocalName(i);
            boolean isKnown = space.equals(XMLConstants.XML_NS_URI) && INHERITED.contains(attribute)
                    || space.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
                    || attribute.equals("datatype") && name().equals("typedLiteral");
            if (!isKnown) {
                warning.accept("the attribute '" + Quotation.of(attribute) + "' means nothing here, and is left out");
            }
        }
        String base = xml.getAttributeValue(XMLConstants.XML_NS_URI, "base");
        String language = xml.getAttributeValue(XMLConstants.XML_NS_URI, "lang");
        return new Scope(
                base == null ? outer.base() : Iris.resolve(outer.base(), base),
                Objects.requireNonNullElse(language, outer.language()));
    }

    private String text() throws XMLStreamException, InputException {
        StringBuilder text = new StringBuilder();
        for (int event = input.next(); event != XMLStreamConstants.END_ELEMENT; event = input.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                throw unexpected("text, with any markup escaped");
            }
            if (isText(event)) {
                text.append(xml.getText());
            }
        }
        return text.toString();
    }

    private static boolean isText(int event) {
        return event == XMLStreamConstants.CHARACTERS
                || event == XMLStreamConstants.CDATA
                || event == XMLStreamConstants.SPACE;
    }

    /** Returns false at the end of the current element, or of the document. */
    private boolean nextChild() throws XMLStreamException, InputException {
        while (true) {
            int event = input.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
                return false;
            }
            if (isText(event) && !xml.isWhiteSpace()) {
                throw input.error("TriX has no text here: '" + Quotation.of(xml.getText()) + "'");
            }
            if (event == XMLStreamConstants.PROCESSING_INSTRUCTION
                    && xml.getPITarget().equals("xml-stylesheet")) {
                warning.accept("the stylesheet, by which TriX extends its syntax, is not applied");
            }
        }
    }

    private void requireChild(String part) throws XMLStreamException, InputException {
        if (!nextChild()) {
            throw input.error("this triple has no " + part);
        }
    }

    /** The result is empty for an element from another namespace. */
    private String name() {
        return namespace.equals(Objects.requireNonNullElse(xml.getNamespaceURI(), "")) ? xml.getLocalName() : "";
    }

    private InputException unexpected(String expected) {
        String foreign = name().isEmpty() ? " from another namespace" : "";
        return input.error("expected " + expected + ", but found <" + Quotation.of(xml.getLocalName()) + ">" + foreign);
    }
}
