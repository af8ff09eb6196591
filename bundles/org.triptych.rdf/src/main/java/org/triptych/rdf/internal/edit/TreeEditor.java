package org.triptych.rdf.internal.edit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.DonorReuse;

/**
 * Edits RDF/XML or the Turtle family in three steps: keeps what still holds, brings in the donor's text for what is new,
 * and spells out the rest.
 */
final class TreeEditor {
    private final EditTarget edit;
    private final DocumentTree own;
    private final DocumentTree base;
    private final DocumentTree donor;
    private final Declarations declarations;
    private final Placement placement;

    /** Equal for the blocks, and the graph blocks, that stand for each other in the three versions. */
    private final Map<DocumentPart, DocumentPart> keys = new IdentityHashMap<>();

    /** The donor's nodes and graph blocks that were woven into their twins. */
    private final Set<DocumentPart> woven = new HashSet<>();

    TreeEditor(EditTarget edit, DocumentTree own, DocumentTree base, DocumentTree donor) {
        this.edit = edit;
        this.own = own;
        this.base = base;
        this.donor = donor;
        this.declarations = new Declarations(own, base, donor, edit.borrowing() == DonorReuse.ALL);
        this.placement = new Placement(
                edit, own, donor, text -> edit.borrowing() != DonorReuse.COMMENTS && declarations.admits(text));
    }

    /** Empty if the target has named graphs, and the document no way to write them. */
    Optional<String> edit() {
        // Weaving changes the nodes, so their twins are found first.
        findKeys(DocumentTree::blocks, this::twin);
        findKeys(DocumentTree::graphs, (graph, home, other) -> other.twinOf(graph, home));
        own.parts.forEach(placement::admitOwn);
        weaveNodes();
        borrowAnnotations();
        for (ValuePart vacancy : List.copyOf(placement.vacancies)) {
            fillFromDonor(vacancy);
        }
        weaveGraphs();
        own.parts = new StructureMerger(own.parts, base.parts, donor.parts, keys::get).result(this::take);
        EditedBlankLabels labels = new EditedBlankLabels(own, donor);
        NewStatementWriter speller = new NewStatementWriter(edit, own, placement, declarations, labels);
        boolean mayHaveGraphs = edit.syntax().hasGraphBlocks()
                || !own.graphs().isEmpty()
                || !donor.graphs().isEmpty();
        if (speller.needsGraphBlocks() && !mayHaveGraphs) {
            return Optional.empty();
        }
        speller.spell();
        dropCaptions(own.parts);
        own.graphs().forEach(graph -> dropCaptions(graph.parts));
        return Optional.of(edit.syntax().printer(edit.newline(), labels::of).print(own));
    }

    @FunctionalInterface
    private interface Twins<P extends DocumentPart> {
        /** The part of another version that stands for this one; null if there is none. */
        P of(P part, DocumentTree home, DocumentTree other);
    }

    private <P extends DocumentPart> void findKeys(Function<DocumentTree, List<P>> partsOf, Twins<P> twins) {
        partsOf.apply(own).forEach(part -> keys.put(part, part));
        partsOf.apply(base)
                .forEach(part -> keys.put(part, Objects.requireNonNullElse(twins.of(part, base, own), part)));
        for (P part : partsOf.apply(donor)) {
            P key = twins.of(part, donor, own);
            keys.put(part, key != null ? key : keys.getOrDefault(twins.of(part, donor, base), part));
        }
    }

    private SubjectPart twin(SubjectPart node, DocumentTree home, DocumentTree other) {
        SubjectPart twin = other.twinOf(node, home);
        return twin == null
                        || !edit.syntax().isLineBased()
                        || statementsIn(twin).equals(statementsIn(node))
                ? twin
                : null;
    }

    private static List<Statement> statementsIn(SubjectPart node) {
        return node.entries().map(ValuePart::statement).toList();
    }

    private void weaveNodes() {
        Map<SubjectPart, List<SubjectPart>> twins = new LinkedHashMap<>();
        for (SubjectPart node : placement.nodes) {
            SubjectPart donated = twin(node, own, donor);
            if (donated != null
                    && !node.sealed
                    && !donated.sealed
                    && donated.scope.equals(node.scope)
                    && woven.add(donated)) {
                twins.put(node, Arrays.asList(twin(node, own, base), donated));
            }
        }
        twins.forEach((node, others) -> node.parts = new StructureMerger(
                        node.parts,
                        others.get(0) == null ? List.of() : others.get(0).parts,
                        others.get(1).parts,
                        entry -> ((ValuePart) entry).statement())
                .result(entry -> placement.admitDonated((ValuePart) entry)));
    }

    /** Brings in the annotations that the donor wrote on statements that have text here. */
    private void borrowAnnotations() {
        for (ValuePart donated : donor.annotatedEntries()) {
            ValuePart entry = placement.entryOf(donated.statement());
            for (ValuePart annotation :
                    entry == null || entry == donated ? List.<ValuePart>of() : donated.annotations()) {
                if (!woven.contains(annotation.node)
                        && placement.admitAnnotation(annotation, donated.statement(), true)) {
                    entry.annotate(annotation);
                }
            }
        }
    }

    private void fillFromDonor(ValuePart vacancy) {
        ValuePart donated = donor.member(vacancy.statement());
        if (donated != null && placement.admitDonated(donated)) {
            vacancy.text = donated.text;
            vacancy.node = donated.node;
            vacancy.members = donated.members;
            vacancy.close = donated.close;
            vacancy.lead = donated.lead.isBlank() ? vacancy.lead : donated.lead;
            placement.vacancies.remove(vacancy);
        }
    }

    private void weaveGraphs() {
        Map<DocumentPart, GraphBlock> former = new HashMap<>();
        base.graphs().forEach(graph -> former.putIfAbsent(keys.get(graph), graph));
        Set<GraphBlock> waiting = new HashSet<>(own.graphs());
        for (GraphBlock donated : donor.graphs()) {
            if (keys.get(donated) instanceof GraphBlock graph && !graph.dropped && waiting.remove(graph)) {
                woven.add(donated);
                List<DocumentPart> formerParts = former.containsKey(graph) ? former.get(graph).parts : List.of();
                graph.parts =
                        new StructureMerger(graph.parts, formerParts, donated.parts, keys::get).result(this::take);
            }
        }
    }

    /** Whether one of the donor's declarations, blocks or graph blocks comes in. */
    private boolean take(DocumentPart donated) {
        if (donated instanceof CommentPart note) {
            return declarations.takes(note);
        }
        if (woven.contains(donated)) {
            return false;
        }
        return donated instanceof GraphBlock graph ? takeGraph(graph) : placement.admitDonated((SubjectPart) donated);
    }

    /** The braces come in with the blocks that are wanted and the comments that are new. */
    private boolean takeGraph(GraphBlock graph) {
        if (graph.bare || !placement.canStand(graph, true)) {
            return false;
        }
        for (DocumentPart part : graph.parts) {
            part.dropped = part instanceof CommentPart comment ? base.comments.contains(comment.value) : !take(part);
        }
        if (graph.stays()) {
            placement.admitName(graph, true);
        }
        return graph.stays();
    }

    /** Protégé's caption goes when its entity does. */
    private static void dropCaptions(List<DocumentPart> parts) {
        for (int i = 1; i < parts.size(); i++) {
            CommentPart caption = parts.get(i).stays() ? null : CommentPart.captionOf(parts, i);
            if (caption != null) {
                caption.dropped = true;
            }
        }
    }
}
