/**
 * Turtle, TriG, N-Triples and N-Quads, which share one parser that works on bytes. {@code TurtleParser} reads
 * statements, {@code TurtleCutter} finds their ranges for the diff, and {@code TurtleTreeScanner} takes the text apart
 * for editing.
 */
package org.triptych.rdf.internal.turtle;
