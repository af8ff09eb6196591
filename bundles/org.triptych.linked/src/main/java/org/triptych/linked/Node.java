package org.triptych.linked;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A bucket of points at level 0, and else a list of boxes. It is read when first needed, and written anew if it has changed. */
final class Node {
    static final int MOST_POINTS = 128;
    static final int MOST_CHILDREN = 32;

    final int level;
    Box box;
    private long offset;
    private List<Point> points;
    private List<Node> children;

    Node(int level, Box box, long offset) {
        this.level = level;
        this.box = box;
        this.offset = offset;
    }

    static Node bucket(List<Point> points) {
        Node node = new Node(0, null, Pages.NONE);
        node.points = new ArrayList<>(points);
        return node.changed();
    }

    static Node above(List<Node> children) {
        Node node = new Node(children.get(0).level + 1, null, Pages.NONE);
        node.children = new ArrayList<>(children);
        return node.changed();
    }

    Node changed() {
        offset = Pages.NONE;
        box = level == 0 ? Box.around(points, Box::of) : Box.around(children, child -> child.box);
        return this;
    }

    /** For one who only reads, so that a scan does not fill the memory. */
    List<Point> peek(Pages pages) {
        return points != null ? points : read(pages, any -> true);
    }

    /** Only those of some sources, as they are on disk. */
    List<Point> read(Pages pages, IntPredicate sources) {
        long[] numbers = pages.read(offset);
        List<Point> read = new ArrayList<>();
        int predicate = 0;
        int subject = 0;
        for (int at = 0; at < numbers.length; at += 4) {
            predicate += (int) numbers[at];
            subject = (numbers[at] == 0 ? subject : 0) + (int) numbers[at + 1];
            if (sources.test((int) numbers[at + 3])) {
                read.add(new Point(subject, predicate, (int) numbers[at + 2], (int) numbers[at + 3]));
            }
        }
        return read;
    }

    List<Point> points(Pages pages) {
        points = peek(pages);
        return points;
    }

    List<Node> children(Pages pages) {
        if (children == null) {
            long[] numbers = pages.read(offset);
            IntFunction<Point> corner =
                    at -> new Point((int) numbers[at], (int) numbers[at + 1], (int) numbers[at + 2], 0);
            children = IntStream.range(0, numbers.length / 7)
                    .mapToObj(each -> new Node(
                            level - 1,
                            new Box(corner.apply(7 * each), corner.apply(7 * each + 3)),
                            numbers[7 * each + 6]))
                    .collect(Collectors.toCollection(ArrayList::new));
        }
        return children;
    }

    /** Gives where it lies. In a bucket, predicates and subjects are written as steps from the one before. */
    long write(Pages pages) {
        if (offset == Pages.NONE && level == 0) {
            points.sort(Point.ORDER);
            offset = pages.append(IntStream.range(0, points.size())
                    .boxed()
                    .flatMapToLong(each -> {
                        Point point = points.get(each);
                        Point before = each == 0 ? new Point(0, 0, 0, 0) : points.get(each - 1);
                        return LongStream.of(
                                point.predicate() - before.predicate(),
                                point.subject() - (point.predicate() == before.predicate() ? before.subject() : 0),
                                point.object(),
                                point.source());
                    })
                    .toArray());
            points = null;
        } else if (offset == Pages.NONE) {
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
