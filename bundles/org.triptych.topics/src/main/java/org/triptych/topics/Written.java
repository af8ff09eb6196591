package org.triptych.topics;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.SafeFile;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Gzip;
import org.triptych.topics.internal.JtmWriter;
import org.triptych.topics.internal.LtmWriter;
import org.triptych.topics.internal.ToOntopia;
import org.triptych.topics.internal.XtmWriter;

/**
 * A topic map written as text. The text has been read back and compared with the map, so whatever the format cannot
 * hold is known.
 *
 * @param again the result of reading the text back; null for canonical XTM, which cannot be read
 * @param losses a description of each kind of thing that the text lacks; empty if it holds everything
 */
public record Written(String text, TopicFile again, List<String> losses) {
    /**
     * Writes a map. XTM 2.1 is written in place of 2.0 if some topic has no id.
     *
     * @throws RefusedException if the format cannot be written, or cannot hold this map
     */
    public static Written of(TopicMap map, TopicFormat format, Progress progress) {
        progress.begin("Writing " + format.title(), 0);
        String text =
                switch (format) {
                    case XTM, XTM_2_0 -> XtmWriter.write(map, format == TopicFormat.XTM_2_0);
                    case JTM, JTM_1_0 -> JtmWriter.write(map, format == TopicFormat.JTM_1_0);
                    case LTM -> LtmWriter.write(map);
                    case CANONICAL -> ToOntopia.canonical(map);
                    case XTM_1_0, CTM ->
                        throw new RefusedException(
                                FailureReason.UNSUPPORTED, format.title() + " can be read, but not written");
                };
        if (format == TopicFormat.CANONICAL) {
            return new Written(text, null, List.of());
        }
        try {
            TopicFile again = TopicFile.read(
                    TextFile.of(text, format == TopicFormat.LTM ? "written.ltm" : "written", null), progress);
            return new Written(text, again, new TopicMapDifference(map, again.map()).losses());
        } catch (InputException e) {
            throw new RefusedException(
                    FailureReason.UNSUPPORTED,
                    format.title() + " cannot hold this map: " + e.problem().message(),
                    e);
        }
    }

    /** Writes the file whole or not at all, and compresses it if its name ends in {@code .gz}. */
    public void saveAs(Path file) throws IOException {
        SafeFile.write(file, bytes(file.toString()));
    }

    public byte[] bytes(String fileName) throws IOException {
        return Gzip.ifNamedSo(fileName, text.getBytes(UTF_8));
    }
}
