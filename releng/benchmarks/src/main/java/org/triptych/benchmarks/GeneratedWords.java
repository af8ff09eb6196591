package org.triptych.benchmarks;

import java.util.SplittableRandom;

/** Random phrases for generated labels and definitions. */
final class GeneratedWords {

    private static final String[] WORDS =
            ("acid activity assembly binding biosynthetic catabolic cell channel complex cycle development"
                            + " enzyme factor growth kinase ligase localization membrane metabolic mitochondrial negative nuclear of pathway"
                            + " positive process protein receptor regulation response signaling synthase the to transferase transport")
                    .split(" ");

    private GeneratedWords() {}

    static String of(SplittableRandom random, int count) {
        StringBuilder phrase = new StringBuilder();
        for (int i = 0; i < count; i++) {
            phrase.append(i == 0 ? "" : " ").append(WORDS[random.nextInt(0, WORDS.length)]);
        }
        return phrase.toString();
    }
}
