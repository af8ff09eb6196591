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
import org.triptych.query.Relation;
import org.triptych.query.Slot;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.topics.store.internal.Census;
import org.triptych.topics.store.internal.Layout;
import org.triptych.topics.store.internal.Refs;
import org.triptych.topics.store.internal.Shelf;

/**
 * The patterns tm:from, tm:verb and tm:to of one node, taken together, since together they name one slice.
 *
 * @param slots the node, then those of the three that the query has
 */
record NodeRelation(Shelf shelf, Nodes nodes, List<Iri> predicates, List<Slot> slots) implements Relation {
    static final List<Iri> PREDICATES = List.of(Terms.FROM, Terms.VERB, Terms.TO);

    private Term in(Term[] key, Iri predicate) {
        return predicates.contains(predicate) ? key[1 + predicates.indexOf(predicate)] : null;
    }

    @Override
    public String describe(Function<Slot, String> spelling) {
        return spelling.apply(slots.get(0))
                + IntStream.range(0, predicates.size())
                        .mapToObj(each -> " " + spelling.apply(Slot.of(predicates.get(each))) + " "
                                + spelling.apply(slots.get(each + 1)))
                        .collect(Collectors.joining(" ;"));
    }

    @Override
    public Estimate estimate(boolean[] known) {
        if (known[0]) {
            return new Estimate(0, 1);
        }
        Predicate<Iri> has = predicate -> predicates.contains(predicate) && known[1 + predicates.indexOf(predicate)];
        Term verb = in(slots.stream().map(Slot::value).toArray(Term[]::new), Terms.VERB);
        double rows = nodes.verbs().stream()
                .filter(each -> verb == null || each.equals(Refs.of(verb)))
                .mapToDouble(each -> has.test(Terms.FROM) && has.test(Terms.TO)
                        ? 1
                        : has.test(Terms.FROM) || has.test(Terms.TO)
                                ? shelf.census()
                                        .of(Census.Kind.ASSOCIATIONS, each)
                                        .fanOut(has.test(Terms.FROM) ? 0 : 1)
                                : nodes.count(each))
                .sum();
        return new Estimate(1 + rows, rows);
    }

    /** The refs of the end to start at, of the verb and of the other end; empty if no end is known, and null if nothing can match. */
    private List<String> start(Term[] key) {
        List<Term> ends = Stream.of(in(key, Terms.FROM), in(key, Terms.TO))
                .filter(Objects::nonNull)
                .toList();
        return Stream.of(key).skip(1).anyMatch(term -> term != null && Refs.of(term) == null)
                ? null
                : ends.isEmpty()
                        ? List.of()
                        : Arrays.asList(
                                Refs.of(ends.get(0)),
                                Refs.of(in(key, Terms.VERB)),
                                ends.size() == 2 ? Refs.of(ends.get(1)) : null);
    }

    @Override
    public void expect(List<Term[]> keys) {
        List<List<String>> starts = keys.stream()
                .filter(key -> key[0] == null)
                .map(this::start)
                .filter(start -> start != null && !start.isEmpty())
                .toList();
        shelf.reader.expectSlices(starts.stream()
                .map(start -> Layout.associations(start.get(0), start.get(1), start.get(2)))
                .toList());
        nodes.expect(starts.stream()
                .flatMap(start -> shelf.associations(start.get(0), start.get(1), start.get(2)).limit(8).stream())
                .toList());
    }

    @Override
    public Iterable<Term[]> find(Term[] key) {
        List<String> start = start(key);
        String verb = Refs.of(in(key, Terms.VERB));
        Iterable<Nodes.Node> found = start == null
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
    static Term object(Nodes.Node node, Iri predicate) {
        return predicate.equals(Terms.VERB)
                ? Refs.iri(node.association().type())
                : node.end(predicate.equals(Terms.FROM) ? 0 : 1);
    }
}
