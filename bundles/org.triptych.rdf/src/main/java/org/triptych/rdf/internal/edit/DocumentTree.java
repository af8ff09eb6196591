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

/**
 * A document's text as a tree of parts, which printed together give the text back exactly. An edit changes the tree in
 * place. The indexes are built once, and so describe the document as it was read.
 */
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

    private final Map<Statement, SubjectPart> nodeByStatement = new HashMap<>();
    private final Map<Statement, ValuePart> listMembers = new HashMap<>();
    private final Map<Term, List<SubjectPart>> nodes = new HashMap<>();

    private final Map<Object, List<GraphBlock>> graphsByName = new HashMap<>();
    private final Map<SubjectPart, GraphBlock> graphOfBlock = new HashMap<>();
    private final List<ValuePart> annotatedValues = new ArrayList<>();
    private final Set<Statement> implied = new HashSet<>();

    public DocumentTree(List<DocumentPart> parts, String end, TextCursor cursor) {
        this.parts = parts;
        this.start = parts.isEmpty() ? "" : parts.get(0).spaceBefore;
        this.end = end;
        this.wasEmpty = parts.isEmpty();
        this.labels = cursor.labelsByNode();
        this.comments = cursor.comments();
        parts.stream().limit(1).forEach(first -> first.wasFirst = true);
        blocks().forEach(this::index);
        for (GraphBlock graph : graphs()) {
            graphsByName
                    .computeIfAbsent(nameOf(graph), first -> new ArrayList<>(1))
                    .add(graph);
            graph.blocks().forEach(block -> graphOfBlock.put(block, graph));
        }
    }

    public static DocumentTree empty() {
        return new DocumentTree(List.of(), "", new TextCursor("", UnaryOperator.identity()));
    }

    /** Returns the nodes at the top level, and at the top level of graph blocks. */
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
        node.headStatements.forEach(statement -> nodeByStatement.putIfAbsent(statement, node));
        node.values().forEach(value -> {
            nodeByStatement.putIfAbsent(value.statement(), node);
            index(value);
        });
    }

    private void index(ValuePart value) {
        implied.addAll(value.stated.subList(1, value.stated.size()));
        if (!value.annotations().isEmpty()) {
            annotatedValues.add(value);
            value.annotations().forEach(this::index);
        }
        if (value.node != null) {
            index(value.node);
        }
        for (ValuePart member : value.members == null ? List.<ValuePart>of() : value.members) {
            listMembers.put(member.statement(), member);
            index(member);
        }
    }

    boolean states(Statement statement) {
        return nodeByStatement.containsKey(statement);
    }

    /** Whether the text of another statement's value states this one too, as {@code rdf:annotation} does. */
    boolean implies(Statement statement) {
        return implied.contains(statement);
    }

    List<ValuePart> annotatedValues() {
        return annotatedValues;
    }

    /** The member of a list that has this {@code rdf:first} statement, or null. */
    ValuePart member(Statement first) {
        return listMembers.get(first);
    }

    List<SubjectPart> nodesOf(Term subject) {
        return nodes.getOrDefault(subject, List.of());
    }

    /**
     * Returns the node of this tree that corresponds to a node of another version, or null. Two nodes correspond if
     * they share a statement, or if each is the only node of its subject.
     */
    SubjectPart counterpartOf(SubjectPart node, DocumentTree itsTree) {
        return Stream.concat(node.headStatements.stream(), node.values().map(ValuePart::statement))
                .map(nodeByStatement::get)
                .filter(candidate -> candidate != null && candidate.subject.equals(node.subject))
                .findFirst()
                .orElseGet(() -> itsTree.soleNodeLike(node) == null ? null : soleNodeLike(node));
    }

    private SubjectPart soleNodeLike(SubjectPart node) {
        List<SubjectPart> alike = nodesOf(node.subject).stream()
                .filter(other -> Objects.equals(other.graph, node.graph))
                .limit(2)
                .toList();
        return alike.size() == 1 ? alike.get(0) : null;
    }

    /**
     * Returns the graph block of this tree that corresponds to one of another version, or null. Two correspond if they
     * hold corresponding blocks, or if each is the only one of its graph.
     */
    GraphBlock counterpartOf(GraphBlock graph, DocumentTree itsTree) {
        return graph.blocks()
                .map(block -> graphOfBlock.get(counterpartOf(block, itsTree)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> itsTree.soleGraphLike(graph) == null ? null : soleGraphLike(graph));
    }

    private GraphBlock soleGraphLike(GraphBlock graph) {
        List<GraphBlock> alike = graphsByName.getOrDefault(nameOf(graph), List.of());
        return alike.size() == 1 ? alike.get(0) : null;
    }

    private static Object nameOf(GraphBlock graph) {
        return graph.wasEmpty ? graph.head.text() : graph.name;
    }
}
