package org.triptych.graph.internal.files;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.triptych.graph.Value;

/**
 * Keeps DOT's labels in attributes, which hold only text.
 *
 * <p>A label is stored as it was written, and an HTML label with its outer angle brackets. Its form is then recognised
 * from the text, in a way that also suits labels from other formats: {@code <<B>a</B>>} is HTML and {@code <init>} is
 * not; {@code \T to \H} has escapes and {@code DOMAIN\Tom} has none. Only where that would mislead does a further
 * attribute, such as {@code dot:label}, name the {@link Form}.
 */
public final class DotLabels {
    /** How a stored text is written in DOT. */
    public enum Form {
        /** Between angle brackets, without quotes. */
        HTML,
        /** In quotes, with each backslash as DOT wants it. */
        ESCAPED,
        /** In quotes; a backslash that looks like no escape stands for itself. */
        TEXT;

        private Value word() {
            return Value.of(name().toLowerCase(Locale.ROOT));
        }
    }

    private static final String FORM_PREFIX = "dot:";
    private static final Set<String> LABELS = Set.of("label", "xlabel", "headlabel", "taillabel");
    private static final Pattern TAG =
            Pattern.compile("(?i)</(table|font|[biuos]|su[bp])\\s*>|<(br|hr|vr|img)\\b[^<>]*/>");
    private static final String ESCAPE = "[nlr]|[NTHE](?![\\p{L}\\p{N}])";
    private static final Pattern LONE_BACKSLASH = Pattern.compile("\\\\(?!" + ESCAPE + ")");
    private static final Pattern LONE_BACKSLASH_IN_RECORD = Pattern.compile("\\\\(?!" + ESCAPE + "|[{}|<> ])");
    private static final Pattern BACKSLASH_PAIR = Pattern.compile("(?s)\\\\(.)");
    /** An escape, which stays; or else what would end a quoted text, or join its lines. */
    private static final Pattern QUOTING = Pattern.compile("(\\\\[^\"\\n])|[\"\\\\]");

    private DotLabels() {}

    /** Whether Graphviz expands the escapes in this attribute. */
    public static boolean isLabel(String name) {
        return LABELS.contains(name);
    }

    /** Notes, beside an attribute that has just been read, how it was written. {@link #withoutObviousForms} must follow. */
    public static void note(Map<String, Value> attributes, String name, boolean isHtml) {
        String text = attributes.get(name).text();
        if (needsForm(text)) {
            Form quoted = isLabel(name) ? Form.ESCAPED : Form.TEXT;
            attributes.put(FORM_PREFIX + name, (isHtml ? Form.HTML : quoted).word());
        }
    }

    private static boolean needsForm(String text) {
        return text.startsWith("<") || text.contains("\\");
    }

    /** The attributes of a vertex or an edge, without the forms that can be recognised from the text itself. */
    public static Map<String, Value> withoutObviousForms(Map<String, Value> attributes) {
        Map<String, Value> result = new HashMap<>(attributes);
        attributes.forEach((name, value) -> noted(name, attributes).ifPresent(form -> {
            String text = value.text();
            String plain = form == Form.ESCAPED ? text.replace("\\\\", "\\") : text;
            boolean isPlain = form != Form.ESCAPED || escaped(plain, attributes).equals(text);
            if (!needsForm(text) || isPlain && looksLikeHtml(plain) == (form == Form.HTML)) {
                result.remove(FORM_PREFIX + name);
                result.put(name, new Value(value.type(), plain));
            }
        }));
        return result;
    }

    private static Optional<Form> noted(String name, Map<String, Value> attributes) {
        Value word = attributes.get(FORM_PREFIX + name);
        return word == null
                ? Optional.empty()
                : Stream.of(Form.values())
                        .filter(form -> form.word().equals(word))
                        .findFirst();
    }

    /** Whether an attribute only names the form of another. */
    public static boolean isForm(String name, Map<String, Value> attributes) {
        if (!name.startsWith(FORM_PREFIX)) {
            return false;
        }
        String other = name.substring(FORM_PREFIX.length());
        return attributes.containsKey(other) && noted(other, attributes).isPresent();
    }

    /** An edit may have left a text that is no longer HTML, whatever is noted beside it. */
    public static boolean isHtml(String name, Map<String, Value> attributes) {
        String text = attributes.get(name).text();
        return noted(name, attributes)
                .map(form -> form == Form.HTML && isBracketed(text))
                .orElseGet(() -> looksLikeHtml(text));
    }

    private static boolean looksLikeHtml(String text) {
        return isBracketed(text)
                && TAG.matcher(text).region(1, text.length() - 1).find();
    }

    /** Whether the bracket that opens the text closes at its very end, so that it is one token of DOT. */
    private static boolean isBracketed(String text) {
        int depth = 0;
        for (int at = 0; at < text.length(); at++) {
            depth += text.charAt(at) == '<' ? 1 : 0;
            depth -= text.charAt(at) == '>' ? 1 : 0;
            if (depth <= 0) {
                return depth == 0 && at > 0 && at == text.length() - 1;
            }
        }
        return false;
    }

    public static boolean isRecord(Map<String, Value> attributes) {
        Value shape = attributes.get("shape");
        return shape != null && (shape.text().equals("record") || shape.text().equals("Mrecord"));
    }

    /** A label that is not HTML, with each backslash as DOT wants it. */
    public static String escapedLabel(String name, Map<String, Value> attributes) {
        String text = attributes.get(name).text();
        return noted(name, attributes).orElse(Form.TEXT) == Form.ESCAPED ? text : escaped(text, attributes);
    }

    private static String escaped(String text, Map<String, Value> attributes) {
        Pattern lone = isRecord(attributes) ? LONE_BACKSLASH_IN_RECORD : LONE_BACKSLASH;
        return lone.matcher(text).replaceAll("\\\\\\\\");
    }

    /** The {@link #escapedLabel}, between quotes. */
    public static String quotedLabel(String name, Map<String, Value> attributes) {
        String inner = QUOTING.matcher(escapedLabel(name, attributes))
                .replaceAll(found -> found.group(1) != null ? "$0" : "\\\\$0");
        return "\"" + inner + "\"";
    }

    /** Puts a graph's name for each {@code \G}, since the graph will be kept under another. */
    public static String withGraphName(String escaped, String graph) {
        String name = Matcher.quoteReplacement(graph.replace("\\", "\\\\"));
        return BACKSLASH_PAIR.matcher(escaped).replaceAll(pair -> pair.group(1).equals("G") ? name : "$0");
    }
}
