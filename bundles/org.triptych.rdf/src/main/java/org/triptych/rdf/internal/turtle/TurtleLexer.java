package org.triptych.rdf.internal.turtle;

import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Limits;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.internal.NameCharacters;
import org.triptych.rdf.tools.Quotation;
import org.triptych.rdf.tools.Vocabulary;

/** Reads the tokens of the Turtle family from UTF-8, and keeps count of the line. */
final class TurtleLexer {

    static final int END = -1;
    private static final String LOCAL_ESCAPES = "_~.-!$&'()*+,;=/?#@%";

    private TextFile file;
    private byte[] bytes;
    private int at;
    private int limit;
    private int line;
    private int tokenStart;
    private boolean joinedSurrogates;

    TurtleLexer(TextFile file) {
        continueIn(file);
    }

    /** Starts at the top of a file, or of the next window of a streamed one. */
    void continueIn(TextFile window) {
        file = window;
        bytes = window.bytes();
        tokenStart = 0;
        confineTo(0, bytes.length);
    }

    TextFile file() {
        return file;
    }

    /** Goes on at an offset, and treats another as the end of the text. */
    void confineTo(int from, int to) {
        moveTo(from, to);
        line = file.lineAt(from);
    }

    /** As {@link #confineTo}, for a reader that has no use for lines. */
    void moveTo(int from, int to) {
        at = from;
        limit = to;
    }

    int offset() {
        return at;
    }

    int line() {
        return line;
    }

    /** Where the last token that was looked at starts. */
    int tokenStart() {
        return tokenStart;
    }

    /** Whether escapes have written a surrogate pair since this was last asked. */
    boolean joinedSurrogates() {
        boolean joined = joinedSurrogates;
        joinedSurrogates = false;
        return joined;
    }

    /** Skips space and comments, and returns the next byte. */
    int peek() {
        while (at < limit) {
            int c = bytes[at] & 0xFF;
            if (c == '#') {
                at = Math.min(limit, Bytes.indexOf(bytes, '\n', at));
            } else if (c == ' ' || c == '\t' || c == '\r' || c == '\n') {
                line += c == '\n' ? 1 : 0;
                at++;
            } else {
                tokenStart = at;
                return c;
            }
        }
        return END;
    }

    /** Returns the byte at this distance from the position, without skipping anything. */
    int ahead(int distance) {
        return at + distance < limit ? bytes[at + distance] & 0xFF : END;
    }

    boolean accept(char punctuation) {
        if (peek() != punctuation) {
            return false;
        }
        at++;
        return true;
    }

    void expect(char punctuation, String expected) throws InputException {
        if (!accept(punctuation)) {
            throw unexpected(expected);
        }
    }

    boolean sees(String punctuation) {
        return peek() == punctuation.charAt(0)
                && at + punctuation.length() <= limit
                && Bytes.startsWith(bytes, at, punctuation);
    }

    boolean accept(String punctuation) {
        if (!sees(punctuation)) {
            return false;
        }
        at += punctuation.length();
        return true;
    }

    void expect(String punctuation, String expected) throws InputException {
        if (!accept(punctuation)) {
            throw unexpected(expected);
        }
    }

    /** Takes a word if it stands here, and is not the start of a prefixed name. */
    boolean acceptWord(String word, boolean anyCase) {
        for (int i = 0; i < word.length(); i++) {
            if ((anyCase ? ahead(i) | 0x20 : ahead(i)) != word.charAt(i)) {
                return false;
            }
        }
        int end = word.charAt(0) == '@' ? at + word.length() : nameEnd(at);
        if (end != at + word.length() || word.charAt(0) != '@' && ahead(word.length()) == ':') {
            return false;
        }
        at = end;
        return true;
    }

    /** Reads {@code <...>}, with its escapes undone but not yet resolved. */
    String iriReference() throws InputException {
        int start = at;
        boolean escaped = false;
        for (at++; ahead(0) != '>'; at++) {
            int c = ahead(0);
            if (c == END || c == '\n') {
                throw notClosed(start, "IRI");
            }

            if (c == '<') {
                throw file.errorAt(start, "this IRI is not closed with '>'");
            }
            escaped |= c == '\\';
        }
        at++;
        return escaped ? unescape(start + 1, at - 1, false) : token(start + 1, at - 1);
    }

    /** Reads a prefix and its colon; null, with nothing read, if no prefixed name starts here. */
    String prefix() throws InputException {
        int end = NameCharacters.isLetter(codePointAt(at)) ? nameEnd(at) : at;
        if (end >= limit || bytes[end] != ':') {
            return null;
        }
        String prefix = token(at, end);
        at = end + 1;
        return prefix;
    }

