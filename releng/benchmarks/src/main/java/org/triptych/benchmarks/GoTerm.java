package org.triptych.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A generated term in the shape of the Gene Ontology's.
 *
 * @param whole the id of the term that it is part of, which takes a restriction; -1 if there is none
 */
record GoTerm(
        int id,
        String label,
        String definition,
        List<String> synonyms,
        int parent,
        int whole,
        List<Reference> references) {

    private static final String[] DATABASES = {"InterPro", "Pfam", "PMID", "EC", "MetaCyc", "Reactome", "ISBN"};

    /** A cross-reference, which is written as a blank node. */
    record Reference(String database, String key) {}

    enum Shape {
        /** Short values, restrictions and cross-references: in RDF/XML, half of the lines are the same as others. */
        NESTED,
        /** A long definition and no blank nodes: few lines, and hardly two alike. */
        LONG_DEFINITIONS
    }

    enum Edit {
        NONE,
        DEFINITION,
        PARENT,
        REFERENCE,
        MORE_REFERENCES,
        REMOVE,
        INSERT,
        REPLACE
    }

    /** The same arguments always give the same term. */
    static GoTerm of(int id, Shape shape, Edit edit) {
        boolean nested = shape == Shape.NESTED;
        SplittableRandom random = new SplittableRandom(id);
        String label = GeneratedWords.of(random, 2 + random.nextInt(4)) + " " + id;
        int words = (nested ? 8 : 60) + random.nextInt(20);
        String definition =
                "The " + GeneratedWords.of(random, words) + (edit == Edit.DEFINITION ? " in a living cell." : ".");
        List<String> synonyms = new ArrayList<>();
        for (int count = random.nextInt(3); synonyms.size() < count; ) {
            synonyms.add(GeneratedWords.of(random, 3) + " " + id + "." + synonyms.size());
        }
        int parent = random.nextInt(id) + (edit == Edit.PARENT ? 1 : 0);
        int whole = nested && random.nextInt(3) == 0 ? random.nextInt(id) : -1;
        return new GoTerm(
                id, label, definition, synonyms, parent, whole, nested ? references(random, edit) : List.of());
    }

    private static List<Reference> references(SplittableRandom random, Edit edit) {
        List<Reference> references = new ArrayList<>();
        int count = 1 + random.nextInt(4) + (edit == Edit.MORE_REFERENCES ? 2 : 0);
        for (int i = 0; i < count; i++) {
            String database = DATABASES[random.nextInt(DATABASES.length)];
            int key = random.nextInt(9_000_000) + (edit == Edit.REFERENCE && i == 0 ? 1 : 0);
            references.add(new Reference(database, number(key)));
        }
        return references;
    }

    int statements() {
        return 5 + synonyms.size() + (whole >= 0 ? 4 : 0) + 3 * references.size();
    }

    static String number(int id) {
        return String.valueOf(100_000_000 + id).substring(id < 10_000_000 ? 2 : 1);
    }
}
