package org.triptych.core.tools;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;

/** Encodings by the names that files and users give them. */
public final class CharsetNames {
    /**
     * Java takes CP949 for IBM's code page, and the registered Korean name for EUC-KR. Files that use these names mean
     * Microsoft's superset of EUC-KR.
     */
    private static final String WINDOWS_KOREAN = "(?i)(cp|ms|windows)?-?949|uhc|ks_c_5601-1987";

    private CharsetNames() {}

    /** @throws RefusedException if there is no such encoding */
    public static Charset forName(String name) {
        try {
            return Charset.forName(name.matches(WINDOWS_KOREAN) ? "x-windows-949" : name);
        } catch (IllegalArgumentException unknown) {
            throw new RefusedException(FailureReason.UNSUPPORTED, "unknown encoding '" + name + "'", unknown);
        }
    }

    /** The name of an encoding as users know it, for a message. */
    public static String nameOf(Charset charset) {
        return charset.name().replaceFirst("^(x-)?windows-", "Windows-");
    }

    /** UTF-16 or UTF-32, if a byte-order mark or the zeros in a file's first bytes tell so; else null. The bytes are given as Latin-1. */
    public static Charset wideEncoding(String head) {
        if (head.startsWith("\u00FF\u00FE\0\0") || head.startsWith("\0\0\u00FE\u00FF")) {
            return Charset.forName(head.charAt(0) == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if (head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF")) {
            return head.charAt(0) == 0xFE ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        if (head.length() >= 4 && head.charAt(0) != 0 && head.charAt(1) == 0 && head.charAt(3) == 0) {
            return StandardCharsets.UTF_16LE;
        }
        if (head.length() >= 4 && head.charAt(0) == 0 && head.charAt(1) != 0 && head.charAt(2) == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return null;
    }
}
