package org.triptych.rdb.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HexFormat;
import java.util.stream.Collectors;

/** Percent-encoding, as the Direct Mapping has it: letters of all scripts stay. */
public final class PercentEncoding {
    private static final HexFormat HEX = HexFormat.of().withUpperCase().withPrefix("%");

    private PercentEncoding() {}

    private static boolean isKept(int c) {
        return c >= 'a' && c <= 'z'
                || c >= '0' && c <= '9'
                || c >= 'A' && c <= 'Z'
                || c == '-'
                || c == '.'
                || c == '_'
                || c == '~'
                || c > 0xA0 && c < 0xD800 && !Character.isSpaceChar(c)
                || c >= 0xF900 && c < 0xFDD0
                || c >= 0xFDF0 && c < 0xFFF0
                || c >= 0x10000 && c < 0xE0000 && (c & 0xFFFE) != 0xFFFE;
    }

    static String value(String text) {
        int plain = 0;
        while (plain < text.length() && isKept(text.charAt(plain))) {
            plain++;
        }
        return plain == text.length()
                ? text
                : text.codePoints()
                        .mapToObj(c -> isKept(c)
                                ? Character.toString(c)
                                : HEX.formatHex(Character.toString(c).getBytes(UTF_8)))
                        .collect(Collectors.joining());
    }

    /** In the keys mapping, a dot and a tilde stand between names. */
    public static String name(String text) {
        return value(text).replace(".", "%2E").replace("~", "%7E");
    }

    /** Malformed text stays as it is. */
    public static String undone(String text) {
        try {
            return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            return text;
        }
    }
}
