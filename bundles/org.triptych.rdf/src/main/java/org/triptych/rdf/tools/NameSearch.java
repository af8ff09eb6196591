package org.triptych.rdf.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.triptych.rdf.Iri;

/**
 * Tells from the bytes alone which text cannot mention some IRIs, so that it need not be parsed. However an IRI is
 * abbreviated, its last word stands in the text: {@code 0008150} in {@code GO:0008150} and {@code &obo;GO_0008150}.
 */
public final class NameSearch {
    private final Set<Iri> names;
    private final Set<String> words = new HashSet<>();
    private final BitSet lengths = new BitSet();
    private boolean anywhere;

    public NameSearch(Set<Iri> names, Map<String, String> prefixes) {
        this.names = names;
        for (Iri name : names) {
            String iri = name.value();
            int start = iri.length();
            while (start > 0 && isInWord(iri.charAt(start - 1))) {
                start--;
            }
            int before = start;
            anywhere |= start == iri.length()
                    || prefixes.values().stream()
                            .anyMatch(namespace -> namespace.length() > before && iri.startsWith(namespace))
                    // Such a character may be escaped, and the digits of its escape then join the word.
                    || start > 0 && iri.charAt(start - 1) > '~';
            words.add(iri.substring(start));
            lengths.set(iri.length() - start);
        }
    }

    private static boolean isInWord(int character) {
        return character > 0 && character <= 'z' && Character.isLetterOrDigit(character);
    }

    public Set<Iri> names() {
        return names;
    }

    public boolean mayOccurIn(byte[] text, int from, int to) {
        if (anywhere) {
            return true;
        }
        for (int start = from; start < to; start++) {
            int end = start;
            while (end < to && isInWord(text[end])) {
                end++;
            }
            if (lengths.get(end - start) && words.contains(new String(text, start, end - start, UTF_8))) {
                return true;
            }
            start = end;
        }
        return false;
    }
}
