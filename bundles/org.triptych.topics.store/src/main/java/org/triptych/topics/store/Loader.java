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
import org.triptych.topics.store.internal.Additions;
import org.triptych.topics.store.internal.Engine;

/**
 * Adds in groups of some thousands, each of which is atomic. Adding what is there changes nothing, so a load that was
 * interrupted is simply run again. Nothing is certain to be stored before {@link #finish}.
 */
public final class Loader {
    private static final int GROUP = 10_000;

    /** What the rows of a CSV file are. docs/topic-stores.md names the columns of each. */
    public enum Kind {
        TOPICS,
        ASSOCIATIONS,
        TRANSACTIONS,
        ROWS
    }

    private record Step(Consumer<Additions> adding, String file, int line) {}

    private final Engine engine;
    private final Progress progress;
    private final List<Step> steps = new ArrayList<>();
    private final List<String> topics = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private String file;
    private int line;

    Loader(Engine engine, Progress progress) {
        this.engine = engine;
        this.progress = progress;
    }

    public void put(Description topic) throws IOException {
        topics.add(topic.id());
        add(additions -> additions.describe(topic));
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

    /** Streams a file of any size. Gives the number of its rows. */
    public long read(Kind kind, Path csv) throws IOException {
        try {
            return new CsvLoad(kind, this).read(csv, progress);
        } finally {
            file = null;
        }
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
