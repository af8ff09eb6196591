package org.triptych.cli.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Small ontologies in Turtle. */
final class Modules {

    static final String PREFIXES = """
            @prefix : <urn:zoo:> . @prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
            @prefix xsd: <http://www.w3.org/2001/XMLSchema#> . @prefix xl: <http://www.w3.org/2008/05/skos-xl#> .
            """;

    private Modules() {}

    /** @param nameAndImports such as "a b c" for the module a, which imports b and c */
    static String module(String nameAndImports, String... lines) {
        List<String> names = List.of(nameAndImports.split(" "));
        String imports = names.stream()
                .skip(1)
                .map(name -> " ; owl:imports <urn:module:" + name + ">")
                .collect(Collectors.joining());
        return PREFIXES + "<urn:module:" + names.get(0) + "> a owl:Ontology" + imports + " .\n"
                + String.join("\n", lines) + "\n";
    }

    /** A class whose label is its name in lower case. */
    static String animal(String name, String... furtherProperties) {
        String further =
                Stream.of(furtherProperties).map(property -> " ; " + property).collect(Collectors.joining());
        return ":" + name + " a owl:Class ; rdfs:label \"" + name.toLowerCase(Locale.ROOT) + "\"" + further + " .";
    }

    static JsonNode json(Run run) throws IOException {
        return new ObjectMapper().readTree(run.out());
    }
}
