package org.triptych.rdf.internal.owlxml;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.BlankLabels;
import org.triptych.rdf.internal.NameCharacters;
import org.triptych.rdf.internal.owl.AxiomListener;
import org.triptych.rdf.internal.owl.Construct;
import org.triptych.rdf.internal.owl.Expression;
import org.triptych.rdf.internal.owl.MalformedExpressionException;
import org.triptych.rdf.internal.owl.Namespaces;
import org.triptych.rdf.internal.owl.OwlTerms;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Quotation;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.rdf.tools.XmlInput;

/** Parses OWL/XML. It knows lines but no offsets, and gives its listener -1 for them. */
final class OwlXmlParser {

    private static final int UNKNOWN = -1;
    private static final Set<String> ATTRIBUTES = Set.of(
            "IRI",
            "abbreviatedIRI",
            "nodeID",
            "datatypeIRI",
            "cardinality",
            "facet",
            "name",
            "ontologyIRI",
            "versionIRI");

    private final XmlInput input;
    private final Namespaces namespaces;
    private final AxiomListener listener;
    private XMLStreamReader xml;
    private String base;
    private boolean warnedOfAppending;

    OwlXmlParser(XmlInput input, String base, Namespaces namespaces, AxiomListener listener) {
        this.input = input;
        this.base = base;
        this.namespaces = namespaces;
        this.listener = listener;
    }

    /** @return the base that the root element sets */
    String parse() throws InputException {
        return input.read(opened -> {
            xml = input.reader();
            input.toRoot();
            open();
            parseOntologyName();
            while (nextChild()) {
                parseOutermost();
            }
            while (xml.hasNext()) {
                input.next();
            }
            return base;
        });
    }

    private void parseOntologyName() throws InputException {
        List<Expression> names = new ArrayList<>();
        String name = attribute("ontologyIRI");
        String version = attribute("versionIRI");
        if (name == null && version != null) {
            throw input.error("an ontology with a versionIRI needs an ontologyIRI");
        }
        Stream.of(name, version).filter(Objects::nonNull).forEach(iri -> names.add(Expression.leaf(iri(iri))));
        listener.axiom(Expression.of(Construct.ONTOLOGY, names, List.of(), input.line()), UNKNOWN, UNKNOWN);
    }

    private void parseOutermost() throws XMLStreamException, InputException {
        if (xml.getLocalName().equals("Prefix")) {
            String name = required("name").replaceFirst(":$", "");
            String namespace = iri(required("IRI")).value();
            namespaces.declare(name, namespace);
            requireNoChildren();
            listener.prefix(name, namespace, UNKNOWN, UNKNOWN);
            return;
        }
        Construct construct = Construct.withKeyword(xml.getLocalName());
        if (construct == null || !construct.standsInOntology()) {
            throw input.error("expected an axiom, but found <" + xml.getLocalName() + ">");
        }
        listener.axiom(element(), UNKNOWN, UNKNOWN);
    }

