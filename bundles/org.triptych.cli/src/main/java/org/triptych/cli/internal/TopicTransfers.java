package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TableOptions;
import org.triptych.core.tools.Counts;
import org.triptych.topics.store.Loader;
import org.triptych.topics.store.TopicStore;
import org.triptych.topics.store.tools.Checkout;
import org.triptych.topics.store.tools.TopicSources;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that move whole maps and tables into a topic store, and out of it. */
final class TopicTransfers {
    private TopicTransfers() {}

    static void addTo(CommandLine group, TriptychCommand root) {
        group.addSubcommand("import", new Import(root))
                .addSubcommand("export", new Export(root))
                .addSubcommand("load", new Load(root))
                .addSubcommand("tpch", new Generate(root.terminal));
    }

    private static void requireFile(Path file) throws InputException {
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw new InputException(FailureReason.NOT_FOUND, file.toString(), "no such file");
        }
    }

    @Command(description = "Merge a topic map into a store, whole or not at all.")
    private static final class Import extends TopicStoreCommand {
        private final TriptychCommand root;

        @Parameters(index = "1", paramLabel = "FILE", description = "A topic map.")
        private Path file;

        Import(TriptychCommand root) {
            super(root.terminal, true);
            this.root = root;
        }

        @Override
        void prepare() throws IOException {
            requireFile(file);
        }

        @Override
        void run(TopicStore store, Progress progress) throws IOException {
            terminal.warn(store.importMap(file, progress), root.verbose);
            printSize(store);
        }
    }

    @Command(
            description =
                    "Write a store as one topic map. Transactions become occurrences of their association's reifier.")
    private static final class Export implements Callable<Integer> {
        @Mixin
        private TopicStoreCommand.StoreArguments storeArguments;

        private final TriptychCommand root;

        @Option(
                names = {"-o", "--output"},
                paramLabel = "FILE",
                description = TopicsCommand.WRITES + " The default is XTM on standard output.")
        private Path output;

        @Mixin
        private TopicsCommand.Output writing;

        Export(TriptychCommand root) {

            this.root = root;
        }

        @Override
        public Integer call() throws IOException {
            try (ProgressLine progress = new ProgressLine(root.terminal);
                    Checkout checkout = Checkout.open(
                            storeArguments.address, storeArguments.login(root.terminal), false, progress)) {
                writing.write(checkout.whole(progress), TopicSources.BASE, output, root, progress);
                if (checkout.namedRows() > 0) {
                    root.terminal
                            .err()
                            .println("triptych: warning: a map does not hold the store's "
                                    + Counts.of(checkout.namedRows(), "named row", "named rows"));
                }
            }
            return ExitStatus.DONE;
        }
    }

    @Command(
            description =
                    "Load CSV files and .xlsx workbooks of any size. An interrupted load can be run again, and doubles nothing.",
            sortOptions = false)
    private static final class Load extends TopicStoreCommand {
        @Option(
                names = "--topics",
                paramLabel = "FILE",
                description = "Columns: id, and perhaps name, type and any values.")
        private List<Path> topics = new ArrayList<>();

        @Option(names = "--associations", paramLabel = "FILE", description = "Columns: subject, verb, object.")
        private List<Path> associations = new ArrayList<>();

        @Option(
                names = "--transactions",
                paramLabel = "FILE",
                description = "Columns: subject, verb, object, time, id, and any values.")
        private List<Path> transactions = new ArrayList<>();

        @Option(
                names = "--rows",
                paramLabel = "FILE",
                description = "Columns: id, and any values. An occurrence refers to one as row:ID.")
        private List<Path> rows = new ArrayList<>();

        @Mixin
        private TableArguments table;

        private final TriptychCommand root;
        private TableOptions options;

        Load(TriptychCommand root) {
            super(root.terminal, true);
            this.root = root;
        }

        private List<Path> files(Loader.Kind kind) {
            return switch (kind) {
                case TOPICS -> topics;
                case ASSOCIATIONS -> associations;
                case TRANSACTIONS -> transactions;
                case ROWS -> rows;
            };
        }

        @Override
        void prepare() throws IOException {
            List<Path> all = Stream.of(Loader.Kind.values())
                    .flatMap(kind -> files(kind).stream())
                    .toList();
            if (all.isEmpty()) {
                throw new RefusedException("name a file with --topics, --associations, --transactions or --rows");
            }
            options = table.options();
            for (Path file : all) {
                requireFile(file);
            }
        }

        @Override
        void run(TopicStore store, Progress progress) throws IOException {
            for (Loader.Kind kind : Loader.Kind.values()) {
                for (Path file : files(kind)) {
                    Loader loader = store.load(progress);
                    long count;
                    try {
                        count = loader.read(kind, file, options);
                        loader.finish();
                    } finally {
                        // A wrong guess, of the encoding say, may be the cause of a failure.
                        terminal.warn(loader.warnings(), root.verbose);
                    }
                    terminal.out().write(file + ": " + Counts.of(count, "row", "rows") + "\n");
                }
            }
            printSize(store);
        }
    }

    @Command(description = "Generate the TPC-H benchmark's data, as topics, associations and transactions.")
    private static final class Generate extends TopicStoreCommand {
        @Option(
                names = "--scale",
                paramLabel = "S",
                required = true,
                description = "From 0.001. Scale 1 has six million line items.")
        private double scale;

        Generate(Terminal terminal) {
            super(terminal, true);
        }

        @Override
        void prepare() {
            if (!(scale >= 0.001 && scale <= 1_000)) {
                throw new RefusedException("--scale takes a number from 0.001 to 1000");
            }
        }

        @Override
        void run(TopicStore store, Progress progress) throws IOException {
            new TpchNetwork(scale, store.load(progress), progress).load();
            printSize(store);
        }
    }
}
