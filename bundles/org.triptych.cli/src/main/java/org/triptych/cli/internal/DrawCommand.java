package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.diagram.Arrangement;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.DiagramExplorer;
import org.triptych.diagram.DiagramSource;
import org.triptych.diagram.Layout;
import org.triptych.diagram.scene.Scene;
import org.triptych.diagram.scene.Svg;
import org.triptych.diagram.sources.ChangeDiagramSource;
import org.triptych.diagram.sources.DiagramFile;
import org.triptych.diagram.sources.Opened;
import org.triptych.diff.Comparison;
import org.triptych.diff.TripleDiff;
import org.triptych.rdf.RdfDocument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Draw RDF or OWL, a topic map, a graph file, a stored graph or a saved diagram as SVG. It needs no display.",
        footer = {"", "A saved layout is kept. Without one, a large source is drawn in part."})
final class DrawCommand implements Callable<Integer>, GuardedExecution.EditsInPlace {
    private final TriptychCommand root;

    @Parameters(
            index = "0",
            paramLabel = "SOURCE",
            description = "A file, or the folder or jdbc: address of a graph database.")
    private String source;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "A picture, .svg, or a diagram for the workbench, .diagram. The default is SVG on standard output.")
    private Path output;

    @Option(names = "--all", description = "Draw every node.")
    private boolean all;

    @Option(
            names = "--around",
            paramLabel = "NODE",
            description = "Draw the node with this id, IRI or label, and its neighbours. May be repeated.")
    private List<String> centres = new ArrayList<>();

    @Option(
            names = "--since",
            paramLabel = "OLD",
            description = "Draw what has changed since this version of an RDF or OWL file.")
    private Path old;

    @Option(
            names = "--layout",
            paramLabel = "LAYOUT",
            description = "layered, force or tree. The default suits the diagram.")
    private Layout layout;

    @Option(names = "--id", paramLabel = "ID", description = "The graph in a database. The default is the only one.")
    private String id;

    @Option(names = "--user", paramLabel = "NAME", description = Terminal.USER_HELP)
    private String user;

    @Mixin
    private TableArguments table;

    private Collection<String> changed;

    DrawCommand(TriptychCommand root) {
        this.root = root;
    }

    /** A saved diagram can be laid out anew. */
    @Override
    public List<Path> editable() {
        boolean isDiagram = Texts.ending(source).equals(DiagramFile.EXTENSION);
        return isDiagram ? GuardedExecution.asPath(source).stream().toList() : List.of();
    }

    @Override
    public Integer call() throws IOException {
        String ending = output == null
                ? "svg"
                : output.toString().toLowerCase(Locale.ROOT).replaceFirst(".*\\.", "");
        if (!ending.equals("svg") && !ending.equals(DiagramFile.EXTENSION)) {
            throw new RefusedException(output + ": the name must end in .svg or .diagram");
        }
        if (all && !centres.isEmpty()) {
            throw new RefusedException("give either --all or --around");
        }
        Terminal terminal = root.terminal;
        Opened opened;
        Diagram diagram;
        long size;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            opened = open(progress);
            try (DiagramSource drawn = opened.source()) {
                diagram = draw(opened, progress);
                size = drawn.size();
            }
        }
        terminal.warn(opened.warnings(), root.verbose);
        if (ending.equals("svg")) {
            String title = id != null
                    ? id
                    : source.replaceFirst("(?s)[?;].*", "")
                            .replaceFirst("/+$", "")
                            .replaceFirst(".*[/\\\\]", "");
            terminal.deliver(output, out -> out.write(Svg.of(new Scene(diagram), title)));
        } else {
            DiagramFile.write(diagram, opened.sourceFile(), output);
        }
        if (diagram.nodes().size() < size && centres.isEmpty() && changed == null) {
            terminal.err()
                    .println("triptych: drew " + Counts.of(diagram.nodes().size()) + " of " + Counts.of(size)
                            + " nodes; --around chooses others, and --all draws all");
        }
        return ExitStatus.DONE;
    }

    private Opened open(Progress progress) throws IOException {
        boolean isDatabase = Terminal.isAddress(source) || Files.isDirectory(Path.of(source));
        if (isDatabase ? old != null : id != null || user != null) {
            throw new RefusedException(
                    isDatabase
                            ? "--since is for RDF and OWL files"
                            : "--id and --user are for a graph database, and " + source + " is none");
        }
        if (old != null) {
            Comparison comparison =
                    new TripleDiff().compare(RdfDocument.open(old), RdfDocument.open(Path.of(source)), progress);
            ChangeDiagramSource changes = new ChangeDiagramSource(comparison, progress);
            changed = changes.around(comparison.entities());
            return new Opened(changes, Arrangement.EMPTY, null, comparison.warnings());
        }
        if (!isDatabase) {
            return Opened.file(Path.of(source), source, table.options(), progress);
        }
        GraphOptions options = new GraphOptions(source, id, user);
        return Opened.stored(options.open(root.terminal, false), options::graphIn);
    }

    private Diagram draw(Opened opened, Progress progress) throws IOException {
        DiagramExplorer explorer = new DiagramExplorer(opened.source(), progress);
        Diagram diagram;
        if (all || changed != null && centres.isEmpty()) {
            Diagram unplaced = explorer.unplaced(Diagram.EMPTY, all ? explorer.everything() : changed);
            diagram = layout == null ? Layout.suited(unplaced, progress) : unplaced;
        } else if (centres.isEmpty()) {
            diagram = opened.diagram(progress);
        } else {
            List<String> ids = new ArrayList<>();
            for (String centre : centres) {
                ids.add(explorer.named(centre).id());
            }
            diagram = explorer.around(Diagram.EMPTY, ids).diagram();
        }
        return layout == null ? diagram : layout.apply(diagram, progress);
    }
}
