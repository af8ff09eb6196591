package org.triptych.owl;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.Imports;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.tools.DocumentSet;
import org.triptych.rdf.tools.text.OntologyHeader;

/**
 * One version of an ontology project: its files, and the imports between them. It remembers what it has read, so make a
 * new one when the files may have changed. Any thread may use it.
 *
 * <pre>
 * RdfDocument edit = Project.onDisk(progress).open(Path.of("ro-edit.owl"));
 * edit.imports().documents();
 * </pre>
 */
public final class Project {

    private final ProjectFiles files;
    private final Progress progress;
    private final Catalogs catalogs;
    private final Neighbours neighbours;
    private final Map<Path, Optional<RdfDocument>> opened = new ConcurrentHashMap<>();

    /** By content, so that all versions of a project parse an import only once while it stays the same. */
    private final Map<Object, SoftReference<ImportedFile>> byContent;

    private final Map<String, OntologyHeader> headersByContent;

    /** An import as it was read. It has no imports of its own attached, since those differ between versions. */
    record ImportedFile(RdfDocument document, OntologyHeader header) {
        ImportedFile(RdfDocument document) {
            this(document, OntologyHeader.ofImporter(document));
        }
    }

    private Project(
            ProjectFiles files,
            Progress progress,
            Map<Object, SoftReference<ImportedFile>> byContent,
            Map<String, OntologyHeader> headersByContent) {
        this.headersByContent = headersByContent;
        this.files = files;
        this.progress = progress;
        this.byContent = byContent;
        this.catalogs = new Catalogs(files);
        this.neighbours = new Neighbours(files, headersByContent);
    }

    /** @param progress can cancel the search for imports */
    public static Project onDisk(Progress progress) {
        return new Project(ProjectFiles.ON_DISK, progress, new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
    }

    /** Another version of this project. */
    public Project in(ProjectFiles version) {
        return new Project(version, progress, byContent, headersByContent);
    }

    public ProjectFiles files() {
        return files;
    }

    /** A file with its imports. They are looked for when they are first needed. */
    public RdfDocument open(Path file) throws InputException {
        return withImports(new RdfDocument(files.read(file.toAbsolutePath().normalize()), RdfDocument.DEFAULT_BASE));
    }

    public RdfDocument withImports(RdfDocument document) {
        return document.withImports(this::importsOf);
    }

    /** A document that lies in no file can import only from the web. */
    public Imports importsOf(RdfDocument document) {
        OntologyHeader header = OntologyHeader.ofImporter(document);
        return header.imports().isEmpty() ? Imports.NONE : new ImportClosure(this, document, header);
    }

    /**
     * Some files, and the ontology files in some folders. A path that this version lacks is passed over. Each file also
     * sees what it is {@link SiblingImports imported together with}.
     *
     * @param top the folder from which the set's paths lead
     */
    public DocumentSet documents(String name, Path top, Collection<Path> filesAndFolders) throws InputException {
        SortedMap<String, DocumentSet.Member> members = new TreeMap<>();
        for (Path path : filesAndFolders) {
            for (Path file : files.isFile(path) ? List.of(path) : OntologyFiles.under(files, path, Integer.MAX_VALUE)) {
                members.put(
                        OntologyFiles.relative(top, file),
                        new DocumentSet.Member(
                                () -> files.contentId(file),
                                () -> open(file).withImports(module -> new SiblingImports(this, module, top))));
            }
        }
        return new DocumentSet(name, members);
    }

    /** Empty if it cannot be read; whoever needs that file itself will be told why. */
    Optional<RdfDocument> openOnce(Path file) {
        return opened.computeIfAbsent(file, first -> {
            try {
                return Optional.of(open(file));
            } catch (InputException e) {
                return Optional.empty();
            }
        });
    }

    ImportedFile readImport(Path file) throws InputException {
        Object content = files.contentKey(file);
        SoftReference<ImportedFile> kept = byContent.get(content);
        ImportedFile imported = kept == null ? null : kept.get();
        if (imported == null) {
            imported = new ImportedFile(new RdfDocument(files.read(file), RdfDocument.DEFAULT_BASE));
            byContent.put(content, new SoftReference<>(imported));
        }
        return imported;
    }

    Catalogs catalogs() {
        return catalogs;
    }

    Neighbours neighbours() {
        return neighbours;
    }

    Progress progress() {
        return progress;
    }
}
