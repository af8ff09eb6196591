/**
 * The OBO flat file format, read as the RDF statements of its mapping to OWL. {@code OboDocument} finds the stanzas,
 * {@code ClauseParser} takes a line apart, and {@code ClauseMapping} gives its statements.
 */
package org.triptych.rdf.internal.obo;
