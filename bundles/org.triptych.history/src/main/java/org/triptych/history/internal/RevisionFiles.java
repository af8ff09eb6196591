package org.triptych.history.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.owl.ProjectFiles;

/** The files of one commit, under the paths that they would have in the work tree. What lies outside that is read from disk. */
public final class RevisionFiles implements ProjectFiles {

    private static final int MOST_LINKS = 10;

    private final GitObjects objects;
    private final ObjectId tree;
    private final String name;

    /** @param name what messages call the revision */
    public RevisionFiles(GitObjects objects, ObjectId tree, String name) {
        this.objects = objects;
        this.tree = tree;
        this.name = name;
    }

    private boolean isOutside(Path path) {
        return !path.startsWith(objects.workTree());
    }

    /** Null if there is none. Links are followed while they stay in the work tree. */
    private GitObjects.TreeEntry entryAt(Path path, int links) throws InputException {
        if (isOutside(path) || links > MOST_LINKS) {
            return null;
        }
        GitObjects.TreeEntry entry = new GitObjects.TreeEntry(tree, FileMode.TREE);
        for (int depth = objects.workTree().getNameCount(); depth < path.getNameCount() && entry != null; depth++) {
            entry = entry.mode() == FileMode.TREE
                    ? objects.entriesOf(entry.id()).get(path.getName(depth).toString())
                    : null;
            if (entry != null && entry.mode() == FileMode.SYMLINK) {
                Path link = path.getRoot().resolve(path.subpath(0, depth + 1));
                entry = entryAt(
                        link.resolveSibling(new String(objects.bytesOf(entry.id()), UTF_8))
                                .normalize(),
                        links + 1);
            }
        }
        return entry;
    }

    private static boolean isFile(GitObjects.TreeEntry entry) {
        return entry != null && (entry.mode().getBits() & FileMode.TYPE_MASK) == FileMode.TYPE_FILE;
    }

    @Override
    public boolean isFile(Path path) throws InputException {
        return isOutside(path) ? ON_DISK.isFile(path) : isFile(entryAt(path, 0));
    }

    public boolean isFolder(Path path) throws InputException {
        GitObjects.TreeEntry entry = entryAt(path, 0);
        return entry != null && entry.mode() == FileMode.TREE;
    }

    @Override
    public List<Entry> entriesOf(Path folder) throws InputException {
        List<Entry> entries = new ArrayList<>();
        if (isFolder(folder)) {
            for (Map.Entry<String, GitObjects.TreeEntry> entry :
                    objects.entriesOf(entryAt(folder, 0).id()).entrySet()) {
                boolean isFolder = entry.getValue().mode() == FileMode.TREE;
                if (isFolder || isFile(entry.getValue())) {
                    childOf(folder, entry.getKey()).ifPresent(path -> entries.add(new Entry(path, isFolder)));
                }
            }
        }
        return entries;
    }

    /** Empty for a name that no file can have on this system. */
    private static Optional<Path> childOf(Path folder, String name) {
        try {
            return Optional.of(folder.resolve(name));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    @Override
    public InputStream open(Path file) throws IOException {
        return isOutside(file)
                ? ON_DISK.open(file)
                : new ByteArrayInputStream(objects.filtered(blobAt(file), objects.pathOf(file)));
    }

    @Override
    public String contentId(Path file) throws InputException {
        return isOutside(file) ? ON_DISK.contentId(file) : blobAt(file).name();
    }

    ObjectId blobAt(Path file) throws InputException {
        GitObjects.TreeEntry entry = entryAt(file, 0);
        if (!isFile(entry)) {
            throw new InputException(FailureReason.NOT_FOUND, nameOf(file), "this revision has no such file");
        }
        return entry.id();
    }

    @Override
    public String nameOf(Path file) {
        return isOutside(file) ? ON_DISK.nameOf(file) : name + ":" + objects.pathOf(file);
    }

    @Override
    public Optional<Path> repositoryOf(Path path) {
        return isOutside(path) ? Optional.empty() : Optional.of(objects.workTree());
    }
}
