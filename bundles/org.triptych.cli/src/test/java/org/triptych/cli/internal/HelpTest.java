package org.triptych.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class HelpTest {
    static Stream<CommandLine> commands() {
        TriptychCommand root = new TriptychCommand(Terminal.system());
        CommandLine line = new CommandLine(root);
        root.addSubcommands(line);
        return withSubcommands(line);
    }

    private static Stream<CommandLine> withSubcommands(CommandLine line) {
        return Stream.concat(
                Stream.of(line),
                line.getSubcommands().values().stream()
                        .filter(each -> !each.getCommandSpec().usageMessage().hidden())
                        .flatMap(HelpTest::withSubcommands));
    }

    @Test
    void everyCommandExplainsItselfAndHasAnExample() {
        assertThat(commands()).hasSizeGreaterThan(50).allSatisfy(command -> {
            String name = command.getCommandSpec().qualifiedName();
            Run help = Run.of(Stream.of((name + " --help").split(" ")).skip(1).toArray());
            assertThat(help.status()).isZero();
            assertThat(command.getCommandSpec().usageMessage().description())
                    .as(name)
                    .isNotEmpty();
            assertThat(command.getCommandSpec().args())
                    .as(name)
                    .allMatch(each -> each.hidden() || each.description().length > 0);
            assertThat(help.out())
                    .contains(command.getSubcommands().isEmpty() ? "For example:\n  " + name : "Commands:");
        });
    }

    @ParameterizedTest
    @CsvSource({"to, topics", "graph pa, path", "diff --ignore-g, --ignore-graphs", "diff --format mark, markdown"})
    void bashCompletes(String typed, String completed, @TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("script"), Run.of("completion").out());
        Process bash = new ProcessBuilder(
                        "bash",
                        "-c",
                        "source ./script; COMP_LINE=\"triptych $0\"; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_triptych; echo ${COMPREPLY[*]}",
                        typed)
                .directory(folder.toFile())
                .start();
        assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8).strip())
                .isEqualTo(completed);
    }

    @Test
    void theSampleDatabaseAndItsModelAreWhatTheScriptMakes(@TempDir Path folder) throws Exception {
        String made = "jdbc:sqlite:" + folder.resolve("shop.db");
        try (Connection connection = DriverManager.getConnection(made)) {
            connection.createStatement().executeUpdate(Files.readString(Run.SAMPLES.resolve("shop.sql")));
        }
        assertThat(Run.of("rdb", "dump", Run.SAMPLES.resolve("shop.dbmodel")).out())
                .contains("Rosin")
                .isEqualTo(Run.of("rdb", "dump", made, "--base", "https://example.org/shop")
                        .out());
    }
}
