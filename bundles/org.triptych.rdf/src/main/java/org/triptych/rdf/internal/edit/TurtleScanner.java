package org.triptych.rdf.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.rdf.Statement;

/** Takes Turtle, N-Triples or N-Quads apart. It follows the grammar, and takes each statement from those that the parser gave. */
final class TurtleScanner {
    private static final Pattern DIRECTIVE = Pattern.compile("(@prefix|@base)|(?i:prefix|base)(?=[\\s<#])");

    private final Cursor in;
    private final List<Statement> statements;
    private int next;

    TurtleScanner(Cursor in, List<Statement> statements) {
        this.in = in;
        this.statements = statements;
    }

    Layout scan() {
        List<Part> parts = new ArrayList<>();
        Matcher directive = DIRECTIVE.matcher(in.text);
        int section = 0;
        String lead = in.commentsInto(parts);
        for (; !in.atEnd(); lead = in.commentsInto(parts)) {
            Part part = directive.region(in.at, in.text.length()).lookingAt() ? directive(directive) : block();
            section = part instanceof Node ? Layout.BODY : section;
            part.section = section;
            part.lead = lead;
            parts.add(part);
        }
        Cursor.require(next == statements.size());
        Part.tieComments(parts, Layout.BODY);
        return new Layout(parts, lead, in);
    }

    private Note directive(Matcher keyword) {
        int start = in.at;
        in.at = keyword.end();
        in.spaceAndComments();
        int name = in.at;
        if (in.peek() != '<') {
            in.skipPast(":");
        }
        String prefix = in.from(name);
        in.spaceAndComments();
        int iri = in.at + 1;
        in.skipPast(">");
        String value = in.text.substring(iri, in.at - 1);
        if (keyword.group(1) != null) {
            in.spaceAndComments();
            in.at++;
        }
        return Note.declaration(in.from(start), prefix.isEmpty() ? "@base" : prefix, value);
    }

    private Node block() {
        int start = in.at;
        int first = next;
        Cursor.require(next < statements.size());
        Node node = new Node();

        node.margin = in.marginAt(start);
        if (in.peek() == '(') {
            members(new Entry(statements.get(next)));
            node.sealed = true;
        } else if (in.peek() == '[') {
            brackets(node);
            int closed = in.at;
            in.spaceAndComments();
            if (in.peek() == '.') {
                in.at++;
                node.tail += in.from(closed);
                node.subject = node.entries()
                        .findFirst()
                        .orElseThrow(Cursor.Unusual::new)
                        .statement()
                        .subject();
                return node;
            }
            in.at = closed;
            node.sealed = next > first;
        } else {
            term();
        }
        node.head = in.piece(start);
        node.parts.clear();
        node.tail = "";
        node.bare = false;
        entries(node);
        node.subject = node.entries()
                .findFirst()
                .orElseThrow(Cursor.Unusual::new)
                .statement()
                .subject();
        if (node.sealed) {
            node.head = in.piece(start);
            node.stated = List.copyOf(statements.subList(first, next));
            node.parts.clear();
            node.tail = "";
        }
        return node;
    }

    private void brackets(Node node) {
        node.margin = in.marginAt(in.at++);
        node.head = Piece.of("[");
        entries(node);
        node.bare = node.entries().findAny().isEmpty();
    }

    /** Reads up to and with the dot or bracket that ends the node. */
    private void entries(Node node) {
        Entry last = null;
        while (last == null || !last.separator.equals(".")) {
            String lead = in.commentsInto(node.parts);
            if (in.peek() == ']' || in.peek() == '.' && last != null && last.separator.startsWith(";")) {
                node.tail = lead + in.text.charAt(in.at++);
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

    private Entry entry(Entry previous) {
        boolean continued = previous != null && previous.separator.equals(",");
        int start = in.at;
        if (!continued) {
            term();
            in.spaceAndComments();
        }
        String property = continued ? previous.property : in.from(start);
        Entry entry = value();
        entry.property = property;
        entry.continued = continued;
        int end = in.at;
        String gap = in.spaceAndComments();
        if (in.peek() == ']') {
            in.at = end;
            return entry;
        }
        Cursor.require(",;.".indexOf(in.peek()) >= 0);
        int separator = in.at++;
        end = in.at;
        for (in.spaceAndComments(); in.peek() == ';'; in.spaceAndComments()) {
            end = ++in.at;
        }
        in.at = end;
        entry.gap = gap;
        entry.separator = in.from(separator);
        return entry;
    }

    private Entry value() {
        Cursor.require(next < statements.size());
        Entry entry = new Entry(statements.get(next));
        int start = in.at;
        if (in.peek() == '(') {
            members(entry);
            entry.stated = List.of(statements.get(next++));
            return entry;
        }
        next++;
        if (in.peek() == '[') {
            entry.node = new Node();
            entry.node.subject = entry.statement().object();
            brackets(entry.node);
            return entry;
        }
        term();
        if (entry.statement().graph() != null) {
            in.space();
            term();
        }
        entry.text = in.piece(start);
        return entry;
    }

    private void members(Entry list) {
        in.at++;
        list.text = Piece.of("(");
        list.members = new ArrayList<>();
        String lead = in.spaceAndComments();
        for (; in.peek() != ')'; lead = in.spaceAndComments()) {
            Entry member = value();
            member.lead = lead;
            list.members.add(member);
            next++;
        }
        in.at++;
        list.close = lead + ")";
    }

    private void term() {
        char first = in.peek();
        if (first == '<') {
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
        Cursor.require(end > start);
        in.at = end;
        if (in.text.startsWith("_:", start)) {
            in.label(start + 2, end);
        }
    }
}
