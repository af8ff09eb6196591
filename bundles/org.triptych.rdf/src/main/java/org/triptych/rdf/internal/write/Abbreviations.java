package org.triptych.rdf.internal.write;

/**
 * The short forms that a syntax has.
 *
 * @param nesting whether a blank node can be written inside its parent, and a list in brackets
 * @param valuesInLists whether literals and triple terms can be the members of such a list
 * @param annotations whether reifiers can be written beside the statement that they reify
 */
public record Abbreviations(boolean nesting, boolean valuesInLists, boolean annotations) {}
