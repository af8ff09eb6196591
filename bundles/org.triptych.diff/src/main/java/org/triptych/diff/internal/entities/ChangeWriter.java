package org.triptych.diff.internal.entities;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.triptych.diff.Change;
import org.triptych.diff.ChangeKind;
import org.triptych.diff.Rewrite;
import org.triptych.diff.internal.blanks.StatementOrder;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.EntityFacts;
import org.triptych.rdf.tools.ReadableOwl;
import org.triptych.rdf.tools.Vocabulary;

/** Turns an entity's old and new facts into {@link Change}s, with their values in words. */
final class ChangeWriter {

    private static final List<Iri> LEADING = List.of(
            Vocabulary.LABEL,
            Vocabulary.TYPE,
            Vocabulary.DEPRECATED,
            Vocabulary.SUBCLASS_OF,
            Vocabulary.SUBPROPERTY_OF);
    static final Comparator<Change> ORDER = Comparator.comparingInt((Change change) -> rank(change.property()))
            .thenComparing(Change::propertyName, String.CASE_INSENSITIVE_ORDER)
            .thenComparing(Change::property, StatementOrder.TERMS)
            .thenComparing(change -> change.after() != null ? change.after() : change.before())
            .thenComparing(change -> String.valueOf(change.before()))
            .thenComparing(Change::sign);

    /**
     * The facts of one side.
     *
     * @param labelled writes values with the labels of entities
     * @param withIds writes their short names, for where labels alone would hide a difference
     * @param changed the statements of this side that are in the delta
     */
    record SideFacts(FactGrouping facts, ReadableOwl labelled, ReadableOwl withIds, Set<Statement> changed) {

        SideFacts(FactGrouping facts, DisplayNames names, DisplayNames namesWithIds, Set<Statement> changed) {
            this(
                    facts,
                    new ReadableOwl(names, facts.blanks::statementsOf),
                    new ReadableOwl(namesWithIds, facts.blanks::statementsOf),
                    changed);
        }

        List<Statement> changedIn(EntityFact fact) {
            return fact == null
                    ? List.of()
                    : fact.statements.stream().filter(changed::contains).toList();
        }
    }

    private final SideFacts before;
    private final SideFacts after;
    private final FactMatching matching;
    private final boolean showGraphs;

    ChangeWriter(SideFacts before, SideFacts after, FactMatching matching, boolean showGraphs) {
        this.before = before;
        this.after = after;
        this.matching = matching;
        this.showGraphs = showGraphs;
    }

    /** The place of a property in a description. Null comes first. */
    static int rank(Iri property) {
        if (property == null) {
            return 0;
        }
        return LEADING.contains(property) ? LEADING.indexOf(property) + 1 : LEADING.size() + 1;
    }

    /**
     * A change for every fact of both lists, the unchanged ones too.
     *
     * @param kind the kind of all changes, or null to give each its own
     */
    List<Change> write(List<EntityFact> olds, List<EntityFact> news, ChangeKind kind) {
        matching.match(olds, news);
        List<Change> changes = new ArrayList<>();
        olds.forEach(old -> changes.add(change(old, old.partner, kind)));
        news.stream().filter(fact -> fact.partner == null).forEach(fact -> changes.add(change(null, fact, kind)));
        changes.sort(ORDER);
        return changes;
    }

    private Change change(EntityFact old, EntityFact current, ChangeKind givenKind) {
        EntityFact either = old != null ? old : current;
        String oldText = text(old, before.labelled);
        String newText = text(current, after.labelled);
        boolean differs = old == null || current == null || old.hash != current.hash;
        if (differs && Objects.equals(oldText, newText)) {
            // Two entities can have one label.
            oldText = text(old, before.withIds);
            newText = text(current, after.withIds);
        }
        if (!either.asserted && givenKind == null) {
            oldText = oldText == null ? newText : oldText;
            newText = oldText;
        }
        List<Change> annotations = write(annotationsOf(old), annotationsOf(current), ChangeKind.CHANGED);
        List<Statement> removed = before.changedIn(old);
        List<Statement> added = after.changedIn(current);
        boolean unchanged = !differs
                && oldText.equals(newText)
                && removed.isEmpty()
                && added.isEmpty()
                && annotations.stream().allMatch(Change::isUnchanged);
        ChangeKind kind = givenKind != null ? givenKind : kindOf(old, current);
        return new Change(
                unchanged ? null : kind,
                either.property,
                propertyName(either),
                oldText,
                newText,
                annotations,
                removed,
                added,
                line(old, removed),
                line(current, added));
    }

