package org.triptych.diagram.scene;

import java.util.List;
import java.util.stream.DoubleStream;

/** Lines as arrays of x and y in turn. */
final class Curves {
    private static final int PIECES = 8;
    private static final double CORNER = 22;

    private Curves() {}

    /** A quadratic Bézier curve. */
    static double[] bowed(double[] start, double controlX, double controlY, double[] end, int pieces) {
        double[] points = new double[2 * (pieces + 1)];
        for (int i = 0; i <= pieces; i++) {
            double t = (double) i / pieces;
            points[2 * i] = (1 - t) * (1 - t) * start[0] + 2 * t * (1 - t) * controlX + t * t * end[0];
            points[2 * i + 1] = (1 - t) * (1 - t) * start[1] + 2 * t * (1 - t) * controlY + t * t * end[1];
        }
        return points;
    }

    /** The line through these corners, with each rounded off. */
    static double[] rounded(List<double[]> corners) {
        DoubleStream.Builder points = DoubleStream.builder();
        DoubleStream.of(corners.get(0)).forEach(points);
        for (int i = 1; i + 1 < corners.size(); i++) {
            double[] corner = corners.get(i);
            DoubleStream.of(bowed(
                            towards(corner, corners.get(i - 1)),
                            corner[0],
                            corner[1],
                            towards(corner, corners.get(i + 1)),
                            PIECES / 2))
                    .forEach(points);
        }
        DoubleStream.of(corners.get(corners.size() - 1)).forEach(points);
        return points.build().toArray();
    }

    private static double[] towards(double[] corner, double[] other) {
        double share = Math.min(0.5, CORNER / Math.max(1e-6, Math.hypot(other[0] - corner[0], other[1] - corner[1])));
        return new double[] {corner[0] + share * (other[0] - corner[0]), corner[1] + share * (other[1] - corner[1])};
    }

    static double length(double[] points) {
        double length = 0;
        for (int i = 0; i + 2 < points.length; i += 2) {
            length += piece(points, i);
        }
        return length;
    }

    private static double piece(double[] points, int i) {
        double right = points[i + 2] - points[i];
        double down = points[i + 3] - points[i + 1];
        return Math.sqrt(right * right + down * down);
    }

    /** The point so far along the line. */
    static double[] at(double[] points, double distance) {
        double left = Math.max(0, distance);
        int i = 0;
        for (; i + 4 < points.length && left > piece(points, i); i += 2) {
            left -= piece(points, i);
        }
        double share = left / Math.max(1e-6, piece(points, i));
        return new double[] {
            points[i] + share * (points[i + 2] - points[i]), points[i + 1] + share * (points[i + 3] - points[i + 1])
        };
    }
}