    /** Moves to the next child that OWL/XML has, or to the end of the current element. */
    private boolean nextChild() throws XMLStreamException, InputException {
        for (int event = input.next(); event != XMLStreamConstants.END_ELEMENT; event = input.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (isKnown()) {
                    return true;
                }
                warn("<" + xml.getLocalName() + "> is not OWL/XML, and is passed over");
                skipElement();
            } else if (xml.isCharacters() && !xml.isWhiteSpace()) {
                warn("the text '" + Quotation.of(xml.getText()) + "' stands outside any literal, and is passed over");
            }
        }
        return false;
    }

    private boolean isKnown() {
        String name = xml.getLocalName();
        return Vocabulary.OWL.equals(xml.getNamespaceURI())
                && (Construct.withKeyword(name) != null || name.equals("AbbreviatedIRI") || name.equals("Prefix"));
    }

    private void skipElement() throws XMLStreamException, InputException {
        for (int depth = 1; depth > 0; ) {
            int event = input.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            }
        }
    }

    /** Takes an element's base, and warns of the attributes that mean nothing here. */
    private void open() {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String name = xml.getAttributeLocalName(i);
            String namespace = xml.getAttributeNamespace(i);
            if (XMLConstants.XML_NS_URI.equals(namespace) && name.equals("base")) {
                base = Iris.resolve(base, xml.getAttributeValue(i));
            } else if ((namespace == null || namespace.isEmpty()) && !ATTRIBUTES.contains(name)) {
                warn("the attribute " + name + " is not OWL/XML, and is passed over");
            }
        }
    }

    private Expression element() throws XMLStreamException, InputException {
        String outerBase = base;
        open();
        Construct construct = Construct.withKeyword(xml.getLocalName());
        Expression expression;
        if (construct != null && !construct.isLeaf()) {
            expression = compound(construct);
        } else if (construct != null) {
            expression = Expression.leaf(construct, term(construct));
        } else if (xml.getLocalName().equals("AbbreviatedIRI")) {
            expression = Expression.leaf(expanded(text().strip()));
        } else {
            throw input.error("a prefix must stand directly in the ontology");
        }
        base = outerBase;
        return expression;
    }

    private Term term(Construct leaf) throws XMLStreamException, InputException {
        if (leaf == Construct.IRI) {
            return iri(text().strip());
        }
        if (leaf == Construct.LITERAL) {
            return literal();
        }
        Term term = leaf == Construct.ANONYMOUS_INDIVIDUAL ? individual() : name();
        requireNoChildren();
        return term;
    }

    private Blank individual() throws InputException {
        String label = required("nodeID").replaceFirst("^_:", "");
        if (!NameCharacters.isXmlName("_" + label)) {
            throw input.error("'" + Quotation.of(label) + "' cannot be the label of an anonymous individual");
        }
        return BlankLabels.labelled(label);
    }

    private Literal literal() throws XMLStreamException, InputException {
        String written = attribute("datatypeIRI");
        Iri datatype = written == null ? OwlTerms.PLAIN_LITERAL : iri(written);
        String language = Objects.requireNonNullElse(xml.getAttributeValue(XMLConstants.XML_NS_URI, "lang"), "");
        boolean isString = datatype.equals(OwlTerms.PLAIN_LITERAL)
                || !language.isEmpty()
                        && (datatype.equals(Vocabulary.LANG_STRING) || datatype.equals(Vocabulary.STRING));
        if (!language.isEmpty() && !isString) {
            warn("a literal with a datatype has no language: xml:lang is passed over");
        } else if (!language.isEmpty() && !OwlTerms.isLanguageTag(language)) {
            warn("malformed language tag " + Quotation.of(language));
        }
        return isString ? Literal.string(text(), language) : Literal.typed(text(), datatype);
    }

    private Expression compound(Construct construct) throws XMLStreamException, InputException {
        int line = input.line();
        List<Expression> annotations = new ArrayList<>(0);
        List<Expression> operands = new ArrayList<>(3);
        if (construct == Construct.IMPORT) {
            operands.add(Expression.leaf(iri(text().strip())));
        } else {
            addAttributeOperand(construct, operands);
            while (nextChild()) {
                Expression child = element();
                (child.construct() == Construct.ANNOTATION ? annotations : operands).add(child);
            }
        }
        try {
            return Expression.of(construct, operands, annotations, line);
        } catch (MalformedExpressionException e) {
            throw new InputException(new Problem(input.warning("").source(), line, 0, e.getMessage()));
        }
    }

    /** Three kinds of construct have their first operand in an attribute. */
    private void addAttributeOperand(Construct construct, List<Expression> operands) throws InputException {
        if (construct.isCardinality()) {
            String number = required("cardinality").strip();
            if (!number.matches("\\d+")) {
                throw input.error("a cardinality must be a whole number, not '" + Quotation.of(number) + "'");
            }
            operands.add(Expression.cardinality(number));
        } else if (construct == Construct.FACET_RESTRICTION) {
            operands.add(Expression.leaf(iri(required("facet"))));
        } else if (construct == Construct.BUILT_IN_ATOM) {
            operands.add(Expression.leaf(name()));
        }
    }

    private void requireNoChildren() throws XMLStreamException, InputException {
        String name = xml.getLocalName();
        if (nextChild()) {
            throw input.error("<" + name + "> must be empty");
        }
    }

    private String text() throws XMLStreamException, InputException {
        StringBuilder text = new StringBuilder();
        for (int event = input.next(); event != XMLStreamConstants.END_ELEMENT; event = input.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                throw input.error("only text may stand here, not <" + xml.getLocalName() + ">");
            }
            if (event != XMLStreamConstants.COMMENT && xml.hasText()) {
                text.append(xml.getText());
            }
        }
        return text.toString();
    }

    private Iri name() throws InputException {
        String abbreviated = attribute("abbreviatedIRI");
        if (abbreviated != null && attribute("IRI") != null) {
            throw input.error("<" + xml.getLocalName() + "> has both an IRI and an abbreviatedIRI");
        }
        return abbreviated == null ? iri(required("IRI")) : expanded(abbreviated);
    }

    private Iri expanded(String name) throws InputException {
        String iri = namespaces.expand(name.contains(":") ? name : ":" + name);
        if (iri == null) {
            throw input.error("the prefix of " + Quotation.of(name) + " is not declared");
        }
        return checked(iri);
    }

    private Iri iri(String written) {
        String iri = resolve(base, written);
        if (!warnedOfAppending && !iri.equals(Iris.resolve(base, written))) {
            warnedOfAppending = true;
            warn("relative IRIs are appended to the base, as Protégé does: '" + Quotation.of(written) + "' is read as <"
                    + Quotation.of(iri) + ">");
        }
        return checked(iri);
    }

    /**
     * Protégé writes an IRI as whatever follows the base in it, so the rules for relative references would misread it.
     */
    static String resolve(String base, String written) {
        return Iris.isAbsolute(written) ? written : base + written;
    }

    private Iri checked(String iri) {
        String warning = Iris.warningAbout(iri);
        if (warning != null) {
            warn(warning);
        }
        return new Iri(iri);
    }

    private String attribute(String name) {
        return xml.getAttributeValue(null, name);
    }

    private String required(String name) throws InputException {
        String value = attribute(name);
        if (value == null) {
            throw input.error("<" + xml.getLocalName() + "> needs the attribute " + name);
        }
        return value;
    }

    private void warn(String message) {
        listener.warning(input.warning(message));
    }
}
