package org.triptych.rdf;

import org.triptych.core.InputException;
import org.triptych.core.Progress;

/**
 * A named set of statements that can be read any number of times: a file, what a store holds, or a list in memory. Any
 * two can be compared. Only an {@link RdfDocument} has a text too.
 */
public interface StatementSet {
    /** What reports and messages call it, such as a file's name or a server's address. */
    String name();

    /** Its syntax or its kind, for reports: "Turtle", "RDF store". */
    String formatName();

    /**
     * Gives the sink all statements, prefixes and warnings. Each reading gives the same ones; a statement may come twice.
     *
     * @param progress advances by {@link #workUnits} in all
     */
    void read(StatementSink sink, Progress progress) throws InputException;

    /** What it imports. A reading gives none of their statements. */
    default Imports imports() {
        return Imports.NONE;
    }

    /** How much work one reading is, in any unit; 0 if that is unknown. */
    default long workUnits() {
        return 0;
    }
}
