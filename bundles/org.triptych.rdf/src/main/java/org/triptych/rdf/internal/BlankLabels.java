package org.triptych.rdf.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.regex.Pattern;
import org.triptych.rdf.Blank;

/**
 * Makes the labels of a document's blank nodes. A generated label never equals a written one, and every label is legal
 * in N-Triples.
 */
public final class BlankLabels {

    private static final String GENERATED = "anon-";
    private static final Pattern PLAIN = Pattern.compile("\\w[\\w-]*+");

    private BlankLabels() {}

    public static Blank anonymous(int number) {
        return new Blank(GENERATED + number);
    }

    /** For the syntaxes that allow any text as a label. An unusual one is encoded in hexadecimal. */
    public static Blank ofAnyText(String label) {
        return labelled(PLAIN.matcher(label).matches() ? label : HexFormat.of().formatHex(label.getBytes(UTF_8)) + ".");
    }

    /** A written label that could be taken for a generated one, or that ends in a dot, is wrapped to keep it apart. */
    public static Blank labelled(String label) {
        return new Blank(label.startsWith(GENERATED) || label.endsWith(".") ? GENERATED + "-" + label + "-" : label);
    }
}
