package org.triptych.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** No command writes over what it reads. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Symbolic links need a privilege there")
class OutputGuardTest {
    /**
     * @param line a command up to its output; {@code @} stands for the test's folder
     * @param ending one that the command can write
     * @param inputs files that it reads. One that ends in a slash stands for the largest file in that folder.
     */
    private record Use(String line, String ending, String... inputs) {}

    private static final List<Use> USES = List.of(
            new Use("diff @a.ttl @b.ttl -o", "txt", "a.ttl", "b.ttl"),
            new Use("diff @a.ttl @importer.ttl -o", "txt", "c.ttl"),
            new Use("log @history/a.ttl -o", "txt", "history/a.ttl"),
            new Use("merge @a.ttl @b.ttl @c.ttl -o", "ttl", "a.ttl"),
            new Use("patch @a.ttl @empty.rdfp -o", "ttl", "empty.rdfp"),
            new Use("convert @a.jsonld", "jsonld", "a.jsonld", "context.jsonld"),
            new Use("store export @store -o", "ttl", "store/"),
            new Use("query @a.ttl -f @ask.rq -o", "csv", "a.ttl", "ask.rq"),
            new Use("query @index -f @ask.rq -o", "csv", "index/", "b.ttl"),
            new Use("query jdbc:sqlite:@shop.db -f @ask.rq -o", "csv", "shop.db"),
            new Use("query jdbc:sqlite:file:@sh%6Fp.db?mode=ro -f @ask.rq -o", "csv", "shop.db"),
            new Use("graph export @graphs -o", "gexf", "graphs/"),
            new Use("topics convert --lossy @whole.ltm", "ltm", "whole.ltm", "part.ltm"),
            new Use("topics merge --lossy @whole.ltm @workshop.xtm -o", "ltm", "part.ltm"),
            new Use("topics export @topics -o", "xtm", "topics/"),
            new Use("rdb tbox @shop.dbmodel -o", "ttl", "shop.dbmodel", "shop.db"),
            new Use("rdb dump jdbc:sqlite:@shop.db -o", "ttl", "shop.db"),
            new Use("rdb model jdbc:sqlite:@shop.db -o", "dbmodel", "shop.db"),
            new Use("draw @b.ttl --since @a.ttl -o", "svg", "a.ttl", "b.ttl"));

    @TempDir
    static Path folder;

    private static Run run(String line) {
        return Run.of((Object[]) line.replace("@", folder + "/").split(" "));
    }

    @BeforeAll
    static void makeInputs() throws IOException {
        for (String name : List.of("shop.db", "shop.dbmodel", "workshop.xtm", "tonewood.graphml")) {
            Files.copy(Run.SAMPLES.resolve(name), folder.resolve(name));
        }
        for (String name : List.of("a", "b", "c")) {
            Files.writeString(folder.resolve(name + ".ttl"), "<urn:" + name + "> <urn:p> <urn:o> .\n");
        }
        Files.writeString(folder.resolve("importer.ttl"), "<urn:i> <http://www.w3.org/2002/07/owl#imports> <c.ttl> .");
        new ScratchRepository(folder.resolve("history")).commit("First", "a.ttl", "<urn:a> <urn:p> <urn:o> .");
        Files.writeString(folder.resolve("empty.rdfp"), "TX .\nTC .\n");
        Files.writeString(folder.resolve("ask.rq"), "ASK {}");
        Files.writeString(folder.resolve("context.jsonld"), "{\"@context\": {\"@vocab\": \"urn:x:\"}}");
        Files.writeString(folder.resolve("a.jsonld"), "{\"@context\": \"context.jsonld\", \"p\": 1}");
        Files.writeString(folder.resolve("part.ltm"), "[oak = \"Oak\"]");
        Files.writeString(folder.resolve("whole.ltm"), "#MERGEMAP \"part.ltm\"\n/* Trees. */ [ash]");
        for (String line : List.of(
                "store update @store @a.ttl",
                "index build @index @b.ttl",
                "graph import @graphs @tonewood.graphml",
                "topics import @topics @workshop.xtm")) {
            assertThat(run(line).status()).as(line).isZero();
        }
    }

