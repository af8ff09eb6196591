package org.triptych.rdf.internal.obo;

/** OBO's backslash escapes. Which characters need one depends on where the text stands. */
final class OboEscapes {

    private OboEscapes() {}

    static String decode(String written) {
        if (written.indexOf('\\') < 0) {
            return written;
        }
        StringBuilder text = new StringBuilder(written.length());
        int at = 0;
        while (at < written.length()) {
            char c = written.charAt(at++);
            boolean isEscape = c == '\\' && at < written.length();
            text.append(isEscape ? meaningOf(written.charAt(at++)) : c);
        }
        return text.toString();
    }

    private static char meaningOf(char escaped) {
        return switch (escaped) {
            case 'n' -> '\n';
            case 't' -> '\t';
            case 'W' -> ' ';
            default -> escaped;
        };
    }

    /** Escapes line breaks, backslashes and each of the special characters. */
    static String encode(String text, String special) {
        StringBuilder written = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\\' || special.indexOf(c) >= 0) {
                written.append('\\');
            }
            written.append(c == '\n' ? 'n' : c);
        }
        return written.toString();
    }

    static String quoted(String text) {
        return '"' + encode(text, "\"") + '"';
    }

    /** For text without quotes, which would lose the white space at its ends. */
    static String unquoted(String text, String special) {
        String written = encode(text, special);
        if (written.startsWith(" ") || written.startsWith("\t")) {
            written = (written.startsWith(" ") ? "\\W" : "\\t") + written.substring(1);
        }
        if (written.endsWith(" ") || written.endsWith("\t")) {
            written = written.substring(0, written.length() - 1) + (written.endsWith(" ") ? "\\W" : "\\t");
        }
        return written;
    }
}
