package org.triptych.graph;

import java.time.LocalDate;

/** A graph's own fields. A text that is not set is empty. */
public record GraphInfo(String id, String name, String keywords, LocalDate started, LocalDate updated, String comment) {
    /** For a graph that starts today. */
    public static GraphInfo of(String id, String name) {
        return new GraphInfo(id, name, "", LocalDate.now(), LocalDate.now(), "");
    }
}
