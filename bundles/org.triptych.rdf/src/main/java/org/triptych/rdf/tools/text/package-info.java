/** Cuts, edits and writes a document's text, whatever its syntax. Not API: exported to friends alone. */
package org.triptych.rdf.tools.text;
