package org.triptych.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The median wall time and peak resident memory of a command, and how many lines it printed. */
record Measurement(double seconds, long megabytes, long lines) {

    /** Standard output stays in the file {@code output} of the working folder. */
    static Measurement of(Path work, int runs, int expectedStatus, String javaOptions, List<String> command)
            throws IOException, InterruptedException {
        return of(work, runs, expectedStatus, javaOptions, List.of(), command);
    }

    /** @param setUp a command that runs before each run, and is not timed; may be empty */
    static Measurement of(
            Path work, int runs, int expectedStatus, String javaOptions, List<String> setUp, List<String> command)
            throws IOException, InterruptedException {
        double[] seconds = new double[runs];
        long[] kilobytes = new long[runs];
        Path memory = work.resolve("memory");
        List<String> timed = new ArrayList<>(List.of("/usr/bin/time", "--quiet", "-f", "%M", "-o", memory.toString()));
        timed.addAll(command);
        for (int run = 0; run < runs; run++) {
            if (!setUp.isEmpty()
                    && new ProcessBuilder(setUp).inheritIO().start().waitFor() != 0) {
                throw new IOException(setUp + " failed");
            }
            ProcessBuilder builder = new ProcessBuilder(timed)
                    .redirectOutput(work.resolve("output").toFile())
                    .redirectError(work.resolve("errors").toFile());
            builder.environment().put("TRIPTYCH_JAVA_OPTIONS", javaOptions);
            long start = System.nanoTime();
            int status = builder.start().waitFor();
            seconds[run] = (System.nanoTime() - start) / 1e9;
            if (status != expectedStatus) {
                throw new IOException(
                        command + " ended with " + status + ": " + Files.readString(work.resolve("errors")));
            }
            kilobytes[run] = Long.parseLong(Files.readString(memory).strip());
        }
        Arrays.sort(seconds);
        Arrays.sort(kilobytes);
        try (Stream<String> lines = Files.lines(work.resolve("output"), StandardCharsets.ISO_8859_1)) {
            return new Measurement(seconds[runs / 2], kilobytes[runs / 2] / 1024, lines.count());
        }
    }
}
