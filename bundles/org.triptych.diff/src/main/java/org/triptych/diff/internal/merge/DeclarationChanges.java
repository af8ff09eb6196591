package org.triptych.diff.internal.merge;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.diff.internal.blanks.BlankGraph;
import org.triptych.diff.internal.meaning.AxiomForms;
import org.triptych.diff.tools.Overlap;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/** Finds the declarations that a side dropped or added without a change of meaning, where the other side is affected. */
final class DeclarationChanges {
    private final StatementIndex base;
    private final Abridgement text;

    DeclarationChanges(List<Statement> base, Abridgement text) {
        this.base = new StatementIndex(base);
        this.text = text;
    }

    /** The IRIs that a statement mentions. */
    static Stream<Iri> mentions(Statement statement) {
        return TripleTerm.of(statement)
                .leaves()
                .map(term -> term instanceof Literal literal ? literal.datatype() : term)
                .filter(Iri.class::isInstance)
                .map(Iri.class::cast);
    }

    private static Set<Iri> mentions(List<Statement> statements) {
        return statements.stream().flatMap(DeclarationChanges::mentions).collect(Collectors.toCollection(HashSet::new));
    }

    /** The declarations that a side dropped of entities that it still uses, and that the other side's additions mention. */
    List<Statement> droppedButUsed(List<Statement> side, Overlap change, Overlap otherChange) throws InputException {
        Set<Iri> affected = mentions(otherChange.newOnly());
        change.newOnly().stream()
                .filter(statement -> statement.predicate().equals(Vocabulary.TYPE))
                .forEach(statement -> affected.remove(statement.subject()));
        List<Statement> dropped = change.oldOnly().stream()
                .filter(statement -> AxiomForms.isDeclaration(statement) && affected.contains(statement.subject()))
                .toList();
        if (dropped.isEmpty()) {
            return dropped;
        }
        StatementIndex index = new StatementIndex(side);
        // An entity that lost a whole description was removed, even if a reference to it was overlooked.
        List<Statement> bare = dropped.stream()
                .filter(statement -> !index.about(statement.subject()).isEmpty()
                        || base.about(statement.subject()).stream().allMatch(AxiomForms::isDeclaration))
                .toList();
        Set<Iri> unused = bare.stream()
                .map(statement -> (Iri) statement.subject())
                .collect(Collectors.toCollection(HashSet::new));
        unused.removeAll(mentions(side));
        unused.removeAll(text.mentionedInSharedText(unused));
        return bare.stream()
                .filter(statement -> !unused.contains(statement.subject()))
                .toList();
    }

    /** The declarations that a side added, and nothing else, on entities that the other side removed. */
    List<Statement> addedToRemovedEntities(Overlap change, List<Statement> otherSide) {
        Map<Boolean, List<Statement>> added =
                change.newOnly().stream().collect(Collectors.partitioningBy(AxiomForms::isDeclaration));
        Set<Iri> needed = mentions(added.get(false));
        change.oldOnly().forEach(statement -> needed.add(BlankGraph.entityOf(statement)));
        List<Statement> bare = added.get(true).stream()
                .filter(statement -> !needed.contains(statement.subject())
                        && !base.about(statement.subject()).isEmpty())
                .toList();
        Set<Term> kept = bare.isEmpty() ? Set.of() : new StatementIndex(otherSide).subjects();
        return bare.stream()
                .filter(statement -> !kept.contains(statement.subject()))
                .toList();
    }
}
