package org.triptych.diff.internal.merge;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/**
 * A conflict in which the sides differ in one literal, and all else merges.
 *
 * @param base null if both sides added their literal
 * @param statements the merge of the conflict's statements, with our literal wherever one of the three stood
 */
record LiteralConflict(Literal base, Literal ours, Literal theirs, List<Statement> statements) {
    static Optional<LiteralConflict> of(ConflictVersions versions) {
        List<Term> former = values(versions.conflict(), versions.base());
        List<Term> mine = values(versions.conflict(), versions.ours());
        List<Term> other = values(versions.conflict(), versions.theirs());
        if (former.size() > 1
                || mine.size() != 1
                || other.size() != 1
                || !(mine.get(0) instanceof Literal ours)
                || !(other.get(0) instanceof Literal theirs)
                || !former.stream().allMatch(Literal.class::isInstance)) {
            return Optional.empty();
        }
        Literal base = former.isEmpty() ? null : (Literal) former.get(0);
        Set<Statement> baseRest = replacing(versions.base(), base, ours);
        Set<Statement> ourRest = new LinkedHashSet<>(versions.ours());
        Set<Statement> theirRest = replacing(versions.theirs(), theirs, ours);
        Set<Statement> merged = ourRest.equals(baseRest) ? theirRest : ourRest;
        boolean restMerges = theirRest.equals(baseRest) || theirRest.equals(merged);
        return restMerges
                ? Optional.of(new LiteralConflict(base, ours, theirs, List.copyOf(merged)))
                : Optional.empty();
    }

    private static List<Term> values(StatementConflict conflict, List<Statement> statements) {
        return statements.stream()
                .filter(statement -> statement.subject().equals(conflict.subject())
                        && statement.predicate().equals(conflict.property()))
                .map(Statement::object)
                .toList();
    }

    private static Set<Statement> replacing(List<Statement> statements, Literal former, Literal next) {
        return statements.stream()
                .map(statement -> statement.object().equals(former)
                        ? new Statement(statement.subject(), statement.predicate(), next, statement.graph(), 0)
                        : statement)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The language and datatype are ours, unless only they changed them. */
    List<Statement> withText(String text) {
        boolean weKeptTheForm = base != null
                && base.datatype().equals(ours.datatype())
                && base.language().equals(ours.language());
        Literal form = weKeptTheForm ? theirs : ours;
        return List.copyOf(replacing(statements, ours, new Literal(text, form.datatype(), form.language())));
    }
}
