package org.triptych.topics.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.triptych.core.InputException;
import org.triptych.core.tools.XmlText;
import org.triptych.rdf.tools.XmlInput;

/**
 * Turns the markup inside an XTM value into a text that can stand alone: each element declares the namespaces that it
 * is the first to use.
 */
final class XmlValue {
    private XmlValue() {}

    /** Reads up to the end of the current element. */
    static String inside(XmlInput xml) throws XMLStreamException, InputException {
        XMLStreamReader reader = xml.reader();
        StringBuilder out = new StringBuilder();
        Deque<Map<String, String>> declared =
                new ArrayDeque<>(List.of(Map.of("xml", "http://www.w3.org/XML/1998/namespace")));
        for (int event = xml.next();
                event != XMLStreamConstants.END_ELEMENT || declared.size() > 1;
                event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                declared.push(new HashMap<>(declared.peek()));
                Map<String, String> attributes = new TreeMap<>();
                out.append('<').append(written(reader.getName()));
                declare(reader.getName(), declared.peek(), out);
                for (int i = 0; i < reader.getAttributeCount(); i++) {
                    attributes.put(written(reader.getAttributeName(i)), reader.getAttributeValue(i));
                    if (!reader.getAttributeName(i).getPrefix().isEmpty()) {
                        declare(reader.getAttributeName(i), declared.peek(), out);
                    }
                }
                attributes.forEach((name, value) -> out.append(' ')
                        .append(name)
                        .append("=\"")
                        .append(XmlText.escaped(value, true))
                        .append('"'));
                out.append('>');
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                declared.pop();
                out.append("</").append(written(reader.getName())).append('>');
            } else if (reader.isCharacters() || event == XMLStreamConstants.CDATA) {
                out.append(XmlText.escaped(reader.getText(), false));
            }
        }
        return out.toString();
    }

    private static String written(QName name) {
        return (name.getPrefix().isEmpty() ? "" : name.getPrefix() + ":") + name.getLocalPart();
    }

    /**
     * An element without a prefix in XTM's namespace has only inherited that from the file, and counts as having none.
     */
    private static void declare(QName name, Map<String, String> declared, StringBuilder out) {
        String namespace = name.getPrefix().isEmpty() && name.getNamespaceURI().equals(XtmElement.XTM_2)
                ? ""
                : name.getNamespaceURI();
        if (!namespace.equals(declared.getOrDefault(name.getPrefix(), ""))) {
            declared.put(name.getPrefix(), namespace);
            out.append(name.getPrefix().isEmpty() ? " xmlns" : " xmlns:" + name.getPrefix())
                    .append("=\"")
                    .append(XmlText.escaped(namespace, true))
                    .append('"');
        }
    }
}
