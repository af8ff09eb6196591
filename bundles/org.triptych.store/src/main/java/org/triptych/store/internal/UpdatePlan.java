package org.triptych.store.internal;

import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diff.Comparison;
import org.triptych.diff.Delta;
import org.triptych.diff.TripleDiff;
import org.triptych.diff.tools.Overlap;
import org.triptych.diff.tools.PortableDelta;
import org.triptych.diff.tools.StagedComparison;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.DocumentContent;
import org.triptych.store.MisfitException;
import org.triptych.store.Outcome;
import org.triptych.store.StoredDocument;

/**
 * Works out how a new version gets into a store without changing anything, and can then execute that.
 *
 * <p>The store saves the text of each document's last version. Comparing that with the new text gives the delta without
 * reading the graph, so an edit of ten statements in a million costs one fast comparison and ten changes to the store.
 * The delta must fit: what it removes is there, and what it adds is not. Where it removes so much that loading is
 * cheaper, the graph is reloaded instead, but only if nobody else has written to it.
 */
public final class UpdatePlan {
    /** In a document with fewer statements either way takes an instant, so it gets the delta. */
    private static final int SMALL = 5_000;
    /** A shorter text is parsed whole, which checks all of its syntax and costs next to nothing. */
    private static final int SHORT_TEXT = 1 << 20;

    private final StoreBackend backend;
    private final String store;
    private final StoredRelease release;
    private final Progress progress;
    private final CatalogEntry former;
    private final StoreBackend.VersionText next;
    private final UnaryOperator<Statement> toStore;
    private final Set<Problem> warnings = new LinkedHashSet<>();
    private final Outcome.Action action;

    private RdfDocument lastVersion;
    private Delta delta = new Delta(List.of(), List.of(), List.of());
    private PortableDelta portable;
    private PortableDelta.Fit fit;
    private Boolean untouched;
    /** Null unless the document is loaded whole. */
    private Collection<Statement> statements;

    public UpdatePlan(StoreBackend backend, String store, StoredRelease release, boolean reload, Progress progress)
            throws IOException {
        this.backend = backend;
        this.store = store;
        this.release = release;
        this.progress = progress;
        this.former = CatalogEntry.named(release.name(), backend.catalog()).orElse(null);
        this.next = new StoreBackend.VersionText(
                Long.toHexString(System.currentTimeMillis())
                        + Integer.toHexString(ThreadLocalRandom.current().nextInt()),
                release.text().text().bytes());
        this.toStore = GraphNames.toStore(release.name());
        warnings.addAll(release.warnings());
        if (reload || former == null) {
            statements = parse(release.text());
            if (!reload && backend.holdsAnything(GraphNames.of(release.name()))) {
                throw misfit("its graph holds statements that Triptych did not load");
            }
            action = former == null ? Outcome.Action.LOAD : Outcome.Action.RELOAD;
        } else {
            action = planDelta();
            if (size() == 0 && action != Outcome.Action.NONE) {
                throw new InputException(
                        FailureReason.INVALID_REQUEST,
                        release.file(),
                        "the file holds no statements; to empty the document, reload it or remove it");
            }
        }
    }

