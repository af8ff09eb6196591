package org.triptych.diff.internal.entities;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.diff.Change;
import org.triptych.diff.Rewrite;
import org.triptych.diff.internal.blanks.SimilarityMatcher;
import org.triptych.diff.internal.meaning.AxiomForms;
import org.triptych.diff.internal.meaning.AxiomKeys;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.EntityLookup;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Finds the facts that were only rewritten, and makes their changes. The facts that are left changed in meaning.
 *
 * <p>An old and a new fact are the same axiom if {@link AxiomKeys} gives their statements, annotations included, the
 * same numbers. They may belong to different entities, as {@code :A owl:disjointWith :B} and {@code :B owl:disjointWith
 * :A} do. Beyond the delta, the other version is asked only whether it has a symmetric axiom the other way round, and
 * whether it uses a name.
 */
final class RewrittenFacts {
    private static final Iri INDIVIDUAL = new Iri(Vocabulary.OWL + "NamedIndividual");
    private static final Set<Term> TYPES_OF_SCHEMA =
            Set.of(new Iri(Vocabulary.RDFS + "Class"), new Iri(Vocabulary.RDF + "Property"));

    /** A fact with the entity that has it. */
    record OwnedFact(Iri entity, EntityFact fact) {
        Statement head() {
            return fact.statements.get(0);
        }
    }

    private final FactGrouping before;
    private final FactGrouping after;
    private final ChangeWriter writer;
    private final Set<Iri> renamed;
    private final Set<EntityFact> taken = new HashSet<>();
    private final Map<Iri, List<Change>> changes = new HashMap<>();

    /** @param renamed the old and the new IRIs of renamed entities, whose facts are one change already */
    RewrittenFacts(FactGrouping before, FactGrouping after, ChangeWriter writer, Set<Iri> renamed) {
        this.before = before;
        this.after = after;
        this.writer = writer;
        this.renamed = renamed;
    }

    void find(EntityLookup oldVersion, EntityLookup newVersion) throws InputException {
        AxiomKeys keys = new AxiomKeys();
        Map<Set<Integer>, List<OwnedFact>> news = byAxioms(after, keys);
        if (!news.isEmpty()) {
            byAxioms(before, keys).forEach((axioms, olds) -> pair(olds, news.getOrDefault(axioms, List.of())));
        }
        for (OwnedFact old : statedFlipped(before, newVersion)) {
            take(old, null, Rewrite.REPEATED);
        }
        for (OwnedFact current : statedFlipped(after, oldVersion)) {
            take(null, current, Rewrite.REPEATED);
        }
        for (OwnedFact old : needlessDeclarations(before, after, newVersion)) {
            take(old, null, Rewrite.DECLARATION_REMOVED);
        }
        for (OwnedFact current : needlessDeclarations(after, before, oldVersion)) {
            take(null, current, Rewrite.DECLARATION_ADDED);
        }
    }

    /** An entity's facts that were not only rewritten. */
    List<EntityFact> rest(FactGrouping side, Iri entity) {
        List<EntityFact> all = side.of(entity);
        return taken.isEmpty()
                ? all
                : all.stream().filter(fact -> !taken.contains(fact)).toList();
    }

    List<Change> of(Iri entity) {
        return changes.getOrDefault(entity, List.of()).stream()
                .sorted(ChangeWriter.ORDER)
                .toList();
    }

    private List<OwnedFact> untaken(FactGrouping side, Predicate<Statement> head) {
        List<OwnedFact> untaken = new ArrayList<>();
        for (Iri entity : side.entities()) {
            for (EntityFact fact : side.of(entity)) {
                if (head.test(fact.statements.get(0)) && !taken.contains(fact) && !renamed.contains(entity)) {
                    untaken.add(new OwnedFact(entity, fact));
                }
            }
        }
        return untaken;
    }

    private Map<Set<Integer>, List<OwnedFact>> byAxioms(FactGrouping side, AxiomKeys keys) {
        List<OwnedFact> candidates = untaken(side, head -> head.hasBlank() || AxiomForms.isSymmetric(head.predicate()));
        List<Statement> statements = new ArrayList<>(side.structured);
        candidates.stream()
                .map(OwnedFact::head)
                .filter(head -> !head.hasBlank())
                .forEach(statements::add);
        Map<Statement, Integer> numbers = keys.of(statements);
        Map<Set<Integer>, List<OwnedFact>> groups = new LinkedHashMap<>();
        for (OwnedFact candidate : candidates) {
            Set<Integer> axioms = candidate.fact.statements.stream()
                    .map(numbers::get)
                    .filter(Objects::nonNull)
                    .collect(Collectors.toSet());
            if (!axioms.isEmpty()) {
                groups.computeIfAbsent(axioms, first -> new ArrayList<>(1)).add(candidate);
            }
        }
        return groups;
    }

