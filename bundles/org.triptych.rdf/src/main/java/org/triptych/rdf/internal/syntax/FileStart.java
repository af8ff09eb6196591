package org.triptych.rdf.internal.syntax;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.rdf.tools.XmlInput;

/** The start of a file, after white space and comments, from which its syntax is told. */
public final class FileStart {

    /** How many bytes {@link #head} has at most. */
    public static final int HEAD_SIZE = 16 << 10;

    private static final Pattern XML = Pattern.compile("<[?!]|<[\\w:.-]++\\s++[\\w:.-]++\\s*+=");
    private static final Pattern BARE_TAG = Pattern.compile("<([\\w:.-]++)\\s*+>");
    private static final Pattern JSON = Pattern.compile("\\{\\s*+\"|\\[\\s*+(\\{|]\\s*+\\z)");

    /**
     * The root element of an XML document.
     *
     * @param usesRdf whether its name or an attribute's is in RDF's namespace
     * @param declaresRdf whether it binds a prefix to that namespace
     * @param place its position, for an error about it
     */
    public record XmlRoot(String namespace, String name, boolean usesRdf, boolean declaresRdf, Problem place) {}

    private final TextFile file;
    private final int start;
    private final String head;
    private XmlRoot root;

    public FileStart(TextFile file) {
        this.file = file;
        this.start = skipComments(file.bytes());
        this.head = file.text(start, Math.min(file.bytes().length, start + HEAD_SIZE));
    }

    private static int skipComments(byte[] bytes) {
        int at = 0;
        while (at < bytes.length) {
            if (bytes[at] == '#' || bytes[at] == '!') {
                at = Bytes.indexOf(bytes, '\n', at);
            } else if (Character.isWhitespace(bytes[at])) {
                at++;
            } else {
                break;
            }
        }
        return at;
    }

    public TextFile file() {
        return file;
    }

    /** The offset of the head in the file's bytes. */
    public int start() {
        return start;
    }

    public String head() {
        return head;
    }

    public boolean startsWith(Pattern pattern) {
        return pattern.matcher(head).lookingAt();
    }

    public boolean isJson() {
        return startsWith(JSON) || head.startsWith("{") && file.extension().startsWith("json");
    }

    /** The result is empty unless the file is XML. */
    public Optional<XmlRoot> xmlRoot() throws InputException {
        if (root == null && isXml()) {
            root = new XmlInput(file, Progress.NONE).read(FileStart::readRoot);
        }
        return Optional.ofNullable(root);
    }

    /** A bare tag could also be a relative IRI in Turtle, so it counts only if it is closed somewhere. */
    private boolean isXml() {
        Matcher bareTag = BARE_TAG.matcher(head);
        return startsWith(XML)
                || bareTag.lookingAt()
                        && Bytes.indexOf(file.bytes(), "</" + bareTag.group(1) + ">", start) < file.bytes().length;
    }

    private static XmlRoot readRoot(XmlInput xml) throws XMLStreamException, InputException {
        xml.toRoot();
        XMLStreamReader root = xml.reader();
        boolean usesRdf = Vocabulary.RDF.equals(root.getNamespaceURI());
        for (int i = 0; i < root.getAttributeCount(); i++) {
            usesRdf |= Vocabulary.RDF.equals(root.getAttributeNamespace(i));
        }
        boolean declaresRdf = root.getNamespaceContext().getPrefix(Vocabulary.RDF) != null;
        String namespace = Objects.requireNonNullElse(root.getNamespaceURI(), "");
        return new XmlRoot(
                namespace,
                root.getLocalName(),
                usesRdf,
                declaresRdf,
                xml.error("").problem());
    }
}
