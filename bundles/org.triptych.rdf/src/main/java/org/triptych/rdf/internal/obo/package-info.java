/**
 * The OBO flat file format, read as the RDF statements of its mapping to OWL. {@code OboDocument} finds the stanzas,
 * {@code ClauseParser} parses a line, and {@code ClauseMapping} gives its statements. Editing and writing start at
 * {@code OboEditor}.
 */
package org.triptych.rdf.internal.obo;
