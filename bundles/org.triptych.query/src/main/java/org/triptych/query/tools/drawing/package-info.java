/** Statements as nodes and links. Not API: exported to friends alone. */
package org.triptych.query.tools.drawing;
