/** The lower level: the fast and the full route from two documents to the statements that differ. */
package org.triptych.diff.internal.statements;
