package org.triptych.rdf.internal.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/** One document taken apart. An edit changes it in place. */
final class Layout {
    /** The section of a document's statements. Headers have lower numbers. */
    static final int BODY = 10;

    List<Part> parts;
    /** The white space before the first part and after the last. */
    final String start;

    final String end;
    final boolean wasEmpty;
    final Set<String> comments;
    final Map<Blank, String> labels;

    private final Map<Statement, Node> holders = new HashMap<>();
    private final Map<Statement, Entry> members = new HashMap<>();
    private final Map<Term, List<Node>> nodes = new HashMap<>();

    Layout(List<Part> parts, String end, Cursor read) {
        this.parts = parts;
        this.start = parts.isEmpty() ? "" : parts.get(0).lead;
        this.end = end;
        this.wasEmpty = parts.isEmpty();
        this.labels = read.written();
        this.comments = read.comments();
        parts.stream().limit(1).forEach(first -> first.wasFirst = true);
        blocks().forEach(this::index);
    }

    static Layout empty() {
        return new Layout(List.of(), "", new Cursor("", UnaryOperator.identity()));
    }

    List<Node> blocks() {
        return parts.stream()
                .filter(Node.class::isInstance)
                .map(Node.class::cast)
                .toList();
    }

    private void index(Node node) {
        nodes.computeIfAbsent(node.subject, first -> new ArrayList<>(1)).add(node);
        node.stated.forEach(statement -> holders.putIfAbsent(statement, node));
        node.entries().forEach(entry -> {
            holders.putIfAbsent(entry.statement(), node);
            index(entry);
        });
    }

    private void index(Entry entry) {
        if (entry.node != null) {
            index(entry.node);
        }
        for (Entry member : entry.members == null ? List.<Entry>of() : entry.members) {
            members.put(member.statement(), member);
            index(member);
        }
    }

    boolean states(Statement statement) {
        return holders.containsKey(statement);
    }

    /** The member of a list that has this {@code rdf:first} statement, or null. */
    Entry member(Statement first) {
        return members.get(first);
    }

    List<Node> nodesOf(Term subject) {
        return nodes.getOrDefault(subject, List.of());
    }

    /** The node here that stands for one of another version: it shares a statement, or each is its subject's only one. */
    Node twinOf(Node foreign, Layout home) {
        return Stream.concat(foreign.stated.stream(), foreign.entries().map(Entry::statement))
                .map(holders::get)
                .filter(node -> node != null && node.subject.equals(foreign.subject))
                .findFirst()
                .orElseGet(() -> nodesOf(foreign.subject).size() == 1
                                && home.nodesOf(foreign.subject).size() == 1
                        ? nodesOf(foreign.subject).get(0)
                        : null);
    }
}
