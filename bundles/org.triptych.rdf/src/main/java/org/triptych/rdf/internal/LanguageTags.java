package org.triptych.rdf.internal;

import java.util.regex.Pattern;
import org.triptych.rdf.tools.Quotation;

/** Checks language tags in the syntaxes that allow any text as one. */
public final class LanguageTags {

    private static final Pattern SOUND = Pattern.compile("([a-zA-Z]++(-[a-zA-Z0-9]++)*+)?");

    private LanguageTags() {}

    /** A warning about a malformed tag, or null if it is sound or empty. */
    public static String warningAbout(String tag) {
        return SOUND.matcher(tag).matches() ? null : "malformed language tag '" + Quotation.of(tag) + "'";
    }
}
