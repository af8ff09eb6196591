package org.triptych.history.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jgit.dircache.DirCacheIterator;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.triptych.core.InputException;

/** The files on disk, less those that git ignores. An import may still be read from one of those. */
public final class WorkTreeFiles {

    private WorkTreeFiles() {}

    /** The ontology files under some paths, and those of the paths that are files. */
    public static List<Path> under(GitObjects objects, Collection<Path> paths) throws InputException {
        Set<String> scope = paths.stream().map(objects::pathOf).collect(Collectors.toSet());
        List<Path> files = new ArrayList<>();
        try (TreeWalk walk = new TreeWalk(objects.repository())) {
            FileTreeIterator onDisk = new FileTreeIterator(objects.repository());
            walk.addTree(onDisk);
            onDisk.setDirCacheIterator(
                    walk, walk.addTree(new DirCacheIterator(objects.repository().readDirCache())));
            walk.setFilter(CommitWalk.filterFor(scope));
            walk.setRecursive(true);
            while (walk.next()) {
                FileTreeIterator file = walk.getTree(0, FileTreeIterator.class);
                boolean isTracked = walk.getTree(1, DirCacheIterator.class) != null;
                boolean isPlainFile = (walk.getRawMode(0) & FileMode.TYPE_MASK) == FileMode.TYPE_FILE;
                if (isPlainFile
                        && CommitWalk.counts(walk.getPathString(), scope)
                        && (isTracked || !file.isEntryIgnored())) {
                    files.add(objects.workTree().resolve(walk.getPathString()));
                }
            }
        } catch (IOException e) {
            throw objects.explain(e);
        }
        return files;
    }
}
