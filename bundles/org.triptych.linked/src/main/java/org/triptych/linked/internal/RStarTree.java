package org.triptych.linked.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The R*-tree of Beckmann, Kriegel, Schneider and Seeger, over statements as points in three dimensions.
 *
 * <p>Nearby points share a bucket, and each inner node has a box around each of its children. A search enters only the
 * boxes that the pattern intersects. The pattern {@code ?x :madeOf :maple} is a line along the subject axis, so it
 * reads only the buckets whose boxes contain both the hash of {@code :madeOf} and that of {@code :maple}.
 *
 * <p>Packing n points takes O(n log n). An insertion follows one path from the root. If the bucket at its end
 * overflows, its outermost 30% of points are inserted again, which keeps boxes small; only a second overflow splits it.
 * A search has no bound better than the whole tree, which a pattern without constants reads.
 */
final class RStarTree {
    private static final int REINSERTED = RTreeNode.MOST_POINTS * 3 / 10;

    private final PageFile pages;
    private RTreeNode root;

    RStarTree(PageFile pages, int height, long offset) {
        this.pages = pages;
        root = new RTreeNode(height, null, offset);
    }

    /**
     * Packs the points into a new tree, and reorders the list in doing so. Most patterns name their predicate, so the
     * points are grouped by predicate first. Each group is cut into strips by subject, and each strip into buckets by
     * object.
     */
    RStarTree(PageFile pages, List<HashedStatement> points) {
        this.pages = pages;
        points.sort(HashedStatement.ORDER);
        List<RTreeNode> level = new ArrayList<>();
        for (int from = 0, to; from < points.size(); from = to) {
            to = Math.min(points.size(), from + RTreeNode.MOST_POINTS);
            while (to < points.size()
                    && points.get(to).predicate() == points.get(to - 1).predicate()) {
                to++;
            }
            for (List<HashedStatement> strip : chunks(
                    points.subList(from, to),
                    RTreeNode.MOST_POINTS * (int) Math.ceil(Math.sqrt((to - from) / (double) RTreeNode.MOST_POINTS)))) {
                strip.sort(Comparator.comparingInt(HashedStatement::object));
                chunks(strip, RTreeNode.MOST_POINTS).forEach(tile -> level.add(RTreeNode.bucket(tile)));
            }
        }
        root = level.isEmpty() ? RTreeNode.bucket(List.of()) : buildUpperLevels(level);
    }

    private static <T> List<List<T>> chunks(List<T> all, int size) {
        return IntStream.range(0, (all.size() + size - 1) / size)
                .mapToObj(each -> all.subList(each * size, Math.min(all.size(), (each + 1) * size)))
                .toList();
    }

    private static RTreeNode buildUpperLevels(List<RTreeNode> level) {
        return level.size() == 1
                ? level.get(0)
                : buildUpperLevels(chunks(level, RTreeNode.MOST_CHILDREN).stream()
                        .map(RTreeNode::parentOf)
                        .toList());
    }

    int height() {
        return root.level;
    }

    long write() {
        return root.write(pages);
    }

    /**
     * The filter step. It passes on the points of each bucket whose box the pattern intersects, until the predicate
     * returns false.
     */
    void buckets(HashedStatement pattern, Predicate<List<HashedStatement>> wantsMore) {
        visit(root, pattern, wantsMore);
    }

    private boolean visit(RTreeNode node, HashedStatement pattern, Predicate<List<HashedStatement>> wantsMore) {
        return node.level == 0
                ? wantsMore.test(node.peek(pages))
                : node.children(pages).stream()
                        .filter(child -> child.box.intersects(pattern))
                        .allMatch(child -> visit(child, pattern, wantsMore));
    }

    /**
     * Passes on all points of some sources, bucket by bucket. The tree must not have been changed since it was read.
     */
    void scan(IntPredicate sources, Consumer<List<HashedStatement>> consumer) {
        scan(root, sources, consumer);
    }

    private void scan(RTreeNode node, IntPredicate sources, Consumer<List<HashedStatement>> consumer) {
        if (node.level == 0) {
            consumer.accept(node.read(pages, sources));
        } else {
            node.children(pages).forEach(child -> scan(child, sources, consumer));
        }
    }

    /** A bucket may become nearly empty. The next packing mends that. */
    void remove(HashedStatement point) {
        remove(root, point);
        root = root.level > 0 && root.children(pages).isEmpty() ? RTreeNode.bucket(List.of()) : root;
    }

    private boolean remove(RTreeNode node, HashedStatement point) {
        if (node.level == 0) {
            boolean isThere = node.points(pages).remove(point);
            if (isThere) {
                node.markChanged();
            }
            return isThere;
        }
        for (RTreeNode child : node.children(pages)) {
            if (child.box.intersects(point) && remove(child, point)) {
                if ((child.level == 0 ? child.points(pages) : child.children(pages)).isEmpty()) {
                    node.children(pages).remove(child);
                }
                node.markChanged();
                return true;
            }
        }
        return false;
    }

