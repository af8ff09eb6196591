package org.triptych.linked.internal;

import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.triptych.linked.IndexedSource;

/** Tells whether a document is still as it was when it was indexed. */
public final class DocumentVersions {
    /** The version of a document that has never been read. */
    static final IndexedSource.Version NONE = new IndexedSource.Version("", "", "", "");

    /** The version of a document that an earlier release parsed into other statements. No text has this digest. */
    public static final IndexedSource.Version OUTDATED = new IndexedSource.Version("", "", "outdated", "");

    private DocumentVersions() {}

    /** What stands for an ETag where the document is a file: its time and size. */
    public static String tagOf(Path file) {
        return file.toFile().lastModified() + " " + file.toFile().length();
    }

    /** The headers of a conditional request. They are empty for any other address than the one that gave the version. */
    static Map<String, String> conditions(IndexedSource.Version version, URI address) {
        if (!address.toString().equals(version.location())) {
            return Map.of();
        }
        Map<String, String> conditions =
                new HashMap<>(Map.of("If-None-Match", version.tag(), "If-Modified-Since", version.modified()));
        conditions.values().removeIf(String::isEmpty);
        return conditions;
    }

    /**
     * Says why the index may not match the document's statements; empty if there is no sign of that.
     *
     * @param digest that of the document's text, if it has just been fetched
     */
    static Optional<String> staleness(IndexedSource source, Optional<String> digest) {
        IndexedSource.Version version = source.version();
        if (version.equals(OUTDATED)) {
            return Optional.of("was indexed by an earlier Triptych: refresh the index");
        }
        if (digest.isEmpty() && version.digest().isEmpty()) {
            return Optional.of("has never been read: " + source.failure());
        }
        boolean hasChanged = digest.map(now -> !now.equals(version.digest())).orElseGet(source::isKnownToHaveChanged);
        return hasChanged ? Optional.of("has changed since it was indexed") : Optional.empty();
    }
}
