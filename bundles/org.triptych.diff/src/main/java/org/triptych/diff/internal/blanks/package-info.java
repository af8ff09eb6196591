/** Blank nodes by their content and context: an order that ignores labels, and pairing edited nodes with their old selves. */
package org.triptych.diff.internal.blanks;
