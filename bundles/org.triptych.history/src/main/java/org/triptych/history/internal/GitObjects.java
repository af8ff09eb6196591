package org.triptych.history.internal;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheCheckout;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.dircache.DirCacheIterator;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.CanonicalTreeParser;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.WorkingTreeOptions;
import org.eclipse.jgit.treewalk.filter.PathFilterGroup;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Limits;
import org.triptych.core.tools.Failures;
import org.triptych.core.tools.FileBytes;
import org.triptych.history.Commit;
import org.triptych.owl.OntologyFiles;

/** An open repository's commits, trees and files. Any thread may use it. */
public final class GitObjects implements Closeable {

    private static final int MOST_TREES = 2_000;

    /** A name in a tree. */
    record TreeEntry(ObjectId id, FileMode mode) {}

    private final Repository repository;
    private final Path workTree;
    private final Map<ObjectId, Map<String, TreeEntry>> trees = new ConcurrentHashMap<>();
    private final Map<String, DirCacheCheckout.CheckoutMetadata> checkoutRules = new ConcurrentHashMap<>();

    /** Each reader remembers the bases of the deltas that it has read, which the next version of a file mostly shares. */
    private final Deque<ObjectReader> idleReaders = new ConcurrentLinkedDeque<>();

    /** @param workTree the folder that holds {@code .git} */
    public GitObjects(Path workTree) throws InputException {
        JGitSettings.install();
        this.workTree = workTree;
        try {
            repository = new FileRepositoryBuilder()
                    .setWorkTree(workTree.toFile())
                    .setMustExist(true)
                    .build();
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(
                    FailureReason.UNSUPPORTED,
                    workTree.toString(),
                    "the repository cannot be opened: " + e.getMessage());
        }
        String hash = repository.getConfig().getString("extensions", null, "objectformat");
        if (hash != null && !hash.equals("sha1")) {
            repository.close();
            throw new InputException(
                    FailureReason.UNSUPPORTED,
                    workTree.toString(),
                    "only repositories with SHA-1 ids can be read, and this one has " + hash);
        }
    }

    public Repository repository() {
        return repository;
    }

    public Path workTree() {
        return workTree;
    }

    /** From the top of the work tree, with slashes; empty for the top itself. */
    public String pathOf(Path file) {
        return OntologyFiles.relative(workTree, file);
    }

    /** @throws InputException if git knows no such revision */
    public ObjectId resolve(String revision) throws InputException {
        try {
            // JGit lacks git's short form of HEAD.
            ObjectId id = repository.resolve(revision.replaceFirst("^@(?=$|[~^:])", Constants.HEAD));
            if (id != null) {
                return id;
            }
        } catch (AmbiguousObjectException e) {
            throw new InputException(FailureReason.AMBIGUOUS, revision, "several ids start so; give more digits");
        } catch (RevisionSyntaxException | IncorrectObjectTypeException e) {
            // It is reported below, as unknown.
        } catch (IOException e) {
            throw explain(e);
        }
        String cause = revision.equals(Constants.HEAD)
                ? "this repository has no commit yet"
                : "git knows no revision '" + revision + "'";
        throw new InputException(FailureReason.NOT_FOUND, workTree.toString(), cause);
    }

    /** @param id that of a commit, a tag or a tree */
    public ObjectId treeOf(ObjectId id) throws InputException {
        try (RevWalk walk = new RevWalk(repository)) {
            return walk.parseTree(id).copy();
        } catch (IOException e) {
            throw explain(e);
        }
    }

    public Commit commit(ObjectId id) throws InputException {
        try (RevWalk walk = new RevWalk(repository)) {
            RevCommit commit = walk.parseCommit(id);
            PersonIdent author = commit.getAuthorIdent();
            return new Commit(
                    commit.name(),
                    author.getName(),
                    author.getWhenAsInstant().atZone(author.getZoneId()).toOffsetDateTime(),
                    commit.getFullMessage().strip(),
                    Stream.of(commit.getParents()).map(RevCommit::name).toList());
        } catch (IOException e) {
            throw explain(e);
        }
    }

