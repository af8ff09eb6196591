package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.triptych.core.FailureReason;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Bytes;
import org.triptych.diff.tools.VerifiedRewriter;
import org.triptych.owl.Project;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.tools.DocumentContent;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write an RDF or OWL file in another syntax.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "The syntax of IN is told by its content. A syntax that cannot hold all of the statements is refused."
                    + " Comments and layout are not carried over.",
            "",
            "Exit status: 0 done, 2 trouble."
        })
final class ConvertCommand implements Callable<Integer> {
    private static final String STANDARD_OUTPUT = "-";

    private final TriptychCommand root;

    @Parameters(index = "0", paramLabel = "IN", description = "The file to read, gzipped or not.")
    private Path input;

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "The file to write, or - for standard output. Its ending names the syntax; .gz may follow.")
    private Path output;

    @Option(
            names = "--to",
            paramLabel = "ENDING",
            description =
                    "The syntax to write, whatever OUT is called, by its usual ending: ttl, nt, owl, jsonld, ofn...")
    private String ending;

    @Option(names = "--ignore-graphs", description = "Put the statements of all graphs into the default graph.")
    private boolean ignoreGraphs;

    @Option(names = "--base", paramLabel = "IRI", description = "Resolve relative IRIs against this.")
    private String base = RdfDocument.DEFAULT_BASE;

    ConvertCommand(TriptychCommand root) {
        this.root = root;
    }

    @Override
    public Integer call() throws IOException {
        Terminal terminal = root.terminal;
        Path file = output.toString().equals(STANDARD_OUTPUT) ? null : output;
        Syntax syntax = targetSyntax(file);
        RdfDocument document = Project.onDisk(Progress.NONE).withImports(new RdfDocument(TextFile.read(input), base));
        DocumentContent content;
        try (ProgressLine progress = new ProgressLine(terminal)) {
            progress.begin("Parsing", document.text().bytes().length);
            content = DocumentContent.of(document, progress);
        }
        Set<Statement> statements = new LinkedHashSet<>();
        content.statements().forEach(statement -> statements.add(ignoreGraphs ? statement.asTriple() : statement));
        terminal.warn(content.warnings(), root.verbose);
        terminal.warn(warningOfDefaultBase(document, statements).stream().toList(), true);
        if (!syntax.holdsGraphs() && statements.stream().anyMatch(statement -> statement.graph() != null)) {
            throw new RefusedException(
                    FailureReason.UNSUPPORTED,
                    syntax.title() + " cannot hold the named graphs of " + input
                            + ": write .trig, .nq or .jsonld, or leave their names out with --ignore-graphs");
        }
        List<String> notes = new ArrayList<>();
        try {
            terminal.deliver(
                    file,
                    out -> notes.addAll(
                            VerifiedRewriter.writeNew(statements, content.prefixes(), syntax, out, Progress.NONE)));
        } catch (RefusedException refusal) {
            throw new RefusedException(FailureReason.UNSUPPORTED, input + ": " + refusal.getMessage(), refusal);
        }
        terminal.warn(
                notes.stream()
                        .map(note -> new Problem(input.toString(), 0, 0, note))
                        .toList(),
                true);
        return ExitStatus.DONE;
    }

    private Syntax targetSyntax(Path file) {
        if (ending != null) {
            return Syntax.forFileName("." + ending).orElseGet(() -> Syntax.requiredFor("--to " + ending));
        }
        if (file == null) {
            throw new RefusedException("standard output has no ending: name the syntax, as in --to ttl");
        }
        return Syntax.requiredFor(file.toString());
    }

    /**
     * Warns if a relative IRI was resolved against the default base. That does no harm in a comparison, but here it
     * ends up in a file.
     */
    private static Optional<Problem> warningOfDefaultBase(RdfDocument document, Set<Statement> statements) {
        byte[] text = document.text().bytes();
        if (!document.base().equals(RdfDocument.DEFAULT_BASE)
                || Bytes.indexOf(text, RdfDocument.DEFAULT_BASE, 0) < text.length) {
            return Optional.empty();
        }
        return statements.stream()
                .filter(statement -> Stream.of(
                                statement.subject(), statement.predicate(), statement.object(), statement.graph())
                        .anyMatch(term -> term instanceof Iri iri && iri.value().startsWith(RdfDocument.DEFAULT_BASE)))
                .findFirst()
                .map(statement -> new Problem(
                        document.text().name(),
                        statement.line(),
                        0,
                        "relative IRIs are resolved against " + RdfDocument.DEFAULT_BASE
                                + "; --base names another base"));
    }
}
