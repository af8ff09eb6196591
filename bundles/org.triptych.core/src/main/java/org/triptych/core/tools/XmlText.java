package org.triptych.core.tools;

import java.util.regex.Pattern;
import org.triptych.core.RefusedException;

/** Keeps users' text as text in XML. */
public final class XmlText {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

    private XmlText() {}

    /** @throws RefusedException if XML has no way to write one of its characters */
    public static String escaped(String text, boolean inAttribute) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' && c != '\n' && c != '\t' && c != '\r' || c >= 0xFFFE) {
                throw new RefusedException("XML cannot write " + String.format("the character U+%04X", (int) c)
                        + " in '" + Texts.shortened(text, 160).replaceAll("\\p{Cc}", " ") + "': choose another format");
            }
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                default -> {
                    if (c == '\r' || inAttribute && (c < ' ' || c == '"')) {
                        out.append("&#").append((int) c).append(';');
                    } else {
                        out.append(c);
                    }
                }
            }
        }
        return out.toString();
    }

    /** On one line, with a space for each character that nothing can show. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }
}
