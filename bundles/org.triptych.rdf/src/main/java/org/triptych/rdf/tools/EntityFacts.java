package org.triptych.rdf.tools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.triptych.core.InputException;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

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

    private final Set<Iri> described = new HashSet<>();
    private final Set<Iri> labelled = new HashSet<>();
    private final Set<Iri> obsolete = new HashSet<>();

    /** SKOS-XL gives a label in two steps: from the entity to a resource, and from that to its text. */
    private final List<Statement> labelLinks = new ArrayList<>();

    private final Map<Term, List<Term>> literalForms = new HashMap<>();

    /** Looks some entities up, and follows their SKOS-XL labels to the text. */
    public static EntityFacts of(Set<Iri> entities, EntityLookup lookup) throws InputException {
        EntityFacts facts = new EntityFacts();
        lookup.forEachAbout(entities, facts);
        Set<Iri> resources = new HashSet<>();
        boolean hasBlankResource = false;
        for (Statement link : facts.labelLinks) {
            if (link.object() instanceof Iri resource) {
                resources.add(resource);
            }
            hasBlankResource |= link.object() instanceof Blank;
        }
        if (hasBlankResource) {
            // A blank node keeps its label only within one reading, so that must give both steps.
            facts.labelLinks.clear();
            NameSearch search =
                    new NameSearch(Set.of(Vocabulary.XL_PREF_LABEL, Vocabulary.XL_LITERAL_FORM), lookup.prefixes());
            lookup.forEachMentioning(search, facts::noteLabelStep);
            facts.labelLinks.removeIf(link -> !entities.contains(link.subject()));
        } else if (!resources.isEmpty()) {
            lookup.forEachAbout(resources, facts::noteLabelStep);
        }
        return facts;
    }

    private void noteLabelStep(Statement statement) {
        if (statement.predicate().equals(Vocabulary.XL_PREF_LABEL)) {
            labelLinks.add(statement);
        } else if (statement.predicate().equals(Vocabulary.XL_LITERAL_FORM)) {
            literalForms
                    .computeIfAbsent(statement.subject(), first -> new ArrayList<>(1))
                    .add(statement.object());
        }
    }

    @Override
    public void accept(Statement statement) {
        noteLabelStep(statement);
        if (statement.subject() instanceof Iri subject) {
            firstLines.merge(subject, statement.line(), Math::min);
            if (!statement.predicate().equals(Vocabulary.TYPE)) {
                described.add(subject);
            }
            if (DisplayNames.isLabel(statement) || statement.predicate().equals(Vocabulary.XL_PREF_LABEL)) {
                labelled.add(subject);
            }
            if (deprecates(statement.predicate(), statement.object())) {
                obsolete.add(subject);
            }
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

    /** Whether a statement gives it a type. */
    public boolean isDeclared(Iri entity) {
        return types.containsKey(entity);
    }

    /** One statement for each entity, with its most exact type. */
    public List<Statement> declarations() {
        return types.entrySet().stream()
                .map(type -> new Statement(type.getKey(), Vocabulary.TYPE, type.getValue(), null, 0))
                .toList();
    }

    /** Whether more is said of it than its types. */
    public boolean isDescribed(Iri entity) {
        return described.contains(entity);
    }

    public boolean isObsolete(Iri entity) {
        return obsolete.contains(entity);
    }

    /** Whether this value of this property makes an entity obsolete. */
    public static boolean deprecates(Iri property, Term value) {
        if (value instanceof Literal flag) {
            return property.equals(Vocabulary.DEPRECATED)
                    && (flag.text().equals("true") || flag.text().equals("1"));
        }
        return property.equals(Vocabulary.TYPE)
                && value instanceof Iri type
                && type.value().startsWith(Vocabulary.OWL + "Deprecated");
    }

    public boolean hasLabel(Iri entity) {
        return labelled.contains(entity);
    }

    /** Each as one statement from the entity to the text. The caller may change the list. */
    public List<Statement> labels() {
        List<Statement> all = new ArrayList<>(labels);
        for (Statement link : labelLinks) {
            for (Term text : literalForms.getOrDefault(link.object(), List.of())) {
                all.add(new Statement(link.subject(), link.predicate(), text, null, link.line()));
            }
        }
        all.removeIf(label -> !DisplayNames.isLabel(label));
        return all;
    }
}
