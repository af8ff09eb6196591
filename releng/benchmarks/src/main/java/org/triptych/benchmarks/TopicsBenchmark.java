package org.triptych.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import net.ontopia.topicmaps.xml.XTMTopicMapReader;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.topics.TopicFile;
import org.triptych.topics.TopicIndex;

/** Opening Mondial, beside Ontopia's bare parse. Each run has a new JVM, and is timed from inside it. */
public final class TopicsBenchmark {
    private final int runs;

    TopicsBenchmark(int runs) {
        this.runs = runs;
    }

    void run() throws IOException, InterruptedException {
        Path packed = Path.of(
                Objects.requireNonNull(System.getenv("TRIPTYCH_CORPUS"), "TRIPTYCH_CORPUS is not set"),
                "topicmaps",
                "maps",
                "mondial.xtm.gz");
        Path file = Files.createTempFile("mondial", ".xtm");
        try (InputStream text = new GZIPInputStream(Files.newInputStream(packed))) {
            Files.copy(text, file, StandardCopyOption.REPLACE_EXISTING);
            double[] ours = new double[runs];
            double[] theirs = new double[runs];
            for (int run = 0; run < runs; run++) {
                ours[run] = seconds("triptych", file);
                theirs[run] = seconds("ontopia", file);
            }
            Stream.of(ours, theirs).forEach(Arrays::sort);
            System.out.printf(
                    Locale.ROOT,
                    "| Triptych | Ontopia | Ratio |%n|--:|--:|--:|%n| %.2f s | %.2f s | %.2f |%n",
                    ours[runs / 2],
                    theirs[runs / 2],
                    ours[runs / 2] / theirs[runs / 2]);
        } finally {
            Files.delete(file);
        }
    }

    private static double seconds(String contender, Path file) throws IOException, InterruptedException {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "@releng/java-options",
                        "-cp",
                        System.getProperty("java.class.path"),
                        TopicsBenchmark.class.getName(),
                        contender,
                        file.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (child.waitFor() != 0) {
            throw new IllegalStateException(contender + " failed");
        }
        return Double.parseDouble(output);
    }

    /** @param arguments the reader to time, and the file */
    public static void main(String[] arguments) throws IOException {
        long start = System.nanoTime();
        int topics;
        if (arguments[0].equals("ontopia")) {
            XTMTopicMapReader reader = new XTMTopicMapReader(new File(arguments[1]));
            reader.setValidation(false);
            reader.setFollowTopicRefs(false);
            topics = reader.read().getTopics().size();
        } else {
            topics = new TopicIndex(TopicFile.read(TextFile.read(Path.of(arguments[1])), Progress.NONE)
                            .map())
                    .topics()
                    .size();
        }
        System.out.print((System.nanoTime() - start) / 1e9);
        System.err.println(arguments[0] + " read " + topics + " topics");
    }
}
