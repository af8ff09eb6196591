/**
 * Blank nodes by their content and context: an order that ignores labels, and the pairing of edited nodes with old
 * ones.
 */
package org.triptych.diff.internal.blanks;
