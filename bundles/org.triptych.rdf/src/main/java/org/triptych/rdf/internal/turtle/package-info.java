/** One parser for Turtle, TriG, N-Triples and N-Quads. It works on bytes, and can start at any statement. */
package org.triptych.rdf.internal.turtle;
