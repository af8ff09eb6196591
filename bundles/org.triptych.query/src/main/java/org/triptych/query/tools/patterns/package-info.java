/** What a source gives the SPARQL engine: its statements, pattern by pattern. Not API: exported to friends alone. */
package org.triptych.query.tools.patterns;
