package org.triptych.rdf.internal.jsonld;

import java.util.List;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.TextFile;
import org.triptych.rdf.tools.Quotation;

/** A JSON value with its position in the file. An object's entry is represented by its value, which then has a key. */
public final class JsonValue {

    /** JSON's types. */
    enum Kind {
        OBJECT,
        ARRAY,
        STRING,
        NUMBER,
        BOOLEAN,
        NULL,
        /** An object whose end has been found, but whose content is not parsed yet. */
        SKIPPED
    }

    final TextFile file;
    final Kind kind;

    /** Null at the top. */
    final JsonValue parent;

    /** The offset of the value's first byte. */
    final int start;

    int end;

    /** Null unless this is an object's entry. */
    public String key;

    /** The offset of the key's first byte, or of the value's if there is no key. */
    public int keyStart;

    /** A string without its escapes, or a number or boolean as it is written. */
    public String text;

    public List<JsonValue> children = List.of();

    /** Whether the object's text has more entries than {@link #children}, because a key is repeated. */
    boolean repeatsKey;

    JsonValue(TextFile file, Kind kind, JsonValue parent, int start) {
        this.file = file;
        this.kind = kind;
        this.parent = parent;
        this.start = start;
        this.keyStart = start;
    }

    public boolean isObject() {
        return kind == Kind.OBJECT;
    }

    public boolean isArray() {
        return kind == Kind.ARRAY;
    }

    boolean isString() {
        return kind == Kind.STRING;
    }

    public boolean isNull() {
        return kind == Kind.NULL;
    }

    boolean isScalar() {
        return text != null;
    }

    /** An object's entry; null if there is none. */
    public JsonValue get(String name) {
        for (JsonValue child : children) {
            if (name.equals(child.key)) {
                return child;
            }
        }
        return null;
    }

    /** An array's items, or else this value alone. */
    public List<JsonValue> items() {
        return isArray() ? children : List.of(this);
    }

    /** The value's text in the file, without its key. */
    String source() {
        return file.text(start, end);
    }

    String string() throws InputException {
        if (!isString()) {
            throw invalid("must be a string");
        }
        return text;
    }

    boolean bool() throws InputException {
        if (kind != Kind.BOOLEAN) {
            throw invalid("must be true or false");
        }
        return text.equals("true");
    }

    /** @param complaint the rest of a sentence that starts with the name of the entry which holds this value */
    InputException invalid(String complaint) {
        JsonValue entry = this;
        while (entry.key == null && entry.parent != null) {
            entry = entry.parent;
        }
        String name = entry.key == null ? "this value" : quote(entry.key);
        return file.errorAt(keyStart, "invalid JSON-LD: " + name + " " + complaint);
    }

    /** Returns an error at the value's first byte. */
    InputException error(FailureReason reason, String message) {
        return new InputException(reason, file.errorAt(start, message).problem());
    }

    public Problem warning(String message) {
        return new Problem(file.name(), file.lineAt(keyStart), 0, message);
    }

    /** Quotes a text for a message. */
    public static String quote(String text) {
        return "\"" + Quotation.of(text) + "\"";
    }
}
