package org.triptych.rdf.tools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;

/** Gathers from statements what a list of entities shows: which there are, and their types, lines and labels. */
public final class EntityFacts implements Consumer<Statement> {

    private static final Map<String, String> TYPE_NAMES = Map.of(
            Vocabulary.OWL + "Ontology", "Ontology",
            Vocabulary.OWL + "Class", "Class",
            Vocabulary.RDFS + "Class", "Class",
            Vocabulary.OWL + "ObjectProperty", "Object property",
            Vocabulary.OWL + "DatatypeProperty", "Data property",
            Vocabulary.OWL + "AnnotationProperty", "Annotation property",
            Vocabulary.RDF + "Property", "Property",
            Vocabulary.RDFS + "Datatype", "Datatype",
            Vocabulary.OWL + "NamedIndividual", "Individual");

    /** The type that a property implies for its subject, for entities that are not declared. */
    private static final Map<Iri, String> IMPLIED_TYPES = Map.ofEntries(
            Map.entry(Vocabulary.SUBCLASS_OF, "Class"),
            Map.entry(new Iri(Vocabulary.OWL + "disjointWith"), "Class"),
            Map.entry(new Iri(Vocabulary.OWL + "equivalentClass"), "Class"),
            Map.entry(Vocabulary.SUBPROPERTY_OF, "Property"),
            Map.entry(new Iri(Vocabulary.RDFS + "domain"), "Property"),
            Map.entry(new Iri(Vocabulary.RDFS + "range"), "Property"),
            Map.entry(new Iri(Vocabulary.OWL + "equivalentProperty"), "Property"),
            Map.entry(new Iri(Vocabulary.OWL + "inverseOf"), "Property"),
            Map.entry(new Iri(Vocabulary.OWL + "propertyChainAxiom"), "Property"));

    /**
     * Known types come first. Among those, the reverse order of their IRIs happens to put OWL's, the most exact, first.
     */
    private static final Comparator<Iri> BEST_TYPE_FIRST = Comparator.comparing(
                    (Iri type) -> !TYPE_NAMES.containsKey(type.value()))
            .thenComparing(Comparator.reverseOrder());

    private final Map<Iri, Integer> firstLines = new HashMap<>();
    private final Map<Iri, Iri> types = new HashMap<>();
    private final Map<Iri, String> impliedTypes = new HashMap<>();
    private final List<Statement> labels = new ArrayList<>();

    @Override
    public void accept(Statement statement) {
        if (statement.subject() instanceof Iri subject) {
            firstLines.merge(subject, statement.line(), Math::min);
            if (statement.predicate().equals(Vocabulary.TYPE) && statement.object() instanceof Iri type) {
                types.merge(subject, type, BinaryOperator.minBy(BEST_TYPE_FIRST));
            } else if (DisplayNames.isLabel(statement)) {
                labels.add(statement);
            } else if (IMPLIED_TYPES.containsKey(statement.predicate())) {
                impliedTypes.merge(
                        subject,
                        IMPLIED_TYPES.get(statement.predicate()),
                        BinaryOperator.minBy(Comparator.naturalOrder()));
            }
        }
    }

    public Set<Iri> all() {
        return firstLines.keySet();
    }

    public boolean has(Iri entity) {
        return firstLines.containsKey(entity);
    }

    /** Returns 0 if unknown. */
    public int firstLine(Iri entity) {
        return firstLines.getOrDefault(entity, 0);
    }

    /** Such as "Class"; empty if it has none, and no axiom about it implies one. */
    public String typeOf(Iri entity) {
        Iri type = types.get(entity);
        return type == null
                ? impliedTypes.getOrDefault(entity, "")
                : TYPE_NAMES.getOrDefault(type.value(), type.localName());
    }

    public List<Statement> labels() {
        return labels;
    }
}
