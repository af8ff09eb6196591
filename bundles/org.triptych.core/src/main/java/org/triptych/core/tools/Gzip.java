package org.triptych.core.tools;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Compresses what is saved under a name that ends in {@code .gz}. */
public final class Gzip {
    private Gzip() {}

    public static boolean isNamed(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".gz");
    }

    public static String plainName(String fileName) {
        return isNamed(fileName) ? fileName.substring(0, fileName.length() - ".gz".length()) : fileName;
    }

    public static byte[] ifNamedSo(String fileName, byte[] bytes) throws IOException {
        return isNamed(fileName) ? pack(bytes, Deflater.DEFAULT_COMPRESSION) : bytes;
    }

    public static byte[] pack(byte[] bytes, int level) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed, 1 << 16) {
            {
                def.setLevel(level);
            }
        }) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
