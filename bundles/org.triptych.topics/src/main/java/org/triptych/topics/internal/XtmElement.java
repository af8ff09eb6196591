package org.triptych.topics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.XmlInput;
import org.triptych.topics.Psi;

/**
 * An element of an XTM file with all that is inside it, and checks of which children it may have. {@link XtmFileReader}
 * holds only one child of the root in memory at a time.
 */
final class XtmElement {
    static final String XTM_1 = "http://www.topicmaps.org/xtm/1.0/";
    static final String XTM_2 = "http://www.topicmaps.org/xtm/";
    private static final int MAX_DEPTH = 200;

    final String name;
    final int line;
    final String base;
    final List<XtmElement> children = new ArrayList<>(2);
    private final TopicMapLoad.Document document;
    private final Map<String, String> attributes = new HashMap<>(4);
    private String text = "";

    XtmElement(XmlInput xml, TopicMapLoad.Document document, String outerBase) {
        XMLStreamReader reader = xml.reader();
        this.document = document;
        name = reader.getLocalName();
        line = xml.line();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        String own = attributes.containsKey("base") ? reader.getAttributeValue(XMLConstants.XML_NS_URI, "base") : null;
        base = own == null ? outerBase : Iris.resolve(outerBase, own);
    }

    /** Advances to this element's next child, or returns false at its end tag. */
    boolean toNextChild(XmlInput xml) throws XMLStreamException, InputException {
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            } else if (xml.reader().isCharacters() || event == XMLStreamConstants.CDATA) {
                if (name.equals("resourceData") || name.equals("value") || name.equals("baseNameString")) {
                    text += xml.reader().getText();
                } else if (!xml.reader().isWhiteSpace()) {
                    throw xml.error("<" + name + "> cannot hold text");
                }
            }
        }
        return false;
    }

    XtmElement readContent(XmlInput xml, int depth) throws XMLStreamException, InputException {
        if (depth > MAX_DEPTH) {
            String message = "nested deeper than the limit of " + MAX_DEPTH + " levels";
            throw new InputException(FailureReason.TOO_LARGE, error(message).problem());
        } else if (name.equals("resourceData") && Psi.MARKUP.equals(attribute("datatype"))) {
            text = XmlValue.inside(xml);
            return this;
        }
        while (toNextChild(xml)) {
            children.add(new XtmElement(xml, document, base).readContent(xml, depth + 1));
        }
        return this;
    }

    InputException error(String message) {
        return new InputException(new Problem(document.text().name(), line, 0, message));
    }

    /** Returns null if it is absent. */
    String attribute(String local) {
        return attributes.get(local);
    }

    String text() throws InputException {
        allowing();
        return text;
    }

    String resolve(String reference) {
        return Iris.resolve(base, reference.strip());
    }

    /** Returns the attribute {@code href}, resolved. */
    String href() throws InputException {
        if (attribute("href") == null) {
            throw error("<" + name + "> needs the attribute 'href'");
        }
        if (!name.equals("mergeMap")) {
            allowing();
        }
        return resolve(attribute("href"));
    }

    /** Checks that every child has one of these names, and returns this element. */
    XtmElement allowing(String... names) throws InputException {
        for (XtmElement child : children) {
            if (!Arrays.asList(names).contains(child.name)) {
                throw child.misplacedIn(name);
            }
        }
        return this;
    }

    InputException misplacedIn(String parent) {
        return error("<" + name + "> cannot stand in <" + parent + ">");
    }

    /** The children with one of these names. */
    List<XtmElement> all(String... names) {
        List<XtmElement> found = new ArrayList<>(2);
        for (XtmElement child : children) {
            if (Arrays.asList(names).contains(child.name)) {
                found.add(child);
            }
        }
        return found;
    }

    /** Returns the one child with one of these names, or null if there is none. */
    XtmElement optional(String... names) throws InputException {
        List<XtmElement> found = all(names);
        if (found.size() > 1) {
            throw found.get(1).error("<" + name + "> takes only one <" + String.join("> or <", names) + ">");
        }
        return found.isEmpty() ? null : found.get(0);
    }

    XtmElement one(String... names) throws InputException {
        XtmElement found = optional(names);
        if (found == null) {
            throw error("<" + name + "> needs <" + String.join("> or <", names) + ">");
        }
        return found;
    }

    /** Returns the children, after checking that there is at least one and that all have one of these names. */
    List<XtmElement> some(String... names) throws InputException {
        return allowing(names).children.isEmpty() ? List.of(one(names)) : children;
    }
}
