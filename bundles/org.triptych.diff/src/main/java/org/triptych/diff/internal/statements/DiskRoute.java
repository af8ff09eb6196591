package org.triptych.diff.internal.statements;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Failures;
import org.triptych.core.tools.Task;
import org.triptych.diff.internal.disk.DiskLimits;
import org.triptych.diff.internal.disk.Packet;
import org.triptych.diff.internal.disk.SpilledDocument;
import org.triptych.diff.internal.disk.TermCodec;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSet;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;
import org.triptych.rdf.tools.EntityLookup;
import org.triptych.rdf.tools.NameSearch;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Compares documents that do not fit in memory, in the way of a hash join on disk.
 *
 * <p>Each document is parsed once. Its statements without blank nodes, and its whole structures, go to buckets by a
 * fingerprint of what they state, so syntax, prefixes, labels and order play no part. Buckets of the same number are then
 * compared in memory, byte for byte and then by isomorphism: no hash is ever taken for a proof. Time and disk grow with
 * the size of the documents. Memory must hold a bucket, the largest structure, and all that differs.
 */
public final class DiskRoute {

    /** Makes the caller's result while the temporary files are still there to answer questions about entities. */
    @FunctionalInterface
    public interface ResultReader<T> {
        T read(RouteResult result) throws InputException;
    }

    /** What a packet states, and where it stands among the document's structures. */
    private record Unpacked(int position, List<Statement> statements) {}

    /** The packets of each side that have one content. */
    private record EqualPackets(List<Packet> olds, List<Packet> news) {}

    private final boolean ignoreGraphs;
    private final DiskLimits limits;
    private final Progress progress;
    private final TermCodec codec = new TermCodec();
    private final AtomicLong changes = new AtomicLong();
    private volatile boolean abandoned;
    private volatile Isomorphism.Budget budget = new Isomorphism.Budget();

    public DiskRoute(boolean ignoreGraphs, DiskLimits limits, Progress progress) {
        this.ignoreGraphs = ignoreGraphs;
        this.limits = limits;
        this.progress = new Progress() {
            @Override
            public void begin(String step, long units) {
                progress.begin(step, units);
            }

            @Override
            public void advance(long units) {
                progress.advance(units);
            }

            @Override
            public boolean isCancelled() {
                return abandoned || progress.isCancelled();
            }
        };
    }

    /** @param size the units by which reading both documents advances the progress */
    public <T> T compare(StatementSet older, StatementSet newer, long size, ResultReader<T> reader)
            throws InputException {
        try (SpilledSide before = new SpilledSide(older);
                SpilledSide after = new SpilledSide(newer)) {
            progress.begin("Parsing to temporary files", size);
            both(before::fill, after::fill);
            progress.begin("Comparing", limits.buckets());
            both(() -> compareBuckets(0, before, after), () -> compareBuckets(1, before, after));
            return reader.read(UnmatchedStatements.toResult(before.remainder(), after.remainder(), budget, progress));
        } catch (UncheckedIOException e) {
            throw explain(e);
        }
    }

    /** If the first work fails, the second is stopped and waited for, so that it leaves no file open. */
    private <T> void both(Task.Work<T> first, Task.Work<T> second) throws InputException {
        Task.bothToTheirEnd(first, second, () -> abandoned = true);
    }

    private static InputException explain(UncheckedIOException failure) {
        return new InputException(
                FailureReason.ENVIRONMENT,
                System.getProperty("java.io.tmpdir"),
                "cannot keep temporary files here (" + Failures.reason(failure.getCause())
                        + "): name another folder with the Java option -Djava.io.tmpdir=FOLDER");
    }

    /** Compares every second bucket. */
    private boolean compareBuckets(int first, SpilledSide before, SpilledSide after) throws InputException {
        for (int bucket = first; bucket < limits.buckets(); bucket += 2) {
            compareBucket(bucket, before, after);
            if (changes.get() > limits.changes()) {
                throw new InputException(
                        FailureReason.TOO_LARGE,
                        after.document.name(),
                        "more than " + Counts.of(limits.changes())
                                + " statements differ, too many to hold: allow more memory with the Java option -Xmx");
            }
            progress.advance(1);
        }
        return true;
    }

    private void compareBucket(int bucket, SpilledSide before, SpilledSide after) throws InputException {
        Map<Packet, EqualPackets> byContent = new HashMap<>();
        before.spilled.forEachIn(bucket, packet -> addOnce(packet, equalTo(packet, byContent).olds));
        after.spilled.forEachIn(bucket, packet -> addOnce(packet, equalTo(packet, byContent).news));
        List<Unpacked> olds = new ArrayList<>();
        List<Unpacked> news = new ArrayList<>();
        for (EqualPackets equal : byContent.values()) {
            int shared = Math.min(equal.olds.size(), equal.news.size());
            unpack(equal.olds, shared, olds);
            unpack(equal.news, shared, news);
        }
        if (!olds.isEmpty() && !news.isEmpty()) {
            cancelIsomorphic(olds, news);
        }
        before.keep(olds);
        after.keep(news);
    }

    private static EqualPackets equalTo(Packet packet, Map<Packet, EqualPackets> byContent) {
        return byContent.computeIfAbsent(packet, first -> new EqualPackets(new ArrayList<>(1), new ArrayList<>(1)));
    }

    /** Structures count one for one. A statement without blank nodes counts once, where it first stands. */
    private static void addOnce(Packet packet, List<Packet> equals) {
        if (equals.isEmpty() || packet.hasBlanks()) {
            equals.add(packet);
        }
    }

