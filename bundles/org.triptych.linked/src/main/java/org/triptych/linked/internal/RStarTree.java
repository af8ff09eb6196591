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

/** The R*-tree of Beckmann, Kriegel, Schneider and Seeger, with forced reinsertion in its buckets. */
final class RStarTree {
    private static final int REINSERTED = RTreeNode.MOST_POINTS * 3 / 10;

    private final PageFile pages;
    private RTreeNode root;

    RStarTree(PageFile pages, int height, long offset) {
        this.pages = pages;
        root = new RTreeNode(height, null, offset);
    }

    /** Packs the points, and sorts the list for that. Each predicate's plane is cut into tiles, since most patterns name their predicate. */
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
            for (List<HashedStatement> strip : parts(
                    points.subList(from, to),
                    RTreeNode.MOST_POINTS * (int) Math.ceil(Math.sqrt((to - from) / (double) RTreeNode.MOST_POINTS)))) {
                strip.sort(Comparator.comparingInt(HashedStatement::object));
                parts(strip, RTreeNode.MOST_POINTS).forEach(tile -> level.add(RTreeNode.bucket(tile)));
            }
        }
        root = level.isEmpty() ? RTreeNode.bucket(List.of()) : stacked(level);
    }

    private static <T> List<List<T>> parts(List<T> all, int size) {
        return IntStream.range(0, (all.size() + size - 1) / size)
                .mapToObj(each -> all.subList(each * size, Math.min(all.size(), (each + 1) * size)))
                .toList();
    }

    private static RTreeNode stacked(List<RTreeNode> level) {
        return level.size() == 1
                ? level.get(0)
                : stacked(parts(level, RTreeNode.MOST_CHILDREN).stream()
                        .map(RTreeNode::above)
                        .toList());
    }

    int height() {
        return root.level;
    }

    long write() {
        return root.write(pages);
    }

    /** The filter step: the points of each bucket whose box the pattern meets, for as long as more are wanted. */
    void buckets(HashedStatement pattern, Predicate<List<HashedStatement>> wantsMore) {
        visit(root, pattern, wantsMore);
    }

    private boolean visit(RTreeNode node, HashedStatement pattern, Predicate<List<HashedStatement>> wantsMore) {
        return node.level == 0
                ? wantsMore.test(node.peek(pages))
                : node.children(pages).stream()
                        .filter(child -> child.box.meets(pattern))
                        .allMatch(child -> visit(child, pattern, wantsMore));
    }

    /** All points of some sources, before any change. */
    void scan(IntPredicate sources, Consumer<List<HashedStatement>> taking) {
        scan(root, sources, taking);
    }

    private void scan(RTreeNode node, IntPredicate sources, Consumer<List<HashedStatement>> taking) {
        if (node.level == 0) {
            taking.accept(node.read(pages, sources));
        } else {
            node.children(pages).forEach(child -> scan(child, sources, taking));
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
                node.changed();
            }
            return isThere;
        }
        for (RTreeNode child : node.children(pages)) {
            if (child.box.meets(point) && remove(child, point)) {
                if ((child.level == 0 ? child.points(pages) : child.children(pages)).isEmpty()) {
                    node.children(pages).remove(child);
                }
                node.changed();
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
        root = stacked(insert(root, point, root.level == 0 ? null : evicted));
    }

    /** Gives the node, or the two that it has split into. The first overflow evicts the outermost points instead. */
    private List<RTreeNode> insert(RTreeNode node, HashedStatement point, List<HashedStatement> evicted) {
        if (node.level == 0) {
            List<HashedStatement> points = node.points(pages);
            points.add(point);
            BoundingBox box = node.changed().box;
            if (points.size() > RTreeNode.MOST_POINTS && evicted != null) {
                points.sort(Comparator.comparingDouble(box::distanceFromCentre));
                evicted.addAll(points.subList(points.size() - REINSERTED, points.size()));
                points.subList(points.size() - REINSERTED, points.size()).clear();
            }
            return points.size() > RTreeNode.MOST_POINTS
                    ? split(points, BoundingBox::of).stream()
                            .map(RTreeNode::bucket)
                            .toList()
                    : List.of(node.changed());
        }
        List<RTreeNode> children = node.children(pages);
        RTreeNode chosen = choose(children, BoundingBox.of(point));
        children.remove(chosen);
        children.addAll(insert(chosen, point, evicted));
        return children.size() > RTreeNode.MOST_CHILDREN
                ? split(children, child -> child.box).stream()
                        .map(RTreeNode::above)
                        .toList()
                : List.of(node.changed());
    }

    /** Above buckets, the one that comes to overlap the others least; then the one that grows least; then the smallest. */
    private static RTreeNode choose(List<RTreeNode> children, BoundingBox point) {
        List<RTreeNode> holding =
                children.stream().filter(child -> child.box.meets(point.low())).toList();
        if (!holding.isEmpty()) {
            return Collections.min(holding, Comparator.comparingDouble(child -> child.box.volume()));
        }
        Map<RTreeNode, Double> overlaps = children.stream().collect(Collectors.toMap(child -> child, child -> {
            BoundingBox grown = child.box.with(point);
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
                        .thenComparingDouble(child -> child.box.with(point).volume() - child.box.volume())
                        .thenComparingDouble(child -> child.box.volume()));
    }

    /** Along the axis whose cuts have the least margin, at the cut with the least overlap. */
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
