package org.triptych.core.tools;

import java.util.Arrays;
import java.util.Locale;

/** The words typed into a search box. A text matches if it holds all of them, in any order and case. */
public final class SearchWords {
    private final String[] words;

    public SearchWords(String typed) {
        words = typed.isBlank()
                ? new String[0]
                : typed.strip().toLowerCase(Locale.ROOT).split("\\s+");
    }

    public boolean isEmpty() {
        return words.length == 0;
    }

    public boolean areIn(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return Arrays.stream(words).allMatch(lower::contains);
    }
}
