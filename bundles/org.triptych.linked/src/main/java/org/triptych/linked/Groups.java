package org.triptych.linked;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.rdf4j.query.algebra.ArbitraryLengthPath;
import org.eclipse.rdf4j.query.algebra.BinaryTupleOperator;
import org.eclipse.rdf4j.query.algebra.DescribeOperator;
import org.eclipse.rdf4j.query.algebra.Difference;
import org.eclipse.rdf4j.query.algebra.Exists;
import org.eclipse.rdf4j.query.algebra.Extension;
import org.eclipse.rdf4j.query.algebra.Filter;
import org.eclipse.rdf4j.query.algebra.Join;
import org.eclipse.rdf4j.query.algebra.LeftJoin;
import org.eclipse.rdf4j.query.algebra.QueryModelNode;
import org.eclipse.rdf4j.query.algebra.StatementPattern;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.UnaryTupleOperator;
import org.eclipse.rdf4j.query.algebra.Union;
import org.eclipse.rdf4j.query.algebra.Var;
import org.eclipse.rdf4j.query.algebra.ZeroLengthPath;
import org.eclipse.rdf4j.query.algebra.helpers.AbstractQueryModelVisitor;
import org.triptych.query.Slot;
import org.triptych.query.Values;
import org.triptych.rdf.Term;

/** The groups of patterns of a query, such that a statement matters to the answer only if it is in a solution of one of them. */
final class Groups {
    /** @param graph null for any */
    record Pattern(List<Slot> slots, Term graph) {}

    private static final Pattern EVERYTHING =
            new Pattern(Stream.of("s", "p", "o").map(Slot::named).toList(), null);

    final Set<Set<Pattern>> all = new LinkedHashSet<>();

    Groups(TupleExpr query) {
        collect(query, List.of());
    }

    private static Pattern of(StatementPattern pattern, boolean keepsEnds) {
        List<Var> places = List.of(pattern.getSubjectVar(), pattern.getPredicateVar(), pattern.getObjectVar());
        return new Pattern(
                IntStream.range(0, 3)
                        .mapToObj(axis -> !keepsEnds && axis != 1
                                ? EVERYTHING.slots.get(axis)
                                : places.get(axis).hasValue()
                                        ? Slot.of(Values.term(places.get(axis).getValue()))
                                        : Slot.named("?" + places.get(axis).getName()))
                        .toList(),
                pattern.getContextVar() == null
                        ? null
                        : Values.term(pattern.getContextVar().getValue()));
    }

    private static List<Pattern> both(List<Pattern> ones, List<Pattern> others) {
        return Stream.concat(ones.stream(), others.stream()).toList();
    }

    /** Those that every solution of a part matches. */
    private static List<Pattern> certain(TupleExpr part) {
        return part instanceof StatementPattern pattern
                ? List.of(of(pattern, true))
                : part instanceof Join join
                        ? both(certain(join.getLeftArg()), certain(join.getRightArg()))
                        : part instanceof LeftJoin || part instanceof Difference
                                ? certain(((BinaryTupleOperator) part).getLeftArg())
                                : part instanceof Filter || part instanceof Extension
                                        ? certain(((UnaryTupleOperator) part).getArg())
                                        : List.of();
    }

    /** @param around what a solution of the part must join to matter. It does not pass into an optional or negated part, whose variables may be its own. */
    private void collect(QueryModelNode part, List<Pattern> around) {
        if (part instanceof StatementPattern pattern) {
            all.add(new LinkedHashSet<>(both(around, certain(pattern))));
        } else if (part instanceof Join join) {
            collect(join.getLeftArg(), both(around, certain(join.getRightArg())));
            collect(join.getRightArg(), both(around, certain(join.getLeftArg())));
        } else if (part instanceof ArbitraryLengthPath path) {
            needNodes(path.getMinLength() == 0, path.getSubjectVar(), path.getObjectVar(), around);
            collectSteps(path.getPathExpression());
        } else if (part instanceof ZeroLengthPath path) {
            needNodes(true, path.getSubjectVar(), path.getObjectVar(), around);
        } else if (part instanceof DescribeOperator) {
            all.add(Set.of(EVERYTHING));
        } else {
            children(part).forEach(child -> collect(child, passed(part, child, around)));
        }
    }

    private static List<Pattern> passed(QueryModelNode part, QueryModelNode child, List<Pattern> around) {
        if (part instanceof LeftJoin || part instanceof Difference) {
            return child == ((BinaryTupleOperator) part).getLeftArg() ? around : certain((TupleExpr) part);
        } else if (part instanceof Filter || part instanceof Extension) {
            return child == ((UnaryTupleOperator) part).getArg() ? around : certain((TupleExpr) part);
        }
        return part instanceof Union || part instanceof Exists || part instanceof org.eclipse.rdf4j.query.algebra.Not
                ? around
                : List.of();
    }

    /** A path of length zero joins every node to itself. */
    private void needNodes(boolean mayBeEmpty, Var from, Var to, List<Pattern> around) {
        if (mayBeEmpty
                && Stream.of(from, to)
                        .noneMatch(end -> end.hasValue()
                                || around.stream()
                                        .anyMatch(pattern -> pattern.slots
                                                        .get(0)
                                                        .equals(Slot.named("?" + end.getName()))
                                                || pattern.slots.get(2).equals(Slot.named("?" + end.getName()))))) {
            all.add(Set.of(EVERYTHING));
        }
    }

    private void collectSteps(QueryModelNode part) {
        if (part instanceof StatementPattern step) {
            all.add(Set.of(of(step, false)));
        }
        if (part instanceof ZeroLengthPath || part instanceof ArbitraryLengthPath inner && inner.getMinLength() == 0) {
            all.add(Set.of(EVERYTHING));
        }
        children(part).forEach(this::collectSteps);
    }

    private static List<QueryModelNode> children(QueryModelNode part) {
        List<QueryModelNode> children = new ArrayList<>();
        part.visitChildren(new AbstractQueryModelVisitor<RuntimeException>() {
            @Override
            protected void meetNode(QueryModelNode child) {
                children.add(child);
            }
        });
        return children;
    }
}
