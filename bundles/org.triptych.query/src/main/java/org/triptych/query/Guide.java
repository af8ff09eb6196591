package org.triptych.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.triptych.core.Progress;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.LabelLanguages;

/** What helps to write a query on one source: its own names, and examples that have answers. */
public record Guide(List<Word> words, List<Example> examples) {
    public static final Guide NONE = new Guide(List.of(), List.of());
    public static final Example TYPES = Example.sparql(
            "Types, with counts",
            "SELECT ?type (COUNT(*) AS ?count) {",
            "  ?thing a ?type",
            "} GROUP BY ?type ORDER BY DESC(?count)");
    private static final int SAMPLE = 20_000;
    private static final String TYPED = "?thing a ?name";

    /** @param label may be empty */
    public record Word(Language language, String text, String label) {}

    /** A query that fits the source. */
    public record Example(Language language, String title, String text) {
        public static Example sparql(String title, String... lines) {
            return new Example(Language.SPARQL, title, String.join("\n", lines));
        }
    }

    /** From the first statements of each kind, so it stays quick on a large source. */
    static Guide sampled(Source source, Progress progress) throws IOException {
        Map<String, String> words = new LinkedHashMap<>();
        Optional<String> firstType = Optional.empty();
        for (String pattern : List.of(TYPED, "?thing ?name ?value", "?name rdfs:label ?label")) {
            Table table = new Table(SAMPLE);
            source.sparql(
                    "SELECT DISTINCT ?name ?label { SELECT ?name ?label { " + pattern + " } LIMIT " + SAMPLE + " }",
                    table,
                    progress);
            table.rows().stream()
                    .filter(row -> row.get(0) instanceof Iri)
                    .forEach(row -> words.put(source.prefixes().written(row.get(0)), Table.plain(row.get(1))));
            if (pattern.equals(TYPED)) {
                firstType = words.keySet().stream()
                        .filter(type -> !type.equals("owl:Ontology"))
                        .findFirst();
            }
        }
        List<Example> examples = new ArrayList<>(List.of(
                Example.sparql("Some statements", "SELECT * {", "  ?subject ?predicate ?object", "} LIMIT 100"),
                TYPES));
        if (words.containsKey("rdfs:subClassOf")) {
            examples.add(Example.sparql(
                    "The class hierarchy",
                    "SELECT ?class ?parent {",
                    "  ?class rdfs:subClassOf ?parent",
                    "  FILTER isIRI(?parent)",
                    "}"));
        }
        firstType.ifPresent(type -> examples.add(instancesOf(type)));
        return new Guide(
                words.entrySet().stream()
                        .map(word -> new Word(Language.SPARQL, word.getKey(), word.getValue()))
                        .toList(),
                examples);
    }

    /** Adds what a source only refers to, such as imported entities, and gives each word the source's own choice of label. */
    Guide withLabelsOf(Source source, Progress progress) throws IOException {
        Table named = new Table(SAMPLE);
        source.sparql(
                "SELECT DISTINCT ?name { { ?name ?p ?o } UNION { ?s ?name ?o } UNION { ?s ?p ?name } FILTER isIRI(?name) } LIMIT "
                        + SAMPLE,
                named,
                progress);
        Map<String, Word> byText = new LinkedHashMap<>();
        words.forEach(word -> byText.put(word.text, word));
        List<Iri> wanted = new ArrayList<>();
        for (List<Term> row : named.rows()) {
            Word known = byText.get(source.prefixes().written(row.get(0)));
            if (known == null
                    || known.label.isEmpty()
                    || !LabelLanguages.preferred().isEmpty()) {
                wanted.add((Iri) row.get(0));
            }
        }
        source.labels(wanted, progress).forEach((thing, label) -> {
            String text = source.prefixes().written(thing);
            byText.put(text, new Word(Language.SPARQL, text, label));
        });
        return new Guide(List.copyOf(byText.values()), examples);
    }

    public static Example instancesOf(String type) {
        return Example.sparql(
                "Instances of " + type,
                "SELECT ?thing ?label {",
                "  ?thing a " + type,
                "  OPTIONAL { ?thing rdfs:label ?label }",
                "} LIMIT 100");
    }
}
