package org.triptych.rdf.internal.rdfxml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.internal.pieces.Uncertain;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.rdf.tools.XmlInput;

/** Everything up to the end of the root's start tag, as the real XML parser understands it. */
final class XmlHeader {

    private static final String ITS = "http://www.w3.org/2005/11/its";
    private static final int LONGEST_EXPANSION = 4096;
    private static final int DEEPEST_ENTITY = 3;
    private static final Map<String, String> PREDEFINED =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");

    final int end;
    final String closingTag;
    final Map<String, String> abbreviations = new HashMap<>();
    final List<String> rdfPrefixes = new ArrayList<>();
    String base;
    String setting;

    private final byte[] bytes;
    private final Map<String, String> entities;

    XmlHeader(RdfDocument document) throws Uncertain, InputException {
        TextFile file = document.text();
        bytes = file.bytes();
        int root = skipMisc(bytes, 0);
        if (Bytes.startsWith(bytes, root, "<!DOCTYPE")) {
            root = skipMisc(bytes, skipDoctype(root));
        }
        end = skipTag(root);
        Uncertain.unless(bytes[end - 2] != '/');
        int name = root + 1;
        while (bytes[name] != '>' && (bytes[name] & 0xFF) > ' ') {
            name++;
        }
        closingTag = "</" + file.text(root + 1, name);
        XmlInput input = new XmlInput(file.name(), Arrays.copyOf(bytes, end), line -> line, Progress.NONE);
        boolean isRdfRoot = input.read(xml -> readRoot(xml, document.base()));
        Uncertain.unless(isRdfRoot);
        entities = input.entities();
        for (Map.Entry<String, String> entity : entities.entrySet()) {
            Uncertain.unless(entity.getValue().indexOf('<') < 0);
            abbreviations.put("&" + entity.getKey() + ";", expand(entity.getValue(), 1) + "<" + entity.getValue());
        }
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

    /** An attribute's value with its references replaced. */
    String expand(String value, int depth) throws Uncertain {
        StringBuilder text = new StringBuilder();
        int plain = 0;
        for (int at = value.indexOf('&'); at >= 0; at = value.indexOf('&', plain)) {
            int semicolon = value.indexOf(';', at);
            Uncertain.unless(semicolon > at + 1 && depth <= DEEPEST_ENTITY);
            text.append(value, plain, at).append(replacement(value.substring(at + 1, semicolon), depth));
            Uncertain.unless(text.length() <= LONGEST_EXPANSION);
            plain = semicolon + 1;
        }
        return text.append(value, plain, value.length()).toString();
    }

    private String replacement(String name, int depth) throws Uncertain {
        if (PREDEFINED.containsKey(name)) {
            return PREDEFINED.get(name);
        }
        if (name.charAt(0) != '#') {
            Uncertain.unless(entities.containsKey(name));
            return expand(entities.get(name), depth + 1);
        }
        try {
            return Character.toString(
                    name.startsWith("#x")
                            ? Integer.parseInt(name.substring(2), 16)
                            : Integer.parseInt(name.substring(1)));
        } catch (IllegalArgumentException e) {
            throw new Uncertain();
        }
    }

    /** Skips space, comments and processing instructions. */
    static int skipMisc(byte[] bytes, int from) throws Uncertain {
        int at = from;
        while (at < bytes.length) {
            byte c = bytes[at];
            if (c == ' ' || c == '\n' || c == '\t' || c == '\r') {
                at++;
            } else if (Bytes.startsWith(bytes, at, "<!--")) {
                at = after(bytes, "--", at + 4);
                Uncertain.unless(Bytes.startsWith(bytes, at++, ">"));
            } else if (Bytes.startsWith(bytes, at, "<?")) {
                Uncertain.unless(at == 0 || !Bytes.startsWith(bytes, at, "<?xml "));
                at = after(bytes, "?>", at + 2);
            } else {
                break;
            }
        }
        return at;
    }

    static int after(byte[] bytes, String closing, int from) throws Uncertain {
        int at = Bytes.indexOf(bytes, closing, from);
        Uncertain.unless(at < bytes.length);
        return at + closing.length();
    }

    /** Only general entities are understood. Default attributes, above all, would change what a tag says. */
    private int skipDoctype(int from) throws Uncertain {
        int at = skipTo(from, "[>");
        if (bytes[at] == '[') {
            for (at = skipMisc(bytes, at + 1); !Bytes.startsWith(bytes, at, "]"); at = skipMisc(bytes, skipTag(at))) {
                Uncertain.unless(Bytes.startsWith(bytes, at, "<!ENTITY"));
            }
        }
        return skipTag(at);
    }

    private int skipTag(int from) throws Uncertain {
        return skipTo(from, ">") + 1;
    }

    private int skipTo(int from, String stops) throws Uncertain {
        for (int at = from; at < bytes.length; at++) {
            if (stops.indexOf(bytes[at]) >= 0) {
                return at;
            }
            if (bytes[at] == '"' || bytes[at] == '\'') {
                at = Bytes.indexOf(bytes, (char) bytes[at], at + 1);
            }
        }
        throw new Uncertain();
    }
}
