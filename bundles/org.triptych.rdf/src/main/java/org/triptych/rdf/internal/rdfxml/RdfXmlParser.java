package org.triptych.rdf.internal.rdfxml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;
import org.triptych.rdf.internal.BlankLabels;
import org.triptych.rdf.internal.LanguageTags;
import org.triptych.rdf.internal.NameCharacters;
import org.triptych.rdf.internal.TripleTerms;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Quotation;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.rdf.tools.XmlInput;

/**
 * Parses RDF/XML, as of RDF 1.2, by recursive descent. A statement's line is that of its property element's start tag.
 */
public final class RdfXmlParser {

    private static final Iri XML_LITERAL = new Iri(Vocabulary.RDF + "XMLLiteral");

    /** A file larger than memory is checked for a repeated rdf:ID only against its first ones. */
    private static final int MAX_IDS_WHEN_STREAMED = 100_000;

    /** Is told the subject of each node element, with the line that the input gives for it. */
    @FunctionalInterface
    public interface NodeListener {
        void node(int line, Term subject);
    }

    private final XmlInput input;
    private final String documentBase;
    private final StatementSink sink;
    private final Map<String, Map<String, Iri>> names = new HashMap<>();
    private final Set<String> usedIds = new HashSet<>();
    private final Set<String> wellFormedLanguages = new HashSet<>();
    private XMLStreamReader xml;
    private int anonymousCount;
    /** For each open triple term, the innermost first, the triples that its content has given. */
    private final Deque<List<TripleTerm>> openTripleTerms = new ArrayDeque<>();

    private boolean warnedOfDirection;
    private NodeListener nodeListener = (line, subject) -> {};

    public RdfXmlParser(XmlInput input, String base, StatementSink sink) {
        this.input = input;
        this.documentBase = base;
        this.sink = sink;
    }

    public RdfXmlParser withNodeListener(NodeListener listener) {
        nodeListener = listener;
        return this;
    }

    public void parse() throws InputException {
        input.read(ready -> {
            xml = ready.reader();
            document();
            return null;
        });
    }

    private void document() throws XMLStreamException, InputException {
        input.toRoot();
        for (int i = 0; i < xml.getNamespaceCount(); i++) {
            sink.prefix(Objects.requireNonNullElse(xml.getNamespacePrefix(i), ""), xml.getNamespaceURI(i));
        }
        RdfElement root = new RdfElement(input, null, documentBase);
        if (root.isRdf("RDF")) {
            while (nextChild()) {
                RdfElement node = child(root);
                describe(subjectOf(node), node);
            }
        } else {
            describe(subjectOf(root), root);
        }
        while (xml.hasNext()) {
            input.next();
        }
    }

    /** Moves to the next child's start tag, or to the parent's end tag. */
    private boolean nextChild() throws XMLStreamException, InputException {
        while (true) {
            int event = input.next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
            if (isText(event) && !xml.isWhiteSpace()) {
                throw input.error("expected an element, but found the text '" + Quotation.of(xml.getText()) + "'");
            }
        }
    }

    private static boolean isText(int event) {
        return event == XMLStreamConstants.CHARACTERS
                || event == XMLStreamConstants.CDATA
                || event == XMLStreamConstants.SPACE;
    }

    private RdfElement child(RdfElement parent) throws InputException {
        return new RdfElement(input, parent, documentBase);
    }

    private Term subjectOf(RdfElement node) throws InputException {
        if (node.isReserved() || node.isRdf("li")) {
            throw input.error("rdf:" + node.localName + " is not allowed as a node element");
        }
        if (node.resource != null || node.datatype != null || node.parseType != null) {
            throw input.error("rdf:resource, rdf:datatype and rdf:parseType belong on a property element, and <"
                    + node.localName + "> stands where a node is expected");
        }
        if (node.annotation != null || node.annotationNodeId != null) {
            throw input.error("rdf:annotation and rdf:annotationNodeID belong on a property element, and <"
                    + node.localName + "> stands where a node is expected");
        }
        if (moreThanOne(node.about != null, node.id != null, node.nodeId != null)) {
            throw input.error("a node takes only one of rdf:about, rdf:ID and rdf:nodeID");
        }
        if (node.about != null) {
            return iri(node, node.about);
        }
        return node.id != null ? iriOfId(node) : blank(node.nodeId);
    }

    private static boolean moreThanOne(boolean first, boolean second, boolean third) {
        return first ? second || third : second && third;
    }

    private void describe(Term subject, RdfElement node) throws XMLStreamException, InputException {
        nodeListener.node(node.line, subject);
        if (!node.isRdf("Description")) {
            emit(subject, Vocabulary.TYPE, nameOf(node), node);
        }
        propertyAttributes(subject, node);
        propertyElements(subject, node);
    }

