package org.triptych.history.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.CRC32;
import org.triptych.core.SafeFile;
import org.triptych.core.tools.Hashes;
import org.triptych.core.tools.UserCache;

/** A file in the user's cache, with a checksum. One that is missing, damaged or cannot be written only costs time, so it is passed over. */
final class CacheFile {

    /** The folder's name holds the version. Raise it when a format changes, or a parser or a report comes to give anything else. */
    private static final String FOLDER = "history-1";

    /** Writes the content. */
    @FunctionalInterface
    interface Content {
        void writeTo(DataOutputStream out) throws IOException;
    }

    private final Path file;

    /** @param subject tells this file from all others */
    CacheFile(String subject, Map<String, String> environment) {
        String name = Long.toHexString(Hashes.combine(1, subject)) + Long.toHexString(Hashes.combine(2, subject));
        file = UserCache.folder(FOLDER, environment).resolve(name);
    }

    /** Has no bytes if there is no sound file. */
    DataInputStream read() {
        try {
            byte[] bytes = Files.readAllBytes(file);
            int length = bytes.length - Long.BYTES;
            if (length > 0 && checksum(bytes, length) == ByteBuffer.wrap(bytes).getLong(length)) {
                return new DataInputStream(new ByteArrayInputStream(bytes, 0, length));
            }
        } catch (IOException e) {
            // The caller works it out again.
        }
        return new DataInputStream(InputStream.nullInputStream());
    }

    void write(Content content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            content.writeTo(out);
            out.writeLong(checksum(bytes.toByteArray(), bytes.size()));
            Files.createDirectories(file.getParent());
            SafeFile.write(file, bytes.toByteArray());
        } catch (IOException e) {
            // The next caller works it out again.
        }
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32 sum = new CRC32();
        sum.update(bytes, 0, length);
        return sum.getValue();
    }
}
