package org.triptych.rdb.internal;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.query.Guide;
import org.triptych.query.Language;
import org.triptych.query.Prefixes;
import org.triptych.query.Report;
import org.triptych.query.Results;
import org.triptych.query.Source;
import org.triptych.query.tools.SparqlQuery;
import org.triptych.query.tools.patterns.PatternHints;
import org.triptych.query.tools.patterns.PatternRelation;
import org.triptych.query.tools.patterns.PatternTerm;
import org.triptych.query.tools.patterns.QueryableStatements;
import org.triptych.rdb.Individuals;
import org.triptych.rdb.Ontology;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Answers SPARQL on a database. Each group of patterns becomes one SQL statement. A pattern that uses the vocabulary of
 * RDFS or OWL is answered from the TBox instead.
 */
final class DatabaseSource implements Source {
    private final ABox abox;
    private final Ontology ontology;
    private final Prefixes prefixes;
    private List<Statement> tbox;

    DatabaseSource(ABox abox) {
        this.abox = abox;
        ontology = abox.ontology();
        prefixes = new Prefixes(Map.of("", ontology.model().namespace()));
    }

    @Override
    public Prefixes prefixes() {
        return prefixes;
    }

    @Override
    public Report sparql(String text, Results results, Progress progress) throws IOException {
        SparqlQuery query = new SparqlQuery(text, prefixes);
        return abox.connection()
                .read(
                        transaction -> {
                            Report report = query.run(new DatabaseStatements(transaction), results, progress);
                            return new Report(
                                    report.plan(),
                                    Stream.concat(transaction.warnings.values().stream(), report.warnings().stream())
                                            .toList());
                        },
                        progress);
    }

    private String prefixedName(String name) {
        return prefixes.written(abox.mapping().iri(name));
    }

    /** A row is called by its table and key, so no statement is sent. */
    @Override
    public Map<Iri, String> labels(Collection<Iri> things, Progress progress) {
        return things.stream()
                .distinct()
                .filter(thing -> thing.value().startsWith(ontology.model().namespace()))
                .collect(Collectors.toMap(thing -> thing, ontology::shown));
    }

    @Override
    public Guide guide(Progress progress) {
        Stream<Guide.Example> examples = abox.mapping().families.tables.values().stream()
                .limit(8)
                .map(table -> Guide.Example.sparql(
                        "Rows of " + table.title(),
                        "SELECT * {",
                        "  ?row a " + prefixedName(table.id())
                                + table.columns().stream()
                                        .filter(column -> !column.isNullable())
                                        .limit(3)
                                        .map(table::idOf)
                                        .map(id -> " ;\n    "
                                                + (ontology.entity(id) == null ? "" : prefixedName("op_" + id) + "/")
                                                + prefixedName("dp_" + id) + " ?"
                                                + PercentEncoding.decode(id.substring(id.indexOf('.') + 1))
                                                        .replaceAll("[^\\p{L}\\w]", "_")
                                                        .replaceFirst("^row$", "row_"))
                                        .collect(Collectors.joining()),
                        "} LIMIT 100"));
        return new Guide(
                ontology.entities().stream()
                        .map(entity -> new Guide.Word(
                                Language.SPARQL, prefixedName(entity.name()), ontology.shown(ontology.iri(entity))))
                        .toList(),
                Stream.concat(examples, Stream.of(Guide.TYPES)).toList());
    }

    @Override
    public void close() {
        abox.connection().close();
    }

    private static boolean isAboutTBox(Term predicate, Term object) {
        return (Vocabulary.TYPE.equals(predicate) ? object : predicate) instanceof Iri word
                && word.value().startsWith("http://www.w3.org/")
                && !word.equals(Individuals.THING)
                && !word.equals(Vocabulary.TYPE);
    }

    /** The statements that one transaction sees. */
    private final class DatabaseStatements implements QueryableStatements {
        private final ReadTransaction transaction;

        DatabaseStatements(ReadTransaction transaction) {
            this.transaction = transaction;
        }

