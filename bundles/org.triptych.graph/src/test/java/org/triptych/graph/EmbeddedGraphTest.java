package org.triptych.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;

class EmbeddedGraphTest extends GraphContract {
    @TempDir
    Path folder;

    @Override
    GraphDatabase connect() {
        return GraphDatabase.embedded(folder, true);
    }

    @Override
    Connection plainSql() throws SQLException {
        return DriverManager.getConnection("jdbc:h2:file:" + folder.resolve("graphs"));
    }

    @Test
    @Timeout(120)
    void aKilledProcessKeepsWhatItCommittedAndNoMore() throws IOException, InterruptedException {
        database.close();
        Process other = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Worker.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(other.inputReader().readLine()).isEqualTo("ready");
        assertThatThrownBy(this::connect).hasMessageContaining("another program has the database open");
        other.destroyForcibly().waitFor();
        database = connect();
        assertThat(all(database.graph("g").vertices()))
                .extracting(Vertex::id)
                .containsExactly("a", "b", "c", "committed", "d");
    }

    static final class Worker {
        private Worker() {}

        public static void main(String[] arguments) throws IOException {
            GraphDatabase database = GraphDatabase.embedded(Path.of(arguments[0]), false);
            database.graph("g").add(new Vertex("committed"));
            database.commit();
            database.graph("g").deleteVertex("a");
            System.out.println("ready");
            System.in.read();
        }
    }

    /** A limit on the size of files stands in for a full disk: the system refuses a write in the same way. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aRefusedWriteIsToldInTheSystemsWords() throws IOException, InterruptedException {
        database.close();
        ProcessBuilder limited = new ProcessBuilder(
                "sh",
                "-c",
                "ulimit -f 400 && exec \"$@\"",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:-UsePerfData",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Filler.class.getName(),
                folder.toString());
        limited.environment().put("LC_ALL", "C");
        Process other = limited.redirectErrorStream(true).start();
        assertThat(other.inputReader().lines()).containsExactly(folder + ": File too large");
        other.waitFor();
        database = connect();
        assertThat(database.graphs()).extracting(GraphInfo::id).containsExactly("g");
    }

    static final class Filler {
        private Filler() {}

        public static void main(String[] arguments) throws IOException {
            String edges = IntStream.range(0, 20_000)
                    .mapToObj(number -> number + "," + (number + 1) + "\n")
                    .collect(Collectors.joining());
            try (GraphDatabase database = GraphDatabase.embedded(Path.of(arguments[0]), false)) {
                database.importing(TextFile.of(edges, "large.csv", null))
                        .into(GraphInfo.of("large", ""), Progress.NONE);
                database.commit();
            } catch (GraphException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    @Test
    void formatOneOpens(@TempDir Path other) throws IOException {
        try (InputStream fixture = new GZIPInputStream(getClass().getResourceAsStream("/format-1.mv.db.gz"))) {
            Files.copy(fixture, other.resolve("graphs.mv.db"));
        }
        try (GraphDatabase old = GraphDatabase.embedded(other, false)) {
            assertHoldsFixture(old);
        }
    }
}
