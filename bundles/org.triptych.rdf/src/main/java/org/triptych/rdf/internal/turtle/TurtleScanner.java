package org.triptych.rdf.internal.turtle;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.edit.CommentPart;
import org.triptych.rdf.internal.edit.DocumentPart;
import org.triptych.rdf.internal.edit.DocumentTree;
import org.triptych.rdf.internal.edit.GraphBlock;
import org.triptych.rdf.internal.edit.LabelledText;
import org.triptych.rdf.internal.edit.SubjectPart;
import org.triptych.rdf.internal.edit.TextCursor;
import org.triptych.rdf.internal.edit.ValuePart;

/** Takes the Turtle family apart. It follows the grammar, and takes each statement from those that the parser gave. */
final class TurtleScanner {
    private static final Pattern DIRECTIVE =
            Pattern.compile("(@prefix|@base|@version)|(?i:prefix|base|version)(?=[\\s<#\"'])");
    private static final Pattern GRAPH = Pattern.compile("(?i:graph)(?=[\\s<#\\[])");

    private final TextCursor in;
    private final List<Statement> statements;
    private final Matcher graphKeyword;
    private int next;
    private Term graph;

    TurtleScanner(TextCursor in, List<Statement> statements) {
        this.in = in;
        this.statements = statements;
        this.graphKeyword = GRAPH.matcher(in.text);
    }

    DocumentTree scan() {
        List<DocumentPart> parts = new ArrayList<>();
        Matcher directive = DIRECTIVE.matcher(in.text);
        int section = 0;
        String lead = in.commentsInto(parts);
        for (; !in.atEnd(); lead = in.commentsInto(parts)) {
            DocumentPart part =
                    directive.region(in.at, in.text.length()).lookingAt() ? directive(directive) : blockOrGraph();
            section = part instanceof CommentPart ? section : DocumentTree.BODY;
            part.section = section;
            part.lead = lead;
            parts.add(part);
        }
        TextCursor.require(next == statements.size());
        DocumentPart.tieComments(parts, DocumentTree.BODY);
        return new DocumentTree(parts, lead, in);
    }

    private CommentPart directive(Matcher keyword) {
        int start = in.at;
        in.at = keyword.end();
        in.spaceAndComments();
        boolean isVersion = in.peek() == '"' || in.peek() == '\'';
        String name = isVersion ? "@version" : "@base";
        if (!isVersion && in.peek() != '<') {
            int prefix = in.at;
            in.skipPast(":");
            name = in.from(prefix);
            in.spaceAndComments();
        }
        int opening = in.at++;
        in.skipPast(isVersion ? in.from(opening) : ">");
        String value = in.text.substring(opening + 1, in.at - 1);
        if (keyword.group(1) != null) {
            in.spaceAndComments();
            in.at++;
        }
        return CommentPart.declaration(in.from(start), name, value);
    }

    private DocumentPart blockOrGraph() {
        int start = in.at;
        if (graphKeyword.region(start, in.text.length()).lookingAt()) {
            in.at = graphKeyword.end();
            in.spaceAndComments();
        }
        if (in.peek() == '[') {
            in.at++;
            in.spaceAndComments();
            in.at += in.peek() == ']' ? 1 : 0;
        } else if (in.peek() != '{' && in.peek() != '(' && !in.sees("<<")) {
            term();
        }
        in.spaceAndComments();
        if (in.peek() == '{') {
            return graphBlock(start);
        }
        in.backTo(start);
        return block();
    }

    private GraphBlock graphBlock(int start) {
        GraphBlock braces = new GraphBlock();
        in.at++;
        braces.head = in.piece(start);
        braces.bare = upcoming() == '}';
        braces.name = braces.bare ? null : statement().graph();
        graph = braces.name;
        String lead = in.commentsInto(braces.parts);
        for (; in.peek() != '}'; lead = in.commentsInto(braces.parts)) {
            SubjectPart block = block();
            block.lead = lead;
            braces.parts.add(block);
        }
        in.at++;
        braces.tail = lead + "}";
        braces.parts.forEach(part -> part.section = DocumentTree.BODY);
        braces.parts.stream().limit(1).filter(SubjectPart.class::isInstance).forEach(first -> first.wasFirst = true);
        graph = null;
        return braces;
    }

