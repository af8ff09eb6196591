package org.triptych.diff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.diff.internal.entities.BreakingChanges;
import org.triptych.diff.internal.entities.ChangedEntities;
import org.triptych.diff.internal.entities.FileEntities;
import org.triptych.diff.internal.entities.FilteredChanges;
import org.triptych.diff.internal.statements.RouteResult;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSet;

/** What changed between two versions: exactly, as a {@link Delta}, and in a modeler's words, entity by entity. */
public final class Comparison {

    /** What all filtered views of one comparison share. */
    private static final class Whole {
        final StatementSet older;
        final StatementSet newer;
        final Route route;
        final List<RouteResult> results;
        final List<FileChange> files;
        final Delta delta;
        final ChangedEntities entities;
        private BreakingChanges breaking;

        Whole(StatementSet older, StatementSet newer, Route route, List<FileEntities> compared, List<FileChange> files)
                throws InputException {
            this.older = older;
            this.newer = newer;
            this.route = route;
            this.files = List.copyOf(files);
            this.results = compared.stream().map(FileEntities::result).toList();
            this.delta = results.size() == 1
                    ? results.get(0).delta()
                    : new Delta(all(Delta::removed), all(Delta::added), all(Delta::kept));
            this.entities = new ChangedEntities(compared);
        }

        private List<Statement> all(Function<Delta, List<Statement>> part) {
            return results.stream()
                    .flatMap(result -> part.apply(result.delta()).stream())
                    .toList();
        }

        synchronized BreakingChanges breaking(Progress progress) {
            if (breaking == null) {
                breaking = new BreakingChanges(entities, newer, progress);
            }
            return breaking;
        }

        synchronized List<Problem> warnings() {
            List<Problem> warnings = new ArrayList<>();
            files.stream().map(FileChange::failure).filter(Objects::nonNull).forEach(warnings::add);
            results.forEach(result -> warnings.addAll(result.warnings()));
            warnings.addAll(entities.notes());
            if (breaking != null) {
                warnings.addAll(breaking.notes());
            }
            return Collections.unmodifiableList(warnings);
        }
    }

    private final Whole whole;
    private final Delta delta;
    private final List<EntityChange> entities;
    private final boolean rewrittenAskedFor;

    Comparison(StatementSet older, StatementSet newer, Route route, List<FileEntities> compared, List<FileChange> files)
            throws InputException {
        this.whole = new Whole(older, newer, route, compared, files);
        this.delta = whole.delta;
        this.entities = whole.entities.all();
        this.rewrittenAskedFor = false;
    }

    private Comparison(Comparison unfiltered, Delta delta, List<EntityChange> entities, boolean rewrittenAskedFor) {
        this.whole = unfiltered.whole;
        this.delta = delta;
        this.entities = entities;
        this.rewrittenAskedFor = rewrittenAskedFor;
    }

    public StatementSet oldVersion() {
        return whole.older;
    }

    public StatementSet newVersion() {
        return whole.newer;
    }

    /** The file that an entity's old lines are in: the old version, one file of it, or one of its imports. */
    public StatementSet oldVersionOf(EntityChange entity) {
        return whole.entities.oldFileOf(entity).statements();
    }

    /** See {@link #oldVersionOf}. */
    public StatementSet newVersionOf(EntityChange entity) {
        return whole.entities.newFileOf(entity).statements();
    }

    /** Where two folders or commits are compared, the files that differ, by path. Else empty. */
    public List<FileChange> files() {
        return whole.files;
    }

    /** Whether some of the {@link #files} could not be compared, so that changes may be missing. */
    public boolean isIncomplete() {
        return whole.files.stream().anyMatch(file -> file.failure() != null);
    }

