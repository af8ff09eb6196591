/**
 * OWL 2's axioms as trees, and their mapping to and from RDF. Functional syntax, OWL/XML and Manchester syntax share it.
 *
 * <p>The OWL API has such a model too, but it keeps no places in the text, sorts operands and normalises literals. This
 * one holds exactly what was written.
 */
package org.triptych.rdf.internal.owl;
