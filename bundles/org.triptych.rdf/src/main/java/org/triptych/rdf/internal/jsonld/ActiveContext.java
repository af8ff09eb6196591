package org.triptych.rdf.internal.jsonld;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.triptych.rdf.tools.Iris;

/** JSON-LD's active context. {@link ContextProcessor} fills in a copy, and nothing changes it afterwards. */
final class ActiveContext {

    private static final Set<String> KEYWORDS =
            Set.of(("@base @container @context @direction @graph @id @import @included @index"
                            + " @json @language @list @nest @none @prefix @propagate @protected @reverse @set @type @value @version @vocab")
                    .split(" "));

    private static final Pattern KEYWORD_FORM = Pattern.compile("@[a-zA-Z]++");

    final Map<String, TermDefinition> terms = new HashMap<>();

    /** Null if relative IRIs cannot be resolved. */
    String base;

    /** Null if there is none. */
    String vocabulary;

    String language = "";
    String direction = "";

    /** If this context does not propagate, the one that applies again in the next node object. Otherwise null. */
    ActiveContext previous;

    ActiveContext(String base) {
        this.base = base;
    }

    ActiveContext copy() {
        ActiveContext copy = new ActiveContext(base);
        copy.terms.putAll(terms);
        copy.vocabulary = vocabulary;
        copy.language = language;
        copy.direction = direction;
        copy.previous = previous;
        return copy;
    }

    static boolean isKeyword(String word) {
        return word != null && word.startsWith("@") && KEYWORDS.contains(word);
    }

    /** JSON-LD reserves such words for future keywords, and ignores them. */
    static boolean looksLikeKeyword(String word) {
        return word.startsWith("@") && KEYWORD_FORM.matcher(word).matches();
    }

    static boolean isLabel(String identifier) {
        return identifier.startsWith("_:");
    }

    /** What stands before the colon of a compact IRI; null if this is none. */
    static String prefixOf(String word) {
        int colon = word.indexOf(':');
        return colon < 1 || isLabel(word) || word.startsWith("//", colon + 1) ? null : word.substring(0, colon);
    }

    TermDefinition term(String key) {
        return terms.getOrDefault(key, TermDefinition.NONE);
    }

    /** Expands a key. Here and below, null stands for a reserved word, or a term that is to be ignored. */
    String expandKey(String key) {
        return expand(key, true, false);
    }

    String expandId(String id) {
        return expand(id, false, true);
    }

    /** Expands a type, or the value of a term whose type is {@code @vocab}. */
    String expandType(String type) {
        return expand(type, true, true);
    }

    private String expand(String word, boolean inVocabulary, boolean againstBase) {
        if (isKeyword(word)) {
            return word;
        }
        if (looksLikeKeyword(word)) {
            return null;
        }
        TermDefinition term = terms.get(word);
        if (term != null && (inVocabulary || isKeyword(term.iri))) {
            return term.iri;
        }
        if (word.indexOf(':') > 0) {
            String prefix = prefixOf(word);
            TermDefinition namespace = prefix == null ? TermDefinition.NONE : term(prefix);
            if (namespace.isPrefix && namespace.iri != null) {
                return namespace.iri.concat(word.substring(prefix.length() + 1));
            }
            if (prefix == null || Iris.isAbsolute(word)) {
                return word;
            }
        }
        if (inVocabulary && vocabulary != null) {
            return vocabulary.concat(word);
        }
        return againstBase && base != null ? Iris.resolve(base, word) : word;
    }

    /** The language of a plain string under a term; empty if it has none. */
    String languageUnder(TermDefinition term) {
        return Objects.requireNonNullElse(term.language, language);
    }

    String directionUnder(TermDefinition term) {
        return Objects.requireNonNullElse(term.direction, direction);
    }
}
