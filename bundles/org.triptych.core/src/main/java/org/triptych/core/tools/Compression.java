package org.triptych.core.tools;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Limits;

/** Unpacks gzip, and names the other containers that people hand in by mistake. */
public final class Compression {

    private Compression() {}

    public static byte[] unpack(String name, byte[] saved) throws InputException {
        refuseOtherContainers(name, saved);
        return isGzip(saved) ? gunzip(name, saved) : saved;
    }

    public static boolean isGzip(byte[] saved) {
        return saved.length >= 2 && saved[0] == 0x1F && saved[1] == (byte) 0x8B;
    }

    public static void refuseOtherContainers(String name, byte[] saved) throws InputException {
        if (Bytes.startsWith(saved, 0, "PK\3\4")) {
            throw new InputException(FailureReason.UNSUPPORTED, name, "this is a ZIP archive: unpack it first");
        }
        boolean isBzip2 = Bytes.startsWith(saved, 0, "BZh") && Bytes.startsWith(saved, 4, "1AY&SY");
        boolean isXz = Bytes.startsWith(saved, 1, "7zXZ\0");
        if (isBzip2 || isXz) {
            throw new InputException(
                    FailureReason.UNSUPPORTED, name, "this is packed with bzip2 or xz: unpack it first, or use gzip");
        }
        if (Bytes.startsWith(saved, 0, "version https://git-lfs.")) {
            throw new InputException(name, "this is a Git LFS pointer, not the file itself: run 'git lfs pull'");
        }
    }

    public static long unpackedLimit(long packedSize) {
        return Limits.EXPANSION_ALLOWANCE + packedSize * Limits.UNPACK_RATIO;
    }

    public static InputException bomb(String name) {
        return new InputException(
                FailureReason.TOO_LARGE,
                name,
                "the file unpacks to more than the limit of " + Limits.UNPACK_RATIO + " times its size");
    }

    public static InputException damaged(String name, IOException failure) {
        return failure instanceof EOFException
                ? new InputException(name, "the gzip data ends early: the file is truncated")
                : new InputException(name, "the gzip data is damaged: " + failure.getMessage());
    }

    private static byte[] gunzip(String name, byte[] packed) throws InputException {
        long limit = Math.min(Limits.FILE_BYTES, unpackedLimit(packed.length));
        byte[] bytes = new byte[(int) Math.min(statedSize(packed), Math.min(limit, 50L * packed.length))];
        try (InputStream stream = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16)) {
            int filled = stream.readNBytes(bytes, 0, bytes.length);
            // What does not fit is only counted, so that a bomb is refused without the memory to hold it.
            long size = filled + stream.skip(limit + 1 - filled);
            if (size == filled) {
                return filled == bytes.length ? bytes : Arrays.copyOf(bytes, filled);
            }
            if (size <= limit) {
                bytes = new byte[(int) size];
                try (InputStream again = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16)) {
                    again.readNBytes(bytes, 0, bytes.length);
                }
                return bytes;
            }
        } catch (IOException e) {
            throw damaged(name, e);
        }
        throw limit == Limits.FILE_BYTES ? FileBytes.tooLarge(name) : bomb(name);
    }

    /**
     * The unpacked size according to the gzip trailer. It is only a hint: it covers the last member alone, and may be
     * false.
     */
    public static long statedSize(byte[] packed) {
        return packed.length < Long.BYTES ? 0 : Bytes.word(packed, packed.length - Long.BYTES) >>> Integer.SIZE;
    }
}
