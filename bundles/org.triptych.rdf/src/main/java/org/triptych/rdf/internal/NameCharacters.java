package org.triptych.rdf.internal;

/** The characters of names. The ranges are those of XML's NameStartChar and NameChar, which Turtle shares. */
public final class NameCharacters {

    private NameCharacters() {}

    public static boolean isLetter(int c) {
        if (c < 0x80) {
            return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z';
        }
        return c >= 0xC0 && c <= 0x2FF && c != 0xD7 && c != 0xF7
                || c >= 0x370 && c <= 0x1FFF && c != 0x37E
                || c == 0x200C
                || c == 0x200D
                || c >= 0x2070 && c <= 0x218F
                || c >= 0x2C00 && c <= 0x2FEF
                || c >= 0x3001 && c <= 0xD7FF
                || c >= 0xF900 && c <= 0xFDCF
                || c >= 0xFDF0 && c <= 0xFFFD
                || c >= 0x10000 && c <= 0xEFFFF;
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    /** Whether a name may go on with this character. The dot has rules of its own. */
    public static boolean continuesName(int c) {
        return isLetter(c)
                || isDigit(c)
                || c == '_'
                || c == '-'
                || c == 0xB7
                || c >= 0x300 && c <= 0x36F
                || c == 0x203F
                || c == 0x2040;
    }

    /** Whether this is an XML name without a colon. */
    public static boolean isXmlName(String name) {
        boolean valid = !name.isEmpty() && (isLetter(name.codePointAt(0)) || name.charAt(0) == '_');
        for (int i = 0; valid && i < name.length(); i += Character.charCount(name.codePointAt(i))) {
            valid = continuesName(name.codePointAt(i)) || name.charAt(i) == '.';
        }
        return valid;
    }
}
