package org.triptych.rdf;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Texts;

/** The ways to write RDF and OWL. */
public enum Syntax {
    RDF_XML("RDF/XML", "rdf", "owl", "rdfs", "xml"),
    TURTLE("Turtle", "ttl"),
    TRIG("TriG", "trig"),
    N_TRIPLES("N-Triples", "nt"),
    N_QUADS("N-Quads", "nq"),
    JSON_LD("JSON-LD", "jsonld", "json"),
    OWL_XML("OWL/XML", "owx"),
    OWL_FUNCTIONAL("OWL functional syntax", "ofn"),
    MANCHESTER("Manchester syntax", "omn"),
    OBO("OBO", "obo"),
    TRIX("TriX", "trix"),
    /** It cannot be written, so no file ending stands for it. */
    OBO_GRAPHS("OBO Graphs JSON");

    private final String title;
    private final List<String> extensions;

    Syntax(String title, String... extensions) {
        this.title = title;
        this.extensions = List.of(extensions);
    }

    /** The syntax that a file to be written should have, by its name's ending; {@code .gz} may follow that. */
    public static Optional<Syntax> forFileName(String name) {
        String ending = Texts.ending(name);
        return Stream.of(values())
                .filter(syntax -> syntax.extensions.contains(ending))
                .findFirst();
    }

    /** @throws RefusedException if the name's ending tells no syntax */
    public static Syntax requiredFor(String fileName) {
        return forFileName(fileName)
                .orElseThrow(
                        () -> new RefusedException(
                                fileName
                                        + ": the name's ending must tell the syntax: .ttl, .owl, .rdf, .nt, .trig, .nq, .jsonld, .trix, .ofn, .owx, .omn or .obo"));
    }

    /** Whether it can write named graphs. */
    public boolean holdsGraphs() {
        return this == TRIG || this == N_QUADS || this == JSON_LD || this == TRIX;
    }

    /** Whether it writes each statement in full on a line of its own. */
    public boolean isLineBased() {
        return this == N_TRIPLES || this == N_QUADS;
    }

    /** The name that people know it by. */
    public String title() {
        return title;
    }

    /** Whether this is Turtle, a part of it, or one of their forms with graphs. */
    public boolean isTurtleFamily() {
        return this == TURTLE || this == TRIG || this == N_TRIPLES || this == N_QUADS;
    }
}
