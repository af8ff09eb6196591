package org.triptych.query.tools.patterns;

import com.google.common.collect.FluentIterable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;

/** A triple pattern whose size is estimated from its first matches, for a source that keeps no counts. */
public final class SampledRelation implements PatternRelation {
    private static final int SAMPLE = 5_000;
    private static final int BEYOND_SAMPLE = 10;
    private static final int ROWS_AT_A_NODE = 10;

    private final List<PatternTerm> slots;
    private final Function<Term[], Iterable<Term[]>> lookup;
    private List<Term[]> sample;
    private long[] distinct;

    /**
     * @param slots a subject, a predicate, an object, and perhaps a graph
     * @param lookup as {@link #find}; it is given no predicate that is not an IRI
     */
    public SampledRelation(List<PatternTerm> slots, Function<Term[], Iterable<Term[]>> lookup) {
        this.slots = slots;
        this.lookup = lookup;
    }

    @Override
    public List<PatternTerm> slots() {
        return slots;
    }

    @Override
    public String describe(Function<PatternTerm, String> spelling) {
        return slots.stream().limit(3).map(spelling).collect(Collectors.joining(" "))
                + (slots.size() > 3 ? ", in a named graph" : "");
    }

    @Override
    public Estimate estimate(boolean[] known) {
        if (sample == null) {
            sample = FluentIterable.from(
                            find(slots.stream().map(PatternTerm::value).toArray(Term[]::new)))
                    .limit(SAMPLE)
                    .toList();
            distinct = IntStream.range(0, slots.size())
                    .mapToLong(slot ->
                            sample.stream().map(row -> row[slot]).distinct().count())
                    .toArray();
        }
        double growth = sample.size() < SAMPLE ? 1 : BEYOND_SAMPLE;
        double rows = sample.size() * growth;
        for (int slot = 0; slot < slots.size(); slot++) {
            long values = distinctValues(slot);
            rows /= known[slot] && values > 1 ? values * growth : 1;
        }
        return new Estimate(1, rows);
    }

    /**
     * A store gives its statements in the order of an index, so the first thousands may all have one subject or one object.
     * For {@code ?s ?p ?o} that would make a lookup by that node seem to give everything.
     */
    private long distinctValues(int slot) {
        boolean isNodeOfAnyProperty = (slot == 0 || slot == 2)
                && slots.get(slot).value() == null
                && slots.get(1).value() == null;
        return isNodeOfAnyProperty && sample.size() == SAMPLE
                ? Math.max(distinct[slot], SAMPLE / ROWS_AT_A_NODE)
                : distinct[slot];
    }

    @Override
    public Iterable<Term[]> find(Term[] key) {
        return key[1] == null || key[1] instanceof Iri ? lookup.apply(key) : List.of();
    }
}
