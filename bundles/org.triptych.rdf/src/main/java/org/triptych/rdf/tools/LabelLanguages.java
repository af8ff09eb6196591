package org.triptych.rdf.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.triptych.core.RefusedException;

/** The languages in which the user wants to see labels. As with a locale, one choice holds for the whole process. */
public final class LabelLanguages {

    private static final Pattern TAG = Pattern.compile("[a-z]{2,8}(-[a-z0-9]{1,8})*");

    private static volatile List<String> preferred = List.of();

    private LabelLanguages() {}

    /**
     * @param tags such as "ko, de-CH", the best first; empty for none
     * @throws RefusedException if one is no language tag
     */
    public static List<String> parse(String tags) {
        List<String> parsed = new ArrayList<>();
        for (String tag : tags.toLowerCase(Locale.ROOT).split("[,\\s]+")) {
            if (TAG.matcher(tag).matches()) {
                parsed.add(tag);
            } else if (!tag.isEmpty()) {
                throw new RefusedException(Quotation.of(tag) + " is no language tag, such as de or pt-BR");
            }
        }
        return List.copyOf(parsed);
    }

    /** Holds for all labels that are chosen from now on. */
    public static void prefer(List<String> tags) {
        preferred = List.copyOf(tags);
    }

    /** In lower case, the best first. */
    public static List<String> preferred() {
        return preferred;
    }
}
