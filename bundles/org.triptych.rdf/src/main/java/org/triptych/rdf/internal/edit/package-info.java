/**
 * Edits RDF/XML and the Turtle family in place: it changes a document's text so that it holds other statements, and
 * leaves the rest of the text as it is. Start at {@code TreeEdit}.
 *
 * <p>These words are used throughout. The <em>target</em> is the set of statements that the result must hold. The
 * <em>own</em> version is the document that is edited. In a merge there are two more versions: the <em>donor</em> is
 * the other side, whose text is reused for new statements, and the <em>base</em> is their common ancestor. A
 * <em>node</em> is a {@code SubjectPart}, and a <em>block</em> is a node at the top level.
 */
package org.triptych.rdf.internal.edit;
