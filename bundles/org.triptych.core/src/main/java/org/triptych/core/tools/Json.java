package org.triptych.core.tools;

/** Writes JSON's strings. */
public final class Json {
    private Json() {}

    public static String quoted(String text) {
        StringBuilder out = new StringBuilder(text.length() + 2).append('"');
        for (char c : text.toCharArray()) {
            switch (c) {
                case '"', '\\' -> out.append('\\').append(c);
                case '\n' -> out.append("\\n");
                case '\r' -> out.append("\\r");
                case '\t' -> out.append("\\t");
                default -> out.append(Character.isISOControl(c) ? String.format("\\u%04X", (int) c) : c);
            }
        }
        return out.append('"').toString();
    }
}
