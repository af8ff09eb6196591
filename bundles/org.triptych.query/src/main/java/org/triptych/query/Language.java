package org.triptych.query;

/** The query languages. */
public enum Language {
    SPARQL("SPARQL", "rq"),
    TOLOG("tolog", "tl");

    private final String title;
    private final String ending;

    Language(String title, String ending) {
        this.title = title;
        this.ending = ending;
    }

    public String title() {
        return title;
    }

    public String ending() {
        return ending;
    }

    /** SPARQL, unless the name says tolog. */
    public static Language forFileName(String name) {
        return name.matches("(?is).*\\.(tl|tolog)(\\.gz)?") ? TOLOG : SPARQL;
    }
}
