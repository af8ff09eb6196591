package org.triptych.linked.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A minimum bounding box in the space of subject, predicate and object hashes. Both corners belong to it. */
record BoundingBox(HashedStatement low, HashedStatement high) {
    static BoundingBox of(HashedStatement point) {
        return new BoundingBox(point, point);
    }

    static <T> BoundingBox around(List<T> items, Function<T, BoundingBox> box) {
        return items.stream().map(box).reduce(BoundingBox::union).orElse(of(new HashedStatement(0, 0, 0, 0)));
    }

    BoundingBox union(BoundingBox other) {
        return new BoundingBox(
                new HashedStatement(
                        Math.min(low.subject(), other.low.subject()),
                        Math.min(low.predicate(), other.low.predicate()),
                        Math.min(low.object(), other.low.object()),
                        0),
                new HashedStatement(
                        Math.max(high.subject(), other.high.subject()),
                        Math.max(high.predicate(), other.high.predicate()),
                        Math.max(high.object(), other.high.object()),
                        0));
    }

    /** Whether a point that matches the pattern could lie in this box. */
    boolean intersects(HashedStatement pattern) {
        boolean intersects = true;
        for (int axis = 0; axis < 3; axis++) {
            intersects &= pattern.at(axis) == HashedStatement.ANY
                    || low.at(axis) <= pattern.at(axis) && pattern.at(axis) <= high.at(axis);
        }
        return intersects;
    }

    private double side(int axis) {
        return 1.0 + high.at(axis) - low.at(axis);
    }

    double volume() {
        return side(0) * side(1) * side(2);
    }

    /** The sum of its three sides, which is least for a box that is near to a cube. */
    double margin() {
        return side(0) + side(1) + side(2);
    }

    /** The volume that the two boxes share. */
    double overlap(BoundingBox other) {
        double shared = 1;
        for (int axis = 0; axis < 3; axis++) {
            shared *= Math.max(
                    0, 1.0 + Math.min(high.at(axis), other.high.at(axis)) - Math.max(low.at(axis), other.low.at(axis)));
        }
        return shared;
    }

    /** The square of the distance, which is enough for sorting. */
    double distanceFromCentre(HashedStatement point) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> Math.pow(point.at(axis) - (low.at(axis) / 2.0 + high.at(axis) / 2.0), 2))
                .sum();
    }
}
