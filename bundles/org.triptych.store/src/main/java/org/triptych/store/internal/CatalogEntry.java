package org.triptych.store.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.tools.Texts;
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

    /** Finds a document by its name, or else by the name of the file that it alone came from. */
    public static CatalogEntry find(String name, List<CatalogEntry> entries, String store) throws InputException {
        List<CatalogEntry> fromFile = entries.stream()
                .filter(entry -> entry.document().file().equals(name))
                .toList();
        return named(name, entries)
                .or(() -> fromFile.size() == 1 ? Optional.of(fromFile.get(0)) : Optional.empty())
                .orElseThrow(() -> new InputException(
                        FailureReason.NOT_FOUND, store, "no document is called '" + name + "'; " + listed(entries)));
    }

    private static String listed(List<CatalogEntry> entries) {
        String names = entries.stream().map(entry -> entry.document().name()).collect(Collectors.joining(", "));
        return entries.isEmpty() ? "the store is empty" : "the store has " + Texts.shortened(names, 400);
    }

    static long checksumOf(byte[] text) {
        CRC32 sum = new CRC32();
        sum.update(text);
        return sum.getValue();
    }
}
