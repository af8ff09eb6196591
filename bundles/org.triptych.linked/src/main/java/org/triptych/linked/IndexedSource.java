package org.triptych.linked;

import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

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
    public record Version(String tag, String modified, String digest, String location) {
        static final Version NONE = new Version("", "", "", "");
        /** Of a source whose points came from readers that gave other statements. No text has this digest. */
        static final Version OUTDATED = new Version("", "", "outdated", "");

        /** The headers that ask an address whether it has changed. Validators say nothing about any other address. */
        Map<String, String> conditions(URI address) {
            if (!address.toString().equals(location)) {
                return Map.of();
            }
            Map<String, String> conditions = new HashMap<>(Map.of("If-None-Match", tag, "If-Modified-Since", modified));
            conditions.values().removeIf(String::isEmpty);
            return conditions;
        }
    }

    boolean isFile() {
        return address.startsWith("file:");
    }

    /** Empty for a document on the web. */
    public Optional<Path> file() {
        return isFile() ? Optional.of(Path.of(URI.create(address))) : Optional.empty();
    }

    /** Only a file can tell without being fetched. */
    public boolean isKnownToHaveChanged() {
        return file().filter(file -> !Fetcher.tagOf(file).equals(version.tag)).isPresent();
    }

    /** In a few words. */
    public String state() {
        if (!failure.isEmpty()) {
            return "failed: " + failure;
        }
        if (version.equals(Version.OUTDATED)) {
            return "outdated";
        }
        return isKnownToHaveChanged() ? "changed" : "indexed";
    }

    /**
     * Why its points may not be those of its statements.
     *
     * @param digest that of its text, if that has just been fetched
     */
    Optional<String> doubt(Optional<String> digest) {
        if (version.equals(Version.OUTDATED)) {
            return Optional.of("was indexed by an earlier Triptych: refresh the index");
        }
        if (digest.isEmpty() && version.digest.isEmpty()) {
            return Optional.of("has never been read: " + failure);
        }
        boolean hasChanged = digest.map(now -> !now.equals(version.digest)).orElseGet(this::isKnownToHaveChanged);
        return hasChanged ? Optional.of("has changed since it was indexed") : Optional.empty();
    }
}
