package org.triptych.diff.internal.disk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.triptych.core.tools.Hashes;

/** A reusable buffer that grows as it is written. Numbers are written as varints, seven bits to a byte. */
final class GrowingBytes {

    private static final int MORE = 0x80;
    private static final int BITS = 7;

    private byte[] bytes = new byte[256];
    private int length;

    void putNumber(int number) {
        reserve(Integer.BYTES + 1);
        int rest = number;
        for (; rest >= MORE; rest >>= BITS) {
            bytes[length++] = (byte) (rest | MORE);
        }
        bytes[length++] = (byte) rest;
    }

    static int getNumber(ByteBuffer from) {
        int number = 0;
        for (int shift = 0; ; shift += BITS) {
            byte next = from.get();
            number |= (next & MORE - 1) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }

    void putText(String text) {
        byte[] utf8 = text.getBytes(UTF_8);
        putNumber(utf8.length);
        put(utf8, utf8.length);
    }

    static String getText(ByteBuffer from) {
        byte[] utf8 = new byte[getNumber(from)];
        from.get(utf8);
        return new String(utf8, UTF_8);
    }

    /** Writes all four bytes, the highest first, as {@link ByteBuffer} does. */
    void putInt(int value) {
        reserve(Integer.BYTES);
        for (int shift = Integer.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
            bytes[length++] = (byte) (value >> shift);
        }
    }

    void put(GrowingBytes other) {
        put(other.bytes, other.length);
    }

    private void put(byte[] more, int count) {
        reserve(count);
        System.arraycopy(more, 0, bytes, length, count);
        length += count;
    }

    private void reserve(int count) {
        if (bytes.length - length < count) {
            bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(length, count), 2 * length));
        }
    }

    int length() {
        return length;
    }

    long hashFrom(int start) {
        return Hashes.combine(0, bytes, start, length);
    }

    /** A view, good until the next write. */
    ByteBuffer view() {
        return ByteBuffer.wrap(bytes, 0, length);
    }

    void clear() {
        length = 0;
    }
}
