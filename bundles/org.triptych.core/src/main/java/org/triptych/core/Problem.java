package org.triptych.core;

/**
 * Something wrong with an input, and where.
 *
 * @param source the file's name, as the user knows it
 * @param line counted from 1; 0 if unknown
 * @param column in characters, counted from 1; 0 if unknown
 */
public record Problem(String source, int line, int column, String message) {

    /** The same problem, with some words before its message. */
    public Problem withPrefix(String words) {
        return new Problem(source, line, column, words + message);
    }

    /** The form that compilers use and terminals link: {@code file:line:column: message}. */
    @Override
    public String toString() {
        if (line <= 0) {
            return source + ": " + message;
        }
        String place = column <= 0 ? ":" + line : ":" + line + ":" + column;
        return source + place + ": " + message;
    }
}
