package org.triptych.query.internal;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.FluentIterable;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Prologue;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_NegPropSet;
import org.apache.jena.sparql.path.P_OneOrMore1;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.P_ZeroOrMore1;
import org.apache.jena.sparql.path.P_ZeroOrOne;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathWriter;
import org.triptych.query.tools.patterns.PatternRelation;
import org.triptych.query.tools.patterns.PatternTerm;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;

/** A property path as a step of a walk. Repetitions are followed breadth first, so a chain may have any length. */
final class PathRelation implements PatternRelation {
    /** Nothing is known of a path's size. These make the planner start it from a known end where it can. */
    private static final Estimate FROM_AN_END = new Estimate(3, 4);

    private static final Estimate BETWEEN_ENDS = new Estimate(3, 0.5);
    private static final Estimate EVERYWHERE = new Estimate(1e5, 1e6);

    private final Path path;
    private final List<PatternTerm> slots;
    private final boolean spansAllNodes;
    private final QueryDataset dataset;

    /** @param graph null in the default graph */
    PathRelation(PatternBlock.PathPattern pattern, PatternTerm graph, boolean spansAllNodes, QueryDataset dataset) {
        this.path = pattern.path();
        this.slots = Stream.of(pattern.from(), pattern.to(), graph)
                .filter(Objects::nonNull)
                .toList();
        this.spansAllNodes = spansAllNodes;
        this.dataset = dataset;
    }

    static boolean mayBeEmpty(Path path) {
        if (path instanceof P_Seq sequence) {
            return mayBeEmpty(sequence.getLeft()) && mayBeEmpty(sequence.getRight());
        }
        if (path instanceof P_Alt choice) {
            return mayBeEmpty(choice.getLeft()) || mayBeEmpty(choice.getRight());
        }
        return allowsNoStep(path) || path instanceof P_Path1 outer && mayBeEmpty(outer.getSubPath());
    }

    private static boolean allowsNoStep(Path path) {
        return path instanceof P_ZeroOrOne || path instanceof P_ZeroOrMore1;
    }

    @Override
    public List<PatternTerm> slots() {
        return slots;
    }

    @Override
    public String describe(Function<PatternTerm, String> spelling) {
        String written = Pattern.compile("<([^>]*)>")
                .matcher(PathWriter.asString(path, new Prologue()))
                .replaceAll(iri -> Matcher.quoteReplacement(spelling.apply(PatternTerm.of(new Iri(iri.group(1))))));
        return spelling.apply(slots.get(0)) + " " + written + " " + spelling.apply(slots.get(1));
    }

    @Override
    public Estimate estimate(boolean[] known) {
        if (known[0] && known[1]) {
            return BETWEEN_ENDS;
        }
        return known[0] || known[1] ? FROM_AN_END : EVERYWHERE;
    }

    @Override
    public boolean isEstimated() {
        return false;
    }

    /** A pair comes as often as the standard counts it. */
    @Override
    public Iterable<Term[]> find(Term[] key) {
        Term graph = key.length > 2 ? key[2] : null;
        Term given = key[0] != null ? key[0] : key[1];
        // A variable ranges over the nodes of the graph, wherever its value came from.
        if (spansAllNodes && given != null && !dataset.isNode(given, graph)) {
            return List.of();
        }
        return pairs(path, key[0], key[1], graph).transform(pair -> new Term[] {pair.from, pair.to, graph});
    }

    private record Pair(Term from, Term to) {
        Pair turned() {
            return new Pair(to, from);
        }
    }

