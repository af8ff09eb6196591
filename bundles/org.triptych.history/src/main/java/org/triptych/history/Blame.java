package org.triptych.history;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.diff.tools.Fact;
import org.triptych.history.internal.CommitStep;
import org.triptych.history.internal.EditSummary;
import org.triptych.history.internal.EntityFinder;
import org.triptych.history.internal.EntityTrail;
import org.triptych.history.internal.FileEdit;
import org.triptych.history.internal.GitObjects;
import org.triptych.history.internal.RevisionFiles;
import org.triptych.history.internal.StatedHistory;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.EntityFacts;
import org.triptych.rdf.tools.EntityLookup;
import org.triptych.rdf.tools.ImportLookup;

/**
 * For each fact of an entity, the commit that introduced it.
 *
 * <p>The facts start at the newest commit. Each commit passes a fact on to the first parent that has it too, and keeps the rest.
 * Facts go by their meaning, so a commit that reorders, converts or renames the file passes all of them on. So does one that
 * brings the entity from another file, or gives it another IRI. Only the commits that changed the entity are looked into.
 */
public final class Blame {

    /** A fact, and where it comes from. The commit is {@link Commit#notYet} for what only the work tree has. */
    public record Line(Fact fact, Commit commit) {}

    /**
     * A fact on its way back through history.
     *
     * @param entity its subject's IRI at that time
     */
    private record Pending(Fact fact, Iri entity) {}

    private final GitObjects objects;
    private final StatedHistory history;
    private final Iri entity;
    private final String label;
    private final List<Line> lines = new ArrayList<>();
    private final List<Problem> notes = new ArrayList<>();
    private final Map<Fact, ObjectId> origins = new HashMap<>();

    /**
     * Blames the file as it lies in the work tree.
     *
     * @param name an IRI, a prefixed name, an OBO id or a label
     * @param environment its variables tell where the cache lies
     */
    public Blame(GitRepository repository, Path file, String name, Map<String, String> environment, Progress progress)
            throws InputException {
        objects = repository.objects();
        history = new StatedHistory(objects, false, environment, progress);
        Path place = repository.inWorkTree(file);
        RdfDocument now = history.versions().project().open(place);
        // The search by pieces would not meet every error.
        now.read(statement -> {}, Progress.NONE);
        entity = EntityFinder.find(name, List.of(now))
                .orElseThrow(() -> new RefusedException(
                        FailureReason.NOT_FOUND, file + " has no entity that is called '" + name + "'"));
        List<Statement> description = now.lookup().description(entity);
        DisplayNames names = namesFor(description, now);
        label = names.display(entity);
        List<Fact> facts = Fact.of(entity, description, names);
        if (facts.isEmpty()) {
            throw new RefusedException(
                    FailureReason.NOT_FOUND,
                    file + " states nothing about " + names.shortName(entity) + whereElse(now));
        }
        ObjectId head = objects.resolve(Constants.HEAD);
        RevisionFiles committed = repository.revisionFiles(Constants.HEAD);
        if (committed.isFile(place)) {
            FileEdit.Version version =
                    new FileEdit.Version(head, objects.pathOf(place), ObjectId.fromString(committed.contentId(place)));
            trace(version, facts.stream().map(fact -> new Pending(fact, entity)).toList());
        }
        Commit notYet = Commit.notYet();
        for (Fact fact : facts) {
            lines.add(new Line(fact, origins.containsKey(fact) ? objects.commit(origins.get(fact)) : notYet));
        }
        notes.addAll(history.notes());
    }

    private DisplayNames namesFor(List<Statement> description, RdfDocument document) throws InputException {
        DisplayNames names = new DisplayNames(List.of(document.lookup().prefixes()));
        Set<Iri> mentioned = ImportLookup.mentionedIn(description);
        EntityFacts.of(mentioned, document.lookup()).labels().forEach(names::offer);
        ImportLookup imports = new ImportLookup(document);
        imports.offerLabels(mentioned, names);
        notes.addAll(imports.notes());
        return names;
    }

    private String whereElse(RdfDocument document) {
        return new ImportLookup(document)
                .about(Set.of(entity)).stream()
                        .filter(answer -> answer.facts().isDescribed(entity))
                        .map(answer -> "; its import " + answer.from().name() + " does")
                        .findFirst()
                        .orElse("");
    }

