package org.triptych.history.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.triptych.compare.SourceComparison;
import org.triptych.core.InputException;
import org.triptych.diff.Comparison;
import org.triptych.diff.ui.CompareEditors;
import org.triptych.history.Commit;
import org.triptych.history.GitRepository;
import org.triptych.history.RevisionComparison;
import org.triptych.rdf.Iri;
import org.triptych.ui.LocalFile;
import org.triptych.ui.Parts;
import org.triptych.ui.sources.Sources;

/** Opens the compare editor on two revisions. Each editor keeps a repository of its own open until it closes. */
final class RevisionEditors {

    /**
     * One side of a comparison.
     *
     * @param id as git takes it; null for what was there before the first commit
     */
    record Revision(String id, String name) {
        static final Revision WORK_TREE = new Revision(RevisionComparison.WORK_TREE, "work tree");
        static final Revision LAST_COMMIT = new Revision("HEAD", "HEAD");

        static Revision of(Commit commit) {
            return new Revision(commit.id(), commit.shortId());
        }

        static Revision before(Commit commit) {
            return new Revision(commit.parentIds().stream().findFirst().orElse(null), commit.shortId() + "^");
        }

        boolean hasFile(GitRepository repository, Path path) throws InputException {
            if (equals(WORK_TREE)) {
                return Files.isRegularFile(path);
            }
            return id != null && repository.filesAt(id).isFile(path);
        }
    }

    /** The file or folder of each open editor, so that an entity in it leads to its history. */
    private static final Map<IEditorInput, Path> PLACES = new WeakHashMap<>();

    private final IWorkbenchPage page;
    private final HistorySubject subject;
    private List<Path> paths;
    private String name;
    private UnaryOperator<Comparison> narrowing = UnaryOperator.identity();

    RevisionEditors(IWorkbenchPage page, HistorySubject subject) {
        this.page = page;
        this.subject = subject;
        paths = List.of(subject.path());
        name = subject.name();
    }

    static Optional<Path> placeOf(IEditorInput input) {
        return Optional.ofNullable(PLACES.get(input));
    }

    /** Compares these in place of the subject's path, which had other names once. */
    RevisionEditors paths(List<Path> others) {
        paths = others;
        return this;
    }

    /** Shows only the entity that has had these IRIs. */
    RevisionEditors only(String label, Set<Iri> iris) {
        name = label;
        narrowing = whole -> whole.only(
                change -> change.iri() != null && (iris.contains(change.iri()) || iris.contains(change.oldIri())));
        return this;
    }

    void open(Revision older, Revision newer) {
        if (newer.equals(Revision.WORK_TREE) && !offerToSave()) {
            return;
        }
        LazyRepository repository = new LazyRepository(subject.path());
        IEditorPart before = page.getActiveEditor();
        boolean needsRoom = HistoryView.isOnView(page);
        CompareEditors.open(
                page,
                name + " at " + older.name,
                newer.name,
                progress -> narrowing.apply(
                        new RevisionComparison(repository.get(), new SourceComparison(Sources.registry()))
                                .compare(older.id, newer.id, pathsIn(repository.get(), older, newer), progress)),
                () -> {
                    repository.close();
                    if (needsRoom) {
                        PlatformUI.getWorkbench().getDisplay().asyncExec(this::zoomOut);
                    }
                });
        if (page.getActiveEditor() != before) {
            PLACES.put(page.getActiveEditor().getEditorInput(), subject.path());
            if (needsRoom) {
                // Above the history, the editor would show a few lines.
                page.setPartState(page.getReference(page.getActiveEditor()), IWorkbenchPage.STATE_MAXIMIZED);
            }
        }
    }

    /** Of a file's names, those that it had in either revision. */
    private List<Path> pathsIn(GitRepository repository, Revision older, Revision newer) throws InputException {
        if (paths.size() == 1) {
            return paths;
        }
        List<Path> found = new ArrayList<>();
        for (Path path : paths) {
            if (older.hasFile(repository, path) || newer.hasFile(repository, path)) {
                found.add(path);
            }
        }
        return found.isEmpty() ? paths : found;
    }

    private void zoomOut() {
        if (!PlatformUI.getWorkbench().isClosing() && page.getWorkbenchWindow().getActivePage() == page) {
            Parts.zoomOut(page);
        }
    }

    /** The work tree is read from disk. False if the user cancels. */
    private boolean offerToSave() {
        for (IEditorPart editor : page.getDirtyEditors()) {
            LocalFile file = LocalFile.of(editor.getEditorInput());
            if (file != null && file.path().startsWith(subject.path()) && !page.saveEditor(editor, true)) {
                return false;
            }
        }
        return true;
    }
}
