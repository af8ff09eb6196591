package org.triptych.rdb.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Counts;
import org.triptych.query.tools.patterns.PatternHints;
import org.triptych.query.tools.patterns.PatternTerm;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** Finds the branches of a group of patterns, by trying for each the rules of the mapping and the modeler's definitions. */
final class Unfolding {
    private static final int MOST_BRANCHES = 50_000;

    /** @param within the definitions that it is a part of, which it must not use again */
    private record Goal(List<PatternTerm> slots, Set<Term> within) {}

    private final Mapping mapping;
    private final Definitions definitions;
    private final Progress progress;
    private final List<JoinBranch> found = new ArrayList<>();
    private Predicate<Term> isWanted = any -> true;
    private int uses;

    Unfolding(Mapping mapping, Definitions definitions, Progress progress) {
        this.mapping = mapping;
        this.definitions = definitions;
        this.progress = progress;
    }

    /** Leaves out the rules for other predicates. */
    Unfolding only(Predicate<Term> predicates) {
        isWanted = predicates;
        return this;
    }

    List<JoinBranch> of(List<List<PatternTerm>> patterns) {
        solve(
                new JoinBranch(),
                patterns.stream().map(pattern -> new Goal(pattern, Set.of())).toList());
        return found;
    }

    private List<Mapping.Rule> candidates(JoinBranch branch, Goal goal) {
        return mapping.candidates(
                goal.slots.get(0).value(), branch.constant(goal.slots.get(1)), branch.constant(goal.slots.get(2)));
    }

    private void solve(JoinBranch branch, List<Goal> goals) {
        progress.checkCancelled();
        if (goals.isEmpty()) {
            found.add(branch);
            if (found.size() > MOST_BRANCHES) {
                throw new RefusedException("these patterns fit more than " + Counts.of(MOST_BRANCHES)
                        + " joins; name their properties or classes");
            }
            return;
        }
        Goal goal = Collections.min(
                goals, Comparator.comparingInt(each -> candidates(branch, each).size()));
        List<Goal> rest = goals.stream().filter(each -> each != goal).toList();
        List<PatternTerm> slots = goal.slots;
        for (Mapping.Rule rule : candidates(branch, goal)) {
            if ((!goal.within.isEmpty() || isWanted.test(rule.predicate()))
                    && (slots.get(0).value() != null || branch.admits(slots.get(0), rule.subject()))
                    && branch.admits(slots.get(2), rule.object())) {
                JoinBranch next = branch.copy();
                int alias = next.aliasFor(slots.get(0), rule.subject(), rule.table());
                if (next.bind(slots.get(0), new JoinBranch.Bound(rule.subject(), alias))
                        && fix(next, slots.get(1), rule.predicate())
                        && next.bind(slots.get(2), new JoinBranch.Bound(rule.object(), alias))) {
                    solve(next, rest);
                }
            }
        }
        for (Definitions.Definition definition : definitions.all) {
            JoinBranch next = goal.within.contains(definition.name()) ? null : branch.copy();
            if (next != null
                    && fix(next, slots.get(1), definition.isClass() ? Vocabulary.TYPE : definition.name())
                    && (!definition.isClass() || fix(next, slots.get(2), definition.name()))) {
                solve(
                        next,
                        Stream.concat(rest.stream(), body(definition, goal, next))
                                .toList());
            }
        }
    }

    private static boolean fix(JoinBranch branch, PatternTerm slot, Term term) {
        return branch.bind(slot, new JoinBranch.Bound(TermTemplate.of(term), 0));
    }

    private Stream<Goal> body(Definitions.Definition definition, Goal goal, JoinBranch branch) {
        String suffix = " " + uses++;
        UnaryOperator<PatternTerm> renamed = slot -> slot.equals(Definitions.SUBJECT)
                ? goal.slots.get(0)
                : slot.equals(Definitions.OBJECT)
                        ? goal.slots.get(2)
                        : slot.variable() == null ? slot : PatternTerm.named(slot.variable() + suffix);
        definition
                .body()
                .bounds()
                .forEach(bound -> branch.bounds.add(
                        new PatternHints.Bound(bound.variable() + suffix, bound.operator(), bound.value())));
        Set<Term> within = Stream.concat(goal.within.stream(), Stream.of(definition.name()))
                .collect(Collectors.toSet());
        return definition.body().patterns().stream()
                .map(pattern -> new Goal(pattern.stream().map(renamed).toList(), within));
    }
}
