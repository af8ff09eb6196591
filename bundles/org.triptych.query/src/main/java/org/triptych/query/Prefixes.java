package org.triptych.query;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.triptych.query.tools.QueryScript;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Vocabulary;

/** A source's prefixes, with those that everyone knows. */
public final class Prefixes {
    private static final Pattern LOCAL =
            Pattern.compile("([\\p{L}\\w]|%\\p{XDigit}{2})([\\p{L}\\w.-]|%\\p{XDigit}{2})*+(?<!\\.)");

    private static final Pattern TEXTS = Pattern.compile(QueryScript.SPARQL_TEXTS);

    private final Map<String, String> namespaces;

    public Prefixes(Map<String, String> own) {
        namespaces = new LinkedHashMap<>(new TreeMap<>(own));
        new TreeMap<>(DisplayNames.usualPrefixes()).forEach(namespaces::putIfAbsent);
        namespaces
                .entrySet()
                .removeIf(each -> !each.getKey().matches("(\\p{L}([\\p{L}\\w.-]*[\\p{L}\\w-])?)?")
                        || each.getValue().chars().anyMatch(Iris::isForbidden));
    }

    public Map<String, String> namespaces() {
        return Collections.unmodifiableMap(namespaces);
    }

    /** As SPARQL writes it, and short where it can be. */
    public String written(Term term) {
        if (term instanceof Iri iri) {
            for (Map.Entry<String, String> prefix : namespaces.entrySet()) {
                if (iri.value().startsWith(prefix.getValue())
                        && LOCAL.matcher(iri.value().substring(prefix.getValue().length()))
                                .matches()) {
                    return prefix.getKey() + ":"
                            + iri.value().substring(prefix.getValue().length());
                }
            }
        }
        return term instanceof Literal literal
                        && literal.language().isEmpty()
                        && !literal.datatype().equals(Vocabulary.STRING)
                ? Literal.string(literal.text(), "") + "^^" + written(literal.datatype())
                : term.toString();
    }

    /** For people, on one line. Empty for null. */
    public String shown(Term term) {
        if (term == null) {
            return "";
        }
        String text = term instanceof Literal literal ? withLanguage(literal) : written(term);
        return text.replaceAll("\\p{Cc}+", " ");
    }

    private static String withLanguage(Literal literal) {
        return literal.language().isEmpty() ? literal.text() : literal.text() + " @" + literal.language();
    }

    /** Declarations of those that the query seems to use and lacks, without a line break. */
    public String missingIn(String query) {
        String prologue = TEXTS.matcher(query)
                .replaceAll(text -> text.group().startsWith("#") ? "" : "$0")
                .replaceFirst("(?s)\\{.*", "");
        return namespaces.entrySet().stream()
                .filter(each -> query.contains(each.getKey() + ":")
                        && !Pattern.compile("\\b(?i:prefix)\\s*" + Pattern.quote(each.getKey()) + ":\\s*<")
                                .matcher(prologue)
                                .find())
                .map(each -> "PREFIX " + each.getKey() + ": <" + each.getValue() + "> ")
                .collect(Collectors.joining());
    }
}
