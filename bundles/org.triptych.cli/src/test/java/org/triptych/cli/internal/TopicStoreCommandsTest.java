package org.triptych.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TopicStoreCommandsTest {
    @TempDir
    Path folder;

    private String topics(String command, Object... arguments) {
        Run run = Run.of(Stream.concat(Stream.of("topics", command, folder.resolve("store")), Stream.of(arguments))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }

    @Test
    void aStoreIsFilledChangedAndAsked() throws IOException {
        assertThat(topics(
                        "load",
                        "--associations",
                        Files.writeString(folder.resolve("a.csv"), "subject;verb;object\nada;buys;mill\n"),
                        "--topics",
                        Files.writeString(folder.resolve("t.csv"), "id,name,type\nada,Ada,person\nmill,Mill,firm\n"),
                        "--rows",
                        Files.writeString(folder.resolve("r.csv"), "id,total\nbill,12\n")))
                .endsWith(" and 1 association\n");
        topics("put", "bo", "--name", "Bo", "--type", "person", "born=1950");
        topics("record", "ada", "buys", "mill", "amount=7", "--time", "2026-03-02", "--id", "x");
        topics("change", "ada", "buys", "mill", "--subject", "bo");
        topics("associate", "bo", "knows", "ada");
        topics("identify", "bo", "https://example.org/bo");
        assertThat(topics("transactions", "bo", "buys", "mill", "--format", "csv"))
                .isEqualTo("time,id,amount\n2026-03-02T00:00:00Z,x,7\n");
        assertThat(topics("find", "--type", "person"))
                .isEqualTo("id   name  type\n---  ----  ------\nada  Ada   person\nbo   Bo    person\n");
        topics("dissociate", "bo", "buys", "mill");
        assertThat(topics("show", "https://example.org/bo", "--format", "csv"))
                .contains("bo,born,1950\n", "bo,knows,ada\n")
                .doesNotContain("buys");
        assertThat(topics("resolve", "row:bill", "--format", "csv")).isEqualTo("name,value\ntotal,12\n");
        topics("delete", "ada");
        assertThat(topics("find", "--prefix", "a", "--format", "csv")).isEqualTo("id,name,type\n");
        assertThat(Run.of("topics", "export", folder.resolve("store")).err())
                .contains("does not hold the store's 1 named row");
    }

    @Test
    void aMapComesOutAsItWentIn() {
        Path map = Run.SAMPLES.resolve("workshop.xtm");
        topics("import", map);
        topics("export", "-o", folder.resolve("out.cxtm"));
        Run.of("topics", "convert", map, folder.resolve("in.cxtm"));
        assertThat(folder.resolve("out.cxtm")).hasSameTextualContentAs(folder.resolve("in.cxtm"));
    }

    @Test
    void aMissingFileMakesNoStore() {
        assertThat(Run.of("topics", "import", folder.resolve("store"), "none.xtm"))
                .isEqualTo(new Run(2, "", "triptych: none.xtm: no such file\n"));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void oneCommandAsksEverySource() throws IOException {
        Path ontology = Run.SAMPLES.resolve("instruments-1.0.ttl");
        Path map = Run.SAMPLES.resolve("workshop.xtm");
        Run.of("store", "update", folder.resolve("rdf"), ontology);
        topics("import", map);
        String classes = "SELECT ?c { ?c a owl:Class FILTER isIRI(?c) } ORDER BY ?c";
        assertThat(Run.of("query", folder.resolve("rdf"), "-e", classes))
                .isEqualTo(Run.of("query", ontology, "-e", classes))
                .satisfies(run -> assertThat(run.out()).contains("Violin"));
        Path tolog = Files.writeString(folder.resolve("q.tl"), "\uFEFFinstance-of($X, bowed)\r\norder by $X?");
        assertThat(Run.of("query", folder.resolve("store"), "-f", tolog))
                .isEqualTo(Run.of("query", map, "-f", tolog))
                .isEqualTo(new Run(0, "X\n-------\n:cello\n:violin\n", ""));
        assertThat(Run.of("query", ontology, "-f", tolog).err()).contains("tolog is for topic maps");
        Path broken = Files.writeString(folder.resolve("q.rq"), "SELECT *\n{ ?s }");
        assertThat(Run.of("query", map, "-f", broken).err()).startsWith("triptych: " + broken + ":2:6: ");
        assertThat(Run.of("query", folder, "-e", classes).err()).contains("neither a store nor an index");
    }
}
