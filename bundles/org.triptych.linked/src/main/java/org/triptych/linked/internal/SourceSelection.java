package org.triptych.linked.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.linked.IndexedSource;
import org.triptych.query.tools.PatternGroups.GraphPattern;
import org.triptych.rdf.Iri;

/**
 * Chooses the sources that can contribute to a query, in three steps that each leave fewer.
 *
 * <ol>
 * <li>Filtering keeps the sources that have a point in a bucket whose box a pattern intersects.
 * <li>Refining keeps those that have a point which matches the pattern.
 * <li>Joining drops each point that has no partner in the other patterns of its group, by semi-joins on the hashes.
 * </ol>
 *
 * <p>For {@code ?x :madeOf ?w . ?w :growsIn :alps}, every source with a {@code :madeOf} statement passes the first two
 * steps. Joining leaves only those whose object is the subject of a match for the second pattern. A collision of hashes
 * can keep a source in vain, but never drops one.
 *
 * <p>The cost is one search of the tree for each pattern with a constant, and then passes over the matches until none
 * is dropped. A pattern without constants takes a search for each value of its subject or object, or one scan.
 */
final class SourceSelection {
    /** Beyond this many searches for the values of a variable, one scan is cheaper. */
    private static final int MOST_SEARCHES = 40;

    final BitSet filtered = new BitSet();
    final BitSet refined = new BitSet();
    final BitSet joined = new BitSet();
    private final IndexManifest manifest;
    private final RStarTree tree;
    private final TermCounts counts;
    private final Progress progress;
    private final Map<HashedStatement, List<HashedStatement>> matches = new HashMap<>();
    /** How many buckets have been read. */
    long buckets;

    SourceSelection(IndexManifest manifest, PageFile pages, Progress progress) {
        this.manifest = manifest;
        this.progress = progress;
        tree = new RStarTree(pages, manifest.height, manifest.root);
        counts = new TermCounts(pages, manifest.counts);
    }

    private HashedStatement point(GraphPattern pattern) {
        int[] hashes = pattern.slots().stream()
                .mapToInt(slot -> slot.value() == null
                        ? HashedStatement.ANY
                        : HashedStatement.hash(slot.value(), 0, manifest.bits))
                .toArray();
        return new HashedStatement(
                hashes[0],
                hashes[1],
                hashes[2],
                pattern.graph() instanceof Iri graph
                        ? Optional.ofNullable(manifest.sources.get(graph.value()))
                                .map(IndexedSource::number)
                                .orElse(Integer.MAX_VALUE)
                        : HashedStatement.ANY);
    }

    /** Whether the pattern has no constant. */
    private static boolean isOpen(GraphPattern pattern) {
        return pattern.slots().stream().allMatch(slot -> slot.value() == null);
    }

    private BitSet everySource(GraphPattern pattern) {
        BitSet all = new BitSet();
        int only = point(pattern).source();
        manifest.sources.values().stream()
                .mapToInt(IndexedSource::number)
                .filter(number -> only == HashedStatement.ANY || only == number)
                .forEach(all::set);
        return all;
    }

    /** Filters and refines for one pattern. It stops after the bucket in which it reaches {@code most} matches. */
    private List<HashedStatement> search(HashedStatement pattern, int most) {
        List<HashedStatement> found = new ArrayList<>();
        tree.buckets(pattern, bucket -> {
            progress.checkCancelled();
            buckets++;
            for (HashedStatement point : bucket) {
                filtered.set(point.source());
                if (point.matches(pattern)) {
                    refined.set(point.source());
                    found.add(point);
                }
            }
            return found.size() < most;
        });
        return found;
    }

