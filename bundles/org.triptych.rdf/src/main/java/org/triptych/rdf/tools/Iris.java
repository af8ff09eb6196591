package org.triptych.rdf.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.triptych.core.tools.Bytes;

/** Resolves and checks IRIs by RFC 3986 and 3987, without normalising those that are absolute. */
public final class Iris {

    private static final Pattern PARTS =
            Pattern.compile("([a-zA-Z][a-zA-Z0-9+.-]*:)?(//[^/?#]*)?([^?#]*)(\\?[^#]*)?(#.*)?", Pattern.DOTALL);
    private static final boolean[] FORBIDDEN = new boolean[256];
    /**
     * 0 for an ordinary character, 1 for the # that may occur once, and 2 for one that needs a closer look. A plain
     * IRI's sum is below 2.
     */
    private static final byte[] PLAINNESS_COST = new byte[256];

    static {
        for (int c = 0; c < 128; c++) {
            FORBIDDEN[c] = c <= ' ' || c == 0x7F || "<>\"{}|^`\\".indexOf(c) >= 0;
            boolean needsCloserLook = FORBIDDEN[c] || c == '%' || c == '&';
            PLAINNESS_COST[c] = (byte) (needsCloserLook ? 2 : 0);
        }
        PLAINNESS_COST['#'] = 1;
    }

    private Iris() {}

    public static boolean isForbidden(int character) {
        return character < 128 && FORBIDDEN[character];
    }

    public static boolean isAbsolute(String iri) {
        for (int i = 0; i < iri.length(); i++) {
            char c = iri.charAt(i);
            boolean letter = c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z';
            if (!letter && (i == 0 || !continuesScheme(c))) {
                return c == ':' && i > 0;
            }
        }
        return false;
    }

    private static boolean continuesScheme(char c) {
        return c >= '0' && c <= '9' || c == '+' || c == '-' || c == '.';
    }

    public static String resolve(String base, String reference) {
        if (isAbsolute(reference)) {
            return reference;
        }
        if (reference.isEmpty() || reference.charAt(0) == '#') {
            int fragment = base.indexOf('#');
            return (fragment < 0 ? base : base.substring(0, fragment)) + reference;
        }
        Matcher from = parts(base);
        Matcher to = parts(reference);
        String tail = part(to, 4) + part(to, 5);
        String path = to.group(3);
        if (to.group(2) != null) {
            return part(from, 1) + to.group(2) + withoutDotSegments(path) + tail;
        }
        String head = part(from, 1) + part(from, 2);
        String basePath = from.group(3);
        if (path.isEmpty()) {
            return head + basePath + tail;
        }
        if (path.charAt(0) != '/') {
            boolean hostAlone = from.group(2) != null && basePath.isEmpty();
            path = (hostAlone ? "/" : basePath.substring(0, basePath.lastIndexOf('/') + 1)) + path;
        }
        return head + withoutDotSegments(path) + tail;
    }

    private static Matcher parts(String iri) {
        Matcher parts = PARTS.matcher(iri);
        if (!parts.matches()) {
            throw new IllegalStateException("every text has these parts");
        }
        return parts;
    }

    private static String part(Matcher parts, int group) {
        return Objects.requireNonNullElse(parts.group(group), "");
    }

    private static String withoutDotSegments(String path) {
        boolean rooted = path.startsWith("/");
        String[] segments = path.substring(rooted ? 1 : 0).split("/", -1);
        Deque<String> kept = new ArrayDeque<>();
        for (int i = 0; i < segments.length; i++) {
            if (segments[i].equals("..")) {
                kept.pollLast();
            }
            if (!segments[i].equals(".") && !segments[i].equals("..")) {
                kept.add(segments[i]);
            } else if (i == segments.length - 1) {
                kept.add("");
            }
        }
        return (rooted ? "/" : "") + String.join("/", kept);
    }

    /** A quick test for the usual case: a well-formed IRI with nothing in it that XML would replace. */
    public static boolean isPlain(byte[] bytes, int from, int to) {
        int cost = 0;
        for (int at = from; at < to; at++) {
            cost += PLAINNESS_COST[bytes[at] & 0xFF];
        }
        return cost < 2 && to - from < 4096 && hasHostIfHttp(bytes, from, to);
    }

    /** Returns a warning about a malformed IRI, or null if it is well-formed. */
    public static String warningAbout(String iri) {
        byte[] bytes = iri.getBytes(UTF_8);
        String fault = fault(bytes, 0, bytes.length);
        return fault == null ? null : "malformed IRI " + Quotation.of("<" + iri + ">") + ": " + fault;
    }

    /** What is wrong with the IRI in a range of UTF-8, or null. */
    public static String fault(byte[] bytes, int from, int to) {
        boolean inFragment = false;
        for (int at = from; at < to; at++) {
            int c = bytes[at] & 0xFF;
            if (PLAINNESS_COST[c] == 0 || c == '&') {
                continue;
            }
            if (c == '#' && !inFragment) {
                inFragment = true;
            } else if (c == '#') {
                return "it has two '#'";
            } else if (c != '%') {
                return "it holds " + Quotation.ofCharacter(c);
            } else if (at + 2 >= to
                    || Character.digit(bytes[at + 1], 16) < 0
                    || Character.digit(bytes[at + 2], 16) < 0) {
                return "'%' needs two hexadecimal digits";
            }
        }
        return hasHostIfHttp(bytes, from, to) ? null : "it has no host after '//'";
    }

    private static boolean hasHostIfHttp(byte[] bytes, int from, int to) {
        if (to - from <= 4 || !Bytes.startsWith(bytes, from, "http")) {
            return true;
        }
        int colon = bytes[from + 4] == 's' ? from + 5 : from + 4;
        if (colon == to || bytes[colon] != ':') {
            return true;
        }
        boolean hasHost =
                colon + 3 < to && bytes[colon + 1] == '/' && bytes[colon + 2] == '/' && bytes[colon + 3] != '/';
        return hasHost || isOneWord(bytes, colon + 1, to);
    }

    /**
     * {@code http:g} is a well-formed IRI. {@code http:example.org} is one too, but is far more likely an address whose
     * slashes were left out.
     */
    private static boolean isOneWord(byte[] bytes, int from, int to) {
        return from < to && IntStream.range(from, to).allMatch(at -> Character.isLetterOrDigit(bytes[at]));
    }
}