        @Override
        public List<PatternRelation> relations(List<List<PatternTerm>> patterns, PatternHints hints) {
            Map<Boolean, List<List<PatternTerm>>> parts = patterns.stream()
                    .collect(Collectors.partitioningBy(pattern ->
                            isAboutTBox(pattern.get(1).value(), pattern.get(2).value())));
            return Stream.<PatternRelation>concat(
                            parts.get(true).stream().map(pattern -> new TBoxRelation(pattern, this)),
                            Stream.of(parts.get(false))
                                    .filter(onRows -> !onRows.isEmpty())
                                    .map(onRows -> new ABoxRelation(
                                            transaction,
                                            onRows,
                                            parts.get(true).isEmpty() ? hints : new PatternHints(hints.bounds(), -1))))
                    .toList();
        }

        @Override
        public Iterable<Term> graphs() {
            return List.of();
        }

        @Override
        public Iterable<Statement> statements(Term subject, Iri predicate, Term object, List<Term> graphs) {
            if (!graphs.isEmpty() && graphs.stream().noneMatch(Objects::isNull)) {
                return List.of();
            }
            if (isAboutTBox(predicate, object)) {
                tbox = tbox != null ? tbox : ontology.statements(transaction.progress);
                return Iterables.filter(
                        tbox,
                        each -> each.predicate().equals(predicate)
                                && (subject == null || subject.equals(each.subject()))
                                && (object == null || object.equals(each.object())));
            }
            return Iterables.transform(
                    new ABoxRelation(
                                    transaction,
                                    List.of(Results.STATEMENT.stream()
                                            .map(PatternTerm::named)
                                            .toList()),
                                    PatternHints.ALL)
                            .find(new Term[] {subject, predicate, object}),
                    row -> new Statement(row[0], (Iri) row[1], row[2], null, 0));
        }

        @Override
        public long reads() {
            return transaction.statementCount();
        }
    }

    /** One pattern on the TBox, which is in memory. */
    private record TBoxRelation(List<PatternTerm> slots, QueryableStatements source) implements PatternRelation {
        @Override
        public Estimate estimate(boolean[] known) {
            return new Estimate(0, known[0] || known[2] ? 1 : 100);
        }

        @Override
        public Iterable<Term[]> find(Term[] key) {
            return Iterables.transform(source.statements(key[0], (Iri) key[1], key[2], List.of()), each ->
                    new Term[] {each.subject(), each.predicate(), each.object()});
        }
    }

    /**
     * A group of patterns on the ABox. Each lookup unfolds them anew, with the known values in place of their
     * variables.
     */
    private final class ABoxRelation implements PatternRelation {
        private final ReadTransaction transaction;
        private final List<List<PatternTerm>> patterns;
        private final PatternHints hints;
        private final List<PatternTerm> slots;
        /** The first query that was run, which the plan shows. */
        private SqlQuery first;

        ABoxRelation(ReadTransaction transaction, List<List<PatternTerm>> patterns, PatternHints hints) {
            this.transaction = transaction;
            this.patterns = patterns;
            this.hints = hints;
            slots = patterns.stream()
                    .flatMap(List::stream)
                    .filter(slot -> slot.variable() != null)
                    .distinct()
                    .toList();
        }

        @Override
        public List<PatternTerm> slots() {
            return slots;
        }

        @Override
        public String describe(Function<PatternTerm, String> spelling) {
            return first == null ? "No SQL was needed" : first.describe();
        }

        @Override
        public boolean isEstimated() {
            return false;
        }

        @Override
        public Estimate estimate(boolean[] known) {
            return new Estimate(1, IntStream.range(0, known.length).anyMatch(each -> known[each]) ? 10 : 10_000);
        }

        @Override
        public Iterable<Term[]> find(Term[] key) {
            List<List<PatternTerm>> given = patterns.stream()
                    .map(pattern -> pattern.stream()
                            .map(slot -> slot.variable() == null || key[slots.indexOf(slot)] == null
                                    ? slot
                                    : PatternTerm.of(key[slots.indexOf(slot)]))
                            .toList())
                    .toList();
            List<String> open = IntStream.range(0, key.length)
                    .filter(each -> key[each] == null)
                    .mapToObj(each -> slots.get(each).variable())
                    .toList();
            SqlQuery query = new SqlQuery(
                    transaction,
                    new Unfolding(abox.mapping(), abox.definitions(), transaction.progress).of(given),
                    open,
                    hints);
            first = first == null ? query : first;
            return query.rows().transform(found -> {
                Iterator<Term> values = Arrays.asList(found).iterator();
                return Stream.of(key)
                        .map(term -> term != null ? term : values.next())
                        .toArray(Term[]::new);
            });
        }
    }
}
