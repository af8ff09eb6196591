package org.triptych.rdb;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyAxiom;
import org.triptych.rdf.Iri;

/**
 * Classes and properties under their parents.
 *
 * @param unsatisfiable each class that can have no members, with a minimal set of axioms that makes it so
 */
public record Hierarchy(Map<Entity, Set<Entity>> parents, Map<Entity, List<String>> unsatisfiable) {
    static Hierarchy told(Ontology ontology, Set<OWLAxiom> axioms) {
        Map<Entity, Set<Entity>> parents = new LinkedHashMap<>();
        ontology.entities().forEach(entity -> parents.put(entity, new HashSet<>()));
        for (OWLAxiom axiom : axioms) {
            List<Entity> ends = subAndSuper(axiom)
                    .filter(OWLEntity.class::isInstance)
                    .map(end -> ontology.entity(new Iri(((OWLEntity) end).toStringID())))
                    .filter(Objects::nonNull)
                    .toList();
            // An axiom that would close a cycle is left to the reasoner.
            if (ends.size() == 2 && !isAbove(ends.get(0), ends.get(1), parents)) {
                parents.get(ends.get(0)).add(ends.get(1));
            }
        }
        return new Hierarchy(parents, Map.of());
    }

    private static Stream<OWLObject> subAndSuper(OWLAxiom axiom) {
        if (axiom instanceof OWLSubClassOfAxiom classes) {
            return Stream.of(classes.getSubClass(), classes.getSuperClass());
        }
        if (axiom instanceof OWLSubPropertyAxiom<?> properties) {
            return Stream.of(properties.getSubProperty(), properties.getSuperProperty());
        }
        return Stream.empty();
    }

    private static boolean isAbove(Entity upper, Entity lower, Map<Entity, Set<Entity>> parents) {
        return upper.equals(lower) || parents.get(lower).stream().anyMatch(parent -> isAbove(upper, parent, parents));
    }

    /** The children of each entity. The entities without a parent are listed under their {@link Entity.Sort}. */
    public Map<Object, List<Entity>> children() {
        Map<Object, List<Entity>> children = new HashMap<>();
        parents.forEach((entity, above) -> (above.isEmpty() ? Set.of(entity.sort()) : above)
                .forEach(parent -> children.computeIfAbsent(parent, first -> new ArrayList<>())
                        .add(entity)));
        return children;
    }
}
