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
import org.triptych.core.FailureReason;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Counts;
import org.triptych.query.tools.patterns.PatternHints;
import org.triptych.query.tools.patterns.PatternTerm;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Unfolds a group of triple patterns into joins of tables, by a depth-first search as in Prolog.
 *
 * <p>It takes the pattern with the fewest candidates, and tries each rule of the mapping and each of the modeler's
 * definitions on it. A rule joins a table and binds the pattern's terms to its templates. A definition replaces the
 * pattern by its own. A branch is dropped as soon as a variable would need two templates that cannot give the same
 * term.
 *
 * <p>In {@code ?u :dp_user.name ?n ; ?p ?v}, the first pattern has one rule, which makes {@code ?u} a row of {@code
 * user}. So only the rules about those rows fit the second, and each of them gives a branch.
 *
 * <p>The number of branches can be the product of the patterns' numbers of candidates, so it is limited.
 */
final class Unfolding {
    private static final int MOST_BRANCHES = 50_000;

    /**
     * A pattern that is still to be unfolded.
     *
     * @param enclosingDefinitions the definitions that it came from, which it must not use again
     */
    private record Goal(List<PatternTerm> slots, Set<Term> enclosingDefinitions) {}

    private final KeysMapping mapping;
    private final AxiomRules definitions;
    private final Progress progress;
    private final List<JoinBranch> found = new ArrayList<>();
    private Predicate<Term> isWanted = any -> true;
    private int uses;

    Unfolding(KeysMapping mapping, AxiomRules definitions, Progress progress) {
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

    private List<KeysMapping.Rule> candidates(JoinBranch branch, Goal goal) {
        return mapping.candidates(
                goal.slots.get(0).value(), branch.constant(goal.slots.get(1)), branch.constant(goal.slots.get(2)));
    }

    private void solve(JoinBranch branch, List<Goal> goals) {
        progress.checkCancelled();
        if (goals.isEmpty()) {
            found.add(branch);
            if (found.size() > MOST_BRANCHES) {
                throw new RefusedException(
                        FailureReason.TOO_LARGE,
                        "these patterns fit more than " + Counts.of(MOST_BRANCHES)
                                + " joins; name their properties or classes");
            }
            return;
        }
        Goal goal = Collections.min(
                goals, Comparator.comparingInt(each -> candidates(branch, each).size()));
        List<Goal> rest = goals.stream().filter(each -> each != goal).toList();
        List<PatternTerm> slots = goal.slots;
        for (KeysMapping.Rule rule : candidates(branch, goal)) {
            if ((!goal.enclosingDefinitions.isEmpty() || isWanted.test(rule.predicate()))
                    && (slots.get(0).value() != null || branch.admits(slots.get(0), rule.subject()))
                    && branch.admits(slots.get(2), rule.object())) {
                JoinBranch next = branch.copy();
                int alias = next.aliasFor(slots.get(0), rule.subject(), rule.table());
                if (next.bind(slots.get(0), new JoinBranch.Binding(rule.subject(), alias))
                        && bindConstant(next, slots.get(1), rule.predicate())
                        && next.bind(slots.get(2), new JoinBranch.Binding(rule.object(), alias))) {
                    solve(next, rest);
                }
            }
        }
        for (AxiomRules.Definition definition : definitions.all) {
            JoinBranch next = goal.enclosingDefinitions.contains(definition.name()) ? null : branch.copy();
            if (next != null
                    && bindConstant(next, slots.get(1), definition.isClass() ? Vocabulary.TYPE : definition.name())
                    && (!definition.isClass() || bindConstant(next, slots.get(2), definition.name()))) {
                solve(
                        next,
                        Stream.concat(rest.stream(), body(definition, goal, next))
                                .toList());
            }
        }
    }

    private static boolean bindConstant(JoinBranch branch, PatternTerm slot, Term term) {
        return branch.bind(slot, new JoinBranch.Binding(TermTemplate.of(term), 0));
    }

    /**
     * The patterns of a definition, with the goal's terms for its subject and object, and new names for its other
     * variables.
     */
    private Stream<Goal> body(AxiomRules.Definition definition, Goal goal, JoinBranch branch) {
        String suffix = " " + uses++;
        UnaryOperator<PatternTerm> renamed = slot -> {
            if (slot.equals(AxiomRules.SUBJECT)) {
                return goal.slots.get(0);
            }
            if (slot.equals(AxiomRules.OBJECT)) {
                return goal.slots.get(2);
            }
            return slot.variable() == null ? slot : PatternTerm.named(slot.variable() + suffix);
        };
        definition
                .body()
                .bounds()
                .forEach(bound -> branch.bounds.add(
                        new PatternHints.Bound(bound.variable() + suffix, bound.operator(), bound.value())));
        Set<Term> enclosingDefinitions = Stream.concat(goal.enclosingDefinitions.stream(), Stream.of(definition.name()))
                .collect(Collectors.toSet());
        return definition.body().patterns().stream()
                .map(pattern -> new Goal(pattern.stream().map(renamed).toList(), enclosingDefinitions));
    }
}
