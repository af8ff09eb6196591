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

/**
 * Scans the Turtle family into a {@link DocumentTree}. It does not interpret terms itself. The parser has produced the
 * statements in the order of the text, so the scanner follows the same grammar and pairs each value with the next
 * statement.
 */
final class TurtleTreeScanner {
    private static final Pattern DIRECTIVE =
            Pattern.compile("(@prefix|@base|@version)|(?i:prefix|base|version)(?=[\\s<#\"'])");
    private static final Pattern GRAPH = Pattern.compile("(?i:graph)(?=[\\s<#\\[])");

    private final TextCursor in;
    private final List<Statement> statements;
    private final Matcher graphKeyword;
    private int nextStatement;
    private Term graph;

    TurtleTreeScanner(TextCursor in, List<Statement> statements) {
        this.in = in;
        this.statements = statements;
        this.graphKeyword = GRAPH.matcher(in.text);
    }

    DocumentTree scan() {
        List<DocumentPart> parts = new ArrayList<>();
        Matcher directive = DIRECTIVE.matcher(in.text);
        int section = 0;
        String spaceBefore = in.commentsInto(parts);
        for (; !in.atEnd(); spaceBefore = in.commentsInto(parts)) {
            DocumentPart part =
                    directive.region(in.at, in.text.length()).lookingAt() ? directive(directive) : blockOrGraph();
            section = part instanceof CommentPart ? section : DocumentTree.BODY;
            part.section = section;
            part.spaceBefore = spaceBefore;
            parts.add(part);
        }
        TextCursor.require(nextStatement == statements.size());
        DocumentPart.assignCommentSections(parts, DocumentTree.BODY);
        return new DocumentTree(parts, spaceBefore, in);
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
        GraphBlock graphBlock = new GraphBlock();
        in.at++;
        graphBlock.head = in.labelledTextFrom(start);
        graphBlock.wasEmpty = peekPastComments() == '}';
        graphBlock.name = graphBlock.wasEmpty ? null : statement().graph();
        graph = graphBlock.name;
        String spaceBefore = in.commentsInto(graphBlock.parts);
        for (; in.peek() != '}'; spaceBefore = in.commentsInto(graphBlock.parts)) {
            SubjectPart block = block();
            block.spaceBefore = spaceBefore;
            graphBlock.parts.add(block);
        }
        in.at++;
        graphBlock.tail = spaceBefore + "}";
        graphBlock.parts.forEach(part -> part.section = DocumentTree.BODY);
        graphBlock.parts.stream()
                .limit(1)
                .filter(SubjectPart.class::isInstance)
                .forEach(first -> first.wasFirst = true);
        graph = null;
        return graphBlock;
    }

    /** The first character after space and comments, with nothing read. */
    private char peekPastComments() {
        int start = in.at;
        in.spaceAndComments();
        char found = in.peek();
        in.at = start;
        return found;
    }

    /** The parser's next statement, which is not yet taken. */
    private Statement statement() {
        TextCursor.require(nextStatement < statements.size());
        return statements.get(nextStatement);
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
        int first = nextStatement;
        SubjectPart node = newNode(null);
        if (in.peek() == '(') {
            members(new ValuePart(statement()));
            node.isAtomic = true;
        } else if (in.peek() == '[') {
            SubjectPart inner = brackets(statement().subject());
            if (peekPastComments() == '.' || peekPastComments() == '}') {
                return asWholeBlock(inner);
            }
            node.isAtomic = nextStatement > first;
        } else {
            term();
            node.headStatements = List.copyOf(statements.subList(first, nextStatement));
        }
        node.head = in.labelledTextFrom(start);
        readValues(node);
        if (node.headStatements.isEmpty()) {
            TextCursor.require(node.values().findAny().isPresent());
            node.subject = node.values().findFirst().orElseThrow().statement().subject();
        } else {
            node.subject =
                    node.headStatements.get(node.headStatements.size() - 1).subject();
        }
        if (node.isAtomic) {
            node.head = in.labelledTextFrom(start);
            node.headStatements = List.copyOf(statements.subList(first, nextStatement));
            node.parts.clear();
            node.tail = "";
            node.lastSeparator = "";
        }
        return node;
    }

    /** Finishes a block that consists of just a node in square brackets. */
    private SubjectPart asWholeBlock(SubjectPart node) {
        TextCursor.require(!node.wasEmpty);
        node.subject = node.values().findFirst().orElseThrow().statement().subject();
        node.unterminated = peekPastComments() == '}';
        if (!node.unterminated) {
            node.tail += in.spaceAndComments() + ".";
            in.at++;
        }
        return node;
    }

