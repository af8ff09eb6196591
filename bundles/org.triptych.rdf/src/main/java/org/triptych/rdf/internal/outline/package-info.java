/**
 * Edits and writes the OWL syntaxes. A document is scanned into an outline of parts: frames, axioms, prefixes and
 * comments, each with its own text. An edit keeps the axioms that the target still has, reuses the donor's text for new
 * ones where it can, and generates the rest in their sorted positions. Start at {@code OutlineEdit}.
 * {@code InPlaceEditor} explains the target, the base and the donor.
 */
package org.triptych.rdf.internal.outline;
