/** Reads RDF and OWL files in any of their syntaxes as statements that know their line. Start at {@link org.triptych.rdf.RdfDocument}. */
package org.triptych.rdf;
