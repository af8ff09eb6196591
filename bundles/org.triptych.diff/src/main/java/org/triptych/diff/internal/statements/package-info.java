/** The first step of a comparison: the three routes from two versions to the statements that differ. */
package org.triptych.diff.internal.statements;
