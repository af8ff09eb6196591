package org.triptych.diff.ui.internal;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;

/**
 * The two texts that one with git's conflict markers stands for. Both have all that lies outside the markers. The base's
 * lines, which the style diff3 adds, are in neither.
 *
 * @param markerSize 0 if there are no markers, or if they do not pair up. Then both sides are the text itself.
 */
record MarkedText(String ours, String theirs, int markerSize) {
    private static final Pattern MARKER = Pattern.compile("([<|=>])\\1{6,}+(?=\\s|$)");

    private enum Part {
        SHARED,
        OURS,
        BASE,
        THEIRS;

        /** The part that a marker starts; null if it cannot stand here. */
        Part after(char marker) {
            return switch (marker) {
                case '<' -> this == SHARED ? OURS : null;
                case '|' -> this == OURS ? BASE : null;
                case '=' -> this == OURS || this == BASE ? THEIRS : null;
                default -> this == THEIRS ? SHARED : null;
            };
        }
    }

    static MarkedText of(String text) {
        if (!text.contains("<<<<<<<")) {
            return new MarkedText(text, text, 0);
        }
        StringBuilder ours = new StringBuilder();
        StringBuilder theirs = new StringBuilder();
        Matcher marker = MARKER.matcher(text);
        Part part = Part.SHARED;
        int size = 0;
        int end;
        for (int start = 0; start < text.length(); start = end) {
            int lineFeed = text.indexOf('\n', start);
            end = lineFeed < 0 ? text.length() : lineFeed + 1;
            int length = marker.region(start, end).lookingAt() ? marker.end() - start : 0;
            boolean isMarker = length > 0 && (size == 0 || length == size);
            Part next = isMarker ? part.after(text.charAt(start)) : null;
            if (next != null) {
                part = next;
                size = length;
                continue;
            }
            if (part == Part.SHARED || part == Part.OURS) {
                ours.append(text, start, end);
            }
            if (part == Part.SHARED || part == Part.THEIRS) {
                theirs.append(text, start, end);
            }
        }
        return part == Part.SHARED
                ? new MarkedText(ours.toString(), theirs.toString(), size)
                : new MarkedText(text, text, 0);
    }

    boolean hasMarkers() {
        return markerSize > 0;
    }

    /** Whether they differ at most in their line ends, and in the length and labels of their markers. */
    boolean hasSidesOf(MarkedText other) {
        return lines(ours).equals(lines(other.ours)) && lines(theirs).equals(lines(other.theirs));
    }

    private static List<String> lines(String side) {
        // Git takes a byte-order mark for part of the first line, so it may stand after a marker.
        return side.substring(side.startsWith("\uFEFF") ? 1 : 0).lines().toList();
    }

    /** One side as a file of its own, in the encoding and the place of the file that it is from. */
    static TextFile asFile(String side, TextFile marked, String name) throws InputException {
        return TextFile.read(
                new ByteArrayInputStream(marked.savedAlike(side)),
                name,
                marked.path().orElse(null));
    }
}
