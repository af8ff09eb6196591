package org.triptych.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;

/** An answer in memory, up to a number of rows. */
public final class Table implements Results {
    private final int most;
    private final boolean toTheEnd;
    private final List<List<Term>> rows = new ArrayList<>();
    private List<String> columns = List.of();
    private boolean isCut;

    public Table(int most) {
        this(most, false);
    }

    /** @param toTheEnd whether the query goes on after the last row that is kept */
    public Table(int most, boolean toTheEnd) {
        this.most = most;
        this.toTheEnd = toTheEnd;
    }

    @Override
    public void columns(List<String> names) {
        columns = names;
    }

    public List<String> columns() {
        return columns;
    }

    @Override
    public boolean row(List<Term> cells) {
        isCut = rows.size() == most;
        return isCut ? toTheEnd : rows.add(cells);
    }

    public List<List<Term>> rows() {
        return rows;
    }

    /** Whether there were more rows. */
    public boolean isCut() {
        return isCut;
    }

    /** The value of a literal, an IRI in full, or a blank node's label. Empty for null. */
    public static String plain(Term term) {
        if (term instanceof Literal literal) {
            return literal.text();
        }
        return term instanceof Iri iri ? iri.value() : Objects.toString(term, "");
    }
}
