package org.triptych.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Patch, merge and store, on the samples. */
class DeltaCommandsTest {
    private static final Path OLD = Run.SAMPLES.resolve("instruments-1.0.ttl");
    private static final Path NEW = Run.SAMPLES.resolve("instruments-2.0.ttl");
    private static final Path BRANCH = Run.SAMPLES.resolve("instruments-1.0-branch.ttl");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"sparql,out.ttl", "patch,out.owl.gz"})
    void aPatchGivesTheNewVersionOnce(String format, String name) {
        Path patch = folder.resolve("changes");
        Path out = folder.resolve(name);
        Run.of("diff", OLD, NEW, "--format", format, "-o", patch);
        assertThat(Run.of("patch", OLD, patch, "-o", out)).isEqualTo(new Run(0, "", ""));
        assertThat(Run.of("diff", out, NEW).status()).isZero();
        Run again = Run.of("patch", out, patch, "-o", out);
        assertThat(again.status()).isOne();
        assertThat(again.err()).contains("does not fit", "Nothing was written");
        assertThat(Run.of("diff", out, NEW).status()).isZero();
    }

    @Test
    void conflictsAreListedAlsoWhereASideIsTaken() {
        Run open = Run.of("merge", OLD, NEW, BRANCH);
        assertThat(open.status()).isOne();
        assertThat(open.err())
                .contains(
                        "Conflict in guitar (:Guitar): skos:definition was changed in two ways",
                        "Conflict in other instrument (:Miscellaneous): removed in ours and edited in theirs",
                        "2 conflicts stand");
        assertThat(open.out()).contains("<<<<<<< ours", "# The flute");
        Run taken = Run.of("merge", OLD, NEW, BRANCH, "--take", "ours");
        assertThat(taken.status()).isZero();
        assertThat(taken.err()).contains("Took ours for guitar");
        assertThat(taken.out()).contains("\"Geige\"@de").doesNotContain("<<<<<<<", ":Miscellaneous");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ttl", "owl", "nt.gz", "nq", "trig", "jsonld", "ofn", "owx"})
    void aStoreIsLoadedUpdatedAndExported(String ending) {
        Path store = folder.resolve("store");
        assertThat(Run.of("store", "update", store, OLD).out()).startsWith("Loaded https://example.org/instruments: ");
        assertThat(Run.of("store", "update", store, NEW, "--dry-run").out()).contains("+ gayageum", "Would update");
        assertThat(Run.of("store", "update", store, NEW).out()).startsWith("Updated ");
        assertThat(Run.of("store", "list", store).out()).contains("\tinstruments-2.0.ttl\t");
        Path out = folder.resolve("out." + ending);
        Run export = Run.of("store", "export", store, "-o", out);
        assertThat(export.status()).isZero();
        assertThat(export.err())
                .matches(List.of("ofn", "owx").contains(ending) ? ".* 4 undeclared properties.*\\R" : "");
        // The OWL syntaxes may declare what the sample takes for granted, and sort a union.
        assertThat(Run.of("diff", NEW, out, "--format", "summary")
                        .out()
                        .lines()
                        .findFirst()
                        .orElseThrow())
                .matches(
                        List.of("ofn", "owx").contains(ending)
                                ? "No changes|\\d+ entit\\w+: \\d+ only rewritten"
                                : "No changes");
    }

    @Test
    void misuseIsExplained() {
        assertThat(Run.of("store").status()).isEqualTo(2);
        assertThat(Run.of("store", "export", folder, "-o", "out.txt").err())
                .contains("the name's ending must tell the syntax");
        assertThat(Run.of("store", "update", OLD, NEW).err()).contains("this is a file, not a store's folder");
        assertThat(Run.of("store", "list", "https://example.org/sparql", "--user", "me")
                        .err())
                .contains("TRIPTYCH_PASSWORD");
        assertThat(Run.of("store", "list", "cassandra://example.org/x").err()).contains("starts with http");
        assertThat(Run.of("merge", OLD, NEW, BRANCH, "--edit").err()).contains("--edit needs -o");
    }
}
