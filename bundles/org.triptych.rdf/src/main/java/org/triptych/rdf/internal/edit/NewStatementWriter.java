package org.triptych.rdf.internal.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.write.BlankNodeForest;
import org.triptych.rdf.internal.write.StatementFormatter;

/**
 * The last step of an edit, which generates text for the statements that neither version had text for. Each joins an
 * existing node about its subject, if its graph has one. The rest become new blocks.
 */
final class NewStatementWriter {
    private final EditRequest request;
    private final DocumentTree own;
    private final TextSelector selector;
    private final TreeSyntax.Surroundings surroundings;
    private final EditedBlankLabels labels;

    /** The statements without text, by the {@link SubjectPart#graph} that they belong in. */
    private final Map<Term, List<Statement>> unplaced = new LinkedHashMap<>();

    NewStatementWriter(
            EditRequest request,
            DocumentTree own,
            TextSelector selector,
            DeclarationMerger declarations,
            EditedBlankLabels labels) {
        this.request = request;
        this.own = own;
        this.selector = selector;
        this.labels = labels;
        this.surroundings = new TreeSyntax.Surroundings(
                declarations.prefixes(),
                declarations.meanings(),
                selector.nodes.stream().map(node -> node.scope).collect(Collectors.toSet()),
                request.writesStringDatatype());
        for (Statement statement : request.target()) {
            if (!selector.placed.contains(statement)) {
                Term graph = request.syntax().isLineBased() ? null : statement.graph();
                unplaced.computeIfAbsent(graph, first -> new ArrayList<>()).add(statement);
            }
        }
    }

    boolean needsGraphBlocks() {
        return unplaced.keySet().stream().anyMatch(Objects::nonNull);
    }

    void write() {
        Set<Term> shared = BlankNodeForest.sharedNodes(unplaced);
        Map<Term, List<ValuePart>> missingMembers =
                byGraph(selector.missingMembers, value -> value.statement().graph());
        Map<Term, List<SubjectPart>> nodes = byGraph(selector.nodes, node -> node.graph);
        Map<Term, List<GraphBlock>> graphBlocks = byGraph(own.graphs(), graph -> graph.name);
        List<GraphBlock> newGraphs = new ArrayList<>();
        unplaced.forEach((graph, statements) -> {
            BlankNodeForest forest = new BlankNodeForest(
                    statements,
                    node -> selector.isPresent(node) || shared.contains(node),
                    request.syntax().abbreviations(),
                    statement -> selector.annotatableValue(statement) != null);
            StatementFormatter formatter = request.syntax().formatter(forest, surroundings, labels::of);
            Set<Term> done = fillLists(missingMembers.getOrDefault(graph, List.of()), formatter);
            annotate(forest, formatter);
            done.addAll(attachToNodes(nodes.getOrDefault(graph, List.of()), forest, formatter));
            List<Term> subjects =
                    forest.roots().stream().filter(root -> !done.contains(root)).toList();
            List<BlockInserter> inserters =
                    subjects.isEmpty() ? List.of() : inserters(graph, graphBlocks.getOrDefault(graph, List.of()));
            if (!subjects.isEmpty() && inserters.isEmpty()) {
                GraphBlock opened = GraphBlock.named(graph, formatter.member(graph, ""), request.newline());
                newGraphs.add(opened);
                inserters = List.of(BlockInserter.in(opened, request));
            }
            BlockInserter.add(subjects, inserters, forest, formatter);
        });
        own.parts.addAll(newGraphs);
    }

    private static <T> Map<Term, List<T>> byGraph(List<T> items, Function<T, Term> graphOf) {
        Map<Term, List<T>> groups = new HashMap<>();
        items.forEach(item -> groups.computeIfAbsent(graphOf.apply(item), first -> new ArrayList<>())
                .add(item));
        return groups;
    }