    private void propertyAttributes(Term subject, RdfElement element) {
        for (RdfElement.Attribute attribute : element.properties) {
            Iri property = iri(element, attribute.property());
            boolean isType = property.equals(Vocabulary.TYPE);
            emit(
                    subject,
                    property,
                    isType ? iri(element, attribute.value()) : string(attribute.value(), element),
                    element);
        }
    }

    private void propertyElements(Term subject, RdfElement parent) throws XMLStreamException, InputException {
        int members = 0;
        while (nextChild()) {
            RdfElement element = child(parent);
            checkPropertyElement(element);
            if ("Triple".equals(element.parseType) && !element.isVersion12) {
                sink.warning(input.warning("<" + element.localName + "> is left out, as the standard has it:"
                        + " rdf:parseType=\"Triple\" counts only under rdf:version=\"1.2\""));
                XmlLiteral.read(input);
                continue;
            }
            Iri property = element.isRdf("li") ? new Iri(Vocabulary.RDF + "_" + ++members) : nameOf(element);
            Iri reification = element.id == null ? null : iriOfId(element);
            Term object = value(subject, property, element);
            if (reification != null) {
                emit(reification, Vocabulary.TYPE, new Iri(Vocabulary.RDF + "Statement"), element);
                emit(reification, new Iri(Vocabulary.RDF + "subject"), subject, element);
                emit(reification, new Iri(Vocabulary.RDF + "predicate"), property, element);
                emit(reification, new Iri(Vocabulary.RDF + "object"), object, element);
            }
            if (element.annotation != null || element.annotationNodeId != null) {
                Term reifier =
                        element.annotation != null ? iri(element, element.annotation) : blank(element.annotationNodeId);
                emit(reifier, Vocabulary.REIFIES, new TripleTerm(subject, property, object), element);
            }
        }
    }

    private void checkPropertyElement(RdfElement element) throws InputException {
        if (element.isReserved() || element.isRdf("Description")) {
            throw input.error("rdf:" + element.localName + " is not allowed as a property element");
        }
        if (element.about != null) {
            throw input.error("rdf:about belongs on a node, and <" + element.localName
                    + "> stands where a property is expected: use rdf:resource");
        }
        if (element.annotation != null && element.annotationNodeId != null) {
            throw input.error("<" + element.localName + "> takes only one of rdf:annotation and rdf:annotationNodeID");
        }
    }

    /** Reads a property element to its end, emits its statement, and returns its value. */
    private Term value(Term subject, Iri property, RdfElement element) throws XMLStreamException, InputException {
        boolean refers = element.resource != null || element.nodeId != null || !element.properties.isEmpty();
        if (moreThanOne(refers, element.parseType != null, element.datatype != null)
                || element.resource != null && element.nodeId != null) {
            throw input.error("the attributes of <" + element.localName + "> contradict each other: it takes only"
                    + " one of rdf:resource, rdf:nodeID, rdf:datatype and rdf:parseType");
        }
        if (refers) {
            Term object = element.resource != null ? iri(element, element.resource) : blank(element.nodeId);
            emit(subject, property, object, element);
            propertyAttributes(object, element);
            if (nextChild()) {
                throw input.error("<" + element.localName + "> has its value in attributes, so it must be empty");
            }
            return object;
        }
        if (element.parseType == null) {
            return textOrNode(subject, property, element);
        }
        return switch (element.parseType) {
            case "Resource" -> {
                Term node = emit(subject, property, blank(null), element);
                nodeListener.node(element.line, node);
                propertyElements(node, element);
                yield node;
            }
            case "Triple" -> emit(subject, property, tripleTerm(element), element);
            case "Collection" -> collection(subject, property, element);
            default -> emit(subject, property, Literal.typed(XmlLiteral.read(input), XML_LITERAL), element);
        };
    }

    /** The content is a node element that yields one triple, which is not emitted. */
    private TripleTerm tripleTerm(RdfElement element) throws XMLStreamException, InputException {
        if (openTripleTerms.size() == TripleTerms.MAX_DEPTH) {
            throw input.error(FailureReason.TOO_LARGE, TripleTerms.TOO_DEEP);
        }
        openTripleTerms.push(new ArrayList<>(1));
        while (nextChild()) {
            RdfElement node = child(element);
            describe(subjectOf(node), node);
        }
        List<TripleTerm> triples = openTripleTerms.pop();
        if (triples.size() != 1) {
            throw input.error(
                    "<" + element.localName + "> is a triple term, so it must hold one triple, not " + triples.size());
        }
        return triples.get(0);
    }

