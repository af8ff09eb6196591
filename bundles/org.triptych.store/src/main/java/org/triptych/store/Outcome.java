package org.triptych.store;

import java.util.List;
import java.util.Map;
import org.triptych.core.Problem;
import org.triptych.core.tools.Counts;
import org.triptych.diff.Summary;

/**
 * What an update did, or would do.
 *
 * @param statements how many the document has afterwards
 * @param removed the size of the delta; 0 unless that is applied
 */
public record Outcome(Action action, String document, long statements, int removed, int added, List<Problem> warnings) {
    /** The ways in which an update can go. */
    public enum Action {
        /** The document is new to the store. */
        LOAD,
        /** Only the delta is applied. */
        UPDATE,
        /** The store holds this version already. */
        NONE,
        /** The graph is cleared and loaded, since that is cheaper than applying the delta. */
        RELOAD_AS_CHEAPER,
        /** The graph is cleared and loaded, since that was asked for. */
        RELOAD
    }

    public Outcome {
        warnings = List.copyOf(warnings);
    }

    /** @param done whether it has happened */
    public String describe(boolean done) {
        String size = Counts.of(statements, "statement", "statements");
        String delta = new Summary(Map.of(), removed, added).aboutStatements();
        return switch (action) {
            case LOAD -> (done ? "Loaded " : "Would load ") + document + ": " + size;
            case UPDATE -> (done ? "Updated " : "Would update ") + document + ": " + delta;
            case NONE -> document + " is up to date: " + size;
            case RELOAD -> (done ? "Reloaded " : "Would reload ") + document + ": " + size;
            case RELOAD_AS_CHEAPER ->
                (done ? "Reloaded " : "Would reload ") + document + ", which is cheaper than a delta this large: "
                        + size;
        };
    }
}
