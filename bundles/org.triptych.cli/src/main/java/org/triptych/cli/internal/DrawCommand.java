package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.triptych.compare.ChangeDiagramSource;
import org.triptych.compare.SourceComparison;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.diagram.Arrangement;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.DiagramExplorer;
import org.triptych.diagram.DiagramSource;
import org.triptych.diagram.Drawable;
import org.triptych.diagram.Layout;
import org.triptych.diagram.scene.Scene;
import org.triptych.diagram.scene.Svg;
import org.triptych.diagram.tools.DiagramFile;
import org.triptych.diff.Comparison;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceRegistry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Draw any source, or a saved diagram, as SVG. It needs no display.",
        footer = {"", SourceArguments.HELP, "", "A saved layout is kept. Without one, a large source is drawn in part."
        })
final class DrawCommand implements Callable<Integer>, GuardedExecution.EditsInPlace {
    private final TriptychCommand root;

    @Parameters(index = "0", paramLabel = "SOURCE", description = "What to draw.")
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
            description = "Draw what has changed since this version, which may be any source, as for diff.")
    private String old;

    @Option(
            names = "--layout",
            paramLabel = "LAYOUT",
            description = "layered, force or tree. The default suits the diagram.")
    private Layout layout;

    @Mixin
    private SourceArguments sourceArguments;

    @Mixin
    private VersionArguments versionArguments;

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
        if (old == null && versionArguments.isAnyGiven()) {
            throw new RefusedException("--document and the options that start with --old- need --since");
        }
        SourceAddress address = old == null
                ? sourceArguments.address(source, terminal)
                : sourceArguments.withAllOptions(SourceAddress.of(source), terminal);
        Drawable opened;
        Diagram diagram;
        long size;
        boolean isSizeExact;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            opened = open(address, progress);
            try (DiagramSource drawn = opened.source()) {
                diagram = draw(opened, progress);
                size = drawn.size();
                isSizeExact = drawn.isSizeExact();
            }
        }
        terminal.warn(opened.warnings(), root.verbose);
        if (ending.equals("svg")) {
            terminal.deliver(output, out -> out.write(Svg.of(new Scene(diagram), titleOf(address))));
        } else {
            DiagramFile.write(diagram, opened.sourceFile(), output);
        }
        boolean isPart = diagram.nodes().size() < size || !isSizeExact;
        if (isPart && centres.isEmpty() && changed == null) {
            String ofWhole = isSizeExact
                    ? Counts.of(size) + " nodes; --around chooses others, and --all draws all"
                    : "at least " + Counts.of(size) + " nodes; --around chooses others";
            terminal.err().println("triptych: drew " + Counts.of(diagram.nodes().size()) + " of " + ofWhole);
        }
        return ExitStatus.DONE;
    }

    private Drawable open(SourceAddress address, Progress progress) throws IOException {
        if (old == null) {
            return SourceRegistry.installed().draw(address, progress);
        }
        SourceRegistry registry = BuiltInKinds.registry();
        VersionArguments.Pair sources = versionArguments.pair(
                SourceAddress.of(old), SourceAddress.of(source), sourceArguments, registry, root.terminal);
        Comparison comparison = new SourceComparison(registry).compare(sources.older(), sources.newer(), progress);
        ChangeDiagramSource changes = new ChangeDiagramSource(comparison, progress);
        changed = changes.around(comparison.entities());
        return new Drawable(changes, Arrangement.EMPTY, null, comparison.warnings());
    }

    /** The graph's id, or else the last part of the address. */
    private static String titleOf(SourceAddress address) {
        String lastPart = address.name().replaceFirst("/+$", "").replaceFirst(".*[/\\\\]", "");
        return address.options().getOrDefault(SourceAddress.GRAPH_ID, lastPart);
    }

    private Diagram draw(Drawable opened, Progress progress) throws IOException {
        DiagramExplorer explorer = new DiagramExplorer(opened.source(), progress);
        Diagram diagram;
        boolean drawsChanges = changed != null && centres.isEmpty();
        if (all || drawsChanges) {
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
