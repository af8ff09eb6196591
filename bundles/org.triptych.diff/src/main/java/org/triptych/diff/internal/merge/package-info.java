/** The three-way merge of statements: which nodes are the same, what both sides changed, and where they clash. */
package org.triptych.diff.internal.merge;
