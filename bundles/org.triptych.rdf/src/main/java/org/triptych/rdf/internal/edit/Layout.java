package org.triptych.rdf.internal.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/** One document taken apart. An edit changes it in place. */
public final class Layout {
    /** The section of a document's statements. Headers have lower numbers. */
    public static final int BODY = 10;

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

    private final Map<Object, List<GraphBlock>> graphsByName = new HashMap<>();
    private final Map<Node, GraphBlock> braces = new HashMap<>();
    private final List<Entry> annotatedEntries = new ArrayList<>();
    private final Set<Statement> implied = new HashSet<>();

    public Layout(List<Part> parts, String end, Cursor read) {
        this.parts = parts;
        this.start = parts.isEmpty() ? "" : parts.get(0).lead;
        this.end = end;
        this.wasEmpty = parts.isEmpty();
        this.labels = read.written();
        this.comments = read.comments();
        parts.stream().limit(1).forEach(first -> first.wasFirst = true);
        blocks().forEach(this::index);
        for (GraphBlock graph : graphs()) {
            graphsByName
                    .computeIfAbsent(nameOf(graph), first -> new ArrayList<>(1))
                    .add(graph);
            graph.blocks().forEach(block -> braces.put(block, graph));
        }
    }

    public static Layout empty() {
        return new Layout(List.of(), "", new Cursor("", UnaryOperator.identity()));
    }

    /** The nodes at the top, and at the top of graph blocks. */
    List<Node> blocks() {
        return parts.stream()
                .flatMap(part -> part instanceof GraphBlock graph ? graph.parts.stream() : Stream.of(part))
                .filter(Node.class::isInstance)
                .map(Node.class::cast)
                .toList();
    }

    List<GraphBlock> graphs() {
        return parts.stream()
                .filter(GraphBlock.class::isInstance)
                .map(GraphBlock.class::cast)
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
        implied.addAll(entry.stated.subList(1, entry.stated.size()));
        if (!entry.annotations().isEmpty()) {
            annotatedEntries.add(entry);
            entry.annotations().forEach(this::index);
        }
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

    /** Whether the text of another statement's value states this one too, as {@code rdf:annotation} does. */
    boolean implies(Statement statement) {
        return implied.contains(statement);
    }

    List<Entry> annotatedEntries() {
        return annotatedEntries;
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
                .orElseGet(() -> home.soleNodeLike(foreign) == null ? null : soleNodeLike(foreign));
    }

    private Node soleNodeLike(Node node) {
        List<Node> alike = nodesOf(node.subject).stream()
                .filter(other -> Objects.equals(other.graph, node.graph))
                .limit(2)
                .toList();
        return alike.size() == 1 ? alike.get(0) : null;
    }

    /** Likewise for a graph block: it holds the twin of one of its blocks, or each is its graph's only one. */
    GraphBlock twinOf(GraphBlock foreign, Layout home) {
        return foreign.blocks()
                .map(block -> braces.get(twinOf(block, home)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> home.soleGraphLike(foreign) == null ? null : soleGraphLike(foreign));
    }

    private GraphBlock soleGraphLike(GraphBlock graph) {
        List<GraphBlock> alike = graphsByName.getOrDefault(nameOf(graph), List.of());
        return alike.size() == 1 ? alike.get(0) : null;
    }

    private static Object nameOf(GraphBlock graph) {
        return graph.bare ? graph.head.text() : graph.name;
    }
}
