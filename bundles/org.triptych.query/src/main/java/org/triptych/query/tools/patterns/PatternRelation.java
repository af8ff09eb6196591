package org.triptych.query.tools.patterns;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.triptych.rdf.Term;

/** One step of a join: a triple pattern, or several that a source answers together. */
public interface PatternRelation {
    /** What one lookup costs and gives, on average. */
    record Estimate(double reads, double rows) {}

    List<PatternTerm> slots();

    /** As a query would write it. */
    default String describe(Function<PatternTerm, String> spelling) {
        return slots().stream().map(spelling).collect(Collectors.joining(" "));
    }

    /** @param known for each slot, whether a lookup will have its value */
    Estimate estimate(boolean[] known);

    /** Whether its estimates rest on counts, and so are worth showing. */
    default boolean isEstimated() {
        return true;
    }

    /** These lookups come next, so their reads can be in flight together. */
    default void expect(List<Term[]> keys) {}

    /**
     * @param key a value or null for each slot
     * @return each tuple once. Those that differ from the key are dropped later.
     */
    Iterable<Term[]> find(Term[] key);
}
