package org.triptych.query.tools.patterns;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/** What one run of a SPARQL query reads. Failures come as {@link UncheckedIOException}. */
public interface QueryableStatements {
    /** @param patterns each a subject, a predicate and an object, in the default graph */
    List<PatternRelation> relations(List<List<PatternTerm>> patterns, PatternHints hints);

    /**
     * For paths and named graphs. Null stands for anything.
     *
     * @param graphs empty for all; null in it is the unnamed one
     */
    Iterable<Statement> statements(Term subject, Iri predicate, Term object, List<Term> graphs);

    /** The names of the named graphs, each once. This reads every statement, so a source that knows better says so. */
    default Iterable<Term> graphs() {
        Set<Term> names = new LinkedHashSet<>();
        statements(null, null, null, List.of()).forEach(statement -> names.add(statement.graph()));
        names.remove(null);
        return names;
    }

    /** How many reads have reached the back end so far. */
    long reads();
}
