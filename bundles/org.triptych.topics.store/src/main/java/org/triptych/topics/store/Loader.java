package org.triptych.topics.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TableOptions;
import org.triptych.core.tools.tables.TableFile;
import org.triptych.topics.store.internal.Additions;
import org.triptych.topics.store.internal.StoreEngine;

/**
 * Adds many topics, associations and transactions to a store. Additions are written in batches of 10,000, and each
 * batch is atomic. Adding what is already there changes nothing, so a load that was interrupted can simply be run
 * again. Nothing is certain to be stored until {@link #finish} returns.
 */
public final class Loader {
    private static final int BATCH_SIZE = 10_000;

    /** What the rows of a table are. docs/topic-stores.md names the columns of each. */
    public enum Kind {
        TOPICS,
        ASSOCIATIONS,
        TRANSACTIONS,
        ROWS
    }

    /** An addition that waits for its batch, with the file and line to blame if it is refused. */
    private record Addition(Consumer<Additions> action, String file, int line) {}

    private final StoreEngine engine;
    private final Progress progress;
    private final List<Addition> pending = new ArrayList<>();
    private final List<String> topics = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();
    private String file;
    private int line;

    Loader(StoreEngine engine, Progress progress) {
        this.engine = engine;
        this.progress = progress;
    }

    public void put(Description topic) throws IOException {
        put(topic, Map.of());
    }

    /**
     * @param datatypes by the names of the values. A value without one gets the datatype that its spelling suggests.
     */
    void put(Description topic, Map<String, String> datatypes) throws IOException {
        topics.add(topic.id());
        add(additions -> additions.describe(topic, datatypes));
    }

    public void associate(Link link) throws IOException {
        links.add(link);
        add(additions -> additions.associate(link));
    }

    public void record(Link link, Transaction transaction) throws IOException {
        links.add(link);
        add(additions -> additions.record(link, transaction));
    }

    /**
     * Stores a row of named values, to which occurrences can refer by the address {@code row:NAME}.
     *
     * @param values empty to remove the row
     */
    public void putRow(String name, Map<String, String> values) throws IOException {
        Map<String, String> kept = new TreeMap<>(values);
        add(additions -> additions.putNamedRow(name, kept));
    }

    /**
     * Streams a table of any size into the store, and returns the number of its rows. Guesses about its columns are
     * reported in {@link #warnings}.
     */
    public long read(Kind kind, Path table) throws IOException {
        return read(kind, table, TableOptions.AUTOMATIC);
    }

    /**
     * @throws org.triptych.core.AmbiguousTableException if a column can be read in several ways and the options do not
     *     choose. No row has been added then.
     */
    public long read(Kind kind, Path table, TableOptions options) throws IOException {
        TableFile opened = TableFile.open(table, table.toString(), options, progress);
        try (opened) {
            return new TableLoad(kind, this, opened).load(String.valueOf(table.getFileName()));
        } finally {
            file = null;
            warnings.addAll(opened.warnings());
        }
    }

    /** Returns the warnings about all tables that have been read so far. */
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    /** Sets the file and line that the next additions come from, for error messages. */
    void setOrigin(String name, int lineNumber) {
        file = name;
        line = lineNumber;
    }

    private void add(Consumer<Additions> action) throws IOException {
        pending.add(new Addition(action, file, line));
        if (pending.size() == BATCH_SIZE) {
            write(false);
        }
    }

    /** Writes what is still pending, and returns when the whole load is durable. */
    public void finish() throws IOException {
        write(true);
    }

    private void write(boolean durable) throws IOException {
        try {
            engine.add(
                    additions -> {
                        additions.prefetch(topics, links);
                        pending.forEach(addition -> applyWithOrigin(addition, additions));
                    },
                    durable,
                    progress);
        } finally {
            Stream.of(pending, topics, links).forEach(List::clear);
        }
    }

    private static void applyWithOrigin(Addition addition, Additions additions) {
        try {
            addition.action.accept(additions);
        } catch (RefusedException e) {
            if (addition.file == null) {
                throw e;
            }
            Problem problem = new Problem(addition.file, addition.line, 0, e.getMessage());
            throw new UncheckedIOException(new InputException(e.failureReason(), problem));
        }
    }
}
