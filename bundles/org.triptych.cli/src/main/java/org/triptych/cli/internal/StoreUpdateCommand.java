package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.triptych.core.Progress;
import org.triptych.diff.Comparison;
import org.triptych.diff.Report;
import org.triptych.rdf.RdfDocument;
import org.triptych.store.MisfitException;
import org.triptych.store.Outcome;
import org.triptych.store.StoreUpdate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Load a document the first time, and afterwards apply only what changed, in one transaction.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Exit status: 0 done, 1 the delta no longer fits the store, 2 trouble."})
final class StoreUpdateCommand implements Callable<Integer> {
    private final TriptychCommand root;

    @Option(
            names = "--document",
            paramLabel = "NAME",
            description =
                    "The document's name in the store. The default is the IRI of the file's ontology, or else the file's name.")
    private String document;

    @Option(names = "--dry-run", description = "Show the delta, and change nothing.")
    private boolean dryRun;

    @Option(
            names = "--reload",
            description = "Clear the document's graph and load it whole, whatever others have changed there.")
    private boolean reload;

    @Option(names = "--ignore-graphs", description = "Put all of the file's statements into one graph.")
    private boolean ignoreGraphs;

    @Option(names = "--base", paramLabel = "IRI", description = "Resolve relative IRIs against this.")
    private String base = RdfDocument.DEFAULT_BASE;

    @Mixin
    private StoreOptions options;

    @Parameters(index = "1", paramLabel = "FILE", description = "The new version, in any RDF or OWL syntax.")
    private Path file;

    StoreUpdateCommand(TriptychCommand root) {
        this.root = root;
    }

    @Override
    public Integer call() throws IOException {
        Terminal terminal = root.terminal;
        StoreUpdate.Preview result;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            StoreUpdate update = new StoreUpdate(options.store(terminal), file, base)
                    .document(document)
                    .reload(reload)
                    .ignoreGraphs(ignoreGraphs);
            result = dryRun
                    ? update.preview(progress)
                    : new StoreUpdate.Preview(update.apply(progress), Optional.empty());
        } catch (MisfitException e) {
            terminal.err().println("triptych: " + e.getMessage());
            terminal.err().println("Nothing was changed. --reload replaces the graph with the file.");
            return ExitStatus.DIFFERENT;
        }
        terminal.warn(result.outcome().warnings(), root.verbose);
        Optional<Comparison> changes =
                result.comparison().filter(comparison -> !comparison.delta().isEmpty());
        if (changes.isPresent()) {
            new Report(Report.Format.TEXT).colour(terminal.wantsColour()).write(changes.get(), terminal.out());
        }
        terminal.out().write(result.outcome().describe(!dryRun) + "\n");
        if (document == null
                && !dryRun
                && result.outcome().action() == Outcome.Action.LOAD
                && options.store(terminal).documents(Progress.NONE).size() > 1) {
            terminal.out().flush();
            terminal.err()
                    .println(
                            "triptych: this is a new document beside the others; --document NAME makes a file the next version of one");
        }
        return ExitStatus.DONE;
    }
}
