package org.triptych.topics.store.internal.cassandra;

import com.datastax.oss.driver.api.core.cql.Row;
import com.datastax.oss.driver.api.core.cql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triptych.core.tools.Hashes;

/**
 * Keeps partitions bounded. A row starts as one partition. When that is full, further cells go to one of eight below it,
 * by the hash of their column, and so on. Nothing moves, so a writer who has not yet heard of a split does no harm. A
 * cell may lie anywhere on its path, and the deepest counts.
 */
record Partitions(UUID version, Map<String, Set<String>> full) {
    private static final int BITS = 3;
    private static final int WAYS = 1 << BITS;

    static Statement<?> versionIn(Cluster cluster) {
        return cluster.bind("SELECT version FROM $.splits WHERE store = 0 LIMIT 1");
    }

    static Partitions read(Cluster cluster) {
        Statement<?> asking = versionIn(cluster);
        UUID before = versionOf(cluster.one(asking));
        return new Partitions(
                before,
                cluster.one(cluster.bind("SELECT row, path FROM $.splits WHERE store = 0")).stream()
                        .collect(Collectors.groupingBy(
                                split -> split.getString(0),
                                Collectors.mapping(split -> split.getString(1), Collectors.toSet()))));
    }

    static UUID versionOf(List<Row> answer) {
        return answer.isEmpty() ? null : answer.get(0).getUuid(0);
    }

    static void split(Cluster cluster, String row, String path) {
        cluster.one(cluster.bind(
                "INSERT INTO $.splits (store, row, path, version) VALUES (0, ?, ?, ?)", row, path, UUID.randomUUID()));
    }

    /** It is part of the stored format. */
    static long hash(String column) {
        return Hashes.combine(0, column);
    }

    /** From the first partition to the one that takes the cell now. */
    List<String> pathTo(String row, String column) {
        if (!full.containsKey(row)) {
            return List.of("");
        }
        List<String> steps = new ArrayList<>(List.of(""));
        for (long hash = hash(column); full.get(row).contains(steps.get(steps.size() - 1)); hash >>>= BITS) {
            steps.add(steps.get(steps.size() - 1) + (hash & WAYS - 1));
        }
        return steps;
    }

    /** The deeper ones later. */
    List<String> of(String row) {
        return Stream.concat(
                        Stream.of(""),
                        full.getOrDefault(row, Set.of()).stream()
                                .sorted(Comparator.comparingInt(String::length))
                                .flatMap(path -> IntStream.range(0, WAYS).mapToObj(way -> path + way)))
                .toList();
    }
}
