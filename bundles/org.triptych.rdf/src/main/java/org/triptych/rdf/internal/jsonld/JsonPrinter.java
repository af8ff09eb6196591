package org.triptych.rdf.internal.jsonld;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Json;

/** Prints a draft: what is untouched as it was written, and what is new in a file's layout. */
final class JsonPrinter {

    private final JsonLayout layout;
    private final StringBuilder out = new StringBuilder();
    private int lineStart;

    private JsonPrinter(JsonLayout layout) {
        this.layout = layout;
    }

    /** @param indent that of the line on which the value starts */
    static String print(JsonDraft value, JsonLayout layout, String indent) {
        JsonPrinter printer = new JsonPrinter(layout);
        printer.append(indent);
        printer.value(value, null);
        return printer.out.substring(indent.length());
    }

    /** The whole file that the draft's original is the root of. */
    static String printFile(JsonDraft root, JsonLayout layout) {
        TextFile file = root.original.file;
        return file.text(0, root.original.start)
                + print(root, layout, JsonLayout.indentAt(root.original))
                + file.text(root.original.end, file.bytes().length);
    }

    private void value(JsonDraft value, JsonValue like) {
        if (value.original != null && !value.isOpen()) {
            append(value.original.source());
        } else if (value.isObject() || value.isArray()) {
            append(value.isObject() ? "{" : "[");
            children(value, value.original == null ? like : value.original);
            append(value.isObject() ? "}" : "]");
        } else {
            append(value.kind == JsonValue.Kind.STRING ? Json.quoted(value.text()) : value.text());
        }
    }

    private void children(JsonDraft container, JsonValue like) {
        List<JsonDraft> children = container.remaining();
        JsonValue original = container.original;
        if (children.isEmpty()) {
            append(
                    original != null && original.children.isEmpty()
                            ? original.file.text(original.start + 1, original.end - 1)
                            : "");
            return;
        }
        boolean hadChildren = original != null && !original.children.isEmpty();
        JsonLayout.Spacing spacing = layout.spacing(container, children, like);
        String indented = "\n" + indent();
        Map<JsonValue, String> gaps = hadChildren ? gapsIn(original) : Map.of();
        append(
                hadChildren
                        ? original.file.text(original.start + 1, original.children.get(0).keyStart)
                        : spacing.open().replace("\n", indented));
        for (JsonDraft child : children) {
            if (child != children.get(0)) {
                String gap = child.predecessor == null ? null : gaps.get(child.predecessor);
                append(gap == null ? spacing.between().replace("\n", indented) : gap);
            }
            child(child, like != null && "@list".equals(child.key) ? like.get("@list") : child.predecessor);
        }
        append(
                hadChildren
                        ? original.file.text(original.children.get(original.children.size() - 1).end, original.end - 1)
                        : spacing.close().replace("\n", indented));
    }

    /** The comma and space before each child but the first. */
    private static Map<JsonValue, String> gapsIn(JsonValue container) {
        Map<JsonValue, String> gaps = new HashMap<>();
        for (int i = 1; i < container.children.size(); i++) {
            JsonValue child = container.children.get(i);
            gaps.put(child, container.file.text(container.children.get(i - 1).end, child.keyStart));
        }
        return gaps;
    }

    private void child(JsonDraft child, JsonValue like) {
        JsonValue place = child.predecessor;
        if (child.key != null) {
            append(
                    place == null
                            ? Json.quoted(child.key) + layout.colon()
                            : place.file.text(place.keyStart, place.start));
        }
        if (child.isMoved && child.original != null) {
            String former = JsonLayout.indentAt(child.original);
            append(print(child, layout, former)
                    .replace("\r\n", "\n")
                    .replace("\n" + former, "\n" + indent())
                    .replace("\n", layout.newline()));
        } else {
            value(child, like);
        }
    }

    private String indent() {
        int end = lineStart;
        while (end < out.length() && (out.charAt(end) == ' ' || out.charAt(end) == '\t')) {
            end++;
        }
        return out.substring(lineStart, end);
    }

    private void append(String text) {
        int feed = text.lastIndexOf('\n');
        if (feed >= 0) {
            lineStart = out.length() + feed + 1;
        }
        out.append(text);
    }
}
