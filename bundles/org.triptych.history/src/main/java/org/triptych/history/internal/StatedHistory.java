package org.triptych.history.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jgit.lib.ObjectId;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.tools.Task;
import org.triptych.diff.Route;
import org.triptych.diff.TripleDiff;
import org.triptych.diff.tools.TouchedEntities;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.tools.text.DocumentLookup;

/**
 * The history of what some files state: the steps of a {@link CommitWalk}, with a summary of each edit.
 *
 * <p>Each version is cut into pieces once, and only the pieces that differ from its neighbour are parsed. Two threads share
 * that work, and the {@link SummaryCache} keeps the result. So the first run costs about one scan of every version, and a later
 * one only that of the new commits.
 *
 * <p>A version that cannot be parsed is noted and bridged: its edit is dropped, and the next edit starts from the last version
 * that could be read. This goes from the oldest commit on. So a fault is always in text that differs from a sound version, and
 * cannot hide in a piece that is not parsed.
 */
public final class StatedHistory {

    private final GitObjects objects;
    private final Versions versions;
    private final CommitWalk walk;
    private final SummaryCache cache;
    private final boolean isExact;
    private final Progress progress;
    private final Set<Problem> notes = new LinkedHashSet<>();

    /** For each blob that cannot be parsed, the version that stands in for it. Empty if there is none before it. */
    private final Map<ObjectId, Optional<FileEdit.Version>> standIns = new HashMap<>();

    /** Failures that depend on more than the blobs, such as a missing JSON-LD context, and so are not cached. */
    private final Map<SummaryCache.Key, EditSummary> passing = new ConcurrentHashMap<>();

    /** @param isExact whether the summaries must be {@link EditSummary#isExact exact}, which takes twice as long */
    public StatedHistory(GitObjects objects, boolean isExact, Map<String, String> environment, Progress progress) {
        this.isExact = isExact;
        this.objects = objects;
        this.versions = new Versions(objects, progress);
        this.walk = new CommitWalk(objects, versions, progress);
        this.cache = new SummaryCache(objects.workTree(), environment);
        this.progress = progress;
    }

    public Versions versions() {
        return versions;
    }

    public CommitWalk walk() {
        return walk;
    }

    public List<Problem> notes() {
        return List.copyOf(notes);
    }

    /** Each commit before its parents. Both versions of each edit can be parsed. */
    public List<CommitStep> from(ObjectId start, Set<String> paths) throws InputException {
        List<CommitStep> steps = new ArrayList<>(walk.from(start, paths));
        try {
            summariseAll(steps);
            for (int place = steps.size() - 1; place >= 0; place--) {
                steps.set(place, bridged(steps.get(place)));
            }
        } finally {
            cache.save();
        }
        noteShallowEnds(steps);
        return steps;
    }

    private void summariseAll(List<CommitStep> steps) throws InputException {
        List<FileEdit> unknown = steps.stream()
                .flatMap(step -> step.edges().stream())
                .flatMap(edge -> edge.edits().stream())
                .filter(edit -> known(SummaryCache.Key.of(edit)) == null)
                .sorted(Comparator.comparing(FileEdit::path))
                .toList();
        progress.begin("Reading the versions", unknown.size());
        // One thread starts at each end, so that each goes from a version to its neighbour.
        Deque<FileEdit> waiting = new ConcurrentLinkedDeque<>(unknown);
        Task.bothToTheirEnd(
                () -> summariseEach(waiting::pollFirst), () -> summariseEach(waiting::pollLast), waiting::clear);
    }

    private boolean summariseEach(Supplier<FileEdit> edits) throws InputException {
        for (FileEdit edit = edits.get(); edit != null; edit = edits.get()) {
            summaryOf(edit);
            progress.advance(1);
        }
        return true;
    }

