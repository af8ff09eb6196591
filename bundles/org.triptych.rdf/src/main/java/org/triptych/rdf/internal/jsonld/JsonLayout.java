package org.triptych.rdf.internal.jsonld;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.triptych.core.TextFile;

/** How a file spaces its JSON, learnt from its first value of each shape, so that new values look like the others. */
final class JsonLayout {

    /** The text after an opening bracket, between two children, and before the closing bracket. */
    record Spacing(String open, String between, String close) {

        private static final Spacing INLINE = new Spacing("", ", ", "");

        /** That of a container with children. Its own line's indentation is taken off each further line. */
        static Spacing of(JsonValue container) {
            TextFile file = container.file;
            List<JsonValue> children = container.children;
            String open = file.text(container.start + 1, children.get(0).keyStart);
            String between = children.size() > 1 ? file.text(children.get(0).end, children.get(1).keyStart) : null;
            String close = file.text(children.get(children.size() - 1).end, container.end - 1);
            if (between == null && open.contains("\n")) {
                between = "," + open;
            }
            String indented = "\n" + indentAt(container);
            return new Spacing(
                    open.replace(indented, "\n"),
                    between == null ? null : between.replace(indented, "\n"),
                    close.replace(indented, "\n"));
        }
    }

    /** Files space these differently. */
    private enum Shape {
        NODE,
        /** A reference, a literal or a list in its object form. */
        SMALL_OBJECT,
        ARRAY_OF_OBJECTS,
        ARRAY_OF_SCALARS
    }

    private static final Set<String> SMALL_KEYS = Set.of("@id", "id", "@list", "@value");

    private final Map<Shape, Spacing> spacings = new EnumMap<>(Shape.class);
    private final String newline;
    private String colon = ": ";

    /** Two spaces for each level. */
    JsonLayout() {
        newline = "\n";
        spacings.put(Shape.NODE, new Spacing("\n  ", ",\n  ", "\n"));
        spacings.put(Shape.SMALL_OBJECT, new Spacing(" ", ", ", " "));
        spacings.put(Shape.ARRAY_OF_SCALARS, Spacing.INLINE);
    }

    JsonLayout(JsonValue root, String newline) {
        this.newline = newline;
        root.children.forEach(this::learn);
        if (!root.children.isEmpty() && !root.repeatsKey) {
            spacings.putIfAbsent(Shape.NODE, Spacing.of(root));
        }
        spacings.putIfAbsent(Shape.NODE, new Spacing(newline + "  ", "," + newline + "  ", newline));
    }

    private void learn(JsonValue value) {
        if (value.key != null && spacings.isEmpty()) {
            colon = value.file.text(JsonParser.closingQuote(value.file.bytes(), value.keyStart) + 1, value.start);
        }
        if ("@context".equals(value.key) || value.children.isEmpty() || value.repeatsKey) {
            return;
        }
        // The top-level graph often has more white space than other arrays, so it is no example.
        if (!"@graph".equals(value.key)) {
            JsonValue first = value.children.get(0);
            boolean isSmall = value.get("@value") != null
                    || value.children.size() == 1 && first.key != null && SMALL_KEYS.contains(first.key);
            if (first.key != null && spacings.isEmpty()) {
                learn(first);
            }
            spacings.computeIfAbsent(shape(value.isObject(), isSmall, first.isObject()), shape -> Spacing.of(value));
        }
        value.children.forEach(this::learn);
    }

    private static Shape shape(boolean isObject, boolean isSmall, boolean holdsObjects) {
        if (isObject) {
            return isSmall ? Shape.SMALL_OBJECT : Shape.NODE;
        }
        return holdsObjects ? Shape.ARRAY_OF_OBJECTS : Shape.ARRAY_OF_SCALARS;
    }

    String colon() {
        return colon;
    }

    String newline() {
        return newline;
    }

    /** @param like a value whose spacing to take, if it is of the same kind and has children; may be null */
    Spacing spacing(JsonDraft container, List<JsonDraft> children, JsonValue like) {
        JsonDraft first = children.get(0);
        boolean isSmall = container.isObject()
                && (container.entry("@value") != null || children.size() == 1 && SMALL_KEYS.contains(first.key));
        boolean holdsObjects = children.stream().anyMatch(JsonDraft::isObject);
        Spacing spacing =
                spacings.getOrDefault(shape(container.isObject(), isSmall, holdsObjects), spacings.get(Shape.NODE));
        if (like != null && like.kind == container.kind && !like.children.isEmpty() && !like.repeatsKey) {
            spacing = Spacing.of(like);
        }
        if (spacing.between() == null) {
            return new Spacing(spacing.open(), colon.endsWith(" ") ? ", " : ",", spacing.close());
        }
        return spacing;
    }

    /** The indentation of the line on which a value starts. */
    static String indentAt(JsonValue value) {
        byte[] bytes = value.file.bytes();
        int start = value.file.lineStart(value.file.lineAt(value.start));
        int end = start;
        while (bytes[end] == ' ' || bytes[end] == '\t') {
            end++;
        }
        return value.file.text(start, end);
    }
}