    /**
     * Returns the places to which a graph's new blocks may go. The default graph stays in braces if all of it is
     * written so.
     */
    private List<BlockInserter> inserters(Term graph, List<GraphBlock> graphBlocks) {
        List<BlockInserter> inserters = new ArrayList<>();
        graphBlocks.stream()
                .filter(block -> !block.dropped && !block.wasEmpty)
                .forEach(block -> inserters.add(BlockInserter.in(block, request)));
        if (graph == null && (inserters.isEmpty() || own.parts.stream().anyMatch(SubjectPart.class::isInstance))) {
            inserters.add(BlockInserter.in(own, request));
        }
        return inserters;
    }

    /** Generates the missing members of lists, and returns their cells. */
    private Set<Term> fillLists(List<ValuePart> missingMembers, StatementFormatter formatter) {
        Set<Term> cells = new HashSet<>();
        for (ValuePart missingMember : missingMembers) {
            cells.add(missingMember.statement().subject());
            missingMember.text =
                    withLineEnds(formatter.member(missingMember.statement().object(), missingMember.indent()));
        }
        return cells;
    }

    private void annotate(BlankNodeForest forest, StatementFormatter formatter) {
        for (Statement annotated : forest.annotated()) {
            ValuePart value = selector.annotatableValue(annotated);
            if (value != null) {
                ValuePart annotation = new ValuePart(annotated);
                annotation.spaceBefore = " ";
                annotation.text = withLineEnds(formatter
                        .annotations(annotated, value.startsLine() ? value.indent() : StatementFormatter.INDENT)
                        .strip());
                value.annotate(annotation);
            }
        }
    }

    /** Adds statements to the existing nodes of their subjects, and returns the subjects that had one. */
    private Set<Term> attachToNodes(List<SubjectPart> nodes, BlankNodeForest forest, StatementFormatter formatter) {
        Map<Term, SubjectPart> hosts = new HashMap<>();
        nodes.stream()
                .filter(node -> !node.isAtomic && !request.syntax().isLineBased())
                // An empty element with an IRI only refers to its subject, and does not describe it.
                .filter(node -> !(node.wasEmpty && node.subject instanceof Iri))
                .forEach(node -> hosts.merge(node.subject, node, (first, later) -> first.wasEmpty ? later : first));
        Set<Term> hosted = new HashSet<>();
        for (Term subject : forest.roots()) {
            if (hosts.containsKey(subject)) {
                hosted.add(subject);
                forest.about(subject).forEach(statement -> attach(statement, hosts.get(subject), formatter));
            }
        }
        return hosted;
    }

    /**
     * Adds a value after the last one of its property. A dropped value counts too, so that a changed value keeps its
     * position.
     */
    private void attach(Statement statement, SubjectPart host, StatementFormatter formatter) {
        ValuePart value = new ValuePart(statement);
        value.spaceBefore = host.usualSpace(request.newline());
        value.text = withLineEnds(formatter.value(statement, value.indent()));
        value.property = formatter.beforeValue(statement.predicate());
        int place = indexAfterProperty(host, statement.predicate());
        // A trailing comment stays on its line. If that line's value has been dropped, the comment passes to the new
        // value.
        boolean replaces = place > 0 && !host.parts.get(place - 1).stays();
        while (!replaces && place < host.parts.size() && host.parts.get(place).isTrailingComment()) {
            place++;
        }
        host.parts.add(place, value);
    }

    /** Returns the index after the property's last value, or the end of the node if it has none. */
    private static int indexAfterProperty(SubjectPart node, Iri property) {
        for (int i = node.parts.size() - 1; i >= 0; i--) {
            if (node.parts.get(i) instanceof ValuePart value
                    && value.statement().predicate().equals(property)) {
                return i + 1;
            }
        }
        return node.parts.size();
    }

    private LabelledText withLineEnds(String formatted) {
        return LabelledText.of(formatted.replace("\n", request.newline()));
    }
}
