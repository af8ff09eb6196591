/**
 * RDF/XML. It is scanned in three ways: {@code RdfXmlParser} reads its statements, {@code RdfXmlCutter} finds its
 * top-level elements for the diff, and {@code RdfXmlTreeScanner} takes its text apart for editing.
 */
package org.triptych.rdf.internal.rdfxml;
