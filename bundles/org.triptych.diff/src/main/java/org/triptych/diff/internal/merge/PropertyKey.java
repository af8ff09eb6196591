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

/** A subject and a property in a graph. The merge rules compare the values that each side has under such a key. */
record PropertyKey(Term subject, Iri property, Term graph) {
    static PropertyKey of(Statement statement) {
        return new PropertyKey(statement.subject(), statement.predicate(), statement.graph());
    }

    static Map<PropertyKey, List<Statement>> group(Collection<Statement> statements) {
        return statements.stream()
                .collect(Collectors.groupingBy(PropertyKey::of, LinkedHashMap::new, Collectors.toList()));
    }

    List<Statement> in(StatementIndex index) {
        return index.about(subject).stream()
                .filter(statement -> equals(of(statement)))
                .toList();
    }
}
