package org.triptych.rdf.internal.jsonld;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Limits;
import org.triptych.core.Problem;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.tools.DeepStack;
import org.triptych.rdf.tools.Quotation;

/** Parses strict JSON from UTF-8 into values that know their position. */
public final class JsonParser {

    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9][0-9]*+)(\\.[0-9]++)?([eE][+-]?[0-9]{1,8})?");
    private static final int MAX_NUMBER_LENGTH = 1_000;
    private static final String ESCAPES = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";

    private final TextFile file;
    private final byte[] bytes;
    private final Consumer<Problem> warnings;
    private final boolean skipsMembers;
    private int at;

    /** Whether the top-level entry that is being read is {@code @graph}, or has its usual alias. */
    private boolean inGraph;

    private JsonParser(TextFile file, Consumer<Problem> warnings, boolean skipsMembers) {
        this.file = file;
        this.bytes = file.bytes();
        this.warnings = warnings;
        this.skipsMembers = skipsMembers;
    }

    public static JsonValue parse(TextFile file, Consumer<Problem> warnings) throws InputException {
        return new JsonParser(file, warnings, false).document();
    }

    /**
     * Parses all but the objects in the top-level array or graph, which are {@link JsonValue.Kind#SKIPPED}. They can
     * then be parsed one at a time, or not at all.
     */
    static JsonValue outline(TextFile file, Consumer<Problem> warnings) throws InputException {
        try {
            return new JsonParser(file, warnings, true).document();
        } catch (InputException e) {
            // Skipping notices a missing bracket or quote only far behind it. A full parse reports the right position.
            return parse(file, warnings);
        }
    }

    static JsonValue parseSkipped(JsonValue skipped, Consumer<Problem> warnings) throws InputException {
        JsonParser parser = new JsonParser(skipped.file, warnings, false);
        parser.at = skipped.start;
        return parser.value(skipped.parent, 2);
    }

    private JsonValue document() throws InputException {
        JsonValue root = value(null, 0);
        at = afterSpace(bytes, at);
        if (at < bytes.length) {
            throw unexpected("the end of the file");
        }
        return root;
    }

    private JsonValue value(JsonValue parent, int depth) throws InputException {
        int first = peek();
        JsonValue value;
        if (first == '{' && skipsMembers && holdsMembers(parent, depth)) {
            value = new JsonValue(file, JsonValue.Kind.SKIPPED, parent, at);
            skipObject();
        } else if (first == '{' || first == '[') {
            value = container(parent, depth, first == '{');
        } else if (first == '"') {
            value = new JsonValue(file, JsonValue.Kind.STRING, parent, at);
            value.text = string();
        } else {
            value = word(parent);
        }
        value.end = at;
        return value;
    }

    private boolean holdsMembers(JsonValue parent, int depth) {
        if (parent == null || !parent.isArray()) {
            return false;
        }
        return depth == 1 || depth == 2 && inGraph;
    }

    private JsonValue container(JsonValue parent, int depth, boolean isObject) throws InputException {
        if (depth >= Limits.NESTING) {
            throw new InputException(
                    FailureReason.TOO_LARGE,
                    file.errorAt(at, DeepStack.tooDeep()).problem());
        }
        JsonValue container =
                new JsonValue(file, isObject ? JsonValue.Kind.OBJECT : JsonValue.Kind.ARRAY, parent, at++);
        char close = isObject ? '}' : ']';
        container.children = new ArrayList<>(4);
        if (take(close)) {
            return container;
        }
        do {
            container.children.add(isObject ? entry(container, depth + 1) : value(container, depth + 1));
        } while (take(','));
        if (!take(close)) {
            throw unexpected("',' or '" + close + "'");
        }
        if (isObject && container.children.size() > 1) {
            dropRepeatedKeys(container);
        }
        return container;
    }

    private JsonValue entry(JsonValue object, int depth) throws InputException {
        if (peek() != '"') {
            throw unexpected("a key in double quotes");
        }
        int keyStart = at;
        String key = string();
        if (!take(':')) {
            throw unexpected("':'");
        }
        if (depth == 1) {
            inGraph = key.equals("@graph") || key.equals("graph");
        }
        JsonValue entry = value(object, depth);
        entry.key = key;
        entry.keyStart = keyStart;
        return entry;
    }

    private void dropRepeatedKeys(JsonValue object) {
        Map<String, JsonValue> last = new HashMap<>();
        for (JsonValue entry : object.children) {
            JsonValue earlier = last.put(entry.key, entry);
            if (earlier != null) {
                object.repeatsKey = true;
                warnings.accept(earlier.warning("the key " + JsonValue.quote(entry.key) + " comes again on line "
                        + file.lineAt(entry.keyStart) + ", so this value is left out"));
            }
        }
        if (object.repeatsKey) {
            object.children.removeIf(entry -> last.get(entry.key) != entry);
        }
    }

    private JsonValue word(JsonValue parent) throws InputException {
        int end = at;
        while (end < bytes.length && (Character.isLetterOrDigit(bytes[end]) || "+-.".indexOf(bytes[end]) >= 0)) {
            end++;
        }
        String word = file.text(at, end);
        JsonValue.Kind kind =
                switch (word) {
                    case "true", "false" -> JsonValue.Kind.BOOLEAN;
                    case "null" -> JsonValue.Kind.NULL;
                    default -> JsonValue.Kind.NUMBER;
                };
        if (word.isEmpty()) {
            throw unexpected("a value");
        }
        if (kind == JsonValue.Kind.NUMBER
                && (word.length() > MAX_NUMBER_LENGTH || !NUMBER.matcher(word).matches())) {
            throw end == bytes.length
                    ? truncated()
                    : malformed(at, "'" + Quotation.of(word) + "' is no value that can be read");
        }
        JsonValue value = new JsonValue(file, kind, parent, at);
        value.text = kind == JsonValue.Kind.NULL ? null : word;
        at = end;
        return value;
    }

    private String string() throws InputException {
        int start = at++;
        int from = at;
        StringBuilder unescaped = null;
        while (at < bytes.length && bytes[at] != '"') {
            if (bytes[at] == '\\') {
                unescaped = unescaped == null ? new StringBuilder() : unescaped;
                unescaped.append(file.text(from, at)).append(escape());
                from = at;
            } else if ((bytes[at] & 0xFF) < ' ') {
                throw malformed(
                        at, "a string cannot hold " + Quotation.ofCharacter(bytes[at]) + " unless it is escaped");
            } else {
                at++;
            }
        }
        if (at >= bytes.length) {
            throw truncated();
        }
        String rest = file.text(from, at++);
        if (unescaped == null) {
            return rest;
        }
        if (unescaped.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
            throw malformed(start, "an escape is half of a surrogate pair, not a character");
        }
        return unescaped.append(rest).toString();
    }

    private char escape() throws InputException {
        boolean numeric = Bytes.startsWith(bytes, at, "\\u");
        int start = at;
        at += numeric ? 6 : 2;
        if (at > bytes.length) {
            throw truncated();
        }
        if (numeric && file.text(start + 2, at).chars().allMatch(HexFormat::isHexDigit)) {
            return (char) HexFormat.fromHexDigits(file.text(start + 2, at));
        }
        int known = ESCAPES.indexOf(bytes[start + 1]);
        if (known < 0) {
            throw malformed(start, "JSON has no such escape; a backslash itself is written twice");
        }
        return ESCAPED.charAt(known);
    }

    private void skipObject() throws InputException {
        int depth = 0;
        for (int next = at; next < bytes.length; next++) {
            byte c = bytes[next];
            if (c == '"') {
                next = closingQuote(bytes, next);
            } else if (c == '{') {
                depth++;
            } else if (c == '}' && --depth == 0) {
                at = next + 1;
                return;
            }
        }
        throw truncated();
    }

    /** The offset of the quote that ends a string, or the text's length if none does. */
    static int closingQuote(byte[] bytes, int opening) {
        int quote = Bytes.indexOf(bytes, '"', opening + 1);
        while (quote < bytes.length && bytes[quote - 1] == '\\') {
            int first = quote - 1;
            while (bytes[first - 1] == '\\') {
                first--;
            }
            if ((quote - first) % 2 == 0) {
                break;
            }
            quote = Bytes.indexOf(bytes, '"', quote + 1);
        }
        return quote;
    }

    static int afterSpace(byte[] bytes, int from) {
        int next = from;
        while (next < bytes.length && isSpace(bytes[next])) {
            next++;
        }
        return next;
    }

    private static boolean isSpace(byte c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r';
    }

    private int peek() throws InputException {
        at = afterSpace(bytes, at);
        if (at == bytes.length) {
            throw truncated();
        }
        return bytes[at];
    }

    private boolean take(char expected) throws InputException {
        boolean found = peek() == expected;
        at += found ? 1 : 0;
        return found;
    }

    private InputException unexpected(String expected) {
        int found = file.text(at, Math.min(bytes.length, at + 4)).codePointAt(0);
        return malformed(at, "expected " + expected + ", but found " + Quotation.ofCharacter(found));
    }

    private InputException malformed(int offset, String cause) {
        return file.errorAt(offset, "malformed JSON: " + cause);
    }

    private InputException truncated() {
        return file.errorAt(bytes.length, "the file ends early, before its JSON is closed: it may be truncated");
    }
}
