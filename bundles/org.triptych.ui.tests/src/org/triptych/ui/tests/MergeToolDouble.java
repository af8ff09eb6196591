package org.triptych.ui.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareEditorInput;
import org.eclipse.compare.IEditableContent;
import org.eclipse.compare.IStreamContentAccessor;
import org.eclipse.compare.ITypedElement;
import org.eclipse.compare.structuremergeviewer.DiffNode;
import org.eclipse.compare.structuremergeviewer.Differencer;
import org.eclipse.core.resources.IStorage;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.swt.graphics.Image;

/**
 * Compare inputs that behave as those of EGit 7.4 do, over a real repository. EGit itself has no Maven coordinates.
 *
 * <p>As there, the input's save only flushes the viewer, and a left side from the work tree keeps what it is given in
 * memory. Revisions have the methods by which EGit's tell their place.
 */
final class MergeToolDouble extends CompareEditorInput {
    enum Mode {
        PRE_MERGED_OURS,
        WORKING_TREE,
        HEAD
    }

    private final DiffNode root;

    private MergeToolDouble(DiffNode root, String ancestorLabel, String leftLabel, String rightLabel) {
        super(new CompareConfiguration());
        this.root = root;
        getCompareConfiguration().setAncestorLabel(ancestorLabel);
        getCompareConfiguration().setLeftLabel(leftLabel);
        getCompareConfiguration().setRightLabel(rightLabel);
        setTitle("Git");
    }

    /** Several files are listed above the viewer. */
    static MergeToolDouble mergeTool(TestRepository git, Mode mode, String... paths) throws IOException {
        DiffNode root = new DiffNode(Differencer.CONFLICTING);
        for (String path : paths) {
            root.add(new DiffNode(
                    Differencer.CONFLICTING | Differencer.CHANGE,
                    inCommit(git, "ours~1", path),
                    left(git, mode, path),
                    new RevisionElement(Revision.inIndex(git.repository(), path, 3))));
        }
        DiffNode shown = paths.length == 1 ? (DiffNode) root.getChildren()[0] : root;
        return labelledForMerge(git, shown);
    }

    /** The tool also lists the files that merged cleanly. Their right side is our commit, whatever its label says. */
    static MergeToolDouble cleanFileInMergeTool(TestRepository git, String path) throws IOException {
        return labelledForMerge(
                git,
                new DiffNode(
                        Differencer.LEFT | Differencer.ADDITION,
                        inCommit(git, "ours~1", path),
                        left(git, Mode.WORKING_TREE, path),
                        inCommit(git, "ours", path)));
    }

    private static MergeToolDouble labelledForMerge(TestRepository git, DiffNode root) throws IOException {
        return new MergeToolDouble(
                root,
                "The base - " + git.shortId("ours~1"),
                "Working Tree Version",
                "Their work - " + git.shortId("theirs"));
    }

    /** The branches have diverged, so there is an ancestor, and the node is marked as conflicting. */
    static MergeToolDouble compareWithBranch(TestRepository git, String path) throws IOException {
        DiffNode node = new DiffNode(
                Differencer.CONFLICTING,
                inCommit(git, "ours~1", path),
                left(git, Mode.WORKING_TREE, path),
                inCommit(git, "theirs", path));
        return new MergeToolDouble(node, path + " 0000000 (Editor)", "Local: " + path, path + " 1111111 (Editor)");
    }

    private static ITypedElement left(TestRepository git, Mode mode, String path) throws IOException {
        Path file = git.folder().resolve(path);
        byte[] saved = Files.readAllBytes(file);
        return switch (mode) {
            case HEAD -> new OurStageElement(Revision.inIndex(git.repository(), path, 2), file);
            case WORKING_TREE -> new WorkTreeElement(path, saved);
            case PRE_MERGED_OURS ->
                new WorkTreeElement(
                        path,
                        new String(saved, ISO_8859_1)
                                .replaceAll("(?ms)^<{7}.*?\n(.*?)^={7}.*?^>{7}.*?\n", "$1")
                                .getBytes(ISO_8859_1));
        };
    }

    /** Null if the commit lacks the file. */
    private static ITypedElement inCommit(TestRepository git, String revision, String path) throws IOException {
        Repository repository = git.repository();
        ObjectId blob = repository.resolve(revision + ":" + path);
        if (blob == null) {
            return null;
        }
        return new RevisionElement(new Revision(
                repository,
                path,
                "COMMIT",
                repository.resolve(revision),
                repository.open(blob).getBytes()));
    }

    @Override
    protected Object prepareInput(IProgressMonitor monitor) {
        return root;
    }

    public record Revision(
            Repository getRepository, String getGitPath, String getSource, ObjectId getCommitId, byte[] content) {
        public static Revision inIndex(Repository repository, String path, int stage) throws IOException {
            byte[] content = TestRepository.stages(repository, path).getOrDefault(stage, new byte[0]);
            return new Revision(repository, path, "INDEX", null, content);
        }

        public IStorage getStorage(IProgressMonitor monitor) {
            return new Blob(getGitPath, content);
        }
    }

    private static class Blob extends PlatformObject implements IStorage, ITypedElement, IStreamContentAccessor {
        private final IPath path;
        byte[] content;

        Blob(String path, byte[] content) {
            this.path = IPath.fromPortableString(path);
            this.content = content;
        }

        @Override
        public InputStream getContents() {
            return new ByteArrayInputStream(content);
        }

        @Override
        public IPath getFullPath() {
            return path;
        }

        @Override
        public String getName() {
            return path.lastSegment();
        }

        @Override
        public String getType() {
            return path.getFileExtension();
        }

        @Override
        public Image getImage() {
            return null;
        }

        @Override
        public boolean isReadOnly() {
            return true;
        }
    }

    public static class RevisionElement extends Blob {
        private final Revision revision;

        RevisionElement(Revision revision) {
            super(revision.getGitPath(), revision.content());
            this.revision = revision;
        }

        public Revision getFileRevision() {
            return revision;
        }
    }

    private interface Editable extends IEditableContent {
        @Override
        default boolean isEditable() {
            return true;
        }

        @Override
        default ITypedElement replace(ITypedElement destination, ITypedElement source) {
            return destination;
        }
    }

    private static final class WorkTreeElement extends Blob implements Editable {
        WorkTreeElement(String path, byte[] content) {
            super(path, content);
        }

        @Override
        public void setContent(byte[] changed) {
            content = changed;
        }
    }

    /** The only left side that writes what it is given. */
    private static final class OurStageElement extends RevisionElement implements Editable {
        private final Path file;

        OurStageElement(Revision revision, Path file) {
            super(revision);
            this.file = file;
        }

        @Override
        public void setContent(byte[] changed) {
            try {
                content = changed;
                Files.write(file, changed);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
