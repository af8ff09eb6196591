package org.triptych.topics.store.internal;

import java.util.regex.Pattern;
import org.triptych.topics.Psi;

/** Infers the datatype of a value from its spelling, for values that come without one. */
public final class InferredDatatypes {
    private static final Pattern INTEGER = Pattern.compile("-?(0|[1-9]\\d*)");
    private static final Pattern DECIMAL = Pattern.compile("-?(0|[1-9]\\d*)\\.\\d+");
    private static final Pattern DOUBLE = Pattern.compile("-?\\d(\\.\\d+)?[eE][+-]?\\d{1,3}");
    private static final Pattern DATE = Pattern.compile("\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])");
    private static final Pattern ADDRESS = Pattern.compile("(https?|file|row|source|urn|mailto):\\S+");

    private InferredDatatypes() {}

    /** Returns the IRI of the datatype. A number with leading zeros, such as 007, is text. */
    public static String of(String value) {
        if (INTEGER.matcher(value).matches()) {
            return Psi.XSD + "integer";
        }
        if (DECIMAL.matcher(value).matches()) {
            return Psi.XSD + "decimal";
        }
        if (DOUBLE.matcher(value).matches()) {
            return Psi.XSD + "double";
        }
        if (DATE.matcher(value).matches()) {
            return Psi.XSD + "date";
        }
        return isAddress(value) ? Psi.IRI : Psi.STRING;
    }

    public static boolean isAddress(String value) {
        return value.indexOf(':') > 0 && ADDRESS.matcher(value).matches();
    }
}
