package org.triptych.linked;

import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;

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
     */
    public record Version(String tag, String modified, String digest) {
        static final Version NONE = new Version("", "", "");
    }

    boolean isFile() {
        return address.startsWith("file:");
    }

    /** Only a file can tell without being fetched. */
    public boolean isKnownToHaveChanged() {
        return isFile() && !Fetcher.tagOf(Path.of(URI.create(address))).equals(version.tag);
    }

    /** In a few words. */
    public String state() {
        return !failure.isEmpty() ? "failed: " + failure : isKnownToHaveChanged() ? "changed" : "indexed";
    }
}
