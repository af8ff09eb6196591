/** What the syntaxes share for generating text, be it a whole document or the parts that an edit adds to one. */
package org.triptych.rdf.internal.write;
