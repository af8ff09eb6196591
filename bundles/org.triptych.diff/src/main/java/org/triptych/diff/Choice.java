package org.triptych.diff;

import java.util.List;
import org.triptych.rdf.Statement;

/** How to settle a conflict: with a {@link Resolution}, or with other statements in place of both sides' own. */
public sealed interface Choice permits Resolution, Choice.Replacement {
    /** Made by {@link Merge#typed} or {@link Merge#asInBase}, and good only for that merge and conflict. */
    record Replacement(List<Statement> statements) implements Choice {
        public Replacement {
            statements = List.copyOf(statements);
        }
    }
}
