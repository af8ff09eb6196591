package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.triptych.compare.SourceComparison;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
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
        description = "Show what changed between two versions: files, stores, endpoints or any other sources.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Reads RDF/XML, Turtle, TriG, N-Triples, N-Quads, JSON-LD, TriX, OWL/XML, OWL functional syntax, Manchester syntax, OBO and OBO Graphs JSON,"
                    + " gzipped or not. The two files may differ in syntax.",
            "",
            "OLD and NEW may each be any source: also a topic map or graph file, the folder of a store, a graph database or an index, cassandra://host:port/keyspace, a JDBC address, a .dbmodel file, or the URL of a SPARQL endpoint. --user and --bearer log in to NEW, or to OLD if NEW takes no login.",
            "",
            "Exit status: 0 the same, 1 different, 2 trouble."
        })
final class DiffCommand implements Callable<Integer> {

    private final TriptychCommand root;

    @Parameters(index = "0", paramLabel = "OLD", description = "The earlier version.")
    private String oldVersion;

    @Parameters(index = "1", paramLabel = "NEW", description = "The later version.")
    private String newVersion;

    @Parameters(index = "2", arity = "0..1", paramLabel = "PATH", description = "With --git, the file.")
    private Path path;

    @Option(names = "--git", description = "OLD and NEW are revisions of the git repository that holds PATH.")
    private boolean git;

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
                .maxLength(maxLength);
        if (git != (path != null)) {
            throw new RefusedException(
                    git
                            ? "--git needs two revisions and a file: triptych diff --git OLD NEW PATH"
                            : "diff takes two files or other sources; with --git, two revisions and a file");
        }
        Comparison whole;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            whole = compare(progress);
        }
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
        return shown.delta().isEmpty() ? ExitStatus.DONE : ExitStatus.DIFFERENT;
    }

    private Comparison compare(Progress progress) throws IOException {
        SourceRegistry registry = BuiltInKinds.registry();
        List<SourceAddress> places =
                git ? revisions(progress) : List.of(SourceAddress.of(oldVersion), SourceAddress.of(newVersion));
        VersionArguments.Pair sources =
                versionArguments.pair(places.get(0), places.get(1), sourceArguments, registry, root.terminal);
        return new SourceComparison(registry)
                .ignoreGraphs(ignoreGraphs)
                .prefer(full ? Route.FULL : null)
                .base(base)
                .compare(sources.older(), sources.newer(), progress);
    }

    /** A file that one revision lacks counts as empty there. */
    private List<SourceAddress> revisions(Progress progress) throws IOException {
        progress.begin("Reading", 0);
        Optional<TextFile> before = Git.fileAt(oldVersion, path);
        Optional<TextFile> after = Git.fileAt(newVersion, path);
        if (before.isEmpty() && after.isEmpty()) {
            throw new InputException(FailureReason.NOT_FOUND, path.toString(), "neither revision has this file");
        }
        return List.of(
                SourceAddress.of(before.orElse(TextFile.of("", oldVersion + ":" + path, null))),
                SourceAddress.of(after.orElse(TextFile.of("", newVersion + ":" + path, null))));
    }
}