    String localName() throws InputException {
        int start = at;
        int end = at;
        boolean escaped = false;
        while (true) {
            int c = codePointAt(at);
            if (c == '\\') {
                if (LOCAL_ESCAPES.indexOf(ahead(1)) < 0) {
                    throw file.errorAt(at, "this escape is not allowed in a prefixed name");
                }
                escaped = true;
                at += 2;
            } else if (c == '%') {
                if (Character.digit(ahead(1), 16) < 0 || Character.digit(ahead(2), 16) < 0) {
                    throw file.errorAt(at, "'%' needs two hexadecimal digits");
                }
                at += 3;
            } else if (c == ':' || (at == start ? startsLabel(c) : c == '.' || NameCharacters.continuesName(c))) {
                at += width(c);
            } else {
                break;
            }
            end = c == '.' ? end : at;
        }
        at = end;
        return escaped ? token(start, end).replace("\\", "") : token(start, end);
    }

    String blankLabel() throws InputException {
        if (ahead(1) != ':' || !startsLabel(codePointAt(at + 2))) {
            throw unexpected("a blank node label such as _:b1");
        }
        int start = at + 2;
        at = nameEnd(start);
        return token(start, at);
    }

    private static boolean startsLabel(int c) {
        return NameCharacters.isLetter(c) || NameCharacters.isDigit(c) || c == '_';
    }

    private int nameEnd(int from) {
        int end = from;
        int next = from;
        for (int c = codePointAt(next); c == '.' || NameCharacters.continuesName(c); c = codePointAt(next)) {
            next += width(c);
            end = c == '.' ? end : next;
        }
        return end;
    }

    boolean atLongString() {
        return ahead(1) == ahead(0) && ahead(2) == ahead(0);
    }

    String string() throws InputException {
        int start = at;
        int quote = ahead(0);
        int quotes = atLongString() ? 3 : 1;
        boolean escaped = false;
        for (at += quotes; ahead(0) != quote || quotes == 3 && !atLongString(); at++) {
            int c = ahead(0);
            if (c == END || quotes == 1 && (c == '\n' || c == '\r')) {
                throw notClosed(start, "string");
            }
            if (c == '\\') {
                escaped = true;
                at++;
            }
            line += c == '\n' ? 1 : 0;
        }
        at += quotes;
        return escaped ? unescape(start + quotes, at - quotes, true) : token(start + quotes, at - quotes);
    }

    /** Reads what follows {@code @}. */
    String language() throws InputException {
        int start = at;
        while (ahead(0) < 0x80 && NameCharacters.isLetter(ahead(0))) {
            at++;
        }
        if (at == start) {
            throw unexpected("a language tag such as @en");
        }
        while (ahead(0) == '-' && isAlphanumeric(ahead(1))) {
            do {
                at++;
            } while (isAlphanumeric(ahead(0)));
        }
        return token(start, at);
    }

    /** Reads the base direction after a language tag; empty if there is none. */
    String direction() throws InputException {
        if (ahead(0) != '-' || ahead(1) != '-') {
            return "";
        }
        int start = at;
        at += 2;
        while (isAlphanumeric(ahead(0))) {
            at++;
        }
        String direction = token(start + 2, at);
        if (!Literal.isDirection(direction)) {
            throw file.errorAt(start, "a base direction is --ltr or --rtl, not '--" + Quotation.of(direction) + "'");
        }
        return direction;
    }

    private static boolean isAlphanumeric(int c) {
        return c < 0x80 && NameCharacters.isLetter(c) || NameCharacters.isDigit(c);
    }

    /** Returns null, with nothing read, if no number starts here. */
    Literal number() throws InputException {
        int length = ahead(0) == '+' || ahead(0) == '-' ? 1 : 0;
        int whole = digits(length);
        length += whole;
        Iri datatype = Vocabulary.INTEGER;
        if (ahead(length) == '.' && (digits(length + 1) > 0 || whole > 0 && exponent(length + 1) > 0)) {
            length += 1 + digits(length + 1);
            datatype = Vocabulary.DECIMAL;
        } else if (whole == 0) {
            return null;
        }
        if (exponent(length) > 0) {
            length += exponent(length);
            datatype = Vocabulary.DOUBLE;
        }
        at += length;
        return Literal.typed(token(at - length, at), datatype);
    }

    private int digits(int distance) {
        int count = 0;
        while (NameCharacters.isDigit(ahead(distance + count))) {
            count++;
        }
        return count;
    }