    /** Finds the origins of those facts that a version has. */
    private void trace(FileEdit.Version start, List<Pending> facts) throws InputException {
        List<CommitStep> steps = history.from(start.commit(), Set.of(start.path()));
        Map<ObjectId, List<Pending>> waiting = new HashMap<>();
        waiting.put(steps.get(0).commit(), statedIn(history.sound(start), facts));
        for (CommitStep step : steps) {
            List<Pending> here = new ArrayList<>(waiting.getOrDefault(step.commit(), List.of()));
            for (CommitStep.Edge edge : step.edges()) {
                List<Pending> inherited = inherited(edge, here);
                waiting.computeIfAbsent(edge.parent(), first -> new ArrayList<>())
                        .addAll(inherited);
                here.removeAll(inherited);
            }
            here.forEach(pending -> origins.put(pending.fact, step.commit()));
            for (CommitStep.Edge edge : step.edges()) {
                followElsewhere(step, edge, here, waiting);
            }
        }
    }

    private List<Pending> inherited(CommitStep.Edge edge, List<Pending> facts) throws InputException {
        List<Pending> inherited = new ArrayList<>(edge.parent() == null ? List.of() : facts);
        for (FileEdit edit : edge.edits()) {
            EditSummary summary = history.summaryOf(edit);
            if (inherited.stream().anyMatch(pending -> mayChange(summary, pending))) {
                inherited = statedIn(edit.older(), inherited);
            }
        }
        return inherited;
    }

    private static boolean mayChange(EditSummary summary, Pending pending) {
        Statement flipped = pending.fact.flipped();
        return summary.mayChange(pending.entity) || flipped != null && summary.mayChange((Iri) flipped.subject());
    }

    /** Passes facts on that came under another IRI, or from another file. What is found there replaces this commit as the origin. */
    private void followElsewhere(
            CommitStep step, CommitStep.Edge edge, List<Pending> facts, Map<ObjectId, List<Pending>> waiting)
            throws InputException {
        if (facts.isEmpty() || edge.edits().isEmpty()) {
            return;
        }
        FileEdit edit = edge.edits().get(0);
        Iri current = facts.get(0).entity;
        EntityTrail trail = new EntityTrail(history);
        Optional<FileEdit> source = trail.otherEnd(edit, current, edge.parent(), step.commit());
        if (source.isPresent() && source.get().older() != null) {
            trace(source.get().older(), facts);
            facts.clear();
            return;
        }
        Optional<Iri> former = trail.formerIri(edit, current);
        if (former.isPresent()) {
            List<Pending> renamed = facts.stream()
                    .map(pending -> new Pending(pending.fact, former.get()))
                    .toList();
            waiting.get(edge.parent()).addAll(statedIn(edit.older(), renamed));
            facts.clear();
        }
    }

    /** @param version null has none */
    private List<Pending> statedIn(FileEdit.Version version, List<Pending> facts) throws InputException {
        EntityLookup lookup = history.versions().document(version).lookup();
        DisplayNames unused = new DisplayNames(List.of());
        Map<Iri, Set<String>> keys = new HashMap<>();
        List<Pending> stated = new ArrayList<>();
        for (Pending pending : facts) {
            if (!keys.containsKey(pending.entity)) {
                List<Fact> all = Fact.of(pending.entity, lookup.description(pending.entity), unused);
                keys.put(pending.entity, all.stream().map(Fact::key).collect(Collectors.toSet()));
            }
            if (keys.get(pending.entity).contains(pending.fact.key()) || isStatedFlipped(pending, lookup)) {
                stated.add(pending);
            }
        }
        return stated;
    }

    private static boolean isStatedFlipped(Pending pending, EntityLookup lookup) throws InputException {
        Statement flipped = pending.fact.flipped();
        if (flipped == null) {
            return false;
        }
        Statement wanted = new Statement(flipped.subject(), flipped.predicate(), pending.entity, flipped.graph(), 0);
        return lookup.description((Iri) flipped.subject()).contains(wanted);
    }

    public Iri entity() {
        return entity;
    }

    /** The entity's label, or else its short name. */
    public String label() {
        return label;
    }

    /** Each axiom is followed by its annotations. */
    public List<Line> lines() {
        return Collections.unmodifiableList(lines);
    }

    /** The versions that were bridged, the imports that are missing, and whether the clone is shallow. */
    public List<Problem> notes() {
        return Collections.unmodifiableList(notes);
    }
}
