package org.triptych.linked.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A node of the {@link RStarTree}: at level 0 a bucket of points, and above that a list of children with their boxes.
 * It is read when first needed, and written to a new page if it has changed.
 */
final class RTreeNode {
    static final int MOST_POINTS = 128;
    static final int MOST_CHILDREN = 32;

    final int level;
    BoundingBox box;
    private long offset;
    private List<HashedStatement> points;
    private List<RTreeNode> children;

    RTreeNode(int level, BoundingBox box, long offset) {
        this.level = level;
        this.box = box;
        this.offset = offset;
    }

    static RTreeNode bucket(List<HashedStatement> points) {
        RTreeNode node = new RTreeNode(0, null, PageFile.NONE);
        node.points = new ArrayList<>(points);
        return node.markChanged();
    }

    static RTreeNode parentOf(List<RTreeNode> children) {
        RTreeNode node = new RTreeNode(children.get(0).level + 1, null, PageFile.NONE);
        node.children = new ArrayList<>(children);
        return node.markChanged();
    }

    /** Marks the node to be written again, and computes its box anew. */
    RTreeNode markChanged() {
        offset = PageFile.NONE;
        box = level == 0
                ? BoundingBox.around(points, BoundingBox::of)
                : BoundingBox.around(children, child -> child.box);
        return this;
    }

    /** The points, without keeping them in the node, so that a search does not fill the memory. */
    List<HashedStatement> peek(PageFile pages) {
        return points != null ? points : read(pages, any -> true);
    }

    /** The points of some sources, as they are on disk. */
    List<HashedStatement> read(PageFile pages, IntPredicate sources) {
        long[] numbers = pages.read(offset);
        List<HashedStatement> read = new ArrayList<>();
        int predicate = 0;
        int subject = 0;
        for (int at = 0; at < numbers.length; at += 4) {
            predicate += (int) numbers[at];
            subject = (numbers[at] == 0 ? subject : 0) + (int) numbers[at + 1];
            if (sources.test((int) numbers[at + 3])) {
                read.add(new HashedStatement(subject, predicate, (int) numbers[at + 2], (int) numbers[at + 3]));
            }
        }
        return read;
    }

    /** The points, as a list that the node keeps and the caller may change. */
    List<HashedStatement> points(PageFile pages) {
        points = peek(pages);
        return points;
    }

    List<RTreeNode> children(PageFile pages) {
        if (children == null) {
            long[] numbers = pages.read(offset);
            IntFunction<HashedStatement> corner =
                    at -> new HashedStatement((int) numbers[at], (int) numbers[at + 1], (int) numbers[at + 2], 0);
            children = IntStream.range(0, numbers.length / 7)
                    .mapToObj(each -> new RTreeNode(
                            level - 1,
                            new BoundingBox(corner.apply(7 * each), corner.apply(7 * each + 3)),
                            numbers[7 * each + 6]))
                    .collect(Collectors.toCollection(ArrayList::new));
        }
        return children;
    }

    /**
     * Writes what has changed, and returns the offset of this node. In a bucket, predicates and subjects are written as
     * differences from those of the point before.
     */
    long write(PageFile pages) {
        if (offset == PageFile.NONE && level == 0) {
            points.sort(HashedStatement.ORDER);
            offset = pages.append(IntStream.range(0, points.size())
                    .boxed()
                    .flatMapToLong(each -> {
                        HashedStatement point = points.get(each);
                        HashedStatement before = each == 0 ? new HashedStatement(0, 0, 0, 0) : points.get(each - 1);
                        return LongStream.of(
                                point.predicate() - before.predicate(),
                                point.subject() - (point.predicate() == before.predicate() ? before.subject() : 0),
                                point.object(),
                                point.source());
                    })
                    .toArray());
            points = null;
        } else if (offset == PageFile.NONE) {
            offset = pages.append(children.stream()
                    .flatMapToLong(child -> LongStream.concat(
                            Stream.of(child.box.low(), child.box.high())
                                    .flatMapToLong(corner ->
                                            LongStream.of(corner.subject(), corner.predicate(), corner.object())),
                            LongStream.of(child.write(pages))))
                    .toArray());
        }
        return offset;
    }
}
