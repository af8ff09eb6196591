package org.triptych.history.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.api.errors.CanceledException;
import org.eclipse.jgit.diff.DiffConfig;
import org.eclipse.jgit.diff.DiffEntry;
import org.eclipse.jgit.diff.RenameDetector;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevSort;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.EmptyTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.AndTreeFilter;
import org.eclipse.jgit.treewalk.filter.PathFilterGroup;
import org.eclipse.jgit.treewalk.filter.TreeFilter;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Texts;
import org.triptych.owl.OntologyFiles;
import org.triptych.rdf.Iri;
import org.triptych.rdf.tools.text.OntologyHeader;

/**
 * Walks history from a commit backwards, and lists what each commit did to some files and folders. It reads only trees.
 *
 * <p>Each commit hands the paths to follow on to its parents, with the old name of any file that it renamed. So branches may
 * know a file by different names. As in git's own log, a merge that took everything from one parent leads only to that one,
 * so work that a merge dropped is not listed. The cost is one look into the trees for each commit.
 */
public final class CommitWalk {

    private static final int LEAST_SIMILARITY = 50;

    private final GitObjects objects;
    private final Versions versions;
    private final Progress progress;

    public CommitWalk(GitObjects objects, Versions versions, Progress progress) {
        this.objects = objects;
        this.versions = versions;
        this.progress = progress;
    }

    /** An empty path stands for the whole repository. */
    static TreeFilter filterFor(Set<String> scope) {
        return scope.contains("") ? TreeFilter.ALL : PathFilterGroup.createFromStrings(scope);
    }

    /** A file that was named counts whatever it is called. */
    static boolean counts(String path, Set<String> scope) {
        return scope.contains(path) || OntologyFiles.isOne(path);
    }

    /** Each commit before its parents, and otherwise the newest first. */
    public List<CommitStep> from(ObjectId start, Set<String> paths) throws InputException {
        progress.begin("Walking the commits", 0);
        List<CommitStep> steps = new ArrayList<>();
        try (RevWalk walk = new RevWalk(objects.repository())) {
            walk.setRetainBody(false);
            walk.sort(RevSort.TOPO);
            walk.sort(RevSort.COMMIT_TIME_DESC, true);
            RevCommit first = walk.parseCommit(start);
            walk.markStart(first);
            Map<RevCommit, Set<String>> scopes = new HashMap<>(Map.of(first, paths));
            for (RevCommit commit = walk.next(); commit != null && !scopes.isEmpty(); commit = walk.next()) {
                progress.checkCancelled();
                Set<String> scope = scopes.remove(commit);
                if (scope != null) {
                    steps.add(step(commit, scope, scopes, walk));
                }
            }
        } catch (IOException e) {
            throw objects.explain(e);
        }
        return steps;
    }

    private CommitStep step(RevCommit commit, Set<String> scope, Map<RevCommit, Set<String>> scopes, RevWalk walk)
            throws IOException {
        Map<RevCommit, List<FileEdit>> byParent = new LinkedHashMap<>();
        for (RevCommit parent : commit.getParents()) {
            walk.parseHeaders(parent);
            List<FileEdit> edits = edits(parent, commit, scope, walk.getObjectReader());
            if (edits.isEmpty()) {
                byParent = Map.of(parent, edits);
                break;
            }
            byParent.put(parent, edits);
        }
        List<CommitStep.Edge> edges = new ArrayList<>();
        for (Map.Entry<RevCommit, List<FileEdit>> entry : byParent.entrySet()) {
            RevCommit parent = entry.getKey();
            List<FileEdit> edits = withRenames(entry.getValue(), parent, commit, walk.getObjectReader());
            edges.add(new CommitStep.Edge(parent.copy(), edits));
            scopes.merge(parent, scopeBefore(scope, edits), CommitWalk::union);
        }
        if (edges.isEmpty()) {
            edges.add(new CommitStep.Edge(null, edits(null, commit, scope, walk.getObjectReader())));
        }
        return new CommitStep(commit.copy(), commit.getCommitTime(), edges);
    }

    private static Set<String> union(Set<String> one, Set<String> other) {
        return one.equals(other)
                ? one
                : Stream.concat(one.stream(), other.stream()).collect(Collectors.toSet());
    }

    private static Set<String> scopeBefore(Set<String> scope, List<FileEdit> edits) {
        Set<String> before = new HashSet<>(scope);
        List<FileEdit> renames = edits.stream()
                .filter(edit -> edit.older() != null && !edit.older().path().equals(edit.path()))
                .toList();
        renames.forEach(rename -> before.remove(rename.path()));
        renames.forEach(rename -> before.add(rename.older().path()));
        return before;
    }

    /** All ontology files that a commit edited. Renames are not looked for. */
    public List<FileEdit> allEdits(ObjectId parent, ObjectId commit) throws InputException {
        try (RevWalk walk = new RevWalk(objects.repository())) {
            return edits(walk.parseCommit(parent), walk.parseCommit(commit), Set.of(""), walk.getObjectReader());
        } catch (IOException e) {
            throw objects.explain(e);
        }
    }

