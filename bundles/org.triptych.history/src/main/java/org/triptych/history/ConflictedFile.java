package org.triptych.history;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.api.AddCommand;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.errors.LockFailedException;
import org.eclipse.jgit.lib.ObjectId;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Failures;
import org.triptych.core.tools.Texts;
import org.triptych.history.internal.GitObjects;
import org.triptych.owl.OntologyFiles;

/** A file that git could not merge, in a merge, rebase or cherry-pick that is under way. */
public final class ConflictedFile {

    /** In the order of git's stages. */
    public enum Stage {
        BASE,
        OURS,
        THEIRS
    }

    private final GitObjects objects;
    private final String path;
    private final Map<Stage, ObjectId> blobs = new EnumMap<>(Stage.class);

    private ConflictedFile(GitObjects objects, String path) {
        this.objects = objects;
        this.path = path;
    }

    /** All files in conflict, of any kind, by path. */
    public static List<ConflictedFile> in(GitRepository repository) throws InputException {
        GitObjects objects = repository.objects();
        Map<String, ConflictedFile> files = new LinkedHashMap<>();
        try {
            DirCache index = objects.repository().readDirCache();
            for (int place = 0; place < index.getEntryCount(); place++) {
                DirCacheEntry entry = index.getEntry(place);
                if (entry.getStage() != DirCacheEntry.STAGE_0) {
                    files.computeIfAbsent(entry.getPathString(), path -> new ConflictedFile(objects, path))
                            .blobs
                            .put(Stage.values()[entry.getStage() - 1], entry.getObjectId());
                }
            }
        } catch (IOException e) {
            throw objects.explain(e);
        }
        return List.copyOf(files.values());
    }

    /** From the top of the repository, with slashes. */
    public String path() {
        return path;
    }

    public Path file() {
        return objects.workTree().resolve(path);
    }

    public boolean isOntology() {
        return OntologyFiles.ENDINGS.contains(Texts.ending(path));
    }

    /** The base lacks a file that both sides added, and a side lacks one that it deleted. */
    public boolean has(Stage stage) {
        return blobs.containsKey(stage);
    }

    /** As git would check it out. No bytes if that stage lacks the file. */
    public byte[] bytes(Stage stage) throws InputException {
        return has(stage) ? objects.checkedOut(blobs.get(stage), path) : new byte[0];
    }

    /**
     * Stages the file as it lies in the work tree, as {@code git add} does. Nothing is committed.
     *
     * @throws InputException if it still holds conflict markers, or the index is locked
     */
    public void markResolved() throws InputException {
        TextFile.read(file(), path).refuseConflictMarkers();
        try {
            new AddCommand(objects.repository()).addFilepattern(path).call();
        } catch (GitAPIException | JGitInternalException e) {
            boolean isLocked = Failures.findIn(e, LockFailedException.class).isPresent();
            throw new InputException(
                    isLocked ? FailureReason.BUSY : FailureReason.ENVIRONMENT,
                    path,
                    isLocked
                            ? "another git command has locked the index; try again when it has ended"
                            : "git cannot stage it: " + e.getMessage());
        }
    }
}
