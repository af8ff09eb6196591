package org.triptych.diff.internal.merge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.diff.internal.blanks.BlankGraph;
import org.triptych.diff.internal.meaning.AxiomForms;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/** The rules for what one side removed or made obsolete, and the other edited or used. */
final class RemovalConflicts {
    private static final Set<Term> OBSOLETE_KINDS = Set.of(
            new Iri(Vocabulary.OWL + "DeprecatedClass"),
            new Iri(Vocabulary.OWL + "DeprecatedProperty"),
            new Iri("http://www.geneontology.org/formats/oboInOwl#ObsoleteClass"));

    /** An obsolete entity may still gain annotations, but no axioms with these properties. */
    private static final Set<Iri> LOGICAL = Set.of(
            Vocabulary.SUBCLASS_OF,
            Vocabulary.SUBPROPERTY_OF,
            new Iri(Vocabulary.RDFS + "domain"),
            new Iri(Vocabulary.RDFS + "range"));

    private static final Set<Iri> ANNOTATED =
            Set.of(Vocabulary.ANNOTATED_SOURCE, Vocabulary.ANNOTATED_PROPERTY, Vocabulary.ANNOTATED_TARGET);

    private final StatementIndex base;
    private final MergeSide remover;
    private final MergeSide editor;
    private final Set<Statement> merged;
    private final StatementIndex result;
    private final List<StatementConflict> conflicts = new ArrayList<>();

    /** @param result the index of {@code merged} */
    RemovalConflicts(
            StatementIndex base, MergeSide remover, MergeSide editor, Set<Statement> merged, StatementIndex result) {
        this.base = base;
        this.remover = remover;
        this.editor = editor;
        this.merged = merged;
        this.result = result;
    }

    List<StatementConflict> find() {
        Set<Statement> edits = MergeSide.without(editor.added, remover.all);
        for (Statement edit : edits) {
            terms(edit).forEach(term -> checkStillThere(edit, term));
            checkAnnotated(edit);
        }
        findObsolete(edits);
        return conflicts;
    }

    private static Stream<Term> terms(Statement statement) {
        return TripleTerm.of(statement).leaves().distinct();
    }

    static boolean wasRemoved(Term entity, StatementIndex base, MergeSide side) {
        return entity instanceof Iri
                && !base.about(entity).isEmpty()
                && side.index.about(entity).isEmpty();
    }

    /** Ontology editors leave a bare declaration where an entity that is still used moves to another module. */
    private boolean wasEmptied(Term entity) {
        return remover.index.about(entity).stream().allMatch(AxiomForms::isDeclaration)
                && base.about(entity).stream().anyMatch(DisplayNames::isLabel)
                && base.about(entity).stream().filter(remover.removed::contains).count() > 1;
    }

    private void checkStillThere(Statement edit, Term term) {
        if (term instanceof Blank) {
            if ((!base.about(term).isEmpty() || !base.to(term).isEmpty()) && !remover.has(term)) {
                conflicts.add(StatementConflict.of(
                        StatementConflict.Kind.VALUE_EDITED, term, null, remover, Stream.of(edit)));
            }
        } else if (term.equals(BlankGraph.entityOf(edit))) {
            if (wasRemoved(term, base, remover) || wasEmptied(term)) {
                conflicts.add(StatementConflict.of(
                        StatementConflict.Kind.ENTITY_EDITED, term, null, remover, Stream.of(edit)));
            }
        } else if (wasRemoved(term, base, remover) && isNewUse(edit, term)) {
            conflicts.add(
                    StatementConflict.of(StatementConflict.Kind.ENTITY_USED, term, null, remover, withReplaced(edit)));
        }
    }

    /** A new value in place of an old one is no new use of the property. */
    private boolean isNewUse(Statement edit, Term term) {
        return !term.equals(edit.predicate()) || replacedBy(edit).isEmpty();
    }

    private List<Statement> replacedBy(Statement edit) {
        return editor.removedIn(PropertyKey.of(edit));
    }

