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
 * A map as text. The text has been read back and compared with the map, so whatever its format cannot hold is known.
 *
 * @param again null for canonical XTM
 * @param losses in words; empty if the text holds all
 */
public record Written(String text, TopicFile again, List<String> losses) {
    /**
     * XTM 2.0 becomes 2.1 where a topic has no id.
     *
     * @throws RefusedException if the format cannot be written, or this map not in it
     */
    public static Written of(TopicMap map, TopicFormat format, Progress progress) {
        progress.begin("Writing " + format.title(), 0);
        String text =
                switch (format) {
                    case XTM, XTM_2_0 -> XtmWriter.write(map, format == TopicFormat.XTM_2_0);
                    case JTM, JTM_1_0 -> JtmWriter.write(map, format == TopicFormat.JTM_1_0);
                    case LTM -> LtmWriter.write(map);
                    case CANONICAL -> ToOntopia.canonical(map);
                    case XTM_1_0, CTM -> throw new RefusedException(format.title() + " can be read, but not written");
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

    /** Whole or not at all, and gzipped if the name says so. */
    public void saveAs(Path file) throws IOException {
        SafeFile.write(file, bytes(file.toString()));
    }

    public byte[] bytes(String fileName) throws IOException {
        return Gzip.ifNamedSo(fileName, text.getBytes(UTF_8));
    }
}
