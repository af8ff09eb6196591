package org.triptych.rdf.internal.owlxml;

import org.triptych.core.tools.Bytes;
import org.triptych.rdf.internal.pieces.UncertainScanException;
import org.triptych.rdf.internal.pieces.XmlProlog;

/** Steps through the tags of XML without parsing it. It trusts the text, which a parser checks wherever it counts. */
final class TagScanner {

    private final byte[] bytes;
    private int at;
    private int depth;

    /** The range of the current start tag's name, without its prefix. */
    int nameStart;

    int nameEnd;
    /** The ranges of its first attribute's name and value; {@code valueStart} is -1 if it has none. */
    int attributeStart;

    int valueStart;
    int valueEnd;
    boolean hasMoreAttributes;
    private boolean isEmptyElement;

    TagScanner(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Makes the start tag at this offset the current one, at depth 0. */
    void enter(int start) throws UncertainScanException {
        UncertainScanException.unless(start + 1 < bytes.length && bytes[start] == '<' && bytes[start + 1] != '!');
        depth = 0;
        readStartTag(start);
    }

    /** How many elements are open around the current tag, within the one that was entered. */
    int depth() {
        return depth;
    }

    /** The offset after the current tag, or after the whole element once {@link #next} has said that it is over. */
    int offset() {
        return at;
    }

    /** Moves to the next start tag inside the element that was entered; false at that element's end. */
    boolean next() throws UncertainScanException {
        int open = isEmptyElement ? depth : depth + 1;
        while (open > 0) {
            int tag = Bytes.indexOf(bytes, '<', at);
            UncertainScanException.unless(tag + 1 < bytes.length);
            switch (bytes[tag + 1]) {
                case '/' -> {
                    at = Bytes.indexOf(bytes, '>', tag) + 1;
                    open--;
                }
                case '?' -> at = XmlProlog.after(bytes, "?>", tag);
                case '!' -> at = XmlProlog.after(bytes, Bytes.startsWith(bytes, tag, "<!--") ? "-->" : "]]>", tag + 4);
                default -> {
                    depth = open;
                    readStartTag(tag);
                    return true;
                }
            }
        }
        return false;
    }

    /** Moves past the element that was entered, and returns its end. */
    int skipElement() throws UncertainScanException {
        boolean isInside = true;
        while (isInside) {
            isInside = next();
        }
        return at;
    }

    private void readStartTag(int start) throws UncertainScanException {
        nameStart = start + 1;
        int next = nameStart;
        for (; next < bytes.length && (bytes[next] & 0xFF) > ' ' && bytes[next] != '>' && bytes[next] != '/'; next++) {
            if (bytes[next] == ':') {
                nameStart = next + 1;
            }
        }
        nameEnd = next;
        while (next < bytes.length && (bytes[next] & 0xFF) <= ' ') {
            next++;
        }
        attributeStart = next;
        valueStart = -1;
        hasMoreAttributes = false;
        for (; next < bytes.length && bytes[next] != '>'; next++) {
            if (bytes[next] == '"' || bytes[next] == '\'') {
                next = readValue(next);
            }
        }
        UncertainScanException.unless(next < bytes.length);
        isEmptyElement = bytes[next - 1] == '/';
        at = next + 1;
    }

    private int readValue(int quote) {
        int closing = Bytes.indexOf(bytes, (char) bytes[quote], quote + 1);
        if (valueStart < 0) {
            valueStart = quote + 1;
            valueEnd = closing;
        } else {
            hasMoreAttributes = true;
        }
        return closing;
    }

    boolean isNamed(String name) {
        return nameEnd - nameStart == name.length() && Bytes.startsWith(bytes, nameStart, name);
    }
}