    /** Adds the sources that are needed by a group of patterns which must all match. */
    void select(Set<GraphPattern> group) {
        Map<GraphPattern, List<HashedStatement>> candidates = new LinkedHashMap<>();
        group.stream()
                .filter(pattern -> !isOpen(pattern))
                .forEach(pattern -> candidates.put(
                        pattern,
                        matches.computeIfAbsent(point(pattern), first -> search(first, Integer.MAX_VALUE)).stream()
                                .filter(hasPartners(pattern, group))
                                .collect(Collectors.toList())));
        Map<String, Set<Integer>> values = semiJoin(candidates);
        List<GraphPattern> unbounded = new ArrayList<>();
        for (GraphPattern open : group.stream().filter(SourceSelection::isOpen).toList()) {
            List<HashedStatement> partners = partners(open, values);
            if (partners == null) {
                unbounded.add(open);
            } else {
                candidates.put(open, partners);
                values = semiJoin(candidates);
            }
        }
        unbounded.forEach(open -> Stream.of(filtered, refined).forEach(sources -> sources.or(everySource(open))));
        if (candidates.values().stream().noneMatch(List::isEmpty)) {
            candidates.values().forEach(points -> points.forEach(point -> joined.set(point.source())));
            unbounded.forEach(open -> joined.or(everySource(open)));
        }
    }

    /**
     * A quick test by the counts. If a pattern's object variable is the subject of another, only terms that are a
     * subject somewhere can match it; and likewise the other way round.
     */
    private Predicate<HashedStatement> hasPartners(GraphPattern pattern, Set<GraphPattern> group) {
        int[] chained = IntStream.of(0, 2)
                .filter(axis -> pattern.slots().get(axis).variable() != null
                        && group.stream()
                                .anyMatch(other -> other.slots()
                                        .get(2 - axis)
                                        .equals(pattern.slots().get(axis))))
                .toArray();
        return point -> chained.length == 0
                || IntStream.of(chained).allMatch(axis -> counts.count(point.at(axis), 2 - axis) > 0);
    }

    /**
     * The points for a pattern without constants, found by the values that its subject or object can still have. Null
     * if nothing restricts either of them.
     */
    private List<HashedStatement> partners(GraphPattern open, Map<String, Set<Integer>> values) {
        HashedStatement any = point(open);
        for (int axis = 0; axis <= 2; axis += 2) {
            Set<Integer> known = values.get(open.slots().get(axis).variable());
            int end = axis;
            List<HashedStatement> found = new ArrayList<>();
            if (known != null && known.size() <= MOST_SEARCHES) {
                known.stream()
                        .filter(term -> counts.count(term, end) > 0)
                        .forEach(term ->
                                found.addAll(search(patternWith(term, end, any.source()), counts.count(term, end))));
                return found;
            } else if (known != null) {
                search(any, Integer.MAX_VALUE).stream()
                        .filter(point -> known.contains(point.at(end)))
                        .forEach(found::add);
                return found;
            }
        }
        return null;
    }

    private static HashedStatement patternWith(int term, int axis, int source) {
        return axis == 0
                ? new HashedStatement(term, HashedStatement.ANY, HashedStatement.ANY, source)
                : new HashedStatement(HashedStatement.ANY, HashedStatement.ANY, term, source);
    }

    /** Runs semi-joins until no more points are dropped, and returns the hashes that each variable can still have. */
    private Map<String, Set<Integer>> semiJoin(Map<GraphPattern, List<HashedStatement>> candidates) {
        Map<String, Set<Integer>> values = new HashMap<>();
        for (boolean hasShrunk = true; hasShrunk; ) {
            hasShrunk = false;
            for (GraphPattern pattern : candidates.keySet().stream()
                    .sorted(Comparator.comparingInt(each -> candidates.get(each).size()))
                    .toList()) {
                progress.checkCancelled();
                int[] axes = IntStream.range(0, 3)
                        .filter(axis -> pattern.slots().get(axis).variable() != null)
                        .toArray();
                for (int axis : axes) {
                    Set<Integer> known = values.get(pattern.slots().get(axis).variable());
                    hasShrunk |=
                            known == null || candidates.get(pattern).removeIf(point -> !known.contains(point.at(axis)));
                }
                for (int axis : axes) {
                    values.put(
                            pattern.slots().get(axis).variable(),
                            candidates.get(pattern).stream()
                                    .map(point -> point.at(axis))
                                    .collect(Collectors.toSet()));
                }
            }
        }
        return values;
    }
}
