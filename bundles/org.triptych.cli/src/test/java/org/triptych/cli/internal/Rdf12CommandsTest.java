package org.triptych.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each command either keeps RDF 1.2, or refuses it by name with the file and the line. */
class Rdf12CommandsTest {

    private static final String PLAIN = "@prefix : <urn:x:> .\n:kiln :heat 900 .\n";
    private static final String ANNOTATED = ":kiln :fires :clay {| :since 1702 |} .";
    private static final String DIRECTED = ":kiln :name 'tannur'@ar--rtl .";

    @TempDir
    private Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static void assertRefused(Run run, String holder) {
        assertThat(run.status()).isPositive();
        assertThat(run.out() + run.err()).containsPattern("new\\.ttl.*\\b3: " + holder + " cannot hold RDF 1\\.2");
    }

    @ParameterizedTest
    @ValueSource(strings = {ANNOTATED, DIRECTED})
    void whatCannotHoldItRefuses(String statement) throws IOException {
        Path old = file("old.ttl", PLAIN);
        Path next = file("new.ttl", PLAIN + statement);
        Path store = folder.resolve("store");
        assertRefused(Run.of("query", next, "-e", "ASK { ?s ?p ?o }"), "a file that is queried");
        assertRefused(Run.of("draw", next, "-o", folder.resolve("a.svg")), "a diagram");
        assertRefused(Run.of("index", "build", folder.resolve("index"), old, next), "an index");
        assertRefused(Run.of("store", "update", store, next), "an RDF store");
        assertThat(Run.of("store", "update", store, old, "--document", "kiln").status())
                .isZero();
        assertRefused(Run.of("store", "update", store, next, "--document", "kiln"), "an RDF store");
        assertRefused(Run.of("store", "update", store, next, "--document", "kiln", "--ignore-graphs"), "an RDF store");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ofn", "owx", "omn", "obo", "jsonld"})
    void aSyntaxThatCannotWriteItRefuses(String ending) throws IOException {
        Path out = folder.resolve("out." + ending);
        assertRefused(Run.of("convert", file("new.ttl", PLAIN + ANNOTATED), out), ".*");
        assertThat(out).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ttl", "trig", "nt", "nq", "rdf"})
    void theOthersConvertAndPatch(String ending) throws IOException {
        Path old = file("old.ttl", PLAIN + DIRECTED);
        Path next = file("new.ttl", PLAIN + ANNOTATED + DIRECTED.replace("rtl", "ltr"));
        Path out = folder.resolve("out." + ending);
        Path patch = folder.resolve("changes.ru");
        assertThat(Run.of("convert", old, out).status()).isZero();
        assertThat(Run.of("diff", out, next, "--format", "sparql", "-o", patch).status())
                .isOne();
        assertThat(Run.of("patch", out, patch, "-o", out)).isEqualTo(new Run(0, "", ""));
        assertThat(Run.of("diff", out, next)).isEqualTo(new Run(0, "No changes\n", ""));
    }
}
