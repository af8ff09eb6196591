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

/** Sorts one side's statements into facts, so that each statement belongs to exactly one. */
final class FactGrouping {

    /** Stands for the axioms and nodes that have no named subject. */
    static final Iri NO_ENTITY = new Iri("");

    private static final Set<Term> CARRIER_TYPES =
            Set.of(new Iri(Vocabulary.OWL + "Axiom"), new Iri(Vocabulary.OWL + "Annotation"));
    private static final Set<Iri> CARRIER_PROPERTIES =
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
            if (node.isAnnotationCarrier() && node.value(Vocabulary.ANNOTATED_SOURCE) instanceof Iri source) {
                annotateNamed(source, node);
            } else if (isRoot && !node.isAnnotationCarrier()) {
                addUnnamed(node);
            }
        }
        // From the last, since a carrier comes before the carrier that it annotates.
        for (int i = nodes.size() - 1; i >= 0; i--) {
            if (nodes.get(i).isAnnotationCarrier()) {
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
            // What is said of a triple is told under the triple's subject.
            Iri entity = node.reified() != null && node.reified().subject() instanceof Iri iri ? iri : NO_ENTITY;
            EntityFact fact = add(
                    entity,
                    new EntityFact(null, node.blank(), node.outgoing().get(0).graph(), true, blanks));
            fact.line = node.outgoing().stream().mapToInt(Statement::line).min().orElse(0);
            owners.put(node.blank(), fact);
            node.outgoing().forEach(statement -> claim(fact, statement));
        }
    }

    private void annotateNamed(Iri source, BlankNeighbourhood carrier) {
        if (owners.containsKey(carrier.blank())) {
            return;
        }
        Statement first = carrier.outgoing().get(0);
        EntityFact implied = new EntityFact(
                (Iri) carrier.value(Vocabulary.ANNOTATED_PROPERTY),
                carrier.value(Vocabulary.ANNOTATED_TARGET),
                first.graph(),
                false,
                blanks);
        implied.line = first.line();
        EntityFact fact = byContent.computeIfAbsent(List.of(source, implied.hash), absent -> add(source, implied));
        annotate(fact, fact, carrier);
    }

    private void annotateUnnamed(BlankNeighbourhood carrier) {
        EntityFact owner = owners.get(carrier.value(Vocabulary.ANNOTATED_SOURCE));
        if (owner != null && !owners.containsKey(carrier.blank())) {
            EntityFact annotated = owner.annotations.stream()
                    .filter(annotation -> annotation.property.equals(carrier.value(Vocabulary.ANNOTATED_PROPERTY))
                            && annotation.value.equals(carrier.value(Vocabulary.ANNOTATED_TARGET)))
                    .findFirst()
                    .orElse(owner);
            annotate(owner, annotated, carrier);
        }
    }

    private void annotate(EntityFact owner, EntityFact annotated, BlankNeighbourhood carrier) {
        owners.put(carrier.blank(), owner);
        for (Statement statement : carrier.outgoing()) {
            claim(owner, statement);
            boolean scaffolding = CARRIER_PROPERTIES.contains(statement.predicate())
                    || statement.predicate().equals(Vocabulary.TYPE) && CARRIER_TYPES.contains(statement.object());
            if (!scaffolding) {
                EntityFact annotation = new EntityFact(statement.predicate(), statement.object(), null, true, blanks);
                annotation.line = statement.line();
                annotated.annotations.add(annotation);
            }
        }
    }

    /** Gives a fact a statement, and all below it that no other fact has yet. */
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
