package org.triptych.diff.internal.entities;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.triptych.diff.internal.blanks.BlankGraph;
import org.triptych.diff.internal.blanks.BlankNeighbourhood;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Groups one side's statements into facts, so that each statement belongs to exactly one.
 *
 * <p>A statement with a named subject starts a fact, which takes all statements of the blank nodes below it. So {@code
 * :A rdfs:subClassOf [ owl:onProperty :p ; owl:someValuesFrom :B ]} is one fact of three statements. An {@code
 * owl:Axiom} node joins the fact that it annotates. What is left has no named subject, and goes to {@link #NO_ENTITY}.
 */
final class FactGrouping {

    /** Stands for the axioms and nodes that have no named subject. */
    static final Iri NO_ENTITY = new Iri("");

    private static final Set<Term> ANNOTATION_NODE_TYPES =
            Set.of(new Iri(Vocabulary.OWL + "Axiom"), new Iri(Vocabulary.OWL + "Annotation"));
    private static final Set<Iri> ANNOTATION_NODE_PROPERTIES =
            Set.of(Vocabulary.ANNOTATED_SOURCE, Vocabulary.ANNOTATED_PROPERTY, Vocabulary.ANNOTATED_TARGET);

    final List<Statement> structured;
    final BlankGraph blanks;
    private final Map<Iri, List<EntityFact>> byEntity = new LinkedHashMap<>();
    private final Map<List<Object>, EntityFact> byContent = new HashMap<>();
    private final Map<Term, EntityFact> owners = new HashMap<>();

    FactGrouping(List<Statement> statements) {
        structured = statements.stream().filter(Statement::hasBlank).toList();
        blanks = new BlankGraph(structured);
        List<BlankNeighbourhood> nodes = blanks.ordered();
        for (Statement statement : statements) {
            if (statement.subject() instanceof Iri subject) {
                EntityFact fact = add(
                        subject,
                        new EntityFact(statement.predicate(), statement.object(), statement.graph(), true, blanks));
                fact.line = statement.line();
                claim(fact, statement);
                if (!nodes.isEmpty()) {
                    byContent.putIfAbsent(List.of(subject, fact.hash), fact);
                }
            }
        }
        for (BlankNeighbourhood node : nodes) {
            boolean isRoot = node.incoming().stream()
                    .allMatch(parent -> parent.predicate().equals(Vocabulary.ANNOTATED_SOURCE));
            if (node.isAnnotationNode() && node.value(Vocabulary.ANNOTATED_SOURCE) instanceof Iri source) {
                annotateNamed(source, node);
            } else if (isRoot && !node.isAnnotationNode()) {
                addUnnamed(node);
            }
        }
        // Backwards, since an annotation node comes before the annotation node that it annotates.
        for (int i = nodes.size() - 1; i >= 0; i--) {
            if (nodes.get(i).isAnnotationNode()) {
                annotateUnnamed(nodes.get(i));
            }
        }
        nodes.forEach(this::addUnnamed);
    }

    Set<Iri> entities() {
        return byEntity.keySet();
    }

    List<EntityFact> of(Iri entity) {
        return byEntity.getOrDefault(entity, List.of());
    }

    private EntityFact add(Iri entity, EntityFact fact) {
        byEntity.computeIfAbsent(entity, first -> new ArrayList<>(4)).add(fact);
        return fact;
    }

    private void addUnnamed(BlankNeighbourhood node) {
        if (!node.outgoing().isEmpty() && !owners.containsKey(node.blank())) {
            // The statements of a reifier are listed under the subject of the triple that it reifies.
            Iri entity = node.reified() != null && node.reified().subject() instanceof Iri iri ? iri : NO_ENTITY;
            EntityFact fact = add(
                    entity,
                    new EntityFact(null, node.blank(), node.outgoing().get(0).graph(), true, blanks));
            fact.line = node.outgoing().stream().mapToInt(Statement::line).min().orElse(0);
            owners.put(node.blank(), fact);
            node.outgoing().forEach(statement -> claim(fact, statement));
        }
    }

    private void annotateNamed(Iri source, BlankNeighbourhood annotationNode) {
        if (owners.containsKey(annotationNode.blank())) {
            return;
        }
        Statement first = annotationNode.outgoing().get(0);
        EntityFact implied = new EntityFact(
                (Iri) annotationNode.value(Vocabulary.ANNOTATED_PROPERTY),
                annotationNode.value(Vocabulary.ANNOTATED_TARGET),
                first.graph(),
                false,
                blanks);
        implied.line = first.line();
        EntityFact fact = byContent.computeIfAbsent(List.of(source, implied.hash), absent -> add(source, implied));
        annotate(fact, fact, annotationNode);
    }

    private void annotateUnnamed(BlankNeighbourhood annotationNode) {
        EntityFact owner = owners.get(annotationNode.value(Vocabulary.ANNOTATED_SOURCE));
        if (owner != null && !owners.containsKey(annotationNode.blank())) {
            EntityFact annotated = owner.annotations.stream()
                    .filter(annotation ->
                            annotation.property.equals(annotationNode.value(Vocabulary.ANNOTATED_PROPERTY))
                                    && annotation.value.equals(annotationNode.value(Vocabulary.ANNOTATED_TARGET)))
                    .findFirst()
                    .orElse(owner);
            annotate(owner, annotated, annotationNode);
        }
    }

    private void annotate(EntityFact owner, EntityFact annotated, BlankNeighbourhood annotationNode) {
        owners.put(annotationNode.blank(), owner);
        for (Statement statement : annotationNode.outgoing()) {
            claim(owner, statement);
            boolean isBookkeeping = ANNOTATION_NODE_PROPERTIES.contains(statement.predicate())
                    || statement.predicate().equals(Vocabulary.TYPE)
                            && ANNOTATION_NODE_TYPES.contains(statement.object());
            if (!isBookkeeping) {
                EntityFact annotation = new EntityFact(statement.predicate(), statement.object(), null, true, blanks);
                annotation.line = statement.line();
                annotated.annotations.add(annotation);
            }
        }
    }

    /** Adds a statement to a fact, with all statements below it that no other fact has yet. */
    private void claim(EntityFact fact, Statement top) {
        int next = fact.statements.size();
        fact.statements.add(top);
        for (; next < fact.statements.size(); next++) {
            if (fact.statements.get(next).object() instanceof Blank child && owners.putIfAbsent(child, fact) == null) {
                fact.statements.addAll(blanks.statementsOf(child));
            }
        }
    }
}
