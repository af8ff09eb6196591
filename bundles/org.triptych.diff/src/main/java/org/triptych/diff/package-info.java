/** Compares two versions of an RDF or OWL document. Start at {@link org.triptych.diff.TripleDiff}. */
package org.triptych.diff;
