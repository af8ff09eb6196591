package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.triptych.core.TextFile;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Syntax;
import org.triptych.store.MisfitException;
import org.triptych.store.Patch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Apply SPARQL Update or RDF Patch to a file.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Exit status: 0 done, 1 the patch does not fit, 2 trouble."})
final class PatchCommand implements Callable<Integer>, GuardedExecution.EditsInPlace {
    private final TriptychCommand root;

    @Parameters(index = "0", paramLabel = "FILE", description = "The version that the patch starts from.")
    private Path file;

    @Parameters(
            index = "1",
            paramLabel = "PATCH",
            description = "As 'diff --format sparql' or '--format patch' writes it, or another tool.")
    private Path patch;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write to this file, which may be FILE. Another ending than FILE's names another syntax.")
    private Path output;

    @Option(names = "--force", description = "Apply as much as fits.")
    private boolean force;

    @Option(names = "--base", paramLabel = "IRI", description = "Resolve relative IRIs against this.")
    private String base = RdfDocument.DEFAULT_BASE;

    PatchCommand(TriptychCommand root) {
        this.root = root;
    }

    @Override
    public List<Path> editable() {
        return List.of(file);
    }

    @Override
    public Integer call() throws IOException {
        Terminal terminal = root.terminal;
        RdfDocument document = new RdfDocument(TextFile.read(file), base);
        Optional<Syntax> named = Optional.ofNullable(output).flatMap(path -> Syntax.forFileName(path.toString()));
        Syntax syntax =
                named.equals(Syntax.forFileName(file.toString())) ? document.syntax() : named.orElse(document.syntax());
        Patch.Result result;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            result = new Patch(TextFile.read(patch)).force(force).apply(document, syntax, progress);
        } catch (MisfitException e) {
            terminal.err().println("triptych: " + e.getMessage());
            terminal.err().println("Nothing was written. --force applies as much as fits.");
            return ExitStatus.DIFFERENT;
        }
        terminal.warn(result.warnings(), root.verbose);
        terminal.deliverDocument(output, result.bytes());
        return ExitStatus.DONE;
    }
}
