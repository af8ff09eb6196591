package org.triptych.rdf.internal.turtle;

import java.util.Optional;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.TextWindows;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSink;

/**
 * Reads a file of the Turtle family that is too large for memory, one window of whole statements at a time. Outside
 * strings, IRIs, comments and braces, a dot before white space can only end a statement, so a quick scan finds where to
 * end each window. In malformed text it may end one elsewhere, but then the parser meets the fault first.
 */
final class StreamedTurtleReader {

    private StreamedTurtleReader() {}

    static void read(RdfDocument document, StatementSink sink, Progress progress) throws InputException {
        try (TextWindows windows = document.text().windows(progress)) {
            TextFile window =
                    windows.next(StreamedTurtleReader::lastStatementEnd).orElse(document.text());
            TurtleParser parser = new TurtleParser(window, document.base(), sink, Progress.NONE);
            parser.parseDocument();
            for (Optional<TextFile> next = windows.next(StreamedTurtleReader::lastStatementEnd);
                    next.isPresent();
                    next = windows.next(StreamedTurtleReader::lastStatementEnd)) {
                parseFurther(parser, next.get());
            }
        }
    }

    private static void parseFurther(TurtleParser parser, TextFile window) throws InputException {
        try {
            parser.parseFurther(window);
        } catch (InputException e) {
            window.refuseConflictMarkers();
            throw e;
        }
    }

    private static int lastStatementEnd(byte[] bytes, int length) {
        int end = 0;
        int braces = 0;
        // A token is told by up to three bytes.
        for (int at = 0; at + 2 < length; at++) {
            switch (bytes[at]) {
                case '<' -> at = bytes[at + 1] == '<' ? at + 1 : onLine(bytes, '>', at + 1, length);
                case '#' -> at = onLine(bytes, '\n', at, length);
                case '"', '\'' -> at = lastOfString(bytes, at, length);
                case '\\' -> at++;
                case '{' -> braces++;
                case '}' -> {
                    braces = Math.max(0, braces - 1);
                    boolean endsGraph = at > 0 && bytes[at - 1] != '|';
                    end = braces == 0 && endsGraph && isSpace(bytes[at + 1]) ? at + 2 : end;
                }
                case '.' -> end = braces == 0 && isSpace(bytes[at + 1]) ? at + 2 : end;
                default -> {
                    // Names, numbers and other brackets hold no dot before white space.
                }
            }
        }
        return end;
    }

    private static boolean isSpace(byte c) {
        return c == '\n' || c == ' ' || c == '\t' || c == '\r';
    }

    /** The offset of a character, or else of the end of the line or of the text. */
    private static int onLine(byte[] bytes, char wanted, int from, int length) {
        int at = from;
        for (; at + Long.BYTES <= length; at += Long.BYTES) {
            long word = Bytes.word(bytes, at);
            if ((Bytes.matches(word, wanted) | Bytes.matches(word, '\n')) != 0) {
                break;
            }
        }
        while (at < length && bytes[at] != wanted && bytes[at] != '\n') {
            at++;
        }
        return at;
    }

    private static int lastOfString(byte[] bytes, int start, int length) {
        byte quote = bytes[start];
        boolean isLong = bytes[start + 1] == quote && bytes[start + 2] == quote;
        for (int at = start + (isLong ? 3 : 1); at + 2 < length; at++) {
            byte c = bytes[at];
            if (c == '\\') {
                at++;
            } else if (!isLong && (c == quote || c == '\n')) {
                return at;
            } else if (c == quote && bytes[at + 1] == quote && bytes[at + 2] == quote) {
                return at + 2;
            }
        }
        return length;
    }
}
