package org.triptych.rdf.internal.rdfxml;

import java.util.Map;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.triptych.core.InputException;
import org.triptych.rdf.tools.XmlInput;

/** Writes the content of an element with {@code rdf:parseType="Literal"} as exclusive canonical XML. */
final class XmlLiteral {

    private final XmlInput input;
    private final XMLStreamReader xml;
    private final StringBuilder text = new StringBuilder();

    private XmlLiteral(XmlInput input) {
        this.input = input;
        this.xml = input.reader();
    }

    /** Reads up to the end of the current element. */
    static String read(XmlInput input) throws XMLStreamException, InputException {
        XmlLiteral literal = new XmlLiteral(input);
        literal.content(Map.of("", "", "xml", XMLConstants.XML_NS_URI));
        return literal.text.toString();
    }

    private void content(Map<String, String> declared) throws XMLStreamException, InputException {
        for (int event = input.next(); event != XMLStreamConstants.END_ELEMENT; event = input.next()) {
            switch (event) {
                case XMLStreamConstants.START_ELEMENT -> element(declared);
                case XMLStreamConstants.COMMENT ->
                    text.append("<!--").append(xml.getText()).append("-->");
                case XMLStreamConstants.PROCESSING_INSTRUCTION ->
                    text.append("<?")
                            .append((xml.getPITarget() + " " + xml.getPIData()).strip())
                            .append("?>");
                default -> text.append(escape(xml.getText()).replace(">", "&gt;"));
            }
        }
    }

    private void element(Map<String, String> declared) throws XMLStreamException, InputException {
        String name = qualified(xml.getPrefix(), xml.getLocalName());
        Map<String, String> needed = new TreeMap<>();
        needed.put(xml.getPrefix(), xml.getNamespaceURI());
        Map<String, String> attributes = new TreeMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (!xml.getAttributePrefix(i).isEmpty()) {
                needed.put(xml.getAttributePrefix(i), xml.getAttributeNamespace(i));
            }
            attributes.put(
                    xml.getAttributeNamespace(i) + " " + xml.getAttributeLocalName(i),
                    attribute(
                            qualified(xml.getAttributePrefix(i), xml.getAttributeLocalName(i)),
                            xml.getAttributeValue(i)));
        }
        needed.entrySet().removeAll(declared.entrySet());
        text.append('<').append(name);
        needed.forEach((prefix, namespace) ->
                text.append(attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, namespace)));
        attributes.values().forEach(text::append);
        text.append('>');
        declared.forEach(needed::putIfAbsent);
        content(needed);
        text.append("</").append(name).append('>');
    }

    private static String qualified(String prefix, String localName) {
        return prefix.isEmpty() ? localName : prefix + ":" + localName;
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\""
                + escape(value).replace("\"", "&quot;").replace("\t", "&#x9;").replace("\n", "&#xA;") + "\"";
    }

    private static String escape(String value) {
        return value.replace("&", "&amp;").replace("<", "&lt;").replace("\r", "&#xD;");
    }
}
