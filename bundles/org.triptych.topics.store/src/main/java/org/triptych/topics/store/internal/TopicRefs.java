package org.triptych.topics.store.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Counts;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Iris;
import org.triptych.topics.Identifier;
import org.triptych.topics.Psi;

/**
 * Converts between the ways of naming a stored topic. Inside the store a topic is named by a <em>ref</em>: the IRI of
 * one of its identifiers, after {@code L} for a subject locator or {@code I} for any other kind. So a cell that refers
 * to a topic gives its IRI without a further read. Of a topic's refs, the one under which its record lies is its
 * <em>primary</em> ref, and other cells use only that.
 *
 * <pre>
 * the user's id          ref                     IRI in SPARQL
 * ada                    I#ada                   urn:topics:#ada
 * http://example.org/a   Ihttp://example.org/a   http://example.org/a
 * =http://example.org/   Lhttp://example.org/    urn:topics:=http://example.org/
 * ^other.ltm#ada         Iother.ltm#ada          urn:topics:other.ltm#ada
 * </pre>
 */
public final class TopicRefs {
    /** Stands for the store itself, against which relative identifiers resolve. */
    public static final String BASE = "urn:topics:";

    public static final String TOPIC_NAME = of(Psi.TOPIC_NAME);
    private static final int MAX_IRI_LENGTH = 2_000;
    private static final Pattern ABSOLUTE_IRI = Pattern.compile("(?s)[a-zA-Z][a-zA-Z0-9+.-]+:\\S+");

    private TopicRefs() {}

    public static String of(Identifier identifier) {
        String iri = identifier.iri();
        boolean isStorable = iri.length() <= MAX_IRI_LENGTH;
        // The characters up to U+0002 separate the parts of keys.
        for (int at = 0; at < iri.length(); at++) {
            isStorable &= iri.charAt(at) > '\u0002';
        }
        if (!isStorable) {
            throw new RefusedException(
                    FailureReason.UNSUPPORTED,
                    "a store takes no identifier with control characters, or with more than "
                            + Counts.of(MAX_IRI_LENGTH) + " characters");
        }
        return (identifier.kind() == Identifier.Kind.LOCATOR ? "L" : "I") + iri;
    }

    public static boolean isLocator(String ref) {
        return ref.startsWith("L");
    }

    /** Whether the ref is that of a plain id, such as {@code ada}. */
    public static boolean isLocalId(String ref) {
        return ref.startsWith("I#");
    }

    /**
     * A ref does not tell item identifiers from subject identifiers. A plain id is taken as the former, and any other
     * IRI as the latter.
     */
    public static Identifier identifier(String ref) {
        String iri = ref.substring(1);
        if (isLocator(ref)) {
            return Identifier.Kind.LOCATOR.of(iri);
        }
        return isLocalId(ref) ? Identifier.Kind.ITEM.of(iri) : Identifier.Kind.SUBJECT.of(iri);
    }

    /** Returns the ref for an id as a user writes it. */
    public static String parse(String text) {
        if (text.isBlank()) {
            throw new RefusedException("an id cannot be empty");
        }
        if (text.startsWith("=") || text.startsWith("^")) {
            return of((text.startsWith("=") ? Identifier.Kind.LOCATOR : Identifier.Kind.ITEM).of(text.substring(1)));
        }
        boolean isIri = text.indexOf(':') > 0 && ABSOLUTE_IRI.matcher(text).matches();
        return of(Identifier.Kind.ITEM.of(isIri ? text : "#" + escaped(text)));
    }

    /** Percent-encodes the characters that must not stand in an IRI's fragment. */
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

    /** Returns the id that {@link #parse} turns into this ref. */
    public static String toUserId(String ref) {
        String iri = ref.substring(1);
        if (isLocator(ref)) {
            return "=" + iri;
        }
        String plain = isLocalId(ref) ? unescaped(iri.substring(1)) : iri;
        boolean isPrintable = !plain.isBlank() && plain.chars().allMatch(c -> c >= ' ');
        return isPrintable && parse(plain).equals(ref) ? plain : "^" + iri;
    }

    public static String absolute(String iri) {
        return Iris.isAbsolute(iri) ? iri : BASE + iri;
    }

    public static String relative(String iri) {
        return iri.startsWith(BASE) ? iri.substring(BASE.length()) : iri;
    }

    public static Iri iri(String ref) {
        return new Iri(isLocator(ref) ? BASE + "=" + ref.substring(1) : absolute(ref.substring(1)));
    }

    /** Returns the ref for an RDF term, or null if the term is null or cannot name a topic. */
    public static String of(Term term) {
        if (!(term instanceof Iri iri)) {
            return null;
        }
        String value = iri.value();
        if (value.length() > MAX_IRI_LENGTH + BASE.length() + 1 || value.indexOf('\0') >= 0) {
            return null;
        }
        return value.startsWith(BASE + "=") ? "L" + value.substring(BASE.length() + 1) : "I" + relative(value);
    }
}
