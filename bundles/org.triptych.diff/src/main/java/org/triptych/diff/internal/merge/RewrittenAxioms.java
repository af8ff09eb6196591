package org.triptych.diff.internal.merge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Task;
import org.triptych.diff.internal.meaning.AxiomForms;
import org.triptych.diff.internal.meaning.AxiomKeys;
import org.triptych.diff.tools.Overlap;
import org.triptych.diff.tools.PortableDelta;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Hides from the merge rules what a side only rewrote: reordered members or atoms, a flipped symmetric axiom, a dropped
 * declaration of something still used. The side is taken to have the base's statements, so the other side's removal or
 * edit of them goes through without a conflict. Where the other side left the axiom alone, the rewrite is made again in
 * the result.
 */
final class RewrittenAxioms {
    /** The statements of one side, with those to hide and those to assume so that its rewrites are taken back. */
    private static final class SideRewrites {
        private final List<Statement> stated;
        private final AxiomGroups groups;
        private final Overlap change;
        private final Set<Statement> changed = new HashSet<>();
        private final Set<Statement> hidden = new HashSet<>();
        private final List<Statement> assumed = new ArrayList<>();

        SideRewrites(List<Statement> stated, AxiomGroups groups, Overlap change) {
            this.stated = stated;
            this.groups = groups;
            this.change = change;
            changed.addAll(change.oldOnly());
            changed.addAll(change.newOnly());
        }

        boolean changes(AxiomGroups.Group former, AxiomGroups.Group own) {
            return Stream.of(former, own)
                    .flatMap(group -> group.statements().stream())
                    .anyMatch(changed::contains);
        }

        void replace(List<Statement> own, List<Statement> others) {
            int line = own.stream().mapToInt(Statement::line).min().orElse(0);
            hidden.addAll(own);
            others.forEach(statement -> assumed.add(statement.atLine(line)));
        }

        List<Statement> undone() {
            return Stream.concat(stated.stream().filter(statement -> !hidden.contains(statement)), assumed.stream())
                    .toList();
        }
    }

    private final SideRewrites ours;
    private final SideRewrites theirs;
    private final Progress progress;
    private final ThreeWay<List<Statement>> undone;
    private final List<Respelling> respellings = new ArrayList<>();

    /** @param versions no two of which share a blank node's name */
    RewrittenAxioms(ThreeWay<List<Statement>> versions, Abridgement text, Progress progress) throws InputException {
        this.progress = progress;
        List<Overlap> changes = Task.both(
                () -> Overlap.of(versions.base(), versions.ours(), progress),
                () -> Overlap.of(versions.base(), versions.theirs(), progress));
        AxiomKeys keys = new AxiomKeys();
        AxiomGroups base = new AxiomGroups(versions.base(), keys);
        ours = new SideRewrites(versions.ours(), new AxiomGroups(versions.ours(), keys), changes.get(0));
        theirs = new SideRewrites(versions.theirs(), new AxiomGroups(versions.theirs(), keys), changes.get(1));
        Set<Set<Integer>> axioms = new LinkedHashSet<>(base.axioms());
        axioms.addAll(ours.groups.axioms());
        for (Set<Integer> axiom : axioms) {
            undo(base.get(axiom), ours.groups.get(axiom), theirs.groups.get(axiom));
        }
        DeclarationChanges declarations = new DeclarationChanges(versions.base(), text);
        for (SideRewrites side : List.of(ours, theirs)) {
            SideRewrites other = side == ours ? theirs : ours;
            for (Statement dropped : declarations.droppedButUsed(side.stated, side.change, other.change)) {
                side.replace(List.of(), List.of(dropped));
                respellings.add(new Respelling(List.of(dropped), List.of()));
            }
            side.replace(declarations.addedToRemovedEntities(side.change, other.stated), List.of());
        }
        undone = new ThreeWay<>(versions.base(), ours.undone(), theirs.undone());
    }

    ThreeWay<List<Statement>> undone() {
        return undone;
    }

    List<Respelling> respellings() {
        return respellings;
    }

    private void undo(AxiomGroups.Group former, AxiomGroups.Group mine, AxiomGroups.Group other) throws InputException {
        boolean weChanged = ours.changes(former, mine);
        boolean theyChanged = theirs.changes(former, other);
        boolean weKeptTheMeaning = mine.meaning().equals(former.meaning());
        boolean theyKeptTheMeaning = other.meaning().equals(former.meaning());
        if (weChanged && weKeptTheMeaning) {
            ours.replace(mine.statements(), former.statements());
        }
        if (theyChanged && theyKeptTheMeaning) {
            theirs.replace(other.statements(), former.statements());
        }
        if (weKeptTheMeaning && theyKeptTheMeaning && (weChanged || theyChanged)) {
            respellings.add(new Respelling(former.statements(), (weChanged ? mine : other).statements()));
        } else if (!weKeptTheMeaning && !theyKeptTheMeaning) {
            align(former, mine, other);
        }
    }

    /** Both sides really changed an axiom or its annotations. Their changes can meet only if they spell it alike. */
    private void align(AxiomGroups.Group former, AxiomGroups.Group mine, AxiomGroups.Group other)
            throws InputException {
        if (!mine.meaning().equals(other.meaning())) {
            AxiomGroups.Group model = former.statements().isEmpty() ? mine : former;
            flipLike(ours, mine, model);
            flipLike(theirs, other, model);
        } else if (!mine.statements().isEmpty()
                && !Overlap.of(mine.statements(), other.statements(), progress).isComplete()) {
            theirs.replace(
                    other.statements(),
                    mine.statements().stream()
                            .map(statement -> statement.mapBlanks(node -> BlankNames.inTheirs(new Blank(" " + node))))
                            .toList());
        }
    }

    /** Flips a symmetric axiom and its annotations, if the model has it the other way round. */
    private static void flipLike(SideRewrites side, AxiomGroups.Group own, AxiomGroups.Group model) {
        List<Statement> axioms = PortableDelta.ground(own.statements());
        List<Statement> wanted = PortableDelta.ground(model.statements());
        if (axioms.size() == 1 && wanted.size() == 1 && !axioms.equals(wanted)) {
            side.replace(
                    own.statements(),
                    own.statements().stream().map(RewrittenAxioms::flipped).toList());
        }
    }

    private static Statement flipped(Statement statement) {
        boolean isSource = statement.predicate().equals(Vocabulary.ANNOTATED_SOURCE);
        boolean isEnd = isSource || statement.predicate().equals(Vocabulary.ANNOTATED_TARGET);
        if (!isEnd || !(statement.object() instanceof Iri)) {
            return AxiomForms.flipped(statement).orElse(statement);
        }
        Iri otherEnd = isSource ? Vocabulary.ANNOTATED_TARGET : Vocabulary.ANNOTATED_SOURCE;
        return new Statement(statement.subject(), otherEnd, statement.object(), statement.graph(), statement.line());
    }
}