    private Set<Statement> parse(RdfDocument document) throws InputException {
        progress.begin("Parsing", document.text().bytes().length);
        DocumentContent content = StoredRelease.GUARD.contentOf(document, progress);
        content.warnings().forEach(this::warn);
        return content.statements().stream().map(toStore).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Only warnings about the new version count. Those about the last one were given when it was loaded. */
    private void warn(Problem problem) {
        if (release.warnings().isEmpty()
                && problem.source().equals(release.text().text().name())) {
            warnings.add(problem);
        }
    }

    private Outcome.Action planDelta() throws IOException {
        byte[] text = backend.text(former);
        if (CatalogEntry.checksumOf(text) != former.checksum()) {
            throw misfit("the store's copy of the last version is missing or damaged");
        }
        lastVersion =
                new RdfDocument(TextFile.ofBytes(text, former.document().file() + " (in the store)"), former.base());
        if (former.base().equals(release.text().base()) && Arrays.equals(text, next.text())) {
            return Outcome.Action.NONE;
        }
        StagedComparison comparison = new StagedComparison(lastVersion, release.text(), this::warn, progress);
        boolean isLong = text.length >= SHORT_TEXT;
        Optional<Delta> quick = isLong ? comparison.quickDelta() : Optional.empty();
        if (quick.isEmpty() && isLong && reloadsFaster(comparison.outgoingShare()) && isUntouched()) {
            return planReload();
        }
        delta = quick.isPresent() ? quick.get() : comparison.fullDelta();
        StoredRelease.GUARD.check(delta.added(), release.text().text().name());
        if (delta.isEmpty()) {
            return Outcome.Action.NONE;
        }
        portable = PortableDelta.of(delta).map(toStore);
        if ((!backend.canApply(portable)
                        || reloadsFaster((double) portable.outgoing().size()
                                / former.document().statements()))
                && isUntouched()) {
            return planReload();
        }
        if (!backend.canApply(portable)) {
            throw misfit("this change needs a reload, and that would overwrite what others have changed in its graph");
        }
        if (backend.mayMergeValues() && !EqualValues.atRisk(portable).isEmpty()) {
            portable = EqualValues.protect(portable, parse(release.text()));
        }
        backend.expectText(next);
        progress.begin("Checking the store", 0);
        fit = backend.fit(former, portable);
        if (!fit.holds()) {
            throw misfit(
                    "its graph was changed since the last update, and the delta no longer fits: " + fit.complaint());
        }
        return Outcome.Action.UPDATE;
    }

    private boolean reloadsFaster(double outgoingShare) {
        return former.document().statements() > SMALL && outgoingShare > backend.reloadingShare();
    }

    private Outcome.Action planReload() throws InputException {
        statements = parse(release.text());
        return Outcome.Action.RELOAD_AS_CHEAPER;
    }

    /**
     * Whether the graphs hold just the last version. A reload that nobody asked for must not wipe out what others have
     * written.
     */
    private boolean isUntouched() throws IOException {
        if (untouched == null) {
            untouched = backend.isKnownUntouched(former)
                    || Overlap.of(asHeld(parse(lastVersion)), asHeld(backend.read(former)), progress)
                            .isComplete();
        }
        return untouched;
    }

    private Collection<Statement> asHeld(Collection<Statement> written) {
        return backend.mayMergeValues() ? EqualValues.keys(written) : written;
    }

    private MisfitException misfit(String why) {
        return new MisfitException(store + ": " + release.name() + " was not updated: " + why);
    }

    private long size() {
        return statements != null
                ? statements.size()
                : former.document().statements()
                        - delta.removed().size()
                        + delta.added().size();
    }

    public Outcome outcome() {
        return action == Outcome.Action.UPDATE
                ? new Outcome(
                        action,
                        release.name(),
                        size(),
                        delta.removed().size(),
                        delta.added().size(),
                        List.copyOf(warnings))
                : new Outcome(action, release.name(), size(), 0, 0, List.copyOf(warnings));
    }

    public Optional<Comparison> comparison() throws InputException {
        return lastVersion == null
                ? Optional.empty()
                : Optional.of(new TripleDiff().compare(lastVersion, release.text(), progress));
    }

    public void execute() throws IOException {
        if (action == Outcome.Action.NONE) {
            return;
        }
        Set<Iri> graphs = new TreeSet<>(statements != null ? Set.of(GraphNames.of(release.name())) : former.graphs());
        (statements != null ? statements : portable.incoming())
                .forEach(statement -> graphs.add((Iri) statement.graph()));
        CatalogEntry entry = new CatalogEntry(
                new StoredDocument(
                        release.name(), GraphNames.of(release.name()), size(), release.file(), Instant.now()),
                next.version(),
                CatalogEntry.checksumOf(next.text()),
                release.text().base(),
                graphs,
                release.prefixes());
        if (statements != null) {
            backend.replace(former, entry, next, statements);
        } else {
            backend.apply(former, entry, next, portable, fit);
        }
        warnings.addAll(backend.warnings());
    }
}
