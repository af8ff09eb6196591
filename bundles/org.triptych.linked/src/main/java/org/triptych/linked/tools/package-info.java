/** Indexes as a kind of source. Not API: exported to friends alone. */
package org.triptych.linked.tools;
