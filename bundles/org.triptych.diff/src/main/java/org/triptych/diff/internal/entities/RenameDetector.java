package org.triptych.diff.internal.entities;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.triptych.diff.internal.blanks.BlankGraph;
import org.triptych.diff.internal.blanks.SimilarityMatcher;
import org.triptych.rdf.Iri;
import org.triptych.rdf.tools.Vocabulary;

/** Finds entities that only got a new IRI: one is gone, one is new, and their descriptions are the same. */
final class RenameDetector {

    private static final Iri UNKNOWN = new Iri("?");
    private static final int MOST_ROUNDS = 5;

    private RenameDetector() {}

    /** New IRIs by old. A description may mention other renamed entities, as when a whole namespace moves. */
    static Map<Iri, Iri> find(Set<Iri> gone, FactGrouping oldFacts, Set<Iri> arrived, FactGrouping newFacts) {
        Map<Iri, Iri> renames = new HashMap<>();
        if (gone.isEmpty() || arrived.isEmpty()) {
            return renames;
        }
        BlankGraph oldMasked = new BlankGraph(oldFacts.structured, iri -> gone.contains(iri) ? UNKNOWN : iri);
        BlankGraph newMasked = new BlankGraph(newFacts.structured, iri -> arrived.contains(iri) ? UNKNOWN : iri);
        SimilarityMatcher.byKey(
                List.copyOf(gone),
                List.copyOf(arrived),
                entity -> hash(oldFacts.of(entity), oldMasked),
                entity -> hash(newFacts.of(entity), newMasked),
                (olds, news) -> {
                    boolean telling =
                            oldFacts.of(olds.get(0)).stream().anyMatch(fact -> !Vocabulary.TYPE.equals(fact.property));
                    if (!telling || !takeIfSole(olds, news, renames)) {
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
