package org.triptych.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.triptych.core.tools.Bytes;

/**
 * A file's text in memory, as UTF-8 with LF line ends, however it was saved: gzipped, with a byte-order mark, in
 * UTF-16, or in an encoding that its XML declaration names.
 */
public final class TextFile {

    private final String name;
    private final Path path;
    private final byte[] bytes;
    private final LineIndex lines;
    private final List<Problem> warnings = new ArrayList<>();

    private TextFile(String name, Path path, byte[] saved, boolean detectEncoding) throws InputException {
        this.name = name;
        this.path = path;
        byte[] utf8 = detectEncoding ? Encodings.toUtf8(name, Packing.unpack(name, saved), warnings::add) : saved;
        LineIndex index = new LineIndex(utf8);
        if (index.hasCarriageReturn()) {
            utf8 = Encodings.withLineFeeds(utf8, index.lineCount() == 1);
            index = new LineIndex(utf8);
        }
        this.bytes = utf8;
        this.lines = index;
        int malformed = index.firstMalformed();
        if (malformed >= 0) {
            throw Encodings.isBinary(utf8)
                    ? new InputException(name, "this is binary data, not text")
                    : errorAt(malformed, Encodings.explainMalformed(utf8, malformed));
        }
    }

    public static TextFile read(Path path) throws InputException {
        return read(path, path.toString());
    }

    /** Reads a file that messages should call by another name than its path. */
    public static TextFile read(Path path, String name) throws InputException {
        return new TextFile(name, path, FileBytes.read(path, name), true);
    }

    /** Reads a stream to its end, and leaves it open. The path that it stands for may be null. */
    public static TextFile read(InputStream stream, String name, Path path) throws InputException {
        return new TextFile(name, path, FileBytes.read(stream, name), true);
    }

    /** Takes text that is already decoded, such as an editor's. Its path may be null. */
    public static TextFile of(String text, String name, Path path) throws InputException {
        return new TextFile(name, path, (text.startsWith("\uFEFF") ? text.substring(1) : text).getBytes(UTF_8), false);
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
        String plain = name.toLowerCase(Locale.ROOT);
        plain = plain.endsWith(".gz") ? plain.substring(0, plain.length() - 3) : plain;
        int dot = plain.lastIndexOf('.');
        return dot < 0 ? "" : plain.substring(dot + 1);
    }

    /** The text as valid UTF-8. The array is shared, to spare a copy of a large file: do not change it. */
    public byte[] bytes() {
        return bytes;
    }

    /** Doubts about how the file was decoded. */
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    public int lineCount() {
        return lines.lineCount();
    }

    /** The line, counted from 1, that holds the byte at this offset. */
    public int lineAt(int offset) {
        return lines.lineAt(offset);
    }

    /** The offset of a line's first byte; the text's length for a line past the last. */
    public int lineStart(int line) {
        return lines.lineStart(line);
    }

    /** The text between two byte offsets. */
    public String text(int from, int to) {
        return new String(bytes, from, to - from, UTF_8);
    }

    /** An error at the line and column of a byte offset. */
    public InputException errorAt(int offset, String message) {
        int end = Math.min(offset, bytes.length);
        int line = lineAt(end);
        int column = 1;
        for (int i = lineStart(line); i < end; i++) {
            column += (bytes[i] & 0xC0) == 0x80 ? 0 : 1;
        }
        return new InputException(new Problem(name, line, column, message));
    }

    /** @throws InputException if git left an unresolved conflict in the text */
    public void refuseConflictMarkers() throws InputException {
        int opening = -1;
        for (int at = 0; at < bytes.length; at = Bytes.indexOf(bytes, '\n', at) + 1) {
            if (opening < 0 && Bytes.startsWith(bytes, at, "<<<<<<<")) {
                opening = at;
            } else if (opening >= 0 && Bytes.startsWith(bytes, at, "=======")) {
                throw errorAt(opening, "git conflict markers: resolve the merge conflict first");
            }
        }
    }
}
