package org.triptych.packages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program that a test has started, with all that it prints going to a file. */
record Started(Process process, Path output) implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("triptych.root"));
    private static final long PATIENCE_SECONDS = 180;

    static Started in(Path folder, Map<String, String> environment, String... command) throws IOException {
        Path output = Files.createTempFile(ROOT.resolve("releng/packages/target"), "output", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().putAll(environment);
        return new Started(builder.start(), output);
    }

    int status() throws InterruptedException, IOException {
        try {
            assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
                    .as(printed())
                    .isTrue();
            return process.exitValue();
        } finally {
            close();
        }
    }

    String printed() throws IOException {
        return Files.readString(output);
    }

    @Override
    public void close() {
        List<ProcessHandle> all = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        all.forEach(each -> each.onExit().join());
    }
}
