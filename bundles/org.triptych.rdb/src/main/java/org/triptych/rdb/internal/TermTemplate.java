package org.triptych.rdb.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.triptych.core.tools.Texts;
import org.triptych.rdb.Kind;
import org.triptych.rdb.Schema;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;

/**
 * How a term is made of a row: an individual, a literal, or always the same term.
 *
 * @param head for an individual, the start of its IRI; else null
 * @param marks what stands before each field's value in that IRI
 * @param constant null unless it is always the same
 * @param isLoose whether fields may be null, and are then left out of the IRI
 */
record TermTemplate(String head, List<String> marks, List<Field> fields, Term constant, boolean isLoose) {
    /** A column, and the kind that it is read as. */
    record Field(KeyFamilies.Place place, Kind kind, boolean isKey) {
        Schema.Column column() {
            return place.column();
        }

        /** A value that does not fit its column, as SQLite allows, is told and kept as text. */
        Literal literal(String cell, ReadTransaction session) {
            String value = kind.canonical(isKey && column().kind() == Kind.CHAR ? cell.replaceFirst(" +$", "") : cell);
            if (value == null) {
                session.warnings.putIfAbsent(
                        place.id(),
                        PercentEncoding.undone(place.id()) + " has values such as '" + Texts.shortened(cell, 40)
                                + "' that are no " + column().type() + "; they are given as strings");
            }
            return value == null ? Literal.string(cell, "") : Literal.typed(value, kind.datatype());
        }
    }

    static TermTemplate of(Term constant) {
        return new TermTemplate(null, List.of(), List.of(), constant, false);
    }

    static TermTemplate of(Field value) {
        return new TermTemplate(null, List.of(), List.of(value), null, false);
    }

    /** The same for all templates that can give the same term. */
    Object shape() {
        return constant != null
                ? constant
                : head == null ? fields.get(0).kind.datatype().value() : List.of(head, marks);
    }

    /**
     * Null where the row has no such term.
     *
     * @param columns where each field stands in the row
     */
    Term make(String[] row, int[] columns, ReadTransaction session) {
        if (head == null) {
            return constant != null
                    ? constant
                    : row[columns[0]] == null ? null : fields.get(0).literal(row[columns[0]], session);
        }
        String iri = head;
        for (int each = 0; each < columns.length; each++) {
            String cell = row[columns[each]];
            if (cell != null) {
                iri = iri
                        + marks.get(each)
                        + PercentEncoding.value(
                                fields.get(each).literal(cell, session).text());
            } else if (!isLoose) {
                return null;
            }
        }
        return new Iri(iri);
    }

    /** The values that give a term, with null for a field that must be null; null if none do. */
    List<String> values(Term term) {
        if (head == null) {
            return constant != null
                    ? (constant.equals(term) ? List.of() : null)
                    : term instanceof Literal literal
                                    && literal.datatype()
                                            .equals(fields.get(0).kind.datatype())
                                    && literal.text().equals(fields.get(0).kind.canonical(literal.text()))
                            ? List.of(literal.text())
                            : null;
        }
        if (!(term instanceof Iri iri && iri.value().startsWith(head))) {
            return null;
        }
        String rest = iri.value().substring(head.length());
        List<String> values = new ArrayList<>();
        for (int each = 0; each < marks.size(); each++) {
            String written = rest.startsWith(marks.get(each))
                    ? rest.substring(marks.get(each).length()).split("&", 2)[0]
                    : null;
            String value = written == null ? null : PercentEncoding.undone(written);
            if (written == null
                    ? !isLoose
                    : !written.equals(PercentEncoding.value(
                            Objects.requireNonNullElse(fields.get(each).kind.canonical(value), value)))) {
                return null;
            }
            values.add(value);
            rest = written == null ? rest : rest.substring(marks.get(each).length() + written.length());
        }
        return rest.isEmpty() ? values : null;
    }
}
