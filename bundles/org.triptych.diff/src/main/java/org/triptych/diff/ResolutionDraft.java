package org.triptych.diff;

/**
 * A text from which the user types the resolution of a conflict.
 *
 * @param isLiteral true if it is the bare text of the one literal in conflict, and false if it is the conflict's
 *     statements as Turtle, in which the merged file's prefixes need no declaration
 */
public record ResolutionDraft(String text, boolean isLiteral) {}
