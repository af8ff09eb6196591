package org.triptych.query;

import java.io.IOException;
import java.util.List;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** Receives an answer as it comes. A CONSTRUCT or DESCRIBE gives the three columns of {@link #STATEMENT}. */
public interface Results {
    List<String> STATEMENT = List.of("subject", "predicate", "object");

    /** Takes every row, and keeps none. */
    Results DROPPED = new Results() {
        @Override
        public void columns(List<String> names) {}

        @Override
        public boolean row(List<Term> cells) {
            return true;
        }
    };

    void columns(List<String> names) throws IOException;

    /**
     * @param cells null where a variable is unbound
     * @return whether more rows are wanted
     */
    boolean row(List<Term> cells) throws IOException;

    /** The whole answer to an ASK. */
    default void answer(boolean holds) throws IOException {
        columns(List.of("answer"));
        row(List.of(Literal.typed(String.valueOf(holds), Vocabulary.BOOLEAN)));
    }
}
