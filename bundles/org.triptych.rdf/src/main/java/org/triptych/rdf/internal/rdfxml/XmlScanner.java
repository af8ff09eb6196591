package org.triptych.rdf.internal.rdfxml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.Blank;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.edit.CommentPart;
import org.triptych.rdf.internal.edit.DocumentPart;
import org.triptych.rdf.internal.edit.DocumentTree;
import org.triptych.rdf.internal.edit.LabelledText;
import org.triptych.rdf.internal.edit.SubjectPart;
import org.triptych.rdf.internal.edit.TextCursor;
import org.triptych.rdf.internal.edit.ValuePart;
import org.triptych.rdf.tools.XmlInput;

/** Takes RDF/XML apart. The parser tells, by element number, what each element states and which are nodes. */
final class XmlScanner {
    private static final Pattern ENTITY = Pattern.compile("<!ENTITY\\s+(\\S+)\\s+(.*?)\\s*>", Pattern.DOTALL);
    private static final Set<String> IDENTIFYING = Set.of("about", "ID", "nodeID");

    private record Attribute(String name, String value, String lead, int start, int end) {
        String localName() {
            return name.substring(name.indexOf(':') + 1);
        }
    }

    /** A start tag, read up to its closing bracket or slash. */
    private record Tag(int number, int start, String name, List<Attribute> attributes, boolean selfClosing) {}

    private final TextCursor in;
    private final String newline;
    private final Map<Integer, List<Statement>> stated = new HashMap<>();
    private final Map<Integer, Term> subjects = new HashMap<>();
    private final List<DocumentPart> parts = new ArrayList<>();
    private final Set<String> itsPrefixes = new HashSet<>();
    private String rdf;
    private int elements;
    private int section;

    XmlScanner(TextCursor in, RdfDocument document, UnaryOperator<Blank> identity, String newline)
            throws InputException {
        this.in = in;
        this.newline = newline;
        new RdfXmlParser(
                        new XmlInput(document.text(), Progress.NONE).numberingElements(),
                        document.base(),
                        statement -> stated.computeIfAbsent(statement.line(), first -> new ArrayList<>(1))
                                .add(statement.mapBlanks(identity)))
                .telling((element, subject) ->
                        subjects.put(element, subject instanceof Blank blank ? identity.apply(blank) : subject))
                .parse();
    }

    DocumentTree scan() {
        String lead = comments(parts);
        if (in.sees("<!DOCTYPE")) {
            doctype(lead);
            lead = comments(parts);
        }
        Tag root = tag();
        TextCursor.require(!root.selfClosing && !subjects.containsKey(root.number));
        rdf = root.name.substring(0, root.name.indexOf(':') + 1);
        section = 1;
        add(CommentPart.frame("<" + root.name, "root"), lead);
        int end = root.start + 1 + root.name.length();
        for (Attribute attribute : root.attributes) {
            String name = attribute.name.startsWith("xmlns:") ? attribute.localName() + ":" : attribute.name;
            add(
                    CommentPart.declaration(in.text.substring(attribute.start, attribute.end), name, attribute.value),
                    attribute.lead);
            end = attribute.end;
        }
        section = 2;
        in.at++;
        add(CommentPart.frame(in.from(end), "content"), "");
        section = DocumentTree.BODY;
        for (lead = comments(parts); !in.sees("</"); lead = comments(parts)) {
            add(node(tag(), ""), lead);
        }
        section++;
        add(CommentPart.frame(endTag(), "end"), lead);
        lead = comments(parts);
        // An entity that holds markup would have made the parser count more elements.
        TextCursor.require(in.atEnd() && stated.keySet().stream().allMatch(element -> element <= elements));
        return new DocumentTree(parts, lead, in);
    }

    private void add(DocumentPart part, String lead) {
        part.lead = lead;
        part.section = section;
        parts.add(part);
    }

