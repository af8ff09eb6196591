/** Readers and writers of graph files. Each edge has its own direction, and each error its line. */
package org.triptych.graph.internal.files;
