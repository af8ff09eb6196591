/** Spells statements out in a syntax: a whole document, or the parts that an edit adds to one. */
package org.triptych.rdf.internal.write;
