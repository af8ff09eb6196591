package org.triptych.rdf.internal.owl;

import java.util.Arrays;
import org.triptych.core.TextFile;

/** Looks up the keywords of a text. Most axioms have the keyword of the one before, which then costs one comparison. */
public final class KeywordCache {

    private final TextFile file;
    private int lastStart;
    private int lastEnd;
    private Construct last;

    public KeywordCache(TextFile file) {
        this.file = file;
    }

    /** Returns null if the range holds no keyword. */
    public Construct at(int start, int end) {
        if (!Arrays.equals(file.bytes(), start, end, file.bytes(), lastStart, lastEnd)) {
            last = Construct.withKeyword(file.text(start, end));
            lastStart = start;
            lastEnd = end;
        }
        return last;
    }
}
