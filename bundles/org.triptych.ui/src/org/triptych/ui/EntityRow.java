package org.triptych.ui;

import org.triptych.rdf.Iri;

/** A row of a tree that stands for an RDF entity, so that commands of other plug-ins can act on it. */
public interface EntityRow {
    Iri iri();
}
