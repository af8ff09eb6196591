package org.triptych.store.internal;

import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.query.impl.MapBindingSet;
import org.eclipse.rdf4j.query.resultio.helpers.QueryResultCollector;
import org.triptych.core.InputException;
import org.triptych.rdf.tools.XmlInput;

/** Reads SPARQL results in XML. RDF4J's own parser for them fetches external entities. */
final class XmlResultsReader {
    private static final ValueFactory VALUES = SimpleValueFactory.getInstance();

    private final XmlInput input;
    private final XMLStreamReader reader;
    private final QueryResultCollector found = new QueryResultCollector();
    private final List<String> variables = new ArrayList<>();
    private MapBindingSet row;
    private String variable;

    XmlResultsReader(XmlInput input) {
        this.input = input;
        this.reader = input.reader();
    }

    QueryResultCollector read() throws XMLStreamException, InputException {
        input.toRoot();
        boolean isAnswered = false;
        for (int event = input.next(); event != XMLStreamConstants.END_DOCUMENT; event = input.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                isAnswered |= reader.getLocalName().matches("results|boolean");
                element();
            } else if (event == XMLStreamConstants.END_ELEMENT
                    && reader.getLocalName().equals("results")) {
                found.endQueryResult();
            }
        }
        if (!isAnswered) {
            throw input.error("the answer holds neither results nor a truth value");
        }
        return found;
    }

    private void element() throws XMLStreamException, InputException {
        switch (reader.getLocalName()) {
            case "variable" -> variables.add(name());
            case "boolean" -> found.handleBoolean(text().strip().matches("true|1"));
            case "results" -> found.startQueryResult(variables);
            case "result" -> {
                row = new MapBindingSet();
                found.handleSolution(row);
            }
            case "binding" -> variable = name();
            case "uri" -> bind(VALUES.createIRI(text().strip()));
            case "bnode" -> bind(VALUES.createBNode(text().strip()));
            case "literal" -> bind(literal());
            case "triple" -> throw input.error(EndpointAnswer.NO_RDF_12);
            case "head", "link", "unbound" -> variable = null;
            default -> throw input.error("SPARQL results have no element '" + reader.getLocalName() + "'");
        }
    }

    private String name() throws InputException {
        String name = reader.getAttributeValue(null, "name");
        if (name == null) {
            throw input.error("this " + reader.getLocalName() + " has no name");
        }
        return name;
    }

    private Value literal() throws XMLStreamException, InputException {
        if (reader.getAttributeValue(null, "dir") != null) {
            throw input.error(EndpointAnswer.NO_RDF_12);
        }
        String language = reader.getAttributeValue(XMLConstants.XML_NS_URI, "lang");
        String datatype = reader.getAttributeValue(null, "datatype");
        if (language != null && !language.isEmpty()) {
            return VALUES.createLiteral(text(), language);
        }
        return datatype == null
                ? VALUES.createLiteral(text())
                : VALUES.createLiteral(text(), VALUES.createIRI(datatype));
    }

    private String text() throws XMLStreamException, InputException {
        StringBuilder text = new StringBuilder();
        for (int event = input.next(); event != XMLStreamConstants.END_ELEMENT; event = input.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                throw input.error("a value in SPARQL results holds no elements");
            }
            if (event != XMLStreamConstants.COMMENT && reader.hasText()) {
                text.append(reader.getText());
            }
        }
        return text.toString();
    }

    private void bind(Value value) throws InputException {
        if (row == null || variable == null) {
            throw input.error("this value stands outside a binding");
        }
        row.setBinding(variable, value);
    }
}