    Map<String, TreeEntry> entriesOf(ObjectId tree) throws InputException {
        Map<String, TreeEntry> entries = trees.get(tree);
        if (entries == null) {
            entries = new HashMap<>();
            CanonicalTreeParser parser = new CanonicalTreeParser();
            for (parser.reset(bytesOf(tree)); !parser.eof(); parser.next(1)) {
                entries.put(
                        parser.getEntryPathString(),
                        new TreeEntry(parser.getEntryObjectId(), parser.getEntryFileMode()));
            }
            if (trees.size() > MOST_TREES) {
                trees.clear();
            }
            trees.put(tree, entries);
        }
        return entries;
    }

    byte[] bytesOf(ObjectId id) throws InputException {
        ObjectReader reader = Objects.requireNonNullElseGet(idleReaders.poll(), repository::newObjectReader);
        try {
            var object = reader.open(id);
            if (object.getSize() > Limits.FILE_BYTES) {
                throw FileBytes.tooLarge(id.name());
            }
            return object.getCachedBytes(Limits.FILE_BYTES);
        } catch (IOException e) {
            throw explain(e);
        } finally {
            idleReaders.push(reader);
        }
    }

    /** A file's bytes after the filters that git would run to check it out, such as that of Git LFS. */
    byte[] filtered(ObjectId blob, String path) throws InputException {
        boolean hasFilters = !repository.getConfig().getSubsections("filter").isEmpty();
        return hasFilters && checkoutRuleFor(path).smudgeFilterCommand != null ? checkedOut(blob, path) : bytesOf(blob);
    }

    /** As {@link #filtered}, and with the line ends of the work tree. */
    public byte[] checkedOut(ObjectId blob, String path) throws InputException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            WorkingTreeOptions options = repository.getConfig().get(WorkingTreeOptions.KEY);
            DirCacheCheckout.getContent(repository, path, checkoutRuleFor(path), repository.open(blob), options, bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw explain(e);
        }
    }

    /** By the attributes of the work tree. The walk needs an entry to stand on, so it gets an index that holds only this path. */
    private DirCacheCheckout.CheckoutMetadata checkoutRuleFor(String path) throws InputException {
        if (!checkoutRules.containsKey(path)) {
            DirCache index = DirCache.newInCore();
            DirCacheEntry entry = new DirCacheEntry(path);
            entry.setFileMode(FileMode.REGULAR_FILE);
            var builder = index.builder();
            builder.add(entry);
            builder.finish();
            try (TreeWalk walk = new TreeWalk(repository)) {
                walk.addTree(new FileTreeIterator(repository));
                walk.addTree(new DirCacheIterator(index));
                walk.setOperationType(TreeWalk.OperationType.CHECKIN_OP);
                walk.setFilter(PathFilterGroup.createFromStrings(path));
                walk.setRecursive(true);
                walk.next();
                checkoutRules.put(
                        path,
                        new DirCacheCheckout.CheckoutMetadata(
                                walk.getEolStreamType(TreeWalk.OperationType.CHECKOUT_OP),
                                walk.getFilterCommand(Constants.ATTR_FILTER_TYPE_SMUDGE)));
            } catch (IOException e) {
                throw explain(e);
            }
        }
        return checkoutRules.get(path);
    }

    public InputException explain(IOException failure) {
        if (failure instanceof MissingObjectException missing) {
            return new InputException(
                    FailureReason.NOT_FOUND,
                    workTree.toString(),
                    "this clone lacks the object " + missing.getObjectId().name()
                            + "; if it is a partial one, 'git fetch --refetch --no-filter' completes it");
        }
        if (failure instanceof IncorrectObjectTypeException) {
            return new InputException(FailureReason.INVALID_REQUEST, workTree.toString(), "that revision is no commit");
        }
        return Failures.unreadable(workTree.toString(), failure);
    }

    @Override
    public void close() {
        idleReaders.forEach(ObjectReader::close);
        repository.close();
    }
}
