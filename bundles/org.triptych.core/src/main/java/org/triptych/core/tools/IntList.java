package org.triptych.core.tools;

import java.util.Arrays;
import java.util.Objects;

/** A growing list of ints, for tables too large to box. */
public final class IntList {

    private int[] values = new int[16];
    private int size;

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + (size >> 1));
        }
        values[size++] = value;
    }

    public int get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    public void set(int index, int value) {
        values[Objects.checkIndex(index, size)] = value;
    }

    public int removeLast() {
        return values[--size];
    }

    public int size() {
        return size;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