    private static List<DiffEntry> differences(
            RevCommit parent, RevCommit commit, Set<String> scope, ObjectReader reader) throws IOException {
        try (TreeWalk walk = new TreeWalk(reader)) {
            if (parent == null) {
                walk.addTree(new EmptyTreeIterator());
            } else {
                walk.addTree(parent.getTree());
            }
            walk.addTree(commit.getTree());
            walk.setRecursive(true);
            walk.setFilter(AndTreeFilter.create(filterFor(scope), TreeFilter.ANY_DIFF));
            return DiffEntry.scan(walk);
        }
    }

    private static List<FileEdit> edits(RevCommit parent, RevCommit commit, Set<String> scope, ObjectReader reader)
            throws IOException {
        List<FileEdit> edits = new ArrayList<>();
        for (DiffEntry difference : differences(parent, commit, scope, reader)) {
            FileEdit edit = editOf(difference, parent, commit);
            boolean isFile = edit.older() != null || edit.newer() != null;
            if (isFile && counts(edit.path(), scope) && !difference.getOldId().equals(difference.getNewId())) {
                edits.add(edit);
            }
        }
        return edits;
    }

    private static FileEdit editOf(DiffEntry difference, RevCommit parent, RevCommit commit) {
        return new FileEdit(
                versionOf(difference, DiffEntry.Side.OLD, parent), versionOf(difference, DiffEntry.Side.NEW, commit));
    }

    /** Null for what is absent, a link or a submodule. */
    private static FileEdit.Version versionOf(DiffEntry difference, DiffEntry.Side side, RevCommit commit) {
        boolean isFile = (difference.getMode(side).getBits() & FileMode.TYPE_MASK) == FileMode.TYPE_FILE;
        return isFile
                ? new FileEdit.Version(
                        commit.copy(),
                        difference.getPath(side),
                        difference.getId(side).toObjectId())
                : null;
    }

    /** Pairs each new file with a deleted one: by similar text, as git does, or else by the ontology's IRI, as after a change of syntax. */
    private List<FileEdit> withRenames(List<FileEdit> edits, RevCommit parent, RevCommit commit, ObjectReader reader)
            throws IOException {
        Set<String> added = edits.stream()
                .filter(edit -> edit.older() == null)
                .map(FileEdit::path)
                .collect(Collectors.toSet());
        if (added.isEmpty()) {
            return edits;
        }
        Set<String> endings = added.stream().map(Texts::ending).collect(Collectors.toSet());
        RenameDetector detector =
                new RenameDetector(reader, objects.repository().getConfig().get(DiffConfig.KEY));
        detector.setRenameScore(LEAST_SIMILARITY);
        for (DiffEntry difference : differences(parent, commit, Set.of(""), reader)) {
            String path = difference.getOldPath();
            boolean isCandidate = difference.getChangeType() == DiffEntry.ChangeType.DELETE
                    && (OntologyFiles.isOne(path) || endings.contains(Texts.ending(path)));
            if (isCandidate || added.contains(difference.getNewPath())) {
                detector.add(difference);
            }
        }
        Map<String, FileEdit.Version> origins = new HashMap<>();
        List<FileEdit.Version> deleted = new ArrayList<>();
        for (DiffEntry difference : compute(detector, reader)) {
            FileEdit.Version older = versionOf(difference, DiffEntry.Side.OLD, parent);
            if (older != null && difference.getChangeType() == DiffEntry.ChangeType.RENAME) {
                origins.put(difference.getNewPath(), older);
            } else if (older != null && difference.getChangeType() == DiffEntry.ChangeType.DELETE) {
                deleted.add(older);
            }
        }
        List<FileEdit> paired = new ArrayList<>();
        for (FileEdit edit : edits) {
            if (edit.older() == null && !origins.containsKey(edit.path())) {
                takeSameOntology(edit.newer(), deleted).ifPresent(origin -> origins.put(edit.path(), origin));
            }
            paired.add(edit.older() == null ? new FileEdit(origins.get(edit.path()), edit.newer()) : edit);
        }
        paired.removeIf(edit -> edit.newer() == null && origins.containsValue(edit.older()));
        return paired;
    }

    private static List<DiffEntry> compute(RenameDetector detector, ObjectReader reader) throws IOException {
        try {
            return detector.compute(reader, NullProgressMonitor.INSTANCE);
        } catch (CanceledException e) {
            throw new CancellationException();
        }
    }

    private Optional<FileEdit.Version> takeSameOntology(FileEdit.Version added, List<FileEdit.Version> deleted) {
        Optional<Iri> name = deleted.isEmpty() ? Optional.empty() : ontologyIriOf(added);
        Optional<FileEdit.Version> origin = name.flatMap(any -> deleted.stream()
                .filter(each -> ontologyIriOf(each).equals(name))
                .findFirst());
        origin.ifPresent(deleted::remove);
        return origin;
    }

    private Optional<Iri> ontologyIriOf(FileEdit.Version version) {
        try {
            return OntologyHeader.of(versions.document(version)).names().stream()
                    .findFirst();
        } catch (InputException e) {
            // It is noted when its statements are needed.
            return Optional.empty();
        }
    }
}
