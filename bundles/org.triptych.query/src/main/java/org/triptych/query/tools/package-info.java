/** The SPARQL engine's entry points and result formats, for this project's sources. Not API: exported to friends alone. */
package org.triptych.query.tools;
