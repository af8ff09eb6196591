package org.triptych.graph.internal.files;

import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.triptych.core.InputException;
import org.triptych.core.RefusedException;
import org.triptych.graph.Value;
import org.triptych.graph.internal.ElementTable;
import org.triptych.rdf.tools.XmlInput;

/** Reads XML element by element. It ignores namespaces, since graph tools have used many. */
record XmlElements(XmlInput xml) {
    String name() {
        return xml.reader().getLocalName();
    }

    int line() {
        return xml.line();
    }

    /** Null if the element lacks it. */
    String attribute(String name) {
        return xml.reader().getAttributeValue(null, name);
    }

    String attribute(String name, String defaultValue) {
        return Objects.requireNonNullElse(attribute(name), defaultValue);
    }

    String required(String name) throws InputException {
        if (attribute(name) == null) {
            throw xml.error("<" + name() + "> needs the attribute '" + name + "'");
        }
        return attribute(name);
    }

    /** Moves to the next child's start tag, or to the parent's end tag. */
    boolean nextChild() throws XMLStreamException, InputException {
        int event = xml.next();
        while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
            event = xml.next();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    void skip() throws XMLStreamException, InputException {
        text();
    }

    /** Reads the current element to its end. Null if it holds elements. */
    String text() throws XMLStreamException, InputException {
        StringBuilder text = new StringBuilder();
        boolean plain = true;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : 0;
            depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
            plain &= event != XMLStreamConstants.START_ELEMENT;
            if (event == XMLStreamConstants.CHARACTERS
                    || event == XMLStreamConstants.CDATA
                    || event == XMLStreamConstants.SPACE) {
                text.append(xml.reader().getText());
            }
        }
        return plain ? text.toString() : null;
    }

    /** Null for a number that was left blank. */
    Value value(String name, Value.Type type, String text) throws InputException {
        if (type == Value.Type.STRING) {
            return Value.of(text);
        }
        try {
            return text.isBlank() ? null : new Value(type, respelled(text.strip()));
        } catch (RefusedException e) {
            throw xml.error("in the attribute '" + name + "', " + e.getMessage());
        }
    }

    /** Python and R have their own spellings of NaN and infinity. */
    private static String respelled(String number) {
        return switch (number) {
            case "nan" -> "NaN";
            case "inf", "Inf" -> "INF";
            case "-inf", "-Inf" -> "-INF";
            default -> number;
        };
    }

    /** Reads an attribute's declaration to its end, and gives the default that it sets, or null. */
    Value declaredDefault(String attribute, Value.Type type) throws XMLStreamException, InputException {
        Value declared = null;
        while (nextChild()) {
            boolean isDefault = name().equals("default");
            String text = text();
            declared = isDefault && text != null ? value(attribute, type, text) : declared;
        }
        return declared;
    }

    /** Adds a vertex that must be new. */
    String vertex(GraphSink sink) throws InputException {
        String id = required("id");
        if (!sink.mention(id, line())) {
            throw xml.error(ElementTable.VERTEX.named(id) + " is given twice");
        }
        return id;
    }
}
