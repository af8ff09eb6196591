package org.triptych.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.triptych.core.FailureReason;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.core.tools.OutputGuard;
import org.triptych.rdf.Syntax;
import org.triptych.topics.RdfExport;
import org.triptych.topics.TopicFile;
import org.triptych.topics.TopicFormat;
import org.triptych.topics.TopicMap;
import org.triptych.topics.Written;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands for topic maps. */
final class TopicsCommand {
    static final String WRITES =
            "Its ending names the format: .xtm, .ltm, .jtm, .cxtm for canonical XTM, or one of RDF's such as .ttl.";

    private TopicsCommand() {}

    private static String addressOf(Path file) {
        return file.toAbsolutePath().normalize().toUri().toString();
    }

    static CommandLine create(TriptychCommand root) {
        CommandLine group = new CommandLine(new Group())
                .addSubcommand("convert", new Convert(root))
                .addSubcommand("merge", new Merge(root));
        TopicTransfers.addTo(group, root);
        TopicLookups.addTo(group, root.terminal);
        TopicEdits.addTo(group, root.terminal);
        return group;
    }

    @Command(description = "Convert and merge topic maps (XTM, LTM, CTM, JTM), and keep topics in stores.")
    private static final class Group {}

    /** The options of a command that writes a topic map. */
    static final class Output {
        @Option(names = "--lossy", description = "Write LTM even if it cannot hold all of the map.")
        private boolean lossy;

        @Option(
                names = "--base",
                paramLabel = "IRI",
                description =
                        "For RDF: what relative identifiers resolve against. The default is the first file's address, or urn:topics: for a store.")
        private String base;

        /** @param file null for XTM on standard output */
        int write(TopicMap map, String defaultBase, Path file, TriptychCommand root, Progress progress)
                throws IOException {
            String name = file == null ? ".xtm" : file.toString();
            Optional<TopicFormat> format = TopicFormat.forFileName(name);
            String text;
            List<String> losses;
            if (format.isPresent()) {
                Written written = Written.of(map, format.get(), progress);
                text = written.text();
                losses = written.losses();
                if (!losses.isEmpty() && !lossy) {
                    throw new RefusedException(
                            FailureReason.UNSUPPORTED,
                            file + ": nothing was written, since "
                                    + format.get().title()
                                    + " cannot hold all of this map. Write .xtm, or add --lossy to do without:"
                                    + losses.stream().collect(Collectors.joining("\n  ", "\n  ", "")));
                }
            } else {
                RdfExport export = new RdfExport(map, base != null ? base : defaultBase);
                text = export.text(Syntax.forFileName(name)
                        .orElseThrow(() -> new RefusedException(
                                FailureReason.UNSUPPORTED, file + ": this format cannot be written. " + WRITES)));
                losses = export.losses();
            }
            root.terminal.deliverDocument(file, text.getBytes(UTF_8));
            losses.forEach(
                    loss -> root.terminal.err().println("triptych: warning: " + file + " does not hold: " + loss));
            return ExitStatus.DONE;
        }
    }

    @Command(description = "Write a topic map in another syntax, or as RDF. Comments and layout are not carried over.")
    private static final class Convert implements Callable<Integer> {
        private final TriptychCommand root;

        @Parameters(index = "0", paramLabel = "IN", description = "A topic map.")
        private Path input;

        @Parameters(index = "1", paramLabel = "OUT", description = WRITES)
        private Path output;

        @Mixin
        private Output writing;

        Convert(TriptychCommand root) {
            this.root = root;
        }

        @Override
        public Integer call() throws IOException {
            TopicFile file = TopicFile.read(TextFile.read(input), Progress.NONE);
            root.terminal.warn(file.warnings(), root.verbose);
            return writing.write(file.map(), addressOf(input), output, root, Progress.NONE);
        }
    }

    @Command(
            description =
                    "Merge topic maps. Topics that share an identifier become one; the first map's ids and reifier stay its own.")
    private static final class Merge implements Callable<Integer>, GuardedExecution.EditsInPlace {
        private final TriptychCommand root;

        @Parameters(arity = "2..*", paramLabel = "MAP", description = "The maps.")
        private List<Path> inputs;

        @Option(
                names = {"-o", "--output"},
                paramLabel = "FILE",
                description = WRITES + " The default is XTM on standard output.")
        private Path output;

        @Mixin
        private Output writing;

        Merge(TriptychCommand root) {
            this.root = root;
        }

        @Override
        public List<Path> editable() {
            return inputs;
        }

        @Override
        public Integer call() throws IOException {
            TopicFile first = TopicFile.read(TextFile.read(inputs.get(0)), Progress.NONE);
            List<Problem> warnings = new ArrayList<>(first.warnings());
            TopicMap map = first.map();
            for (Path other : inputs.subList(1, inputs.size())) {
                map = TopicFile.merge(map, inputs.get(0), TextFile.read(other), warnings::add, Progress.NONE);
            }
            root.terminal.warn(warnings, root.verbose);
            int status = writing.write(map, addressOf(inputs.get(0)), output, root, Progress.NONE);
            if (output != null && inputs.stream().anyMatch(new OutputGuard(output)::isOutput)) {
                Problem anew =
                        new Problem(output.toString(), 0, 0, "it was written anew, without its comments and layout");
                root.terminal.warn(List.of(anew), true);
            }
            return status;
        }
    }
}
