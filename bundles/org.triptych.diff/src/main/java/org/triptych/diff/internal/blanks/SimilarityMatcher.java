package org.triptych.diff.internal.blanks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Pairs things from two lists by the features that they share, the most similar first.
 *
 * <p>Similarity is the Jaccard index: {@code {a, b, c}} and {@code {b, c, d}} share two of four features, and score
 * 0.5. An index from each feature to the old things that have it finds the candidates, which are then taken greedily by
 * falling score. Features of more than 64 old things are dropped from the index, so each feature of a new thing yields
 * at most 64 candidates, and the cost is that of sorting those.
 */
public final class SimilarityMatcher {

    /** A feature that more things than this have says little, and would make the search quadratic. */
    private static final int MOST_HOLDERS = 64;

    private record Candidate(int oldIndex, int newIndex, double score) {}

    private SimilarityMatcher() {}

    /** Calls {@code pair} at most once for each thing, where the share of common features is above the threshold. */
    public static <T> void pair(
            List<T> olds,
            List<T> news,
            Function<T, Set<?>> oldFeatures,
            Function<T, Set<?>> newFeatures,
            double threshold,
            BiConsumer<T, T> pair) {
        if (olds.isEmpty() || news.isEmpty()) {
            return;
        }
        Map<Object, List<Integer>> holders = new HashMap<>();
        int[] featureCounts = new int[olds.size()];
        for (int i = 0; i < olds.size(); i++) {
            for (Object feature : oldFeatures.apply(olds.get(i))) {
                holders.computeIfAbsent(feature, first -> new ArrayList<>(2)).add(i);
                featureCounts[i]++;
            }
        }
        holders.values().removeIf(all -> all.size() > MOST_HOLDERS);
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < news.size(); i++) {
            Set<?> features = newFeatures.apply(news.get(i));
            Map<Integer, Integer> shared = new HashMap<>();
            features.forEach(feature ->
                    holders.getOrDefault(feature, List.of()).forEach(old -> shared.merge(old, 1, Integer::sum)));
            for (Map.Entry<Integer, Integer> old : shared.entrySet()) {
                double score =
                        (double) old.getValue() / (features.size() + featureCounts[old.getKey()] - old.getValue());
                if (score > threshold) {
                    candidates.add(new Candidate(old.getKey(), i, score));
                }
            }
        }
        candidates.sort(Comparator.comparingDouble((Candidate candidate) -> -candidate.score)
                .thenComparingInt(Candidate::oldIndex)
                .thenComparingInt(Candidate::newIndex));
        BitSet oldTaken = new BitSet();
        BitSet newTaken = new BitSet();
        for (Candidate best : candidates) {
            if (!oldTaken.get(best.oldIndex) && !newTaken.get(best.newIndex)) {
                oldTaken.set(best.oldIndex);
                newTaken.set(best.newIndex);
                pair.accept(olds.get(best.oldIndex), news.get(best.newIndex));
            }
        }
    }

    /** Hands over the things of both lists that share a key, group by group. A null key joins no group. */
    public static <T> void byKey(
            List<T> olds,
            List<T> news,
            Function<T, ?> oldKey,
            Function<T, ?> newKey,
            BiConsumer<List<T>, List<T>> group) {
        if (olds.isEmpty() || news.isEmpty()) {
            return;
        }
        Map<Object, List<T>> newGroups = grouped(news, newKey);
        grouped(olds, oldKey).forEach((key, members) -> {
            if (key != null && newGroups.containsKey(key)) {
                group.accept(members, newGroups.get(key));
            }
        });
    }

    /** Pairs first with first, second with second, as far as both lists go. */
    public static <T> void inOrder(List<T> olds, List<T> news, BiConsumer<T, T> pair) {
        for (int i = 0; i < Math.min(olds.size(), news.size()); i++) {
            pair.accept(olds.get(i), news.get(i));
        }
    }

    private static <T> Map<Object, List<T>> grouped(List<T> things, Function<T, ?> key) {
        Map<Object, List<T>> groups = new LinkedHashMap<>();
        things.forEach(thing -> groups.computeIfAbsent(key.apply(thing), first -> new ArrayList<>(2))
                .add(thing));
        return groups;
    }
}
