package org.triptych.store.internal;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.common.exception.RDF4JException;
import org.eclipse.rdf4j.common.transaction.IsolationLevels;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.eclipse.rdf4j.query.Dataset;
import org.eclipse.rdf4j.query.algebra.InsertData;
import org.eclipse.rdf4j.query.algebra.Load;
import org.eclipse.rdf4j.query.algebra.Modify;
import org.eclipse.rdf4j.query.algebra.QueryModelNode;
import org.eclipse.rdf4j.query.algebra.Service;
import org.eclipse.rdf4j.query.algebra.UpdateExpr;
import org.eclipse.rdf4j.query.algebra.helpers.AbstractQueryModelVisitor;
import org.eclipse.rdf4j.query.impl.EmptyBindingSet;
import org.eclipse.rdf4j.query.impl.SimpleDataset;
import org.eclipse.rdf4j.query.parser.ParsedUpdate;
import org.eclipse.rdf4j.query.parser.sparql.SPARQLParser;
import org.eclipse.rdf4j.query.parser.sparql.SPARQLUpdateDataBlockParser;
import org.eclipse.rdf4j.repository.sail.helpers.SailUpdateExecutor;
import org.eclipse.rdf4j.rio.ParserConfig;
import org.eclipse.rdf4j.rio.helpers.BasicParserSettings;
import org.eclipse.rdf4j.rio.helpers.StatementCollector;
import org.eclipse.rdf4j.sail.SailConnection;
import org.eclipse.rdf4j.sail.memory.MemoryStore;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Task;
import org.triptych.diff.tools.PortableDelta;
import org.triptych.query.tools.PatternUpdate;
import org.triptych.query.tools.Rdf4jValues;
import org.triptych.query.tools.SailStatements;
import org.triptych.rdf.Statement;

/**
 * Runs SPARQL Update on statements in memory, with RDF4J's engine or, for RDF 1.2, with {@link DataOperations}. An
 * operation with a WHERE is a {@link PatternUpdate}. Nothing is fetched.
 */
public final class SparqlUpdate {

