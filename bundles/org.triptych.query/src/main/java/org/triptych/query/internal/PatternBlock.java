package org.triptych.query.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.Path;
import org.triptych.query.tools.patterns.PatternTerm;

/**
 * A block of a query: triple patterns and property paths that are only joined, so that any order is right. Sequences and
 * inverses are taken apart into triple patterns.
 *
 * @param triples each a subject, a predicate and an object
 */
public record PatternBlock(List<List<PatternTerm>> triples, List<PathPattern> paths) {
    /** The variables that stand for blank nodes and for the middle of a sequence start so. No query can name one. */
    static final String UNNAMED = "-";

    private static final AtomicLong MIDDLES = new AtomicLong();

    /** A path that triple patterns cannot write. */
    public record PathPattern(PatternTerm from, Path path, PatternTerm to) {}

    public static boolean isBlock(Op op) {
        return op instanceof OpBGP
                || op instanceof OpPath
                || op instanceof OpSequence sequence
                        && sequence.getElements().stream().allMatch(PatternBlock::isBlock);
    }

    /** @param block one for which {@link #isBlock} holds */
    public static PatternBlock of(Op block) {
        PatternBlock patterns = new PatternBlock(new ArrayList<>(), new ArrayList<>());
        patterns.add(block);
        return patterns;
    }

    /** The triple patterns that every solution of a part matches in the graph where the part runs. */
    public static List<List<PatternTerm>> required(Op part) {
        if (isBlock(part)) {
            return of(part).triples;
        }
        if (part instanceof OpJoin join) {
            return Stream.concat(required(join.getLeft()).stream(), required(join.getRight()).stream())
                    .toList();
        }
        boolean keepsFirstInput = part instanceof OpLeftJoin
                || part instanceof OpMinus
                || part instanceof OpFilter
                || part instanceof OpExtend;
        return keepsFirstInput ? required(Variables.inputs(part).get(0)) : List.of();
    }

    private void add(Op block) {
        if (block instanceof OpBGP basic) {
            for (Triple triple : basic.getPattern()) {
                triples.add(List.of(slot(triple.getSubject()), slot(triple.getPredicate()), slot(triple.getObject())));
            }
        } else if (block instanceof OpPath step) {
            TriplePath path = step.getTriplePath();
            add(slot(path.getSubject()), path.getPath(), slot(path.getObject()));
        } else {
            Variables.inputs(block).forEach(this::add);
        }
    }

    private void add(PatternTerm from, Path path, PatternTerm to) {
        if (path instanceof P_Link link) {
            triples.add(List.of(from, slot(link.getNode()), to));
        } else if (path instanceof P_Inverse inverse) {
            add(to, inverse.getSubPath(), from);
        } else if (path instanceof P_Seq sequence) {
            PatternTerm middle = PatternTerm.named(UNNAMED + MIDDLES.incrementAndGet());
            add(from, sequence.getLeft(), middle);
            add(middle, sequence.getRight(), to);
        } else {
            paths.add(new PathPattern(from, path, to));
        }
    }

    private static PatternTerm slot(Node node) {
        if (!node.isVariable()) {
            return PatternTerm.of(JenaNodes.term(node));
        }
        return PatternTerm.named(Var.isNamedVar(node) ? node.getName() : UNNAMED + node.getName());
    }

    /** In the order in which they first stand. */
    List<String> variables() {
        return Stream.concat(
                        triples.stream().flatMap(List::stream),
                        paths.stream().flatMap(path -> Stream.of(path.from, path.to)))
                .map(PatternTerm::variable)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /**
     * Whether a path of length zero could join any node to itself. It cannot if an end is a constant, or stands as a subject or
     * an object in one of these triples.
     */
    public static boolean spansAllNodes(PathPattern pattern, List<List<PatternTerm>> triples) {
        return PathRelation.mayBeEmpty(pattern.path)
                && Stream.of(pattern.from, pattern.to)
                        .noneMatch(end -> end.variable() == null
                                || triples.stream()
                                        .anyMatch(triple -> end.equals(triple.get(0)) || end.equals(triple.get(2))));
    }
}
