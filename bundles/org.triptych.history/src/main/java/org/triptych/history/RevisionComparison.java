package org.triptych.history;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import org.eclipse.jgit.lib.ObjectId;
import org.triptych.compare.SourceComparison;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diff.Comparison;
import org.triptych.history.internal.RevisionFiles;
import org.triptych.history.internal.Versions;
import org.triptych.history.internal.WorkTreeFiles;
import org.triptych.owl.Project;
import org.triptych.query.SourceAddress;
import org.triptych.rdf.tools.DocumentSet;

/**
 * Compares two revisions of a file, of several, of folders or of a whole repository. Each side takes its imports from its own
 * revision. One file may be of any kind that can be compared; in folders, the ontology files count.
 */
public final class RevisionComparison {

    /** In place of a revision: the files on disk, less those that git ignores. */
    public static final String WORK_TREE = "the work tree";

    private final GitRepository repository;
    private final SourceComparison sources;
    private boolean fromMergeBase;

    /** Gives two versions of one file the options that they are to be read with. */
    @FunctionalInterface
    public interface Options {
        List<SourceAddress> apply(SourceAddress older, SourceAddress newer) throws IOException;
    }

    private Options options = List::of;

    /** @param sources does the comparing, with its options */
    public RevisionComparison(GitRepository repository, SourceComparison sources) {
        this.repository = repository;
        this.sources = sources;
    }

    /** Starts where the new revision left the old one, so that only its own changes show. */
    public RevisionComparison fromMergeBase(boolean wanted) {
        fromMergeBase = wanted;
        return this;
    }

    public RevisionComparison options(Options other) {
        options = other;
        return this;
    }

    /**
     * A file that one revision lacks counts as empty there. The result reads the repository again for some questions.
     *
     * @param oldRevision null for none, as before a first commit
     * @param paths none for the whole repository
     */
    public Comparison compare(String oldRevision, String newRevision, List<Path> paths, Progress progress)
            throws IOException {
        progress.begin("Reading", 0);
        Project onDisk = Project.onDisk(progress);
        String start = fromMergeBase ? repository.mergeBase(oldRevision, newRevision) : oldRevision;
        Side older = new Side(start, onDisk);
        Side newer = new Side(newRevision, onDisk);
        List<Path> places = paths.isEmpty()
                ? List.of(repository.workTree())
                : paths.stream().map(repository::inWorkTree).toList();
        for (int i = 0; i < paths.size(); i++) {
            if (!older.has(places.get(i)) && !newer.has(places.get(i))) {
                throw new InputException(
                        FailureReason.NOT_FOUND, paths.get(i).toString(), "neither revision has this file");
            }
        }
        if (places.size() == 1 && !older.isFolder(places.get(0)) && !newer.isFolder(places.get(0))) {
            List<SourceAddress> files =
                    options.apply(older.file(places.get(0), paths.get(0)), newer.file(places.get(0), paths.get(0)));
            return sources.compare(files.get(0), files.get(1), progress);
        }
        return sources.compare(older.documents(places), newer.documents(places), progress);
    }

    private final class Side {
        private final String revision;

        /** Null for no revision. */
        private final Project project;

        Side(String revision, Project onDisk) throws InputException {
            this.revision = revision;
            if (revision == null) {
                project = null;
            } else {
                project = revision.equals(WORK_TREE) ? onDisk : onDisk.in(repository.filesAt(revision));
            }
        }

        boolean isFile(Path path) throws InputException {
            return project != null && project.files().isFile(path);
        }

        boolean isFolder(Path path) throws InputException {
            if (project == null) {
                return false;
            }
            return project.files() instanceof RevisionFiles files ? files.isFolder(path) : Files.isDirectory(path);
        }

        boolean has(Path path) throws InputException {
            return isFile(path) || isFolder(path);
        }

        private String name() {
            if (revision == null) {
                return "(nothing)";
            }
            return ObjectId.isId(revision) ? Versions.shortId(ObjectId.fromString(revision)) : revision;
        }

        /** @param asGiven the path as the user wrote it */
        SourceAddress file(Path path, Path asGiven) throws IOException {
            String name = WORK_TREE.equals(revision) ? asGiven.toString() : revision + ":" + asGiven;
            if (!isFile(path)) {
                return SourceAddress.of(TextFile.of("", name, null));
            }
            try (InputStream content = project.files().open(path)) {
                return SourceAddress.of(TextFile.read(content, name, path)).withImportResolver(project::importsOf);
            }
        }

        DocumentSet documents(List<Path> places) throws InputException {
            if (project == null) {
                return new DocumentSet(name(), new TreeMap<>());
            }
            List<Path> chosen = revision.equals(WORK_TREE) ? WorkTreeFiles.under(repository.objects(), places) : places;
            return project.documents(name(), repository.workTree(), chosen);
        }
    }
}
