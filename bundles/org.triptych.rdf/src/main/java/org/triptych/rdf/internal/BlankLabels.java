package org.triptych.rdf.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.regex.Pattern;
import org.triptych.rdf.Blank;

/** Labels for a document's blank nodes, such that made-up ones never meet written ones, and all are legal N-Triples. */
public final class BlankLabels {

    private static final String MADE_UP = "anon-";
    private static final Pattern PLAIN = Pattern.compile("\\w[\\w-]*+");

    private BlankLabels() {}

    public static Blank anonymous(int number) {
        return new Blank(MADE_UP + number);
    }

    /** For the syntaxes that allow any text as a label. */
    public static Blank ofAnyText(String label) {
        return labelled(PLAIN.matcher(label).matches() ? label : HexFormat.of().formatHex(label.getBytes(UTF_8)) + ".");
    }

    public static Blank labelled(String label) {
        return new Blank(label.startsWith(MADE_UP) || label.endsWith(".") ? MADE_UP + "-" + label + "-" : label);
    }
}
