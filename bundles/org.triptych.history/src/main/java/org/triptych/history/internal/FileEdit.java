package org.triptych.history.internal;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.ObjectId;

/**
 * What a commit did to one file.
 *
 * @param older null if the file is new
 * @param newer null if it was deleted
 */
public record FileEdit(Version older, Version newer) {

    /** A file as one commit has it. */
    public record Version(ObjectId commit, String path, ObjectId blob) {}

    public String path() {
        return newer == null ? older.path : newer.path;
    }

    /** Tells this edit from all others in the repository. */
    public String key() {
        return Stream.of(older, newer)
                .map(version -> version == null ? "-" : version.commit.name() + version.path)
                .collect(Collectors.joining(" "));
    }
}
