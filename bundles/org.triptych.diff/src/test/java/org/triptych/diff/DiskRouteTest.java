package org.triptych.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Gzip;
import org.triptych.diff.internal.disk.DiskLimits;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;

/** With windows, blocks and runs far smaller than the files, the route on disk must answer as the full one does. */
class DiskRouteTest {

    private static final int CASES = Integer.getInteger("triptych.cases", 200);
    private static final DiskLimits TINY = new DiskLimits(32, 3, 64, 3, 1000);
    private static final List<Syntax> SYNTAXES =
            List.of(Syntax.RDF_XML, Syntax.TURTLE, Syntax.TRIG, Syntax.N_TRIPLES, Syntax.N_QUADS);
    private static final String DAMAGE = " \n.;,<>\"'#_:[](){}&/\\=!-@^a1";

    @TempDir
    Path folder;

    private Path oldFile;
    private Path newFile;

    private void write(String before, String after) throws IOException {
        oldFile = Files.writeString(folder.resolve("old"), before);
        newFile = Files.writeString(folder.resolve("new"), after);
    }

    private Comparison compare(TripleDiff diff, Progress progress) throws InputException {
        return diff.compare(oldFile, newFile, RdfDocument.DEFAULT_BASE, progress);
    }

    private static TripleDiff on(Route route) {
        return new TripleDiff().prefer(route).limits(TINY);
    }

    private Comparison assertRoutesAgree(boolean ignoreGraphs) throws IOException {
        Comparison full = compare(on(Route.FULL).ignoreGraphs(ignoreGraphs), Progress.NONE);
        Comparison disk = compare(on(Route.DISK).ignoreGraphs(ignoreGraphs), Progress.NONE);
        assertThat(disk.route()).isEqualTo(Route.DISK);
        assertThat(disk.newDocument().text().isStreamed()).isTrue();
        assertThat(disk.delta()).isEqualTo(full.delta());
        assertThat(disk.warnings()).isEqualTo(full.warnings());
        assertThat(Compared.text(disk)).isEqualTo(Compared.text(full));
        assertThat(groundLines(disk.delta())).isEqualTo(groundLines(full.delta()));
        for (EntityChange entity : full.entities().stream().limit(1).toList()) {
            assertThat(wording(disk.describe(entity)))
                    .containsExactlyInAnyOrderElementsOf(wording(full.describe(entity)));
        }
        return disk;
    }

    private static List<String> wording(List<Change> changes) {
        return changes.stream()
                .map(change -> change.propertyName() + " " + change.before() + " " + change.after())
                .toList();
    }

    /** Of twin structures, either may be the one that counts as removed. */
    private static List<Integer> groundLines(Delta delta) {
        return Stream.concat(delta.removed().stream(), delta.added().stream())
                .filter(statement -> !statement.hasBlank())
                .map(Statement::line)
                .toList();
    }

