package org.triptych.store.internal;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.store.StoredDocument;

/**
 * Converts between {@link CatalogEntry catalog entries} and the statements that store them, which are the same in a
 * folder and at an endpoint.
 */
final class DocumentCatalog {
    static final int FORMAT = 1;
    static final Iri GRAPH = new Iri(GraphNames.CATALOG);

    private DocumentCatalog() {}

    static Iri property(String name) {
        return new Iri(GraphNames.OURS + "store:" + name);
    }

    static int checkFormat(String format, int newest, String store) throws InputException {
        if (format == null || !format.matches("[1-9][0-9]{0,8}")) {
            throw new InputException(FailureReason.DAMAGED, store, "the store's format number is damaged");
        }
        int number = Integer.parseInt(format);
        if (number > newest) {
            throw new InputException(
                    FailureReason.NEWER_FORMAT,
                    store,
                    "this store has format " + format + ", from a newer Triptych; this one reads format " + newest);
        }
        return number;
    }

    static Statement statement(Iri subject, String property, Object value) {
        return new Statement(subject, property(property), Literal.string(value.toString(), ""), GRAPH, 0);
    }

    static List<Statement> statements(CatalogEntry entry) {
        StoredDocument document = entry.document();
        Iri subject = document.graph();
        List<Statement> statements = new ArrayList<>(List.of(
                statement(subject, "format", FORMAT),
                statement(subject, "name", document.name()),
                statement(subject, "statements", document.statements()),
                statement(subject, "file", document.file()),
                statement(subject, "updated", document.updated().getEpochSecond()),
                statement(subject, "version", entry.version()),
                statement(subject, "checksum", entry.checksum()),
                statement(subject, "base", entry.base())));
        entry.graphs().forEach(graph -> statements.add(statement(subject, "graph", graph.value())));
        entry.prefixes()
                .forEach((prefix, namespace) -> statements.add(statement(subject, "prefix", prefix + ":" + namespace)));
        return statements;
    }

    /** The entries that some statements hold, sorted by name. */
    static List<CatalogEntry> entries(Collection<Statement> statements, String store) throws InputException {
        StatementIndex index = new StatementIndex(statements);
        List<CatalogEntry> entries = new ArrayList<>();
        for (Term subject : index.subjects()) {
            Function<String, List<String>> values = name -> index.about(subject).stream()
                    .filter(statement ->
                            statement.predicate().equals(property(name)) && statement.object() instanceof Literal)
                    .map(statement -> ((Literal) statement.object()).text())
                    .toList();
            checkFormat(values.apply("format").stream().findFirst().orElse(null), FORMAT, store);
            try {
                entries.add(entry(values));
            } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException e) {
                throw new InputException(
                        FailureReason.DAMAGED, store, "the store's record of " + subject + " is damaged");
            }
        }
        entries.sort(Comparator.comparing(entry -> entry.document().name()));
        return entries;
    }

    private static CatalogEntry entry(Function<String, List<String>> values) {
        UnaryOperator<String> value = name -> values.apply(name).get(0);
        String name = value.apply("name");
        Set<Iri> graphs =
                new TreeSet<>(values.apply("graph").stream().map(Iri::new).toList());
        // These values end up in file names and in SPARQL, and say which graphs a reload may clear. So they must have
        // the form that we write.
        if (!value.apply("version").matches("[0-9a-f]+")
                || !graphs.stream()
                        .allMatch(graph -> graph.equals(GraphNames.of(name))
                                || graph.value().matches("urn:triptych:graph:[\\w%.*:-]+"))) {
            throw new IllegalArgumentException("the version or a graph has a foreign form");
        }
        Map<String, String> prefixes = new TreeMap<>();
        values.apply("prefix")
                .forEach(pair ->
                        prefixes.put(pair.substring(0, pair.indexOf(':')), pair.substring(pair.indexOf(':') + 1)));
        return new CatalogEntry(
                new StoredDocument(
                        name,
                        GraphNames.of(name),
                        Long.parseLong(value.apply("statements")),
                        value.apply("file"),
                        Instant.ofEpochSecond(Long.parseLong(value.apply("updated")))),
                value.apply("version"),
                Long.parseLong(value.apply("checksum")),
                value.apply("base"),
                graphs,
                prefixes);
    }
}
