package org.triptych.rdf;

/** The ways to write RDF and OWL. */
public enum Syntax {
    RDF_XML("RDF/XML"),
    TURTLE("Turtle"),
    TRIG("TriG"),
    N_TRIPLES("N-Triples"),
    N_QUADS("N-Quads"),
    JSON_LD("JSON-LD"),
    OWL_XML("OWL/XML"),
    OWL_FUNCTIONAL("OWL functional syntax"),
    MANCHESTER("Manchester syntax"),
    OBO("OBO");

    private final String title;

    Syntax(String title) {
        this.title = title;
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
