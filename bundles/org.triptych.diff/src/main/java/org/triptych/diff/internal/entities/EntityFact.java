package org.triptych.diff.internal.entities;

import java.util.ArrayList;
import java.util.List;
import org.triptych.core.tools.Hashes;
import org.triptych.diff.internal.blanks.BlankGraph;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/** One value or axiom of an entity on one side, with the blank nodes below it and the annotations on it. */
final class EntityFact {

    /** Null for an axiom or node without a named subject. */
    final Iri property;

    final Term value;
    final Term graph;

    /** Of the property, the value's content and the graph. */
    final long hash;

    /** False if only annotations of the axiom are among the statements at hand, and not the axiom itself. */
    final boolean asserted;

    final List<EntityFact> annotations = new ArrayList<>(0);

    /** The statements that spell it out, its annotations included. One that two facts share goes to the first. */
    final List<Statement> statements = new ArrayList<>(1);

    int line;
    EntityFact partner;

    EntityFact(Iri property, Term value, Term graph, boolean asserted, BlankGraph blanks) {
        this.property = property;
        this.value = value;
        this.graph = graph;
        this.asserted = asserted;
        this.hash = blanks.hash(property, value, graph);
    }

    /** A hash that covers the annotations too. The graph that is passed in decides what each IRI counts as. */
    long hashWithAnnotations(BlankGraph blanks) {
        long annotated = 0;
        for (EntityFact annotation : annotations) {
            annotated += annotation.hashWithAnnotations(blanks);
        }
        return Hashes.combine(blanks.hash(property, value, graph), annotated);
    }
}
