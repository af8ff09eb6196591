package org.triptych.rdf.tools;

/** Quotes a user's text in a message: short, on one line, and with nothing that a terminal would obey. */
public final class Quotation {

    private static final int LENGTH = 160;

    private Quotation() {}

    public static String of(String text) {
        String cut = text.length() > LENGTH ? text.substring(0, LENGTH) + "…" : text;
        return cut.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    }

    public static String ofCharacter(int character) {
        return switch (character) {
            case ' ' -> "a space";
            case '\n', '\r' -> "a line break";
            case '\t' -> "a tab";
            default -> {
                boolean invisible = Character.isISOControl(character)
                        || Character.isSpaceChar(character)
                        || Character.getType(character) == Character.FORMAT;
                yield invisible
                        ? String.format("the invisible character U+%04X", character)
                        : "'" + Character.toString(character) + "'";
            }
        };
    }
}
