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
 * @param checked when it was last fetched, or asked whether it has changed
 * @param failure why that failed; empty if it did not
 */
public record IndexedSource(
        int number, String address, long statements, Version version, Instant checked, String failure) {
    /**
     * What shows whether a document has changed. All parts are empty if it has never been read.
     *
     * @param tag an ETag, or a file's time and size
     * @param modified the header Last-Modified
     * @param digest a checksum of the content
     * @param location the address that gave the ETag and the date, after redirects; empty if that is not known
     */
    public record Version(String tag, String modified, String digest, String location) {
        public Version(String tag, String modified, String digest) {
            this(tag, modified, digest, "");
        }
    }

    /** Empty for a document on the web. */
    public Optional<Path> file() {
        return address.startsWith("file:") ? Optional.of(Path.of(URI.create(address))) : Optional.empty();
    }

    /** Whether it is a file whose time or size has changed. For a document on the web, only fetching could tell. */
    public boolean isKnownToHaveChanged() {
        return file().filter(file -> !DocumentVersions.tagOf(file).equals(version.tag))
                .isPresent();
    }

    /** For a list of sources: indexed, changed, outdated, or why it failed. */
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
