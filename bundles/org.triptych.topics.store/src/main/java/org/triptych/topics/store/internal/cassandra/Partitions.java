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
 * Spreads a very wide row over several Cassandra partitions, so that none grows without bound. A row starts as one
 * partition, whose path is empty. When a partition is full, further cells go to one of its eight children, chosen by
 * the next three bits of the column's hash. So if {@code ""} and {@code "5"} are full, a column whose hash gives 5 and
 * then 2 has the path {@code "", "5", "52"}, and is written to the last.
 *
 * <p>No cell is ever moved, so a writer that has not yet heard of a split does no harm. In return, a cell may lie
 * anywhere on its path, and the deepest copy counts. Reading a cell takes one request for each step of its path, and
 * reading a slice one for each partition of the row.
 *
 * @param version changes with every split
 * @param full the paths of the full partitions, by row
 */
record Partitions(UUID version, Map<String, Set<String>> full) {
    private static final int BITS = 3;
    private static final int CHILDREN = 1 << BITS;

    static Statement<?> versionQuery(Cluster cluster) {
        return cluster.bind("SELECT version FROM $.splits WHERE store = 0 LIMIT 1");
    }

    static Partitions read(Cluster cluster) {
        Statement<?> query = versionQuery(cluster);
        UUID before = versionOf(cluster.execute(query));
        return new Partitions(
                before,
                cluster.execute(cluster.bind("SELECT row, path FROM $.splits WHERE store = 0")).stream()
                        .collect(Collectors.groupingBy(
                                split -> split.getString(0),
                                Collectors.mapping(split -> split.getString(1), Collectors.toSet()))));
    }

    static UUID versionOf(List<Row> answer) {
        return answer.isEmpty() ? null : answer.get(0).getUuid(0);
    }

    static void split(Cluster cluster, String row, String path) {
        cluster.execute(cluster.bind(
                "INSERT INTO $.splits (store, row, path, version) VALUES (0, ?, ?, ?)", row, path, UUID.randomUUID()));
    }

    /** This hash is part of the stored format. */
    static long hash(String column) {
        return Hashes.combine(0, column);
    }

    /** Returns the paths from the row's first partition down to the one that takes the cell now. */
    List<String> pathTo(String row, String column) {
        if (!full.containsKey(row)) {
            return List.of("");
        }
        List<String> steps = new ArrayList<>(List.of(""));
        for (long hash = hash(column); full.get(row).contains(steps.get(steps.size() - 1)); hash >>>= BITS) {
            steps.add(steps.get(steps.size() - 1) + (hash & CHILDREN - 1));
        }
        return steps;
    }

    /** Returns the paths of all partitions of a row, the deeper ones later. */
    List<String> of(String row) {
        return Stream.concat(
                        Stream.of(""),
                        full.getOrDefault(row, Set.of()).stream()
                                .sorted(Comparator.comparingInt(String::length))
                                .flatMap(path -> IntStream.range(0, CHILDREN).mapToObj(child -> path + child)))
                .toList();
    }
}
