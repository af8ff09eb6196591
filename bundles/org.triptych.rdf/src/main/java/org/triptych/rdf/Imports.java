package org.triptych.rdf;

import java.util.List;
import org.triptych.core.Problem;

/** The documents that an ontology imports, as far as they were found. They give labels and types to its entities. */
public interface Imports {

    Imports NONE = missing();

    /** No documents, and perhaps notes that say why. */
    static Imports missing(Problem... notes) {
        return new Imports() {
            @Override
            public List<Imported> documents() {
                return List.of();
            }

            @Override
            public List<Problem> notes() {
                return List.of(notes);
            }
        };
    }

    /** @param name its path from the importing ontology's folder, or its address on the web */
    record Imported(String name, RdfDocument document) {}

    /** Direct imports first, then theirs, and so on. Each comes once. */
    List<Imported> documents();

    /** What was not found, was guessed, or is imported in a circle. */
    List<Problem> notes();
}