    /** The keywords, and all text in which they would be none. */
    private static final Pattern DATA_OPERATION = Pattern.compile(
            "(\"{3}|'{3}|[\"'])(?:(?!\\1)[^\\\\]|\\\\.)*+\\1|<[^<>\\s]*+>|\\\\.|#[^\\n]*+|(?<![\\w:?$-])(INSERT|DELETE)(?=(?:\\s|#[^\\n]*+)++DATA)",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private final TextFile patch;
    private final String base;
    private final Progress progress;
    private final List<Statement> missing = new ArrayList<>();
    private final List<Statement> present = new ArrayList<>();
    /** For each operation on data, whether it deletes. */
    private final Deque<Boolean> deletes = new ArrayDeque<>();

    private final Deque<PatternUpdate> patternUpdates = new ArrayDeque<>();
    private final Consumer<Problem> warnings;

    public SparqlUpdate(TextFile patch, String base, Consumer<Problem> warnings, Progress progress) {
        this.warnings = warnings;
        this.patch = patch;
        this.base = base;
        this.progress = progress;
    }

    /** Applies the patch, and returns what did not fit, if anything. SPARQL itself would pass over that in silence. */
    public Optional<String> applyTo(Set<Statement> graph) throws IOException {
        StructureDeletions leadingDeletions = StructureDeletions.at(patch.text(0, patch.bytes().length));
        PortableDelta.Fit shapes = new PortableDelta(leadingDeletions.outgoing(), List.of()).fit(graph, progress);
        shapes.found().forEach(graph::remove);
        missing.addAll(shapes.missing());
        if (graph.stream().anyMatch(Statement::needsRdf12) || DataOperations.usesRdf12(leadingDeletions.rest())) {
            new DataOperations(patch.name(), leadingDeletions.rest(), base).applyTo(graph, missing, present, progress);
        } else {
            runEngine(leadingDeletions.rest(), graph);
        }
        PortableDelta.Fit fit = new PortableDelta.Fit(List.of(), missing, present);
        return fit.holds() ? Optional.empty() : Optional.of(fit.complaint());
    }

    private void runEngine(String text, Set<Statement> graph) throws IOException {
        Task.onDeepStack(() -> {
            MemoryStore store = new MemoryStore();
            try {
                ParsedUpdate update = parse(text);
                for (UpdateExpr operation : update.getUpdateExprs()) {
                    refuseFetching(operation);
                }
                if (update.getUpdateExprs().stream().anyMatch(Modify.class::isInstance)) {
                    patternUpdates.addAll(PatternUpdate.allIn(text, base));
                }
                store.init();
                try (SailConnection connection = store.getConnection()) {
                    run(update, connection, new Rdf4jValues(store.getValueFactory(), ""), graph);
                }
                return graph;
            } catch (InputException e) {
                Problem fault = e.problem();
                throw new InputException(
                        e.failureReason(), new Problem(patch.name(), fault.line(), fault.column(), fault.message()));
            } catch (RDF4JException | IOException e) {
                throw UpdateSyntaxErrors.explain(e, patch.name(), text);
            } finally {
                store.shutDown();
            }
        });
    }

    /** RDF4J's parser refuses blank nodes in any INSERT DATA that follows a DELETE DATA, so it is shown none of those. */
    private String withInsertionsOnly(String text) {
        return DATA_OPERATION.matcher(text).replaceAll(found -> {
            if (found.group(2) == null) {
                return "$0";
            }
            deletes.add(found.group(2).equalsIgnoreCase("DELETE"));
            return "INSERT";
        });
    }

    private ParsedUpdate parse(String text) throws InputException {
        String shown = withInsertionsOnly(text);
        try {
            return new SPARQLParser().parseUpdate(shown, base);
        } catch (IllegalArgumentException badTerm) {
            throw UpdateSyntaxErrors.explain(badTerm, patch.name(), text);
        } catch (Error e) {
            // For a malformed Unicode escape, RDF4J's lexer throws an instance of Error itself.
            if (e.getClass() != Error.class) {
                throw e;
            }
            throw UpdateSyntaxErrors.explain(e, patch.name(), text);
        }
    }

    private void refuseFetching(UpdateExpr operation) throws InputException {
        operation.visit(new AbstractQueryModelVisitor<InputException>() {
            @Override
            protected void meetNode(QueryModelNode node) throws InputException {
                if (node instanceof Load || node instanceof Service) {
                    throw new InputException(
                            FailureReason.UNSUPPORTED,
                            patch.name(),
                            "LOAD and SERVICE are not run: a patch fetches nothing");
                }
                super.meetNode(node);
            }
        });
    }

    private void run(ParsedUpdate update, SailConnection connection, Rdf4jValues values, Set<Statement> graph)
            throws IOException {
        connection.begin(IsolationLevels.NONE);
        try {
            graph.forEach(statement -> add(statement, connection, values));

            SailUpdateExecutor executor =
                    new SailUpdateExecutor(connection, SimpleValueFactory.getInstance(), new ParserConfig());
            for (UpdateExpr operation : update.getUpdateExprs()) {
                progress.checkCancelled();

                if (operation instanceof InsertData data && deletes.remove()) {
                    statementsIn(data.getDataBlock(), data.getLineNumberOffset())
                            .forEach(statement -> remove(statement, connection, values));
                } else if (operation instanceof InsertData data) {
                    List<Statement> statements = statementsIn(data.getDataBlock(), data.getLineNumberOffset());
                    statements.stream()
                            .filter(statement -> has(statement, connection, values))
                            .forEach(present::add);
                    statements.forEach(statement -> add(statement, connection, values));
                } else if (operation instanceof Modify) {
                    apply(patternUpdates.remove(), connection, values);
                } else {
                    Dataset given = update.getDatasetMapping().get(operation);
                    executor.executeUpdate(
                            operation,
                            given != null ? given : withoutUnion(connection),
                            EmptyBindingSet.getInstance(),
                            false,
                            0);
                    connection.flush();
                }
            }
            Set<Statement> result = new LinkedHashSet<>();
            try (var stored = connection.getStatements(null, null, null, false)) {
                stored.forEachRemaining(statement -> result.add(Rdf4jValues.statement(statement)));
            }
            graph.retainAll(result);
            graph.addAll(result);
        } finally {
            connection.commit();
        }
    }

    private void apply(PatternUpdate update, SailConnection connection, Rdf4jValues values) throws IOException {
        PatternUpdate.Changes changes;
        try (SailStatements statements = new SailStatements(connection, true)) {
            changes = update.evaluate(statements, progress);
        }
        changes.warnings().forEach(warning -> warnings.accept(new Problem(patch.name(), 0, 0, warning)));
        for (Statement statement : changes.removed()) {
            // Unlike data that is named, what a template would remove need not be there.
            if (has(statement, connection, values)) {
                remove(statement, connection, values);
            }
        }
        changes.added().forEach(statement -> add(statement, connection, values));
    }

    /** A dataset whose default graph is the unnamed one. RDF4J would otherwise take the union of all graphs. */
    private static Dataset withoutUnion(SailConnection connection) {
        SimpleDataset dataset = new SimpleDataset();
        dataset.addDefaultGraph(RDF4J.NIL);
        dataset.addDefaultRemoveGraph(RDF4J.NIL);
        try (var graphs = connection.getContextIDs()) {
            graphs.stream().filter(Resource::isIRI).forEach(name -> dataset.addNamedGraph((IRI) name));
        }
        return dataset;
    }

    private List<Statement> statementsIn(String block, int lineOffset) throws IOException {
        SPARQLUpdateDataBlockParser parser = new SPARQLUpdateDataBlockParser();
        StatementCollector statements = new StatementCollector();
        parser.setRDFHandler(statements);
        parser.setLineNumberOffset(lineOffset);
        parser.getParserConfig()
                .set(BasicParserSettings.VERIFY_URI_SYNTAX, false)
                .set(BasicParserSettings.VERIFY_LANGUAGE_TAGS, false)
                .set(BasicParserSettings.SKOLEMIZE_ORIGIN, null);
        try {
            parser.parse(new StringReader(block), base);
        } catch (IllegalArgumentException badTerm) {
            throw UpdateSyntaxErrors.explain(badTerm, patch.name(), block);
        }
        return statements.getStatements().stream().map(Rdf4jValues::statement).toList();
    }

    private static boolean has(Statement statement, SailConnection connection, Rdf4jValues values) {
        return connection.hasStatement(
                values.resource(statement.subject()),
                values.iri(statement.predicate()),
                values.value(statement.object()),
                false,
                new Resource[] {values.resource(statement.graph())});
    }

    private static void add(Statement statement, SailConnection connection, Rdf4jValues values) {
        connection.addStatement(
                values.resource(statement.subject()),
                values.iri(statement.predicate()),
                values.value(statement.object()),
                new Resource[] {values.resource(statement.graph())});
    }

    private void remove(Statement statement, SailConnection connection, Rdf4jValues values) {
        if (!has(statement, connection, values)) {
            missing.add(statement);
        }
        connection.removeStatements(
                values.resource(statement.subject()),
                values.iri(statement.predicate()),
                values.value(statement.object()),
                new Resource[] {values.resource(statement.graph())});
    }
}
