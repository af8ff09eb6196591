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
import org.triptych.rdf.tools.Borrowing;

/**
 * Edits RDF/XML or the Turtle family in three steps: keeps what still holds, brings in the donor's text for what is new,
 * and spells out the rest.
 */
final class TreeEditor {
    private final Edit edit;
    private final Layout own;
    private final Layout base;
    private final Layout donor;
    private final Declarations declarations;
    private final Placement placement;

    /** Equal for the blocks, and the graph blocks, that stand for each other in the three versions. */
    private final Map<Part, Part> keys = new IdentityHashMap<>();

    /** The donor's nodes and graph blocks that were woven into their twins. */
    private final Set<Part> woven = new HashSet<>();

    TreeEditor(Edit edit, Layout own, Layout base, Layout donor) {
        this.edit = edit;
        this.own = own;
        this.base = base;
        this.donor = donor;
        this.declarations = new Declarations(own, base, donor, edit.borrowing() == Borrowing.ALL);
        this.placement = new Placement(
                edit, own, donor, text -> edit.borrowing() != Borrowing.COMMENTS && declarations.admits(text));
    }

    /** Empty if the target has named graphs, and the document no way to write them. */
    Optional<String> edit() {
        // Weaving changes the nodes, so their twins are found first.
        findKeys(Layout::blocks, this::twin);
        findKeys(Layout::graphs, (graph, home, other) -> other.twinOf(graph, home));
        own.parts.forEach(placement::admitOwn);
        weaveNodes();
        borrowAnnotations();
        for (Entry vacancy : List.copyOf(placement.vacancies)) {
            fillFromDonor(vacancy);
        }
        weaveGraphs();
        own.parts = new Weave(own.parts, base.parts, donor.parts, keys::get).result(this::take);
        Labels labels = new Labels(own, donor);
        Speller speller = new Speller(edit, own, placement, declarations, labels);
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
    private interface Twins<P extends Part> {
        /** The part of another version that stands for this one; null if there is none. */
        P of(P part, Layout home, Layout other);
    }

    private <P extends Part> void findKeys(Function<Layout, List<P>> partsOf, Twins<P> twins) {
        partsOf.apply(own).forEach(part -> keys.put(part, part));
        partsOf.apply(base)
                .forEach(part -> keys.put(part, Objects.requireNonNullElse(twins.of(part, base, own), part)));
        for (P part : partsOf.apply(donor)) {
            P key = twins.of(part, donor, own);
            keys.put(part, key != null ? key : keys.getOrDefault(twins.of(part, donor, base), part));
        }
    }

    private Node twin(Node node, Layout home, Layout other) {
        Node twin = other.twinOf(node, home);
        return twin == null
                        || !edit.syntax().isLineBased()
                        || statementsIn(twin).equals(statementsIn(node))
                ? twin
                : null;
    }

    private static List<Statement> statementsIn(Node node) {
        return node.entries().map(Entry::statement).toList();
    }

    private void weaveNodes() {
        Map<Node, List<Node>> twins = new LinkedHashMap<>();
        for (Node node : placement.nodes) {
            Node donated = twin(node, own, donor);
            if (donated != null
                    && !node.sealed
                    && !donated.sealed
                    && donated.scope.equals(node.scope)
                    && woven.add(donated)) {
                twins.put(node, Arrays.asList(twin(node, own, base), donated));
            }
        }
        twins.forEach((node, others) -> node.parts = new Weave(
                        node.parts,
                        others.get(0) == null ? List.of() : others.get(0).parts,
                        others.get(1).parts,
                        entry -> ((Entry) entry).statement())
                .result(entry -> placement.admitDonated((Entry) entry)));
    }

    /** Brings in the annotations that the donor wrote on statements that have text here. */
    private void borrowAnnotations() {
        for (Entry donated : donor.annotatedEntries()) {
            Entry entry = placement.entryOf(donated.statement());
            for (Entry annotation : entry == null || entry == donated ? List.<Entry>of() : donated.annotations()) {
                if (!woven.contains(annotation.node)
                        && placement.admitAnnotation(annotation, donated.statement(), true)) {
                    entry.annotate(annotation);
                }
            }
        }
    }

    private void fillFromDonor(Entry vacancy) {
        Entry donated = donor.member(vacancy.statement());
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
        Map<Part, GraphBlock> former = new HashMap<>();
        base.graphs().forEach(graph -> former.putIfAbsent(keys.get(graph), graph));
        Set<GraphBlock> waiting = new HashSet<>(own.graphs());
        for (GraphBlock donated : donor.graphs()) {
            if (keys.get(donated) instanceof GraphBlock graph && !graph.dropped && waiting.remove(graph)) {
                woven.add(donated);
                List<Part> formerParts = former.containsKey(graph) ? former.get(graph).parts : List.of();
                graph.parts = new Weave(graph.parts, formerParts, donated.parts, keys::get).result(this::take);
            }
        }
    }

    /** Whether one of the donor's declarations, blocks or graph blocks comes in. */
    private boolean take(Part donated) {
        if (donated instanceof Note note) {
            return declarations.takes(note);
        }
        if (woven.contains(donated)) {
            return false;
        }
        return donated instanceof GraphBlock graph ? takeGraph(graph) : placement.admitDonated((Node) donated);
    }

    /** The braces come in with the blocks that are wanted and the comments that are new. */
    private boolean takeGraph(GraphBlock graph) {
        if (graph.bare || !placement.canStand(graph, true)) {
            return false;
        }
        for (Part part : graph.parts) {
            part.dropped = part instanceof Note comment ? base.comments.contains(comment.value) : !take(part);
        }
        if (graph.stays()) {
            placement.admitName(graph, true);
        }
        return graph.stays();
    }

    /** Protégé's caption goes when its entity does. */
    private static void dropCaptions(List<Part> parts) {
        for (int i = 1; i < parts.size(); i++) {
            Note caption = parts.get(i).stays() ? null : Note.captionOf(parts, i);
            if (caption != null) {
                caption.dropped = true;
            }
        }
    }
}
