package org.triptych.diff;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.triptych.core.Progress;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.tools.DocumentContent;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.rdf.tools.text.RdfWriter;

/** A seeded ontology of the kind that every syntax can hold, as a base or as one of two sides that edited it. */
final class MergedOntology {
    private static final int TERMS = 25;
    private static final String HEADER = Compared.PREFIXES + """
            @prefix obo: <http://purl.obolibrary.org/obo/> . @prefix o: <http://www.geneontology.org/formats/oboInOwl#> .
            obo:ex.owl a owl:Ontology ; o:hasOBOFormatVersion '1.2' .
            obo:RO_1 a owl:ObjectProperty ; o:id 'RO:1' .
            """;

    private static final class Entry {
        private String label;
        private String definition;
        private boolean isObsolete;
        private final Set<Integer> parents = new TreeSet<>();
        private final Set<Integer> wholes = new TreeSet<>();
        private final Set<Integer> sources = new TreeSet<>();
    }

    private final Random random;
    private final NavigableMap<Integer, Entry> terms = new TreeMap<>();

    /** @param side 0 for the base */
    MergedOntology(int seed, int side) {
        random = new Random(seed * 7919L);
        for (int i = 0; i < TERMS; i++) {
            add(100 + 10 * i);
        }
        // Half of the edits go to one term, so that the sides meet.
        int contested = anyTerm();
        random.setSeed(seed * 104_729L + side * 1_299_709L);
        for (int edits = side == 0 ? 0 : 1 + random.nextInt(3); edits > 0; edits--) {
            edit(random.nextBoolean() && terms.containsKey(contested) ? contested : anyTerm());
        }
    }

    static Merged merge(int seed, Syntax syntax) throws IOException {
        return Merged.of(
                new MergedOntology(seed, 0).write(syntax),
                new MergedOntology(seed, 1).write(syntax),
                new MergedOntology(seed, 2).write(syntax));
    }

    private int anyTerm() {
        return List.copyOf(terms.keySet()).get(random.nextInt(terms.size()));
    }

    private void add(int id) {
        Entry term = new Entry();
        term.label = "term " + id;
        term.definition = random.nextBoolean() ? "A thing of kind " + random.nextInt(100) + "." : null;
        term.sources.add(random.nextInt(100));
        if (!terms.isEmpty()) {
            term.parents.add(anyTerm());
            random.ints(random.nextInt(2)).forEach(each -> term.wholes.add(anyTerm()));
        }
        terms.put(id, term);
    }

    private void edit(int id) {
        Entry term = terms.get(id);
        switch (random.nextInt(9)) {
            case 0 -> add(id + 1 + random.nextInt(3));
            case 1 -> term.label = "name " + random.nextInt(3);
            case 2 -> term.definition = "A thing of sort " + random.nextInt(100) + ".";
            case 3 -> term.sources.add(random.nextInt(100));
            case 4 -> terms.get(anyTerm()).parents.add(id);
            case 5 -> term.wholes.add(anyTerm());
            case 6 -> term.wholes.clear();
            case 7 -> term.isObsolete = true;
            default -> {
                terms.remove(id);
                terms.values()
                        .forEach(other -> List.of(other.parents, other.wholes).forEach(links -> links.remove(id)));
            }
        }
    }

    /** Some restrictions share their node with an annotation, and so have a label in the text. */
    String turtle() {
        StringBuilder text = new StringBuilder(HEADER);
        String note =
                "[] a owl:Axiom ; owl:annotatedSource %s ; owl:annotatedProperty %s ; owl:annotatedTarget %s ; o:hasDbXref %s .\n";
        terms.forEach((id, term) -> {
            String name = "obo:EX_" + id;
            text.append(name + " a owl:Class ; o:id 'EX:" + id + "' ; rdfs:label '" + term.label + "'");
            text.append(term.isObsolete ? " ; owl:deprecated true .\n" : " .\n");
            term.parents.stream()
                    .filter(parent -> !parent.equals(id))
                    .forEach(parent -> text.append(name + " rdfs:subClassOf obo:EX_" + parent + " .\n"));
            for (int whole : term.wholes) {
                String node = "_:r" + id + "x" + whole;
                text.append(name + " rdfs:subClassOf " + node + " . " + node
                        + " a owl:Restriction ; owl:onProperty obo:RO_1 ; owl:someValuesFrom obo:EX_" + whole + " .\n");
                text.append(whole % 20 == 0 ? note.formatted(name, "rdfs:subClassOf", node, "'REF:1'") : "");
            }
            if (term.definition != null) {
                String definition = "'" + term.definition + "'";
                String sources = term.sources.stream()
                        .map(source -> "'REF:" + source + "'")
                        .collect(Collectors.joining(", "));
                text.append(name + " obo:IAO_0000115 " + definition + " .\n");
                text.append(note.formatted(name, "obo:IAO_0000115", definition, sources));
            }
        });
        return text.toString();
    }

    String write(Syntax syntax) throws IOException {
        DocumentContent content = DocumentContent.of(Compared.document(turtle()), Progress.NONE);
        StringWriter text = new StringWriter();
        RdfWriter.write(content.statements(), Map.of("obo", Vocabulary.OBO), syntax, text);
        return text.toString();
    }
}
