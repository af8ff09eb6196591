package org.triptych.rdf.internal.outline;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.owl.Construct;
import org.triptych.rdf.internal.owl.Expression;
import org.triptych.rdf.internal.owl.OwlTerms;
import org.triptych.rdf.tools.DonorReuse;

/**
 * Decides which written axioms the edited text has. An own axiom stays, and one of the donor's is borrowed, if the
 * target has all its statements and no others about its blank nodes. The statements that no such axiom covers are
 * {@link #unstated}, and need generated text.
 */
final class AxiomChoice {

    private final Set<Statement> target;
    private final List<OutlinePart> own;
    /** For each blank node, how many statements of the target use it. */
    private final Map<Blank, Integer> uses;
    /** For each statement, how many of the chosen axioms state it. */
    private final Map<Statement, Integer> stated = new HashMap<>();

    private final List<Expression> added = new ArrayList<>();

    AxiomChoice(Set<Statement> target, List<OutlinePart> own) {
        this.target = target;
        this.own = own;
        this.uses = countUses(target);
        for (OutlinePart part : own) {
            part.stays = fits(part);
            if (part.stays) {
                count(part, 1);
            }
        }
    }

    private static Map<Blank, Integer> countUses(Collection<Statement> statements) {
        Map<Blank, Integer> counts = new HashMap<>();
        for (Statement statement : statements) {
            if (statement.hasBlank()) {
                statement.blanks().forEach(node -> counts.merge(node, 1, Integer::sum));
            }
        }
        return counts;
    }

    private boolean fits(OutlinePart part) {
        if (!part.statements.stream()
                .allMatch(statement -> target.contains(statement) || OwlTerms.declaresVariable(statement))) {
            return false;
        }
        if (part.axiom.construct() == Construct.ONTOLOGY
                && part.axiom.operands().size() == 1) {
            Term name = part.axiom.operand(0).term();
            return target.stream()
                    .noneMatch(statement -> statement.subject().equals(name) && OwlTerms.isVersion(statement));
        }
        Map<Blank, Integer> ownUses = part.nodes.isEmpty() ? Map.of() : countUses(Set.copyOf(part.statements));
        return part.nodes.stream().allMatch(node -> Objects.equals(ownUses.get(node), uses.get(node)));
    }

    private void count(OutlinePart part, int change) {
        part.statements.forEach(statement -> stated.merge(statement, change, Integer::sum));
    }

    private boolean isStated(Statement statement) {
        return stated.getOrDefault(statement, 0) > 0;
    }

    /**
     * Marks those of the donor's axioms as staying that the edited text should get. If the own version has a
     * counterpart of one, that takes over its text.
     *
     * @param isLabelledAlike whether the donor's label for an anonymous individual means the same in the edited text
     */
    void borrowFrom(List<OutlinePart> donor, DonorReuse reuse, Predicate<Term> isLabelledAlike) {
        Set<Expression> kept = new HashSet<>();
        own.stream().filter(part -> part.stays).forEach(part -> kept.add(part.axiom));
        for (OutlinePart part : donor) {
            boolean isUsable = reuse != DonorReuse.COMMENTS
                    && part.axiom.anonymousIndividuals().stream().allMatch(isLabelledAlike)
                    && fits(part);
            boolean isNeeded = !part.statements.stream().allMatch(this::isStated);
            // An axiom that is also written with annotations adds no statement, but the donor's new line is still
            // worth keeping.
            boolean isNewText = part.inBase == null && part.nodes.isEmpty() && !kept.contains(part.axiom);
            part.stays = isUsable && (isNeeded || isNewText);
            if (part.stays) {
                borrow(part);
            } else if (isUsable && reuse == DonorReuse.ALL && isOnlyReformatted(part)) {
                part.counterpart.text = part.text;
            }
        }
    }

    private void borrow(OutlinePart part) {
        OutlinePart counterpart = part.counterpart;
        if (counterpart != null && counterpart.stays && !counterpart.nodes.isEmpty()) {
            // The target has the same structure twice, and the second one gets generated text.
            part.stays = false;
            return;
        }
        if (counterpart != null) {
            if (counterpart.stays) {
                count(counterpart, -1);
            }
            counterpart.takeContent(part);
            counterpart.stays = true;
        }
        count(part, 1);
        added.add(part.axiom);
    }

    private static boolean isOnlyReformatted(OutlinePart donated) {
        return donated.counterpart != null
                && donated.inBase != null
                && donated.axiom.equals(donated.counterpart.axiom)
                && donated.counterpart.text.equals(donated.inBase.text);
    }

    List<Statement> unstated() {
        return target.stream()
                .filter(statement -> !isStated(statement) && !OwlTerms.declaresVariable(statement))
                .toList();
    }

    /**
     * Drops two kinds of redundant axiom: one that has just gained an annotated version, and a repetition that the
     * donor removed.
     */
    void dropSuperseded(List<Expression> formatted) {
        Set<Expression> nowAnnotated = Stream.concat(added.stream(), formatted.stream())
                .filter(axiom -> !axiom.annotations().isEmpty())
                .map(axiom -> axiom.annotatedWith(List.of()))
                .collect(Collectors.toSet());
        for (OutlinePart part : own) {
            if (part.stays && part.nodes.isEmpty() && (part.counterpart == null || part.role() == PartRole.FRAME)) {
                boolean isRepeated = part.statements.stream().allMatch(statement -> stated.get(statement) > 1);
                boolean wasRemoved = part.inBase != null && part.counterpart == null;
                if (nowAnnotated.contains(part.axiom) || isRepeated && wasRemoved) {
                    part.stays = false;
                    count(part, -1);
                }
            }
        }
    }
}