    private int exponent(int distance) {
        int head = ahead(distance + 1) == '+' || ahead(distance + 1) == '-' ? 2 : 1;
        boolean present = (ahead(distance) == 'e' || ahead(distance) == 'E') && digits(distance + head) > 0;
        return present ? head + digits(distance + head) : 0;
    }

    private String unescape(int from, int to, boolean inString) throws InputException {
        checkLength(from, to);
        StringBuilder text = new StringBuilder(to - from);
        int plain = from;
        for (int i = from; i < to; i++) {
            if (bytes[i] != '\\') {
                continue;
            }
            text.append(file.text(plain, i));
            int simple = inString ? "tbnrf\"'\\".indexOf(bytes[i + 1]) : -1;
            if (simple >= 0) {
                text.append("\t\b\n\r\f\"'\\".charAt(simple));
                plain = i + 2;
            } else {
                plain = appendCodePoint(text, i, to);
            }
            i = plain - 1;
        }
        return text.append(file.text(plain, to)).toString();
    }

    /** Some writers escape a character past U+FFFF as its two UTF-16 halves; a half alone is refused. */
    private int appendCodePoint(StringBuilder text, int escape, int to) throws InputException {
        int end = escape + (bytes[escape + 1] == 'U' ? 10 : 6);
        int value = escapedValue(escape, to);
        if (value <= 0xFFFF && Character.isHighSurrogate((char) value) && Bytes.startsWith(bytes, end, "\\u")) {
            char low = (char) escapedValue(end, to);
            if (Character.isLowSurrogate(low)) {
                text.append((char) value).append(low);
                joinedSurrogates = true;
                return end + 6;
            }
        }
        if (Character.getType(value) == Character.SURROGATE) {
            throw file.errorAt(escape, "this escape is half of a surrogate pair, not a character");
        }
        text.appendCodePoint(value);
        return end;
    }

    private int escapedValue(int escape, int to) throws InputException {
        int digits =
                switch (bytes[escape + 1]) {
                    case 'u' -> 4;
                    case 'U' -> 8;
                    default -> 0;
                };
        if (digits == 0) {
            throw file.errorAt(escape, "unknown escape: '\\' before " + Quotation.ofCharacter(codePointAt(escape + 1)));
        }
        long value = 0;
        for (int i = escape + 2; i < escape + 2 + digits; i++) {
            if (i >= to || Character.digit(bytes[i], 16) < 0) {
                throw file.errorAt(escape, "this escape needs " + digits + " hexadecimal digits");
            }
            value = value * 16 + Character.digit(bytes[i], 16);
        }
        if (value > Character.MAX_CODE_POINT) {
            throw file.errorAt(escape, "this escape is past the last Unicode character");
        }
        return (int) value;
    }

    private String token(int from, int to) throws InputException {
        checkLength(from, to);
        return file.text(from, to);
    }

    private void checkLength(int from, int to) throws InputException {
        if (to - from > Limits.TOKEN_LENGTH) {
            String message = "this value is longer than the limit of " + (Limits.TOKEN_LENGTH >> 20) + " MB";
            throw new InputException(
                    FailureReason.TOO_LARGE, file.errorAt(from, message).problem());
        }
    }

    private int codePointAt(int offset) {
        if (offset >= limit) {
            return END;
        }
        int leadByte = bytes[offset];
        if (leadByte >= 0) {
            return leadByte;
        }
        int length = Integer.numberOfLeadingZeros(~leadByte << 24);
        int value = leadByte & (0x7F >> length);
        for (int i = 1; i < length; i++) {
            value = value << 6 | bytes[offset + i] & 0x3F;
        }
        return value;
    }

    /** Returns the number of bytes that a character takes in UTF-8. */
    private static int width(int codePoint) {
        if (codePoint < 0x80) {
            return 1;
        }
        if (codePoint < 0x800) {
            return 2;
        }
        return codePoint < 0x10000 ? 3 : 4;
    }

    private InputException notClosed(int start, String what) {
        return file.errorAt(
                start,
                at >= limit
                        ? "the file ends inside this " + what + ": it may be truncated"
                        : "this " + what + " is not closed on its line");
    }

    InputException unexpected(String expected) {
        if (peek() == END) {
            return file.errorAt(at, "the file ends early, where " + expected + " should follow: it may be truncated");
        }
        int end = at;
        while (end < limit && (bytes[end] & 0xFF) > ' ' && (end - at < 40 || (bytes[end] & 0xC0) == 0x80)) {
            end++;
        }
        String character = Quotation.ofCharacter(codePointAt(at));
        String found = character.startsWith("'") ? "'" + Quotation.of(file.text(at, end)) + "'" : character;
        return file.errorAt(at, "expected " + expected + ", but found " + found);
    }
}
