package org.triptych.store.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.triptych.core.Progress;
import org.triptych.rdf.Term;

/**
 * Copies each document of a folder of format 1 into a partition of its own. What other programs have put outside the
 * documents' graphs gets one more. Blank nodes keep their labels.
 */
final class FolderMigration {
    /** Makes an empty partition. */
    @FunctionalInterface
    interface Target {
        StorePartition create(String name) throws IOException;
    }

    /** Each pass reads the whole store, and holds a dozen files open for each of its documents. */
    private static final int DOCUMENTS_PER_PASS = 16;

    private final StorePartition whole;
    private final Target target;
    private final Progress progress;

    FolderMigration(StorePartition whole, Target target, Progress progress) {
        this.whole = whole;
        this.target = target;
        this.progress = progress;
    }

    void run() throws IOException {
        List<CatalogEntry> entries = whole.catalog();
        progress.begin(
                "Giving each document its own partition",
                entries.stream().mapToLong(each -> each.document().statements()).sum());
        try (NativeQuadStore source = new NativeQuadStore(whole.data(), progress)) {
            Set<String> untouched = whole.untouchedVersions();
            for (int from = 0; from < entries.size(); from += DOCUMENTS_PER_PASS) {
                copy(source, entries.subList(from, Math.min(entries.size(), from + DOCUMENTS_PER_PASS)), untouched);
            }
            Set<Term> owned =
                    entries.stream().flatMap(entry -> entry.graphs().stream()).collect(Collectors.toSet());
            if (!source.holdsOnly(owned)) {
                StorePartition others = target.create("others");
                try (NativeQuadStore copy = openNext(others, source)) {
                    source.copyTo(graph -> owned.contains(graph) ? null : copy);
                    copy.commit();
                }
                others.describeNext(List.of(), List.of());
                others.advance();
            }
        }
    }

    private NativeQuadStore openNext(StorePartition partition, NativeQuadStore source) throws IOException {
        Files.createDirectory(partition.generations.next);
        NativeQuadStore quads = new NativeQuadStore(partition.nextData(), progress);
        quads.takeNamespaces(source);
        return quads;
    }

    private void copy(NativeQuadStore source, List<CatalogEntry> entries, Set<String> untouched) throws IOException {
        List<StorePartition> partitions = new ArrayList<>();
        List<NativeQuadStore> copies = new ArrayList<>();
        try {
            Map<Term, NativeQuadStore> byGraph = new HashMap<>();
            for (CatalogEntry entry : entries) {
                StorePartition partition = target.create(entry.document().name());
                NativeQuadStore copy = openNext(partition, source);
                partitions.add(partition);
                copies.add(copy);
                entry.graphs().forEach(graph -> byGraph.put(graph, copy));
            }
            source.copyTo(byGraph::get);
            copies.forEach(NativeQuadStore::commit);
        } finally {
            NativeQuadStore.closeAll(copies);
        }
        for (int i = 0; i < entries.size(); i++) {
            String version = entries.get(i).version();
            partitions
                    .get(i)
                    .describeNext(List.of(entries.get(i)), untouched.contains(version) ? List.of(version) : List.of());
            partitions.get(i).advance();
        }
    }
}
