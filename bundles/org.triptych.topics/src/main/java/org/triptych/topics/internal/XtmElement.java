package org.triptych.topics.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.TextFile;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.XmlInput;
import org.triptych.topics.Psi;
import org.triptych.topics.TopicFormat;

/** One child of an XTM file's root, with all inside it. A file is read so, piece by piece. */
final class XtmElement {
    static final String XTM_1 = "http://www.topicmaps.org/xtm/1.0/";
    static final String XTM_2 = "http://www.topicmaps.org/xtm/";
    private static final int DEEPEST = 200;

    /** Interprets one version of XTM. */
    interface Version {
        void child(XtmElement element) throws InputException;

        TopicFormat end() throws InputException;
    }

    final String name;
    final int line;
    final String base;
    final List<XtmElement> children = new ArrayList<>(2);
    private final TopicMapLoad.Document document;
    private final Map<String, String> attributes = new HashMap<>(4);
    private String text = "";

    private XtmElement(XmlInput xml, TopicMapLoad.Document document, String outerBase) {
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

    static TopicFormat read(TopicMapLoad reading, TopicMapLoad.Document document) throws InputException {
        return new XmlInput(document.text(), reading.progress).read(xml -> {
            xml.toRoot();
            String outermost = xml.reader().getLocalName();
            while (!xml.reader().isStartElement()
                    || !xml.reader().getLocalName().equals("topicMap")) {
                if (xml.next() == XMLStreamConstants.END_DOCUMENT) {
                    throw new InputException(
                            document.text().name(), "this is XML, but no topic map: its root is <" + outermost + ">");
                }
                reading.extra(document, "the XML around the map");
            }
            XtmElement root = new XtmElement(xml, document, document.iri());
            String namespace = String.valueOf(xml.reader().getNamespaceURI());

            if (root.attribute("version") == null
                    && !namespace.equals(XTM_2)
                    && hasCanonicalLook(document.text(), namespace)) {
                throw root.error("canonical XTM is for comparing, and cannot be read");
            }
            Version version = namespace.equals(XTM_2) || root.attribute("version") != null && !namespace.equals(XTM_1)
                    ? new Xtm2Reader(reading, document, root)
                    : new Xtm1Reader(reading, document, root);
            if (new String(document.text().bytes(), ISO_8859_1).contains("<!--")) {
                reading.extra(document, "its comments");
            }
            while (root.toChild(xml)) {
                version.child(new XtmElement(xml, document, root.base).filled(xml, 0));
            }
            while (xml.reader().hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && xml.reader().getLocalName().equals("topicMap")) {
                    throw xml.error("this file holds more than one topic map");
                }
            }
            return version.end();
        });
    }

    private static boolean hasCanonicalLook(TextFile file, String namespace) {
        return !namespace.equals(XTM_1)
                && file.text(0, Math.min(4096, file.bytes().length)).contains("<topic number=\"1\">");
    }

    /** False at its end. */
    private boolean toChild(XmlInput xml) throws XMLStreamException, InputException {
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

    private XtmElement filled(XmlInput xml, int depth) throws XMLStreamException, InputException {
        if (depth > DEEPEST) {
            throw error("nested deeper than the limit of " + DEEPEST + " levels");
        } else if (name.equals("resourceData") && Psi.MARKUP.equals(attribute("datatype"))) {
            text = XmlValue.inside(xml);
            return this;
        }
        while (toChild(xml)) {
            children.add(new XtmElement(xml, document, base).filled(xml, depth + 1));
        }
        return this;
    }

    InputException error(String message) {
        return new InputException(new Problem(document.text().name(), line, 0, message));
    }

    /** Null if it is absent. */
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

    /** Absolute. */
    String href() throws InputException {
        if (attribute("href") == null) {
            throw error("<" + name + "> needs the attribute 'href'");
        }
        if (!name.equals("mergeMap")) {
            allowing();
        }
        return resolve(attribute("href"));
    }

    /** @throws InputException if it has a child of another name */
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

    /** Null if there is none. */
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

    /** Its children, of which there is at least one, and all have one of these names. */
    List<XtmElement> some(String... names) throws InputException {
        return allowing(names).children.isEmpty() ? List.of(one(names)) : children;
    }
}
