package org.triptych.rdb.internal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.HermiT.Configuration;
import org.semanticweb.HermiT.Reasoner;
import org.semanticweb.HermiT.datatypes.MalformedLiteralException;
import org.semanticweb.HermiT.datatypes.UnsupportedDatatypeException;
import org.semanticweb.HermiT.datatypes.UnsupportedFacetException;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDisjointClassesAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLOntologyID;
import org.semanticweb.owlapi.reasoner.ReasonerInterruptedException;
import org.triptych.core.FailureReason;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.owl.tools.Ontologies;
import org.triptych.rdb.Entity;
import org.triptych.rdb.Hierarchy;
import org.triptych.rdb.Ontology;
import org.triptych.rdf.Iri;

/**
 * Classifies a TBox with HermiT, and explains the classes that can have no members.
 *
 * <p>An explanation is found by Junker's QuickXplain. It halves the axioms, finds which of the second half are needed
 * when all of the first is given, and then which of the first half are needed beside those. If {@code A SubClassOf B},
 * {@code A SubClassOf C} and {@code B DisjointWith C} stand among a thousand axioms, it finds these three with some
 * dozens of runs of the reasoner: O(k log n) runs for k axioms among n.
 */
public record Classifier(Ontology ontology, Set<OWLAxiom> axioms, ManchesterAxioms manchester, Progress progress) {
    private static final int MOST_EXPLAINED = 10;

    private <T> T withReasoner(Collection<OWLAxiom> given, Function<Reasoner, T> work) {
        progress.checkCancelled();
        Reasoner reasoner = new Reasoner(new Configuration(), Ontologies.of(new OWLOntologyID(), given));
        CancelWatcher watcher = CancelWatcher.start(() -> {
            if (progress.isCancelled()) {
                reasoner.interrupt();
            }
        });
        try {
            return work.apply(reasoner);
        } catch (ReasonerInterruptedException e) {
            throw new CancellationException();
        } finally {
            watcher.stop();
            reasoner.dispose();
        }
    }

    public Hierarchy run() {
        progress.begin("Classifying", ontology.entities().size());
        try {
            return withReasoner(axioms, this::hierarchy);
        } catch (MalformedLiteralException | UnsupportedDatatypeException | UnsupportedFacetException e) {
            throw new RefusedException(
                    FailureReason.UNSUPPORTED,
                    e.getMessage().lines().findFirst().orElse(""),
                    e);
        }
    }

    private Hierarchy hierarchy(Reasoner reasoner) {
        if (!reasoner.isConsistent()) {
            throw new RefusedException(
                    FailureReason.CONFLICT,
                    "the ontology is inconsistent, by " + String.join("; ", justification(TBox.OWL.getOWLThing())));
        }
        Map<Entity, Set<Entity>> parents = new LinkedHashMap<>();
        Map<Entity, List<String>> unsatisfiable = new LinkedHashMap<>();
        reasoner.classifyClasses();
        for (Entity entity : ontology.entities()) {
            progress.advance(1);
            OWLEntity owl = manchester.owl(entity);
            if (owl instanceof OWLClass type && !reasoner.isSatisfiable(type)) {
                unsatisfiable.put(
                        entity,
                        unsatisfiable.size() < MOST_EXPLAINED
                                ? justification(type)
                                : List.of("Mend the first " + MOST_EXPLAINED + " such classes to see why."));
            }
            parents.put(
                    entity,
                    directParents(reasoner, owl)
                            .filter(OWLEntity.class::isInstance)
                            .map(each -> ontology.entity(new Iri(((OWLEntity) each).toStringID())))
                            .filter(Objects::nonNull)
                            .collect(Collectors.toSet()));
        }
        return new Hierarchy(parents, unsatisfiable);
    }

    /** None for a class or property that is unsatisfiable, which the reasoner would put under all others. */
    private static Stream<? extends OWLObject> directParents(Reasoner reasoner, OWLEntity entity) {
        if (entity instanceof OWLClass type) {
            return reasoner.isSatisfiable(type)
                    ? reasoner.getSuperClasses(type, true).entities()
                    : Stream.empty();
        }
        if (entity instanceof OWLObjectProperty property) {
            return reasoner.getBottomObjectPropertyNode().contains(property)
                    ? Stream.empty()
                    : reasoner.getSuperObjectProperties(property, true).entities();
        }
        return reasoner.getBottomDataPropertyNode().contains(entity.asOWLDataProperty())
                ? Stream.empty()
                : reasoner.getSuperDataProperties(entity.asOWLDataProperty(), true)
                        .entities();
    }

    /**
     * A minimal set of axioms that makes the class unsatisfiable. A disjointness of many classes is narrowed to the
     * pairs that matter.
     */
    private List<String> justification(OWLClass type) {
        List<OWLAxiom> found = quickXplain(
                type,
                List.of(),
                axioms.stream().filter(OWLAxiom::isLogicalAxiom).toList(),
                false);
        List<OWLAxiom> others = found.stream()
                .filter(axiom -> !(axiom instanceof OWLDisjointClassesAxiom))
                .toList();
        Set<OWLClass> used = Stream.concat(Stream.of(type), others.stream().flatMap(OWLAxiom::classesInSignature))
                .collect(Collectors.toSet());
        Stream<OWLAxiom> pairs = found.stream()
                .filter(OWLDisjointClassesAxiom.class::isInstance)
                .map(axiom -> ((OWLDisjointClassesAxiom) axiom)
                        .classExpressions()
                        .filter(each -> !each.isNamed() || used.contains(each.asOWLClass()))
                        .toList())
                .filter(some -> some.size() > 1)
                .flatMap(some -> TBox.OWL.getOWLDisjointClassesAxiom(some).asPairwiseAxioms().stream());
        List<OWLAxiom> narrowed = Stream.concat(others.stream(), pairs).toList();
        return (isUnsatisfiable(type, narrowed) ? quickXplain(type, List.of(), narrowed, false) : found)
                .stream().map(manchester::render).toList();
    }

    private boolean isUnsatisfiable(OWLClass type, List<OWLAxiom> given) {
        return withReasoner(given, reasoner -> !reasoner.isConsistent() || !reasoner.isSatisfiable(type));
    }

    /**
     * The candidates that must be added to the given axioms to make the class unsatisfiable.
     *
     * @param isGivenNew whether the given axioms have grown since they were last tested
     */
    private List<OWLAxiom> quickXplain(
            OWLClass type, List<OWLAxiom> given, List<OWLAxiom> candidates, boolean isGivenNew) {
        if (isGivenNew && isUnsatisfiable(type, given)) {
            return List.of();
        }
        if (candidates.size() <= 1) {
            return candidates;
        }
        List<OWLAxiom> first = candidates.subList(0, candidates.size() / 2);
        List<OWLAxiom> ofSecond =
                quickXplain(type, concat(given, first), candidates.subList(first.size(), candidates.size()), true);
        return concat(quickXplain(type, concat(given, ofSecond), first, !ofSecond.isEmpty()), ofSecond);
    }

    private static List<OWLAxiom> concat(List<OWLAxiom> one, List<OWLAxiom> other) {
        return Stream.concat(one.stream(), other.stream()).toList();
    }
}
