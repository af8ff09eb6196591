package org.triptych.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The part of running on Windows that is Java's, given what cmd.exe and git would hand over there. */
class WindowsLauncherTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        R     | R&D.ttl -o b.nt | 38
        R&D   | "R&D"           | 0
        a.ttl | a.ttl&&echo     | 0
        a.ttl | a.ttl & echo    | 0
        """)
    void anArgumentThatWasCutStopsTheCommand(String received, String written, int status) throws IOException {
        Path file = Files.writeString(folder.resolve(received), "<urn:a> <urn:b> <urn:c> .");
        String argument = written.replaceFirst("\\w", folder.toString().replace("\\", "\\\\") + "/$0");
        String line =
                "C:\\Windows\\system32\\cmd.exe /c \"\"C:\\My Programs\\triptych.cmd\" diff other " + argument + "\"";
        Run run = Run.in(Map.of(CutArgument.LINE, line), "diff", file, folder + "/" + received);
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err().contains("has cut an argument at '&'")).isEqualTo(status != 0);
    }

    @Test
    void theLauncherAndTheCommandLineAgree() throws IOException {
        assertThat(Files.readString(Run.SAMPLES.resolveSibling("releng/launchers/triptych.cmd")))
                .contains(
                        "set \"" + CutArgument.LINE + "=",
                        "==\"" + CutArgument.STATUS + "\" exit " + ExitStatus.TROUBLE);
    }

    @Test
    void theDiffDriverTakesNulForAFileThatIsNotThere() throws IOException {
        Path file = Files.writeString(folder.resolve("a.ttl"), "<urn:x:saw> <urn:x:cuts> <urn:x:logs> .");
        Run run = Run.of("git", "diff-driver", "--", "a.ttl", "nul", ".", ".", file, "0".repeat(40), "100644");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("saw", "logs");
    }
}
