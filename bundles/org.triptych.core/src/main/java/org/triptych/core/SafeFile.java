package org.triptych.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.triptych.core.tools.Failures;
import org.triptych.core.tools.FileBytes;
import org.triptych.core.tools.Gzip;
import org.triptych.core.tools.OutputGuard;

/** Writes a file so that it is whole or untouched: to a temporary file beside it first, then by renaming. */
public final class SafeFile {

    /** What goes into the file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private SafeFile() {}

    @FunctionalInterface
    private interface Data {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes UTF-8 text. A link is followed, a replaced file keeps its permissions and owner, and a read-only one is refused. */
    public static void write(Path file, Content content) throws IOException {
        store(file, stream -> writeText(stream, content));
    }

    /** As {@link #write(Path, Content)}, but gzipped if the name ends in {@code .gz}. */
    public static void writeAsNamed(Path file, Content content) throws IOException {
        store(file, stream -> {
            OutputStream packing = Gzip.isNamed(file.toString()) ? new GZIPOutputStream(stream, 1 << 16) : stream;
            writeText(packing, content);
            if (packing instanceof GZIPOutputStream gzip) {
                gzip.finish();
            }
        });
    }

    public static void write(Path file, byte[] bytes) throws IOException {
        store(file, stream -> {
            for (int at = 0; at < bytes.length; at += FileBytes.CHUNK) {
                stream.write(bytes, at, Math.min(FileBytes.CHUNK, bytes.length - at));
            }
        });
    }

    private static void writeText(OutputStream stream, Content content) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(new BufferedOutputStream(stream, 1 << 16), UTF_8));
        content.writeTo(out);
        out.flush();
    }

    private static void store(Path file, Data data) throws IOException {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or pipe must be written to, not replaced.
                try (OutputStream out = Files.newOutputStream(file)) {
                    data.writeTo(out);
                }
            } else {
                replace(file, data);
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException e) {
            throw new TriptychException(Failures.classify(e), file + ": cannot write: " + Failures.reason(e), e);
        }
    }

    private static void replace(Path file, Data data) throws IOException {
        try (FileReplacement replacement = new FileReplacement(file)) {
            data.writeTo(replacement.stream());
            OutputGuard.beforeWriting();
            replacement.commit();
        }
    }
}
