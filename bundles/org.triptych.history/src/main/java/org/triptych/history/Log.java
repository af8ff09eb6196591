package org.triptych.history;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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
import org.eclipse.jgit.lib.ObjectId;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Task;
import org.triptych.diff.Comparison;
import org.triptych.diff.Report;
import org.triptych.diff.tools.ReportParts;
import org.triptych.history.internal.CommitStep;
import org.triptych.history.internal.EditComparison;
import org.triptych.history.internal.EditSummary;
import org.triptych.history.internal.EntityCache;
import org.triptych.history.internal.EntityFinder;
import org.triptych.history.internal.EntityTrail;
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

    /** A place to go back from. */
    private record Trail(ObjectId start, String path) {}

    private final GitObjects objects;
    private final StatedHistory history;
    private final ObjectId newest;
    private final boolean isOfOneFile;
    private final Iri entity;

 /** Null without an entity. */
 private final EntityCache remembered;

    /** The entity's IRI, and those that it had before. */
    private final Set<Iri> iris = new HashSet<>();

    private final Map<String, CommitStep> steps = new LinkedHashMap<>();
    private final Map<String, Comparison> entityChanges = new ConcurrentHashMap<>();
    private final List<LogEntry> entries = new ArrayList<>();

    private Log(Request request, Progress progress) throws InputException {
        objects = request.repository.objects();
        history = new StatedHistory(objects, request.entity == null, request.environment, progress);
        newest = objects.resolve(request.revision);
        Path place = request.repository.inWorkTree(request.path);
        String path = objects.pathOf(place);
        List<CommitStep> all = history.from(newest, Set.of(path));
        RevisionFiles files = request.repository.revisionFiles(request.revision);
        List<FileEdit> edits = all.stream().flatMap(Log::editsOf).toList();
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
if (entity == null) {
            all.forEach(step -> steps.put(step.commit().name(), step));
        } else {
            iris.add(entity);
            follow(all);
        }
        list(progress);
 save();
 }

    private static Stream<FileEdit> editsOf(CommitStep step) {
        return step.edges().stream().flatMap(edge -> edge.edits().stream());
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

    /** Keeps the steps that may concern the entity, and goes on in each file that it came from or went to. */
    private void follow(List<CommitStep> all) throws InputException {
        Set<String> followed = new HashSet<>();
        all.stream().flatMap(Log::editsOf).forEach(edit -> followed.add(edit.path()));
        Deque<Trail> trails = new ArrayDeque<>();
        for (List<CommitStep> next = all; next != null; next = trails.isEmpty() ? null : stepsOf(trails.remove())) {
            for (CommitStep step : next) {
                if (concernsEntity(step)) {
                    steps.merge(step.commit().name(), withOtherEnds(step, followed, trails), Log::joined);
                }
            }
        }
    }

    private List<CommitStep> stepsOf(Trail trail) throws InputException {
        return history.from(trail.start, Set.of(trail.path));
    }

    private boolean concernsEntity(CommitStep step) throws InputException {
        for (CommitStep.Edge edge : step.edges()) {
            if (relevant(edge.edits()).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** The edits that changed something, and may have changed the entity if there is one. */
    private List<FileEdit> relevant(List<FileEdit> edits) throws InputException {
        List<FileEdit> relevant = new ArrayList<>();
        for (FileEdit edit : edits) {
            EditSummary summary = history.summaryOf(edit);
            if (entity == null
                    ? summary.entityHashes().length > 0
                    : iris.stream().anyMatch(summary::mayChange)) {
                relevant.add(edit);
            }
        }
        return relevant;
    }

    private CommitStep withOtherEnds(CommitStep step, Set<String> followed, Deque<Trail> trails) throws InputException {
        EntityTrail trail = new EntityTrail(history);
        List<CommitStep.Edge> edges = new ArrayList<>();
        for (CommitStep.Edge edge : step.edges()) {
            Set<FileEdit> edits = new LinkedHashSet<>(relevant(edge.edits()));
            for (FileEdit edit : List.copyOf(edits)) {
                for (Iri iri : List.copyOf(iris)) {
                    if (staysIn(edit, iri, trail)) {
                        continue;
                    }
                    Optional<FileEdit> other = trail.otherEnd(edit, iri, edge.parent(), step.commit());
                    other.ifPresent(edits::add);
                    if (other.isPresent() && followed.add(other.get().path())) {
                        boolean wentThere = trail.describes(other.get().newer(), iri);
                        trails.add(new Trail(
                                wentThere ? newest : edge.parent(), other.get().path()));
                    } else if (other.isEmpty() && trail.describes(edit.newer(), iri)) {
                        trail.formerIri(edit, iri).ifPresent(iris::add);
                    }
                }
            }
            edges.add(new CommitStep.Edge(edge.parent(), List.copyOf(edits)));
        }
        return new CommitStep(step.commit(), step.commitTime(), edges);
    }

    /** Whether both versions describe the entity, so that it neither came nor went. */
    private boolean staysIn(FileEdit edit, Iri iri, EntityTrail trail) throws InputException {
        String key = "stays " + keyOf(List.of(edit)) + iri;
        if (remembered.get(key) == null) {
            remembered.put(key, Boolean.toString(trail.describes(edit.older(), iri) && trail.describes(edit.newer(), iri)));
        }
        return Boolean.parseBoolean(remembered.get(key));
    }

    private static String keyOf(List<FileEdit> edits) {
        return edits.stream()
                .flatMap(edit -> Stream.of(edit.older(), edit.newer()))
                .map(version -> version == null ? "-" : version.commit().name() + version.path())
                .collect(Collectors.joining(" "));
    }

    /** All that a step's changes depend on. */
    private String keyOf(CommitStep step) {
        return keyOf(editsOf(step).toList()) + new TreeSet<>(iris);
    }

    /** One commit, as two trails have met it. */
    private static CommitStep joined(CommitStep one, CommitStep other) {
        Map<ObjectId, Map<String, FileEdit>> byParent = new LinkedHashMap<>();
        for (CommitStep.Edge edge :
                Stream.concat(one.edges().stream(), other.edges().stream()).toList()) {
            edge.edits()
                    .forEach(edit -> byParent.computeIfAbsent(edge.parent(), first -> new LinkedHashMap<>())
                            .putIfAbsent(edit.path(), edit));
        }
        List<CommitStep.Edge> edges = new ArrayList<>();
        byParent.forEach((parent, edits) -> edges.add(new CommitStep.Edge(parent, List.copyOf(edits.values()))));
        return new CommitStep(one.commit(), one.commitTime(), edges);
    }

    private void list(Progress progress) throws InputException {
        List<CommitStep> candidates = new ArrayList<>();
        for (CommitStep step : steps.values()) {
            if (concernsEntity(step)) {
                candidates.add(step);
            }
        }
        if (candidates.stream()
                                .flatMap(Log::editsOf)
                                .map(FileEdit::path)
                                .distinct()
                                .count()
                        > 1
                && entity != null) {
            // Each trail is in order, and they have only their times in common.
            candidates.sort(Comparator.comparingInt(CommitStep::commitTime).reversed());
        }
        progress.begin("Comparing the commits", candidates.size());
        int half = candidates.size() / 2;
        Task.both(() -> entriesOf(candidates.subList(0, half), progress), () -> entriesOf(candidates.subList(half, candidates.size()), progress))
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
        List<FileEdit> edits = relevant(step.edges().get(0).edits());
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
        int[] counts = Stream.of(countsOf(step, progress).split(" ")).mapToInt(Integer::parseInt).toArray();
        return counts[0] == 0 ? Optional.empty() : Optional.of(new LogEntry(objects.commit(step.commit()), paths, counts[0], counts[1], counts[2]));
    }

    /** How many entities changed, and how many statements were removed and added, with spaces between them. */
    private String countsOf(CommitStep step, Progress progress) throws InputException {
        String key = "counts " + keyOf(step);
        if (entity != null && remembered.get(key) != null) {
            return remembered.get(key);
        }
        Comparison changes = changesIn(step, entity != null, progress);
        String counts = changes.entities().size() + " " + changes.delta().removed().size() + " " + changes.delta().added().size();
        if (entity != null) {
            entityChanges.put(step.commit().name(), changes);
            remembered.put(key, counts);
        }
        return counts;
    }

    private Comparison changesIn(CommitStep step, boolean withImports, Progress progress) throws InputException {
        List<Comparison> againstParents = new ArrayList<>();
        for (CommitStep.Edge edge : step.edges()) {
            againstParents.add(compare(relevant(edge.edits()), withImports, StatedHistory.quiet(progress)));
        }
        return MergeChanges.ownIn(againstParents);
    }

    private Comparison compare(List<FileEdit> edits, boolean withImports, Progress progress) throws InputException {
        Comparison whole = EditComparison.of(edits, isOfOneFile, history.versions(), withImports, progress);
        Comparison meaningful = whole.withoutRewritten();
        return entity == null
                ? meaningful
                : meaningful.only(change -> iris.contains(change.iri()) || iris.contains(change.oldIri()));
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
        String key = format + " " + colour + " " + keyOf(steps.get(entry.commit().id()));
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
