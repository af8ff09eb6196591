package org.triptych.egit.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jgit.attributes.Attribute;
import org.eclipse.jgit.attributes.Attributes;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.dircache.DirCacheBuildIterator;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.merge.ContentMergeStrategy;
import org.eclipse.jgit.merge.MergeFormatter;
import org.eclipse.jgit.merge.MergeResult;
import org.eclipse.jgit.merge.RecursiveMerger;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.WorkingTreeIterator;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.core.TriptychException;
import org.triptych.core.tools.FileBytes;
import org.triptych.core.tools.Gzip;
import org.triptych.core.tools.Texts;
import org.triptych.diff.Choice;
import org.triptych.diff.Conflict;
import org.triptych.diff.Merge;
import org.triptych.diff.Resolution;
import org.triptych.rdf.RdfDocument;

/**
 * JGit's recursive merge, but for the RDF and OWL files that both sides changed.
 *
 * <p>Each result is stored as a blob, and JGit checks it out once the whole tree has merged. So it gets the line ends and
 * filters of any other file, and a merge that fails later has not touched it.
 */
final class RdfMerger extends RecursiveMerger {
    /** Those for which {@code triptych git install} sets the merge driver. */
    private static final Set<String> ENDINGS =
            Set.of("owl", "rdf", "rdfs", "ttl", "nt", "nq", "trig", "jsonld", "ofn", "owx", "omn", "obo");

    private static final List<Integer> TREES = List.of(T_BASE, T_OURS, T_THEIRS);

    RdfMerger(Repository repository, boolean inCore) {
        super(repository, inCore);
    }

    RdfMerger(ObjectInserter inserter, Config config) {
        super(inserter, config);
    }

    /** @param isOfBases whether two merge bases are merged into one, which cannot conflict */
    @Override
    protected boolean mergeTreeWalk(TreeWalk walk, boolean isOfBases) throws IOException {
        try (RemainingEntries others = new RemainingEntries(walk, () -> mergeIfRdf(isOfBases))) {
            boolean hasMerged = super.mergeTreeWalk(others, isOfBases);
            if (hasMerged && !others.isAtEnd()) {
                workTreeUpdater.revertModifiedFiles();
                throw new TriptychException(
                        FailureReason.UNSUPPORTED, "Triptych's merge strategy does not work with this release of JGit");
            }
            return hasMerged;
        }
    }

    /** False leaves the walk's current entry to JGit. */
    private boolean mergeIfRdf(boolean isOfBases) throws IOException {
        // JGit reports a file with uncommitted changes, and stops.
        if (!bothChangedAFile() || !isRdf() || hasUncommittedChanges()) {
            return false;
        }
        Merge.Result result;
        try {
            result = mergeStatements(isOfBases);
        } catch (InputException | RefusedException e) {
            String failure = e.getMessage() + "\n" + tw.getPathString() + " was merged as text instead";
            if (isOfBases || side() != null) {
                warn(failure + ".");
                return false;
            }
            // EGit shows no message of a strategy. Only a conflict keeps it from committing a text that nobody checked.
            warn(failure + ", and is marked as conflicting until you have checked it.");
            leaveConflicting(mergeText());
            return true;
        }
        if (!isOfBases) {
            result.warnings().forEach(warning -> warn(warning.toString()));
        }
        byte[] content = Gzip.ifNamedSo(tw.getPathString(), result.bytes());
        if (result.open().isEmpty()) {
            checkOutLater(addToIndex(store(content), mergedMode(), DirCacheEntry.STAGE_0));
        } else {
            leaveConflicting(content);
        }
        return true;
    }

    private boolean bothChangedAFile() {
        return isFile(T_OURS)
                && isFile(T_THEIRS)
                && (isFile(T_BASE) || isMissing(T_BASE))
                && !tw.idEqual(T_OURS, T_THEIRS)
                && !tw.idEqual(T_BASE, T_OURS)
                && !tw.idEqual(T_BASE, T_THEIRS);
    }

    private boolean isFile(int tree) {
        return (tw.getRawMode(tree) & FileMode.TYPE_MASK) == FileMode.TYPE_FILE;
    }

    private boolean isMissing(int tree) {
        return tw.getRawMode(tree) == FileMode.TYPE_MISSING;
    }

    /** The attribute {@code merge} decides; without one, the file's name does. */
    private boolean isRdf() {
        Attribute driver = attributes(T_OURS).get(Constants.ATTR_MERGE);
        if (driver == null || driver.getState() == Attribute.State.UNSPECIFIED) {
            return ENDINGS.contains(Texts.ending(tw.getNameString()));
        }
        return RdfMergeStrategy.NAME.equals(driver.getValue());
    }

    private boolean hasUncommittedChanges() throws IOException {
        if (inCore) {
            return false;
        }
        DirCacheBuildIterator index = tw.getTree(T_INDEX, DirCacheBuildIterator.class);
        WorkingTreeIterator work = tw.getTreeCount() > T_FILE ? tw.getTree(T_FILE, WorkingTreeIterator.class) : null;
        DirCacheEntry entry = index == null ? null : index.getDirCacheEntry();
        if (entry == null) {
            // Its removal is staged, which JGit overlooks.
            entry = new DirCacheEntry(tw.getRawPath());
            entry.setObjectId(tw.getObjectId(T_OURS));
            entry.setFileMode(tw.getFileMode(T_OURS));
        }
        boolean isStaged =
                !entry.getObjectId().equals(tw.getObjectId(T_OURS)) || entry.getRawMode() != tw.getRawMode(T_OURS);
        return isStaged || work != null && work.isModified(entry, true, reader);
    }

