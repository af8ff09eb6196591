/** The three-way merge of statements: which nodes are the same, what both sides changed, and where they conflict. */
package org.triptych.diff.internal.merge;
