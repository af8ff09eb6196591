package org.triptych.rdf.internal.rdfxml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.triptych.core.InputException;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.internal.pieces.UncertainScanException;
import org.triptych.rdf.internal.pieces.XmlProlog;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.rdf.tools.XmlInput;

/**
 * What the root's start tag in an RDF/XML document sets for all that follows it: the base, the language and the
 * prefixes.
 */
final class RdfXmlHeader {

    private static final String ITS = "http://www.w3.org/2005/11/its";

    final XmlProlog prolog;
    final Map<String, String> abbreviations = new HashMap<>();
    final List<String> rdfPrefixes = new ArrayList<>();
    String base;
    String setting;

    RdfXmlHeader(RdfDocument document) throws UncertainScanException, InputException {
        prolog = new XmlProlog(document.text());
        boolean isRdfRoot = prolog.input().read(xml -> readRoot(xml, document.base()));
        UncertainScanException.unless(isRdfRoot);
        abbreviations.putAll(prolog.entityAbbreviations());
    }

    private boolean readRoot(XmlInput input, String documentBase) throws XMLStreamException, InputException {
        input.toRoot();
        XMLStreamReader root = input.reader();
        String declaredBase = root.getAttributeValue(XMLConstants.XML_NS_URI, "base");
        base = declaredBase == null ? documentBase : Iris.resolve(documentBase, declaredBase);
        setting = String.join(
                "\0",
                "XML " + Objects.requireNonNullElse(root.getVersion(), "1.0"),
                base,
                Objects.requireNonNullElse(root.getAttributeValue(XMLConstants.XML_NS_URI, "lang"), ""),
                Objects.requireNonNullElse(root.getAttributeValue(Vocabulary.RDF, "version"), ""),
                Objects.requireNonNullElse(root.getAttributeValue(ITS, "dir"), ""),
                Objects.requireNonNullElse(root.getNamespaceURI(""), ""));
        for (int i = 0; i < root.getNamespaceCount(); i++) {
            String prefix = Objects.requireNonNullElse(root.getNamespacePrefix(i), "");
            if (!prefix.isEmpty()) {
                abbreviations.put(prefix + ":", root.getNamespaceURI(i));
                if (root.getNamespaceURI(i).equals(Vocabulary.RDF)) {
                    rdfPrefixes.add(prefix);
                }
            }
        }
        return root.getLocalName().equals("RDF") && Vocabulary.RDF.equals(root.getNamespaceURI());
    }
}
