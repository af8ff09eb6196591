package org.triptych.linked;

import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import org.triptych.linked.internal.DocumentVersions;

/**
 * A document of an index.
 *
 * @param address a file's or an http(s) IRI
 * @param checked when it was last asked
 * @param failure why that failed; empty if it did not
 */
public record IndexedSource(
        int number, String address, long statements, Version version, Instant checked, String failure) {
    /**
     * What tells whether it has changed. All are empty if it has never been read.
     *
     * @param tag an ETag, or a file's time and size
     * @param location the address that gave the ETag and the date, after redirects; empty if that is not known
     */
    public record Version(String tag, String modified, String digest, String location) {}

    /** Empty for a document on the web. */
    public Optional<Path> file() {
        return address.startsWith("file:") ? Optional.of(Path.of(URI.create(address))) : Optional.empty();
    }

    /** Only a file can tell without being fetched. */
    public boolean isKnownToHaveChanged() {
        return file().filter(file -> !DocumentVersions.tagOf(file).equals(version.tag))
                .isPresent();
    }

    /** In a few words. */
    public String state() {
        if (!failure.isEmpty()) {
            return "failed: " + failure;
        }
        if (version.equals(DocumentVersions.OUTDATED)) {
            return "outdated";
        }
        return isKnownToHaveChanged() ? "changed" : "indexed";
    }
}
