package org.triptych.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.benchmarks.OboTerms.Version;
import org.triptych.rdf.Syntax;

/** One ontology in each syntax: compared beside ROBOT, and merged beside git. A wrong answer fails after its table. */
final class SyntaxesBenchmark {

    /** Turtle comes first, since the others are measured against it. */
    private static final List<String> ENDINGS = List.of("ttl", "owl", "obo", "ofn", "owx", "omn", "jsonld");

    private static final String HEAP = "-Xmx512m";
    private static final Pattern ENTITY = Pattern.compile("\"iri\": \"([^\"]*)\"");
    private static final Pattern SUMMARY = Pattern.compile("\"summary\": \\{[^}]*}");

    private final Path work;
    private final Path output;
    private final int runs;
    private final GeneratedOntology ontology;
    private final List<String> errorsFound = new ArrayList<>();

    SyntaxesBenchmark(Path work, int runs) throws IOException {
        this.work = work;
        this.output = work.resolve("output");
        this.runs = runs;
        this.ontology = GeneratedOntology.in(work.resolve("ontology"));
    }

    void compare(boolean withRobot) throws IOException, InterruptedException {
        System.out.println(
                "| Syntax | MB | Triptych, s | Over Turtle's | Peak memory, MB | ROBOT, s | ROBOT over Triptych |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|");
        double turtle = 0;
        for (String ending : ENDINGS) {
            String report = jsonReport(ending);
            String rightSummary = summaryOf(jsonReport(ending, "--full"));
            if (!entitiesOf(report).equals(ontology.changedIn(Version.OURS))
                    || !summaryOf(report).equals(rightSummary)) {
                errorsFound.add(
                        "the changes in " + title(ending) + " are not those that were made: " + summaryOf(report));
            }
            Measurement own = diff(ending, runs);
            turtle = ending.equals("ttl") ? own.seconds() : turtle;
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.0f | %.2f | %.2f | %,d | %s |%n",
                    title(ending),
                    Files.size(ontology.file(Version.BASE, ending)) / 1e6,
                    own.seconds(),
                    own.seconds() / turtle,
                    own.megabytes(),
                    withRobot ? robotCells(ending, own) : "not run | ");
        }
        failOnErrors();
    }

    private Measurement diff(String ending, int times, String... options) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of("./triptych", "diff", file(Version.BASE, ending), file(Version.OURS, ending)));
        command.addAll(List.of(options));
        return Measurement.of(work, times, 1, HEAP, command);
    }

    private String jsonReport(String ending, String... options) throws IOException, InterruptedException {
        diff(
                ending,
                1,
                Stream.concat(Stream.of("--format", "json"), Stream.of(options)).toArray(String[]::new));
        return Files.readString(output);
    }

    /** Leaves out the terms of OWL and XML Schema, which the OWL API declares in the first version that uses them. */
    private static Set<String> entitiesOf(String report) {
        return ENTITY.matcher(report)
                .results()
                .map(found -> found.group(1))
                .filter(iri -> !iri.startsWith("http://www.w3.org/"))
                .collect(Collectors.toSet());
    }

    private static String summaryOf(String report) {
        return SUMMARY.matcher(report).results().findFirst().orElseThrow().group();
    }

    private String robotCells(String ending, Measurement own) throws IOException, InterruptedException {
        List<String> command = Peers.robotDiff(work, file(Version.BASE, ending), file(Version.OURS, ending));
        Measurement robot = Measurement.of(work, 1, Measurement.ANY_STATUS, "", command);
        if (robot.status() != 0) {
            return "fails | ";
        }
        return String.format(Locale.ROOT, "%.1f | %.0f", robot.seconds(), robot.seconds() / own.seconds());
    }

    void merge() throws IOException, InterruptedException {
        System.out.println(
                "| Syntax | Merge, s | Diff, s | Merge over diff | Peak memory, MB | `git merge-file`, s | Merge over git's | Git's conflicts |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
        for (String ending : ENDINGS) {
            String base = file(Version.BASE, ending);
            String ours = file(Version.OURS, ending);
            String theirs = file(Version.THEIRS, ending);
            Measurement merge = Measurement.of(
                    work, runs, Measurement.ANY_STATUS, HEAP, List.of("./triptych", "merge", base, ours, theirs));
            if (merge.status() != 0) {
                errorsFound.add(
                        "the merge in " + title(ending) + " is not clean: " + Files.readString(work.resolve("errors")));
                continue;
            }
            checkMerged(ending);
            Measurement diff = diff(ending, runs);
            Measurement git = Measurement.of(
                    work, runs, Measurement.ANY_STATUS, "", List.of("git", "merge-file", "-p", ours, base, theirs));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.2f | %.2f | %.1f | %,d | %.2f | %.1f | %,d |%n",
                    title(ending),
                    merge.seconds(),
                    diff.seconds(),
                    merge.seconds() / diff.seconds(),
                    merge.megabytes(),
                    git.seconds(),
                    merge.seconds() / git.seconds(),
                    Files.readAllLines(output).stream()
                            .filter(line -> line.startsWith("<<<<<<< "))
                            .count());
        }
        failOnErrors();
    }

    private void checkMerged(String ending) throws IOException, InterruptedException {
        Path merged = Files.move(output, work.resolve("merged." + ending), StandardCopyOption.REPLACE_EXISTING);
        List<String> command = List.of("./triptych", "diff", merged.toString(), file(Version.MERGED, ending));
        if (Measurement.of(work, 1, Measurement.ANY_STATUS, "", command).status() != 0) {
            errorsFound.add(merged + " does not state what " + file(Version.MERGED, ending) + " does");
        }
    }

    private void failOnErrors() {
        if (!errorsFound.isEmpty()) {
            throw new IllegalStateException(String.join("\n", errorsFound));
        }
    }

    private String file(Version version, String ending) {
        return ontology.file(version, ending).toString();
    }

    private static String title(String ending) {
        return Syntax.requiredFor("file." + ending).title();
    }
}
