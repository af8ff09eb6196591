package org.triptych.core;

import org.triptych.core.tools.Bytes;

/**
 * Maps between byte offsets and line numbers, and checks on the way that the text is valid UTF-8.
 *
 * <p>It stores no offset for each line, only the number of line feeds before each block of 1,024 bytes. For the line of
 * offset 2,500, it takes the count before block 2 and adds the line feeds between offsets 2,048 and 2,500. For the
 * start of a line, it finds the block by binary search and scans from there.
 *
 * <p>Building it is one pass over the text, eight bytes at a time. It takes four bytes of memory for a block, and a
 * lookup scans one block, or one line where that is longer.
 */
final class LineIndex {

    private static final int BLOCK = 1024;
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final long ABOVE_LINE_END_BYTES = 0x0101010101010101L * ('\r' + 1);

    private final byte[] bytes;
    private final int[] lineFeedsBefore;
    private boolean carriageReturn;
    private int firstMalformed = -1;
    private int checkedTo;

    LineIndex(byte[] bytes) {
        this.bytes = bytes;
        int blocks = bytes.length / BLOCK + 1;
        lineFeedsBefore = new int[blocks + 1];
        for (int block = 0; block < blocks; block++) {
            int from = block * BLOCK;
            lineFeedsBefore[block + 1] = lineFeedsBefore[block] + scanBlock(from, Math.min(bytes.length, from + BLOCK));
        }
    }

    /** Returns the number of line feeds in a block, and notes carriage returns and the first malformed byte. */
    private int scanBlock(int from, int to) {
        int feeds = 0;
        long seen = 0;
        long returns = 0;
        int at = from;
        for (; at + Long.BYTES <= to; at += Long.BYTES) {
            long word = Bytes.word(bytes, at);
            // Most words hold neither a line end nor anything but ASCII.
            if (((word - ABOVE_LINE_END_BYTES | word) & HIGH_BITS) != 0) {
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

    /** The length of the UTF-8 sequence at an offset; 0 if it is cut short, overlong, a surrogate or past U+10FFFF. */
    private int sequenceLength(int at) {
        int lead = bytes[at] & 0xFF;
        int length = lengthAnnouncedBy(lead);
        if (length == 0 || at + length > bytes.length || !maySecondByteFollow(lead, bytes[at + 1] & 0xFF)) {
            return 0;
        }
        for (int i = 2; i < length; i++) {
            if ((bytes[at + i] & 0xC0) != 0x80) {
                return 0;
            }
        }
        return length;
    }

    private static int lengthAnnouncedBy(int lead) {
        if (lead < 0xC2 || lead > 0xF4) {
            return 0;
        }
        if (lead < 0xE0) {
            return 2;
        }
        return lead < 0xF0 ? 3 : 4;
    }

    /** Four lead bytes allow only a part of the continuation bytes (RFC 3629, section 4). */
    private static boolean maySecondByteFollow(int lead, int second) {
        return switch (lead) {
            case 0xE0 -> second >= 0xA0 && second <= 0xBF;
            case 0xED -> second >= 0x80 && second <= 0x9F;
            case 0xF0 -> second >= 0x90 && second <= 0xBF;
            case 0xF4 -> second >= 0x80 && second <= 0x8F;
            default -> second >= 0x80 && second <= 0xBF;
        };
    }

    boolean hasCarriageReturn() {
        return carriageReturn;
    }

    /** The offset of the first byte that is not UTF-8, or -1. */
    int firstMalformed() {
        return firstMalformed;
    }

    int lineCount() {
        return lineFeedsBefore[lineFeedsBefore.length - 1] + 1;
    }

    int lineAt(int offset) {
        int line = lineFeedsBefore[offset / BLOCK] + 1;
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
        int high = lineFeedsBefore.length - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (lineFeedsBefore[middle] < line - 1) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        int at = low * BLOCK;
        for (int feeds = lineFeedsBefore[low]; feeds < line - 1; feeds++) {
            at = Bytes.indexOf(bytes, '\n', at) + 1;
        }
        return at;
    }
}
