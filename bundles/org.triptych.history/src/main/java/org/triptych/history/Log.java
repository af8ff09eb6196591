package org.triptych.history;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Task;
import org.triptych.diff.Comparison;
import org.triptych.diff.EntityChange;
import org.triptych.diff.Report;
import org.triptych.diff.tools.reports.ReportParts;
import org.triptych.history.internal.CommitStep;
import org.triptych.history.internal.EditComparison;
import org.triptych.history.internal.EditSummary;
import org.triptych.history.internal.EntityCache;
import org.triptych.history.internal.EntityFinder;
import org.triptych.history.internal.EntitySteps;
import org.triptych.history.internal.FileEdit;
import org.triptych.history.internal.GitObjects;
import org.triptych.history.internal.MergeChanges;
import org.triptych.history.internal.RevisionFiles;
import org.triptych.history.internal.StatedHistory;
import org.triptych.owl.Project;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.tools.DocumentSet;

/**
 * The commits that changed what a file, a folder or one entity states, the newest first. A commit that only wrote the same
 * axioms in another way is passed over. A merge is listed only for what it states differently from all of its parents.
 *
 * <pre>
 * Log log = new Log.Request(repository, file).entity("violin").read(progress);
 * for (LogEntry entry : log.entries()) {
 *     Comparison changes = log.changesOf(entry, progress);
 * }
 * </pre>
 */
public final class Log {

    /** Set the options, then call {@link #read}. */
    public static final class Request {
        private final GitRepository repository;
        private final Path path;
        private String entity;
        private String revision = Constants.HEAD;
        private Map<String, String> environment = System.getenv();

        /** @param path a file or a folder, which need no longer exist */
        public Request(GitRepository repository, Path path) {
            this.repository = repository;
            this.path = path;
        }

        /**
         * Follows one entity, also to other files and to its earlier IRIs.
         *
         * @param name an IRI, a prefixed name, an OBO id or a label; null for all entities
         */
        public Request entity(String name) {
            entity = name;
            return this;
        }

        /** The commit to go back from. */
        public Request from(String newest) {
            revision = newest;
            return this;
        }

        /** Its variables tell where the cache lies. */
        public Request environment(Map<String, String> variables) {
            environment = variables;
            return this;
        }

        public Log read(Progress progress) throws InputException {
            return new Log(this, progress);
        }
    }

    private final GitObjects objects;
    private final StatedHistory history;

    private final boolean isOfOneFile;
    private final Iri entity;

    /** Null without an entity. */
    private final EntityCache remembered;

    /** The entity's IRI, and those that it had before. */
    private final Set<Iri> iris = new TreeSet<>();

    private final Map<String, CommitStep> steps = new LinkedHashMap<>();
    private final Map<String, Comparison> entityChanges = new ConcurrentHashMap<>();
    private final List<LogEntry> entries = new ArrayList<>();

    private Log(Request request, Progress progress) throws InputException {
        objects = request.repository.objects();
        history = new StatedHistory(objects, request.entity == null, request.environment, progress);

        Path place = request.repository.inWorkTree(request.path);
        String path = objects.pathOf(place);
        List<CommitStep> all = history.from(objects.resolve(request.revision), Set.of(path));
        RevisionFiles files = request.repository.revisionFiles(request.revision);
        List<FileEdit> edits = all.stream().flatMap(CommitStep::edits).toList();
        if (edits.isEmpty() && history.notes().isEmpty()) {
            String cause =
                    files.isFolder(place) ? "no commit has an ontology file in this folder" : "no commit has this file";
            throw new InputException(FailureReason.NOT_FOUND, request.path.toString(), cause);
        }
        isOfOneFile = edits.stream().anyMatch(edit -> edit.path().equals(path));
        entity = request.entity == null
                ? null
                : find(request.entity, history.versions().project().in(files), place, edits, progress);
        remembered = entity == null ? null : new EntityCache(place, entity, request.environment);
        List<CommitStep> candidates = new ArrayList<>();
        if (entity == null) {
            for (CommitStep step : all) {
                history.keeping(step, summary -> summary.entityHashes().length > 0)
                        .ifPresent(candidates::add);
            }
        } else {
            EntitySteps found = new EntitySteps(history, all, entity, remembered);
            candidates.addAll(found.steps());
            iris.addAll(found.iris());
        }
        list(candidates, progress);
        save();
    }

    /** An entity that is gone is looked for in the earlier versions, the newest first. */
    private Iri find(String name, Project now, Path place, List<FileEdit> edits, Progress progress)
            throws InputException {
        List<RdfDocument> documents = new ArrayList<>();
        for (DocumentSet.Member member :
                now.documents("", objects.workTree(), List.of(place)).members().values()) {
            try {
                documents.add(member.document().run());
            } catch (InputException e) {
                // The history has noted it.
            }
        }
        Optional<Iri> found = EntityFinder.find(name, documents);
        for (Iterator<FileEdit> older = edits.iterator(); found.isEmpty() && older.hasNext(); ) {
            progress.checkCancelled();
            FileEdit edit = older.next();
            if (edit.older() != null) {
                found = EntityFinder.findVerbatim(name, history.versions().document(edit.older()));
            }
        }
        return found.orElseThrow(() -> new RefusedException(
                FailureReason.NOT_FOUND, "no version has an entity that is called '" + name + "'"));
    }

