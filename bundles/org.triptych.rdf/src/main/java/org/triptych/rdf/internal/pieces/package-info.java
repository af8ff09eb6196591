/**
 * What the cutters of all syntaxes share. A cutter splits a document into top-level elements or statements without
 * parsing it.
 */
package org.triptych.rdf.internal.pieces;