    private static Stream<String> commandsWithOutput(CommandLine command) {
        Stream<String> own = Stream.of(command.getCommandSpec())
                .filter(spec -> spec.args().stream().anyMatch(GuardedExecution::isOutput))
                .map(spec -> spec.qualifiedName().replace("triptych ", ""));
        return Stream.concat(
                own, command.getSubcommands().values().stream().flatMap(OutputGuardTest::commandsWithOutput));
    }

    @Test
    void everyCommandWithAnOutputIsTried() {
        TriptychCommand root = new TriptychCommand(Terminal.system());
        CommandLine line = new CommandLine(root);
        root.addSubcommands(line);
        assertThat(commandsWithOutput(line))
                .contains("diff", "topics convert")
                .allMatch(name -> USES.stream().anyMatch(use -> use.line.startsWith(name + " ")));
    }

    @TestFactory
    Stream<DynamicTest> anInputIsRefusedByItsNameAndThroughALink() {
        return USES.stream().map(use -> DynamicTest.dynamicTest(use.line, () -> check(use)));
    }

    private static void check(Use use) throws IOException {
        Path scratch = Files.createTempDirectory(folder, "out");
        Run elsewhere = run(use.line + " " + scratch.resolve("result." + use.ending));
        assertThat(elsewhere.status()).as(elsewhere.err()).isLessThan(ExitStatus.TROUBLE);
        for (String name : use.inputs) {
            Path input = name.endsWith("/") ? largestIn(folder.resolve(name)) : folder.resolve(name);
            byte[] before = Files.readAllBytes(input);
            Path link = Files.createSymbolicLink(scratch.resolve("link." + use.ending), input);
            for (Path output : List.of(input, link)) {
                Run refused = run(use.line + " " + output);
                assertThat(refused.err()).as(name).contains("would overwrite");
                assertThat(refused.status()).isEqualTo(ExitStatus.TROUBLE);
                assertThat(input).hasBinaryContent(before);
            }
            Files.delete(link);
        }
    }

    private static Path largestIn(Path store) throws IOException {
        try (Stream<Path> files = Files.walk(store)) {
            List<Path> all = new ArrayList<>(files.filter(Files::isRegularFile).toList());
            all.sort((one, other) ->
                    Long.compare(other.toFile().length(), one.toFile().length()));
            return all.get(0);
        }
    }

    @Test
    void aCommandThatIsMadeToEditAFileDoes() throws IOException {
        Path ours = Files.writeString(folder.resolve("ours.ttl"), "<urn:b> <urn:p> <urn:o> .\n");
        assertThat(run("merge @a.ttl @ours.ttl @c.ttl -o @ours.ttl").status()).isZero();
        assertThat(run("patch @ours.ttl @empty.rdfp -o @ours.ttl").status()).isZero();
        assertThat(ours).content().contains("urn:b", "urn:c");
        Path map = Files.writeString(folder.resolve("mine.ltm"), "/* Mine. */ [elm]");
        assertThat(run("topics merge --lossy @mine.ltm @part.ltm -o @mine.ltm").err())
                .contains("without its comments");
        assertThat(map).content().contains("elm", "Oak");
    }

    @Test
    void anEarlierResultInAStoresFolderIsReplaced() {
        for (int time = 0; time < 2; time++) {
            assertThat(run("store export @store -o @store/export.ttl").status()).isZero();
        }
    }

    @Test
    void aModelIsReplacedOnlyIfNoEditIsLost() throws IOException {
        String fresh = "rdb model jdbc:sqlite:@shop.db -o @mine.dbmodel";
        assertThat(run(fresh).status()).isZero();
        assertThat(run(fresh).status()).isZero();
        Path model = Files.writeString(folder.resolve("mine.dbmodel"), "Class: Mine\n", StandardOpenOption.APPEND);
        assertThat(run(fresh).err()).contains("has edits", "rdb model " + model + " -o " + model);
        assertThat(run("rdb model @mine.dbmodel -o @mine.dbmodel").status()).isZero();
        assertThat(model).content().contains("Class: Mine");

        assertThat(run("rdb model jdbc:sqlite:@shop.db -o @c.ttl").err()).contains("is no model");
        assertThat(folder.resolve("c.ttl")).content().contains("urn:c");
    }
}
