package org.triptych.rdf.internal.obographs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.internal.jsonld.JsonValue;

/**
 * Takes the values out of OBO Graphs' objects. It refuses values of the wrong form, and warns of keys that it does not
 * know.
 */
final class JsonFields {

    private final TextFile file;
    private final StatementSink sink;
    private final Set<String> unknownKeys = new HashSet<>();

    JsonFields(TextFile file, StatementSink sink) {
        this.file = file;
        this.sink = sink;
    }

    /**
     * Checks that a value is an object with only these keys. Each other key causes one warning, where it first holds
     * anything.
     */
    void expect(JsonValue object, String... keys) throws InputException {
        if (!object.isObject()) {
            throw invalid(object, "expected an object");
        }
        List<String> known = Arrays.asList(keys);
        for (JsonValue entry : object.children) {
            boolean isEmpty = entry.text == null && entry.children.isEmpty();
            if (!known.contains(entry.key) && !isEmpty && unknownKeys.add(entry.key)) {
                warn(
                        entry,
                        "OBO Graphs has no key " + JsonValue.quote(entry.key)
                                + " here: it is passed over wherever it stands so");
            }
        }
    }

    /** The items of an array, or a single value, or nothing if the key is missing or null. */
    List<JsonValue> all(JsonValue object, String key) {
        JsonValue entry = object.get(key);
        if (entry == null || entry.isNull()) {
            return List.of();
        }
        List<JsonValue> items = new ArrayList<>();
        for (JsonValue item : entry.items()) {
            if (item.isNull()) {
                warn(item, "a null in " + JsonValue.quote(key) + " is passed over");
            } else {
                items.add(item);
            }
        }
        return items;
    }

    /** Returns null if the key is missing or null. */
    JsonValue optional(JsonValue object, String key) {
        JsonValue entry = object.get(key);
        return entry == null || entry.isNull() ? null : entry;
    }

    JsonValue required(JsonValue object, String key) throws InputException {
        JsonValue entry = optional(object, key);
        if (entry == null) {
            throw invalid(object, "this object needs " + JsonValue.quote(key));
        }
        return entry;
    }

    String text(JsonValue value) throws InputException {
        if (value.text == null) {
            throw invalid(value, "expected a string");
        }
        return value.text;
    }

    int line(JsonValue value) {
        return file.lineAt(value.keyStart);
    }

    void warn(JsonValue value, String message) {
        sink.warning(value.warning(message));
    }

    InputException invalid(JsonValue value, String message) {
        return file.errorAt(value.keyStart, "invalid OBO Graphs JSON: " + message);
    }
}
