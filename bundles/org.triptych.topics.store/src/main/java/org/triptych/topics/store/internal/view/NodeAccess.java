package org.triptych.topics.store.internal.view;

import com.google.common.collect.FluentIterable;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.triptych.query.tools.patterns.PatternRelation;
import org.triptych.rdf.Term;
import org.triptych.topics.store.internal.StoreReader;
import org.triptych.topics.store.internal.TopicRefs;

/**
 * Reads a predicate whose subjects are {@link AssociationNodes}, such as a role type or a transaction's value.
 *
 * @param objects returns the objects of one node, of which nulls are skipped
 * @param objectsArePlayers whether each object plays a role in the node's association, so that the node can be found
 *     from the object's row
 */
record NodeAccess(
        StoreReader reader,
        AssociationNodes nodes,
        Function<AssociationNodes.Node, Stream<Term>> objects,
        boolean objectsArePlayers)
        implements PredicateAccess {
    @Override
    public PatternRelation.Estimate estimate(Term subject, Term object, boolean hasSubject, boolean hasObject) {
        if (hasSubject) {
            return new PatternRelation.Estimate(0, hasObject ? 0.3 : 1);
        }
        if (hasObject && objectsArePlayers) {
            return new PatternRelation.Estimate(2, 3);
        }
        double count = nodes.count();
        return new PatternRelation.Estimate(1 + count, hasObject ? Math.sqrt(count) : count);
    }

    @Override
    public Iterable<Pair> find(Term subject, Term object) {
        return FluentIterable.from(candidates(subject, object))
                .transformAndConcat(node -> objects.apply(node)
                        .filter(Objects::nonNull)
                        .map(each -> new Pair(node.iri(), each))
                        .toList());
    }

    private Iterable<AssociationNodes.Node> candidates(Term subject, Term object) {
        if (subject != null) {
            return nodes.at(subject);
        }
        if (object == null || !objectsArePlayers) {
            return nodes.all();
        }
        String player = TopicRefs.of(object);
        return player == null ? List.of() : nodes.of(reader.associations(player, null, null));
    }
}
