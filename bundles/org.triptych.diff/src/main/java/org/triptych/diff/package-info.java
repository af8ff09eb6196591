/**
 * Compares two sets of statements, and merges documents. Start at {@link org.triptych.diff.TripleDiff} or {@link
 * org.triptych.diff.Merge}.
 */
package org.triptych.diff;
