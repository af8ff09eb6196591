package org.triptych.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The median wall time, CPU time and peak resident memory of a command, its last status, the lines it printed, and the bytes it sent to the disk. */
record Measurement(double seconds, double cpuSeconds, long megabytes, int status, long lines, long writtenBytes) {

    static final int ANY_STATUS = -1;

    private static final int BLOCK_BYTES = 512;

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
        double[] cpuSeconds = new double[runs];
        int status = 0;
        long[] kilobytes = new long[runs];
        long[] blocks = new long[runs];
        Path usage = work.resolve("usage");
        List<String> timed =
                new ArrayList<>(List.of("/usr/bin/time", "--quiet", "-f", "%M %U %S %O", "-o", usage.toString()));
        timed.addAll(command);
        for (int run = 0; run < runs; run++) {
            if (!setUp.isEmpty()
                    && new ProcessBuilder(setUp).inheritIO().start().waitFor() != 0) {
                throw new IllegalStateException(setUp + " failed");
            }
            ProcessBuilder builder = new ProcessBuilder(timed)
                    .redirectOutput(work.resolve("output").toFile())
                    .redirectError(work.resolve("errors").toFile());
            builder.environment().put("TRIPTYCH_JAVA_OPTIONS", javaOptions);
            long start = System.nanoTime();
            status = builder.start().waitFor();
            seconds[run] = (System.nanoTime() - start) / 1e9;
            if (expectedStatus != ANY_STATUS && status != expectedStatus) {
                throw new IllegalStateException(
                        command + " ended with " + status + ": " + Files.readString(work.resolve("errors")));
            }
            String[] used = Files.readString(usage).strip().split(" ");
            kilobytes[run] = Long.parseLong(used[0]);
            blocks[run] = Long.parseLong(used[3]);
            cpuSeconds[run] = Double.parseDouble(used[1]) + Double.parseDouble(used[2]);
        }
        Arrays.sort(seconds);
        Arrays.sort(cpuSeconds);
        Arrays.sort(kilobytes);
        Arrays.sort(blocks);
        try (Stream<String> lines = Files.lines(work.resolve("output"), StandardCharsets.ISO_8859_1)) {
            return new Measurement(
                    seconds[runs / 2],
                    cpuSeconds[runs / 2],
                    kilobytes[runs / 2] / 1024,
                    status,
                    lines.count(),
                    blocks[runs / 2] * BLOCK_BYTES);
        }
    }
}
