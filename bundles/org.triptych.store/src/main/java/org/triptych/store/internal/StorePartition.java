package org.triptych.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.triptych.core.Progress;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.tools.DocumentContent;

/**
 * An RDF4J NativeStore with the catalog of its documents; the two change as one. A folder of format 2 has a partition
 * for each document, so that a change copies no other. A folder of format 1 is itself the one partition of all.
 */
final class StorePartition {
    static final String DATA = "rdf4j";
    private static final String CATALOG = "catalog.nq";

    final Path folder;
    final AtomicFolder generations;

    private final String store;
    /** Null until it is read. */
    private List<CatalogEntry> entries;

    /** @param store what errors call the whole store */
    StorePartition(Path folder, String store) {
        this.folder = folder;
        this.store = store;
        this.generations = new AtomicFolder(folder);
    }

    boolean hasData() {
        return Files.exists(generations.current);
    }

    Path data() {
        return generations.current.resolve(DATA);
    }

    Path nextData() {
        return generations.next.resolve(DATA);
    }

    List<CatalogEntry> catalog() throws IOException {
        if (entries == null && hasData()) {
            RdfDocument file = RdfDocument.open(generations.current.resolve(CATALOG));
            entries = DocumentCatalog.entries(
                    DocumentContent.of(file, Progress.NONE).statements(), store);
        }
        return entries == null ? List.of() : entries;
    }

    Set<String> untouchedVersions() throws IOException {
        return IndexChecksum.untouchedVersions(generations.current);
    }

    /** Completes the next generation, whose NativeStore must be closed. */
    void describeNext(List<CatalogEntry> next, List<String> untouchedVersions) throws IOException {
        String text = next.stream()
                .flatMap(entry -> DocumentCatalog.statements(entry).stream())
                .map(statement -> statement + "\n")
                .collect(Collectors.joining());
        Files.write(generations.next.resolve(CATALOG), text.getBytes(UTF_8));
        IndexChecksum.write(generations.next, untouchedVersions);
    }

    void advance() throws IOException {
        entries = null;
        generations.advance();
    }
}
