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
 * How a term is made of a row, and which rows give a term. It makes an individual, a literal, or always the same term.
 *
 * @param iriPrefix the start of an individual's IRI; null for the other two
 * @param separators what stands before each field's value in that IRI
 * @param constant null unless the term is always the same
 * @param allowsNulls whether fields may be null, and are then left out of the IRI
 */
record TermTemplate(String iriPrefix, List<String> separators, List<Field> fields, Term constant, boolean allowsNulls) {
    /** A column, and the kind that it is read as. */
    record Field(KeyFamilies.QualifiedColumn place, Kind kind, boolean isKey) {
        Schema.Column column() {
            return place.column();
        }

        boolean canGive(Literal literal) {
            return literal.datatype().equals(kind.datatype()) && literal.text().equals(kind.canonical(literal.text()));
        }

        /**
         * SQLite allows a value that does not fit its column's type. Such a value is given as a string, with a warning.
         */
        Literal literal(String cell, ReadTransaction transaction) {
            String value = kind.canonical(isKey && column().kind() == Kind.CHAR ? cell.replaceFirst(" +$", "") : cell);
            if (value == null) {
                transaction.warnings.putIfAbsent(
                        place.id(),
                        PercentEncoding.decode(place.id()) + " has values such as '" + Texts.shortened(cell, 40)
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

    /** A value that is equal for all templates that can give the same term. */
    Object shape() {
        if (constant != null) {
            return constant;
        }
        return iriPrefix == null ? fields.get(0).kind.datatype().value() : List.of(iriPrefix, separators);
    }

    /**
     * Null where the row has no such term.
     *
     * @param columns where each field stands in the row
     */
    Term termOf(String[] row, int[] columns, ReadTransaction transaction) {
        if (constant != null) {
            return constant;
        }
        if (iriPrefix == null) {
            return row[columns[0]] == null ? null : fields.get(0).literal(row[columns[0]], transaction);
        }
        String iri = iriPrefix;
        for (int each = 0; each < columns.length; each++) {
            String cell = row[columns[each]];
            if (cell != null) {
                iri = iri
                        + separators.get(each)
                        + PercentEncoding.encode(
                                fields.get(each).literal(cell, transaction).text());
            } else if (!allowsNulls) {
                return null;
            }
        }
        return new Iri(iri);
    }

    /**
     * The values that the fields must have to give a term, with null for a field that must be null. The list itself is
     * null if no row can give the term.
     */
    List<String> values(Term term) {
        if (constant != null) {
            return constant.equals(term) ? List.of() : null;
        }
        if (iriPrefix == null) {
            return term instanceof Literal literal && fields.get(0).canGive(literal) ? List.of(literal.text()) : null;
        }
        if (!(term instanceof Iri iri && iri.value().startsWith(iriPrefix))) {
            return null;
        }
        String rest = iri.value().substring(iriPrefix.length());
        List<String> values = new ArrayList<>();
        for (int each = 0; each < separators.size(); each++) {
            String encoded = rest.startsWith(separators.get(each))
                    ? rest.substring(separators.get(each).length()).split("&", 2)[0]
                    : null;
            String value = encoded == null ? null : PercentEncoding.decode(encoded);
            if (encoded == null
                    ? !allowsNulls
                    : !encoded.equals(PercentEncoding.encode(
                            Objects.requireNonNullElse(fields.get(each).kind.canonical(value), value)))) {
                return null;
            }
            values.add(value);
            rest = encoded == null ? rest : rest.substring(separators.get(each).length() + encoded.length());
        }
        return rest.isEmpty() ? values : null;
    }
}
