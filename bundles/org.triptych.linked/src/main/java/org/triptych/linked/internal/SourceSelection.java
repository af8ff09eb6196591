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

/** The sources that are left for a query after each step. */
final class SourceSelection {
    /** Beyond so many searches for partners, one scan is cheaper. */
    private static final int MOST_SEARCHES = 40;

    final BitSet filtered = new BitSet();
    final BitSet refined = new BitSet();
    final BitSet joined = new BitSet();
    private final IndexManifest manifest;
    private final RStarTree tree;
    private final TermCounts counts;
    private final Progress progress;
    private final Map<HashedStatement, List<HashedStatement>> matches = new HashMap<>();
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

    /** Filters and refines, and stops once so many have been found. */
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

    void take(Set<GraphPattern> group) {
        Map<GraphPattern, List<HashedStatement>> left = new LinkedHashMap<>();
        group.stream()
                .filter(pattern -> !isOpen(pattern))
                .forEach(pattern -> left.put(
                        pattern,
                        matches.computeIfAbsent(point(pattern), first -> search(first, Integer.MAX_VALUE)).stream()
                                .filter(hasPartners(pattern, group))
                                .collect(Collectors.toList())));
        Map<String, Set<Integer>> values = reduce(left);
        List<GraphPattern> unbounded = new ArrayList<>();
        for (GraphPattern open : group.stream().filter(SourceSelection::isOpen).toList()) {
            List<HashedStatement> partners = partners(open, values);
            if (partners == null) {
                unbounded.add(open);
            } else {
                left.put(open, partners);
                values = reduce(left);
            }
        }
        unbounded.forEach(open -> Stream.of(filtered, refined).forEach(sources -> sources.or(everySource(open))));
        if (left.values().stream().noneMatch(List::isEmpty)) {
            left.values().forEach(points -> points.forEach(point -> joined.set(point.source())));
            unbounded.forEach(open -> joined.or(everySource(open)));
        }
    }

    /** By the counts: an end that another pattern has at its other end must occur there. */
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

    /** The points of a pattern without constants, by the values that one of its ends can have; null if it shares no end. */
    private List<HashedStatement> partners(GraphPattern open, Map<String, Set<Integer>> values) {
        HashedStatement any = point(open);
        for (int axis = 0; axis <= 2; axis += 2) {
            Set<Integer> known = values.get(open.slots().get(axis).variable());
            int end = axis;
            List<HashedStatement> found = new ArrayList<>();
            if (known != null && known.size() <= MOST_SEARCHES) {
                known.stream()
                        .filter(term -> counts.count(term, end) > 0)
                        .forEach(term -> found.addAll(search(
                                new HashedStatement(
                                        end == 0 ? term : HashedStatement.ANY,
                                        HashedStatement.ANY,
                                        end == 2 ? term : HashedStatement.ANY,
                                        any.source()),
                                counts.count(term, end))));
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

    /** Semi-joins, until no point goes. Gives the hashes that each variable can still have. */
    private Map<String, Set<Integer>> reduce(Map<GraphPattern, List<HashedStatement>> left) {
        Map<String, Set<Integer>> values = new HashMap<>();
        for (boolean hasShrunk = true; hasShrunk; ) {
            hasShrunk = false;
            for (GraphPattern pattern : left.keySet().stream()
                    .sorted(Comparator.comparingInt(each -> left.get(each).size()))
                    .toList()) {
                progress.checkCancelled();
                int[] axes = IntStream.range(0, 3)
                        .filter(axis -> pattern.slots().get(axis).variable() != null)
                        .toArray();
                for (int axis : axes) {
                    Set<Integer> known = values.get(pattern.slots().get(axis).variable());
                    hasShrunk |= known == null || left.get(pattern).removeIf(point -> !known.contains(point.at(axis)));
                }
                for (int axis : axes) {
                    values.put(
                            pattern.slots().get(axis).variable(),
                            left.get(pattern).stream()
                                    .map(point -> point.at(axis))
                                    .collect(Collectors.toSet()));
                }
            }
        }
        return values;
    }
}