    @Test
    void agreesAfterEditingReorderingRelabellingAndChangingTheSyntax() throws IOException {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed * 7919L);
            RandomDocument document = new RandomDocument(random);
            Syntax syntax = SYNTAXES.get(seed % SYNTAXES.size());
            String before = document.write(syntax);
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                document.edit();
            }
            String after = document.write(seed % 3 == 0 ? SYNTAXES.get(random.nextInt(SYNTAXES.size())) : syntax);
            write(before, seed % 7 == 0 ? after.replace("\n", "\r\n") : after);
            if (seed % 4 == 0) {
                Files.write(oldFile, Gzip.pack(before.getBytes(UTF_8), 1));
            }
            try {
                assertRoutesAgree(seed % 6 == 0);
            } catch (AssertionError | IOException e) {
                throw new AssertionError("seed " + seed + "\n" + before + "\n----\n" + after, e);
            }
        }
    }

    @Test
    void givesTheSameErrorAtTheSamePlaceAfterDamage() throws IOException {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed * 7919L);
            String before = new RandomDocument(random)
                    .write(SYNTAXES.get(seed % SYNTAXES.size()))
                    .replace("😀", "");
            int at = random.nextInt(before.length() - 2);
            write(
                    before,
                    before.substring(0, at)
                            + DAMAGE.charAt(random.nextInt(DAMAGE.length()))
                            + before.substring(at + random.nextInt(3)));
            assertThat(outcome(Route.DISK))
                    .as("seed %d\n%s", seed, Files.readString(newFile))
                    .isEqualTo(outcome(Route.FULL));
        }
    }

    private String outcome(Route route) throws IOException {
        try {
            return Compared.text(compare(on(route), Progress.NONE));
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    @Test
    void followsPrefixesAndBasesThatChangeMidway() throws IOException {
        String text = "@prefix p: <urn:a:> . @base <urn:a/> .\np:s p:p <o> .\n" + "<urn:s> <urn:p> 1 .\n".repeat(9)
                + "@prefix p: <urn:%s:> .\nBASE <http://%1$s/>\n" + "<urn:s> <urn:p> 2 .\n".repeat(9)
                + "p:s p:p <o> .\n";
        write(text.formatted("b"), text.formatted("c"));
        assertThat(assertRoutesAgree(false).delta().added())
                .map(statement -> statement.line() + " " + statement)
                .containsExactly("23 <urn:c:s> <urn:c:p> <http://c/o> .");
    }

    @Test
    void endsNoWindowInsideAStatement() throws IOException {
        String statement =
                "p:a\\. p:p \"\"\"a. \n\"b\". \\\"\"\" . \"\"\" , 'c. ' # d. \n^^<urn:e> , 1.5 , <urn:f. > , \"\" , p:it\\'s , %d. ";
        String text = IntStream.range(0, 40)
                .mapToObj(number -> " ".repeat(number) + statement.formatted(number))
                .collect(Collectors.joining("", "PREFIX p: <urn:p:> ", ""));
        write(text, text.replace(" 39. ", " 40. "));
        assertThat(assertRoutesAgree(false).delta().added()).hasSize(1);
    }

    @Test
    void keepsTermsApartPastTheNamespacesThatItNumbers() throws IOException {
        List<String> lines = IntStream.range(0, 5000)
                .mapToObj(number -> "<http://example.org/" + number + "/s> <urn:p> <urn:o> .\n")
                .collect(Collectors.toList());
        String before = String.join("", lines);
        lines.remove(4500);
        Collections.reverse(lines);
        write(before, String.join("", lines));
        Delta delta =
                compare(new TripleDiff().prefer(Route.DISK), Progress.NONE).delta();
        assertThat(delta.added()).isEmpty();
        assertThat(delta.removed()).map(Statement::line).containsExactly(4501);
    }

    @Test
    void refusesWhatItCannotHold() throws IOException {
        write(numbered(0, 1100), "<urn:s> <urn:p> 0 .\n");
        assertThatThrownBy(() -> compare(on(Route.DISK), Progress.NONE))
                .hasMessageContaining("more than 1,000 statements differ");
        write("<urn:s> <urn:p> 0 .\n\n<urn:g> {\n" + numbered(0, 1000) + "}\n", "");
        assertThatThrownBy(() -> compare(on(Route.DISK), Progress.NONE))
                .hasMessageContaining("old:3:1: this statement or graph block does not end within");
    }

    private static String numbered(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(number -> "<urn:s> <urn:p> [ <urn:q> " + number + " ] .\n")
                .collect(Collectors.joining());
    }

    @Test
    void goesToDiskWhenMemoryRunsOut() throws IOException {
        write(numbered(0, 5), numbered(1, 5));
        TripleDiff.DocumentOpener exhausting = (older, newer) -> {
            throw new OutOfMemoryError();
        };
        Comparison found =
                new TripleDiff().compare(oldFile, newFile, RdfDocument.DEFAULT_BASE, exhausting, Progress.NONE);
        assertThat(found.route()).isEqualTo(Route.DISK);
        assertThat(found.delta().removed()).hasSize(2);
    }

    @Test
    void advancesEachStepToItsEnd() throws IOException {
        write(numbered(0, 50), new RandomDocument(new Random(1)).write(Syntax.RDF_XML));
        AtomicLong announced = new AtomicLong();
        AtomicLong done = new AtomicLong();
        compare(on(Route.DISK), new Progress() {
            @Override
            public void begin(String step, long units) {
                announced.addAndGet(units);
            }

            @Override
            public void advance(long units) {
                done.addAndGet(units);
            }
        });
        assertThat(done).hasValue(announced.get()).hasValueGreaterThan(Files.size(oldFile));
    }

    @Test
    void leavesNoTemporaryFileWheneverItIsCancelled() throws IOException {
        Path openFiles = Path.of("/proc/self/fd");
        assumeTrue(Files.isDirectory(openFiles), "only Linux lists a process's open files there");
        write(numbered(0, 20), numbered(1, 21));
        int cancelled = 0;
        for (int patience = 0; patience < 1000; patience += 20) {
            AtomicInteger left = new AtomicInteger(patience);
            try {
                compare(on(Route.DISK), new Progress() {
                    @Override
                    public boolean isCancelled() {
                        return left.getAndDecrement() <= 0;
                    }
                });
            } catch (CancellationException e) {
                cancelled++;
            }
            try (Stream<Path> links = Files.list(openFiles)) {
                assertThat(links.map(DiskRouteTest::targetOf)).noneMatch(target -> target.contains(".buckets"));
            }
        }
        assertThat(cancelled).isBetween(10, 49);
    }

    private static String targetOf(Path link) {
        try {
            return Files.readSymbolicLink(link).toString();
        } catch (IOException e) {
            return "closed since it was listed";
        }
    }
}
