package org.triptych.topics.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;
import org.triptych.rdf.tools.XmlInput;
import org.triptych.topics.TopicFormat;

/**
 * Finds the {@code topicMap} element in an XML file, tells its version, and streams its children to that version's
 * reader.
 */
final class XtmFileReader {
    /** Interprets one version of XTM. */
    interface Version {
        /** Reads one child of the root. */
        void child(XtmElement element) throws InputException;

        /** Called after the last child. Returns the exact version. */
        TopicFormat end() throws InputException;
    }

    private final TopicMapLoad load;
    private final TopicMapLoad.Document document;

    XtmFileReader(TopicMapLoad load, TopicMapLoad.Document document) {
        this.load = load;
        this.document = document;
    }

    TopicFormat read() throws InputException {
        return new XmlInput(document.text(), load.progress).read(this::readMap);
    }

    private TopicFormat readMap(XmlInput xml) throws XMLStreamException, InputException {
        skipToMap(xml);
        XtmElement root = new XtmElement(xml, document, document.iri());
        Version version = versionOf(root, String.valueOf(xml.reader().getNamespaceURI()));
        if (new String(document.text().bytes(), ISO_8859_1).contains("<!--")) {
            load.noteDropped(document, "its comments");
        }
        while (root.toNextChild(xml)) {
            version.child(new XtmElement(xml, document, root.base).readContent(xml, 0));
        }
        while (xml.reader().hasNext()) {
            xml.next();
            if (isAtMap(xml)) {
                throw xml.error("this file holds more than one topic map");
            }
        }
        return version.end();
    }

    private static boolean isAtMap(XmlInput xml) {
        return xml.reader().isStartElement() && xml.reader().getLocalName().equals("topicMap");
    }

    /** The map may be embedded in other XML. */
    private void skipToMap(XmlInput xml) throws XMLStreamException, InputException {
        xml.toRoot();
        String outermost = xml.reader().getLocalName();
        while (!isAtMap(xml)) {
            if (xml.next() == XMLStreamConstants.END_DOCUMENT) {
                throw new InputException(
                        document.text().name(), "this is XML, but no topic map: its root is <" + outermost + ">");
            }
            load.noteDropped(document, "the XML around the map");
        }
    }

    private Version versionOf(XtmElement root, String namespace) throws InputException {
        if (namespace.equals(XtmElement.XTM_1)) {
            return new Xtm1Reader(load, document, root);
        }
        if (namespace.equals(XtmElement.XTM_2) || root.attribute("version") != null) {
            return new Xtm2Reader(load, document, root);
        }
        if (looksCanonical(document.text())) {
            throw new InputException(
                    FailureReason.UNSUPPORTED,
                    root.error("canonical XTM is for comparing, and cannot be read")
                            .problem());
        }
        return new Xtm1Reader(load, document, root);
    }

    private static boolean looksCanonical(TextFile file) {
        return file.text(0, Math.min(4096, file.bytes().length)).contains("<topic number=\"1\">");
    }
}
