package org.triptych.history.internal;

import java.io.ByteArrayInputStream;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.owl.Project;
import org.triptych.rdf.RdfDocument;

/** Opens versions of files. It keeps the last ones while there is memory, since each is compared with its neighbours. */
public final class Versions {

    private static final int MOST_KEPT = 64;

    private final GitObjects objects;
    private final Project project;
    private final Map<ObjectId, SoftReference<RdfDocument>> recent = new LinkedHashMap<>(MOST_KEPT, 1, true);

    public Versions(GitObjects objects, Progress progress) {
        this.objects = objects;
        this.project = Project.onDisk(progress);
    }

    /** The work tree. */
    public Project project() {
        return project;
    }

    /** @param version null gives an empty document */
    public RdfDocument document(FileEdit.Version version) throws InputException {
        if (version == null) {
            return new RdfDocument(TextFile.of("", "(absent)", null), RdfDocument.DEFAULT_BASE);
        }
        RdfDocument document = kept(version.blob());
        if (document == null || !document.name().endsWith(":" + version.path())) {
            document = read(version);
            keep(version.blob(), document);
        }
        return document;
    }

    private RdfDocument read(FileEdit.Version version) throws InputException {
        byte[] bytes = objects.filtered(version.blob(), version.path());
        TextFile text = TextFile.read(
                new ByteArrayInputStream(bytes),
                nameOf(version),
                objects.workTree().resolve(version.path()));
        return new RdfDocument(text, RdfDocument.DEFAULT_BASE);
    }

    /** With the imports of its own commit. */
    public RdfDocument withImports(FileEdit.Version version) throws InputException {
        if (version == null) {
            return document(null);
        }
        RevisionFiles files = new RevisionFiles(objects, objects.treeOf(version.commit()), shortId(version.commit()));
        return project.in(files).withImports(document(version));
    }

    public static String nameOf(FileEdit.Version version) {
        return shortId(version.commit()) + ":" + version.path();
    }

    public static String shortId(ObjectId commit) {
        return commit.name().substring(0, Constants.OBJECT_ID_ABBREV_STRING_LENGTH);
    }

    private synchronized RdfDocument kept(ObjectId blob) {
        return recent.containsKey(blob) ? recent.get(blob).get() : null;
    }

    private synchronized void keep(ObjectId blob, RdfDocument document) {
        recent.put(blob, new SoftReference<>(document));
        if (recent.size() > MOST_KEPT) {
            recent.remove(recent.keySet().iterator().next());
        }
    }
}
