package org.triptych.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine;

/**
 * A line of {@code examples.txt}. They run in order from the installation, with an empty folder {@code work} beside {@code samples}.
 *
 * @param remark introduces it in the demo's tour; empty if it is no part of that
 */
record HelpExample(String command, String remark) {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");
    private static final Pattern FOLDER = Pattern.compile("(?<=^|:)(samples|work)(?=/|$)");

    static List<HelpExample> all() {
        try (InputStream lines = HelpExample.class.getResourceAsStream("examples.txt")) {
            return new String(lines.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split(" # "))
                    .map(parts -> new HelpExample("triptych " + parts[0], parts.length > 1 ? parts[1] : ""))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The examples at the end of a command's help. A command that only groups others has none. */
    static String section(CommandLine.Help help) {
        if (!help.subcommands().isEmpty()) {
            return "";
        }
        String name = help.commandSpec().qualifiedName() + " ";
        String lines = all().stream()
                .filter(each -> (each.command + " ").startsWith(name))
                .map(each -> "  " + each.command + "\n")
                .collect(Collectors.joining());
        return lines.isEmpty() ? "" : "\nFor example:\n" + lines;
    }

    /** The command's arguments, with the real paths in place of {@code samples} and {@code work}. */
    String[] arguments(Path samples, Path work) {
        return WORD.matcher(command)
                .results()
                .skip(1)
                .map(word -> word.group(1) != null ? word.group(1) : withFolder(word.group(), samples, work))
                .toArray(String[]::new);
    }

    private static String withFolder(String word, Path samples, Path work) {
        return FOLDER.matcher(word)
                .replaceFirst(folder ->
                        Matcher.quoteReplacement((folder.group().equals("work") ? work : samples).toString()));
    }
}
