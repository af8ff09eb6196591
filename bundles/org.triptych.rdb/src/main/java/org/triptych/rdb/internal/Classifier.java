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
import org.triptych.rdb.Entity;
import org.triptych.rdb.Hierarchy;
import org.triptych.rdb.Ontology;
import org.triptych.rdf.Iri;
import org.triptych.rdf.tools.owlapi.Ontologies;

/** One run of HermiT on a TBox. */
public record Classifier(Ontology ontology, Set<OWLAxiom> axioms, ManchesterAxioms manchester, Progress progress) {
    private static final int MOST_EXPLAINED = 10;

    private <T> T reasoning(Collection<OWLAxiom> given, Function<Reasoner, T> work) {
        progress.checkCancelled();
        Reasoner reasoner = new Reasoner(new Configuration(), Ontologies.of(new OWLOntologyID(), given));
        CancelWatcher watching = CancelWatcher.start(() -> {
            if (progress.isCancelled()) {
                reasoner.interrupt();
            }
        });
        try {
            return work.apply(reasoner);
        } catch (ReasonerInterruptedException e) {
            throw new CancellationException();
        } finally {
            watching.stop();
            reasoner.dispose();
        }
    }

    public Hierarchy run() {
        progress.begin("Classifying", ontology.entities().size());
        try {
            return reasoning(axioms, this::hierarchy);
        } catch (org.semanticweb.HermiT.datatypes.MalformedLiteralException
                | org.semanticweb.HermiT.datatypes.UnsupportedDatatypeException
                | org.semanticweb.HermiT.datatypes.UnsupportedFacetException e) {
            throw new RefusedException(
                    FailureReason.UNSUPPORTED,
                    e.getMessage().lines().findFirst().orElse(""),
                    e);
        }
    }

    private Hierarchy hierarchy(Reasoner reasoner) {
        if (!reasoner.isConsistent()) {
            throw new RefusedException(
                    "the ontology is inconsistent, by " + String.join("; ", causes(TBox.OWL.getOWLThing())));
        }
        Map<Entity, Set<Entity>> parents = new LinkedHashMap<>();
        Map<Entity, List<String>> unsatisfiable = new LinkedHashMap<>();
        reasoner.classifyClasses();
        for (Entity entity : ontology.entities()) {
            progress.advance(1);
            OWLEntity owl = manchester.owl(entity);
            Stream<? extends OWLObject> above;
            if (owl instanceof OWLClass type) {
                above = reasoner.isSatisfiable(type)
                        ? reasoner.getSuperClasses(type, true).entities()
                        : Stream.empty();
                if (!reasoner.isSatisfiable(type)) {
                    unsatisfiable.put(
                            entity,
                            unsatisfiable.size() < MOST_EXPLAINED
                                    ? causes(type)
                                    : List.of("Mend the first " + MOST_EXPLAINED + " such classes to see why."));
                }
            } else if (owl instanceof OWLObjectProperty property) {
                above = reasoner.getBottomObjectPropertyNode().contains(property)
                        ? Stream.empty()
                        : reasoner.getSuperObjectProperties(property, true).entities();
            } else {
                above = reasoner.getBottomDataPropertyNode().contains(owl.asOWLDataProperty())
                        ? Stream.empty()
                        : reasoner.getSuperDataProperties(owl.asOWLDataProperty(), true)
                                .entities();
            }
            parents.put(
                    entity,
                    above.filter(OWLEntity.class::isInstance)
                            .map(each -> ontology.entity(new Iri(((OWLEntity) each).toStringID())))
                            .filter(Objects::nonNull)
                            .collect(Collectors.toSet()));
        }
        return new Hierarchy(parents, unsatisfiable);
    }

    /** A disjointness of many classes is told for just those that matter. */
    private List<String> causes(OWLClass type) {
        List<OWLAxiom> found = needed(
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
        return (isEmpty(type, narrowed) ? needed(type, List.of(), narrowed, false) : found)
                .stream().map(manchester::written).toList();
    }

    private boolean isEmpty(OWLClass type, List<OWLAxiom> given) {
        return reasoning(given, reasoner -> !reasoner.isConsistent() || !reasoner.isSatisfiable(type));
    }

    /** Junker's QuickXplain: the candidates without which the class would have members, by halving. */
    private List<OWLAxiom> needed(OWLClass type, List<OWLAxiom> given, List<OWLAxiom> candidates, boolean isGivenNew) {
        if (isGivenNew && isEmpty(type, given)) {
            return List.of();
        }
        if (candidates.size() <= 1) {
            return candidates;
        }
        List<OWLAxiom> first = candidates.subList(0, candidates.size() / 2);
        List<OWLAxiom> ofSecond =
                needed(type, joined(given, first), candidates.subList(first.size(), candidates.size()), true);
        return joined(needed(type, joined(given, ofSecond), first, !ofSecond.isEmpty()), ofSecond);
    }

    private static List<OWLAxiom> joined(List<OWLAxiom> one, List<OWLAxiom> other) {
        return Stream.concat(one.stream(), other.stream()).toList();
    }
}
