package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.triptych.diff.Resolution;

/**
 * Finds {@code -X ours} and {@code -X theirs}, which git does not pass to a driver. They stand in the command line of
 * the git that started us, in what a stopped rebase or cherry-pick has saved, or in the branch's configuration.
 */
record GitStrategyOptions(Git git) {
    private static final Pattern GIT = Pattern.compile("(?:.*[/\\\\])?git(?:-[a-z-]+)?(?:\\.exe)?");
    private static final Pattern JOINED = Pattern.compile("(?:-X|--strategy-option=)(.+)");
    private static final Set<String> WITH_VALUE =
            Set.of("-c", "-C", "-m", "--message", "-F", "--file", "-x", "--exec", "--git-dir", "--work-tree");

    /** The arguments of the nearest git among the processes above this one. Empty where the system does not tell. */
    static Optional<List<String>> commandLine() {
        return Stream.iterate(
                        ProcessHandle.current().parent(),
                        Optional::isPresent,
                        process -> process.orElseThrow().parent())
                .map(process -> process.orElseThrow().info())
                .filter(process -> GIT.matcher(process.command().orElse("")).matches())
                .findFirst()
                .flatMap(ProcessHandle.Info::arguments)
                .map(List::of);
    }

    /** The side that wins conflicts; null if none does. The last option counts. */
    Resolution side(List<String> commandLine) throws IOException {
        List<String> options = new ArrayList<>();
        switch (subcommand(commandLine)) {
            case "merge" -> options.addAll(strategyOptionsIn(ofBranch()));
            case "rebase" -> options.addAll(ofRebase());
            case "cherry-pick", "revert" ->
                options.addAll(git.lines(
                        "config",
                        "--file",
                        git.fileInGitFolder("sequencer/opts").toString(),
                        "--get-all",
                        "options.strategy-option"));
            default -> {}
        }
        options.addAll(strategyOptionsIn(commandLine));
        return options.stream()
                .filter(Set.of("ours", "theirs")::contains)
                .reduce((earlier, later) -> later)
                .map(side -> Resolution.valueOf(side.toUpperCase(Locale.ROOT)))
                .orElse(null);
    }

    private static String subcommand(List<String> arguments) {
        for (int i = 0; i < arguments.size(); i += WITH_VALUE.contains(arguments.get(i)) ? 2 : 1) {
            if (!arguments.get(i).startsWith("-")) {
                return arguments.get(i);
            }
        }
        return "";
    }

    /** The values of the strategy options among some arguments. */
    private static List<String> strategyOptionsIn(List<String> arguments) {
        List<String> values = new ArrayList<>();
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            Matcher joined = JOINED.matcher(argument);
            if (joined.matches()) {
                values.add(joined.group(1));
            } else if (rest.hasNext() && (argument.equals("-X") || argument.equals("--strategy-option"))) {
                values.add(rest.next());
            } else if (rest.hasNext() && WITH_VALUE.contains(argument)) {
                rest.next();
            }
        }
        return values;
    }

    private List<String> ofBranch() throws IOException {
        String branch = git.run("symbolic-ref", "--quiet", "--short", "HEAD").text();
        return branch.isEmpty() ? List.of() : words(git.setting("branch." + branch + ".mergeOptions"));
    }

    private List<String> ofRebase() throws IOException {
        Path saved = git.fileInGitFolder("rebase-merge/strategy_opts");
        List<String> words = Files.exists(saved) ? words(Files.readString(saved)) : List.of();
        return words.stream().map(word -> word.replaceFirst("^--", "")).toList();
    }

    private static List<String> words(String text) {
        return List.of(text.replaceAll("[\"']", "").strip().split("\\s+"));
    }
}
