package org.triptych.rdf.internal.write;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.triptych.rdf.Iri;

/** Shortens IRIs by declared prefixes. */
public final class PrefixShortener {
    /** What Turtle and OWL's functional syntax both take without an escape. */
    private static final Pattern PLAIN = Pattern.compile("([A-Za-z0-9_]([A-Za-z0-9_.-]*[A-Za-z0-9_-])?)?");

    private final Map<String, String> prefixOf = new HashMap<>();

    /** @param declared prefixes without their colon, and their namespaces */
    public PrefixShortener(Map<String, String> declared) {
        new TreeMap<>(declared).forEach((prefix, namespace) -> prefixOf.putIfAbsent(namespace, prefix));
    }

    /** Returns null if the namespace has none. */
    public String of(String namespace) {
        return prefixOf.get(namespace);
    }

    /** A prefixed name, or the IRI in angle brackets. */
    public String name(Iri iri) {
        String value = iri.value();
        for (int split = value.length(); split > 0; split--) {
            char before = value.charAt(split - 1);
            String prefix = "#/:_".indexOf(before) < 0 ? null : prefixOf.get(value.substring(0, split));
            if (prefix != null
                    && PLAIN.matcher(value).region(split, value.length()).matches()) {
                return prefix + ":" + value.substring(split);
            }
            if (before == '#' || before == '/') {
                break;
            }
        }
        return iri.toString();
    }
}
