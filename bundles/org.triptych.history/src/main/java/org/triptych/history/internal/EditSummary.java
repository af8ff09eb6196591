package org.triptych.history.internal;

import java.util.Arrays;
import java.util.stream.Stream;
import org.triptych.core.Problem;
import org.triptych.diff.Comparison;
import org.triptych.rdf.Iri;

/**
 * What one edit of a file changed in meaning: enough to tell whether a log or a blame must look closer.
 *
 * @param entityHashes the hash codes of the changed entities' IRIs, sorted
 * @param removed how many statements went
 * @param failure why the new version cannot be parsed; null if it can
 */
public record EditSummary(int[] entityHashes, int removed, int added, Problem failure) {

    static final EditSummary NOTHING = new EditSummary(new int[0], 0, 0, null);

    static EditSummary of(Comparison meaningful) {
        int[] hashes = meaningful.entities().stream()
                .flatMap(entity -> Stream.of(entity.iri(), entity.oldIri()))
                .mapToInt(iri -> iri == null ? 0 : iri.value().hashCode())
                .sorted()
                .distinct()
                .toArray();
        return new EditSummary(
                hashes,
                meaningful.delta().removed().size(),
                meaningful.delta().added().size(),
                null);
    }

    public boolean mayChange(Iri entity) {
        return Arrays.binarySearch(entityHashes, entity.value().hashCode()) >= 0;
    }
}
