/** Holds a document's statements in temporary files, in buckets that each fit in memory and can be compared alone. */
package org.triptych.diff.internal.disk;
