package org.triptych.rdf.internal.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.triptych.rdf.Blank;
import org.triptych.rdf.internal.BlankLabels;

/**
 * A position in a text that is being scanned into a {@link DocumentTree}. A parser has accepted the text already, so
 * the scanners check little. The cursor collects the blank node labels and the comments that it passes.
 */
public final class TextCursor {
    /** The text holds something that the scanner cannot take apart, so it cannot be edited in place. */
    static final class UnsupportedTextException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    public final String text;
    public int at;

    private final UnaryOperator<Blank> identity;
    private final List<LabelledText.Label> labels = new ArrayList<>();
    private final Map<Blank, String> labelsByNode = new HashMap<>();
    private final Set<String> comments = new LinkedHashSet<>();

    /** @param identity maps each of the document's blank nodes to the one by which all versions know it */
    TextCursor(String text, UnaryOperator<Blank> identity) {
        this.text = text;
        this.identity = identity;
    }

    public static void require(boolean condition) {
        if (!condition) {
            throw new UnsupportedTextException();
        }
    }

    public boolean atEnd() {
        return at >= text.length();
    }

    /** Returns 0 at the end. */
    public char peek() {
        return atEnd() ? 0 : text.charAt(at);
    }

    public boolean sees(String start) {
        return text.startsWith(start, at);
    }

    public String from(int start) {
        return text.substring(start, at);
    }

    /** Goes back, to read a stretch again. */
    public void backTo(int offset) {
        at = offset;
        while (!labels.isEmpty() && labels.get(labels.size() - 1).start() >= offset) {
            labels.remove(labels.size() - 1);
        }
    }

    /** Skips white space, and returns it. */
    public String space() {
        int start = at;
        while (!atEnd() && peek() <= ' ') {
            at++;
        }
        return from(start);
    }

    public void skipPast(String end) {
        int found = text.indexOf(end, at);
        require(found >= 0);
        at = found + end.length();
    }

    /** A comment that starts with {@code #}, without its line end. */
    String lineComment() {
        int start = at;
        while (!atEnd() && peek() != '\n' && peek() != '\r') {
            at++;
        }
        return comment(start);
    }

    /** Notes that the text from an offset up to here is a comment. */
    public String comment(int start) {
        comments.add(CommentPart.comment(from(start)).value);
        return from(start);
    }

    Set<String> comments() {
        return comments;
    }

    public String spaceAndComments() {
        int start = at;
        for (space(); peek() == '#'; space()) {
            lineComment();
        }
        return from(start);
    }

    /** Adds the {@code #} comments that stand here to the parts, and returns the white space after them. */
    public String commentsInto(List<DocumentPart> parts) {
        String spaceBefore = space();
        for (; peek() == '#'; spaceBefore = space()) {
            CommentPart comment = CommentPart.comment(lineComment());
            comment.spaceBefore = spaceBefore;
            parts.add(comment);
        }
        return spaceBefore;
    }

    /** Skips a string in which a backslash escapes. */
    public void skipQuoted(String quote) {
        for (at += quote.length(); !sees(quote); at += peek() == '\\' ? 2 : 1) {
            require(!atEnd());
        }
        at += quote.length();
    }

    /**
     * Returns the indentation of the line that holds an offset. The search gives up after 500 characters, since a file
     * may be one long line.
     */
    public String marginAt(int offset) {
        int start = offset;
        while (start > 0 && text.charAt(start - 1) != '\n' && text.charAt(start - 1) != '\r') {
            if (offset - --start > 500) {
                return "";
            }
        }
        int end = start;
        while (end < offset && text.charAt(end) <= ' ') {
            end++;
        }
        return text.substring(start, end);
    }

    /** Notes that a range is the label of a blank node, and returns the node. */
    public Blank label(int start, int end) {
        Blank node = identity.apply(BlankLabels.labelled(text.substring(start, end)));
        labels.add(new LabelledText.Label(start, end, node));
        labelsByNode.put(node, text.substring(start, end));
        return node;
    }

    /** The labelled nodes, each with its label. */
    Map<Blank, String> labelsByNode() {
        return labelsByNode;
    }

    /** The text from an offset up to here. */
    public LabelledText labelledTextFrom(int start) {
        int first = labels.size();
        while (first > 0 && labels.get(first - 1).start() >= start) {
            first--;
        }
        return new LabelledText(
                from(start),
                labels.subList(first, labels.size()).stream()
                        .map(label -> new LabelledText.Label(label.start() - start, label.end() - start, label.node()))
                        .toList());
    }
}
