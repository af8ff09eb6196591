package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.SafeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Set up the diff driver, difftool, merge driver and mergetool for a repository.")
final class GitInstallCommand implements Callable<Integer> {
    private static final List<String> MERGED =
            List.of("owl", "rdf", "rdfs", "ttl", "nt", "nq", "trig", "jsonld", "ofn", "owx", "omn", "obo");
    private static final List<String> ONLY_COMPARED = List.of("trix");

    /** The rules of earlier versions for the types that they could not merge. */
    private static final Pattern ONCE_ONLY_COMPARED =
            Pattern.compile("(?m)^\\*\\.(trig|jsonld|owx|omn|obo)(\\.gz)? diff=triptych$");

    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "A folder in the repository. The default is the current one.")
    private Path folder = Path.of(".");

    @Option(
            names = "--shared",
            description = "Name the file types in .gitattributes, to be committed, and not for this clone alone.")
    private boolean shared;

    GitInstallCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        String launcher = System.getProperty("triptych.launcher");
        if (launcher == null) {
            throw WorkbenchProcess.incompleteInstallation();
        }
        Git git = new Git(folder);
        Path top = Path.of(git.require("rev-parse", "--show-toplevel").text());
        Path attributes = shared ? top.resolve(".gitattributes") : git.fileInGitFolder("info/attributes");
        new GitSettings(git).install(launcher, terminal.err());
        addAttributes(attributes);
        terminal.out().write("""
                Git now compares and merges RDF and OWL files in %s with Triptych.
                The file types are named in %s.

                  git diff                    changes in a modeler's words (--no-ext-diff shows the text)
                  git merge, pull, rebase     merge statement by statement
                  git difftool -t triptych    the compare editor
                  git mergetool -t triptych   settle conflicts in the compare editor

                Eclipse's EGit ignores merge drivers: choose Triptych's merge strategy there (see docs/egit.md).
                """.formatted(top, attributes));
        return ExitStatus.DONE;
    }

    /** Puts the missing rules before the lines that are there, so that the user's own rules still win. */
    private static void addAttributes(Path file) throws IOException {
        String saved = Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
        String existing = ONCE_ONLY_COMPARED.matcher(saved).replaceAll("$0 merge=triptych");
        String newline = existing.contains("\r\n") ? "\r\n" : "\n";
        String added = Stream.concat(MERGED.stream(), ONLY_COMPARED.stream())
                .flatMap(GitInstallCommand::rulesFor)
                .filter(rule -> existing.lines().noneMatch(rule::equals))
                .map(rule -> rule + newline)
                .collect(Collectors.joining());
        Files.createDirectories(file.toAbsolutePath().getParent());
        SafeFile.write(file, (added + existing).getBytes(StandardCharsets.ISO_8859_1));
    }

    private static Stream<String> rulesFor(String ending) {
        String drivers = MERGED.contains(ending) ? " diff=triptych merge=triptych" : " diff=triptych";
        return Stream.of("*." + ending + drivers, "*." + ending + ".gz" + drivers);
    }
}