    /** All that a step's changes depend on. */
    private String keyOf(CommitStep step) {
        return step.edits().map(FileEdit::key).collect(Collectors.joining(" ")) + iris;
    }

    private void list(List<CommitStep> candidates, Progress progress) throws InputException {
        candidates.forEach(step -> steps.put(step.commit().name(), step));
        progress.begin("Comparing the commits", candidates.size());
        int half = candidates.size() / 2;
        Task.both(
                        () -> entriesOf(candidates.subList(0, half), progress),
                        () -> entriesOf(candidates.subList(half, candidates.size()), progress))
                .forEach(entries::addAll);
    }

    private List<LogEntry> entriesOf(List<CommitStep> candidates, Progress progress) throws InputException {
        List<LogEntry> found = new ArrayList<>();
        for (CommitStep step : candidates) {
            entryOf(step, progress).ifPresent(found::add);
            progress.advance(1);
        }
        return found;
    }

    private Optional<LogEntry> entryOf(CommitStep step, Progress progress) throws InputException {
        List<FileEdit> edits = step.edges().get(0).edits();
        List<String> paths = edits.stream().map(FileEdit::path).toList();
        if (entity == null && step.edges().size() == 1) {
            List<EditSummary> summaries = new ArrayList<>();
            for (FileEdit edit : edits) {
                summaries.add(history.summaryOf(edit));
            }
            return Optional.of(new LogEntry(
                    objects.commit(step.commit()),
                    paths,
                    (int) summaries.stream()
                            .flatMapToInt(summary -> IntStream.of(summary.entityHashes()))
                            .distinct()
                            .count(),
                    summaries.stream().mapToInt(EditSummary::removed).sum(),
                    summaries.stream().mapToInt(EditSummary::added).sum()));
        }
        int[] counts = Stream.of(countsOf(step, progress).split(" "))
                .mapToInt(Integer::parseInt)
                .toArray();
        return counts[0] == 0
                ? Optional.empty()
                : Optional.of(new LogEntry(objects.commit(step.commit()), paths, counts[0], counts[1], counts[2]));
    }

    /** How many entities changed, and how many statements were removed and added, with spaces between them. */
    private String countsOf(CommitStep step, Progress progress) throws InputException {
        String key = "counts " + keyOf(step);
        if (entity != null && remembered.get(key) != null) {
            return remembered.get(key);
        }
        Comparison changes = changesIn(step, entity != null, progress);
        String counts =
                changes.entities().size() + " " + changes.delta().removed().size() + " "
                        + changes.delta().added().size();
        if (entity != null) {
            entityChanges.put(step.commit().name(), changes);
            remembered.put(key, counts);
        }
        return counts;
    }

    private Comparison changesIn(CommitStep step, boolean withImports, Progress progress) throws InputException {
        List<Comparison> againstParents = new ArrayList<>();
        for (CommitStep.Edge edge : step.edges()) {
            againstParents.add(compare(edge.edits(), withImports, StatedHistory.quiet(progress)));
        }
        return MergeChanges.ownIn(againstParents);
    }

    private Comparison compare(List<FileEdit> edits, boolean withImports, Progress progress) throws InputException {
        Comparison whole = EditComparison.of(edits, isOfOneFile, history.versions(), withImports, progress);
        Comparison meaningful = whole.withoutRewritten();
        return entity == null ? meaningful : meaningful.only(this::isOfEntity);
    }

    private boolean isOfEntity(EntityChange change) {
        // The group of axioms without a named subject has no IRI.
        return change.iri() != null && (iris.contains(change.iri()) || iris.contains(change.oldIri()));
    }

    public List<LogEntry> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** The entity that was asked for. */
    public Optional<Iri> entity() {
        return Optional.ofNullable(entity);
    }

    /** What an entry's commit changed, with labels from its own imports. The repository must still be open. */
    public Comparison changesOf(LogEntry entry, Progress progress) throws InputException {
        Comparison known = entityChanges.get(entry.commit().id());
        return known != null ? known : changesIn(steps.get(entry.commit().id()), true, progress);
    }

    /** An entry's changes as a report has them. */
    String worded(LogEntry entry, Report.Format format, boolean colour, Progress progress) throws IOException {
        String key =
                format + " " + colour + " " + keyOf(steps.get(entry.commit().id()));
        if (entity != null && remembered.get(key) != null) {
            return remembered.get(key);
        }
        StringWriter text = new StringWriter();
        ReportParts.writeEntities(changesOf(entry, progress), format, colour, text);
        if (entity != null) {
            remembered.put(key, text.toString());
        }
        return text.toString();
    }

    /** Keeps what has been worked out for the next log of this entity. */
    void save() {
        if (entity != null) {
            remembered.save();
        }
    }

    /** The versions that were bridged, and whether the clone is shallow. */
    public List<Problem> notes() {
        return history.notes();
    }
}
