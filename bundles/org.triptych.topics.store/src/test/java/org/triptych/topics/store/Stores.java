package org.triptych.topics.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.Failure;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.query.Language;
import org.triptych.query.Source;
import org.triptych.query.Table;
import org.triptych.topics.TopicFile;
import org.triptych.topics.TopicFormat;
import org.triptych.topics.TopicMap;
import org.triptych.topics.Written;
import org.triptych.topics.store.tools.TopicSources;

/** What the tests of topic stores share. */
final class Stores {
    static final Path ROOT = Path.of(System.getProperty("triptych.root"));
    static final Path WORKSHOP = ROOT.resolve("samples/workshop.xtm");

    private Stores() {}

    static Path corpus(String name) {
        String root = System.getProperty("triptych.corpus", "");
        org.junit.jupiter.api.Assumptions.assumeFalse(
                root.isBlank(), "the system property triptych.corpus names no folder of test files");
        return Path.of(root, "topicmaps", name);
    }

    static TopicMap read(Path file) throws InputException {
        return TopicFile.read(TextFile.read(file), Progress.NONE).map();
    }

    static String canonical(TopicMap map) {
        return Written.of(map, TopicFormat.CANONICAL, Progress.NONE).text();
    }

    static Source file(Path file) throws IOException {
        return TopicSources.file(TextFile.read(file), warning -> {}, Progress.NONE);
    }

    /** In the order of the answer, with a bar between cells. */
    static List<String> rows(Source source, Language language, String query) throws IOException {
        Table table = new Table(Integer.MAX_VALUE);
        source.run(language, query, table, Progress.NONE);
        return table.rows().stream()
                .map(row -> row.stream().map(source.prefixes()::shown).collect(Collectors.joining("|")))
                .toList();
    }

    static Description topic(String id, String name, String... types) {
        return new Description(id, name, List.of(types), Map.of());
    }

    /** Another JVM on the tests' class path. */
    static Process start(Class<?> main, String... arguments) throws IOException {
        return new ProcessBuilder(Stream.concat(
                                Stream.of(
                                        Path.of(System.getProperty("java.home"), "bin", "java")
                                                .toString(),
                                        "-Djava.io.tmpdir=" + Path.of("target").toAbsolutePath(),
                                        "-cp",
                                        System.getProperty("java.class.path"),
                                        main.getName()),
                                Stream.of(arguments))
                        .toList())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    static Consumer<Throwable> failsFor(FailureReason reason) {
        return thrown -> assertThat(thrown)
                .isInstanceOfSatisfying(
                        Failure.class,
                        failure -> assertThat(failure.failureReason()).isEqualTo(reason));
    }
}