    /** An end that is null may be anything. */
    private FluentIterable<Pair> pairs(Path part, Term from, Term to, Term graph) {
        if (part instanceof P_Link link) {
            return links(from, (Iri) JenaNodes.term(link.getNode()), to, graph, List.of());
        }
        if (part instanceof P_Inverse inverse) {
            return pairs(inverse.getSubPath(), to, from, graph).transform(Pair::turned);
        }
        if (part instanceof P_Alt choice) {
            return pairs(choice.getLeft(), from, to, graph).append(pairs(choice.getRight(), from, to, graph));
        }
        if (part instanceof P_NegPropSet negated) {
            return otherLinks(negated, from, to, graph);
        }
        if (from == null && to != null) {
            return pairs(reversed(part), to, null, graph).transform(Pair::turned);
        }
        if (part instanceof P_Seq sequence) {
            return pairs(sequence.getLeft(), from, null, graph)
                    .transformAndConcat(first -> pairs(sequence.getRight(), first.to, to, graph)
                            .transform(second -> new Pair(first.from, second.to)));
        }
        return repeated((P_Path1) part, from, to, graph);
    }

    private static Path reversed(Path part) {
        if (part instanceof P_Seq sequence) {
            return new P_Seq(new P_Inverse(sequence.getRight()), new P_Inverse(sequence.getLeft()));
        }
        Path step = new P_Inverse(((P_Path1) part).getSubPath());
        if (part instanceof P_ZeroOrOne) {
            return new P_ZeroOrOne(step);
        }
        return part instanceof P_ZeroOrMore1 ? new P_ZeroOrMore1(step) : new P_OneOrMore1(step);
    }

    private FluentIterable<Pair> links(Term from, Iri property, Term to, Term graph, List<Node> excluded) {
        List<Term> others = excluded.stream().map(JenaNodes::term).toList();
        return dataset.find(from, property, to, graph)
                .filter(statement -> !others.contains(statement.predicate()))
                .transform(statement -> new Pair(statement.subject(), statement.object()));
    }

    private FluentIterable<Pair> otherLinks(P_NegPropSet negated, Term from, Term to, Term graph) {
        FluentIterable<Pair> found = FluentIterable.of();
        if (!negated.getFwdNodes().isEmpty() || negated.getBwdNodes().isEmpty()) {
            found = links(from, null, to, graph, negated.getFwdNodes());
        }
        if (!negated.getBwdNodes().isEmpty()) {
            found = found.append(
                    links(to, null, from, graph, negated.getBwdNodes()).transform(Pair::turned));
        }
        return found;
    }

    private FluentIterable<Pair> repeated(P_Path1 repetition, Term from, Term to, Term graph) {
        if (from != null) {
            FluentIterable<Term> ends = FluentIterable.from(() -> reach(repetition, from, graph));
            return (to == null ? ends : ends.filter(to::equals).limit(1)).transform(end -> new Pair(from, end));
        }
        Iterable<Term> starts = allowsNoStep(repetition)
                ? dataset.find(null, null, null, graph)
                        .transformAndConcat(each -> List.of(each.subject(), each.object()))
                : pairs(repetition.getSubPath(), null, null, graph).transform(Pair::from);
        return QueryDataset.distinct(starts).transformAndConcat(start -> repeated(repetition, start, null, graph));
    }

    private Iterator<Term> reach(P_Path1 repetition, Term start, Term graph) {
        Set<Term> reached = new HashSet<>();
        Deque<Term> waiting = new ArrayDeque<>(List.of(start));
        return new AbstractIterator<>() {
            private Iterator<Term> found =
                    allowsNoStep(repetition) ? List.of(start).iterator() : Collections.emptyIterator();

            @Override
            protected Term computeNext() {
                while (found.hasNext() || !waiting.isEmpty()) {
                    if (!found.hasNext()) {
                        found = pairs(repetition.getSubPath(), waiting.remove(), null, graph)
                                .transform(Pair::to)
                                .iterator();
                        continue;
                    }
                    Term node = found.next();
                    if (reached.add(node)) {
                        if (!node.equals(start) && !(repetition instanceof P_ZeroOrOne)) {
                            waiting.add(node);
                        }
                        return node;
                    }
                }
                return endOfData();
            }
        };
    }
}
