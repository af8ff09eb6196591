package org.triptych.rdf.internal.rdfxml;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamReader;
import org.triptych.core.InputException;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.rdf.tools.XmlInput;

/** A start tag of RDF/XML: its name, the scope that it opens, and its attributes by their role. */
final class RdfElement {

    /** The names of RDF's syntax, which name no class or property. */
    static final Set<String> RESERVED = Set.of(
            "RDF",
            "ID",
            "about",
            "parseType",
            "resource",
            "nodeID",
            "datatype",
            "aboutEach",
            "aboutEachPrefix",
            "bagID");

    private static final Set<String> LEGACY_UNQUALIFIED = Set.of("ID", "about", "resource", "parseType", "type");

    /** An attribute that states a property. */
    record Attribute(String property, String value) {}

    final String namespace;
    final String localName;
    final int line;
    String base;
    String language;
    String about;
    String id;
    String nodeId;
    String resource;
    String datatype;
    String parseType;
    List<Attribute> properties = List.of();

    RdfElement(XmlInput input, String outerBase, String outerLanguage) throws InputException {
        XMLStreamReader xml = input.reader();
        namespace = xml.getNamespaceURI();
        localName = xml.getLocalName();
        line = input.line();
        base = outerBase;
        language = outerLanguage;
        if (namespace.isEmpty()) {
            throw input.error("<" + localName + "> has no namespace, so it names no class or property");
        }
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            take(input, xml.getAttributeNamespace(i), xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
    }

    private void take(XmlInput input, String space, String name, String value) throws InputException {
        if (space.equals(Vocabulary.RDF) || space.isEmpty() && LEGACY_UNQUALIFIED.contains(name)) {
            takeRdf(input, name, value);
        } else if (space.equals(XMLConstants.XML_NS_URI)) {
            base = name.equals("base") ? Iris.resolve(base, value) : base;
            language = name.equals("lang") ? value : language;
        } else if (!space.isEmpty()) {
            addProperty(space + name, value);
        } else if (!name.regionMatches(true, 0, "xml", 0, 3)) {
            throw input.error("the attribute '" + name + "' has no namespace, so it names no property");
        }
    }

    private void takeRdf(XmlInput input, String name, String value) throws InputException {
        switch (name) {
            case "about" -> about = value;
            case "resource" -> resource = value;
            case "datatype" -> datatype = value;
            case "parseType" -> parseType = value;
            case "ID" -> id = value;
            case "nodeID" -> nodeId = value;
            default -> {
                if (RESERVED.contains(name) || name.equals("li") || name.equals("Description")) {
                    throw input.error("rdf:" + name + " is not allowed as an attribute");
                }
                addProperty(Vocabulary.RDF + name, value);
            }
        }
    }

    private void addProperty(String property, String value) {
        if (properties.isEmpty()) {
            properties = new ArrayList<>();
        }
        properties.add(new Attribute(property, value));
    }

    boolean isRdf(String name) {
        return localName.equals(name) && namespace.equals(Vocabulary.RDF);
    }

    boolean isReserved() {
        return namespace.equals(Vocabulary.RDF) && RESERVED.contains(localName);
    }
}
