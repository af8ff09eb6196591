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
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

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
