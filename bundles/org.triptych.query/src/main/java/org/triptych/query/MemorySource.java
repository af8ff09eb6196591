package org.triptych.query;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.rdf4j.common.transaction.IsolationLevels;
import org.eclipse.rdf4j.sail.SailConnection;
import org.eclipse.rdf4j.sail.memory.MemoryStore;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.query.tools.LabelLookup;
import org.triptych.query.tools.Rdf4jValues;
import org.triptych.query.tools.SailStatements;
import org.triptych.query.tools.SparqlQuery;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSet;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.ImportLookup;
import org.triptych.rdf.tools.Rdf11Guard;

/** Statements in memory, such as those of a file. */
public final class MemorySource implements Source, StatementSink {
    private final MemoryStore store = new MemoryStore();
    private final SailConnection connection;
    private final Rdf4jValues values;
    private final Map<String, String> declared = new HashMap<>();
    private final Consumer<Problem> warnings;
    private final Set<Term> declaredGraphs = new LinkedHashSet<>();
    private boolean hasGraphs;
    private ImportLookup imports;

    public MemorySource(Consumer<Problem> warnings) {
        this.warnings = warnings;
        store.init();
        values = new Rdf4jValues(store.getValueFactory(), "");
        connection = store.getConnection();
        connection.begin(IsolationLevels.NONE);
    }

    public static MemorySource of(RdfDocument document, Consumer<Problem> warnings, Progress progress)
            throws InputException {
        return of((StatementSet) document, warnings, progress);
    }

    /** Its imports are not asked, but they give {@link #labels}. */
    public static MemorySource of(StatementSet document, Consumer<Problem> warnings, Progress progress)
            throws InputException {
        MemorySource source = new MemorySource(warnings);
        source.imports = new ImportLookup(document);
        try {
            progress.begin("Reading " + document.name(), document.workUnits());
            new Rdf11Guard("a file that is queried").read(document, source, progress);
            return source;
        } catch (InputException | RuntimeException e) {
            source.close();
            throw e;
        }
    }

    @Override
    public void statement(Statement statement) {
        hasGraphs |= statement.graph() != null;
        connection.addStatement(
                values.resource(statement.subject()),
                values.iri(statement.predicate()),
                values.value(statement.object()),
                values.resource(statement.graph()));
    }

    /** Makes a named graph known that may get no statements. */
    public void declareGraph(Iri name) {
        declaredGraphs.add(name);
    }

    @Override
    public void prefix(String prefix, String namespace) {
        declared.putIfAbsent(prefix, namespace);
    }

    @Override
    public Prefixes prefixes() {
        return new Prefixes(declared);
    }

    @Override
    public Report sparql(String text, Results results, Progress progress) throws IOException {
        SparqlQuery query = new SparqlQuery(text, prefixes());
        if (connection.isActive()) {
            connection.commit();
        }
        try (SailStatements statements = new SailStatements(connection, hasGraphs, declaredGraphs)) {
            return query.run(statements, results, progress);
        }
    }

    @Override
    public Map<Iri, String> labels(Collection<Iri> things, Progress progress) throws IOException {
        DisplayNames names = LabelLookup.namesOf(this, things, UnaryOperator.identity(), progress);
        if (imports != null) {
            imports.offerLabels(things, names);
        }
        return LabelLookup.labelsIn(names, things);
    }

    @Override
    public Guide guide(Progress progress) throws IOException {
        return Guide.sampled(this, progress).withLabelsOf(this, progress);
    }

    @Override
    public void close() {
        if (connection.isActive()) {
            connection.rollback();
        }
        connection.close();
        store.shutDown();
    }

    @Override
    public void warning(Problem problem) {
        warnings.accept(problem);
    }
}
