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

/** A place in a text that a parser has already accepted, with the blank node labels seen so far. */
public final class TextCursor {
    /** The text holds something that an edit cannot work around. */
    static final class Unusual extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    public final String text;
    public int at;

    private final UnaryOperator<Blank> identity;
    private final List<LabelledText.Label> labels = new ArrayList<>();
    private final Map<Blank, String> written = new HashMap<>();
    private final Set<String> comments = new LinkedHashSet<>();

    /** @param identity gives each of the document's blank nodes the name that all versions know it by */
    TextCursor(String text, UnaryOperator<Blank> identity) {
        this.text = text;
        this.identity = identity;
    }

    public static void require(boolean condition) {
        if (!condition) {
            throw new Unusual();
        }
    }

    public boolean atEnd() {
        return at >= text.length();
    }

    /** 0 at the end. */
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

    /** Adds the {@code #} comments that stand here to some parts, and gives the space after them. */
    public String commentsInto(List<DocumentPart> parts) {
        String lead = space();
        for (; peek() == '#'; lead = space()) {
            CommentPart comment = CommentPart.comment(lineComment());
            comment.lead = lead;
            parts.add(comment);
        }
        return lead;
    }

    /** Skips a string in which a backslash escapes. */
    public void skipQuoted(String quote) {
        for (at += quote.length(); !sees(quote); at += peek() == '\\' ? 2 : 1) {
            require(!atEnd());
        }
        at += quote.length();
    }

    /** The indentation of the line that holds an offset. Past a long line's start, none. */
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

    public Blank label(int start, int end) {
        Blank node = identity.apply(BlankLabels.labelled(text.substring(start, end)));
        labels.add(new LabelledText.Label(start, end, node));
        written.put(node, text.substring(start, end));
        return node;
    }

    /** The labelled nodes, each with its label. */
    Map<Blank, String> written() {
        return written;
    }

    /** The text from an offset up to here. */
    public LabelledText piece(int start) {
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
