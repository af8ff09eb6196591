package org.triptych.rdf.internal;

import java.util.Optional;
import org.triptych.rdf.tools.Quotation;

/** Finds invisible characters inside a name, such as a no-break space that was pasted from the web. */
public final class InvisibleCharacters {
    private InvisibleCharacters() {}

    public static Optional<String> warningAbout(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (isInvisible(c)) {
                return Optional.of("the name '" + Quotation.of(name) + "' holds " + Quotation.ofCharacter(c));
            }
        }
        return Optional.empty();
    }

    /** The joiners are left out, since Persian and Indic words need them. */
    private static boolean isInvisible(char c) {
        if (c < 0x7F) {
            return c < ' ';
        }
        return Character.isSpaceChar(c) || Character.isISOControl(c) || c == 0x200B || c == 0xFEFF;
    }
}