    /** A new use, with the value that it replaced. To give up the use is to keep that value. */
    private Stream<Statement> withReplaced(Statement edit) {
        boolean oneForOne = replacedBy(edit).size() == 1
                && editor.addedIn(PropertyKey.of(edit)).size() == 1;
        return oneForOne ? Stream.of(edit, replacedBy(edit).get(0)) : Stream.of(edit);
    }

    /** In OWL, annotations on an axiom state the axiom, so they would bring back what the other side removed. */
    private void checkAnnotated(Statement edit) {
        Statement named = AnnotatedStatements.named(edit.subject(), result);
        if (named == null || merged.contains(named)) {
            return;
        }
        boolean isNewNode = base.about(edit.subject()).isEmpty();
        Statement axiom = isNewNode ? AnnotatedStatements.stated(edit.subject(), editor.index) : named;
        if (axiom != null
                && AnnotatedStatements.withValue(axiom, editor.index).stream().anyMatch(remover.removed::contains)) {
            Set<Statement> replacements =
                    ValueConflicts.replacements(List.of(axiom), remover.addedIn(PropertyKey.of(axiom)));
            boolean isGone = replacements.isEmpty() && remover.removed.contains(axiom);
            conflicts.add(StatementConflict.of(
                    isGone ? StatementConflict.Kind.VALUE_EDITED : StatementConflict.Kind.CHANGED_TWICE,
                    axiom.subject(),
                    axiom.predicate(),
                    remover,
                    Stream.concat(Stream.of(axiom, edit), replacements.stream())));
        }
    }

    static boolean makesObsolete(Statement statement) {
        if (statement.object() instanceof Literal flag) {
            return statement.predicate().equals(Vocabulary.DEPRECATED)
                    && Set.of("true", "1").contains(flag.text());
        }
        return OBSOLETE_KINDS.contains(statement.object())
                && (statement.predicate().equals(Vocabulary.TYPE)
                        || statement.predicate().equals(Vocabulary.SUBCLASS_OF));
    }

    private void findObsolete(Set<Statement> edits) {
        Set<Term> obsolete = remover.added.stream()
                .filter(RemovalConflicts::makesObsolete)
                .map(Statement::subject)
                .filter(entity -> entity instanceof Iri
                        && Stream.of(base, editor.index)
                                .flatMap(version -> version.about(entity).stream())
                                .noneMatch(RemovalConflicts::makesObsolete))
                .collect(Collectors.toSet());
        Map<Term, Set<Statement>> uses = new LinkedHashMap<>();
        for (Statement edit : edits) {
            terms(edit)
                    .filter(term -> obsolete.contains(term) && buildsOn(edit, term))
                    .forEach(term -> withReplaced(edit)
                            .forEach(uses.computeIfAbsent(term, first -> new LinkedHashSet<>())::add));
        }
        uses.forEach((entity, statements) -> {
            Set<Statement> retirement = Stream.concat(
                            base.about(entity).stream().filter(remover.removed::contains),
                            remover.index.about(entity).stream().filter(remover.added::contains))
                    .filter(statement -> !statements.contains(statement))
                    .collect(Collectors.toCollection(LinkedHashSet::new));
            conflicts.add(StatementConflict.of(StatementConflict.Kind.OBSOLETE_USED, entity, null, remover, Stream.of())
                    .covering(statements, retirement));
        });
    }

    private boolean buildsOn(Statement edit, Term entity) {
        if (entity.equals(edit.subject())) {
            return LOGICAL.contains(edit.predicate()) || AxiomForms.isSymmetric(edit.predicate());
        }
        boolean movedWithinStructure = edit.subject() instanceof Blank
                && editor.removed.stream()
                        .anyMatch(former -> former.object().equals(entity)
                                && former.predicate().equals(edit.predicate())
                                && ConflictScopes.ownerOf(former, base)
                                        .equals(ConflictScopes.ownerOf(edit, editor.index)));
        return !ANNOTATED.contains(edit.predicate()) && isNewUse(edit, entity) && !movedWithinStructure;
    }
}
