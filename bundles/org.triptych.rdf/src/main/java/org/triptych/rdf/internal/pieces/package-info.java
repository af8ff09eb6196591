/** Scanners that cut a document into top-level elements or statements without parsing it. In doubt, they give up. */
package org.triptych.rdf.internal.pieces;
