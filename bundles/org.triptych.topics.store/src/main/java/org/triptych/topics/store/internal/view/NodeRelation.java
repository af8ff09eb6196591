package org.triptych.topics.store.internal.view;

import com.google.common.collect.FluentIterable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triptych.query.tools.patterns.PatternRelation;
import org.triptych.query.tools.patterns.PatternTerm;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.topics.store.internal.CellLayout;
import org.triptych.topics.store.internal.KindCount;
import org.triptych.topics.store.internal.StoreReader;
import org.triptych.topics.store.internal.TopicRefs;

/**
 * The patterns {@code tm:from}, {@code tm:verb} and {@code tm:to} of one node, evaluated together. One by one they
 * would be slow, but together they name one slice of a player's row.
 *
 * @param predicates those of the three that the query uses
 * @param slots the node, then the object of each predicate
 */
record NodeRelation(StoreReader reader, AssociationNodes nodes, List<Iri> predicates, List<PatternTerm> slots)
        implements PatternRelation {
    static final List<Iri> PREDICATES = List.of(ViewTerms.FROM, ViewTerms.VERB, ViewTerms.TO);

    /** The transactions of only so many associations are prefetched for each lookup. */
    private static final int PREFETCHED_PER_LOOKUP = 8;

    /** Returns the key's object for one of the three predicates, or null if it is not known. */
    private Term objectIn(Term[] key, Iri predicate) {
        return predicates.contains(predicate) ? key[1 + predicates.indexOf(predicate)] : null;
    }

    @Override
    public String describe(Function<PatternTerm, String> spelling) {
        return spelling.apply(slots.get(0))
                + IntStream.range(0, predicates.size())
                        .mapToObj(each -> " " + spelling.apply(PatternTerm.of(predicates.get(each))) + " "
                                + spelling.apply(slots.get(each + 1)))
                        .collect(Collectors.joining(" ;"));
    }

    @Override
    public Estimate estimate(boolean[] known) {
        if (known[0]) {
            return new Estimate(0, 1);
        }
        boolean hasFrom = isKnown(known, ViewTerms.FROM);
        boolean hasTo = isKnown(known, ViewTerms.TO);
        Term verb = objectIn(slots.stream().map(PatternTerm::value).toArray(Term[]::new), ViewTerms.VERB);
        double rows = nodes.verbs().stream()
                .filter(each -> verb == null || each.equals(TopicRefs.of(verb)))
                .mapToDouble(each -> estimateRows(each, hasFrom, hasTo))
                .sum();
        return new Estimate(1 + rows, rows);
    }

    private boolean isKnown(boolean[] known, Iri predicate) {
        return predicates.contains(predicate) && known[1 + predicates.indexOf(predicate)];
    }

    private double estimateRows(String verb, boolean hasFrom, boolean hasTo) {
        if (hasFrom == hasTo) {
            return hasFrom ? 1 : nodes.count(verb);
        }
        return reader.statistics().ofVerb(verb).fanOut(hasFrom ? KindCount.SUBJECT : KindCount.OBJECT);
    }

    /** The refs by which to look up associations. Each is null if it is not known. */
    private record Lookup(String player, String verb, String other) {}

    /** Returns null if nothing can match, because one of the objects cannot be a topic. */
    private Lookup lookupFor(Term[] key) {
        if (Stream.of(key).skip(1).anyMatch(term -> term != null && TopicRefs.of(term) == null)) {
            return null;
        }
        String from = TopicRefs.of(objectIn(key, ViewTerms.FROM));
        String verb = TopicRefs.of(objectIn(key, ViewTerms.VERB));
        String to = TopicRefs.of(objectIn(key, ViewTerms.TO));
        return from != null ? new Lookup(from, verb, to) : new Lookup(to, verb, null);
    }

    @Override
    public void expect(List<Term[]> keys) {
        List<Lookup> lookups = keys.stream()
                .filter(key -> key[0] == null)
                .map(this::lookupFor)
                .filter(lookup -> lookup != null && lookup.player != null)
                .toList();
        reader.rows.prefetchSlices(lookups.stream()
                .map(lookup -> CellLayout.associations(lookup.player, lookup.verb, lookup.other))
                .toList());
        nodes.prefetchTransactions(lookups.stream()
                .flatMap(lookup ->
                        reader
                                .associations(lookup.player, lookup.verb, lookup.other)
                                .limit(PREFETCHED_PER_LOOKUP)
                                .stream())
                .toList());
    }

    @Override
    public Iterable<Term[]> find(Term[] key) {
        return FluentIterable.from(candidates(key))
                .transform(node -> Stream.concat(
                                Stream.of(node.iri()), predicates.stream().map(predicate -> object(node, predicate)))
                        .toArray(Term[]::new))
                .filter(tuple -> !Arrays.asList(tuple).contains(null));
    }

    private Iterable<AssociationNodes.Node> candidates(Term[] key) {
        Lookup lookup = lookupFor(key);
        if (lookup == null) {
            return List.of();
        }
        if (key[0] != null) {
            return nodes.at(key[0]);
        }
        if (lookup.player != null) {
            return nodes.of(reader.associations(lookup.player, lookup.verb, lookup.other));
        }
        return lookup.verb != null ? nodes.of(reader.associationsOfType(lookup.verb)) : nodes.all();
    }

    /**
     * Returns a node's object for one of the three predicates. An association that is not binary has null at both ends.
     */
    static Term object(AssociationNodes.Node node, Iri predicate) {
        if (predicate.equals(ViewTerms.VERB)) {
            return TopicRefs.iri(node.association().type());
        }
        return node.end(predicate.equals(ViewTerms.FROM) ? 0 : 1);
    }
}
