package org.triptych.history;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.history.internal.GitObjects;
import org.triptych.history.internal.RevisionFiles;
import org.triptych.history.internal.Versions;
import org.triptych.owl.Project;
import org.triptych.owl.ProjectFiles;
import org.triptych.rdf.Imports;
import org.triptych.rdf.RdfDocument;

/**
 * A git repository with a work tree. Reading it writes nothing into it, and needs no git to be installed. Any thread may use
 * it.
 */
public final class GitRepository implements Closeable {

    /** A branch or a tag. */
    public record Reference(String name, ReferenceKind kind, Commit commit) {}

    /** In the order in which they are listed. */
    public enum ReferenceKind {
        BRANCH(Constants.R_HEADS),
        TAG(Constants.R_TAGS),
        REMOTE_BRANCH(Constants.R_REMOTES);

        private final String prefix;

        ReferenceKind(String prefix) {
            this.prefix = prefix;
        }
    }

    private final GitObjects objects;

    private GitRepository(GitObjects objects) {
        this.objects = objects;
    }

    /** The top of the work tree that holds a file or folder, which need not exist. This only looks for {@code .git}. */
    public static Optional<Path> workTreeOf(Path path) {
        return ProjectFiles.ON_DISK.repositoryOf(real(path));
    }

    /** @throws InputException if no repository holds the path, or it cannot be opened */
    public static GitRepository holding(Path path) throws InputException {
        Path top = workTreeOf(path)
                .orElseThrow(() -> new InputException(
                        FailureReason.NOT_FOUND, path.toString(), "not a git repository, nor in one"));
        return new GitRepository(new GitObjects(top));
    }

    /** For a version of a file that another program has taken from a commit. A repository that cannot be read gives a note. */
    public static Imports importsAt(String revision, RdfDocument version) {
        if (version.text().path().isEmpty()) {
            return Imports.NONE;
        }
        Path file = version.text().path().get();
        try (GitRepository repository = holding(file)) {
            RdfDocument inWorkTree = file.equals(real(file))
                    ? version
                    : new RdfDocument(
                            TextFile.of(version.text().savedText(), version.name(), real(file)), version.base());
            return Project.onDisk(Progress.NONE)
                    .in(repository.filesAt(revision))
                    .importsOf(inWorkTree);
        } catch (InputException e) {
            return Imports.missing(e.problem().withPrefix("the imports of " + version.name() + " are left out: "));
        }
    }

    /** A path with the links among its folders followed, as git sees it. A file that is a link stays one. */
    static Path real(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        Path folder = absolute;
        while (folder.getParent() != null && !Files.isDirectory(folder)) {
            folder = folder.getParent();
        }
        try {
            return folder.toRealPath().resolve(folder.relativize(absolute));
        } catch (IOException e) {
            // Whatever reads it will fail, and say why.
            return absolute;
        }
    }

    /** @throws RefusedException if the path lies elsewhere */
    Path inWorkTree(Path path) {
        Path real = real(path);
        if (!real.startsWith(workTree())) {
            throw new RefusedException(path + " is not in the repository " + workTree());
        }
        return real;
    }

    GitObjects objects() {
        return objects;
    }

    public Path workTree() {
        return objects.workTree();
    }

    /** @param revision as git takes it, such as {@code HEAD~2}, a branch, a tag or the start of an id */
    public Commit commit(String revision) throws InputException {
        return objects.commit(objects.resolve(revision));
    }

    /** The files of a revision, which messages call by this name. */
    public ProjectFiles filesAt(String revision) throws InputException {
        return revisionFiles(revision);
    }

    RevisionFiles revisionFiles(String revision) throws InputException {
        String name = ObjectId.isId(revision) ? Versions.shortId(ObjectId.fromString(revision)) : revision;
        return new RevisionFiles(objects, objects.treeOf(objects.resolve(revision)), name);
    }

    /** The branches, the tags, and the remote branches, each with the newest first. A tag of anything but a commit is left out. */
    public List<Reference> references() throws InputException {
        List<Reference> references = new ArrayList<>();
        try (RevWalk walk = new RevWalk(objects.repository())) {
            for (ReferenceKind kind : ReferenceKind.values()) {
                for (Ref ref : objects.repository().getRefDatabase().getRefsByPrefix(kind.prefix)) {
                    if (!ref.isSymbolic() && walk.peel(walk.parseAny(ref.getObjectId())) instanceof RevCommit commit) {
                        references.add(new Reference(
                                ref.getName().substring(kind.prefix.length()), kind, objects.commit(commit)));
                    }
                }
            }
        } catch (IOException e) {
            throw objects.explain(e);
        }
        references.sort(Comparator.comparing(Reference::kind)
                .thenComparing(reference -> reference.commit.date(), Comparator.reverseOrder()));
        return references;
    }

    /** The newest commit that both revisions come from. */
    String mergeBase(String one, String other) throws InputException {
        try (RevWalk walk = new RevWalk(objects.repository())) {
            walk.setRevFilter(RevFilter.MERGE_BASE);
            walk.markStart(walk.parseCommit(objects.resolve(one)));
            walk.markStart(walk.parseCommit(objects.resolve(other)));
            RevCommit base = walk.next();
            if (base == null) {
                throw new InputException(
                        FailureReason.NOT_FOUND,
                        workTree().toString(),
                        one + " and " + other
                                + " have no common commit here; in a shallow clone, 'git fetch --unshallow' gets it");
            }
            return base.name();
        } catch (IOException e) {
            throw objects.explain(e);
        }
    }

    @Override
    public void close() {
        objects.close();
    }
}
