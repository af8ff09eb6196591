package org.triptych.diff.internal.merge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import org.triptych.core.TextFile;

/** A file's text with the line ends that it was saved with, cut at the offsets of its text in memory, which has only LF. */
final class SavedText {
    private final TextFile file;
    private final byte[] saved;

    /** For each line, how many bytes the saved line ends before it have more. Null if none has. */
    private final int[] surplus;

    SavedText(TextFile file) {
        this(file, file.savedText().getBytes(UTF_8));
    }

    private SavedText(TextFile file, byte[] saved) {
        this.file = file;
        this.saved = saved;
        this.surplus = saved.length == file.bytes().length ? null : new int[file.lineCount() + 2];
        for (int line = 2; surplus != null && line < surplus.length; line++) {
            int end = file.lineStart(line) - 1 + surplus[line - 1];
            boolean isPair = end >= 0 && end + 1 < saved.length && saved[end] == '\r' && saved[end + 1] == '\n';
            surplus[line] = surplus[line - 1] + (isPair ? 1 : 0);
        }
    }

    /** For a version whose line ends do not matter. It spares a copy. */
    static SavedText inMemory(TextFile file) {
        return new SavedText(file, file.bytes());
    }

    void copy(int from, int to, ByteArrayOutputStream out) {
        int start = savedOffset(from);
        out.write(saved, start, savedOffset(to) - start);
    }

    private int savedOffset(int offset) {
        if (offset == file.bytes().length) {
            return saved.length;
        }
        return surplus == null ? offset : offset + surplus[file.lineAt(offset)];
    }
}
