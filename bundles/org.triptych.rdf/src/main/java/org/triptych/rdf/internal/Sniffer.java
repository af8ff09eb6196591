package org.triptych.rdf.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.rdf.tools.XmlInput;

/** Tells a document's syntax from its first bytes. The file's name counts only where the content could be either. */
public final class Sniffer {

    private static final int HEAD = 16 << 10;
    private static final String HTML = "this is an HTML page, not RDF or OWL";
    private static final Pattern XML = Pattern.compile("<[?!]|<[\\w:.-]++\\s++[\\w:.-]++\\s*+=");
    private static final Pattern BARE_TAG = Pattern.compile("<([\\w:.-]++)\\s*+>");
    private static final Pattern JSON = Pattern.compile("\\{\\s*+\"|\\[\\s*+(\\{|]\\s*+\\z)");
    private static final Pattern FUNCTIONAL = Pattern.compile("(Prefix|Ontology)\\s*+\\(");
    private static final Pattern MANCHESTER = Pattern.compile("(Prefix|Ontology):(\\s|\\z)");
    private static final Pattern OBO = Pattern.compile("\\[(Term|Typedef|Instance)]|(format-version|data-version"
            + "|ontology|date|saved-by|auto-generated-by|default-namespace|subsetdef|idspace|remark|import):");
    private static final Pattern TOKEN = Pattern.compile("[ \\t]*+(<[^>\\s]*+>|_:[^\\s<\"]*[^\\s<\".]"
            + "|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"(?:@[\\w-]++|\\^\\^<[^>\\s]*+>)?)");
    private static final Pattern GRAPH_BLOCK = Pattern.compile("(?m)^[ \\t]*+(?i:graph\\s++)?[^\\s\"'#{]*+\\s*+\\{");

    private static final Pattern LONG_STRING = Pattern.compile("(?s)(\"{3}|'{3}).*?(\\1|\\z)");

    private Sniffer() {}

    public static Syntax syntaxOf(TextFile file) throws InputException {
        byte[] bytes = file.bytes();
        int start = skipComments(bytes);
        String head = file.text(start, Math.min(bytes.length, start + HEAD));
        if (head.regionMatches(true, 0, "<!doctype html", 0, "<!doctype html".length())) {
            throw file.errorAt(start, HTML);
        }
        Matcher bareTag = BARE_TAG.matcher(head);
        if (XML.matcher(head).lookingAt()
                || bareTag.lookingAt() && Bytes.indexOf(bytes, "</" + bareTag.group(1) + ">", start) < bytes.length) {
            return xmlSyntax(file);
        }
        if (JSON.matcher(head).lookingAt()
                || head.startsWith("{") && file.extension().startsWith("json")) {
            return Syntax.JSON_LD;
        }
        if (FUNCTIONAL.matcher(head).lookingAt()) {
            return Syntax.OWL_FUNCTIONAL;
        }
        if (MANCHESTER.matcher(head).lookingAt()) {
            return Syntax.MANCHESTER;
        }
        return OBO.matcher(head).lookingAt() ? Syntax.OBO : turtleSyntax(head, file.extension());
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

    private static Syntax xmlSyntax(TextFile file) throws InputException {
        return new XmlInput(file, Progress.NONE).read(xml -> {
            xml.toRoot();
            XMLStreamReader root = xml.reader();
            boolean usesRdf = Vocabulary.RDF.equals(root.getNamespaceURI());
            for (int i = 0; i < root.getAttributeCount(); i++) {
                usesRdf |= Vocabulary.RDF.equals(root.getAttributeNamespace(i));
            }
            if (!usesRdf && root.getLocalName().equals("Ontology") && Vocabulary.OWL.equals(root.getNamespaceURI())) {
                return Syntax.OWL_XML;
            }
            if (root.getLocalName().equalsIgnoreCase("html")) {
                throw xml.error(HTML);
            }
            // The root may be a lone node. Then it has a vocabulary's namespace, or RDF's is declared.
            boolean couldBeRdf = root.getNamespaceContext().getPrefix(Vocabulary.RDF) != null
                    || root.getNamespaceURI().endsWith("#");
            if (!couldBeRdf || root.getLocalName().equals("svg")) {
                throw xml.error("this is XML, but not RDF/XML or OWL/XML: its root is <" + root.getLocalName() + ">");
            }
            return Syntax.RDF_XML;
        });
    }

    /** One parser reads all four; the answer decides how the text is edited and written. */
    private static Syntax turtleSyntax(String head, String extension) {
        int mostTerms = 0;
        for (String line : head.substring(0, head.length() < HEAD / 4 ? head.length() : head.lastIndexOf('\n') + 1)
                .split("\n")) {
            Matcher token = TOKEN.matcher(line);
            int terms = 0;
            for (; token.lookingAt(); terms++) {
                token.region(token.end(), line.length());
            }
            String rest = line.substring(token.regionStart()).strip();
            if (terms == 0 ? !rest.isEmpty() && !rest.startsWith("#") : terms < 3 || !rest.startsWith(".")) {
                return extension.equals("trig")
                                || GRAPH_BLOCK
                                        .matcher(LONG_STRING.matcher(head).replaceAll("''"))
                                        .find()
                        ? Syntax.TRIG
                        : Syntax.TURTLE;
            }
            mostTerms = Math.max(mostTerms, terms);
        }
        if (mostTerms > 3 || extension.equals("nq")) {
            return Syntax.N_QUADS;
        }
        return extension.equals("trig") ? Syntax.TRIG : extension.equals("ttl") ? Syntax.TURTLE : Syntax.N_TRIPLES;
    }
}
