package org.triptych.rdf.internal.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;
import org.triptych.rdf.internal.write.BlankNodeForest;
import org.triptych.rdf.internal.write.Spelling;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Adds spelled blocks to a document or a graph block. Each goes after the last block about its subject, or about the
 * entity that it annotates. A new entity goes to its place in the {@link SubjectOrder}, if there is one; else to the end.
 */
final class NewBlocks {

    /** @param owner the entity that the block belongs to, or else its subject */
    private record Arrival(Term owner, boolean isOwners, List<DocumentPart> parts) {}

    private static final Comparator<Arrival> BY_OWNER = Comparator.comparing(
                    (Arrival arrival) -> arrival.owner instanceof Iri iri ? iri : null,
                    Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(arrival -> !arrival.isOwners);

    private final List<DocumentPart> parts;
    private final String newline;
    private final Map<Term, Integer> afterSubject = new HashMap<>();
    private final Map<Integer, List<Arrival>> arrivals = new TreeMap<>(Comparator.reverseOrder());
    private final Set<Integer> sortedPlaces = new HashSet<>();
    private final boolean spaced;
    private final boolean inBraces;
    private SubjectOrder order;
    private String indent;
    private int end;

    /** @param spaced whether an empty line goes before a block */
    private NewBlocks(List<DocumentPart> parts, String newline, String firstIndent, boolean spaced, boolean inBraces) {
        this.parts = parts;
        this.newline = newline;
        this.indent = firstIndent;
        this.spaced = spaced;
        this.inBraces = inBraces;
        Term topic = null;
        for (int i = 0; i < parts.size() && parts.get(i).section <= DocumentTree.BODY; i++) {
            DocumentPart part = parts.get(i);
            end = i + 1;
            if (part instanceof SubjectPart node) {
                topic = node.subject;
                indent = inBraces && !node.startsLine() ? indent : node.margin;
            } else if (part instanceof GraphBlock) {
                topic = null;
            }
            if (part instanceof SubjectPart || part.trails()) {
                afterSubject.put(topic, end);
            }
        }
    }

    static NewBlocks in(DocumentTree document, EditTarget edit) {
        TreeSyntax syntax = edit.syntax();
        return new NewBlocks(document.parts, edit.newline(), syntax.firstIndent(), !syntax.isLineBased(), false);
    }

    static NewBlocks in(GraphBlock graph, EditTarget edit) {
        boolean spaced =
                graph.blocks().count() < 2 || graph.parts.stream().skip(1).anyMatch(DocumentPart::followsEmptyLine);
        return new NewBlocks(graph.parts, edit.newline(), Spelling.STEP, spaced, true);
    }

    /** @param homes the places of one graph; a block goes to the last, unless another has its owner */
    static void add(List<Term> subjects, List<NewBlocks> homes, BlankNodeForest forest, Spelling spelling) {
        Map<Term, NewBlocks> homeOf = new HashMap<>();
        homes.forEach(home -> home.afterSubject.keySet().forEach(subject -> homeOf.put(subject, home)));
        for (Term subject : subjects) {
            Term owner = ownerOf(subject, forest);
            homeOf.getOrDefault(owner, homes.get(homes.size() - 1)).plan(subject, owner, forest, spelling);
        }
        homes.forEach(NewBlocks::insert);
    }

    private static Term ownerOf(Term subject, BlankNodeForest forest) {
        for (Statement statement : forest.about(subject)) {
            if (statement.predicate().equals(Vocabulary.ANNOTATED_SOURCE)) {
                return statement.object();
            }
            if (subject instanceof Blank && statement.object() instanceof TripleTerm triple) {
                return triple.subject();
            }
        }
        return subject;
    }

    private void plan(Term subject, Term owner, BlankNodeForest forest, Spelling spelling) {
        CommentPart block = CommentPart.spelled(spelling.block(subject, indent).replace("\n", newline));
        boolean opensBraces = inBraces && parts.isEmpty() && arrivals.isEmpty();
        block.lead = newline.repeat(spaced && !opensBraces ? 2 : 1) + indent;
        List<DocumentPart> text = new ArrayList<>(List.of(block));
        int place = afterSubject.getOrDefault(owner, end);
        if (!afterSubject.containsKey(owner) && owner instanceof Iri entity) {
            order = order == null ? new SubjectOrder(parts.subList(0, end)) : order;
            Optional<SubjectOrder.Place> sorted = order.placeOf(entity, forest.about(entity));
            if (sorted.isPresent()) {
                place = sorted.get().index();
                sortedPlaces.add(place);
                if (subject.equals(entity)) {
                    captionLike(sorted.get().neighbour(), entity, text);
                }
            }
        }
        arrivals.computeIfAbsent(place, first -> new ArrayList<>())
                .add(new Arrival(owner, subject.equals(owner), text));
    }

    /** Heads a block with its IRI if its neighbour is headed so, as Protégé does it. */
    private void captionLike(int neighbour, Iri entity, List<DocumentPart> text) {
        CommentPart model = CommentPart.captionOf(parts, neighbour);
        // XML allows no two hyphens in a comment.
        if (model != null && !entity.value().contains("--")) {
            SubjectPart block = (SubjectPart) parts.get(neighbour);
            CommentPart caption =
                    CommentPart.comment(model.text.replace(((Iri) block.subject).value(), entity.value()));
            caption.lead = model.startsLine() ? model.lead : text.get(0).lead;
            text.get(0).lead = block.lead;
            text.add(0, caption);
        }
    }

    private void insert() {
        arrivals.forEach((place, blocks) -> {
            if (sortedPlaces.contains(place)) {
                blocks.sort(BY_OWNER);
            }
            parts.addAll(
                    place,
                    blocks.stream().flatMap(block -> block.parts.stream()).toList());
        });
    }
}
