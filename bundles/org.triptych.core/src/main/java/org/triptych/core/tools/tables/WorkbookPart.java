package org.triptych.core.tools.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.triptych.core.InputException;
import org.triptych.core.tools.CharsetNames;

/** One XML file inside a workbook, read by local names, so that both of the standard's namespaces work. */
final class WorkbookPart implements AutoCloseable {
    /** How a workbook writes a character that XML lacks. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final String file;
    private final String path;
    private final InputStream stream;
    private final XMLStreamReader xml;

    WorkbookPart(String file, String path, InputStream stream) throws InputException {
        this.file = file;
        this.path = path;
        this.stream = stream;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            xml = factory.createXMLStreamReader(decoded(stream));
        } catch (XMLStreamException | IOException e) {
            throw damaged(e);
        }
    }

    /** Decodes the part here, since the JDK's parser prints errors to standard error when it decodes by itself. */
    private static Reader decoded(InputStream stream) throws IOException {
        InputStream bytes = new BufferedInputStream(stream, 1 << 16);
        bytes.mark(4);
        Charset wide = CharsetNames.wideEncoding(new String(bytes.readNBytes(4), ISO_8859_1));
        bytes.reset();
        PushbackReader text = new PushbackReader(new InputStreamReader(
                bytes, Objects.requireNonNullElse(wide, UTF_8).newDecoder()));
        int first = text.read();
        if (first >= 0 && first != '\uFEFF') {
            text.unread(first);
        }
        return text;
    }

    InputException damaged(Exception failure) {
        if (failure instanceof XMLStreamException wrapping
                && wrapping.getNestedException() instanceof InputException explained) {
            return explained;
        }
        return new InputException(file, "the workbook is damaged: its part " + path + " cannot be read");
    }

    /** Goes to the next start tag and gives its name; null at the end of the enclosing element of this name, or of all. */
    String nextWithin(String parent) throws InputException {
        try {
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    return xml.getLocalName();
                }
                if (event == XMLStreamConstants.END_ELEMENT
                        && xml.getLocalName().equals(parent)) {
                    return null;
                }
            }
            return null;
        } catch (XMLStreamException e) {
            throw damaged(e);
        }
    }

    String next() throws InputException {
        return nextWithin("");
    }

    /** Empty if there is none. */
    String attribute(String name) {
        for (int at = 0; at < xml.getAttributeCount(); at++) {
            if (xml.getAttributeLocalName(at).equals(name)) {
                return xml.getAttributeValue(at);
            }
        }
        return "";
    }

    String text() throws InputException {
        try {
            String text = xml.getElementText();
            return !text.contains("_x")
                    ? text
                    : ESCAPE.matcher(text)
                            .replaceAll(escape -> Matcher.quoteReplacement(
                                    String.valueOf((char) Integer.parseInt(escape.group(1), 16))));
        } catch (XMLStreamException e) {
            throw damaged(e);
        }
    }

    /** The runs of text inside this element, without the guides to pronunciation that Japanese cells have. */
    String richText(String element) throws InputException {
        StringBuilder text = new StringBuilder();
        for (String child = nextWithin(element); child != null; child = nextWithin(element)) {
            if (child.equals("t")) {
                text.append(text());
            } else if (child.equals("rPh")) {
                richText(child);
            }
        }
        return text.toString();
    }

    @Override
    public void close() throws InputException {
        try (stream) {
            xml.close();
        } catch (XMLStreamException | IOException e) {
            throw damaged(e);
        }
    }
}
