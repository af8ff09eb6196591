package org.triptych.rdf;

/** A node of an RDF graph. {@code toString} gives it in N-Triples syntax. */
public sealed interface Term permits Iri, Blank, Literal, TripleTerm {}
