package org.triptych.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexCommandTest {
    @Test
    void anIndexIsBuiltAskedAndChanged(@TempDir Path folder) throws IOException {
        Path index = folder.resolve("index");
        Path one = Files.writeString(folder.resolve("one.ttl"), "@prefix : <urn:x:> . :a :knows :b .");
        Files.writeString(folder.resolve("two.ttl"), "<urn:x:b> <urn:x:name> 'B' .");
        Path three = Files.writeString(folder.resolve("three.ttl"), "<urn:x:c> <urn:x:name> 'C' .");
        assertThat(Run.of(
                                "index",
                                "build",
                                index,
                                one,
                                "--list",
                                Files.writeString(folder.resolve("list.txt"), "\uFEFF# more\r\ntwo.ttl\r\n\r\n"))
                        .out())
                .startsWith("2 sources read");
        assertThat(Run.of("index", "add", index, three, Files.writeString(folder.resolve("bad.ttl"), "<a> <b"))
                        .status())
                .isOne();
        String query = "SELECT ?n { :a :knows/:name ?n }";
        assertThat(Run.of("query", index, "-e", query))
                .satisfies(run -> assertThat(run.err()).contains("may be incomplete", "bad.ttl"))
                .extracting(Run::out)
                .isEqualTo("n\n-\nB\n");
        Run.of("index", "remove", index, folder.resolve("bad.ttl"));
        assertThat(Run.of("query", index, "-e", query, "--explain").out())
                .contains("Fetched: " + one.toUri(), "Left out by joining: " + three.toUri());
        Files.writeString(one, "<urn:x:a> <urn:x:knows> <urn:x:c>, <urn:x:d> .");
        assertThat(Run.of("index", "list", index).out().lines().map(line -> line.replaceFirst(".*\t", "")))
                .containsExactly("changed", "indexed", "indexed");
        Run.of("index", "refresh", index);
        assertThat(Run.of("query", index, "-e", query)).isEqualTo(new Run(0, "n\n-\nC\n", ""));
    }
}
