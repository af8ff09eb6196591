package org.triptych.rdf.internal.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.DonorReuse;

/**
 * One in-place edit of RDF/XML or the Turtle family. It has three steps:
 *
 * <ol>
 *   <li>{@link TextSelector} keeps each own part whose statements are in the target, and drops the others.
 *   <li>{@link StructureMerger} brings in the donor's parts for statements that still have no text, and its comments.
 *   <li>{@link NewStatementWriter} generates text for the rest.
 * </ol>
 *
 * <p>For example, the own text is {@code :a :p 1 ; :q 2 .} and the target has {@code :a :p 1} and {@code :a :q 3}. The
 * value 2 is dropped. If the donor has text for 3, that takes its position, and otherwise 3 is generated there. The
 * printer then mends the punctuation. Each step is about linear in the size of the versions.
 *
 * <p>The result is not checked here. Callers read it back, and try again with less {@link DonorReuse} if it is wrong.
 */
final class TreeEdit {
    private final EditRequest request;
    private final DocumentTree own;
    private final DocumentTree base;
    private final DocumentTree donor;
    private final DeclarationMerger declarations;
    private final TextSelector selector;

    /** Equal for the blocks, and for the graph blocks, that correspond in the three versions. */
    private final Map<DocumentPart, DocumentPart> keys = new IdentityHashMap<>();

    /** The donor's nodes and graph blocks that have been merged into their counterparts. */
    private final Set<DocumentPart> merged = new HashSet<>();

    TreeEdit(EditRequest request, DocumentTree own, DocumentTree base, DocumentTree donor) {
        this.request = request;
        this.own = own;
        this.base = base;
        this.donor = donor;
        this.declarations = new DeclarationMerger(own, base, donor, request.reuse() == DonorReuse.ALL);
        this.selector = new TextSelector(
                request, own, donor, text -> request.reuse() != DonorReuse.COMMENTS && declarations.admits(text));
    }

    /**
     * Returns the edited text. The result is empty if the target has named graphs, and the document has no way to write
     * them.
     */
    Optional<String> run() {
        // Merging changes the nodes, so their counterparts are found first.
        findKeys(DocumentTree::blocks, this::counterpart);
        findKeys(DocumentTree::graphs, (graph, itsTree, other) -> other.counterpartOf(graph, itsTree));
        own.parts.forEach(selector::admitOwn);
        mergeNodes();
        borrowAnnotations();
        for (ValuePart missingMember : List.copyOf(selector.missingMembers)) {
            fillFromDonor(missingMember);
        }
        mergeGraphs();
        own.parts = new StructureMerger(own.parts, base.parts, donor.parts, keys::get).result(this::take);
        EditedBlankLabels labels = new EditedBlankLabels(own, donor);
        NewStatementWriter writer = new NewStatementWriter(request, own, selector, declarations, labels);
        boolean mayHaveGraphs = request.syntax().hasGraphBlocks()
                || !own.graphs().isEmpty()
                || !donor.graphs().isEmpty();
        if (writer.needsGraphBlocks() && !mayHaveGraphs) {
            return Optional.empty();
        }
        writer.write();
        dropCaptions(own.parts);
        own.graphs().forEach(graph -> dropCaptions(graph.parts));
        return Optional.of(
                request.syntax().printer(request.newline(), labels::of).print(own));
    }

    @FunctionalInterface
    private interface CounterpartFinder<P extends DocumentPart> {
        /** Returns the part of another version that corresponds to this one, or null. */
        P of(P part, DocumentTree itsTree, DocumentTree other);
    }

    private <P extends DocumentPart> void findKeys(
            Function<DocumentTree, List<P>> partsOf, CounterpartFinder<P> counterparts) {
        partsOf.apply(own).forEach(part -> keys.put(part, part));
        partsOf.apply(base)
                .forEach(part -> keys.put(part, Objects.requireNonNullElse(counterparts.of(part, base, own), part)));
        for (P part : partsOf.apply(donor)) {
            P key = counterparts.of(part, donor, own);
            keys.put(part, key != null ? key : keys.getOrDefault(counterparts.of(part, donor, base), part));
        }
    }

    /** In N-Triples and N-Quads each line is a node, and only equal lines correspond. */
    private SubjectPart counterpart(SubjectPart node, DocumentTree itsTree, DocumentTree other) {
        SubjectPart counterpart = other.counterpartOf(node, itsTree);
        if (counterpart == null || !request.syntax().isLineBased()) {
            return counterpart;
        }
        return statementsIn(counterpart).equals(statementsIn(node)) ? counterpart : null;
    }

