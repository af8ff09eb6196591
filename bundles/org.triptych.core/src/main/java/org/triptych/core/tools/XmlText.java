package org.triptych.core.tools;

import java.util.regex.Pattern;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;

/** Escapes users' text for XML, so that it never becomes markup. */
public final class XmlText {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

    private XmlText() {}

    /** @throws RefusedException if XML has no way to write one of its characters */
    public static String escaped(String text, boolean inAttribute) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!isAllowed(c)) {
                throw new RefusedException(
                        FailureReason.UNSUPPORTED,
                        "XML cannot write " + String.format("the character U+%04X", (int) c) + " in '"
                                + Texts.shortened(text, 160).replaceAll("\\p{Cc}", " ") + "': choose another format");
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

    private static boolean isAllowed(char c) {
        if (c < ' ') {
            return c == '\n' || c == '\t' || c == '\r';
        }
        return c < 0xFFFE;
    }

    /** On one line, with a space for each character that nothing can show. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }
}
