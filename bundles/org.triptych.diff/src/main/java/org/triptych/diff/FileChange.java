package org.triptych.diff;

import java.util.Map;
import org.triptych.core.Problem;

/**
 * A file whose text or path differs between two folders or commits.
 *
 * @param oldPath null if the file is new
 * @param newPath null if it is gone
 * @param removed how many statements it lost
 * @param failure why it could not be compared; null if it was
 */
public record FileChange(String oldPath, String newPath, int removed, int added, Problem failure) {

    /** Such as "b.ttl", "b.ttl (new)" or "b.ttl (was a.ttl)". */
    public String title() {
        if (oldPath == null) {
            return newPath + " (new)";
        }
        if (newPath == null) {
            return oldPath + " (deleted)";
        }
        return newPath.equals(oldPath) ? newPath : newPath + " (was " + oldPath + ")";
    }

    /** Such as "2 statements removed, 5 added". */
    public String outcome() {
        if (failure != null) {
            return "not compared: " + failure;
        }
        return removed + added == 0 ? "states the same" : new Summary(Map.of(), removed, added).aboutStatements();
    }
}
