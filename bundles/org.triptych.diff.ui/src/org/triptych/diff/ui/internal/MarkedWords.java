package org.triptych.diff.ui.internal;

import org.eclipse.swt.custom.StyleRange;
import org.triptych.ui.Colour;

/** The look of changed words, in a comparison and in a conflict alike. */
final class MarkedWords {
    private MarkedWords() {}

    /** Strikes out removed words and underlines added ones, so that colour is not the only sign. */
    static StyleRange mark(StyleRange style, boolean isRemoved) {
        style.background = (isRemoved ? Colour.REMOVED_WORD : Colour.ADDED_WORD).get();
        style.strikeout = isRemoved;
        style.underline = !isRemoved;
        return style;
    }

    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "\uFFFD");
    }
}
