/** Compares any two sources, and draws the changes. Start at {@link org.triptych.compare.SourceComparison}. */
package org.triptych.compare;
