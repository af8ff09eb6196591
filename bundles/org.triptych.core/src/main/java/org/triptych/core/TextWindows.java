package org.triptych.core;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.triptych.core.tools.FileBytes;

/**
 * The text of a file that is too large to hold, one window after another. Each window is a {@link TextFile} that gives
 * the lines and columns of the whole file. Its reader says where a window may end, such as after a statement.
 */
public final class TextWindows implements AutoCloseable {

    /** A window in which no end is found is doubled, up to so many times its usual size. */
    private static final int MOST_GROWTH = 256;

    /** Finds where a window may end. */
    @FunctionalInterface
    public interface Boundary {

        /**
         * The last offset up to {@code length} at which a window may end; 0 if there is none. The bytes start at a
         * boundary.
         */
        int lastIn(byte[] bytes, int length);
    }

    private final Path path;
    private final String name;
    private final int size;
    private final UnpackedFile file;
    private final Utf8Chunks chunks;
    private byte[] buffer = new byte[0];
    private int filled;
    private int linesBefore;
    private int columnsBefore;

    TextWindows(Path path, String name, int size, Progress progress) throws InputException {
        this.path = path;
        this.name = name;
        this.size = size;
        file = new UnpackedFile(path, name, progress);
        try {
            chunks = new Utf8Chunks(file, name);
        } catch (InputException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /**
     * A lower bound on the unpacked size of a file, found without reading it. A gzip file may hold more than its
     * trailer says.
     */
    public static long leastSize(Path path) throws InputException {
        try (UnpackedFile file = new UnpackedFile(path, path.toString(), Progress.NONE)) {
            return file.leastSize();
        }
    }

    /** Whether a file unpacks to more than {@link TextFile#read} takes. This reads up to so much of it. */
    public static boolean exceedsFileLimit(Path path, Progress progress) throws InputException {
        try (UnpackedFile file = new UnpackedFile(path, path.toString(), progress)) {
            byte[] chunk = new byte[FileBytes.CHUNK];
            long size = 0;
            int count;
            do {
                count = file.read(chunk, 0, chunk.length);
                size += count;
            } while (count > 0 && size <= Limits.FILE_BYTES);
            return size > Limits.FILE_BYTES;
        }
    }

    /** A boundary before the last character, which may be cut short. */
    static int betweenCharacters(byte[] bytes, int length) {
        int end = length - 1;
        while (end > 0 && end > length - 4 && (bytes[end] & 0xC0) == 0x80) {
            end--;
        }
        return end;
    }

    Optional<Problem> warning() {
        return chunks.warning();
    }

    /**
     * Reads the next window; empty after the last one.
     *
     * @throws InputException if the file cannot be read or decoded, or no boundary comes for too long
     */
    public Optional<TextFile> next(Boundary boundary) throws InputException {
        for (int wanted = size; wanted <= (long) size * MOST_GROWTH; wanted *= 2) {
            if (!fill(wanted)) {
                return filled == 0 ? Optional.empty() : Optional.of(take(filled));
            }
            int end = boundary.lastIn(buffer, wanted);
            if (end > 0) {
                return Optional.of(take(end));
            }
        }
        int start = 0;
        while (start < size && Character.isWhitespace(buffer[start])) {
            start++;
        }
        String message = "this statement or graph block does not end within " + ((long) size * MOST_GROWTH >> 20)
                + " MB, the limit in a file that is larger than memory";
        throw new InputException(
                FailureReason.TOO_LARGE, take(start).errorAt(start, message).problem());
    }

    /** False if the file ends before so many bytes are there. */
    private boolean fill(int wanted) throws InputException {
        while (filled < wanted) {
            byte[] chunk;
            try {
                chunk = chunks.next();
            } catch (CharacterCodingException e) {
                int end = filled;
                throw take(end).errorAt(end, Encodings.explainUndecodable(chunks.charset()));
            }
            if (chunk == null) {
                return false;
            }
            if (filled + chunk.length > buffer.length) {
                buffer = Arrays.copyOf(buffer, wanted + chunk.length);
            }
            System.arraycopy(chunk, 0, buffer, filled, chunk.length);
            filled += chunk.length;
        }
        return true;
    }

    private TextFile take(int length) throws InputException {
        TextFile window = TextFile.window(Arrays.copyOf(buffer, length), name, path, linesBefore, columnsBefore);
        if (window.lineCount() > Integer.MAX_VALUE - linesBefore) {
            throw new InputException(
                    FailureReason.TOO_LARGE, name, "the file has more lines than the limit of 2 billion");
        }
        linesBefore += window.lineCount() - 1;
        columnsBefore = window.columnAt(length) - 1;
        filled -= length;
        System.arraycopy(buffer, length, buffer, 0, filled);
        return window;
    }

    /** The rest of the text, for a parser that takes a stream. Its failures are {@link InputException}s. */
    public InputStream asStream() {
        return new InputStream() {
            private ByteArrayInputStream window = new ByteArrayInputStream(new byte[0]);

            @Override
            public int read() throws InputException {
                return current().read();
            }

            @Override
            public int read(byte[] into, int from, int length) throws InputException {
                return current().read(into, from, length);
            }

            private ByteArrayInputStream current() throws InputException {
                if (window.available() == 0) {
                    next(TextWindows::betweenCharacters)
                            .ifPresent(text -> window = new ByteArrayInputStream(text.bytes()));
                }
                return window;
            }
        };
    }

    @Override
    public void close() throws InputException {
        file.close();
    }
}
