/** OBO Graphs JSON, read as the OWL axioms that its nodes and edges stand for. It is not written. */
package org.triptych.rdf.internal.obographs;
