package org.triptych.rdf.tools;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;

/** Chooses what to show for an IRI: its label, or else a prefixed name, or else the IRI itself. */
public final class DisplayNames {

    private static final List<Iri> LABEL_PROPERTIES = List.of(
            new Iri(Vocabulary.SKOS + "prefLabel"),
            Vocabulary.XL_PREF_LABEL,
            Vocabulary.XL_LITERAL_FORM,
            new Iri("http://schema.org/name"),
            new Iri("https://schema.org/name"),
            new Iri("http://xmlns.com/foaf/0.1/name"),
            new Iri("http://purl.org/dc/terms/title"),
            new Iri("http://purl.org/dc/elements/1.1/title"));
    private static final Pattern OBO_ID = Pattern.compile("([A-Za-z][A-Za-z0-9]*)_([0-9]+)");
    private static final int MAX_LABEL_LENGTH = 200;
    private static final Map<String, String> USUAL_PREFIXES = Map.ofEntries(
            Map.entry("rdf", Vocabulary.RDF),
            Map.entry("rdfs", Vocabulary.RDFS),
            Map.entry("owl", Vocabulary.OWL),
            Map.entry("xsd", Vocabulary.XSD),
            Map.entry("skos", Vocabulary.SKOS),
            Map.entry("swrl", Vocabulary.SWRL),
            Map.entry("obo", Vocabulary.OBO),
            Map.entry("oboInOwl", "http://www.geneontology.org/formats/oboInOwl#"),
            Map.entry("dc", "http://purl.org/dc/elements/1.1/"),
            Map.entry("dcterms", "http://purl.org/dc/terms/"),
            Map.entry("foaf", "http://xmlns.com/foaf/0.1/"),
            Map.entry("prov", "http://www.w3.org/ns/prov#"),
            Map.entry("schema", "https://schema.org/"));

    /** OBO files use these annotation properties all the time, and often leave their labels to an import. */
    private static final Map<String, String> USUAL_LABELS = Map.of(
            Vocabulary.OBO + "IAO_0000112", "example of usage",
            Vocabulary.OBO + "IAO_0000115", "definition",
            Vocabulary.OBO + "IAO_0000116", "editor note",
            Vocabulary.OBO + "IAO_0000117", "term editor",
            Vocabulary.OBO + "IAO_0000119", "definition source",
            Vocabulary.OBO + "IAO_0100001", "term replaced by");

    private final Map<String, String> namespaceOf = new HashMap<>();
    private final Map<String, String> prefixOf = new HashMap<>();
    private final List<String> languages = LabelLanguages.preferred();
    private final Map<Iri, Label> labels;
    private final boolean showsIds;

    private record Label(Statement statement, boolean isImported) {
        Literal literal() {
            return (Literal) statement.object();
        }
    }

    /** @param declared prefixes with their namespaces; where they disagree, an earlier map wins */
    public DisplayNames(List<Map<String, String>> declared) {
        labels = new ConcurrentHashMap<>();
        showsIds = false;
        declared.forEach(prefixes -> new TreeMap<>(prefixes).descendingMap().forEach(this::declare));
        USUAL_PREFIXES.forEach(this::declare);
    }

    private DisplayNames(DisplayNames labelled) {
        labels = labelled.labels;
        showsIds = true;
        namespaceOf.putAll(labelled.namespaceOf);
        prefixOf.putAll(labelled.prefixOf);
    }

    /** These names, for where two entities have one label. An expression then has short names; one from an import stands after its label. */
    public DisplayNames withIds() {
        return new DisplayNames(this);
    }

    /** The prefixes that everyone knows, with their namespaces. */
    public static Map<String, String> usualPrefixes() {
        return USUAL_PREFIXES;
    }

    /** The properties that give labels, the best first. */
    public static List<Iri> labelProperties() {
        return Stream.concat(Stream.of(Vocabulary.LABEL), LABEL_PROPERTIES.stream())
                .toList();
    }

    private void declare(String prefix, String namespace) {
        if (namespaceOf.putIfAbsent(prefix, namespace) == null) {
            prefixOf.putIfAbsent(namespace, prefix);
        }
    }

    public static boolean isLabel(Statement statement) {
        return statement.subject() instanceof Iri
                && statement.object() instanceof Literal label
                && (statement.predicate().equals(Vocabulary.LABEL) || LABEL_PROPERTIES.contains(statement.predicate()))
                && !label.text().isBlank()
                && label.text().length() <= MAX_LABEL_LENGTH;
    }

    /** Takes a statement as a label if it is a better one than that known so far. */
    public void offer(Statement statement) {
        offer(new Label(statement, false));
    }