    /**
     * Those of the {@link #entities}' changes that can break users. The first call may scan the whole new version, so make it
     * off the UI thread.
     */
    public List<BreakingChange> breakingChanges(Progress progress) {
        List<BreakingChange> all = whole.breaking(progress).all();
        if (!isFiltered()) {
            return all;
        }
        Set<Iri> shown = entities.stream().map(EntityChange::iri).collect(Collectors.toSet());
        return all.stream().filter(each -> shown.contains(each.entity().iri())).toList();
    }

    /** @throws IllegalStateException if the {@link #oldVersion} is no document */
    public RdfDocument oldDocument() {
        return asDocument(oldVersion());
    }

    /** @throws IllegalStateException if the {@link #newVersion} is no document */
    public RdfDocument newDocument() {
        return asDocument(newVersion());
    }

    private static RdfDocument asDocument(StatementSet version) {
        if (version instanceof RdfDocument document) {
            return document;
        }
        throw new IllegalStateException(version.name() + " is no RDF document");
    }

    /** Of two folders or commits, the deltas of all files in a row. Each file has its own labels for blank nodes. */
    public Delta delta() {
        return delta;
    }

    /** The changed entities, by kind, then by label. */
    public List<EntityChange> entities() {
        return entities;
    }

    /** The route that was really taken. Of several files it is the fast one if any took it. */
    public Route route() {
        return whole.route;
    }

    /** Faults in the two versions and their imports that did not stop the comparison. */
    public List<Problem> warnings() {
        return whole.warnings();
    }

    boolean isFiltered() {
        return delta != whole.delta;
    }

    /** Whether most of the delta would vanish if graph names were ignored. */
    public boolean differsMostlyInGraphNames() {
        Delta all = whole.delta;
        if (Stream.of(all.removed(), all.added())
                .flatMap(List::stream)
                .allMatch(statement -> statement.graph() == null)) {
            return false;
        }
        Set<Statement> removed = all.removed().stream().map(Statement::asTriple).collect(Collectors.toSet());
        long moved = all.added().stream()
                .map(Statement::asTriple)
                .filter(removed::contains)
                .count();
        return 2 * moved > Math.max(all.removed().size(), all.added().size());
    }

    /**
     * The changes that pass a filter, with only their statements.
     *
     * @throws RefusedException if the filter uses a prefix that neither document declares
     */
    public Comparison filter(ChangeFilter filter) {
        if (filter.keepsAll()) {
            return this;
        }
        List<EntityChange> kept = new FilteredChanges(filter, whole.entities.prefixedNames()).from(entities);
        return with(kept, rewrittenAskedFor || filter.kinds().contains(ChangeKind.REWRITTEN));
    }

    /** The entities that pass a test, with only their statements. */
    public Comparison only(Predicate<EntityChange> test) {
        return with(entities.stream().filter(test).toList(), rewrittenAskedFor);
    }

    private Comparison with(List<EntityChange> kept, boolean unfolds) {
        Delta part = whole.results.size() > 1
                ? FilteredChanges.statementsInFiles(kept, delta)
                : FilteredChanges.statementsOf(kept, delta);
        return new Comparison(this, part, kept, unfolds);
    }

    /**
     * The changes of meaning, without those that were only rewritten. Returns this very comparison if there are none of
     * those.
     */
    public Comparison withoutRewritten() {
        boolean any = entities.stream()
                .flatMap(entity -> entity.changes().stream())
                .anyMatch(change -> change.rewrite() != null);
        return any
                ? filter(new ChangeFilter(List.of(), List.of(), EnumSet.complementOf(EnumSet.of(ChangeKind.REWRITTEN))))
                : this;
    }

    /** Whether a filter named what was only rewritten, so that a report should not fold it away. */
    boolean unfoldsRewritten() {
        return rewrittenAskedFor;
    }

    /**
     * An entity's whole description, before and after: its changes, and between them what stayed. On the fast route this
     * parses the entity's text, so call it off the UI thread.
     */
    public List<Change> describe(EntityChange entity) throws InputException {
        return whole.entities.describe(entity);
    }
}
