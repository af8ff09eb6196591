package org.triptych.store.internal;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.rdf4j.common.transaction.IsolationLevels;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.sail.Sail;
import org.eclipse.rdf4j.sail.SailConnection;
import org.eclipse.rdf4j.sail.nativerdf.NativeStore;
import org.triptych.core.Progress;
import org.triptych.diff.tools.PortableDelta;
import org.triptych.diff.tools.StructurePattern;
import org.triptych.query.tools.Rdf4jValues;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/** An open RDF4J store. Changes are not isolated, so they go only to a copy that nobody else sees. */
final class NativeQuadStore implements AutoCloseable {
    /** The third index finds the parents of a blank node. */
    private static final String INDEXES = "spoc,posc,ospc";

    private static final int PER_REPORT = 1 << 12;

    private final Sail store;
    private final SailConnection connection;
    private final Rdf4jValues values;
    private final Progress progress;
    /** The values that lookups gave. Each knows its number in the store, which spares looking that up on the disk again. */
    private final Map<Term, Value> known = new HashMap<>();

    NativeQuadStore(Path folder, Progress progress) {
        this(nativeStore(folder), progress);
    }

    NativeQuadStore(Sail store, Progress progress) {
        this.progress = progress;
        this.store = store;
        store.init();
        connection = store.getConnection();
        values = new Rdf4jValues(store.getValueFactory(), "");
        connection.begin(IsolationLevels.NONE);
    }

    private static Sail nativeStore(Path folder) {
        NativeStore store = new NativeStore(folder.toFile(), INDEXES);
        store.setValueCacheSize(1 << 14);
        store.setValueIDCacheSize(1 << 14);
        return store;
    }

    /** The statements that match a pattern, in which null matches anything. */
    List<Statement> find(Term subject, Iri predicate, Term object, Collection<? extends Term> graphs) {
        List<Statement> found = new ArrayList<>();
        try (var stored = connection.getStatements(
                (Resource) value(subject),
                (IRI) value(predicate),
                value(object),
                false,
                graphs.stream().map(this::value).toArray(Resource[]::new))) {
            while (stored.hasNext()) {
                var statement = stored.next();
                found.add(new Statement(
                        term(statement.getSubject()),
                        (Iri) term(statement.getPredicate()),
                        term(statement.getObject()),
                        term(statement.getContext()),
                        0));
                if (found.size() % PER_REPORT == 0) {
                    progress.checkCancelled();
                }
            }
        }
        return found;
    }

    private Term term(Value value) {
        Term term = Rdf4jValues.term(value);
        known.putIfAbsent(term, value);
        return term;
    }

    private Value value(Term term) {
        Value value = known.get(term);
        return value != null ? value : values.value(term);
    }

    SailConnection connection() {
        return connection;
    }

    /** The named graphs that hold something. */
    List<Term> graphs() {
        try (var graphs = connection.getContextIDs()) {
            return graphs.stream().map(Rdf4jValues::term).toList();
        }
    }

    /** Whether the default graph and all other graphs are empty. It reads a whole index. */
    boolean holdsOnly(Set<? extends Term> graphs) {
        return graphs.containsAll(graphs()) && !connection.hasStatement(null, null, null, false, (Resource) null);
    }

    /** @param targets where the statements of a graph go, or null for nowhere; the default graph is null too */
    void copyTo(Function<Term, NativeQuadStore> targets) {
        try (var stored = connection.getStatements(null, null, null, false)) {
            int copied = 0;
            while (stored.hasNext()) {
                var statement = stored.next();
                NativeQuadStore target = targets.apply(Rdf4jValues.term(statement.getContext()));
                if (target != null) {
                    target.add(Rdf4jValues.statement(statement), target.values);
                    report(++copied);
                }
            }
        }
    }

    void takeNamespaces(NativeQuadStore source) {
        try (var namespaces = source.connection.getNamespaces()) {
            namespaces.forEachRemaining(each -> connection.setNamespace(each.getPrefix(), each.getName()));
        }
    }

    /** The stored statements that a delta could match: those without blank nodes, and whole structures. */
    Set<Statement> candidates(PortableDelta delta) {
        Set<Statement> found = new LinkedHashSet<>();
        for (List<Statement> side : List.of(delta.outgoing(), delta.incoming())) {
            for (Statement statement : PortableDelta.ground(side)) {
                progress.checkCancelled();
                found.addAll(find(
                        statement.subject(), statement.predicate(), statement.object(), List.of(statement.graph())));
            }
        }
        Set<Statement> anchors = new HashSet<>();
        Set<Blank> seen = new HashSet<>();
        Deque<Blank> pending = new ArrayDeque<>();
        Consumer<Statement> take = statement -> {
            if (statement.hasBlank() && found.add(statement)) {
                statement.blanks().filter(seen::add).forEach(pending::add);
            }
        };
        for (List<Statement> structure : PortableDelta.structures(delta.outgoing())) {
            Statement anchor = StructurePattern.anchorOf(structure).mapBlanks(node -> new Blank(""));
            if (anchors.add(anchor)) {
                find(named(anchor.subject()), anchor.predicate(), named(anchor.object()), List.of(anchor.graph()))
                        .forEach(take);
            }
            for (Blank node = pending.poll(); node != null; node = pending.poll()) {
                progress.checkCancelled();
                find(node, null, null, List.of()).forEach(take);
                find(null, null, node, List.of()).forEach(take);
            }
        }
        return found;
    }

    private static Term named(Term term) {
        return term instanceof Blank ? null : term;
    }

    void clear(Set<Iri> graphs) {
        connection.clear(graphs.stream().map(values::resource).toArray(Resource[]::new));
    }

    /** @param statements with the store's own blank nodes */
    void remove(Collection<Statement> statements) {
        forEach(
                statements,
                statement -> connection.removeStatements(
                        (Resource) value(statement.subject()),
                        (IRI) value(statement.predicate()),
                        value(statement.object()),
                        (Resource) value(statement.graph())));
    }

    /** @param mark is put into the labels of their blank nodes, which makes those new nodes */
    void add(Collection<Statement> statements, String mark) {
        Rdf4jValues marked = new Rdf4jValues(store.getValueFactory(), "t" + mark);
        forEach(statements, statement -> add(statement, marked));
    }

    private void add(Statement statement, Rdf4jValues as) {
        connection.addStatement(
                as.resource(statement.subject()),
                as.iri(statement.predicate()),
                as.value(statement.object()),
                as.resource(statement.graph()));
    }

    private void forEach(Collection<Statement> statements, Consumer<Statement> action) {
        int done = 0;
        for (Statement statement : statements) {
            action.accept(statement);
            report(++done);
        }
    }

    private void report(int done) {
        if (done % PER_REPORT == 0) {
            progress.checkCancelled();
            progress.advance(PER_REPORT);
        }
    }

    void commit() {
        connection.commit();
    }

    /** Closes each, and then throws the first failure. */
    static void closeAll(List<NativeQuadStore> all) {
        RuntimeException first = null;
        for (NativeQuadStore each : all) {
            try {
                each.close();
            } catch (RuntimeException e) {
                first = first == null ? e : first;
            }
        }
        if (first != null) {
            throw first;
        }
    }

    @Override
    public void close() {
        try {
            if (connection.isActive()) {
                connection.rollback();
            }
            connection.close();
        } finally {
            store.shutDown();
        }
    }
}