    /** The first character after space and comments, with nothing read. */
    private char upcoming() {
        int start = in.at;
        in.spaceAndComments();
        char found = in.peek();
        in.at = start;
        return found;
    }

    /** The parser's next statement, which is not yet taken. */
    private Statement statement() {
        TextCursor.require(next < statements.size());
        return statements.get(next);
    }

    private SubjectPart newNode(Term subject) {
        SubjectPart node = new SubjectPart();
        node.subject = subject;
        node.graph = graph;
        node.margin = in.marginAt(in.at);
        return node;
    }

    private SubjectPart block() {
        int start = in.at;
        int first = next;
        SubjectPart node = newNode(null);
        if (in.peek() == '(') {
            members(new ValuePart(statement()));
            node.sealed = true;
        } else if (in.peek() == '[') {
            SubjectPart inner = brackets(statement().subject());
            if (upcoming() == '.' || upcoming() == '}') {
                return standingAlone(inner);
            }
            node.sealed = next > first;
        } else {
            term();
            node.stated = List.copyOf(statements.subList(first, next));
        }
        node.head = in.piece(start);
        entries(node);
        if (node.stated.isEmpty()) {
            TextCursor.require(node.entries().findAny().isPresent());
            node.subject = node.entries().findFirst().orElseThrow().statement().subject();
        } else {
            node.subject = node.stated.get(node.stated.size() - 1).subject();
        }
        if (node.sealed) {
            node.head = in.piece(start);
            node.stated = List.copyOf(statements.subList(first, next));
            node.parts.clear();
            node.tail = "";
            node.lastSeparator = "";
        }
        return node;
    }

    /** Brackets that are a whole block. */
    private SubjectPart standingAlone(SubjectPart node) {
        TextCursor.require(!node.bare);
        node.subject = node.entries().findFirst().orElseThrow().statement().subject();
        node.unterminated = upcoming() == '}';
        if (!node.unterminated) {
            node.tail += in.spaceAndComments() + ".";
            in.at++;
        }
        return node;
    }

    private SubjectPart brackets(Term subject) {
        SubjectPart node = opened(subject, "[");
        node.bare = node.entries().findAny().isEmpty();
        return node;
    }

    /** Reads a node from its opening bracket or <code>{|</code> to the end. */
    private SubjectPart opened(Term subject, String opening) {
        SubjectPart node = newNode(subject);
        in.at += opening.length();
        node.head = LabelledText.of(opening);
        entries(node);
        return node;
    }

    /** Reads up to and with the dot or bracket that ends the node. A graph's closing brace is left. */
    private void entries(SubjectPart node) {
        ValuePart last = null;
        while (last == null || !last.separator.equals(".")) {
            if (upcoming() == '}') {
                node.unterminated = true;
                break;
            }
            String lead = in.commentsInto(node.parts);
            if (in.peek() == ']'
                    || in.peek() == '|'
                    || in.peek() == '.' && (last == null || last.separator.startsWith(";"))) {
                int closing = in.at;
                in.at += in.peek() == '|' ? 2 : 1;
                node.tail = lead + in.from(closing);
                break;
            }
            boolean isFirst = last == null;
            last = entry(last);
            last.wasFirst = isFirst;
            node.firstLead = isFirst ? lead : node.firstLead;
            last.lead = lead;
            node.parts.add(last);
        }
        node.lastSeparator = last == null || last.separator.isEmpty() ? "" : last.separator.substring(0, 1);
    }

    private ValuePart entry(ValuePart previous) {
        boolean continued = previous != null && previous.separator.equals(",");
        int start = in.at;
        if (!continued) {
            term();
            in.spaceAndComments();
        }
        String property = continued ? previous.property : in.from(start);
        ValuePart entry = value();
        entry.property = property;
        entry.continued = continued;
        while (upcoming() == '~' || upcoming() == '{') {
            entry.annotate(annotation());
        }
        if ("]|}".indexOf(upcoming()) >= 0) {
            return entry;
        }
        entry.gap = in.spaceAndComments();
        TextCursor.require(",;.".indexOf(in.peek()) >= 0);
        int separator = in.at++;
        while (upcoming() == ';') {
            in.spaceAndComments();
            in.at++;
        }
        entry.separator = in.from(separator);
        return entry;
    }

