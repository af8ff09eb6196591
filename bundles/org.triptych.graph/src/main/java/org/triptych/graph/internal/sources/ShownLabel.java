package org.triptych.graph.internal.sources;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.triptych.graph.Edge;
import org.triptych.graph.Value;
import org.triptych.graph.Vertex;
import org.triptych.graph.internal.files.CharacterReferences;
import org.triptych.graph.internal.files.DotLabels;

/**
 * The text that a label shows in a picture: HTML without its tags, a record without its ports, and DOT's escapes
 * expanded.
 *
 * @param names what escapes such as {@code \N} stand for, by their letters
 */
record ShownLabel(Map<String, Value> attributes, Map<Character, String> names) {
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?(-->|$)");
    private static final Pattern LINE_TAG = Pattern.compile("(?i)<(br|hr|/tr|/p|/div|/li|/h[1-6])\\b[^<>]*+>");
    private static final Pattern CELL_TAG = Pattern.compile("(?i)</t[dh]\\s*+>");
    private static final Pattern TAG = Pattern.compile("<[^<>]*+>");
    private static final Pattern NAME_ESCAPE = Pattern.compile("\\\\([NTHE\\\\])");

    static ShownLabel of(Vertex vertex) {
        return new ShownLabel(vertex.attributes(), Map.of('N', vertex.id()));
    }

    static ShownLabel of(Edge edge) {
        String whole = edge.from() + (edge.directed() ? "->" : "--") + edge.to();
        return new ShownLabel(edge.attributes(), Map.of('T', edge.from(), 'H', edge.to(), 'E', whole));
    }

    String textOf(String attribute) {
        String text = attributes.get(attribute).text();
        if (DotLabels.isHtml(attribute, attributes)) {
            return NAME_ESCAPE
                    .matcher(withoutTags(text.substring(1, text.length() - 1)))
                    .replaceAll(escape -> Matcher.quoteReplacement(
                            names.getOrDefault(escape.group(1).charAt(0), escape.group())));
        }
        // This is how yEd marks its HTML labels.
        if (text.regionMatches(true, 0, "<html>", 0, "<html>".length())) {
            return withoutTags(text);
        }
        boolean isRecord = attribute.equals("label") && names.containsKey('N') && DotLabels.isRecord(attributes);
        if (!isRecord && text.indexOf('\\') < 0) {
            return text;
        }
        String shown = expanded(DotLabels.escapedLabel(attribute, attributes), isRecord);
        return isRecord ? tidied(shown) : shown;
    }

    private static String withoutTags(String html) {
        String text = COMMENT.matcher(html).replaceAll("").replaceAll("\\s+", " ");
        text = LINE_TAG.matcher(text).replaceAll("\n");
        text = CELL_TAG.matcher(text).replaceAll(" ");
        return CharacterReferences.resolved(tidied(TAG.matcher(text).replaceAll("")));
    }

    private static String tidied(String text) {
        return text.lines()
                .map(line -> line.strip().replaceAll(" +", " "))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** Each field of a record gets a line. */
    private String expanded(String escaped, boolean isRecord) {
        StringBuilder shown = new StringBuilder();
        boolean isInPort = false;
        for (int at = 0; at < escaped.length(); at++) {
            char next = escaped.charAt(at);
            String piece = String.valueOf(next);
            if (next == '\\' && at + 1 < escaped.length()) {
                piece = meaningOfEscape(escaped.charAt(++at));
            } else if (isRecord && (next == '<' || next == '>')) {
                isInPort = next == '<';
                piece = "";
            } else if (isRecord && "{|}".indexOf(next) >= 0) {
                isInPort = false;
                piece = "\n";
            }
            shown.append(isInPort ? "" : piece);
        }
        return shown.toString();
    }

    private String meaningOfEscape(char letter) {
        return switch (letter) {
            case 'n', 'l', 'r' -> "\n";
            case 'N', 'T', 'H', 'E' -> names.getOrDefault(letter, "\\" + letter);
            default -> String.valueOf(letter);
        };
    }
}