    /** Adds the comments and processing instructions that stand here, and gives the space after them. */
    private String comments(List<DocumentPart> into) {
        String lead = in.space();
        for (; in.sees("<!--") || in.sees("<?"); lead = in.space()) {
            int start = in.at;
            in.skipPast(in.sees("<?") ? "?>" : "-->");
            CommentPart note = start == 0 && in.text.startsWith("<?xml")
                    ? CommentPart.frame(in.from(start), "version")
                    : CommentPart.comment(in.comment(start));
            note.lead = lead;
            note.section = CommentPart.isComment(note) ? section : -1;
            into.add(note);
        }
        return lead;
    }

    private void doctype(String firstLead) {
        int start = in.at;
        boolean hasSubset = skipToAny("[>") == '[';
        add(CommentPart.frame(in.from(start), "doctype"), firstLead);
        while (hasSubset) {
            String lead = comments(parts);
            start = in.at;
            hasSubset = in.peek() != ']';
            skipToAny(">");
            Matcher entity = ENTITY.matcher(in.from(start));
            add(
                    entity.matches()
                            ? CommentPart.declaration(entity.group(), "&" + entity.group(1) + ";", entity.group(2))
                            : CommentPart.frame(in.from(start), hasSubset ? in.from(start) : "doctype end"),
                    lead);
        }
    }

    private char skipToAny(String stops) {
        while (true) {
            TextCursor.require(!in.atEnd());
            char c = in.text.charAt(in.at++);
            if (stops.indexOf(c) >= 0) {
                return c;
            }
            if (c == '"' || c == '\'') {
                in.skipPast(String.valueOf(c));
            }
        }
    }

    private Tag tag() {
        int start = in.at;
        TextCursor.require(in.peek() == '<' && !in.sees("<!"));
        in.at++;
        String name = name();
        List<Attribute> attributes = new ArrayList<>();
        for (String lead = in.space(); in.peek() != '>' && in.peek() != '/'; lead = in.space()) {
            int from = in.at;
            String attribute = name();
            in.skipPast("=");
            in.space();
            int value = ++in.at;
            in.skipPast(in.text.substring(value - 1, value));
            attributes.add(new Attribute(attribute, in.text.substring(value, in.at - 1), lead, from, in.at));
            if (attribute.startsWith("xmlns:") && in.text.startsWith(RdfElement.ITS, value)) {
                itsPrefixes.add(attribute.substring("xmlns:".length()) + ":");
            }
            if (attribute.endsWith(":nodeID") || attribute.endsWith(":annotationNodeID")) {
                in.label(value, in.at - 1);
            }
        }
        return new Tag(++elements, start, name, attributes, in.peek() == '/');
    }

    private String name() {
        int start = in.at;
        while (in.peek() > ' ' && "=/>".indexOf(in.peek()) < 0) {
            in.at++;
        }
        TextCursor.require(in.at > start);
        return in.from(start);
    }

    private String endTag() {
        int start = in.at;
        in.skipPast(">");
        return in.from(start);
    }

    /** Whether an attribute holds for the elements inside too: a namespace, language, base, direction or version. */
    private boolean isScoping(Attribute attribute) {
        return attribute.name.startsWith("xml")
                || attribute.name.equals(rdf + "version")
                || attribute.localName().equals("dir")
                        && itsPrefixes.contains(attribute.name.substring(0, attribute.name.indexOf(':') + 1));
    }

    private String scope(String outer, Tag tag) {
        return outer
                + tag.attributes.stream()
                        .filter(this::isScoping)
                        .map(attribute -> attribute.name + "=" + attribute.value + " ")
                        .collect(Collectors.joining());
    }

