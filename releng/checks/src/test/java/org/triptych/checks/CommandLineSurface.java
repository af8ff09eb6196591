package org.triptych.checks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lists the command line's commands, flags, options and their fixed values, from its script for Bash's completion. */
final class CommandLineSurface {
    private static final Pattern COMMAND = Pattern.compile("function _picocli_(\\w[\\w-]*)\\(\\) \\{");
    private static final Pattern OPTIONS = Pattern.compile(" *local (flag|arg)_opts=\"(.*)\"");
    private static final Pattern VALUES = Pattern.compile(" *local \\w+_option_args=\\((.*)\\) # (\\S+) values");
    private static final Pattern QUOTED = Pattern.compile("['\"]([^'\"]+)['\"]");

    private CommandLineSurface() {}

    /** Runs {@code triptych completion} on this class path. */
    static SortedSet<String> of(String classPath) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classPath,
                        "org.triptych.cli.internal.Main",
                        "completion")
                .redirectErrorStream(true)
                .start();
        String script = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(script);
        }
        return parse(script);
    }

    /** An option that takes a value is listed with the word VALUE, so that it differs from a flag of its name. */
    static SortedSet<String> parse(String script) {
        SortedSet<String> usages = new TreeSet<>();
        String command = "";
        for (String line : script.lines().toList()) {
            Matcher start = COMMAND.matcher(line);
            Matcher options = OPTIONS.matcher(line);
            Matcher values = VALUES.matcher(line);
            if (start.matches()) {
                command = start.group(1).replace('_', ' ');
                usages.add(command);
            } else if (options.matches()) {
                String argument = options.group(1).equals("arg") ? " VALUE" : "";
                for (String option : quotedIn(options.group(2))) {
                    usages.add(command + " " + option + argument);
                }
            } else if (values.matches()) {
                for (String value : quotedIn(values.group(1))) {
                    usages.add(command + " " + values.group(2) + " " + value);
                }
            }
        }
        return usages;
    }

    private static List<String> quotedIn(String text) {
        return QUOTED.matcher(text).results().map(found -> found.group(1)).toList();
    }
}