    private void pair(List<OwnedFact> olds, List<OwnedFact> news) {
        if (news.isEmpty()) {
            return;
        }
        SimilarityMatcher.inOrder(olds, news, (old, current) -> take(old, current, kindOfRewrite(old, current)));
        olds.stream().skip(news.size()).forEach(old -> take(old, null, Rewrite.REPEATED));
        news.stream().skip(olds.size()).forEach(current -> take(null, current, Rewrite.REPEATED));
    }

    private Rewrite kindOfRewrite(OwnedFact old, OwnedFact current) {
        if (old.entity.equals(current.entity)) {
            return writer.readAlike(old.fact, current.fact) ? Rewrite.RESPELLED : Rewrite.REORDERED;
        }
        boolean bothOfOneEnd = old.fact.property != null && current.fact.property != null;
        boolean expressionAtOneEnd = old.fact.value instanceof Blank && current.fact.value instanceof Blank;
        return bothOfOneEnd || expressionAtOneEnd ? Rewrite.FLIPPED : Rewrite.RESPELLED;
    }

    /** The symmetric axioms of one side that the other version states, unchanged, the other way round. */
    private List<OwnedFact> statedFlipped(FactGrouping side, EntityLookup other) throws InputException {
        Map<Statement, OwnedFact> wanted = new HashMap<>();
        for (OwnedFact owned : untaken(side, head -> AxiomForms.flipped(head).isPresent())) {
            if (owned.fact.statements.size() == 1) {
                wanted.put(AxiomForms.flipped(owned.head()).orElseThrow(), owned);
            }
        }
        List<OwnedFact> found = new ArrayList<>();
        if (!wanted.isEmpty()) {
            other.forEachAbout(
                    wanted.keySet().stream()
                            .map(flipped -> (Iri) flipped.subject())
                            .collect(Collectors.toSet()),
                    statement -> Optional.ofNullable(wanted.remove(statement)).ifPresent(found::add));
        }
        return found;
    }

    /**
     * The declarations of one side whose names the other version uses without declaring them. Not so if the name is
     * another kind of thing there, or if its whole description went with the declaration.
     */
    private List<OwnedFact> needlessDeclarations(FactGrouping side, FactGrouping otherSide, EntityLookup other)
            throws InputException {
        List<OwnedFact> candidates = untaken(side, AxiomForms::isDeclaration);
        candidates.removeIf(owned -> owned.fact.statements.size() > 1 || isRetyped(owned, otherSide));
        Set<Iri> names = candidates.stream().map(OwnedFact::entity).collect(Collectors.toCollection(HashSet::new));
        if (names.isEmpty()) {
            return List.of();
        }
        Set<Term> described = new HashSet<>();
        Set<Term> declared = new HashSet<>();
        other.forEachAbout(names, statement -> {
            described.add(statement.subject());
            boolean declaredInSchema =
                    statement.predicate().equals(Vocabulary.TYPE) && TYPES_OF_SCHEMA.contains(statement.object());
            if (declaredInSchema || AxiomForms.isDeclaration(statement)) {
                declared.add(statement.subject());
            }
        });
        names.removeIf(name -> declared.contains(name) || !described.contains(name) && !isOnlyDeclared(side, name));
        Set<Iri> used = NameUsages.among(names, other);
        candidates.removeIf(owned -> !used.contains(owned.entity));
        return candidates;
    }

    private static boolean isRetyped(OwnedFact declaration, FactGrouping otherSide) {
        return !declaration.fact.value.equals(INDIVIDUAL)
                && otherSide.of(declaration.entity).stream().anyMatch(fact -> Vocabulary.TYPE.equals(fact.property));
    }

    private boolean isOnlyDeclared(FactGrouping side, Iri name) {
        return rest(side, name).stream().allMatch(fact -> AxiomForms.isDeclaration(fact.statements.get(0)));
    }

    /** The change goes to the entity that has the axiom now, or that had it if none does. */
    private void take(OwnedFact old, OwnedFact current, Rewrite rewrite) {
        Stream.of(old, current).filter(Objects::nonNull).forEach(owned -> taken.add(owned.fact));
        boolean toOld = current == null || old != null && current.entity.equals(FactGrouping.NO_ENTITY);
        OwnedFact holder = toOld ? old : current;
        Change change = writer.rewritten(old, current, holder.fact.property, rewrite);
        if (!change.removed().isEmpty() || !change.added().isEmpty()) {
            changes.computeIfAbsent(holder.entity, first -> new ArrayList<>(1)).add(change);
        }
    }
}
