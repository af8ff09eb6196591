package org.triptych.history;

import java.util.List;

/**
 * A commit that changed what is stated.
 *
 * @param paths the files that it did so in, from the top of the repository and by the names that they had then
 * @param entities how many entities it changed
 * @param removed how many statements it removed from them
 */
public record LogEntry(Commit commit, List<String> paths, int entities, int removed, int added) {}
