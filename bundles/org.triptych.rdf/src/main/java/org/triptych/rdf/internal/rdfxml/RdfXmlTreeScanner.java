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

/**
 * Scans RDF/XML into a {@link DocumentTree}. It does not interpret the elements itself. The parser runs first, with
 * elements numbered in place of lines, and so tells which statements each element makes and which elements are nodes.
 * The scanner then counts the same elements as it finds their text.
 */
final class RdfXmlTreeScanner {
    private static final Pattern ENTITY = Pattern.compile("<!ENTITY\\s+(\\S+)\\s+(.*?)\\s*>", Pattern.DOTALL);
    private static final Set<String> IDENTIFYING = Set.of("about", "ID", "nodeID");

    /** The sections before {@link DocumentTree#BODY}. The rest of the prolog is section 0. */
    private static final int XML_DECLARATION = -1;

    private static final int ROOT_TAG = 1;
    private static final int ROOT_TAG_END = 2;

    private record Attribute(String name, String value, String spaceBefore, int start, int end) {
        String localName() {
            return name.substring(name.indexOf(':') + 1);
        }
    }

    /** A start tag, read up to its closing bracket or slash. */
    private record Tag(int number, int start, String name, List<Attribute> attributes, boolean selfClosing) {}

    private final TextCursor in;
    private final String newline;
    private final Map<Integer, List<Statement>> statementsByElement = new HashMap<>();
    private final Map<Integer, Term> subjectByElement = new HashMap<>();
    private final List<DocumentPart> parts = new ArrayList<>();
    private final Set<String> itsPrefixes = new HashSet<>();
    private String rdfPrefix;
    private int elementCount;
    private int section;

    RdfXmlTreeScanner(TextCursor in, RdfDocument document, UnaryOperator<Blank> identity, String newline)
            throws InputException {
        this.in = in;
        this.newline = newline;
        new RdfXmlParser(
                        new XmlInput(document.text(), Progress.NONE).numberingElements(),
                        document.base(),
                        statement -> statementsByElement
                                .computeIfAbsent(statement.line(), first -> new ArrayList<>(1))
                                .add(statement.mapBlanks(identity)))
                .withNodeListener((element, subject) ->
                        subjectByElement.put(element, subject instanceof Blank blank ? identity.apply(blank) : subject))
                .parse();
    }

    DocumentTree scan() {
        String spaceBefore = comments(parts);
        if (in.sees("<!DOCTYPE")) {
            doctype(spaceBefore);
            spaceBefore = comments(parts);
        }
        Tag root = tag();
        TextCursor.require(!root.selfClosing && !subjectByElement.containsKey(root.number));
        rdfPrefix = root.name.substring(0, root.name.indexOf(':') + 1);
        section = ROOT_TAG;
        add(CommentPart.scaffold("<" + root.name, "root"), spaceBefore);
        int end = root.start + 1 + root.name.length();
        for (Attribute attribute : root.attributes) {
            String name = attribute.name.startsWith("xmlns:") ? attribute.localName() + ":" : attribute.name;
            add(
                    CommentPart.declaration(in.text.substring(attribute.start, attribute.end), name, attribute.value),
                    attribute.spaceBefore);
            end = attribute.end;
        }
        section = ROOT_TAG_END;
        in.at++;
        add(CommentPart.scaffold(in.from(end), "content"), "");
        section = DocumentTree.BODY;
        for (spaceBefore = comments(parts); !in.sees("</"); spaceBefore = comments(parts)) {
            add(node(tag(), ""), spaceBefore);
        }
        section++;
        add(CommentPart.scaffold(endTag(), "end"), spaceBefore);
        spaceBefore = comments(parts);
        // An entity that holds markup would have made the parser count more elements.
        TextCursor.require(
                in.atEnd() && statementsByElement.keySet().stream().allMatch(element -> element <= elementCount));
        return new DocumentTree(parts, spaceBefore, in);
    }

    private void add(DocumentPart part, String spaceBefore) {
        part.spaceBefore = spaceBefore;
        part.section = section;
        parts.add(part);
    }

    /** Adds the comments and processing instructions that stand here, and returns the space after them. */
    private String comments(List<DocumentPart> into) {
        String spaceBefore = in.space();
        for (; in.sees("<!--") || in.sees("<?"); spaceBefore = in.space()) {
            int start = in.at;
            in.skipPast(endOfMarkup());
            CommentPart comment = start == 0 && in.text.startsWith("<?xml")
                    ? CommentPart.scaffold(in.from(start), "version")
                    : CommentPart.comment(in.comment(start));
            comment.spaceBefore = spaceBefore;
            comment.section = CommentPart.isComment(comment) ? section : XML_DECLARATION;
            into.add(comment);
        }
        return spaceBefore;
    }

    /** Returns what ends the processing instruction, CDATA section or comment that starts here. */
    private String endOfMarkup() {
        if (in.sees("<?")) {
            return "?>";
        }
        return in.sees("<![") ? "]]>" : "-->";
    }

