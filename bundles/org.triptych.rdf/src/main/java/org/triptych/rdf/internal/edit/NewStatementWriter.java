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
import org.triptych.rdf.internal.write.Spelling;

/**
 * The last step of an edit: spells out the statements for which neither version had text. Each joins a node about its
 * subject if its graph has one; the rest become new blocks.
 */
final class NewStatementWriter {
    private final EditTarget edit;
    private final DocumentTree own;
    private final Placement placement;
    private final TreeSyntax.Surroundings around;
    private final EditedBlankLabels labels;

    /** By the {@link SubjectPart#graph} that they belong in. */
    private final Map<Term, List<Statement>> unplaced = new LinkedHashMap<>();

    NewStatementWriter(
            EditTarget edit,
            DocumentTree own,
            Placement placement,
            Declarations declarations,
            EditedBlankLabels labels) {
        this.edit = edit;
        this.own = own;
        this.placement = placement;
        this.labels = labels;
        this.around = new TreeSyntax.Surroundings(
                declarations.prefixes(),
                declarations.meanings(),
                placement.nodes.stream().map(node -> node.scope).collect(Collectors.toSet()),
                edit.typesStrings());
        for (Statement statement : edit.target()) {
            if (!placement.placed.contains(statement)) {
                Term graph = edit.syntax().isLineBased() ? null : statement.graph();
                unplaced.computeIfAbsent(graph, first -> new ArrayList<>()).add(statement);
            }
        }
    }

    boolean needsGraphBlocks() {
        return unplaced.keySet().stream().anyMatch(Objects::nonNull);
    }

    void spell() {
        Set<Term> shared = BlankNodeForest.sharedNodes(unplaced);
        Map<Term, List<ValuePart>> vacancies =
                byGraph(placement.vacancies, entry -> entry.statement().graph());
        Map<Term, List<SubjectPart>> nodes = byGraph(placement.nodes, node -> node.graph);
        Map<Term, List<GraphBlock>> braces = byGraph(own.graphs(), graph -> graph.name);
        List<GraphBlock> newGraphs = new ArrayList<>();
        unplaced.forEach((graph, statements) -> {
            BlankNodeForest forest = new BlankNodeForest(
                    statements,
                    node -> placement.isPresent(node) || shared.contains(node),
                    edit.syntax().abbreviations(),
                    statement -> placement.entryOf(statement) != null);
            Spelling spelling = edit.syntax().spelling(forest, around, labels::of);
            Set<Term> done = fill(vacancies.getOrDefault(graph, List.of()), spelling);
            annotate(forest, spelling);
            done.addAll(attachToNodes(nodes.getOrDefault(graph, List.of()), forest, spelling));
            List<Term> subjects =
                    forest.roots().stream().filter(root -> !done.contains(root)).toList();
            List<NewBlocks> homes =
                    subjects.isEmpty() ? List.of() : homes(graph, braces.getOrDefault(graph, List.of()));
            if (!subjects.isEmpty() && homes.isEmpty()) {
                GraphBlock opened = GraphBlock.named(graph, spelling.member(graph, ""), edit.newline());
                newGraphs.add(opened);
                homes = List.of(NewBlocks.in(opened, edit));
            }
            NewBlocks.add(subjects, homes, forest, spelling);
        });
        own.parts.addAll(newGraphs);
    }

    private static <T> Map<Term, List<T>> byGraph(List<T> things, Function<T, Term> graphOf) {
        Map<Term, List<T>> groups = new HashMap<>();
        things.forEach(thing -> groups.computeIfAbsent(graphOf.apply(thing), first -> new ArrayList<>())
                .add(thing));
        return groups;
    }

    /** Where a graph's new blocks may go. The default graph stays in braces if that is where all of it stands. */
    private List<NewBlocks> homes(Term graph, List<GraphBlock> braces) {
        List<NewBlocks> homes = new ArrayList<>();
        braces.stream()
                .filter(block -> !block.dropped && !block.bare)
                .forEach(block -> homes.add(NewBlocks.in(block, edit)));
        if (graph == null && (homes.isEmpty() || own.parts.stream().anyMatch(SubjectPart.class::isInstance))) {
            homes.add(NewBlocks.in(own, edit));
        }
        return homes;
    }

    /** Gives the cells of the lists that got a member. */
    private Set<Term> fill(List<ValuePart> vacancies, Spelling spelling) {
        Set<Term> cells = new HashSet<>();
        for (ValuePart vacancy : vacancies) {
            cells.add(vacancy.statement().subject());
            vacancy.text = piece(spelling.member(vacancy.statement().object(), vacancy.indent()));
        }
        return cells;
    }

    private void annotate(BlankNodeForest forest, Spelling spelling) {
        for (Statement annotated : forest.annotated()) {
            ValuePart entry = placement.entryOf(annotated);
            if (entry != null) {
                ValuePart annotation = new ValuePart(annotated);
                annotation.lead = " ";
                annotation.text = piece(
                        spelling.annotations(annotated, entry.startsLine() ? entry.indent() : Spelling.STEP)
                                .strip());
                entry.annotate(annotation);
            }
        }
    }

    /** Gives the subjects that found a node. */
    private Set<Term> attachToNodes(List<SubjectPart> nodes, BlankNodeForest forest, Spelling spelling) {
        Map<Term, SubjectPart> hosts = new HashMap<>();
        nodes.stream()
                .filter(node -> !node.sealed && !edit.syntax().isLineBased())
                // A bare element with a name only refers to its subject.
                .filter(node -> !(node.bare && node.subject instanceof Iri))
                .forEach(node -> hosts.merge(node.subject, node, (first, later) -> first.bare ? later : first));
        Set<Term> hosted = new HashSet<>();
        for (Term subject : forest.roots()) {
            if (hosts.containsKey(subject)) {
                hosted.add(subject);
                forest.about(subject).forEach(statement -> attach(statement, hosts.get(subject), spelling));
            }
        }
        return hosted;
    }

    /** After the property's last value, also if that has gone, so that a changed value keeps its place. */
    private void attach(Statement statement, SubjectPart host, Spelling spelling) {
        ValuePart entry = new ValuePart(statement);
        entry.lead = host.usualLead(edit.newline());
        entry.text = piece(spelling.entry(statement, entry.indent()));
        entry.property = spelling.beforeEntry(statement.predicate());
        int place = host.parts.size();
        while (place > 0
                && !(host.parts.get(place - 1) instanceof ValuePart other
                        && other.statement().predicate().equals(statement.predicate()))) {
            place--;
        }
        if (place == 0) {
            place = host.parts.size();
        }
        // A comment on the line of a value that has gone passes to its successor.
        boolean replaces = place > 0 && !host.parts.get(place - 1).stays();
        while (!replaces && place < host.parts.size() && host.parts.get(place).trails()) {
            place++;
        }
        host.parts.add(place, entry);
    }

    private LabelledText piece(String spelled) {
        return LabelledText.of(spelled.replace("\n", edit.newline()));
    }
}