    private void unpack(List<Packet> packets, int from, List<Unpacked> target) {
        for (int i = from; i < packets.size(); i++) {
            target.add(new Unpacked(packets.get(i).position(), packets.get(i).statements(codec)));
        }
    }

    private void cancelIsomorphic(List<Unpacked> olds, List<Unpacked> news) throws InputException {
        StatementTable oldTable = tableOf(olds);
        StatementTable newTable = tableOf(news);
        TableComparison rows = new TableComparison(oldTable, newTable, progress);
        if (rows.budget.wasExceeded()) {
            budget = rows.budget;
        }
        dropCancelled(olds, new HashSet<>(oldTable.get(rows.oldStructured)));
        dropCancelled(news, new HashSet<>(newTable.get(rows.newStructured)));
    }

    private static StatementTable tableOf(List<Unpacked> packets) {
        StatementTable table = new StatementTable(false);
        inOrder(packets).filter(Statement::hasBlank).forEach(table::statement);
        return table;
    }

    private static Stream<Statement> inOrder(List<Unpacked> packets) {
        return packets.stream()
                .sorted(Comparator.comparingInt(Unpacked::position))
                .flatMap(packet -> packet.statements.stream());
    }

    private static void dropCancelled(List<Unpacked> packets, Set<Statement> structuredLeft) {
        packets.removeIf(packet -> {
            Statement first = packet.statements.get(0);
            return first.hasBlank() && !structuredLeft.contains(first);
        });
    }

    /** One document. Once its temporary files are gone, each question about it parses it again. */
    private final class SpilledSide implements EntityLookup, AutoCloseable {

        private final StatementSet document;
        private final SpilledDocument spilled = new SpilledDocument(codec, limits, progress);
        private final List<Unpacked> differing = new ArrayList<>();
        private volatile boolean closed;

        SpilledSide(StatementSet document) {
            this.document = document;
        }

        SpilledSide fill() throws InputException {
            spilled.fill(document, ignoreGraphs);
            return this;
        }

        synchronized void keep(List<Unpacked> packets) {
            differing.addAll(packets);
            packets.forEach(packet -> changes.addAndGet(packet.statements.size()));
        }

        UnmatchedStatements remainder() {
            List<Statement> ground = new ArrayList<>();
            Set<Statement> structured = new LinkedHashSet<>();
            inOrder(differing).forEach(statement -> (statement.hasBlank() ? structured : ground).add(statement));
            differing.clear();
            return new UnmatchedStatements(this, ground, List.copyOf(structured), spilled.warnings());
        }

        @Override
        public StatementSet statements() {
            return document;
        }

        @Override
        public Map<String, String> prefixes() {
            return spilled.prefixes();
        }

        @Override
        public void forEachAbout(Set<Iri> subjects, Consumer<Statement> action) throws InputException {
            if (!closed) {
                spilled.forEachAbout(subjects, action);
                return;
            }
            forEach(statement -> {
                if (subjects.contains(statement.subject())) {
                    action.accept(statement);
                }
            });
        }

        /** The text is not at hand to be searched, so the statements are. */
        @Override
        public void forEachMentioning(NameSearch search, Consumer<Statement> action) throws InputException {
            Predicate<Term> wanted = term -> term instanceof TripleTerm
                    || term != null
                            && search.names().contains(term instanceof Literal literal ? literal.datatype() : term);
            Predicate<Statement> mentions = statement -> wanted.test(statement.subject())
                    || wanted.test(statement.predicate())
                    || wanted.test(statement.object())
                    || wanted.test(statement.graph());
            if (closed) {
                forEach(statement -> Optional.of(statement).filter(mentions).ifPresent(action));
                return;
            }
            // Whole structures, as the other routes give them, so that the caller can tell what an axiom hangs from.
            spilled.forEachUnpacked(statements -> {
                if (statements.stream().anyMatch(mentions)) {
                    statements.forEach(action);
                }
            });
        }

        @Override
        public void forEach(Consumer<Statement> action) throws InputException {
            if (closed) {
                document.read(
                        statement -> action.accept(ignoreGraphs ? statement.asTriple() : statement), Progress.NONE);
            } else {
                spilled.forEachUnpacked(statements -> statements.forEach(action));
            }
        }

        @Override
        public List<Statement> description(Iri entity) throws InputException {
            if (!closed) {
                return describe(entity, spilled);
            }
            try (SpilledDocument again = new SpilledDocument(codec, limits, Progress.NONE)) {
                again.fill(document, ignoreGraphs);
                return describe(entity, again);
            } catch (UncheckedIOException e) {
                throw explain(e);
            }
        }

        private List<Statement> describe(Iri entity, SpilledDocument source) {
            List<Statement> near = new ArrayList<>();
            source.forEachUnpacked(statements -> {
                if (statements.stream().anyMatch(statement -> mayDescribe(statement, entity))) {
                    near.addAll(statements);
                }
            });
            near.sort(Comparator.comparingInt(Statement::line));
            StatementTable table = new StatementTable(false);
            near.forEach(table::statement);
            return new BlankStructures(table).description(entity);
        }

        private boolean mayDescribe(Statement statement, Iri entity) {
            return statement.subject().equals(entity)
                    || statement.predicate().equals(Vocabulary.ANNOTATED_SOURCE)
                            && statement.object().equals(entity);
        }

        @Override
        public void close() {
            closed = true;
            spilled.close();
        }
    }
}
