package org.triptych.diff.ui.internal;

import org.eclipse.swt.custom.StyleRange;
import org.triptych.ui.Colour;

/** The look of changed words, in a comparison and in a conflict alike. */
final class MarkedWords {
    private MarkedWords() {}

    /** Strikes out words that went and underlines those that came, so that colour is not the only sign. */
    static StyleRange mark(StyleRange style, boolean went) {
        style.background = (went ? Colour.REMOVED_WORD : Colour.ADDED_WORD).get();
        style.strikeout = went;
        style.underline = !went;
        return style;
    }

    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "\uFFFD");
    }
}
