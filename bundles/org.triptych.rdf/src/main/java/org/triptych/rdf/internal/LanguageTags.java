package org.triptych.rdf.internal;

import java.util.regex.Pattern;
import org.triptych.rdf.tools.Quotation;

/** Checks language tags in the syntaxes that allow any text as one. */
public final class LanguageTags {

    private static final Pattern WELL_FORMED = Pattern.compile("([a-zA-Z]++(-[a-zA-Z0-9]++)*+)?");

    private LanguageTags() {}

    /** Returns a warning about a malformed tag, or null if it is well-formed or empty. */
    public static String warningAbout(String tag) {
        return WELL_FORMED.matcher(tag).matches() ? null : "malformed language tag '" + Quotation.of(tag) + "'";
    }
}
