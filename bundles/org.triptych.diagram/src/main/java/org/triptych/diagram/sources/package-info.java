/** What can be drawn: stored graphs, graph files, RDF and OWL, comparisons, and saved diagrams. */
package org.triptych.diagram.sources;
