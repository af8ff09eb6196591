package org.triptych.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Two releases of an ontology shaped like the Gene Ontology: terms with labels, definitions, synonyms, parents,
 * restrictions and blank-node cross-references. The same arguments always give the same files.
 *
 * @param statements in the old release
 */
record GeneratedPair(Path oldFile, Path newFile, long statements) {

    private static final String OBO = "http://purl.obolibrary.org/obo/";
    private static final String HEADER = """
            <?xml version="1.0" encoding="UTF-8"?>
            <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
                 xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
                 xmlns:owl="http://www.w3.org/2002/07/owl#"
                 xmlns:go="https://example.org/go#">
                <owl:Ontology rdf:about="https://example.org/go"/>
                <owl:ObjectProperty rdf:about="https://example.org/go#part_of"/>
            """;
    private static final String[] PROPERTIES = {"accession", "definition", "synonym", "dbxref", "database", "reference"
    };
    private static final String[] DATABASES = {"InterPro", "Pfam", "PMID", "EC", "MetaCyc", "Reactome", "ISBN"};

    /** An edit removes and adds about this share of a term's statements, on average. */
    private static final double SHARE_OF_TERM = 0.45;

    /** Past {@link #SHARE_OF_TERM}, terms are replaced whole: all of their statements go, and as many come. */
    private static final double SHARE_OF_REPLACED_TERM = 2;

    private enum Edit {
        NONE,
        DEFINITION,
        PARENT,
        REFERENCE,
        MORE_REFERENCES,
        REMOVE,
        INSERT,
        REPLACE
    }

    /** @param changed about what share of the statements is removed or added; at most 2 */
    static GeneratedPair write(Path folder, double megabytes, double changed) throws IOException {
        Path oldFile = folder.resolve("go-" + megabytes + "-old.owl");
        Path newFile = folder.resolve("go-" + megabytes + "-" + changed + "-new.owl");
        SplittableRandom edits = new SplittableRandom(1);
        long statements = 2 + PROPERTIES.length;
        try (Writer before = Files.newBufferedWriter(oldFile);
                Writer after = Files.newBufferedWriter(newFile)) {
            String header = HEADER
                    + Stream.of(PROPERTIES)
                            .map(name ->
                                    "    <owl:AnnotationProperty rdf:about=\"https://example.org/go#" + name + "\"/>\n")
                            .collect(Collectors.joining());
            before.write(header);
            after.write(header);
            long bytes = 0;
            for (int id = 1; bytes < megabytes * 1e6; id++) {
                // One edit is certain, so that even the smallest pair differs.
                Edit edit = id == 2 ? Edit.DEFINITION : edit(edits, changed);
                StringBuilder term = new StringBuilder();
                statements += term(term, id, Edit.NONE);
                bytes += term.length();
                before.append(term);
                if (edit != Edit.NONE) {
                    term.setLength(edit == Edit.INSERT ? term.length() : 0);
                    term(
                            edit == Edit.REMOVE ? new StringBuilder() : term,
                            edit == Edit.INSERT || edit == Edit.REPLACE ? 5_000_000 + id : id,
                            edit);
                }
                after.append(term);
            }
            before.write("</rdf:RDF>\n");
            after.write("</rdf:RDF>\n");
        }
        return new GeneratedPair(oldFile, newFile, statements);
    }

    private static Edit edit(SplittableRandom random, double changed) {
        if (changed > SHARE_OF_TERM
                && random.nextDouble() < (changed - SHARE_OF_TERM) / (SHARE_OF_REPLACED_TERM - SHARE_OF_TERM)) {
            return Edit.REPLACE;
        }
        return random.nextDouble() < changed / SHARE_OF_TERM
                ? Edit.values()[1 + random.nextInt(Edit.INSERT.ordinal())]
                : Edit.NONE;
    }

    /** Gives the number of statements written. */
    private static int term(StringBuilder text, int id, Edit edit) {
        SplittableRandom random = new SplittableRandom(id);
        text.append("    <owl:Class rdf:about=\"" + OBO + "GO_" + number(id) + "\">\n");
        line(text, "go:accession", "GO:" + number(id));
        line(text, "rdfs:label", Words.of(random, 2 + random.nextInt(4)) + " " + id);
        line(
                text,
                "go:definition",
                "The " + Words.of(random, 8 + random.nextInt(20))
                        + (edit == Edit.DEFINITION ? " in a living cell." : "."));
        int synonyms = random.nextInt(3);
        for (int i = 0; i < synonyms; i++) {
            line(text, "go:synonym", Words.of(random, 3) + " " + id + "." + i);
        }
        int parent = random.nextInt(id) + (edit == Edit.PARENT ? 1 : 0);
        text.append("        <rdfs:subClassOf rdf:resource=\"" + OBO + "GO_" + number(parent) + "\"/>\n");
        boolean isPart = random.nextInt(3) == 0;
        if (isPart) {
            text.append("""
                            <rdfs:subClassOf>
                                <owl:Restriction>
                                    <owl:onProperty rdf:resource="https://example.org/go#part_of"/>
                                    <owl:someValuesFrom rdf:resource="%sGO_%s"/>
                                </owl:Restriction>
                            </rdfs:subClassOf>
                    """.formatted(OBO, number(random.nextInt(id))));
        }
        int references = 1 + random.nextInt(4) + (edit == Edit.MORE_REFERENCES ? 2 : 0);
        for (int i = 0; i < references; i++) {
            text.append("        <go:dbxref rdf:parseType=\"Resource\">\n");
            line(text.append("    "), "go:database", DATABASES[random.nextInt(DATABASES.length)]);
            line(
                    text.append("    "),
                    "go:reference",
                    number(random.nextInt(9_000_000) + (edit == Edit.REFERENCE && i == 0 ? 1 : 0)));
            text.append("        </go:dbxref>\n");
        }
        text.append("    </owl:Class>\n");
        return 5 + synonyms + (isPart ? 4 : 0) + 3 * references;
    }

    private static void line(StringBuilder text, String element, String content) {
        text.append("        <" + element + ">" + content + "</" + element + ">\n");
    }

    private static String number(int id) {
        return Integer.toString(10_000_000 + id).substring(1);
    }
}
