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
import org.triptych.core.TableOptions;
import org.triptych.core.tools.tables.TableFile;
import org.triptych.topics.store.internal.Additions;
import org.triptych.topics.store.internal.StoreEngine;

/**
 * Adds in groups of some thousands, each of which is atomic. Adding what is there changes nothing, so a load that was
 * interrupted is simply run again. Nothing is certain to be stored before {@link #finish}.
 */
public final class Loader {
    private static final int GROUP = 10_000;

    /** What the rows of a table are. docs/topic-stores.md names the columns of each. */
    public enum Kind {
        TOPICS,
        ASSOCIATIONS,
        TRANSACTIONS,
        ROWS
    }

    private record Step(Consumer<Additions> adding, String file, int line) {}

    private final StoreEngine engine;
    private final Progress progress;
    private final List<Step> steps = new ArrayList<>();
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

    /** @param datatypes of its values, by their names, where they are not to go by how each is written */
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
     * A row of named values, whose address is {@code row:NAME}.
     *
     * @param values none to remove it
     */
    public void putRow(String name, Map<String, String> values) throws IOException {
        Map<String, String> kept = new TreeMap<>(values);
        add(additions -> additions.row(name, kept));
    }

    /** Streams a table of any size, and gives the number of its rows. What was assumed is added to {@link #warnings}. */
    public long read(Kind kind, Path table) throws IOException {
        return read(kind, table, TableOptions.AUTOMATIC);
    }

    /** @throws org.triptych.core.AmbiguousTableException if the options leave a form open; no row has been added then */
    public long read(Kind kind, Path table, TableOptions options) throws IOException {
        TableFile opened = TableFile.open(table, table.toString(), options, progress);
        try (opened) {
            return new TableLoad(kind, this, opened).load(String.valueOf(table.getFileName()));
        } finally {
            file = null;
            warnings.addAll(opened.warnings());
        }
    }

    /** About all tables that have been read. */
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    /** Where the next additions come from. */
    void at(String name, int number) {
        file = name;
        line = number;
    }

    private void add(Consumer<Additions> adding) throws IOException {
        steps.add(new Step(adding, file, line));
        if (steps.size() == GROUP) {
            write(false);
        }
    }

    public void finish() throws IOException {
        write(true);
    }

    private void write(boolean durable) throws IOException {
        try {
            engine.add(
                    additions -> {
                        additions.expect(topics, links);
                        steps.forEach(step -> take(step, additions));
                    },
                    durable,
                    progress);
        } finally {
            Stream.of(steps, topics, links).forEach(List::clear);
        }
    }

    private static void take(Step step, Additions additions) {
        try {
            step.adding.accept(additions);
        } catch (IllegalArgumentException e) {
            throw step.file == null
                    ? e
                    : new UncheckedIOException(
                            new InputException(new Problem(step.file, step.line, 0, e.getMessage())));
        }
    }
}