    private Term textOrNode(Term subject, Iri property, RdfElement element) throws XMLStreamException, InputException {
        Iri datatype = element.datatype == null ? null : iri(element, element.datatype);
        String text = "";
        StringBuilder more = null;
        int event = input.next();
        for (;
                event != XMLStreamConstants.END_ELEMENT && event != XMLStreamConstants.START_ELEMENT;
                event = input.next()) {
            if (isText(event) && text.isEmpty()) {
                text = xml.getText();
            } else if (isText(event)) {
                more = (more == null ? new StringBuilder(text) : more).append(xml.getText());
            }
        }
        text = more == null ? text : more.toString();
        if (event == XMLStreamConstants.END_ELEMENT) {
            return emit(
                    subject,
                    property,
                    datatype == null ? string(text, element) : Literal.typed(text, datatype),
                    element);
        }
        if (!text.isBlank() || datatype != null) {
            throw input.error("<" + element.localName + "> mixes text and elements: escape the markup, or use"
                    + " rdf:parseType=\"Literal\"");
        }
        RdfElement node = child(element);
        Term object = emit(subject, property, subjectOf(node), element);
        describe(object, node);
        if (nextChild()) {
            throw input.error("<" + element.localName + "> holds more than one node");
        }
        return object;
    }

    private Term collection(Term subject, Iri property, RdfElement element) throws XMLStreamException, InputException {
        Term head = emit(subject, property, nextChild() ? blank(null) : Vocabulary.NIL, element);
        for (Term cell = head; cell != Vocabulary.NIL; ) {
            RdfElement node = child(element);
            describe(emit(cell, Vocabulary.FIRST, subjectOf(node), node), node);
            cell = emit(cell, Vocabulary.REST, nextChild() ? blank(null) : Vocabulary.NIL, node);
        }
        return head;
    }

    private Literal string(String text, RdfElement element) {
        if (!wellFormedLanguages.contains(element.language)) {
            String warning = LanguageTags.warningAbout(element.language);
            if (warning == null) {
                wellFormedLanguages.add(element.language);
            } else {
                sink.warning(input.warning(warning));
            }
        }

        return Literal.string(text, element.language, directionOf(element));
    }

    private String directionOf(RdfElement element) {
        if (element.direction.isEmpty() || element.language.isEmpty()) {
            return "";
        }
        if (!Literal.isDirection(element.direction)) {
            sink.warning(input.warning(
                    "its:dir='" + Quotation.of(element.direction) + "' is left out: a base direction is ltr or rtl"));
            return "";
        }
        if (!element.isVersion12 && !warnedOfDirection) {
            warnedOfDirection = true;
            sink.warning(input.warning(
                    "its:dir is left out, as the standard has it: it counts only under rdf:version=\"1.2\""));
        }
        return element.isVersion12 ? element.direction : "";
    }

    private Iri nameOf(RdfElement element) {
        Map<String, Iri> inNamespace = names.computeIfAbsent(element.namespace, namespace -> new HashMap<>());
        Iri name = inNamespace.get(element.localName);
        if (name == null) {
            name = new Iri(Iris.resolve(element.base, element.namespace + element.localName));
            if (Iris.isAbsolute(element.namespace)) {
                inNamespace.put(element.localName, name);
            }
        }
        return name;
    }

    private Iri iri(RdfElement element, String reference) {
        String warning = Iris.warningAbout(reference);
        if (warning != null) {
            sink.warning(input.warning(warning));
        }
        return new Iri(Iris.resolve(element.base, reference));
    }

    private Iri iriOfId(RdfElement element) {
        checkName("rdf:ID", element.id);
        String iri = Iris.resolve(element.base, "#" + element.id);
        boolean remembers = !input.isStreamed() || usedIds.size() < MAX_IDS_WHEN_STREAMED;
        boolean repeated = remembers ? !usedIds.add(iri) : usedIds.contains(iri);
        if (repeated) {
            sink.warning(input.warning("rdf:ID '" + Quotation.of(element.id) + "' is used twice"));
        }
        return new Iri(iri);
    }

    private Blank blank(String nodeId) {
        if (nodeId == null) {
            return BlankLabels.anonymous(++anonymousCount);
        }
        checkName("rdf:nodeID", nodeId);
        return BlankLabels.labelled(nodeId);
    }

    private void checkName(String attribute, String name) {
        if (!NameCharacters.isXmlName(name)) {
            sink.warning(input.warning(attribute + " '" + Quotation.of(name) + "' is not an XML name"));
        }
    }

    /** Hands a statement to the sink, or to the triple term that is being read. Returns its object. */
    private Term emit(Term subject, Iri property, Term object, RdfElement element) {
        if (openTripleTerms.isEmpty()) {
            sink.statement(new Statement(subject, property, object, null, element.line));
        } else {
            openTripleTerms.peek().add(new TripleTerm(subject, property, object));
        }
        return object;
    }
}
