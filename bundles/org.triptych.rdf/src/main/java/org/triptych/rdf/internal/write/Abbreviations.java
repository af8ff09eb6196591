package org.triptych.rdf.internal.write;

/**
 * The short forms that a syntax has.
 *
 * @param nesting a blank node inside its parent, and lists
 * @param valuesInLists literals and triple terms as the members of a list
 * @param annotations any number of reifiers beside the statement that they reify
 */
public record Abbreviations(boolean nesting, boolean valuesInLists, boolean annotations) {}
