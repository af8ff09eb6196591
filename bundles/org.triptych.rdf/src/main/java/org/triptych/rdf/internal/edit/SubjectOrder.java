package org.triptych.rdf.internal.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Finds where a new entity belongs in a document whose blocks are sorted by IRI: all together, or type by type as in
 * Protégé's sections.
 *
 * <p>A few blocks may be out of order, since people add by hand and tools differ on punctuation. So the order is taken
 * from the longest ascending subsequence of the blocks, provided that this has at least 90% of them. Among
 * {@code A B Z C E ...}, the stray Z is ignored, and a new D goes after C. Finding the subsequence takes O(n log n),
 * and each lookup after that O(log n).
 */
final class SubjectOrder {

    /**
     * @param index where the block goes among the parts
     * @param neighbour the index of the block next to it
     */
    record Place(int index, int neighbour) {}

    /** A block about an IRI. Its end lies after the blocks of blank nodes that follow it, which annotate its axioms. */
    private static final class Entity {
        final Iri iri;
        final int index;
        int end;

        Entity(Iri iri, int index) {
            this.iri = iri;
            this.index = index;
        }
    }

    private static final double SORTED_SHARE = 0.9;
    private static final int MIN_BLOCKS = 3;
    private static final int MIN_BLOCKS_OF_A_TYPE = 2;

    private final List<DocumentPart> parts;
    private final List<Entity> all = new ArrayList<>();
    private final Map<Term, List<Entity>> byType = new HashMap<>();
    private final Map<Term, NavigableMap<Iri, Entity>> typeOrders = new HashMap<>();
    private final NavigableMap<Iri, Entity> wholeOrder;
    private final boolean sortedThroughout;

    SubjectOrder(List<DocumentPart> parts) {
        this.parts = parts;
        Entity last = null;
        for (int i = 0; i < parts.size(); i++) {
            DocumentPart part = parts.get(i);
            if (part instanceof SubjectPart node && node.subject instanceof Iri iri) {
                last = new Entity(iri, i);
                index(last, node);
            } else if (part instanceof GraphBlock) {
                last = null;
            }
            if (last != null && (part instanceof SubjectPart || part.isTrailingComment())) {
                last.end = i + 1;
            }
        }
        wholeOrder = orderOf(all, MIN_BLOCKS);
        sortedThroughout = !wholeOrder.isEmpty() && ascending(all).size() == all.size();
    }

    /** An ontology's header comes first whatever its IRI, so it is no part of the order. */
    private void index(Entity entity, SubjectPart block) {
        List<Term> types = typesIn(
                Stream.concat(block.headStatements.stream(), block.values().map(ValuePart::statement)));
        if (!types.contains(Vocabulary.ONTOLOGY)) {
            all.add(entity);
            types.forEach(type ->
                    byType.computeIfAbsent(type, first -> new ArrayList<>()).add(entity));
        }
    }

    private static List<Term> typesIn(Stream<Statement> statements) {
        return statements
                .filter(statement -> statement.predicate().equals(Vocabulary.TYPE))
                .map(Statement::object)
                .toList();
    }

    /** The result is empty if the blocks are in no order that tells a place. */
    Optional<Place> placeOf(Iri entity, List<Statement> about) {
        NavigableMap<Iri, Entity> order = typesIn(about.stream()).stream()
                .filter(type -> !sortedThroughout && byType.containsKey(type))
                .map(type -> typeOrders.computeIfAbsent(type, first -> orderOf(byType.get(type), MIN_BLOCKS_OF_A_TYPE)))
                .filter(ofType -> !ofType.isEmpty())
                .max(Comparator.comparingInt(Map::size))
                .orElse(wholeOrder);
        if (order.isEmpty()) {
            return Optional.empty();
        }
        Map.Entry<Iri, Entity> before = order.floorEntry(entity);
        if (before != null) {
            return Optional.of(new Place(before.getValue().end, before.getValue().index));
        }
        Iri least = order.firstKey();
        int first = all.stream()
                .filter(other -> other.iri.equals(least))
                .findFirst()
                .orElseThrow()
                .index;
        return Optional.of(new Place(startOfComments(first), first));
    }

    /** Returns the index at which a block starts together with its caption, or with the comments directly above it. */
    private int startOfComments(int block) {
        if (CommentPart.captionOf(parts, block) != null) {
            return block - 1;
        }
        int start = block;
        while (start > 0
                && CommentPart.isComment(parts.get(start - 1))
                && !parts.get(start - 1).isTrailingComment()
                && !parts.get(start).followsEmptyLine()) {
            start--;
        }
        return start;
    }

    /** The result is empty unless enough of the entities are in order. */
    private static NavigableMap<Iri, Entity> orderOf(List<Entity> entities, int minimum) {
        NavigableMap<Iri, Entity> order = new TreeMap<>();
        List<Entity> ascending = ascending(entities);
        ascending.forEach(entity -> order.put(entity.iri, entity));
        boolean sorted = order.size() >= minimum && ascending.size() >= SORTED_SHARE * entities.size();
        return sorted ? order : new TreeMap<>();
    }

    /** The longest subsequence that never descends, by patience sorting. */
    private static List<Entity> ascending(List<Entity> entities) {
        int[] tops = new int[entities.size()];
        int[] previous = new int[entities.size()];
        int piles = 0;
        for (int i = 0; i < entities.size(); i++) {
            int low = 0;
            for (int high = piles; low < high; ) {
                int middle = (low + high) >>> 1;
                if (entities.get(tops[middle]).iri.compareTo(entities.get(i).iri) <= 0) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            previous[i] = low == 0 ? -1 : tops[low - 1];
            tops[low] = i;
            piles = Math.max(piles, low + 1);
        }
        List<Entity> chain = new ArrayList<>();
        for (int i = piles == 0 ? -1 : tops[piles - 1]; i >= 0; i = previous[i]) {
            chain.add(entities.get(i));
        }
        Collections.reverse(chain);
        return chain;
    }
}