    private static List<Statement> statementsIn(SubjectPart node) {
        return node.values().map(ValuePart::statement).toList();
    }

    /** Merges the values of the donor's nodes into the corresponding own nodes. */
    private void mergeNodes() {
        record Versions(SubjectPart own, SubjectPart base, SubjectPart donor) {}
        // Merging admits further nodes, so the pairs are collected first.
        List<Versions> pairs = new ArrayList<>();
        for (SubjectPart node : selector.nodes) {
            SubjectPart donated = counterpart(node, own, donor);
            if (donated != null && canMerge(node, donated) && merged.add(donated)) {
                pairs.add(new Versions(node, counterpart(node, own, base), donated));
            }
        }
        for (Versions node : pairs) {
            List<DocumentPart> baseParts = node.base == null ? List.of() : node.base.parts;
            node.own.parts = new StructureMerger(
                            node.own.parts, baseParts, node.donor.parts, value -> ((ValuePart) value).statement())
                    .result(value -> selector.admitDonated((ValuePart) value));
        }
    }

    private static boolean canMerge(SubjectPart node, SubjectPart donated) {
        return !node.isAtomic && !donated.isAtomic && donated.scope.equals(node.scope);
    }

    /** Brings in the annotations that the donor wrote on statements that have text here. */
    private void borrowAnnotations() {
        for (ValuePart donated : donor.annotatedValues()) {
            ValuePart value = selector.annotatableValue(donated.statement());
            if (value == null || value == donated) {
                continue;
            }
            for (ValuePart annotation : donated.annotations()) {
                if (!merged.contains(annotation.node)
                        && selector.admitAnnotation(annotation, donated.statement(), true)) {
                    value.annotate(annotation);
                }
            }
        }
    }

    private void fillFromDonor(ValuePart missingMember) {
        ValuePart donated = donor.member(missingMember.statement());
        if (donated != null && selector.admitDonated(donated)) {
            missingMember.text = donated.text;
            missingMember.node = donated.node;
            missingMember.members = donated.members;
            missingMember.close = donated.close;
            missingMember.spaceBefore = donated.spaceBefore.isBlank() ? missingMember.spaceBefore : donated.spaceBefore;
            selector.missingMembers.remove(missingMember);
        }
    }

    private void mergeGraphs() {
        Map<DocumentPart, GraphBlock> former = new HashMap<>();
        base.graphs().forEach(graph -> former.putIfAbsent(keys.get(graph), graph));
        Set<GraphBlock> unmerged = new HashSet<>(own.graphs());
        for (GraphBlock donated : donor.graphs()) {
            if (keys.get(donated) instanceof GraphBlock graph && !graph.dropped && unmerged.remove(graph)) {
                merged.add(donated);
                List<DocumentPart> formerParts = former.containsKey(graph) ? former.get(graph).parts : List.of();
                graph.parts =
                        new StructureMerger(graph.parts, formerParts, donated.parts, keys::get).result(this::take);
            }
        }
    }

    /** Whether one of the donor's declarations, blocks or graph blocks comes in. */
    private boolean take(DocumentPart donated) {
        if (donated instanceof CommentPart declaration) {
            return declarations.takes(declaration);
        }
        if (merged.contains(donated)) {
            return false;
        }
        return donated instanceof GraphBlock graph ? takeGraph(graph) : selector.admitDonated((SubjectPart) donated);
    }

    /** A graph block comes in with those of its blocks that are wanted, and those of its comments that are new. */
    private boolean takeGraph(GraphBlock graph) {
        if (graph.wasEmpty || !selector.canUse(graph, true)) {
            return false;
        }
        for (DocumentPart part : graph.parts) {
            part.dropped = part instanceof CommentPart comment ? base.comments.contains(comment.value) : !take(part);
        }
        if (graph.stays()) {
            selector.admitName(graph, true);
        }
        return graph.stays();
    }

    /** Drops the caption above each block that is dropped. */
    private static void dropCaptions(List<DocumentPart> parts) {
        for (int i = 1; i < parts.size(); i++) {
            CommentPart caption = parts.get(i).stays() ? null : CommentPart.captionOf(parts, i);
            if (caption != null) {
                caption.dropped = true;
            }
        }
    }
}
