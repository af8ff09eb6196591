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

/** A start tag of RDF/XML: its name, what it inherits, and its attributes sorted by their meaning. */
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
            "bagID",
            "annotation",
            "annotationNodeID");

    /** The namespace of {@code its:dir}, which sets the base direction. */
    static final String ITS = "http://www.w3.org/2005/11/its";

    private static final Set<String> LEGACY_UNQUALIFIED = Set.of("ID", "about", "resource", "parseType", "type");

    /** An attribute that states a property. */
    record Attribute(String property, String value) {}

    final String namespace;
    final String localName;
    final int line;
    String base;
    String language = "";
    String direction = "";
    /** Whether {@code rdf:version} here or further out announces RDF 1.2. */
    boolean isVersion12;

    String annotation;
    String annotationNodeId;
    String about;
    String id;
    String nodeId;
    String resource;
    String datatype;
    String parseType;
    List<Attribute> properties = List.of();

    /** @param outer null for the root */
    RdfElement(XmlInput input, RdfElement outer, String documentBase) throws InputException {
        XMLStreamReader xml = input.reader();
        namespace = xml.getNamespaceURI();
        localName = xml.getLocalName();
        line = input.line();
        base = documentBase;
        if (outer != null) {
            base = outer.base;
            language = outer.language;
            direction = outer.direction;
            isVersion12 = outer.isVersion12;
        }
        if (namespace.isEmpty()) {
            throw input.error("<" + localName + "> has no namespace, so it names no class or property");
        }
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            readAttribute(input, xml.getAttributeNamespace(i), xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
    }

    private void readAttribute(XmlInput input, String attributeNamespace, String name, String value)
            throws InputException {
        if (attributeNamespace.equals(Vocabulary.RDF)
                || attributeNamespace.isEmpty() && LEGACY_UNQUALIFIED.contains(name)) {
            readRdfAttribute(input, name, value);
        } else if (attributeNamespace.equals(XMLConstants.XML_NS_URI)) {
            base = name.equals("base") ? Iris.resolve(base, value) : base;
            language = name.equals("lang") ? value : language;
        } else if (attributeNamespace.equals(ITS) && (name.equals("dir") || name.equals("version"))) {
            direction = name.equals("dir") ? value : direction;
        } else if (!attributeNamespace.isEmpty()) {
            addProperty(attributeNamespace + name, value);
        } else if (!name.regionMatches(true, 0, "xml", 0, 3)) {
            throw input.error("the attribute '" + name + "' has no namespace, so it names no property");
        }
    }

    private void readRdfAttribute(XmlInput input, String name, String value) throws InputException {
        switch (name) {
            case "about" -> about = value;
            case "resource" -> resource = value;
            case "datatype" -> datatype = value;
            case "parseType" -> parseType = value;
            case "annotation" -> annotation = value;
            case "annotationNodeID" -> annotationNodeId = value;
            case "version" -> isVersion12 = !value.equals("1.1") && !value.equals("1.0");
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
