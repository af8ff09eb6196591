package org.triptych.graph.internal.files;

import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.TextFile;

/** Steps through the lines of a file that are not blank. */
final class LineCursor {
    private final TextFile file;
    private int line;
    private String text = "";

    LineCursor(TextFile file) {
        this.file = file;
    }

    /** Moves to the next line. Returns false at the end of the file. */
    boolean next() {
        do {
            if (line >= file.lineCount()) {
                return false;
            }
            line++;
            text = file.text(file.lineStart(line), file.lineStart(line + 1)).strip();
        } while (text.isEmpty());
        return true;
    }

    /** Moves to the next line that does not start with this character. */
    boolean nextSkipping(char comment) {
        boolean hasLine = next();
        while (hasLine && text.charAt(0) == comment) {
            hasLine = next();
        }
        return hasLine;
    }

    /** The current line, without the space around it. */
    String text() {
        return text;
    }

    int line() {
        return line;
    }

    InputException error(String message) {
        return new InputException(new Problem(file.name(), line, 0, message));
    }
}
