/** What can be drawn: stored graphs, graph files, RDF and OWL, topic maps, comparisons, and saved diagrams. */
package org.triptych.diagram.sources;
