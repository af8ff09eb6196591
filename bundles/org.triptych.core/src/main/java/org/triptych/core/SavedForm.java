package org.triptych.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The encoding, byte-order marks and line ends that a file was saved with, so that an edited text can be saved in the
 * same way.
 */
final class SavedForm {

    Charset charset = UTF_8;
    /** How many byte-order marks lead the file. */
    int marks;

    /** The lines, counted from 0, that ended in CRLF. */
    private final BitSet crlf = new BitSet();

    private final BitSet loneReturn = new BitSet();

    /** Turns CRLF into LF, in place. A lone CR is data, unless the file has no other line ends. */
    byte[] withLineFeeds(byte[] bytes, boolean loneReturnsEndLines) {
        int length = 0;
        int line = 0;
        for (int i = 0; i < bytes.length; i++) {
            byte next = bytes[i];
            if (next == '\r' && i + 1 < bytes.length && bytes[i + 1] == '\n') {
                crlf.set(line);
                continue;
            }
            if (next == '\r' && loneReturnsEndLines) {
                loneReturn.set(line);
                next = '\n';
            }
            line += next == '\n' ? 1 : 0;
            bytes[length++] = next;
        }
        return length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
    }

    String withSavedLineEnds(String text) {
        if (crlf.isEmpty() && loneReturn.isEmpty()) {
            return text;
        }
        StringBuilder saved = new StringBuilder(text.length() + crlf.cardinality());
        int from = 0;
        for (int line = 0, end = text.indexOf('\n'); end >= 0; line++, end = text.indexOf('\n', from)) {
            saved.append(text, from, end).append(endOfLine(line));
            from = end + 1;
        }
        return saved.append(text, from, text.length()).toString();
    }

    private String endOfLine(int line) {
        if (crlf.get(line)) {
            return "\r\n";
        }
        return loneReturn.get(line) ? "\r" : "\n";
    }

    byte[] encode(String text, String name) throws InputException {
        if (!charset.equals(UTF_8) && !charset.newEncoder().canEncode(text)) {
            throw new InputException(
                    FailureReason.UNSUPPORTED,
                    name,
                    "the result has characters that " + charset.name() + " lacks: save the file as UTF-8 first");
        }
        return ("\uFEFF".repeat(marks) + text).getBytes(charset);
    }
}