    private static List<EntityFact> annotationsOf(EntityFact fact) {
        return fact == null ? List.of() : fact.annotations;
    }

    private String propertyName(EntityFact fact) {
        if (fact.property != null) {
            return after.labelled.property(fact.property);
        }
        boolean isReifier = fact.statements.stream()
                .anyMatch(statement -> statement.predicate().equals(Vocabulary.REIFIES));
        return isReifier ? "Said of a triple" : "";
    }

    boolean readAlike(EntityFact old, EntityFact current) {
        return text(old, before.labelled).equals(text(current, after.labelled));
    }

    /**
     * The change for an axiom that was only rewritten; either side may be null. An axiom that went to another entity is
     * written with its subject.
     */
    Change rewritten(RewrittenFacts.OwnedFact old, RewrittenFacts.OwnedFact current, Iri property, Rewrite how) {
        EntityFact oldFact = old == null ? null : old.fact();
        EntityFact newFact = current == null ? null : current.fact();
        boolean moved = old != null && current != null && !old.entity().equals(current.entity());
        List<Statement> removed = before.changedIn(oldFact);
        List<Statement> added = after.changedIn(newFact);
        String oldText = moved ? axiom(old, before.labelled) : text(oldFact, before.labelled);
        String newText = moved ? axiom(current, after.labelled) : text(newFact, after.labelled);
        return new Change(
                ChangeKind.REWRITTEN,
                property,
                property == null ? "" : after.labelled.property(property),
                oldText,
                newText,
                List.of(),
                removed,
                added,
                line(oldFact, removed),
                line(newFact, added),
                how);
    }

    private String axiom(RewrittenFacts.OwnedFact owned, ReadableOwl writer) {
        Iri property = owned.fact().property;
        String lead =
                property == null ? "" : writer.value(null, owned.entity()) + " " + writer.property(property) + " ";
        return lead + text(owned.fact(), writer);
    }

    /**
     * The line of the first changed statement, or else of the fact. A changed annotation may stand far from its axiom.
     */
    private static int line(EntityFact fact, List<Statement> changed) {
        if (fact == null) {
            return 0;
        }
        return changed.isEmpty() ? fact.line : changed.get(0).line();
    }

    private ChangeKind kindOf(EntityFact old, EntityFact current) {
        if (deprecates(current) && !deprecates(old)) {
            return ChangeKind.DEPRECATED;
        }
        return old != null && matching.isMove(old) ? ChangeKind.MOVED : ChangeKind.CHANGED;
    }

    private static boolean deprecates(EntityFact fact) {
        return fact != null
                && fact.asserted
                && fact.property != null
                && EntityFacts.deprecates(fact.property, fact.value);
    }

    private String text(EntityFact fact, ReadableOwl writer) {
        if (fact == null) {
            return null;
        }
        String value = writer.value(fact.property, fact.value);
        if (!showGraphs || fact.graph == null) {
            return value;
        }
        return value + " in graph " + (fact.graph instanceof Iri ? writer.value(null, fact.graph) : "[]");
    }

    /** A change without the annotations that stayed. */
    static Change withoutContext(Change change) {
        if (change.annotations().isEmpty()) {
            return change;
        }
        return new Change(
                change.kind(),
                change.property(),
                change.propertyName(),
                change.before(),
                change.after(),
                change.annotations().stream()
                        .filter(annotation -> !annotation.isUnchanged())
                        .map(ChangeWriter::withoutContext)
                        .toList(),
                change.removed(),
                change.added(),
                change.oldLine(),
                change.newLine());
    }
}
