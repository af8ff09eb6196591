package org.triptych.core.tools;

/** Quick 64-bit hashes that are the same in every run. They are not cryptographic: equal hashes prove nothing. */
public final class Hashes {

    private static final long ODD = 0x9E3779B97F4A7C15L;

    private Hashes() {}

    /** Adds a value to a hash. Order matters, and the result is mixed well enough to be summed with others. */
    public static long combine(long hash, long value) {
        long mixed = (Long.rotateLeft(hash, 23) + value + ODD) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 29) ^ hash) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 32);
    }

    public static long combine(long hash, String text) {
        long sum = hash;
        for (int i = 0; i < text.length(); i++) {
            sum = Long.rotateLeft((sum ^ text.charAt(i)) * ODD, 31);
        }
        return combine(sum, text.length());
    }

    public static long combine(long hash, byte[] bytes, int from, int to) {
        long sum = hash;
        int at = from;
        for (; at + Long.BYTES <= to; at += Long.BYTES) {
            sum = Long.rotateLeft((sum ^ Bytes.word(bytes, at)) * ODD, 31);
        }
        for (; at < to; at++) {
            sum = Long.rotateLeft((sum ^ bytes[at]) * ODD, 31);
        }
        return combine(sum, to - from);
    }
}