    void insert(HashedStatement point) {
        List<HashedStatement> evicted = new ArrayList<>();
        insertAtRoot(point, evicted);
        evicted.forEach(each -> insertAtRoot(each, null));
    }

    private void insertAtRoot(HashedStatement point, List<HashedStatement> evicted) {
        root = buildUpperLevels(insert(root, point, root.level == 0 ? null : evicted));
    }

    /**
     * Returns the node, or the two nodes that it has split into.
     *
     * @param evicted receives the outermost points of a bucket that overflows; null to split the bucket instead
     */
    private List<RTreeNode> insert(RTreeNode node, HashedStatement point, List<HashedStatement> evicted) {
        if (node.level == 0) {
            List<HashedStatement> points = node.points(pages);
            points.add(point);
            BoundingBox box = node.markChanged().box;
            if (points.size() > RTreeNode.MOST_POINTS && evicted != null) {
                points.sort(Comparator.comparingDouble(box::distanceFromCentre));
                evicted.addAll(points.subList(points.size() - REINSERTED, points.size()));
                points.subList(points.size() - REINSERTED, points.size()).clear();
            }
            return points.size() > RTreeNode.MOST_POINTS
                    ? split(points, BoundingBox::of).stream()
                            .map(RTreeNode::bucket)
                            .toList()
                    : List.of(node.markChanged());
        }
        List<RTreeNode> children = node.children(pages);
        RTreeNode chosen = chooseSubtree(children, BoundingBox.of(point));
        children.remove(chosen);
        children.addAll(insert(chosen, point, evicted));
        return children.size() > RTreeNode.MOST_CHILDREN
                ? split(children, child -> child.box).stream()
                        .map(RTreeNode::parentOf)
                        .toList()
                : List.of(node.markChanged());
    }

    /**
     * Chooses the smallest child that contains the point. If there is none, it prefers the child whose overlap with its
     * siblings would grow least (for buckets only), then the one whose volume would grow least, then the smallest.
     */
    private static RTreeNode chooseSubtree(List<RTreeNode> children, BoundingBox point) {
        List<RTreeNode> containing = children.stream()
                .filter(child -> child.box.intersects(point.low()))
                .toList();
        if (!containing.isEmpty()) {
            return Collections.min(containing, Comparator.comparingDouble(child -> child.box.volume()));
        }
        Map<RTreeNode, Double> overlaps = children.stream().collect(Collectors.toMap(child -> child, child -> {
            BoundingBox grown = child.box.union(point);
            return child.level > 0
                    ? 0
                    : children.stream()
                            .filter(other -> other != child)
                            .mapToDouble(other -> grown.overlap(other.box) - child.box.overlap(other.box))
                            .sum();
        }));
        return Collections.min(
                children,
                Comparator.<RTreeNode>comparingDouble(overlaps::get)
                        .thenComparingDouble(child -> child.box.union(point).volume() - child.box.volume())
                        .thenComparingDouble(child -> child.box.volume()));
    }

    /** Splits along the axis whose cuts have the least total margin, at the cut whose halves overlap least. */
    private static <T> List<List<T>> split(List<T> entries, Function<T, BoundingBox> box) {
        record Cut<T>(List<List<T>> halves, BoundingBox one, BoundingBox other) {}
        int least = entries.size() * 2 / 5;
        List<List<Cut<T>>> axes = IntStream.range(0, 3)
                .mapToObj(axis -> {
                    List<T> sorted = entries.stream()
                            .sorted(Comparator.<T>comparingInt(
                                            each -> box.apply(each).low().at(axis))
                                    .thenComparingInt(
                                            each -> box.apply(each).high().at(axis)))
                            .toList();
                    return IntStream.rangeClosed(least, sorted.size() - least)
                            .mapToObj(at -> List.of(sorted.subList(0, at), sorted.subList(at, sorted.size())))
                            .map(halves -> new Cut<>(
                                    halves,
                                    BoundingBox.around(halves.get(0), box),
                                    BoundingBox.around(halves.get(1), box)))
                            .toList();
                })
                .toList();
        return Collections.min(
                        Collections.min(
                                axes,
                                Comparator.comparingDouble(cuts -> cuts.stream()
                                        .mapToDouble(cut -> cut.one.margin() + cut.other.margin())
                                        .sum())),
                        Comparator.<Cut<T>>comparingDouble(cut -> cut.one.overlap(cut.other))
                                .thenComparingDouble(cut -> cut.one.volume() + cut.other.volume()))
                .halves;
    }
}
