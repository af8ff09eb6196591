package org.triptych.query.tools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Counts;
import org.triptych.query.Results;
import org.triptych.query.Source;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/** Asks a source for all of its statements. It takes one query, since blank node labels hold only within one answer. */
public final class AllStatements {
    private static final String QUERY = "SELECT ?s ?p ?o ?g { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } } }";

    private AllStatements() {}

    /** @throws InputException if the source warns that its answer may be incomplete */
    public static List<Statement> of(Source source, String name, Progress progress) throws IOException {
        List<String> warnings = new ArrayList<>();
        List<Statement> statements = of(source, name, warnings::add, progress);
        if (!warnings.isEmpty()) {
            String more = warnings.size() == 1
                    ? ""
                    : " (and " + Counts.of(warnings.size() - 1, "more warning", "more warnings") + ")";
            throw new InputException(
                    FailureReason.ENVIRONMENT,
                    name,
                    "it cannot be read whole, so it is not compared: " + warnings.get(0) + more);
        }
        return statements;
    }

    /** Only for a source whose warnings never mean that statements are missing. */
    public static List<Statement> of(Source source, String name, Consumer<String> warnings, Progress progress)
            throws IOException {
        progress.begin("Reading " + name, 0);
        Collector collector = new Collector(name);
        source.sparql(QUERY, collector, progress).warnings().forEach(warnings);
        return withoutUnion(collector.statements);
    }

    /**
     * Many sources answer with the union of all graphs as their default graph, and SPARQL cannot ask whether one does.
     * So a default graph that repeats every triple of the named graphs is taken for that union, and loses those triples.
     * Any other default graph stays as it is.
     */
    public static List<Statement> withoutUnion(Collection<Statement> statements) {
        Set<Statement> named = new HashSet<>();
        statements.stream().filter(each -> each.graph() != null).forEach(each -> named.add(each.asTriple()));
        boolean isUnion = statements.stream().filter(named::contains).distinct().count() == named.size();
        return statements.stream()
                .filter(each -> !isUnion || !named.contains(each))
                .toList();
    }

    private static final class Collector implements Results {
        private final String name;
        private final List<Statement> statements = new ArrayList<>();
        /** A source makes new objects for each row. Sharing equal terms saves most of the memory. */
        private final Map<Term, Term> terms = new HashMap<>();

        private List<String> columns = List.of();

        Collector(String name) {
            this.name = name;
        }

        @Override
        public void columns(List<String> names) {
            columns = names;
        }

        @Override
        public boolean row(List<Term> cells) throws InputException {
            Term subject = cell(cells, "s");
            Term object = cell(cells, "o");
            if (subject == null || object == null || !(cell(cells, "p") instanceof Iri predicate)) {
                throw new InputException(name, "its answer has a row that is no statement");
            }
            statements.add(new Statement(subject, predicate, object, cell(cells, "g"), 0));
            return true;
        }

        private Term cell(List<Term> cells, String variable) {
            int column = columns.indexOf(variable);
            return column < 0 ? null : terms.computeIfAbsent(cells.get(column), first -> first);
        }
    }
}
