package org.triptych.graph.internal.files;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;
import org.triptych.graph.Edge;
import org.triptych.graph.Value;
import org.triptych.graph.internal.ElementTable;

/** Reads the Trivial Graph Format: lines of an id and a label, a line {@code #}, then lines of two ids and a label. */
final class TgfReader {
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final String DIVIDER = "#";

    private TgfReader() {}

    /**
     * TGF has no signature. It is recognised by distinct ids, the divider, and then an edge between two of those ids.
     */
    static boolean isRecognised(TextFile file) {
        LineCursor lines = new LineCursor(file);
        Set<String> ids = new HashSet<>();
        while (lines.next() && !lines.text().startsWith(DIVIDER)) {
            if (!ids.add(SPACE.split(lines.text(), 2)[0])) {
                return false;
            }
        }
        if (!lines.text().equals(DIVIDER) || !lines.next()) {
            return false;
        }
        String[] words = SPACE.split(lines.text(), 3);
        return words.length > 1 && ids.contains(words[0]) && ids.contains(words[1]);
    }

    static void read(TextFile file, boolean directed, GraphSink sink) throws InputException {
        LineCursor lines = new LineCursor(file);
        sink.expectNoEdgeIds();
        while (lines.next() && !lines.text().equals(DIVIDER)) {
            String[] words = SPACE.split(lines.text(), 2);
            if (!sink.mention(words[0], lines.line())) {
                throw lines.error(ElementTable.VERTEX.named(words[0])
                        + " is given twice; a line '#' must stand before the edges");
            }
            sink.describe(words[0], label(words, 1), lines.line());
        }
        if (!lines.text().equals(DIVIDER)) {
            sink.warn(lines.line(), "no line '#' leads to the edges, so each line is taken as a vertex");
        }
        while (lines.next()) {
            String[] words = SPACE.split(lines.text(), 3);
            if (words.length < 2) {
                throw lines.error("this edge lacks an end");
            }
            sink.edge(new Edge(null, words[0], words[1], directed, label(words, 2)), lines.line());
        }
    }

    private static Map<String, Value> label(String[] words, int place) {
        return words.length > place ? Map.of("label", Value.of(words[place])) : Map.of();
    }
}
