/** Saved diagrams, and help for searching nodes. Not API: exported to friends alone. */
package org.triptych.diagram.tools;