    private SubjectPart node(Tag tag, String outerScope) {
        SubjectPart node = new SubjectPart();
        node.subject = subjects.get(tag.number);
        TextCursor.require(node.subject != null);
        node.stated = stated.getOrDefault(tag.number, List.of()).stream()
                .filter(statement -> statement.subject().equals(node.subject))
                .toList();
        node.head = in.piece(tag.start);
        node.plainHead = plainHead(tag, node);
        node.plainEndTag = "</" + rdf + "Description>";
        node.margin = in.marginAt(tag.start);
        node.outerScope = outerScope;
        node.scope = scope(outerScope, tag);
        node.selfClosing = tag.selfClosing;
        in.skipPast(">");
        if (tag.selfClosing) {
            node.tail = newline + node.margin;
            node.endTag = "</" + tag.name + ">";
        } else {
            for (node.tail = comments(node.parts); !in.sees("</"); node.tail = comments(node.parts)) {
                ValuePart entry = entry(node.scope);
                entry.lead = node.tail;
                entry.section = section;
                node.parts.add(entry);
            }
            node.endTag = endTag();
        }
        node.bare = node.stated.isEmpty() && node.entries().findAny().isEmpty();
        return node;
    }

    private LabelledText plainHead(Tag tag, SubjectPart node) {
        StringBuilder text = new StringBuilder("<" + rdf + "Description");
        List<LabelledText.Label> labels = new ArrayList<>();
        for (Attribute attribute : tag.attributes) {
            if (isScoping(attribute) || IDENTIFYING.contains(attribute.localName())) {
                text.append(attribute.lead).append(in.text, attribute.start, attribute.end);
                if (attribute.localName().equals("nodeID") && node.subject instanceof Blank blank) {
                    labels.add(new LabelledText.Label(
                            text.length() - 1 - attribute.value.length(), text.length() - 1, blank));
                }
            }
        }
        return new LabelledText(text.toString(), labels);
    }

    private ValuePart entry(String outerScope) {
        Tag tag = tag();
        TextCursor.require(stated.containsKey(tag.number));
        ValuePart entry = new ValuePart(stated.get(tag.number).get(0));
        entry.stated = stated.get(tag.number);
        if (subjects.containsKey(tag.number)) {
            entry.node = node(tag, outerScope);
            entry.node.stated = List.of();
            entry.node.plainHead = null;
            return entry;
        }
        in.skipPast(">");
        String parseType = tag.attributes.stream()
                .filter(attribute -> attribute.localName().equals("parseType"))
                .map(Attribute::value)
                .findFirst()
                .orElse("");
        LabelledText start = in.piece(tag.start);
        String lead = tag.selfClosing ? "" : betweenElements();
        boolean holdsNodes = !tag.selfClosing && in.peek() == '<' && !in.sees("</") && !in.sees("<![");
        if (!holdsNodes || !parseType.isEmpty() && !parseType.equals("Collection")) {
            skipContent(tag, parseType.equals("Triple"));
            entry.text = in.piece(tag.start);
            return entry;
        }
        if (parseType.isEmpty()) {
            entry.text = in.piece(tag.start);
            entry.node = node(tag(), scope(outerScope, tag));
            lead = betweenElements();
        } else {
            entry.text = start;
            entry.members = new ArrayList<>();
            for (; !in.sees("</"); lead = betweenElements()) {
                entry.members.add(member(lead, scope(outerScope, tag)));
            }
        }
        entry.close = lead + endTag();
        return entry;
    }

    private ValuePart member(String lead, String scope) {
        Tag tag = tag();
        TextCursor.require(stated.containsKey(tag.number));
        ValuePart member = new ValuePart(stated.get(tag.number).get(0));
        member.lead = lead;
        member.node = node(tag, scope);
        return member;
    }

    private String betweenElements() {
        int start = in.at;
        comments(new ArrayList<>());
        return in.from(start);
    }

    /** Skips text, a triple term or the markup of an XML literal, and the end tag. Only a triple term has labels. */
    private void skipContent(Tag outer, boolean isTriple) {
        for (int depth = outer.selfClosing ? 0 : 1; depth > 0; ) {
            in.skipPast("<");
            in.at--;
            if (in.sees("</")) {
                in.skipPast(">");
                depth--;
            } else if (in.sees("<!") || in.sees("<?")) {
                in.skipPast(in.sees("<?") ? "?>" : in.sees("<![") ? "]]>" : "-->");
            } else {
                if (isTriple) {
                    tag();
                } else {
                    elements++;
                }
                skipToAny(">");
                depth += in.text.charAt(in.at - 2) == '/' ? 0 : 1;
            }
        }
    }
}