    /** An import's label wins over the ontology's own only by being in a language that the user prefers. */
    public void offerImported(Statement statement) {
        offer(new Label(statement, true));
    }

    private void offer(Label label) {
        if (isLabel(label.statement)) {
            labels.merge((Iri) label.statement.subject(), label, this::better);
        }
    }

    private Label better(Label known, Label other) {
        return rank(other).compareTo(rank(known)) < 0 ? other : known;
    }

    /**
     * Returns a key by which the best label sorts first. After the user's languages comes English, whatever the
     * machine's language, so that a report is the same everywhere.
     */
    private String rank(Label label) {
        Literal literal = label.literal();
        int language =
                switch (literal.languageTag()) {
                    case "en" -> 0;
                    case "" -> 1;
                    default -> literal.language().startsWith("en-") ? 2 : 3;
                };
        int origin = label.isImported ? 1 : 0;
        int property = LABEL_PROPERTIES.indexOf(label.statement.predicate()) + 1;
        return "" + (char) preference(literal) + origin + language + property + literal.language() + " "
                + literal.text();
    }

    /** 0 for the user's first language, 1 for a regional form of it, 2 for the second language, and so on. */
    private int preference(Literal label) {
        String tag = label.languageTag().toLowerCase(Locale.ROOT);
        for (int place = 0; place < languages.size(); place++) {
            String wanted = languages.get(place);
            if (tag.equals(wanted)) {
                return 2 * place;
            }
            if (tag.startsWith(wanted + "-") || wanted.startsWith(tag + "-")) {
                return 2 * place + 1;
            }
        }
        return 2 * languages.size();
    }

    /** Whether an entity has a label that no import could better. */
    public boolean hasBestLabel(Iri iri) {
        Label label = labels.get(iri);
        return label != null && preference(label.literal()) == 0;
    }

    public Optional<String> label(Iri iri) {
        return Optional.ofNullable(labels.get(iri))
                .map(label -> label.literal().text().strip().replace('\n', ' '));
    }

    /** A prefixed name, an OBO identifier such as {@code GO:0008150}, or the IRI in angle brackets. */
    public String shortName(Iri iri) {
        String value = iri.value();
        if (value.startsWith(Vocabulary.OBO)) {
            Matcher id = OBO_ID.matcher(value).region(Vocabulary.OBO.length(), value.length());
            if (id.matches()) {
                return id.group(1) + ":" + id.group(2);
            }
        }
        for (int split = value.length() - 1; split > 0; split--) {
            char before = value.charAt(split - 1);
            String prefix = "#/:_".indexOf(before) < 0 ? null : prefixOf.get(value.substring(0, split));
            if (prefix != null) {
                return prefix + ":" + value.substring(split);
            }
            if (before == '#' || before == '/') {
                break;
            }
        }
        return "<" + value + ">";
    }

    public String display(Iri iri) {
        return label(iri)
                .or(() -> Optional.ofNullable(USUAL_LABELS.get(iri.value())))
                .orElseGet(() -> shortName(iri));
    }

    /** The name inside an expression, where a label of several words takes quotes. */
    public String inExpression(Iri iri) {
        if (showsIds && labels.containsKey(iri) && !labels.get(iri).isImported) {
            return shortName(iri);
        }
        return label(iri)
                .map(label -> label.indexOf(' ') < 0 ? label : "'" + label + "'")
                .map(label -> showsIds ? label + " (" + shortName(iri) + ")" : label)
                .orElseGet(() -> shortName(iri));
    }

    /** What a user may mean by a prefixed name, an OBO identifier or an IRI. Empty if it is none of these. */
    public Optional<String> expand(String written) {
        if (written.startsWith("<") && written.endsWith(">")) {
            return Optional.of(written.substring(1, written.length() - 1));
        }
        int colon = written.indexOf(':');
        String prefix = colon < 0 ? written : written.substring(0, colon);
        String local = colon < 0 ? "" : written.substring(colon + 1);
        if (local.startsWith("//")) {
            return Optional.of(written);
        }
        boolean oboId = prefix.matches("[A-Z][A-Za-z0-9]*") && local.matches("[0-9]*");
        if (namespaceOf.containsKey(prefix)) {
            return Optional.of(namespaceOf.get(prefix) + local);
        }
        if (oboId) {
            return Optional.of(Vocabulary.OBO + prefix + "_" + local);
        }
        return colon > 0 && Set.of("urn", "mailto", "tag", "file").contains(prefix)
                ? Optional.of(written)
                : Optional.empty();
    }
}
