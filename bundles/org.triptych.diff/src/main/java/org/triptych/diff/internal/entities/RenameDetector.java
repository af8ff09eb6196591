package org.triptych.diff.internal.entities;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.triptych.diff.internal.blanks.BlankGraph;
import org.triptych.diff.internal.blanks.SimilarityMatcher;
import org.triptych.rdf.Iri;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Finds the entities that only got a new IRI: one is gone, one is new, and their descriptions are the same.
 *
 * <p>Descriptions are hashed with all removed and added IRIs masked, since they may mention each other, as when a whole
 * namespace moves from {@code old:Violin} to {@code new:Violin}. A removed and an added entity that are alone with
 * their hash are guessed to be a rename; among several, or where the description is only a type, the local name must be
 * the same too. The guesses are then checked with the renames applied, and those that fail are dropped. If the fifth
 * round still drops one, no rename is reported. Each round is linear in the delta.
 */
final class RenameDetector {

    private static final Iri UNKNOWN = new Iri("?");
    private static final int MOST_ROUNDS = 5;

    private RenameDetector() {}

    /** Maps the old IRI of each renamed entity to the new one. */
    static Map<Iri, Iri> find(Set<Iri> removed, FactGrouping oldFacts, Set<Iri> added, FactGrouping newFacts) {
        Map<Iri, Iri> renames = new HashMap<>();
        if (removed.isEmpty() || added.isEmpty()) {
            return renames;
        }
        BlankGraph oldMasked = new BlankGraph(oldFacts.structured, iri -> removed.contains(iri) ? UNKNOWN : iri);
        BlankGraph newMasked = new BlankGraph(newFacts.structured, iri -> added.contains(iri) ? UNKNOWN : iri);
        SimilarityMatcher.byKey(
                List.copyOf(removed),
                List.copyOf(added),
                entity -> hash(oldFacts.of(entity), oldMasked),
                entity -> hash(newFacts.of(entity), newMasked),
                (olds, news) -> {
                    boolean hasMoreThanTypes =
                            oldFacts.of(olds.get(0)).stream().anyMatch(fact -> !Vocabulary.TYPE.equals(fact.property));
                    if (!hasMoreThanTypes || !takeIfSole(olds, news, renames)) {
                        SimilarityMatcher.byKey(
                                olds, news, Iri::localName, Iri::localName, (a, b) -> takeIfSole(a, b, renames));
                    }
                });
        // Dropping one guess can disprove those that mention it.
        boolean dropped = !renames.isEmpty();
        for (int round = 0; dropped && round < MOST_ROUNDS; round++) {
            Map<Iri, Iri> guessed = Map.copyOf(renames);
            BlankGraph renamed = new BlankGraph(oldFacts.structured, iri -> guessed.getOrDefault(iri, iri));
            dropped = renames.entrySet()
                    .removeIf(rename -> hash(oldFacts.of(rename.getKey()), renamed)
                            != hash(newFacts.of(rename.getValue()), newFacts.blanks));
        }
        return dropped ? Map.of() : renames;
    }

    private static boolean takeIfSole(List<Iri> olds, List<Iri> news, Map<Iri, Iri> renames) {
        boolean sole = olds.size() == 1 && news.size() == 1;
        if (sole) {
            renames.put(olds.get(0), news.get(0));
        }
        return sole;
    }

    private static long hash(List<EntityFact> facts, BlankGraph view) {
        return facts.stream().mapToLong(fact -> fact.hashWithAnnotations(view)).sum();
    }
}