    private int markerSize() {
        String size = attributes(T_OURS).getValue("conflict-marker-size");
        return size != null && size.matches("[1-9]\\d{0,5}") ? Integer.parseInt(size) : Merge.MARKER_SIZE;
    }

    /** The side that is to win every conflict, as with git's {@code -X ours}; null if none is. */
    private Resolution side() {
        if (getContentMergeStrategy() == ContentMergeStrategy.OURS) {
            return Resolution.OURS;
        }
        return getContentMergeStrategy() == ContentMergeStrategy.THEIRS ? Resolution.THEIRS : null;
    }

    /** Where merge bases conflict, their ancestor's statements stay. So the conflict is back if the branches disagree. */
    private Merge.Result mergeStatements(boolean isOfBases) throws IOException {
        Merge merge = Merge.of(
                document(T_BASE, "base:"), document(T_OURS, "ours:"), document(T_THEIRS, "theirs:"), Progress.NONE);
        Map<Conflict, Choice> choices = new HashMap<>();
        for (Conflict conflict : merge.conflicts()) {
            choices.put(conflict, isOfBases ? merge.asInBase(conflict) : side());
        }
        return merge.result(choices, markerSize(), Progress.NONE);
    }

    /** It is placed in the work tree, so that a JSON-LD context is found beside it. */
    private RdfDocument document(int tree, String side) throws IOException {
        Path place =
                db == null || db.isBare() ? null : db.getWorkTree().toPath().resolve(tw.getPathString());
        return new RdfDocument(
                TextFile.read(new ByteArrayInputStream(content(tree)), side + tw.getPathString(), place),
                RdfDocument.DEFAULT_BASE);
    }

    private byte[] content(int tree) throws IOException {
        if (isMissing(tree)) {
            return new byte[0];
        }
        try (InputStream blob =
                reader.open(tw.getObjectId(tree), Constants.OBJ_BLOB).openStream()) {
            return FileBytes.read(blob, tw.getPathString());
        }
    }

    /** Binary content, such as gzip, stays as ours. */
    private byte[] mergeText() throws IOException {
        byte[] base = content(T_BASE);
        byte[] ours = content(T_OURS);
        byte[] theirs = content(T_THEIRS);
        if (RawText.isBinary(base) || RawText.isBinary(ours) || RawText.isBinary(theirs)) {
            return ours;
        }
        mergeAlgorithm.setContentMergeStrategy(ContentMergeStrategy.CONFLICT);
        MergeResult<RawText> merged = mergeAlgorithm.merge(
                RawTextComparator.DEFAULT, new RawText(base), new RawText(ours), new RawText(theirs));
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        new MergeFormatter().formatMerge(text, merged, List.of(commitNames), StandardCharsets.UTF_8);
        return text.toByteArray();
    }

    /** The index gets the three versions, and the work tree the content. */
    private void leaveConflicting(byte[] content) throws IOException {
        for (int tree : TREES) {
            if (!isMissing(tree)) {
                addToIndex(tw.getObjectId(tree), tw.getFileMode(tree), DirCacheEntry.STAGE_1 + TREES.indexOf(tree));
            }
        }
        unmergedPaths.add(tw.getPathString());
        mergeResults.put(tw.getPathString(), new WholeFileConflict());
        if (!inCore) {
            DirCacheEntry outsideIndex = new DirCacheEntry(tw.getRawPath());
            outsideIndex.setObjectId(store(content));
            outsideIndex.setFileMode(mergedMode());
            checkOutLater(outsideIndex);
        }
    }

    private void checkOutLater(DirCacheEntry entry) throws IOException {
        if (inCore) {
            return;
        }
        Attributes before = attributes(T_OURS);
        Attributes after = attributes(T_THEIRS);
        workTreeUpdater.addToCheckout(
                tw.getPathString(),
                entry,
                workTreeUpdater.detectCheckoutStreamType(before),
                tw.getSmudgeCommand(before),
                workTreeUpdater.detectCheckoutStreamType(after),
                tw.getSmudgeCommand(after));
    }

    private Attributes attributes(int tree) {
        return tw.getAttributesNodeProvider() == null ? new Attributes() : tw.getAttributes(tree);
    }

    private DirCacheEntry addToIndex(ObjectId blob, FileMode mode, int stage) {
        return workTreeUpdater.addExistingToIndex(blob, tw.getRawPath(), mode, stage, Instant.EPOCH, 0);
    }

    private ObjectId store(byte[] content) throws IOException {
        ObjectId blob = getObjectInserter().insert(Constants.OBJ_BLOB, content);
        if (!inCore) {
            // The checkout has a reader of its own.
            getObjectInserter().flush();
        }
        return blob;
    }

    /** Whether the file is executable: as the side has it that changed that. */
    private FileMode mergedMode() {
        return tw.getFileMode(tw.getRawMode(T_BASE) == tw.getRawMode(T_OURS) ? T_THEIRS : T_OURS);
    }

    private static void warn(String message) {
        ILog.of(RdfMerger.class).warn(message);
    }

    /** A conflict without ranges of lines, as JGit reports one of binary files. */
    private static final class WholeFileConflict extends MergeResult<RawText> {
        WholeFileConflict() {
            super(List.of());
            setContainsConflicts(true);
        }
    }
}
