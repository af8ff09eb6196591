/** Graphs as nodes and links to draw, and as statements to ask. */
package org.triptych.graph.internal.sources;
