package org.triptych.linked;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A minimum bounding box, from its lowest corner to its highest. */
record Box(Point low, Point high) {
    static Box of(Point point) {
        return new Box(point, point);
    }

    static <T> Box around(List<T> items, Function<T, Box> box) {
        return items.stream().map(box).reduce(Box::with).orElse(of(new Point(0, 0, 0, 0)));
    }

    Box with(Box other) {
        return new Box(
                new Point(
                        Math.min(low.subject(), other.low.subject()),
                        Math.min(low.predicate(), other.low.predicate()),
                        Math.min(low.object(), other.low.object()),
                        0),
                new Point(
                        Math.max(high.subject(), other.high.subject()),
                        Math.max(high.predicate(), other.high.predicate()),
                        Math.max(high.object(), other.high.object()),
                        0));
    }

    boolean meets(Point pattern) {
        boolean meets = true;
        for (int axis = 0; axis < 3; axis++) {
            meets &= pattern.at(axis) == Point.ANY
                    || low.at(axis) <= pattern.at(axis) && pattern.at(axis) <= high.at(axis);
        }
        return meets;
    }

    private double side(int axis) {
        return 1.0 + high.at(axis) - low.at(axis);
    }

    double volume() {
        return side(0) * side(1) * side(2);
    }

    double margin() {
        return side(0) + side(1) + side(2);
    }

    double overlap(Box other) {
        double shared = 1;
        for (int axis = 0; axis < 3; axis++) {
            shared *= Math.max(
                    0, 1.0 + Math.min(high.at(axis), other.high.at(axis)) - Math.max(low.at(axis), other.low.at(axis)));
        }
        return shared;
    }

    double distanceFromCentre(Point point) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> Math.pow(point.at(axis) - (low.at(axis) / 2.0 + high.at(axis) / 2.0), 2))
                .sum();
    }
}
