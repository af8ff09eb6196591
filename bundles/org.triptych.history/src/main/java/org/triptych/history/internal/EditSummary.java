package org.triptych.history.internal;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.triptych.core.Problem;
import org.triptych.diff.Comparison;
import org.triptych.rdf.Iri;

/**
 * What one edit of a file changed: enough to tell whether a log or a blame must look closer.
 *
 * @param entityHashes the hash codes of the changed entities' IRIs, sorted
 * @param isExact whether what was only rewritten is left out, and the statements are counted
 * @param removed how many statements went
 * @param failure why the new version cannot be parsed; null if it can
 */
public record EditSummary(int[] entityHashes, boolean isExact, int removed, int added, Problem failure) {

    static final EditSummary NOTHING = new EditSummary(new int[0], true, 0, 0, null);

    static EditSummary exact(Comparison meaningful) {
        Stream<Iri> entities =
                meaningful.entities().stream().flatMap(entity -> Stream.of(entity.iri(), entity.oldIri()));
        return new EditSummary(
                hashesOf(entities),
                true,
                meaningful.delta().removed().size(),
                meaningful.delta().added().size(),
                null);
    }

    static EditSummary rough(Set<Iri> touched) {
        return new EditSummary(hashesOf(touched.stream()), false, 0, 0, null);
    }

    static EditSummary failed(Problem failure) {
        return new EditSummary(new int[0], true, 0, 0, failure);
    }

    private static int[] hashesOf(Stream<Iri> entities) {
        return entities.mapToInt(iri -> iri == null ? 0 : iri.value().hashCode())
                .sorted()
                .distinct()
                .toArray();
    }

    public boolean mayChange(Iri entity) {
        return Arrays.binarySearch(entityHashes, entity.value().hashCode()) >= 0;
    }
}
