package org.triptych.core;

import org.triptych.core.tools.Bytes;

/**
 * One pass over a text that checks its UTF-8 and counts its lines. It keeps a count for each block, not an offset for
 * each line, so it stays small and costs little more than reading the memory.
 */
final class LineIndex {

    private static final int BLOCK = 1024;
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final long PAST_LINE_ENDS = 0x0101010101010101L * ('\r' + 1);

    private final byte[] bytes;
    private final int[] feedsBefore;
    private boolean carriageReturn;
    private int firstMalformed = -1;
    private int checkedTo;

    LineIndex(byte[] bytes) {
        this.bytes = bytes;
        int blocks = bytes.length / BLOCK + 1;
        feedsBefore = new int[blocks + 1];
        for (int block = 0; block < blocks; block++) {
            int from = block * BLOCK;
            feedsBefore[block + 1] = feedsBefore[block] + survey(from, Math.min(bytes.length, from + BLOCK));
        }
    }

    private int survey(int from, int to) {
        int feeds = 0;
        long seen = 0;
        long returns = 0;
        int at = from;
        for (; at + Long.BYTES <= to; at += Long.BYTES) {
            long word = Bytes.word(bytes, at);
            // Most words hold neither a line end nor anything but ASCII.
            if (((word - PAST_LINE_ENDS | word) & HIGH_BITS) != 0) {
                feeds += Bytes.count(Bytes.matches(word, '\n'));
                returns |= Bytes.matches(word, '\r');
                seen |= word;
            }
        }
        for (; at < to; at++) {
            feeds += bytes[at] == '\n' ? 1 : 0;
            returns |= bytes[at] == '\r' ? 1 : 0;
            seen |= bytes[at];
        }
        carriageReturn |= returns != 0;
        if ((seen & HIGH_BITS) != 0 && firstMalformed < 0) {
            checkUtf8(Math.max(from, checkedTo), to);
        }
        return feeds;
    }

    private void checkUtf8(int from, int to) {
        int at = from;
        while (at < to) {
            int length = bytes[at] >= 0 ? 1 : sequenceLength(at);
            if (length == 0) {
                firstMalformed = at;
                return;
            }
            at += length;
        }
        checkedTo = at;
    }

    /** 0 for a sequence that is cut short, overlong, a surrogate or past U+10FFFF. */
    private int sequenceLength(int at) {
        int lead = bytes[at] & 0xFF;
        int length = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        if (length == 0 || at + length > bytes.length) {
            return 0;
        }
        int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
        for (int i = 1; i < length; i++) {
            int next = bytes[at + i] & 0xFF;
            if (next < (i == 1 ? lowest : 0x80) || next > (i == 1 ? highest : 0xBF)) {
                return 0;
            }
        }
        return length;
    }

    boolean hasCarriageReturn() {
        return carriageReturn;
    }

    /** The offset of the first byte that is not UTF-8, or -1. */
    int firstMalformed() {
        return firstMalformed;
    }

    int lineCount() {
        return feedsBefore[feedsBefore.length - 1] + 1;
    }

    int lineAt(int offset) {
        int line = feedsBefore[offset / BLOCK] + 1;
        int at = offset / BLOCK * BLOCK;
        for (; at + Long.BYTES <= offset; at += Long.BYTES) {
            line += Bytes.count(Bytes.matches(Bytes.word(bytes, at), '\n'));
        }
        for (; at < offset; at++) {
            line += bytes[at] == '\n' ? 1 : 0;
        }
        return line;
    }

    int lineStart(int line) {
        if (line > lineCount()) {
            return bytes.length;
        }
        int low = 0;
        int high = feedsBefore.length - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (feedsBefore[middle] < line - 1) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        int at = low * BLOCK;
        for (int feeds = feedsBefore[low]; feeds < line - 1; feeds++) {
            at = Bytes.indexOf(bytes, '\n', at) + 1;
        }
        return at;
    }
}