    private SubjectPart brackets(Term subject) {
        SubjectPart node = readNode(subject, "[");
        node.wasEmpty = node.values().findAny().isEmpty();
        return node;
    }

    /** Reads a node from its opening bracket or <code>{|</code> to the end. */
    private SubjectPart readNode(Term subject, String opening) {
        SubjectPart node = newNode(subject);
        in.at += opening.length();
        node.head = LabelledText.of(opening);
        readValues(node);
        return node;
    }

    /** Reads up to and with the dot or bracket that ends the node. A graph's closing brace is left. */
    private void readValues(SubjectPart node) {
        ValuePart last = null;
        while (last == null || !last.separator.equals(".")) {
            if (peekPastComments() == '}') {
                node.unterminated = true;
                break;
            }
            String spaceBefore = in.commentsInto(node.parts);
            if (in.peek() == ']'
                    || in.peek() == '|'
                    || in.peek() == '.' && (last == null || last.separator.startsWith(";"))) {
                int closing = in.at;
                in.at += in.peek() == '|' ? 2 : 1;
                node.tail = spaceBefore + in.from(closing);
                break;
            }
            boolean isFirst = last == null;
            last = propertyAndValue(last);
            last.wasFirst = isFirst;
            node.firstSpace = isFirst ? spaceBefore : node.firstSpace;
            last.spaceBefore = spaceBefore;
            node.parts.add(last);
        }
        node.lastSeparator = last == null || last.separator.isEmpty() ? "" : last.separator.substring(0, 1);
    }

    private ValuePart propertyAndValue(ValuePart previous) {
        boolean continued = previous != null && previous.separator.equals(",");
        int start = in.at;
        if (!continued) {
            term();
            in.spaceAndComments();
        }
        String property = continued ? previous.property : in.from(start);
        ValuePart value = value();
        value.property = property;
        value.continued = continued;
        while (peekPastComments() == '~' || peekPastComments() == '{') {
            value.annotate(annotation());
        }
        if ("]|}".indexOf(peekPastComments()) >= 0) {
            return value;
        }
        value.gap = in.spaceAndComments();
        TextCursor.require(",;.".indexOf(in.peek()) >= 0);
        int separator = in.at++;
        while (peekPastComments() == ';') {
            in.spaceAndComments();
            in.at++;
        }
        value.separator = in.from(separator);
        return value;
    }

    private ValuePart annotation() {
        ValuePart annotation = new ValuePart(statement());
        nextStatement++;
        annotation.spaceBefore = in.spaceAndComments();
        int start = in.at;
        reifier();
        boolean hasBlock = peekPastComments() == '{';
        if (hasBlock) {
            in.spaceAndComments();
        }
        annotation.text = in.labelledTextFrom(start);
        annotation.node = hasBlock ? readNode(annotation.statement().subject(), "{|") : null;
        return annotation;
    }

    /** Skips {@code ~} and its name, as far as they stand here. */
    private void reifier() {
        if (in.peek() == '~') {
            in.at++;
            if (".,;]}|~{>".indexOf(peekPastComments()) < 0) {
                in.spaceAndComments();
                term();
            }
        }
    }

    private ValuePart value() {
        ValuePart value = new ValuePart(statement());
        int start = in.at;
        int first = nextStatement;
        if (in.peek() == '[') {
            nextStatement++;
            value.node = brackets(value.statement().object());
            return value;
        }
        if (in.peek() == '(') {
            members(value);
            value.stated = List.of(statement());
            nextStatement++;
            return value;
        }
        term();
        // The parser gives the statements of a reified triple before the one whose value it is.
        value.stated = nextStatement == first
                ? value.stated
                : Stream.concat(Stream.of(statement()), statements.subList(first, nextStatement).stream())
                        .toList();
        nextStatement++;
        if (graph == null && value.statement().graph() != null) {
            in.space();
            term();
        }
        value.text = in.labelledTextFrom(start);
        return value;
    }

    private void members(ValuePart list) {
        in.at++;
        list.text = LabelledText.of("(");
        list.members = new ArrayList<>();
        String spaceBefore = in.spaceAndComments();
        for (; in.peek() != ')'; spaceBefore = in.spaceAndComments()) {
            ValuePart member = value();
            member.spaceBefore = spaceBefore;
            list.members.add(member);
            nextStatement++;
        }
        in.at++;
        list.close = spaceBefore + ")";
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
        nextStatement += isTerm ? 0 : 1;
    }

    /** Skips a name, label or number, without any dots at its end. */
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
