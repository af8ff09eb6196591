package org.triptych.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Failures;
import org.triptych.diff.Comparison;
import org.triptych.rdf.RdfDocument;
import org.triptych.store.internal.GraphNames;
import org.triptych.store.internal.StoreBackend;
import org.triptych.store.internal.StoredRelease;
import org.triptych.store.internal.UpdatePlan;

/**
 * Brings a document in a store up to a new version, in one transaction. Set the options, then call {@link #preview} or
 * {@link #apply}.
 */
public final class StoreUpdate {
    /** @param comparison empty if the document is loaded whole without one */
    public record Preview(Outcome outcome, Optional<Comparison> comparison) {}

    @FunctionalInterface
    private interface DocumentReader {
        RdfDocument read() throws InputException;
    }

    private final Store store;
    private final DocumentReader file;
    private String document;
    private boolean reload;
    private boolean ignoreGraphs;

    public StoreUpdate(Store store, RdfDocument file) {
        this.store = store;
        this.file = () -> file;
    }

    /** Reads the file at each call. */
    public StoreUpdate(Store store, Path file, String base) {
        this.store = store;
        this.file = () -> new RdfDocument(TextFile.read(file), base);
    }

    /** The document's name. Null, the default, stands for the IRI of the file's ontology, or else the file's name. */
    public StoreUpdate document(String name) {
        if (name != null) {
            GraphNames.check(name);
        }
        document = name;
        return this;
    }

    /** Clears the document's graph and loads it whole, whatever it holds. */
    public StoreUpdate reload(boolean always) {
        reload = always;
        return this;
    }

    /** Puts all statements into the document's one graph. */
    public StoreUpdate ignoreGraphs(boolean ignore) {
        ignoreGraphs = ignore;
        return this;
    }

    /** @throws MisfitException if someone has changed the graph so that the delta does not fit */
    public Preview preview(Progress progress) throws IOException {
        try (StoreBackend backend = store.open(progress)) {
            UpdatePlan plan = new UpdatePlan(backend, store.address(), release(progress), reload, progress);
            return new Preview(plan.outcome(), plan.comparison());
        }
    }

    /** @throws MisfitException if someone has changed the graph so that the delta does not fit */
    public Outcome apply(Progress progress) throws IOException {
        try (StoreBackend backend = store.open(progress)) {
            StoredRelease release = release(progress);
            backend.expectChange(release.name());
            UpdatePlan plan = new UpdatePlan(backend, store.address(), release, reload, progress);
            plan.execute();
            return plan.outcome();
        } catch (IOException | RuntimeException e) {
            Failures.rethrowOutOfMemory(e);
            throw e;
        }
    }

    private StoredRelease release(Progress progress) throws IOException {
        return StoredRelease.of(file.read(), document, ignoreGraphs, progress);
    }
}
