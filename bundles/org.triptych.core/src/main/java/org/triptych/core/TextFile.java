package org.triptych.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.triptych.core.tools.Bytes;
import org.triptych.core.tools.Compression;
import org.triptych.core.tools.FileBytes;
import org.triptych.core.tools.Texts;

/**
 * A file's text in memory, as UTF-8 with LF line ends, however it was saved: gzipped, with a byte-order mark, in
 * UTF-16, or in an encoding that its XML declaration names.
 */
public final class TextFile {
    private enum Origin {
        /** Bytes as they lie on disk, which may be gzipped or in another encoding. */
        SAVED,
        /** UTF-8 with any line ends. */
        DECODED,
        /** UTF-8 with LF line ends already. */
        NORMALISED
    }

    private static final int HEAD_SIZE = 1 << 20;

    private final String name;
    private final Path path;
    private final byte[] bytes;
    private final LineIndex lines;
    private final SavedForm form;
    private final List<Problem> warnings = new ArrayList<>();

    /** For a window of a larger file: the whole lines before it, and the characters before it in its first line. */
    private final int linesBefore;

    private final int columnsBefore;

    /** For the start of a streamed file, the size of its windows; else 0. */
    private int windowSize;

    private TextFile(String name, Path path, byte[] saved, Origin origin) throws InputException {
        this(name, path, saved, origin, 0, 0);
    }

    private TextFile(String name, Path path, byte[] saved, Origin origin, int linesBefore, int columnsBefore)
            throws InputException {
        this.linesBefore = linesBefore;
        this.columnsBefore = columnsBefore;
        this.name = name;
        this.path = path;
        this.form = new SavedForm();
        byte[] utf8 = origin == Origin.SAVED
                ? Encodings.toUtf8(name, Compression.unpack(name, saved), form, warnings::add)
                : saved;
        LineIndex index = new LineIndex(utf8);
        if (origin != Origin.NORMALISED && index.hasCarriageReturn()) {
            utf8 = form.withLineFeeds(utf8, index.lineCount() == 1);
            index = new LineIndex(utf8);
        }
        this.bytes = utf8;
        this.lines = index;
        int malformed = index.firstMalformed();
        if (malformed >= 0) {
            throw linesBefore == 0 && Encodings.isBinary(utf8)
                    ? new InputException(name, "this is binary data, not text")
                    : errorAt(malformed, Encodings.explainMalformed(utf8, malformed));
        }
    }

    public static TextFile read(Path path) throws InputException {
        return read(path, path.toString());
    }

    /** Reads a file that messages should call by another name than its path. */
    public static TextFile read(Path path, String name) throws InputException {
        return new TextFile(name, path, FileBytes.read(path, name), Origin.SAVED);
    }

    /** Reads a stream to its end, and leaves it open. The path that it stands for may be null. */
    public static TextFile read(InputStream stream, String name, Path path) throws InputException {
        return new TextFile(name, path, FileBytes.read(stream, name), Origin.SAVED);
    }

    /** Takes text that is already decoded, such as an editor's. Its path may be null. */
    public static TextFile of(String text, String name, Path path) throws InputException {
        return new TextFile(
                name, path, (text.startsWith("\uFEFF") ? text.substring(1) : text).getBytes(UTF_8), Origin.DECODED);
    }

    /**
     * Makes a text of what {@link #bytes} once returned. The bytes are UTF-8, whatever encoding the text itself
     * declares.
     */
    public static TextFile ofBytes(byte[] bytes, String name) throws InputException {
        return new TextFile(name, null, bytes, Origin.NORMALISED);
    }

    /**
     * Stands for a file too large to hold. Its {@link #bytes} are only the first megabyte, enough to tell the syntax; all
     * of it comes from {@link #windows}.
     *
     * @param windowSize about how many bytes to hold at a time
     */
    public static TextFile streamed(Path path, int windowSize) throws InputException {
        try (TextWindows windows = new TextWindows(path, path.toString(), HEAD_SIZE, Progress.NONE)) {
            TextFile head = windows.next(TextWindows::betweenCharacters).orElse(of("", path.toString(), path));
            head.windowSize = windowSize;
            windows.warning().ifPresent(head.warnings::add);
            return head;
        }
    }

    static TextFile window(byte[] bytes, String name, Path path, int linesBefore, int columnsBefore)
            throws InputException {
        return new TextFile(name, path, bytes, Origin.NORMALISED, linesBefore, columnsBefore);
    }

    /** Whether this is only the start of a file; see {@link #streamed}. */
    public boolean isStreamed() {
        return windowSize > 0;
    }

    /**
     * Reads a streamed file from its start.
     *
     * @param progress advances by the file's size on disk, in all
     */
    public TextWindows windows(Progress progress) throws InputException {
        if (!isStreamed()) {
            throw new IllegalStateException(name + " is held whole");
        }
        return new TextWindows(path, name, windowSize, progress);
    }

    /** The whole text, with the line ends that it was saved with. */
    public String savedText() {
        if (isStreamed()) {
            throw new RefusedException(
                    FailureReason.TOO_LARGE, name + ": the file is too large to be edited in memory");
        }
        return form.withSavedLineEnds(text(0, bytes.length));
    }

    /** The encoding that the file was saved in. */
    public Charset charset() {
        return form.charset;
    }

    /**
     * Encodes another text as this one was saved: in its encoding, and with its byte-order mark.
     *
     * @throws InputException if the encoding lacks a character of the text
     */
    public byte[] savedAlike(String text) throws InputException {
        return form.encode(text, name);
    }

    public String name() {
        return name;
    }

    /** Where the file lies, for finding the files beside it. */
    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** The name's ending in lower case, without the dot and without {@code .gz}. */
    public String extension() {
        return Texts.ending(name);
    }

    /** The text as valid UTF-8. The array is shared, to spare a copy of a large file: do not change it. */
    public byte[] bytes() {
        return bytes;
    }

    /** Warnings that the encoding may not be the one that was meant. */
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    public int lineCount() {
        return lines.lineCount();
    }

    /** The line, counted from 1, that holds the byte at this offset. */
    public int lineAt(int offset) {
        return linesBefore + lines.lineAt(offset);
    }

    /** The offset of a line's first byte; the text's length for a line past the last. */
    public int lineStart(int line) {
        return lines.lineStart(line - linesBefore);
    }

    /** The text between two byte offsets. */
    public String text(int from, int to) {
        return new String(bytes, from, to - from, UTF_8);
    }

    /** An error at the line and column of a byte offset. */
    public InputException errorAt(int offset, String message) {
        int end = Math.min(offset, bytes.length);
        return new InputException(new Problem(name, lineAt(end), columnAt(end), message));
    }

    int columnAt(int offset) {
        int line = lineAt(offset);
        int column = line == linesBefore + 1 ? columnsBefore + 1 : 1;
        for (int i = lineStart(line); i < offset; i++) {
            column += (bytes[i] & 0xC0) == 0x80 ? 0 : 1;
        }
        return column;
    }

    /** @throws InputException if git left an unresolved conflict in the text */
    public void refuseConflictMarkers() throws InputException {
        int head = -1;
        for (int at = 0; at < bytes.length; at = Bytes.indexOf(bytes, '\n', at) + 1) {
            if (head < 0 && Bytes.startsWith(bytes, at, "<<<<<<<")) {
                head = at;
            } else if (head >= 0 && Bytes.startsWith(bytes, at, "=======")) {
                throw errorAt(head, "git conflict markers: resolve the merge conflict first");
            }
        }
    }
}
