package org.triptych.owl;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Gzip;
import org.triptych.core.tools.Texts;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.tools.text.OntologyHeader;

/**
 * Finds an ontology among the files near the one that imports it, by the IRI or version IRI that each gives itself.
 *
 * <p>The search goes outwards: the importer's folder, the folders below it level by level, and then in the same way from each
 * folder above it within its git repository. Outside a repository it goes two levels down and none up. Only the start of
 * each file is read, and only once.
 */
final class Neighbours {

    /** The search gives up after so many files and folders. */
    static final int MOST_ENTRIES = 5_000;

    private static final int LEVELS_OUTSIDE_GIT = 2;
    private static final int START_BYTES = 64 << 10;

    /**
     * @param files those that are equally near, the likeliest first
     * @param isCutShort whether the search ended at its limit
     */
    record Found(List<Path> files, boolean isCutShort) {}

    private final ProjectFiles files;
    private final Map<Path, List<ProjectFiles.Entry>> entries = new HashMap<>();
    private final Map<Path, OntologyHeader> headers = new HashMap<>();
    private final Map<String, OntologyHeader> headersByContent;

    /** @param headersByContent is shared by the versions of a project */
    Neighbours(ProjectFiles files, Map<String, OntologyHeader> headersByContent) {
        this.headersByContent = headersByContent;
        this.files = files;
    }

    synchronized Found find(String address, Path importer, Progress progress) {
        Optional<Path> repository = files.repositoryOf(importer.getParent());
        Path top = repository.orElse(importer.getParent());
        int deepest = repository.isPresent() ? Integer.MAX_VALUE : LEVELS_OUTSIDE_GIT;
        Set<Path> seen = new HashSet<>(Set.of(importer));
        for (Path start = importer.getParent(); start != null && start.startsWith(top); start = start.getParent()) {
            seen.add(start);
            List<Path> level = List.of(start);
            for (int depth = 0; depth <= deepest && !level.isEmpty(); depth++) {
                List<Path> below = new ArrayList<>();
                List<Path> matches = new ArrayList<>();
                for (ProjectFiles.Entry entry : entriesOf(level)) {
                    progress.checkCancelled();
                    if (seen.size() > MOST_ENTRIES) {
                        return new Found(likeliestFirst(matches, address), true);
                    }
                    boolean isNew = seen.add(entry.path());
                    if (isNew && entry.isFolder()) {
                        below.add(entry.path());
                    } else if (isNew && isCalled(entry.path(), address)) {
                        matches.add(entry.path());
                    }
                }
                if (!matches.isEmpty()) {
                    return new Found(likeliestFirst(matches, address), false);
                }
                level = below;
            }
        }
        return new Found(List.of(), false);
    }

    /** Ontologies are often imported without the # or / at the end of their IRI, or with one. */
    static String comparable(String iri) {
        return iri.endsWith("#") || iri.endsWith("/") ? iri.substring(0, iri.length() - 1) : iri;
    }

    /** A file that is called as the address ends comes first. */
    private static List<Path> likeliestFirst(List<Path> matches, String address) {
        String lastSegment = comparable(address).replaceFirst("(?s).*/", "");
        matches.sort(Comparator.comparing((Path file) -> !file.endsWith(lastSegment.replaceAll("[^\\w.-]", "_")))
                .thenComparing(
                        file -> !Texts.stem(file.getFileName().toString()).equals(Texts.stem(lastSegment))));
        return matches;
    }

    private List<ProjectFiles.Entry> entriesOf(List<Path> folders) {
        return folders.stream()
                .flatMap(folder -> entries.computeIfAbsent(folder, this::list).stream())
                .toList();
    }

    private List<ProjectFiles.Entry> list(Path folder) {
        try {
            return OntologyFiles.candidatesIn(files, folder);
        } catch (InputException e) {
            // If the import lies there, it is noted as not found.
            return List.of();
        }
    }

    /** The files that lie directly in a folder and start with an import. */
    synchronized List<Path> importersIn(Path folder) {
        return entriesOf(List.of(folder)).stream()
                .filter(entry ->
                        !entry.isFolder() && !headerOf(entry.path()).imports().isEmpty())
                .map(ProjectFiles.Entry::path)
                .toList();
    }

    private boolean isCalled(Path file, String address) {
        return headerOf(file).names().stream()
                .anyMatch(name -> comparable(name.value()).equals(comparable(address)));
    }

    private OntologyHeader headerOf(Path file) {
        return headers.computeIfAbsent(file, first -> {
            try {
                // A commit knows the ids of its files. On disk, all of a file would have to be read for one.
                return files == ProjectFiles.ON_DISK
                        ? readHeader(file)
                        : headersByContent.computeIfAbsent(files.contentId(file), id -> readHeader(file));
            } catch (InputException e) {
                return OntologyHeader.NONE;
            }
        });
    }

    /** A file that cannot be read has none. */
    private OntologyHeader readHeader(Path file) {
        try {
            return OntologyHeader.of(new RdfDocument(startOf(file), RdfDocument.DEFAULT_BASE));
        } catch (IOException e) {
            return OntologyHeader.NONE;
        }
    }

    /** Whole lines only, so that no character is cut in two. JSON cannot be read in part. */
    private TextFile startOf(Path file) throws IOException {
        String name = file.getFileName().toString();
        if (Texts.ending(name).equals("jsonld")) {
            return files.read(file);
        }
        try (InputStream saved = files.open(file);
                InputStream stream = Gzip.isNamed(name) ? new GZIPInputStream(saved) : saved) {
            byte[] start = stream.readNBytes(START_BYTES);
            int end = start.length;
            if (end == START_BYTES) {
                end = new String(start, StandardCharsets.ISO_8859_1).lastIndexOf('\n') + 1;
                // In UTF-16, one more byte may belong to the line feed.
                end += end < START_BYTES && start[end] == 0 ? end % 2 : 0;
            }
            return TextFile.read(new ByteArrayInputStream(start, 0, end), Gzip.plainName(name), file);
        }
    }
}
