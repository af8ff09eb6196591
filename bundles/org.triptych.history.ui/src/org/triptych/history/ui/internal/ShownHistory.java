package org.triptych.history.ui.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.diff.EntityChange;
import org.triptych.history.Blame;
import org.triptych.history.Commit;
import org.triptych.history.GitRepository;
import org.triptych.history.Log;
import org.triptych.history.LogEntry;
import org.triptych.rdf.Iri;

/**
 * A log, with what the view needs to know beside it.
 *
 * @param place the subject's path below the repository's own, with links followed
 * @param label the entity's newest label; null without an entity
 * @param iris all that the entity has had
 */
record ShownHistory(
        HistorySubject subject,
        GitRepository repository,
        Log log,
        Path place,
        boolean isFolder,
        String label,
        Set<Iri> iris) {

    static ShownHistory read(HistorySubject subject, GitRepository repository, Progress progress) throws IOException {
        Log log = new Log.Request(repository, subject.path())
                .entity(subject.entity())
                .read(progress);
        Set<Iri> iris = new HashSet<>();
        String label = null;
        if (log.entity().isPresent()) {
            iris.add(log.entity().get());
            List<EntityChange> changes = new ArrayList<>();
            for (LogEntry entry : log.entries()) {
                changes.addAll(log.changesOf(entry, progress).entities());
            }
            changes.stream()
                    .flatMap(change -> Stream.of(change.iri(), change.oldIri()))
                    .filter(Objects::nonNull)
                    .forEach(iris::add);
            label = changes.isEmpty() ? subject.entity() : changes.get(0).label();
        }
        Path place = Files.exists(subject.path()) ? subject.path().toRealPath() : subject.path();
        return new ShownHistory(subject, repository, log, place, Files.isDirectory(subject.path()), label, iris);
    }

    boolean hasEntity() {
        return label != null;
    }

    Optional<LogEntry> entryOf(Commit commit) {
        return log.entries().stream()
                .filter(entry -> entry.commit().id().equals(commit.id()))
                .findFirst();
    }

    /** What to compare for these commits: the folder, or the file by the names that it had in them. */
    List<Path> pathsIn(List<LogEntry> entries) {
        if (isFolder || entries.isEmpty()) {
            return List.of(place);
        }
        return filesIn(entries);
    }

    /** The same, for a commit and its parent. The commit may have renamed the file. */
    List<Path> pathsAround(Commit commit) {
        int index = entryOf(commit).map(log.entries()::indexOf).orElse(-1);
        return pathsIn(
                index < 0
                        ? List.of()
                        : log.entries().stream().skip(index).limit(2).toList());
    }

    /** The same, for a comparison with the work tree. */
    List<Path> pathsSince(LogEntry entry) {
        List<Path> paths = new ArrayList<>(pathsIn(List.of(entry, log.entries().get(0))));
        if (!paths.contains(place)) {
            paths.add(place);
        }
        return paths;
    }

    private List<Path> filesIn(List<LogEntry> entries) {
        return entries.stream()
                .flatMap(entry -> entry.paths().stream())
                .distinct()
                .map(repository.workTree()::resolve)
                .toList();
    }

    /** Blames the entity in the subject's file, or else in the one that it was last changed in. */
    Blame blame(Progress progress) throws InputException {
        List<Path> files = new ArrayList<>(isFolder ? List.of() : List.of(subject.path()));
        files.addAll(filesIn(log.entries()));
        List<RefusedException> refusals = new ArrayList<>();
        for (Path file : files.stream().filter(Files::isRegularFile).distinct().toList()) {
            try {
                return new Blame(repository, file, log.entity().orElseThrow().value(), System.getenv(), progress);
            } catch (RefusedException statesNothing) {
                refusals.add(statesNothing);
            }
        }
        throw refusals.stream()
                .findFirst()
                .orElseGet(() ->
                        new RefusedException(FailureReason.NOT_FOUND, "no file in the work tree describes " + label));
    }
}
