package org.triptych.rdf.internal.owl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.triptych.rdf.tools.Vocabulary;

/** A document's prefixes, with those that every OWL document may use without declaring them. */
public final class Namespaces {

    private static final Map<String, String> STANDARD = Map.of(
            "owl", Vocabulary.OWL,
            "rdf", Vocabulary.RDF,
            "rdfs", Vocabulary.RDFS,
            "xsd", Vocabulary.XSD,
            "xml", "http://www.w3.org/XML/1998/namespace");

    private final Map<String, String> byPrefix = new HashMap<>(STANDARD);
    /** The prefixes as bytes, and the hash codes of their namespaces, for {@link #hashOf}. Built on demand. */
    private byte[][] written;

    private int[] hashes;

    public static Map<String, String> standard() {
        return STANDARD;
    }

    public void declare(String prefix, String namespace) {
        byPrefix.put(prefix, namespace);
        written = null;
    }

    /** Returns null if the prefix is not declared. */
    public String of(String prefix) {
        return byPrefix.get(prefix);
    }

    /** The IRI of a prefixed name; null if it has no declared prefix. */
    public String expand(String name) {
        int colon = name.indexOf(':');
        String namespace = colon < 0 ? null : of(name.substring(0, colon));
        return namespace == null ? null : namespace + name.substring(colon + 1);
    }

    /** The namespaces by the text that uses them, such as {@code owl:}. */
    public Map<String, String> abbreviations() {
        Map<String, String> abbreviations = new HashMap<>();
        byPrefix.forEach((prefix, namespace) -> abbreviations.put(prefix + ":", namespace));
        return abbreviations;
    }

    /**
     * The hash code of the IRI that a prefixed name stands for, without making the IRI. A cutter needs one for each axiom.
     * Empty if the prefix is not declared, or if the name has anything but ASCII letters, digits and plain punctuation.
     */
    public OptionalInt hashOf(byte[] bytes, int from, int to) {
        if (written == null) {
            index();
        }
        int colon = from;
        while (colon < to && bytes[colon] != ':') {
            colon++;
        }
        for (int i = 0; i < written.length && colon < to; i++) {
            if (isAt(written[i], bytes, from, colon)) {
                return extendHash(hashes[i], bytes, colon + 1, to);
            }
        }
        return OptionalInt.empty();
    }

    /** The hash code of a text that goes on with these bytes; empty if they need decoding first. */
    public static OptionalInt extendHash(int start, byte[] bytes, int from, int to) {
        int hash = start;
        for (int at = from; at < to; at++) {
            byte next = bytes[at];
            if (next <= ' ' || next == '\\' || next == '&') {
                return OptionalInt.empty();
            }
            hash = 31 * hash + next;
        }
        return OptionalInt.of(hash);
    }

    private static boolean isAt(byte[] prefix, byte[] bytes, int from, int to) {
        boolean same = prefix.length == to - from;
        for (int i = 0; same && i < prefix.length; i++) {
            same = prefix[i] == bytes[from + i];
        }
        return same;
    }

    private void index() {
        written = new byte[byPrefix.size()][];
        hashes = new int[byPrefix.size()];
        int next = 0;
        for (Map.Entry<String, String> entry : byPrefix.entrySet()) {
            written[next] = entry.getKey().getBytes(UTF_8);
            hashes[next++] = entry.getValue().hashCode();
        }
    }
}
