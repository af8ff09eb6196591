/**
 * Edits a document's text so that it states other statements, and changes no more of it than that takes. New text comes
 * from a second version where that has it, and is spelled out otherwise.
 */
package org.triptych.rdf.internal.edit;
