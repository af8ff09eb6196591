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

/** SPARQL on the ABox, where a group of patterns is one SQL statement. Patterns in the words of RDFS and OWL ask the TBox. */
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
                        session -> {
                            Report report = query.run(new Rows(session), results, progress);
                            return new Report(
                                    report.plan(),
                                    Stream.concat(session.warnings.values().stream(), report.warnings().stream())
                                            .toList());
                        },
                        progress);
    }

    private String written(String name) {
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
                        "  ?row a " + written(table.id())
                                + table.columns().stream()
                                        .filter(column -> !column.isNullable())
                                        .limit(3)
                                        .map(table::idOf)
                                        .map(id -> " ;\n    "
                                                + (ontology.entity(id) == null ? "" : written("op_" + id) + "/")
                                                + written("dp_" + id) + " ?"
                                                + PercentEncoding.undone(id.substring(id.indexOf('.') + 1))
                                                        .replaceAll("[^\\p{L}\\w]", "_")
                                                        .replaceFirst("^row$", "row_"))
                                        .collect(Collectors.joining()),
                        "} LIMIT 100"));
        return new Guide(
                ontology.entities().stream()
                        .map(entity -> new Guide.Word(
                                Language.SPARQL, written(entity.name()), ontology.shown(ontology.iri(entity))))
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

    private final class Rows implements QueryableStatements {
        private final ReadTransaction session;

        Rows(ReadTransaction session) {
            this.session = session;
        }

        @Override
        public List<PatternRelation> relations(List<List<PatternTerm>> patterns, PatternHints demand) {
            Map<Boolean, List<List<PatternTerm>>> parts = patterns.stream()
                    .collect(Collectors.partitioningBy(pattern ->
                            isAboutTBox(pattern.get(1).value(), pattern.get(2).value())));
            return Stream.<PatternRelation>concat(
                            parts.get(true).stream().map(pattern -> new Told(pattern, this)),
                            Stream.of(parts.get(false))
                                    .filter(asked -> !asked.isEmpty())
                                    .map(asked -> new Asked(
                                            session,
                                            asked,
                                            parts.get(true).isEmpty()
                                                    ? demand
                                                    : new PatternHints(demand.bounds(), -1))))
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
                tbox = tbox != null ? tbox : ontology.statements(session.progress);
                return Iterables.filter(
                        tbox,
                        each -> each.predicate().equals(predicate)
                                && (subject == null || subject.equals(each.subject()))
                                && (object == null || object.equals(each.object())));
            }
            return Iterables.transform(
                    new Asked(
                                    session,
                                    List.of(Results.STATEMENT.stream()
                                            .map(PatternTerm::named)
                                            .toList()),
                                    PatternHints.ALL)
                            .find(new Term[] {subject, predicate, object}),
                    row -> new Statement(row[0], (Iri) row[1], row[2], null, 0));
        }

        @Override
        public long reads() {
            return session.statements();
        }
    }

    private record Told(List<PatternTerm> slots, QueryableStatements facts) implements PatternRelation {
        @Override
        public Estimate estimate(boolean[] known) {
            return new Estimate(0, known[0] || known[2] ? 1 : 100);
        }

        @Override
        public Iterable<Term[]> find(Term[] key) {
            return Iterables.transform(facts.statements(key[0], (Iri) key[1], key[2], List.of()), each ->
                    new Term[] {each.subject(), each.predicate(), each.object()});
        }
    }

    private final class Asked implements PatternRelation {
        private final ReadTransaction session;
        private final List<List<PatternTerm>> patterns;
        private final PatternHints demand;
        private final List<PatternTerm> slots;
        private SqlQuery first;

        Asked(ReadTransaction session, List<List<PatternTerm>> patterns, PatternHints demand) {
            this.session = session;
            this.patterns = patterns;
            this.demand = demand;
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
            return first == null ? "No SQL was needed" : first.shown();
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
                    session,
                    new Unfolding(abox.mapping(), abox.definitions(), session.progress).of(given),
                    open,
                    demand);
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
