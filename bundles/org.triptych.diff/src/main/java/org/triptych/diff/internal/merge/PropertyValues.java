package org.triptych.diff.internal.merge;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.StatementIndex;

/** The values that one subject has for one property. */
record PropertyValues(Term subject, Iri property, Term graph) {
    static PropertyValues of(Statement statement) {
        return new PropertyValues(statement.subject(), statement.predicate(), statement.graph());
    }

    static Map<PropertyValues, List<Statement>> group(Collection<Statement> statements) {
        return statements.stream()
                .collect(Collectors.groupingBy(PropertyValues::of, LinkedHashMap::new, Collectors.toList()));
    }

    List<Statement> in(StatementIndex index) {
        return index.about(subject).stream()
                .filter(statement -> equals(of(statement)))
                .toList();
    }
}
