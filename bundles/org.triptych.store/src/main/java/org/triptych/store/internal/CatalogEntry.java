package org.triptych.store.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import org.triptych.rdf.Iri;
import org.triptych.store.StoredDocument;

/**
 * What a store remembers of a document, beside its text.
 *
 * @param version an id that is new at each update; the saved text of the version is found by it
 * @param checksum the CRC-32 of that text
 * @param graphs the document's graph, and every other that it has used since it was last loaded whole
 */
public record CatalogEntry(
        StoredDocument document,
        String version,
        long checksum,
        String base,
        Set<Iri> graphs,
        Map<String, String> prefixes) {
    public static Optional<CatalogEntry> named(String name, List<CatalogEntry> entries) {
        return entries.stream()
                .filter(entry -> entry.document.name().equals(name))
                .findFirst();
    }

    static long checksumOf(byte[] text) {
        CRC32 sum = new CRC32();
        sum.update(text);
        return sum.getValue();
    }
}
