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
import org.triptych.rdf.internal.write.StatementFormatter;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Inserts generated blocks into a document or a graph block. A block goes after the last one about its subject, or
 * about the entity that it annotates. A block about a new entity goes to its sorted position if the document has a
 * {@link SubjectOrder}, and otherwise to the end.
 */
final class BlockInserter {

    /**
     * @param owner the entity that the block annotates, or else its subject
     * @param isOwnersBlock whether the owner is its subject
     */
    private record NewBlock(Term owner, boolean isOwnersBlock, List<DocumentPart> parts) {}

    private static final Comparator<NewBlock> BY_OWNER = Comparator.comparing(
                    (NewBlock added) -> added.owner instanceof Iri iri ? iri : null,
                    Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(added -> !added.isOwnersBlock);

    private final List<DocumentPart> parts;
    private final String newline;
    private final Map<Term, Integer> afterSubject = new HashMap<>();
    /** The highest index comes first, so that inserting does not shift the others. */
    private final Map<Integer, List<NewBlock>> newBlocksByIndex = new TreeMap<>(Comparator.reverseOrder());

    private final Set<Integer> sortedIndexes = new HashSet<>();
    private final boolean separatesByEmptyLine;
    private final boolean inBraces;
    private SubjectOrder order;
    private String indent;
    private int end;

    private BlockInserter(
            List<DocumentPart> parts,
            String newline,
            String firstIndent,
            boolean separatesByEmptyLine,
            boolean inBraces) {
        this.parts = parts;
        this.newline = newline;
        this.indent = firstIndent;
        this.separatesByEmptyLine = separatesByEmptyLine;
        this.inBraces = inBraces;
        Term subject = null;
        for (int i = 0; i < parts.size() && parts.get(i).section <= DocumentTree.BODY; i++) {
            DocumentPart part = parts.get(i);
            end = i + 1;
            if (part instanceof SubjectPart node) {
                subject = node.subject;
                if (!inBraces || node.startsLine()) {
                    indent = node.margin;
                }
            } else if (part instanceof GraphBlock) {
                subject = null;
            }
            if (part instanceof SubjectPart || part.isTrailingComment()) {
                afterSubject.put(subject, end);
            }
        }
    }

    static BlockInserter in(DocumentTree document, EditRequest request) {
        TreeSyntax syntax = request.syntax();
        return new BlockInserter(document.parts, request.newline(), syntax.firstIndent(), !syntax.isLineBased(), false);
    }

    static BlockInserter in(GraphBlock graph, EditRequest request) {
        boolean separatesByEmptyLine =
                graph.blocks().count() < 2 || graph.parts.stream().skip(1).anyMatch(DocumentPart::followsEmptyLine);
        return new BlockInserter(graph.parts, request.newline(), StatementFormatter.INDENT, separatesByEmptyLine, true);
    }

    /**
     * Inserts a block for each subject.
     *
     * @param inserters one for each place in which the graph is written. A block goes to the one that has its owner, or
     *     else to the last.
     */
    static void add(
            List<Term> subjects, List<BlockInserter> inserters, BlankNodeForest forest, StatementFormatter formatter) {
        Map<Term, BlockInserter> inserterOf = new HashMap<>();
        inserters.forEach(
                inserter -> inserter.afterSubject.keySet().forEach(subject -> inserterOf.put(subject, inserter)));
        for (Term subject : subjects) {
            Term owner = ownerOf(subject, forest);
            inserterOf.getOrDefault(owner, inserters.get(inserters.size() - 1)).plan(subject, owner, forest, formatter);
        }
        inserters.forEach(BlockInserter::insert);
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

    private void plan(Term subject, Term owner, BlankNodeForest forest, StatementFormatter formatter) {
        CommentPart block =
                CommentPart.generated(formatter.block(subject, indent).replace("\n", newline));
        boolean opensBraces = inBraces && parts.isEmpty() && newBlocksByIndex.isEmpty();
        block.spaceBefore = newline.repeat(separatesByEmptyLine && !opensBraces ? 2 : 1) + indent;
        List<DocumentPart> text = new ArrayList<>(List.of(block));
        int place = afterSubject.getOrDefault(owner, end);
        if (!afterSubject.containsKey(owner) && owner instanceof Iri entity) {
            if (order == null) {
                order = new SubjectOrder(parts.subList(0, end));
            }
            Optional<SubjectOrder.Place> sorted = order.placeOf(entity, forest.about(entity));
            if (sorted.isPresent()) {
                place = sorted.get().index();
                sortedIndexes.add(place);
                if (subject.equals(entity)) {
                    addCaptionLike(sorted.get().neighbour(), entity, text);
                }
            }
        }
        newBlocksByIndex
                .computeIfAbsent(place, first -> new ArrayList<>())
                .add(new NewBlock(owner, subject.equals(owner), text));
    }

    /** Gives a new block a caption with its IRI if its neighbour has one, as in files that Protégé saved. */
    private void addCaptionLike(int neighbour, Iri entity, List<DocumentPart> text) {
        CommentPart example = CommentPart.captionOf(parts, neighbour);
        // XML allows no two hyphens in a comment.
        if (example != null && !entity.value().contains("--")) {
            SubjectPart block = (SubjectPart) parts.get(neighbour);
            CommentPart caption =
                    CommentPart.comment(example.text.replace(((Iri) block.subject).value(), entity.value()));
            caption.spaceBefore = example.startsLine() ? example.spaceBefore : text.get(0).spaceBefore;
            text.get(0).spaceBefore = block.spaceBefore;
            text.add(0, caption);
        }
    }

    private void insert() {
        newBlocksByIndex.forEach((place, blocks) -> {
            if (sortedIndexes.contains(place)) {
                blocks.sort(BY_OWNER);
            }
            parts.addAll(
                    place,
                    blocks.stream().flatMap(block -> block.parts.stream()).toList());
        });
    }
}
