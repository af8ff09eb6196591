package org.triptych.rdf;

/**
 * Statements that are made up to compare something that is not RDF, such as a topic map. The changes of entities mean
 * something to the user. The statements themselves do not, so they are neither listed, nor put into a patch or a store.
 */
public interface StatementView extends StatementSet {
    /** What this is a view of, in the plural, for messages: "topic maps". */
    String viewOf();
}
