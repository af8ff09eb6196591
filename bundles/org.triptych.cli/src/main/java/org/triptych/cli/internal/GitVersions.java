package org.triptych.cli.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.triptych.compare.SourceComparison;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.TriptychException;
import org.triptych.diff.Comparison;
import org.triptych.history.GitRepository;
import org.triptych.history.RevisionComparison;
import org.triptych.query.SourceAddress;

/**
 * The two sides of {@code diff --git}. JGit reads them. For one file, git itself is asked where JGit cannot: for a revision
 * such as {@code HEAD@{yesterday}}, in a partial clone, or in a repository with SHA-256 ids or one that only git's variables name.
 */
final class GitVersions implements Closeable {

    private final String oldRevision;
    private final String newRevision;
    private final List<Path> paths;
    private final boolean fromMergeBase;
    private GitRepository repository;

    GitVersions(String oldRevision, String newRevision, List<Path> paths, boolean fromMergeBase) {
        this.oldRevision = oldRevision;
        this.newRevision = newRevision;
        this.paths = paths;
        this.fromMergeBase = fromMergeBase;
    }

    /** The result can be used until this is closed. */
    Comparison compare(SourceComparison sources, RevisionComparison.Options options, Progress progress)
            throws IOException {
        try {
            repository = GitRepository.holding(paths.isEmpty() ? Path.of(".") : paths.get(0));
            return new RevisionComparison(repository, sources)
                    .fromMergeBase(fromMergeBase)
                    .options(options)
                    .compare(oldRevision, newRevision, paths, progress);
        } catch (InputException e) {
            boolean isAboutRepository = repository == null
                    || e.problem().source().equals(repository.workTree().toString());
            if (!isAboutRepository || paths.size() != 1 || fromMergeBase) {
                throw e;
            }
            List<SourceAddress> files = throughGit(options, e);
            return sources.compare(files.get(0), files.get(1), progress);
        }
    }

    /** Imports then come from the work tree. */
    private List<SourceAddress> throughGit(RevisionComparison.Options options, InputException first)
            throws IOException {
        Path path = paths.get(0);
        Optional<TextFile> before;
        Optional<TextFile> after;
        try {
            before = Git.fileAt(oldRevision, path);
            after = Git.fileAt(newRevision, path);
        } catch (TriptychException e) {
            first.addSuppressed(e);
            throw first;
        }
        if (before.isEmpty() && after.isEmpty()) {
            throw new InputException(FailureReason.NOT_FOUND, path.toString(), "neither revision has this file");
        }
        return options.apply(
                SourceAddress.of(before.orElse(TextFile.of("", oldRevision + ":" + path, null))),
                SourceAddress.of(after.orElse(TextFile.of("", newRevision + ":" + path, null))));
    }

    @Override
    public void close() {
        if (repository != null) {
            repository.close();
        }
    }
}
