package org.triptych.rdf.internal.jsonld;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A JSON value that is being edited, or is new. It is printed as its original text until it is <em>opened</em>, which
 * {@link #children} does. Even then its children keep their text, and the space between them stays.
 */
final class JsonDraft {

    /** Null for a new value. */
    final JsonValue original;

    final JsonValue.Kind kind;

    /** Null unless it is an object's entry. */
    String key;

    /** The value that stood in this place, whose key and spacing this one takes over. Null if none did. */
    JsonValue predecessor;

    /** Whether the original's text is to be indented anew, since it stands at another depth or in another file. */
    boolean isMoved;

    /** A removed value stays among its parent's children, so that a new one can take its place. */
    boolean isRemoved;

    /** A new scalar's content. */
    private String text;

    private List<JsonDraft> children;
    private Map<JsonValue, JsonDraft> byOriginal;
    private Boolean isSorted;

    private JsonDraft(JsonValue original, JsonValue.Kind kind) {
        this.original = original;
        this.kind = kind;
    }

    static JsonDraft of(JsonValue original) {
        JsonDraft draft = new JsonDraft(original, original.kind);
        draft.key = original.key;
        draft.predecessor = original;
        return draft;
    }

    /** A value from another file. */
    static JsonDraft borrowed(JsonValue original) {
        JsonDraft draft = new JsonDraft(original, original.kind);
        draft.isMoved = true;
        return draft;
    }

    static JsonDraft scalar(JsonValue.Kind kind, String text) {
        JsonDraft draft = new JsonDraft(null, kind);
        draft.text = text;
        return draft;
    }

    static JsonDraft string(String text) {
        return scalar(JsonValue.Kind.STRING, text);
    }

    static JsonDraft object() {
        return new JsonDraft(null, JsonValue.Kind.OBJECT);
    }

    static JsonDraft array(List<JsonDraft> items) {
        JsonDraft array = new JsonDraft(null, JsonValue.Kind.ARRAY);
        array.children().addAll(items);
        return array;
    }

    boolean isObject() {
        return kind == JsonValue.Kind.OBJECT;
    }

    boolean isArray() {
        return kind == JsonValue.Kind.ARRAY;
    }

    boolean isOpen() {
        return children != null;
    }

    String text() {
        return original == null ? text : original.text;
    }

    /** Opens the value. Removed children are among them. */
    List<JsonDraft> children() {
        if (children == null) {
            children = new ArrayList<>(2);
            if (original != null) {
                byOriginal = new HashMap<>();
                for (JsonValue child : original.children) {
                    byOriginal.put(child, of(child));
                    children.add(byOriginal.get(child));
                }
            }
        }
        return children;
    }

    List<JsonDraft> remaining() {
        return children().stream().filter(child -> !child.isRemoved).toList();
    }

    /** The draft of a value somewhere inside this one's original. */
    JsonDraft inside(JsonValue value) {
        if (value == original) {
            return this;
        }
        JsonDraft parent = inside(value.parent);
        parent.children();
        return parent.byOriginal.get(value);
    }

    /** An object's entry, removed or not; null if there is none. */
    JsonDraft entry(String name) {
        for (JsonDraft child : children()) {
            if (name.equals(child.key)) {
                return child;
            }
        }
        return null;
    }

    /** Appends an entry, and returns this object. */
    JsonDraft with(String name, JsonDraft value) {
        value.key = name;
        children().add(value);
        return this;
    }

    /** Puts a value in a child's position. The child can then be added elsewhere. */
    void replace(JsonDraft child, JsonDraft value) {
        children.set(children.indexOf(child), value);
        String name = child.key;
        JsonValue place = child.predecessor;
        child.key = null;
        child.predecessor = null;
        child.isMoved = true;
        value.key = name;
        value.predecessor = place;
        value.isMoved = true;
    }

    /** Whether the original's children stand in order of their keys, identifiers or texts. One child shows no order. */
    boolean wasSorted() {
        if (isSorted == null) {
            List<String> names = original == null
                    ? List.of()
                    : original.children.stream()
                            .map(child -> of(child).name())
                            .filter(Objects::nonNull)
                            .toList();
            isSorted = names.size() > 1 && names.equals(names.stream().sorted().toList());
        }
        return isSorted;
    }

    /** Adds a child at its sorted place. Children that have no name to sort by stay with the one before them. */
    void insertSorted(JsonDraft child) {
        String name = child.name();
        int low = name == null ? children().size() : 0;
        int high = children().size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            int named = middle;
            while (named < high && children.get(named).name() == null) {
                named++;
            }
            if (named < high && children.get(named).name().compareTo(name) <= 0) {
                low = named + 1;
            } else {
                high = middle;
            }
        }
        while (low < children.size() && children.get(low).name() == null) {
            low++;
        }
        children.add(low, child);
    }

    private String name() {
        if (key != null) {
            return key.equals("id") || key.equals("type") ? "@" + key : key;
        }
        String name = isObject() ? identifier() : text();
        return name == null || ActiveContext.isLabel(name) ? null : name;
    }

    private String identifier() {
        for (String name : List.of("@id", "id", "@value")) {
            if (original != null && original.get(name) != null) {
                return original.get(name).text;
            }
            if (original == null && entry(name) != null) {
                return entry(name).text();
            }
        }
        return null;
    }
}
