package org.triptych.history.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.ObjectId;
import org.triptych.core.InputException;
import org.triptych.rdf.Iri;

/** The commits that may concern one entity. The search goes on in each file that it came from or went to, and under each IRI that it had. */
public final class EntitySteps {

    /** A file to go back through, from a commit on. */
    private record Lead(ObjectId start, String path) {}

    private final StatedHistory history;
    private final EntityTrail trail;
    private final EntityCache cache;
    private final ObjectId newest;
    private final Set<Iri> iris = new TreeSet<>();
    private final Set<String> followedPaths = new HashSet<>();
    private final Deque<Lead> leads = new ArrayDeque<>();
    private final Map<ObjectId, CommitStep> byCommit = new LinkedHashMap<>();
    private boolean hasFollowedLead;

    /** @param first the history of the file or folder that was asked for, from the newest commit on */
    public EntitySteps(StatedHistory history, List<CommitStep> first, Iri entity, EntityCache cache)
            throws InputException {
        this.history = history;
        this.trail = new EntityTrail(history);
        this.cache = cache;
        this.newest = first.get(0).commit();
        iris.add(entity);
        first.stream().flatMap(CommitStep::edits).forEach(edit -> followedPaths.add(edit.path()));
        addAll(first);
        while (!leads.isEmpty()) {
            Lead lead = leads.remove();
            hasFollowedLead = true;
            addAll(history.from(lead.start, Set.of(lead.path)));
        }
    }

    /** The newest first, each with only the edits that matter. */
    public List<CommitStep> steps() {
        List<CommitStep> steps = new ArrayList<>(byCommit.values());
        if (hasFollowedLead) {
            // Each file's steps are in order, and they have only their times in common.
            steps.sort(Comparator.comparingInt(CommitStep::commitTime).reversed());
        }
        return steps;
    }

    /** The entity's IRI, and those that it had before; sorted. */
    public Set<Iri> iris() {
        return iris;
    }

    private void addAll(List<CommitStep> steps) throws InputException {
        for (CommitStep step : steps) {
            Optional<CommitStep> kept =
                    history.keeping(step, summary -> iris.stream().anyMatch(summary::mayChange));
            if (kept.isPresent()) {
                byCommit.merge(step.commit(), withOtherEnds(kept.get()), EntitySteps::joined);
            }
        }
    }

    private CommitStep withOtherEnds(CommitStep step) throws InputException {
        List<CommitStep.Edge> edges = new ArrayList<>();
        for (CommitStep.Edge edge : step.edges()) {
            Set<FileEdit> edits = new LinkedHashSet<>(edge.edits());
            for (FileEdit edit : edge.edits()) {
                for (Iri iri : List.copyOf(iris)) {
                    follow(edit, iri, edge.parent(), step.commit()).ifPresent(edits::add);
                }
            }
            edges.add(new CommitStep.Edge(edge.parent(), List.copyOf(edits)));
        }
        return new CommitStep(step.commit(), step.commitTime(), edges);
    }

    /** Notes where to look next, if the entity came or went in this edit. Returns the edit of the other file, if it moved. */
    private Optional<FileEdit> follow(FileEdit edit, Iri iri, ObjectId parent, ObjectId commit) throws InputException {
        String leadsNowhere = "leads nowhere " + edit.key() + " " + iri;
        if (cache.get(leadsNowhere) != null) {
            return Optional.empty();
        }
        Optional<FileEdit> other = trail.otherEnd(edit, iri, parent, commit);
        if (other.isPresent()) {
            if (followedPaths.add(other.get().path())) {
                boolean wentThere = trail.describes(other.get().newer(), iri);
                leads.add(new Lead(wentThere ? newest : parent, other.get().path()));
            }
            return other;
        }
        Optional<Iri> former = trail.describes(edit.newer(), iri) ? trail.formerIri(edit, iri) : Optional.empty();
        former.ifPresentOrElse(iris::add, () -> cache.put(leadsNowhere, ""));
        return Optional.empty();
    }

    /** One commit, as the histories of two files have met it. */
    private static CommitStep joined(CommitStep one, CommitStep other) {
        Map<ObjectId, Map<String, FileEdit>> byParent = new LinkedHashMap<>();
        for (CommitStep.Edge edge :
                Stream.concat(one.edges().stream(), other.edges().stream()).toList()) {
            Map<String, FileEdit> edits = byParent.computeIfAbsent(edge.parent(), first -> new LinkedHashMap<>());
            edge.edits().forEach(edit -> edits.putIfAbsent(edit.path(), edit));
        }
        List<CommitStep.Edge> edges = new ArrayList<>();
        byParent.forEach((parent, edits) -> edges.add(new CommitStep.Edge(parent, List.copyOf(edits.values()))));
        return new CommitStep(one.commit(), one.commitTime(), edges);
    }
}
