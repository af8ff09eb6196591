/**
 * Edits and writes the OWL syntaxes. A document is taken apart into an outline of parts: frames, axioms, prefixes and
 * comments, each with its own text. An edit keeps the axioms that the target still states, borrows a second version's
 * text for new ones where it can, and spells out the rest in their sorted places.
 */
package org.triptych.rdf.internal.outline;
