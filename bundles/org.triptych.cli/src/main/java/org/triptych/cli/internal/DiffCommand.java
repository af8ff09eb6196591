package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.triptych.compare.SourceComparison;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.diff.ChangeFilter;
import org.triptych.diff.ChangeKind;
import org.triptych.diff.Comparison;
import org.triptych.diff.Report;
import org.triptych.diff.Route;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceRegistry;
import org.triptych.rdf.RdfDocument;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Show what changed between two versions: files, folders, commits, stores, endpoints or any other sources.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Reads RDF/XML, Turtle, TriG, N-Triples, N-Quads, JSON-LD, TriX, OWL/XML, OWL functional syntax, Manchester syntax, OBO and OBO Graphs JSON,"
                    + " gzipped or not. The two files may differ in syntax.",
            "",
            "OLD and NEW may each be any source: also a folder of ontology files, a topic map or graph file, the folder of a store, a graph database or an index, cassandra://host:port/keyspace, a JDBC address, a .dbmodel file, or the URL of a SPARQL endpoint. --user and --bearer log in to NEW, or to OLD if NEW takes no login.",
            "",
            "Exit status: 0 the same, 1 different, 2 trouble."
        })
final class DiffCommand implements Callable<Integer> {

    private final TriptychCommand root;

    @Parameters(index = "0", paramLabel = "OLD", description = "The earlier version.")
    private String oldVersion;

    @Parameters(index = "1", paramLabel = "NEW", description = "The later version.")
    private String newVersion;

    @Parameters(
            index = "2..*",
            arity = "0..*",
            paramLabel = "PATH",
            description = "With --git, files or folders. The default is the whole repository.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--git", description = "OLD and NEW are revisions of the git repository that holds PATH.")
    private boolean git;

    @Option(names = "--merge-base", description = "With --git, start where NEW branched off from OLD.")
    private boolean fromMergeBase;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (the default), summary, json, markdown, html, sparql or patch.")
    private Report.Format format = Report.Format.TEXT;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file.")
    private Path output;

    @Option(
            names = "--namespace",
            paramLabel = "IRI",
            description = "Only entities whose IRI starts so; also a prefix, as ex: or GO:. May be repeated.")
    private List<String> namespaces = new ArrayList<>();

