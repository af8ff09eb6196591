package org.triptych.rdf.internal.owl;

import org.triptych.core.Problem;

/** Takes what a parser of an OWL syntax finds, in the order of the text. Offsets count the file's bytes. */
public interface AxiomListener {

    /** @param name without its colon */
    default void prefix(String name, String namespace, int start, int end) {}

    /** An axiom, the ontology's name, an import, or an annotation of the ontology. */
    void axiom(Expression axiom, int start, int end);

    default void warning(Problem problem) {}
}
