package org.triptych.topics.store.internal.view;

import com.google.common.collect.FluentIterable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triptych.query.PatternRelation;
import org.triptych.query.PatternTerm;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.topics.store.internal.CellLayout;
import org.triptych.topics.store.internal.StoreReader;
import org.triptych.topics.store.internal.StoreStatistics;
import org.triptych.topics.store.internal.TopicRefs;

/**
 * The patterns tm:from, tm:verb and tm:to of one node, taken together, since together they name one slice.
 *
 * @param slots the node, then those of the three that the query has
 */
record NodeRelation(StoreReader shelf, AssociationNodes nodes, List<Iri> predicates, List<PatternTerm> slots)
        implements PatternRelation {
    static final List<Iri> PREDICATES = List.of(ViewTerms.FROM, ViewTerms.VERB, ViewTerms.TO);

    private Term in(Term[] key, Iri predicate) {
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
        Predicate<Iri> has = predicate -> predicates.contains(predicate) && known[1 + predicates.indexOf(predicate)];
        Term verb = in(slots.stream().map(PatternTerm::value).toArray(Term[]::new), ViewTerms.VERB);
        double rows = nodes.verbs().stream()
                .filter(each -> verb == null || each.equals(TopicRefs.of(verb)))
                .mapToDouble(each -> has.test(ViewTerms.FROM) && has.test(ViewTerms.TO)
                        ? 1
                        : has.test(ViewTerms.FROM) || has.test(ViewTerms.TO)
                                ? shelf.census()
                                        .of(StoreStatistics.Kind.ASSOCIATIONS, each)
                                        .fanOut(has.test(ViewTerms.FROM) ? 0 : 1)
                                : nodes.count(each))
                .sum();
        return new Estimate(1 + rows, rows);
    }

    /** The refs of the end to start at, of the verb and of the other end; empty if no end is known, and null if nothing can match. */
    private List<String> start(Term[] key) {
        List<Term> ends = Stream.of(in(key, ViewTerms.FROM), in(key, ViewTerms.TO))
                .filter(Objects::nonNull)
                .toList();
        return Stream.of(key).skip(1).anyMatch(term -> term != null && TopicRefs.of(term) == null)
                ? null
                : ends.isEmpty()
                        ? List.of()
                        : Arrays.asList(
                                TopicRefs.of(ends.get(0)),
                                TopicRefs.of(in(key, ViewTerms.VERB)),
                                ends.size() == 2 ? TopicRefs.of(ends.get(1)) : null);
    }

    @Override
    public void expect(List<Term[]> keys) {
        List<List<String>> starts = keys.stream()
                .filter(key -> key[0] == null)
                .map(this::start)
                .filter(start -> start != null && !start.isEmpty())
                .toList();
        shelf.reader.expectSlices(starts.stream()
                .map(start -> CellLayout.associations(start.get(0), start.get(1), start.get(2)))
                .toList());
        nodes.expect(starts.stream()
                .flatMap(start -> shelf.associations(start.get(0), start.get(1), start.get(2)).limit(8).stream())
                .toList());
    }

    @Override
    public Iterable<Term[]> find(Term[] key) {
        List<String> start = start(key);
        String verb = TopicRefs.of(in(key, ViewTerms.VERB));
        Iterable<AssociationNodes.Node> found = start == null
                ? List.of()
                : key[0] != null
                        ? nodes.at(key[0])
                        : !start.isEmpty()
                                ? nodes.on(shelf.associations(start.get(0), start.get(1), start.get(2)))
                                : verb != null ? nodes.on(shelf.associationsOfType(verb)) : nodes.all();
        return FluentIterable.from(found)
                .transform(node -> Stream.concat(
                                Stream.of(node.iri()), predicates.stream().map(predicate -> object(node, predicate)))
                        .toArray(Term[]::new))
                .filter(tuple -> !Arrays.asList(tuple).contains(null));
    }

    /** Null for an end of an association that is not binary. */
    static Term object(AssociationNodes.Node node, Iri predicate) {
        return predicate.equals(ViewTerms.VERB)
                ? TopicRefs.iri(node.association().type())
                : node.end(predicate.equals(ViewTerms.FROM) ? 0 : 1);
    }
}
