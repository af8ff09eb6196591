package org.triptych.topics.store.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Counts;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Iris;
import org.triptych.topics.Identifier;
import org.triptych.topics.Psi;

/**
 * A ref names a topic in the store: a letter for locator or not, and the IRI of one of its identifiers. So a cell that
 * refers to a topic gives its IRI without a further read.
 */
public final class TopicRefs {
    /** Stands for the store itself, against which relative identifiers resolve. */
    public static final String BASE = "urn:topics:";

    public static final String TOPIC_NAME = of(Psi.TOPIC_NAME);
    private static final int LONGEST = 2_000;
    private static final Pattern SCHEME = Pattern.compile("(?s)[a-zA-Z][a-zA-Z0-9+.-]+:\\S+");

    private TopicRefs() {}

    public static String of(Identifier identifier) {
        String iri = identifier.iri();
        boolean isFit = iri.length() <= LONGEST;
        for (int at = 0; at < iri.length(); at++) {
            isFit &= iri.charAt(at) > '\u0002';
        }
        if (!isFit) {
            throw new RefusedException("a store takes no identifier with control characters, or with more than "
                    + Counts.of(LONGEST) + " characters");
        }
        return (identifier.kind() == Identifier.Kind.LOCATOR ? "L" : "I") + iri;
    }

    /** An item identifier for an id, and a subject identifier for an IRI. */
    public static Identifier identifier(String ref) {
        return (ref.startsWith("L")
                        ? Identifier.Kind.LOCATOR
                        : ref.startsWith("I#") ? Identifier.Kind.ITEM : Identifier.Kind.SUBJECT)
                .of(ref.substring(1));
    }

    /** From what a user writes: an id, an IRI, {@code =} before a locator, or {@code ^} before any other relative identifier. */
    public static String typed(String text) {
        if (text.isBlank()) {
            throw new RefusedException("an id cannot be empty");
        }
        if (text.startsWith("=") || text.startsWith("^")) {
            return of((text.startsWith("=") ? Identifier.Kind.LOCATOR : Identifier.Kind.ITEM).of(text.substring(1)));
        }
        return of(Identifier.Kind.ITEM.of(
                text.indexOf(':') > 0 && SCHEME.matcher(text).matches() ? text : "#" + escaped(text)));
    }

    /** What may not stand in an IRI's fragment. */
    public static String escaped(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '%' || c == '#' || c == '[' || c == ']' || Iris.isForbidden(c)) {
                out.append(String.format("%%%02X", (int) c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    /** Undoes {@link #escaped}. */
    public static String unescaped(String text) {
        return text.indexOf('%') < 0
                ? text
                : Pattern.compile("%([0-7]\\p{XDigit})")
                        .matcher(text)
                        .replaceAll(each ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(each.group(1), 16))));
    }

    /** As {@link #typed} reads it. */
    public static String written(String ref) {
        String plain = ref.startsWith("I#") ? unescaped(ref.substring(2)) : ref.substring(1);
        return ref.startsWith("L")
                ? "=" + plain
                : !plain.isBlank()
                                && plain.chars().allMatch(c -> c >= ' ')
                                && typed(plain).equals(ref)
                        ? plain
                        : "^" + ref.substring(1);
    }

    public static String absolute(String iri) {
        return Iris.isAbsolute(iri) ? iri : BASE + iri;
    }

    public static String relative(String iri) {
        return iri.startsWith(BASE) ? iri.substring(BASE.length()) : iri;
    }

    public static Iri iri(String ref) {
        return new Iri(ref.startsWith("L") ? BASE + "=" + ref.substring(1) : absolute(ref.substring(1)));
    }

    /** Null for a term that no topic can have. */
    public static String of(Term term) {
        return !(term instanceof Iri iri)
                        || iri.value().length() > LONGEST + BASE.length() + 1
                        || iri.value().indexOf('\0') >= 0
                ? null
                : iri.value().startsWith(BASE + "=")
                        ? "L" + iri.value().substring(BASE.length() + 1)
                        : "I" + relative(iri.value());
    }
}
