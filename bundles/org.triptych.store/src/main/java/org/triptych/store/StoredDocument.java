package org.triptych.store;

import java.time.Instant;
import org.triptych.rdf.Iri;

/**
 * A document in a store.
 *
 * @param graph the named graph that holds its statements
 * @param file the name of the file that it last came from
 */
public record StoredDocument(String name, Iri graph, long statements, String file, Instant updated) {}
