package org.triptych.core.tools;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Searches in UTF-8 text eight bytes at a time, with ordinary arithmetic on a {@code long} (SWAR).
 *
 * <p>To find a line feed, a word is XORed with eight line feeds, which turns each match into a zero byte. A subtraction
 * or addition then sets the high bit of just those bytes. A search is linear in the text, with one branch for eight
 * bytes.
 *
 * <p>The marked bits are counted and located by multiplying. A comparison runs on the JVM's quick compiler, which has
 * no instructions for {@link Long#bitCount} and its like.
 */
public final class Bytes {

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long LOW_BITS = 0x7F7F7F7F7F7F7F7FL;

    /** Multiplied by the lowest bit of byte n, this has n in its highest byte. */
    private static final long PLACES = 0x0001020304050607L;

    private Bytes() {}

    /** The eight bytes at an offset, the first one lowest. */
    public static long word(byte[] bytes, int at) {
        return (long) WORDS.get(bytes, at);
    }

    /** A word with the high bit set in each byte that equals an ASCII character. */
    public static long matches(long word, char ascii) {
        long difference = word ^ (ONES * ascii);
        return ~(((difference & LOW_BITS) + LOW_BITS) | difference | LOW_BITS);
    }

    /** How many bytes {@link #matches} has marked. */
    public static int count(long matches) {
        return (int) ((matches >>> 7) * ONES >>> 56);
    }

    private static int firstMarked(long marks) {
        return (int) (((marks & -marks) >>> 7) * PLACES >>> 56);
    }

    /** The next offset of an ASCII character, or the array's length if there is none. */
    public static int indexOf(byte[] bytes, char ascii, int from) {
        long pattern = ONES * ascii;
        int at = from;
        for (; at + Long.BYTES <= bytes.length; at += Long.BYTES) {
            long difference = word(bytes, at) ^ pattern;
            // A borrow can mark a byte wrongly, but only above the first true match.
            long found = (difference - ONES) & ~difference & ~LOW_BITS;
            if (found != 0) {
                return at + firstMarked(found);
            }
        }
        while (at < bytes.length && bytes[at] != ascii) {
            at++;
        }
        return Math.min(at, bytes.length);
    }

    /** The next offset of an ASCII text, or the array's length if there is none. */
    public static int indexOf(byte[] bytes, String ascii, int from) {
        int at = indexOf(bytes, ascii.charAt(0), from);
        while (at < bytes.length && !startsWith(bytes, at, ascii)) {
            at = indexOf(bytes, ascii.charAt(0), at + 1);
        }
        return at;
    }

    public static boolean startsWith(byte[] bytes, int at, String ascii) {
        if (at < 0 || at + ascii.length() > bytes.length) {
            return false;
        }
        for (int i = 0; i < ascii.length(); i++) {
            if (bytes[at + i] != ascii.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
