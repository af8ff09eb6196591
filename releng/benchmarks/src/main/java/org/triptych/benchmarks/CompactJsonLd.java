package org.triptych.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.triptych.core.Progress;
import org.triptych.core.tools.Json;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/** Writes a generated ontology as JSON-LD: a context of prefixes, then a graph with blank nodes nested where they can be. */
final class CompactJsonLd {

    static final Map<String, String> PREFIXES = new TreeMap<>(Map.of(
            "obo", "http://purl.obolibrary.org/obo/",
            "oboInOwl", "http://www.geneontology.org/formats/oboInOwl#",
            "owl", "http://www.w3.org/2002/07/owl#",
            "rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
            "rdfs", "http://www.w3.org/2000/01/rdf-schema#",
            "xsd", "http://www.w3.org/2001/XMLSchema#"));
    private static final String STEP = "  ";

    private final Map<Term, Map<String, List<Term>>> nodes = new LinkedHashMap<>();
    private final Map<Term, Integer> uses = new HashMap<>();

    private CompactJsonLd() {}

    static void convert(Path from, Path to) throws IOException {
        CompactJsonLd graph = new CompactJsonLd();
        RdfDocument.open(from).read(graph::add, Progress.NONE);
        try (Writer out = Files.newBufferedWriter(to)) {
            graph.write(out);
        }
    }

    private void add(Statement statement) {
        nodes.computeIfAbsent(statement.subject(), subject -> new LinkedHashMap<>())
                .computeIfAbsent(name(statement.predicate()), predicate -> new ArrayList<>())
                .add(statement.object());
        if (statement.object() instanceof Blank) {
            uses.merge(statement.object(), 1, Integer::sum);
        }
    }

    private void write(Writer out) throws IOException {
        List<String> context = PREFIXES.entrySet().stream()
                .map(prefix -> member(prefix.getKey(), Json.quoted(prefix.getValue())))
                .toList();
        List<String> graph = nodes.keySet().stream()
                .filter(subject -> !isNested(subject))
                .map(subject -> node(subject, STEP + STEP))
                .toList();
        List<String> document = List.of(
                member("@context", block("{", context, "}", STEP)), member("@graph", block("[", graph, "]", STEP)));
        out.write(block("{", document, "}\n", ""));
    }

    private boolean isNested(Term term) {
        return uses.getOrDefault(term, 0) == 1;
    }

    private String node(Term subject, String indent) {
        List<String> members = new ArrayList<>();
        if (subject instanceof Iri || uses.getOrDefault(subject, 0) > 1) {
            members.add(member("@id", Json.quoted(name(subject))));
        }
        nodes.get(subject).forEach((predicate, objects) -> {
            String key = predicate.equals("rdf:type") ? "@type" : predicate;
            String inner = indent + STEP.repeat(Math.min(objects.size(), 2));
            List<String> values = objects.stream()
                    .map(object -> key.equals("@type") ? Json.quoted(name(object)) : value(object, inner))
                    .toList();
            members.add(member(key, values.size() == 1 ? values.get(0) : block("[", values, "]", indent + STEP)));
        });
        return block("{", members, "}", indent);
    }

    private String value(Term object, String indent) {
        if (object instanceof Literal literal) {
            String text = Json.quoted(literal.text());
            String datatype = name(literal.datatype());
            List<String> typed = List.of(member("@type", Json.quoted(datatype)), member("@value", text));
            return datatype.equals("xsd:string") ? text : block("{", typed, "}", indent);
        }
        if (!isNested(object)) {
            return block("{", List.of(member("@id", Json.quoted(name(object)))), "}", indent);
        }
        if (!nodes.get(object).containsKey("rdf:first")) {
            return node(object, indent);
        }
        List<String> items = new ArrayList<>();
        Term cell = object;
        while (cell instanceof Blank) {
            items.add(value(nodes.get(cell).get("rdf:first").get(0), indent + STEP + STEP));
            cell = nodes.get(cell).get("rdf:rest").get(0);
        }
        return block("{", List.of(member("@list", block("[", items, "]", indent + STEP))), "}", indent);
    }

    private static String name(Term term) {
        if (!(term instanceof Iri iri)) {
            return term.toString();
        }
        return PREFIXES.entrySet().stream()
                .filter(prefix -> iri.value().startsWith(prefix.getValue()))
                .map(prefix -> prefix.getKey() + ":"
                        + iri.value().substring(prefix.getValue().length()))
                .findFirst()
                .orElse(iri.value());
    }

    private static String member(String key, String value) {
        return Json.quoted(key) + ": " + value;
    }

    private static String block(String open, List<String> parts, String close, String indent) {
        String lineStart = "\n" + indent + STEP;
        return parts.stream().collect(Collectors.joining("," + lineStart, open + lineStart, "\n" + indent + close));
    }
}
