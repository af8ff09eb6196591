package org.triptych.diagram.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The boxes that are taken, hashed by where they lie. */
public final class OccupancyGrid {
    private static final int CELL = 128;

    private final Map<Long, List<Box>> cells = new HashMap<>();

    private static int cell(double coordinate) {
        return (int) Math.floor(coordinate / CELL);
    }

    /** A long's hash is its two halves combined, which would collide along each diagonal. */
    private static long key(int column, int row) {
        return column * 1_000_003L + row;
    }

    public void take(Box box) {
        for (int column = cell(box.x()); column <= cell(box.right()); column++) {
            for (int row = cell(box.y()); row <= cell(box.bottom()); row++) {
                cells.computeIfAbsent(key(column, row), first -> new ArrayList<>(4))
                        .add(box);
            }
        }
    }

    public boolean isFree(Box box) {
        for (int column = cell(box.x()); column <= cell(box.right()); column++) {
            for (int row = cell(box.y()); row <= cell(box.bottom()); row++) {
                for (Box taken : cells.getOrDefault(key(column, row), List.of())) {
                    if (taken.meets(box)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }
}
