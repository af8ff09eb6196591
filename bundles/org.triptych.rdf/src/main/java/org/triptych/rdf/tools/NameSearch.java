package org.triptych.rdf.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.rdf.Iri;

/**
 * Tells from the bytes alone which text cannot mention some IRIs, so that it need not be parsed. However an IRI is
 * abbreviated, its last word stands in the text: {@code 0008150} in {@code GO:0008150} and {@code &obo;GO_0008150}. Text with
 * an escape that could disguise the word is parsed to be sure.
 */
public final class NameSearch {

    /** Matches an escape of a letter or digit of ASCII, or one whose own digits would join the word after it. */
    private static final Pattern DISGUISING_ESCAPE = Pattern.compile(
            "\\\\(?:u|U0000)00[2-7]|&#0*(?:4[89]|5[0-7]|6[5-9]|[7-9]\\d|1[0-2]\\d);|&#x0*(?:3\\d|[4-7]\\p{XDigit});");

    private static final int LONGEST_ESCAPE = 16;
    private static final Pattern XML_ENTITY = Pattern.compile("<!ENTITY\\s+\\S+\\s+(?:\"([^\"]*)\"|'([^']*)')");

    private final Set<Iri> names;
    private final Set<String> words = new HashSet<>();
    private final BitSet lengths = new BitSet();
    private boolean anywhere;

    public NameSearch(Set<Iri> names, Map<String, String> prefixes) {
        this.names = names;
        for (Iri name : names) {
            String iri = name.value();
            int start = startOfLastWord(iri);
            anywhere |= start == iri.length()
                    || prefixes.values().stream()
                            .anyMatch(namespace -> namespace.length() > start && iri.startsWith(namespace))
                    // Such a character may be escaped, and the digits of its escape then join the word.
                    || start > 0 && iri.charAt(start - 1) > '~';
            words.add(iri.substring(start));
            lengths.set(iri.length() - start);
        }
    }

    private static int startOfLastWord(String text) {
        int start = text.length();
        while (start > 0 && isInWord(text.charAt(start - 1))) {
            start--;
        }
        return start;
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
            if (end < to && isDisguisingEscape(text, end, to)) {
                return true;
            }
            start = end;
        }
        return false;
    }

    private static boolean isDisguisingEscape(byte[] text, int at, int to) {
        boolean isCharacterReference = text[at] == '&' && at + 1 < to && text[at + 1] == '#';
        if (!isCharacterReference && text[at] != '\\') {
            return false;
        }
        String escape = new String(text, at, Math.min(LONGEST_ESCAPE, to - at), ISO_8859_1);
        return DISGUISING_ESCAPE.matcher(escape).lookingAt();
    }

    /** Whether the start of a document declares an XML entity that can stand for a part of a last word, or for all of it. */
    public boolean mayHideInXmlEntities(byte[] text, int to) {
        Matcher declaration = XML_ENTITY.matcher(new String(text, 0, to, ISO_8859_1));
        while (declaration.find()) {
            String value = Objects.requireNonNullElse(declaration.group(1), declaration.group(2));
            String ending = value.substring(startOfLastWord(value));
            if (value.contains("&#") || !ending.isEmpty() && words.stream().anyMatch(word -> word.contains(ending))) {
                return true;
            }
        }
        return false;
    }
}
