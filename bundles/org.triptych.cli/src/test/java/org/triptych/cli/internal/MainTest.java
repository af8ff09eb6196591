package org.triptych.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Whatever is thrown ends with status 2 and at most one line. */
class MainTest {
    private static final String OLD = Run.SAMPLES.resolve("instruments-1.0.ttl").toString();
    private static final String NEW = Run.SAMPLES.resolve("instruments-2.0.ttl").toString();

    @FunctionalInterface
    private interface Fault {
        void strike() throws IOException;
    }

    private static Run writingFails(Fault fault, boolean isPipe, String... arguments) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                fault.strike();
            }
        };
        StringWriter err = new StringWriter();
        Terminal terminal =
                new Terminal(new StandardOutput(failing, () -> isPipe), new PrintWriter(err), false, false, Map.of());
        return new Run(Main.run(terminal, arguments), "", err.toString().strip());
    }

    @Test
    void aBugIsCalledABug() {
        Fault bug = () -> {
            throw new IllegalArgumentException("index -1");
        };
        String message =
                "triptych: internal error, which is a bug in Triptych: java.lang.IllegalArgumentException: index -1";

        assertThat(writingFails(bug, false, "diff", OLD, NEW))
                .isEqualTo(new Run(2, "", message + " (--verbose shows where)"));
        assertThat(writingFails(bug, false, "diff", "--help"))
                .isEqualTo(new Run(2, "", message + " (--verbose shows where)"));
        assertThat(writingFails(bug, false, "diff", OLD, NEW, "--verbose").err())
                .contains(message)
                .contains("\tat org.triptych.");
    }

    @Test
    void everyErrorReachesTheUser() {
        Map<Error, String> messages = Map.of(
                new AssertionError("unreachable"), "a bug in Triptych: java.lang.AssertionError: unreachable",
                new UnsatisfiedLinkError("no rocks"), "could not be loaded: java.lang.UnsatisfiedLinkError: no rocks",
                new OutOfMemoryError(), "TRIPTYCH_JAVA_OPTIONS=-Xmx");
        messages.forEach((error, message) -> {
            Run run = writingFails(
                    () -> {
                        throw error;
                    },
                    false,
                    "diff",
                    OLD,
                    NEW);

            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains(message).hasLineCount(1);
        });
    }

    @Test
    void aClosedPipeIsSilentInAnyLanguage() {
        Fault inGerman = () -> {
            throw new IOException("Datenübergabe unterbrochen");
        };

        assertThat(writingFails(inGerman, true, "diff", OLD, NEW)).isEqualTo(new Run(2, "", ""));
        assertThat(writingFails(inGerman, false, "diff", OLD, NEW))
                .isEqualTo(new Run(2, "", "triptych: standard output: cannot write: Datenübergabe unterbrochen"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aRealPipeIsToldApartFromAFullDisk() throws IOException, InterruptedException {
        ProcessBuilder diff = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "diff",
                "/dev/stdin",
                NEW);

        assertThat(runWithoutReader(diff)).isEqualTo(new Run(2, "", ""));
        Run full = runWithoutReader(diff.redirectOutput(new File("/dev/full")));
        assertThat(full.status()).isEqualTo(2);
        assertThat(full.err())
                .startsWith("triptych: standard output: cannot write: ")
                .hasLineCount(1);
    }

    /** The command waits for its input, so its output is closed before it writes. */
    private static Run runWithoutReader(ProcessBuilder command) throws IOException, InterruptedException {
        command.environment().remove("JAVA_TOOL_OPTIONS");
        Process process = command.start();
        process.getInputStream().close();
        process.getOutputStream().close();
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), "", err);
    }
}
