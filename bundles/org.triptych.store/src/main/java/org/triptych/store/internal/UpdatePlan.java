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

/** Works out how a release gets into a store, without changing anything, and can then do it. */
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
    private final StoreBackend.Next next;
    private final UnaryOperator<Statement> toStore;
    private final Set<Problem> warnings = new LinkedHashSet<>();
    private final Outcome.Action action;

    private RdfDocument last;
    private Delta delta = new Delta(List.of(), List.of(), List.of());
    private PortableDelta exchange;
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
        this.next = new StoreBackend.Next(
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
                        release.file(), "the file holds no statements; to empty the document, reload it or remove it");
            }
        }
    }

    private Set<Statement> parse(RdfDocument document) throws InputException {
        progress.begin("Parsing", document.text().bytes().length);
        DocumentContent content = StoredRelease.GUARD.contentOf(document, progress);
        content.warnings().forEach(this::warn);
        return content.statements().stream().map(toStore).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** What is wrong with the last version has been said before. */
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
        last = new RdfDocument(TextFile.ofBytes(text, former.document().file() + " (in the store)"), former.base());
        if (former.base().equals(release.text().base()) && Arrays.equals(text, next.text())) {
            return Outcome.Action.NONE;
        }
        StagedComparison survey = new StagedComparison(last, release.text(), this::warn, progress);
        boolean isLong = text.length >= SHORT_TEXT;
        Optional<Delta> quick = isLong ? survey.quickDelta() : Optional.empty();
        if (quick.isEmpty() && isLong && reloadsFaster(survey.outgoingShare()) && isUntouched()) {
            return planReload();
        }
        delta = quick.isPresent() ? quick.get() : survey.fullDelta();
        StoredRelease.GUARD.check(delta.added(), release.text().text().name());
        if (delta.isEmpty()) {
            return Outcome.Action.NONE;
        }
        exchange = PortableDelta.of(delta).map(toStore);
        if ((!backend.canApply(exchange)
                        || reloadsFaster((double) exchange.outgoing().size()
                                / former.document().statements()))
                && isUntouched()) {
            return planReload();
        }
        if (!backend.canApply(exchange)) {
            throw misfit("this change needs a reload, and that would overwrite what others have changed in its graph");
        }
        if (backend.mayMergeValues() && !EqualValues.atRisk(exchange).isEmpty()) {
            exchange = EqualValues.protect(exchange, parse(release.text()));
        }
        backend.expectText(next);
        progress.begin("Checking the store", 0);
        fit = backend.fit(former, exchange);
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

    /** A reload that nobody asked for must not wipe out what others have written. */
    private boolean isUntouched() throws IOException {
        if (untouched == null) {
            untouched = backend.vouchesFor(former)
                    || Overlap.of(asHeld(parse(last)), asHeld(backend.read(former)), progress)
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
        return last == null ? Optional.empty() : Optional.of(new TripleDiff().compare(last, release.text(), progress));
    }

    public void carryOut() throws IOException {
        if (action == Outcome.Action.NONE) {
            return;
        }
        Set<Iri> graphs = new TreeSet<>(statements != null ? Set.of(GraphNames.of(release.name())) : former.graphs());
        (statements != null ? statements : exchange.incoming())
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
            backend.apply(former, entry, next, exchange, fit);
        }
        warnings.addAll(backend.warnings());
    }
}
