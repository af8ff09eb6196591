package org.triptych.store.internal;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.rdf4j.common.exception.RDF4JException;
import org.eclipse.rdf4j.sail.SailLockedException;
import org.eclipse.rdf4j.sail.helpers.DirectoryLockManager;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Failures;
import org.triptych.diff.tools.Exchange;
import org.triptych.query.Report;
import org.triptych.query.Results;
import org.triptych.query.SailFacts;
import org.triptych.query.Sparql;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;

/**
 * A store in a folder: an RDF4J NativeStore and the catalog, which change as one. Copying, opening and waiting for the
 * disk together take as long as a small delta does, so they run beside it.
 */
public final class FolderBackend implements Backend {
    private static final String DATA = "rdf4j";
    /** Finding and removing a statement costs several times what adding one does. From the store benchmark. */
    private static final double RELOADING_SHARE = 0.3;

    private final Path path;
    private final Progress progress;
    /** Null until there is a store. */
    private StoreFolder folder;
    /** RDF4J's own lock on the current data, which keeps other programs from writing there while it is being replaced. */
    private org.eclipse.rdf4j.common.concurrent.locks.Lock dataLock;

    private Pending<Quads> quads;
    private Pending<?> keeping;
    private Set<String> untouched = Set.of();
    private boolean onCopy;

    public FolderBackend(Path path, Progress progress) throws IOException {
        this.path = path;
        this.progress = progress;
        this.folder = guarded(() -> StoreFolder.open(path, progress));
    }

    private <T> T guarded(Pending.Work<T> work) throws IOException {
        try {
            return work.run();
        } catch (SailLockedException e) {
            throw new InputException(path.toString(), "another program has the store open");
        } catch (RDF4JException e) {
            throw new IOException(
                    path + ": the store cannot be used: "
                            + (e.getCause() instanceof IOException cause ? Failures.reason(cause) : e.getMessage()),
                    e);
        } catch (FileSystemException e) {
            throw new IOException(
                    Objects.requireNonNullElse(e.getFile(), path.toString()) + ": " + Failures.reason(e), e);
        }
    }

    public static boolean isStore(Path path) {
        return Files.exists(path.resolve(StoreFolder.MARKER));
    }

    public Report answer(Sparql query, Results results) throws IOException {
        if (!exists() || !folder.hasData()) {
            throw new InputException(path.toString(), "there is no store here yet");
        }
        boolean mayRepeat =
                catalog().stream().mapToInt(entry -> entry.graphs().size()).sum() > 1;
        return guarded(() -> {
            try (SailFacts facts = quads().facts(mayRepeat)) {
                return query.run(facts, results, progress);
            }
        });
    }

    @Override
    public boolean exists() {
        return folder != null;
    }

    @Override
    public List<Entry> catalog() throws IOException {
        return exists() ? folder.catalog() : List.of();
    }

    @Override
    public byte[] text(Entry entry) throws IOException {
        return folder.text(entry);
    }

    @Override
    public void expectChange() {
        onCopy = true;
        if (exists()) {
            quads = new Pending<>(this::open);
        }
    }

    private Quads open() throws IOException {
        Generations generations = folder.generations;
        Path data = generations.current.resolve(DATA);
        if (onCopy && folder.hasData()) {
            dataLock = new DirectoryLockManager(data.toFile()).lockOrFail();
        }
        untouched = Seal.untouchedVersions(generations.current);
        if (!onCopy) {
            return new Quads(data, progress);
        }
        generations.copy(data.resolve("lock"));
        return new Quads(generations.next.resolve(DATA), progress);
    }

    private Quads quads() throws IOException {
        if (quads == null) {
            quads = new Pending<>(this::open);
        }
        return guarded(quads::get);
    }

    @Override
    public void expectText(Next next) {
        if (onCopy && exists()) {
            Pending<Quads> copying = quads;
            keeping = new Pending<>(() -> {
                folder.keep(next);
                copying.get();
                folder.generations.flushCopies();
                return next;
            });
        }
    }

    @Override
    public boolean holdsAnything(Iri graph) throws IOException {
        return exists() && folder.hasData() && guarded(() -> quads().holdsAnything(graph));
    }

    @Override
    public boolean vouchesFor(Entry entry) throws IOException {
        quads();
        return untouched.contains(entry.version());
    }

    @Override
    public List<Statement> read(Set<Iri> graphs) throws IOException {
        return guarded(() -> quads().find(null, null, null, graphs));
    }

    @Override
    public double reloadingShare() {
        return RELOADING_SHARE;
    }

    @Override
    public Exchange.Fit fit(Entry former, Exchange exchange) throws IOException {
        // A graph that holds just the old version lacks whatever the delta adds.
        Exchange inDoubt = vouchesFor(former) ? new Exchange(exchange.outgoing(), List.of()) : exchange;
        return inDoubt.fit(guarded(() -> quads().candidates(inDoubt)), progress);
    }

    @Override
    public void apply(Entry former, Entry entry, Next next, Exchange exchange, Exchange.Fit fit) throws IOException {
        progress.begin(
                "Applying the delta", fit.found().size() + exchange.incoming().size());
        change(former, entry, next, vouchesFor(former), data -> {
            data.remove(fit.found());
            data.add(exchange.incoming(), next.version());
        });
    }

    @Override
    public void replace(Entry former, Entry entry, Next next, Collection<Statement> statements) throws IOException {
        progress.begin(entry == null ? "Removing" : "Loading", statements.size());
        change(former, entry, next, true, data -> {
            data.clear((former != null ? former : entry).graphs());
            if (entry != null) {
                data.add(statements, next.version());
            }
        });
    }

    private void change(Entry former, Entry entry, Next next, boolean isUntouched, Consumer<Quads> change)
            throws IOException {
        guarded(() -> {
            folder = exists() ? folder : StoreFolder.create(path, progress);
            onCopy = true;
            Quads data = quads();
            if (keeping == null && next != null) {
                expectText(next);
            }
            change.accept(data);
            data.commit();
            if (keeping != null) {
                keeping.get();
            }
            closeQuads();

            String name = (entry != null ? entry : former).document().name();
            List<Entry> entries = Stream.concat(
                            catalog().stream()
                                    .filter(other -> !other.document().name().equals(name)),
                            Stream.ofNullable(entry))
                    .toList();
            folder.writeNextCatalog(entries);
            Seal.write(
                    folder.generations.next,
                    entries.stream()
                            .filter(each -> each == entry ? isUntouched : untouched.contains(each.version()))
                            .map(Entry::version)
                            .toList());
            progress.checkCancelled();
            releaseData();
            folder.generations.advance();
            return null;
        });
    }

    private void closeQuads() throws IOException {
        Pending<Quads> opening = quads;
        quads = null;
        opening.get().close();
    }

    private void releaseData() {
        if (dataLock != null) {
            dataLock.release();
            dataLock = null;
        }
    }

    @Override
    public void close() throws IOException {
        try (StoreFolder locked = folder) {
            guarded(() -> {
                try {
                    if (keeping != null) {
                        keeping.await();
                    }
                    if (quads != null) {
                        closeQuads();
                    }
                } finally {
                    releaseData();
                    if (locked != null && onCopy) {
                        locked.tidy();
                    }
                }
                return null;
            });
        }
    }
}
