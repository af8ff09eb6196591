package org.triptych.history.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.ObjectId;

/**
 * A commit on the way through history.
 *
 * @param edges one for each parent that the way goes on to. Of a merge that took all files from one parent, only that one.
 */
public record CommitStep(ObjectId commit, int commitTime, List<Edge> edges) {

    /**
     * @param parent null for a first commit
     * @param edits from the parent to this commit, of the files that are followed
     */
    public record Edge(ObjectId parent, List<FileEdit> edits) {}

    public Stream<FileEdit> edits() {
        return edges.stream().flatMap(edge -> edge.edits.stream());
    }
}