    @Option(
            names = "--property",
            paramLabel = "IRI",
            description = "Only changes of this property, such as rdfs:label. May be repeated.")
    private List<String> properties = new ArrayList<>();

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            split = ",",
            description = "Only these: added, removed, renamed, deprecated, moved, changed, rewritten.")
    private List<ChangeKind> kinds = new ArrayList<>();

    @Option(
            names = "--ignore-rewritten",
            description = "Leave out what OWL takes for the same axiom, such as a reordered union.")
    private boolean ignoreRewritten;

    @Option(names = "--fail-on-breaking", description = "Exit with 1 only for changes that can break users.")
    private boolean failsOnlyOnBreaking;

    @Option(names = "--ignore-graphs", description = "Compare triples, whatever graph they stand in.")
    private boolean ignoreGraphs;

    @Option(names = "--base", paramLabel = "IRI", description = "Resolve relative IRIs in both files against this.")
    private String base = RdfDocument.DEFAULT_BASE;

    @Option(names = "--statements", description = "In text, list each change's statements with their lines.")
    private boolean statements;

    @Option(
            names = "--max-length",
            paramLabel = "N",
            description = "Fit markdown into N characters (default: 65536; 0: no limit).")
    private int maxLength = Report.COMMENT_LENGTH;

    @Option(
            names = "--full",
            description = "Parse unchanged text too. Slower on large files, but checks all of the syntax.")
    private boolean full;

    private final SourceRegistry registry = BuiltInKinds.registry();
    private final SourceArguments sourceArguments = new SourceArguments();
    private final VersionArguments versionArguments = new VersionArguments();

    private DiffCommand(TriptychCommand root) {
        this.root = root;
    }

    /**
     * Picocli inspects each option at every start. So the options for other sources than files are added only if the
     * arguments hold an option that this class lacks, such as one of those or {@code --help}.
     *
     * @param arguments empty for all options
     */
    static CommandLine create(TriptychCommand root, List<String> arguments) {
        DiffCommand command = new DiffCommand(root);
        CommandLine line = new CommandLine(command);
        boolean needsAllOptions = arguments.isEmpty();
        for (String argument : arguments) {
            needsAllOptions |= argument.startsWith("-")
                    && !line.getCommandSpec().optionsMap().containsKey(argument.split("=")[0]);
        }
        return needsAllOptions
                ? line.addMixin("source", command.sourceArguments).addMixin("versions", command.versionArguments)
                : line;
    }

    @Override
    public Integer call() throws IOException {
        Terminal terminal = root.terminal;
        Report report = new Report(format)
                .colour(output == null && terminal.wantsColour())
                .statements(statements)
                .breakingInSummary(failsOnlyOnBreaking)
                .maxLength(maxLength);
        if (!git && (fromMergeBase || !paths.isEmpty())) {
            throw new RefusedException("diff takes two files or other sources; paths and --merge-base need --git");
        }
        if (!git) {
            return report(compare(this::compareSources), report);
        }
        try (GitVersions versions = new GitVersions(oldVersion, newVersion, paths, fromMergeBase)) {
            return report(compare(progress -> versions.compare(comparison(), this::withOptions, progress)), report);
        }
    }

    @FunctionalInterface
    private interface Comparing {
        Comparison run(Progress progress) throws IOException;
    }

    private Comparison compare(Comparing work) throws IOException {
        try (ProgressLine progress = new ProgressLine(root.terminal)) {
            Comparison whole = work.run(progress);
            if (format != Report.Format.SPARQL && format != Report.Format.PATCH) {
                // The search for these may add warnings.
                whole.breakingChanges(progress);
            }
            return whole;
        }
    }

    private int report(Comparison whole, Report report) throws IOException {
        Terminal terminal = root.terminal;
        terminal.warn(whole.warnings(), root.verbose);
        if (root.verbose) {
            terminal.err()
                    .println("triptych: compared " + whole.oldVersion().formatName() + " with "
                            + whole.newVersion().formatName() + " on the "
                            + whole.route().name().toLowerCase(Locale.ROOT) + " path");
        }
        Comparison meaningful = ignoreRewritten ? whole.withoutRewritten() : whole;
        Comparison shown = meaningful.filter(new ChangeFilter(namespaces, properties, Set.copyOf(kinds)));
        terminal.deliver(output, out -> report.write(shown, out));
        terminal.out().flush();
        if (whole.differsMostlyInGraphNames()) {
            terminal.err()
                    .println(
                            "triptych: most statements differ only in their graph's name; --ignore-graphs leaves that out");
        }
        if (shown.delta().isEmpty() && !whole.delta().isEmpty()) {
            terminal.err().println("triptych: the files differ, but no change passes the filters");
        }
        if (whole.isIncomplete()) {
            terminal.err().println("triptych: some files could not be compared, so changes may be missing");
            return ExitStatus.TROUBLE;
        }
        boolean passes = failsOnlyOnBreaking
                ? shown.breakingChanges(Progress.NONE).isEmpty()
                : shown.delta().isEmpty();
        return passes ? ExitStatus.DONE : ExitStatus.DIFFERENT;
    }

    private Comparison compareSources(Progress progress) throws IOException {
        List<SourceAddress> sources = withOptions(SourceAddress.of(oldVersion), SourceAddress.of(newVersion));
        return comparison().compare(sources.get(0), sources.get(1), progress);
    }

    private List<SourceAddress> withOptions(SourceAddress older, SourceAddress newer) throws IOException {
        VersionArguments.Pair sources = versionArguments.pair(older, newer, sourceArguments, registry, root.terminal);
        return List.of(sources.older(), sources.newer());
    }

    private SourceComparison comparison() {
        return new SourceComparison(registry)
                .ignoreGraphs(ignoreGraphs)
                .prefer(full ? Route.FULL : null)
                .base(base);
    }
}