    public EditSummary summaryOf(FileEdit edit) throws InputException {
        SummaryCache.Key key = SummaryCache.Key.of(edit);
        if (key.older().equals(key.newer())) {
            return EditSummary.NOTHING;
        }
        EditSummary known = known(key);
        if (known != null) {
            return known;
        }
        progress.checkCancelled();
        try {
            cache.put(key, summarise(versions.document(edit.older()), versions.document(edit.newer())));
        } catch (InputException e) {
            if (e.problem().source().equals(objects.workTree().toString())) {
                // The repository has failed, and not the file.
                throw e;
            }
            EditSummary failed = EditSummary.failed(e.problem());
            if (e.failureReason() != FailureReason.MALFORMED) {
                passing.put(key, failed);
                return failed;
            }
            cache.put(key, failed);
        }
        return cache.get(key);
    }

    /** A step with only the edits whose summaries pass a test. Empty if that leaves none against some parent. */
    public Optional<CommitStep> keeping(CommitStep step, Predicate<EditSummary> test) throws InputException {
        List<CommitStep.Edge> edges = new ArrayList<>();
        for (CommitStep.Edge edge : step.edges()) {
            List<FileEdit> edits = new ArrayList<>();
            for (FileEdit edit : edge.edits()) {
                if (test.test(summaryOf(edit))) {
                    edits.add(edit);
                }
            }
            if (edits.isEmpty()) {
                return Optional.empty();
            }
            edges.add(new CommitStep.Edge(edge.parent(), edits));
        }
        return Optional.of(new CommitStep(step.commit(), step.commitTime(), edges));
    }

    /** Null if it must be worked out. */
    private EditSummary known(SummaryCache.Key key) {
        EditSummary summary = passing.getOrDefault(key, cache.get(key));
        return summary != null && (summary.isExact() || !isExact) ? summary : null;
    }

    private EditSummary summarise(RdfDocument older, RdfDocument newer) throws InputException {
        DocumentLookup.cutBoth(older.lookup(), newer.lookup(), quiet(progress));
        return isExact
                ? EditSummary.exact(new TripleDiff()
                        .prefer(Route.FAST)
                        .compare(older, newer, quiet(progress))
                        .withoutRewritten())
                : EditSummary.rough(TouchedEntities.between(older, newer, quiet(progress)));
    }

    /** Passes on a cancel, and none of the steps of a single comparison. */
    public static Progress quiet(Progress progress) {
        return new Progress() {
            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
    }

    private CommitStep bridged(CommitStep step) throws InputException {
        List<CommitStep.Edge> edges = new ArrayList<>();
        for (CommitStep.Edge edge : step.edges()) {
            List<FileEdit> edits = new ArrayList<>();
            for (FileEdit edit : edge.edits()) {
                FileEdit fromSound = new FileEdit(sound(edit.older()), edit.newer());
                Problem failure = summaryOf(fromSound).failure();
                if (failure == null && (fromSound.older() != null || edit.newer() != null)) {
                    edits.add(fromSound);
                } else if (edit.newer() != null
                        && standIns.putIfAbsent(edit.newer().blob(), Optional.ofNullable(fromSound.older())) == null) {
                    notes.add(new Problem(
                            Versions.nameOf(edit.newer()),
                            failure.line(),
                            failure.column(),
                            "cannot be parsed, so its changes count for the next version that can: "
                                    + failure.message()));
                }
            }
            edges.add(new CommitStep.Edge(edge.parent(), edits));
        }
        return new CommitStep(step.commit(), step.commitTime(), edges);
    }

    /** The version itself, or the last one before it that can be parsed. Null if there is none. */
    public FileEdit.Version sound(FileEdit.Version version) {
        return version != null && standIns.containsKey(version.blob())
                ? standIns.get(version.blob()).orElse(null)
                : version;
    }

    private void noteShallowEnds(List<CommitStep> steps) throws InputException {
        try {
            Set<ObjectId> ends = objects.repository().getObjectDatabase().getShallowCommits();
            steps.stream()
                    .filter(step -> ends.contains(step.commit()))
                    .findFirst()
                    .ifPresent(
                            end -> notes.add(
                                    new Problem(
                                            Versions.shortId(end.commit()),
                                            0,
                                            0,
                                            "this clone is shallow, so all that is older counts for this commit; 'git fetch --unshallow' gets the rest")));
        } catch (IOException e) {
            throw objects.explain(e);
        }
    }
}