    private ValuePart annotation() {
        ValuePart annotation = new ValuePart(statement());
        next++;
        annotation.lead = in.spaceAndComments();
        int start = in.at;
        reifier();
        boolean hasBlock = upcoming() == '{';
        if (hasBlock) {
            in.spaceAndComments();
        }
        annotation.text = in.piece(start);
        annotation.node = hasBlock ? opened(annotation.statement().subject(), "{|") : null;
        return annotation;
    }

    /** Skips {@code ~} and its name, as far as they stand here. */
    private void reifier() {
        if (in.peek() == '~') {
            in.at++;
            if (".,;]}|~{>".indexOf(upcoming()) < 0) {
                in.spaceAndComments();
                term();
            }
        }
    }

    private ValuePart value() {
        ValuePart entry = new ValuePart(statement());
        int start = in.at;
        int first = next;
        if (in.peek() == '[') {
            next++;
            entry.node = brackets(entry.statement().object());
            return entry;
        }
        if (in.peek() == '(') {
            members(entry);
            entry.stated = List.of(statement());
            next++;
            return entry;
        }
        term();
        // The parser gives the statements of a reified triple before the one whose value it is.
        entry.stated = next == first
                ? entry.stated
                : Stream.concat(Stream.of(statement()), statements.subList(first, next).stream())
                        .toList();
        next++;
        if (graph == null && entry.statement().graph() != null) {
            in.space();
            term();
        }
        entry.text = in.piece(start);
        return entry;
    }

    private void members(ValuePart list) {
        in.at++;
        list.text = LabelledText.of("(");
        list.members = new ArrayList<>();
        String lead = in.spaceAndComments();
        for (; in.peek() != ')'; lead = in.spaceAndComments()) {
            ValuePart member = value();
            member.lead = lead;
            list.members.add(member);
            next++;
        }
        in.at++;
        list.close = lead + ")";
    }

    private void term() {
        char first = in.peek();
        if (in.sees("<<")) {
            triple();
        } else if (first == '[') {
            in.at++;
            in.spaceAndComments();
            in.at++;
        } else if (first == '<') {
            in.skipPast(">");
        } else if (first == '"' || first == '\'') {
            String quote = String.valueOf(first);
            in.skipQuoted(in.sees(quote.repeat(3)) ? quote.repeat(3) : quote);
            int end = in.at;
            in.spaceAndComments();
            if (in.peek() == '@') {
                do {
                    in.at++;
                } while (Character.isLetterOrDigit(in.peek()) || in.peek() == '-');
            } else if (in.peek() == '^') {
                in.at += 2;
                in.spaceAndComments();
                term();
            } else {
                in.at = end;
            }
        } else {
            word();
        }
    }

    /** Skips a triple term, or a reified triple with its statement. */
    private void triple() {
        boolean isTerm = in.sees("<<(");
        in.at += isTerm ? 3 : 2;
        for (int part = 0; part < 3; part++) {
            in.spaceAndComments();
            term();
        }
        in.spaceAndComments();
        reifier();
        in.spaceAndComments();
        in.skipPast(">>");
        next += isTerm ? 0 : 1;
    }

    /** A name, label or number, less trailing dots. */
    private void word() {
        int start = in.at;
        int end = start;
        for (char c = in.peek();
                c >= 0x80 || Character.isLetterOrDigit(c) || "_-+.:%\\".indexOf(c) >= 0;
                c = in.peek()) {
            in.at += c == '\\' ? 2 : 1;
            end = c == '.' ? end : in.at;
        }
        TextCursor.require(end > start);
        in.at = end;
        if (in.text.startsWith("_:", start)) {
            in.label(start + 2, end);
        }
    }
}
