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
public final class DocumentTree {
    /** The section of a document's statements. Headers have lower numbers. */
    public static final int BODY = 10;

    List<DocumentPart> parts;
    /** The white space before the first part and after the last. */
    final String start;

    final String end;
    final boolean wasEmpty;
    final Set<String> comments;
    final Map<Blank, String> labels;

    private final Map<Statement, SubjectPart> holders = new HashMap<>();
    private final Map<Statement, ValuePart> members = new HashMap<>();
    private final Map<Term, List<SubjectPart>> nodes = new HashMap<>();

    private final Map<Object, List<GraphBlock>> graphsByName = new HashMap<>();
    private final Map<SubjectPart, GraphBlock> braces = new HashMap<>();
    private final List<ValuePart> annotatedEntries = new ArrayList<>();
    private final Set<Statement> implied = new HashSet<>();

    public DocumentTree(List<DocumentPart> parts, String end, TextCursor read) {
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

    public static DocumentTree empty() {
        return new DocumentTree(List.of(), "", new TextCursor("", UnaryOperator.identity()));
    }

    /** The nodes at the top, and at the top of graph blocks. */
    List<SubjectPart> blocks() {
        return parts.stream()
                .flatMap(part -> part instanceof GraphBlock graph ? graph.parts.stream() : Stream.of(part))
                .filter(SubjectPart.class::isInstance)
                .map(SubjectPart.class::cast)
                .toList();
    }

    List<GraphBlock> graphs() {
        return parts.stream()
                .filter(GraphBlock.class::isInstance)
                .map(GraphBlock.class::cast)
                .toList();
    }

    private void index(SubjectPart node) {
        nodes.computeIfAbsent(node.subject, first -> new ArrayList<>(1)).add(node);
        node.stated.forEach(statement -> holders.putIfAbsent(statement, node));
        node.entries().forEach(entry -> {
            holders.putIfAbsent(entry.statement(), node);
            index(entry);
        });
    }

    private void index(ValuePart entry) {
        implied.addAll(entry.stated.subList(1, entry.stated.size()));
        if (!entry.annotations().isEmpty()) {
            annotatedEntries.add(entry);
            entry.annotations().forEach(this::index);
        }
        if (entry.node != null) {
            index(entry.node);
        }
        for (ValuePart member : entry.members == null ? List.<ValuePart>of() : entry.members) {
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

    List<ValuePart> annotatedEntries() {
        return annotatedEntries;
    }

    /** The member of a list that has this {@code rdf:first} statement, or null. */
    ValuePart member(Statement first) {
        return members.get(first);
    }

    List<SubjectPart> nodesOf(Term subject) {
        return nodes.getOrDefault(subject, List.of());
    }

    /** The node here that stands for one of another version: it shares a statement, or each is its subject's only one. */
    SubjectPart twinOf(SubjectPart foreign, DocumentTree home) {
        return Stream.concat(foreign.stated.stream(), foreign.entries().map(ValuePart::statement))
                .map(holders::get)
                .filter(node -> node != null && node.subject.equals(foreign.subject))
                .findFirst()
                .orElseGet(() -> home.soleNodeLike(foreign) == null ? null : soleNodeLike(foreign));
    }

    private SubjectPart soleNodeLike(SubjectPart node) {
        List<SubjectPart> alike = nodesOf(node.subject).stream()
                .filter(other -> Objects.equals(other.graph, node.graph))
                .limit(2)
                .toList();
        return alike.size() == 1 ? alike.get(0) : null;
    }

    /** Likewise for a graph block: it holds the twin of one of its blocks, or each is its graph's only one. */
    GraphBlock twinOf(GraphBlock foreign, DocumentTree home) {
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
