package org.triptych.history.internal;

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
}
