package org.triptych.core.tools;

import java.util.Locale;

/** Small operations on users' text and file names. */
public final class Texts {

    private Texts() {}

    /** Cuts the middle out of a text that is too long, since both ends give context. */
    public static String shortened(String text, int longest) {
        if (text.length() <= longest || text.codePointCount(0, text.length()) <= longest) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, longest / 2))
                + " … "
                + text.substring(text.offsetByCodePoints(text.length(), -longest / 2));
    }

    /** Turns a message that was written to follow a colon into a sentence, with a capital and a full stop. */
    public static String asSentence(String message) {
        return Character.toUpperCase(message.charAt(0)) + message.substring(1) + (message.endsWith(".") ? "" : ".");
    }

    /** A file name's ending in lower case, without the dot and without a {@code .gz} after it. */
    public static String ending(String fileName) {
        String plain = Gzip.plainName(fileName);
        return plain.contains(".") ? plain.substring(plain.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** A file's name without its ending, and without a {@code .gz} after that. */
    public static String stem(String fileName) {
        return fileName.replaceFirst("(?i)(?<=.)\\.\\w+(\\.gz)?$", "");
    }

    /** The line end that most lines have. */
    public static String newlineOf(String text) {
        long feeds = text.chars().filter(c -> c == '\n').count();
        long returns = text.chars().filter(c -> c == '\r').count();
        if (feeds == 0 && returns > 0) {
            return "\r";
        }
        return 2 * returns > feeds ? "\r\n" : "\n";
    }
}
