package org.triptych.graph.internal.files;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** HTML's {@code &auml;} and {@code &#228;}, as GML and the labels of DOT and yEd use them. Unknown names stay as they are. */
public final class CharacterReferences {
    private static final Pattern REFERENCE = Pattern.compile("&(?:#([0-9]{1,7})|#[xX](\\p{XDigit}{1,6})|(\\w{2,8}));");
    private static final Map<String, Integer> NAMED = new HashMap<>();

    static {
        define('"', "quot - - - amp apos");
        define('<', "lt - gt");
        define(0xA0, """
            nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr
            deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest
            Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml
            ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig
            agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml
            eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml""");
        define(0x391, """
            Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi
            Rho - Sigma Tau Upsilon Phi Chi Psi Omega - - - - - - -
            alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi
            rho sigmaf sigma tau upsilon phi chi psi omega""");
        define(0x2013, "ndash mdash - - - lsquo rsquo sbquo - ldquo rdquo bdquo - dagger Dagger bull - - - hellip");
        define(0x20AC, "euro");
        define(0x2190, "larr uarr rarr darr harr");
        define(0x2260, "ne equiv - - le ge");
    }

    private CharacterReferences() {}

    /** Names consecutive characters. A hyphen skips one. */
    private static void define(int first, String names) {
        int character = first;
        for (String name : names.split("\\s+")) {
            NAMED.put(name, character++);
        }
    }

    public static String resolved(String text) {
        return text.indexOf('&') < 0
                ? text
                : REFERENCE.matcher(text).replaceAll(reference -> Matcher.quoteReplacement(replacement(reference)));
    }

    private static String replacement(MatchResult reference) {
        int character;
        if (reference.group(1) != null) {
            character = Integer.parseInt(reference.group(1));
        } else if (reference.group(2) != null) {
            character = Integer.parseInt(reference.group(2), 16);
        } else {
            character = NAMED.getOrDefault(reference.group(3), 0);
        }
        return character > 0 && Character.isValidCodePoint(character)
                ? Character.toString(character)
                : reference.group();
    }
}
