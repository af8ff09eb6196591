package org.triptych.diff;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.diff.internal.entities.EntityChangeBuilder;
import org.triptych.diff.internal.entities.FilteredChanges;
import org.triptych.diff.internal.statements.RouteResult;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSet;

/** What changed between two versions: exactly, as a {@link Delta}, and in a modeler's words, entity by entity. */
public final class Comparison {

    private final RouteResult result;
    private final Route route;
    private final EntityChangeBuilder changeBuilder;
    private final Delta delta;
    private final List<EntityChange> entities;
    private final boolean rewrittenAskedFor;

    Comparison(RouteResult result, Route route, Progress progress) throws InputException {
        this.result = result;
        this.route = route;
        this.changeBuilder = new EntityChangeBuilder(result);
        this.delta = result.delta();
        this.entities = changeBuilder.entityChanges(progress);
        this.rewrittenAskedFor = false;
    }

    private Comparison(Comparison whole, Delta delta, List<EntityChange> entities, boolean rewrittenAskedFor) {
        this.rewrittenAskedFor = rewrittenAskedFor;
        this.result = whole.result;
        this.route = whole.route;
        this.changeBuilder = whole.changeBuilder;
        this.delta = delta;
        this.entities = entities;
    }

    public StatementSet oldVersion() {
        return result.oldVersion().statements();
    }

    public StatementSet newVersion() {
        return result.newVersion().statements();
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

    public Delta delta() {
        return delta;
    }

    /** The changed entities, by kind, then by label. */
    public List<EntityChange> entities() {
        return entities;
    }

    /** The route that was really taken. */
    public Route route() {
        return route;
    }

    /** Faults in the two versions that did not stop the comparison. */
    public List<Problem> warnings() {
        return result.warnings();
    }

    boolean isFiltered() {
        return delta != result.delta();
    }

    /** Whether most of the delta would vanish if graph names were ignored. */
    public boolean differsMostlyInGraphNames() {
        Delta whole = result.delta();
        if (Stream.of(whole.removed(), whole.added())
                .flatMap(List::stream)
                .allMatch(statement -> statement.graph() == null)) {
            return false;
        }
        Set<Statement> removed =
                whole.removed().stream().map(Statement::asTriple).collect(Collectors.toSet());
        long moved = whole.added().stream()
                .map(Statement::asTriple)
                .filter(removed::contains)
                .count();
        return 2 * moved > Math.max(whole.removed().size(), whole.added().size());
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
        List<EntityChange> kept = new FilteredChanges(filter, changeBuilder.names()).from(entities);
        return new Comparison(
                this,
                FilteredChanges.statementsOf(kept, delta),
                kept,
                rewrittenAskedFor || filter.kinds().contains(ChangeKind.REWRITTEN));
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
        return changeBuilder.describe(entity);
    }
}