    private void doctype(String firstSpace) {
        int start = in.at;
        boolean inSubset = skipToAny("[>") == '[';
        add(CommentPart.scaffold(in.from(start), "doctype"), firstSpace);
        while (inSubset) {
            String spaceBefore = comments(parts);
            start = in.at;
            inSubset = in.peek() != ']';
            skipToAny(">");
            String text = in.from(start);
            Matcher entity = ENTITY.matcher(text);
            if (entity.matches()) {
                add(CommentPart.declaration(text, "&" + entity.group(1) + ";", entity.group(2)), spaceBefore);
            } else {
                add(CommentPart.scaffold(text, inSubset ? text : "doctype end"), spaceBefore);
            }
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
        for (String spaceBefore = in.space(); in.peek() != '>' && in.peek() != '/'; spaceBefore = in.space()) {
            int from = in.at;
            String attribute = name();
            in.skipPast("=");
            in.space();
            int valueStart = ++in.at;
            in.skipPast(in.text.substring(valueStart - 1, valueStart));
            attributes.add(
                    new Attribute(attribute, in.text.substring(valueStart, in.at - 1), spaceBefore, from, in.at));
            if (attribute.startsWith("xmlns:") && in.text.startsWith(RdfElement.ITS, valueStart)) {
                itsPrefixes.add(attribute.substring("xmlns:".length()) + ":");
            }
            if (attribute.endsWith(":nodeID") || attribute.endsWith(":annotationNodeID")) {
                in.label(valueStart, in.at - 1);
            }
        }
        return new Tag(++elementCount, start, name, attributes, in.peek() == '/');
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
                || attribute.name.equals(rdfPrefix + "version")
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
        node.subject = subjectByElement.get(tag.number);
        TextCursor.require(node.subject != null);
        node.headStatements = statementsByElement.getOrDefault(tag.number, List.of()).stream()
                .filter(statement -> statement.subject().equals(node.subject))
                .toList();
        node.head = in.labelledTextFrom(tag.start);
        node.plainHead = plainHead(tag, node);
        node.plainEndTag = "</" + rdfPrefix + "Description>";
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
                ValuePart value = value(node.scope);
                value.spaceBefore = node.tail;
                value.section = section;
                node.parts.add(value);
            }
            node.endTag = endTag();
        }
        node.wasEmpty = node.headStatements.isEmpty() && node.values().findAny().isEmpty();
        return node;
    }

    private LabelledText plainHead(Tag tag, SubjectPart node) {
        StringBuilder text = new StringBuilder("<" + rdfPrefix + "Description");
        List<LabelledText.Label> labels = new ArrayList<>();
        for (Attribute attribute : tag.attributes) {
            if (isScoping(attribute) || IDENTIFYING.contains(attribute.localName())) {
                text.append(attribute.spaceBefore).append(in.text, attribute.start, attribute.end);
                if (attribute.localName().equals("nodeID") && node.subject instanceof Blank blank) {
                    labels.add(new LabelledText.Label(
                            text.length() - 1 - attribute.value.length(), text.length() - 1, blank));
                }
            }
        }
        return new LabelledText(text.toString(), labels);
    }

    private ValuePart value(String outerScope) {
        Tag tag = tag();
        TextCursor.require(statementsByElement.containsKey(tag.number));
        ValuePart value = new ValuePart(statementsByElement.get(tag.number).get(0));
        value.stated = statementsByElement.get(tag.number);
        if (subjectByElement.containsKey(tag.number)) {
            value.node = node(tag, outerScope);
            value.node.headStatements = List.of();
            value.node.plainHead = null;
            return value;
        }
        in.skipPast(">");
        String parseType = tag.attributes.stream()
                .filter(attribute -> attribute.localName().equals("parseType"))
                .map(Attribute::value)
                .findFirst()
                .orElse("");
        LabelledText start = in.labelledTextFrom(tag.start);
        String spaceBefore = tag.selfClosing ? "" : betweenElements();
        boolean holdsNodes = !tag.selfClosing && in.peek() == '<' && !in.sees("</") && !in.sees("<![");
        if (!holdsNodes || !parseType.isEmpty() && !parseType.equals("Collection")) {
            skipContent(tag, parseType.equals("Triple"));
            value.text = in.labelledTextFrom(tag.start);
            return value;
        }
        if (parseType.isEmpty()) {
            value.text = in.labelledTextFrom(tag.start);
            value.node = node(tag(), scope(outerScope, tag));
            spaceBefore = betweenElements();
        } else {
            value.text = start;
            value.members = new ArrayList<>();
            for (; !in.sees("</"); spaceBefore = betweenElements()) {
                value.members.add(member(spaceBefore, scope(outerScope, tag)));
            }
        }
        value.close = spaceBefore + endTag();
        return value;
    }

    private ValuePart member(String spaceBefore, String scope) {
        Tag tag = tag();
        TextCursor.require(statementsByElement.containsKey(tag.number));
        ValuePart member = new ValuePart(statementsByElement.get(tag.number).get(0));
        member.spaceBefore = spaceBefore;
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
                in.skipPast(endOfMarkup());
            } else {
                if (isTriple) {
                    tag();
                } else {
                    elementCount++;
                }
                skipToAny(">");
                depth += in.text.charAt(in.at - 2) == '/' ? 0 : 1;
            }
        }
    }
}
