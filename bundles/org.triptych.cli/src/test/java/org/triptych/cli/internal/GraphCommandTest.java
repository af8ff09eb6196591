package org.triptych.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphCommandTest {
    @TempDir
    Path folder;

    private Path database;
    private Path file;

    @BeforeEach
    void importRoads() throws IOException {
        database = folder.resolve("graphs");
        file = Files.writeString(
                folder.resolve("roads.gv"),
                "digraph { a -> b [km=9]; a -> c [km=1]; c -> b [km=1.5]; b -> a [km=9]; d }");
        assertThat(Run.of("graph", "import", database, file))
                .isEqualTo(new Run(0, "Imported roads: 4 vertices, 4 edges, directed\n", ""));
    }

    @Test
    void answersQuestions() {
        assertThat(Run.of("graph", "info", database, "--id", "roads", "--format", "json")
                        .out())
                .contains("\"vertices\": 4,", "\"edges\": 4\n");
        assertThat(Run.of("graph", "path", database, "a", "b", "--weight", "km").out())
                .isEqualTo("2.5\ta\tc\tb\n");
        assertThat(Run.of("graph", "path", database, "a", "d").status()).isOne();
        assertThat(Run.of("graph", "neighbours", database, "c", "--direction", "out", "--depth", "2")
                        .out())
                .isEqualTo("b\t1\na\t2\n");
        assertThat(Run.of("graph", "components", database).out()).isEqualTo("3\ta\tb\tc\n1\td\n");
        assertThat(Run.of("graph", "cycles", database, "--limit", "1").out()).isEqualTo("2\ta\tb\ta\n");
        assertThat(Run.of("graph", "rank", database).out()).startsWith("b\t0.").endsWith("d\t0.047619048\n");
    }

    @Test
    void exportsAndTellsWhatIsLeftOut() {
        Path packed = folder.resolve("roads.gexf.gz");
        assertThat(Run.of("graph", "export", database, "-o", packed).err()).isEmpty();
        assertThat(Run.of("graph", "export", database, "-o", folder.resolve("roads.csv"))
                        .err())
                .contains("does not hold 1 vertex without an edge");
        assertThat(Run.of("graph", "import", database, packed).err()).contains("exists already; --replace");
        assertThat(Run.of("graph", "import", database, packed, "--id", "copy").out())
                .contains("4 vertices");
        assertThat(Run.of("graph", "info", database).err()).contains("the database has copy, roads");
        assertThat(Run.of("graph", "remove", database, "--id", "roads").status())
                .isZero();
        assertThat(Run.of("graph", "list", database).out())
                .startsWith("copy\t4\t4\t")
                .hasLineCount(1);
        assertThat(Run.of("graph", "list", folder.resolve("absent")).err()).contains("no graph database here");
    }
}
