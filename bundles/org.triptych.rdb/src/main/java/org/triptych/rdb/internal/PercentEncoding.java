package org.triptych.rdb.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HexFormat;
import java.util.stream.Collectors;

/** Percent-encoding as the Direct Mapping defines it, which leaves the letters of all scripts as they are. */
public final class PercentEncoding {
    private static final HexFormat HEX = HexFormat.of().withUpperCase().withPrefix("%");

    private PercentEncoding() {}

    private static boolean isKept(int c) {
        return c < 0x80 ? isUnreservedAscii(c) : isUnreservedBeyondAscii(c);
    }

    private static boolean isUnreservedAscii(int c) {
        boolean isLetterOrDigit = c >= 'a' && c <= 'z' || c >= '0' && c <= '9' || c >= 'A' && c <= 'Z';
        return isLetterOrDigit || c == '-' || c == '.' || c == '_' || c == '~';
    }

    /** RFC 3987's ucschar below the plane of tags, less the spaces. */
    private static boolean isUnreservedBeyondAscii(int c) {
        if (c < 0xD800) {
            return c > 0xA0 && !Character.isSpaceChar(c);
        }
        if (c < 0x10000) {
            return c >= 0xF900 && c < 0xFDD0 || c >= 0xFDF0 && c < 0xFFF0;
        }
        return c < 0xE0000 && (c & 0xFFFE) != 0xFFFE;
    }

    static String encode(String text) {
        int plain = 0;
        while (plain < text.length() && isKept(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        return text.codePoints()
                .mapToObj(c -> isKept(c)
                        ? Character.toString(c)
                        : HEX.formatHex(Character.toString(c).getBytes(UTF_8)))
                .collect(Collectors.joining());
    }

    /**
     * Also encodes dots and tildes, which the keys mapping puts between the names of a schema, a table and a column.
     */
    public static String encodeName(String text) {
        return encode(text).replace(".", "%2E").replace("~", "%7E");
    }

    /** Malformed text stays as it is. */
    public static String decode(String text) {
        try {
            return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            return text;
        }
    }
}
