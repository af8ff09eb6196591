package org.triptych.topics.store.internal.view;

import com.google.common.collect.FluentIterable;
import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.triptych.query.PatternHints;
import org.triptych.query.PatternRelation;
import org.triptych.query.PatternTerm;
import org.triptych.query.QueryableStatements;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.topics.Psi;
import org.triptych.topics.store.Transaction;
import org.triptych.topics.store.internal.Additions;
import org.triptych.topics.store.internal.StoreReader;
import org.triptych.topics.store.internal.StoreStatistics;
import org.triptych.topics.store.internal.StoredStatement;
import org.triptych.topics.store.internal.TopicRefs;

/** The store as RDF, by the rules in docs/topic-stores.md. Nothing is copied: each pattern becomes reads. */
final class RdfView implements QueryableStatements {
    private final StoreReader reader;
    private final AssociationNodes nodes;
    private final Map<Iri, List<PredicateAccess>> ways = new LinkedHashMap<>();

    RdfView(StoreReader reader) {
        this.reader = reader;
        nodes = new AssociationNodes(reader);
        StoreStatistics statistics = reader.census();
        add(Vocabulary.TYPE, IndexedAccess.types(reader));
        add(Vocabulary.LABEL, IndexedAccess.names(reader));
        add(ViewTerms.SAME_AS, TopicRecordAccess.sameAs(reader));
        statistics
                .all(StoreStatistics.Kind.STATEMENTS)
                .forEach(type -> add(TopicRefs.iri(type), TopicRecordAccess.typed(reader, type)));
        statistics
                .all(StoreStatistics.Kind.ASSOCIATIONS)
                .forEach(verb -> add(TopicRefs.iri(verb), new AssociationAccess(reader, verb, null)));
        Stream.ofNullable(
                        statistics.all(StoreStatistics.Kind.ASSOCIATIONS).isEmpty()
                                ? null
                                : reader.principal(TopicRefs.of(ViewTerms.INVERSE_OF)))
                .flatMap(verb -> reader.associationsOfType(verb).stream())
                .filter(each -> each.parts().size() == 2)
                .forEach(each -> add(
                        TopicRefs.iri(each.parts().get(0).value()),
                        new InverseAccess(new AssociationAccess(
                                reader, each.parts().get(1).value(), null))));
        statistics
                .all(StoreStatistics.Kind.ROLES)
                .forEach(type -> add(
                        TopicRefs.iri(type),
                        nodes.way(
                                node -> node.transaction() != null
                                                || node.association().parts().size() == 2
                                        ? Stream.empty()
                                        : node.association().parts().stream()
                                                .filter(role -> role.type().equals(type))
                                                .map(role -> TopicRefs.iri(role.value())),
                                true)));
        NodeRelation.PREDICATES.forEach(predicate -> add(
                predicate,
                nodes.way(node -> Stream.of(NodeRelation.object(node, predicate)), !predicate.equals(ViewTerms.VERB))));
        ofTransactions(ViewTerms.TIME, each -> ViewTerms.value(each.time().toString(), Psi.XSD + "dateTime"));
        ofTransactions(ViewTerms.ID, each -> Literal.string(each.id(), ""));
        statistics
                .all(StoreStatistics.Kind.FIELDS)
                .forEach(name -> ofTransactions(
                        ViewTerms.field(name),
                        each -> Optional.ofNullable(each.values().get(name))
                                .map(text -> ViewTerms.value(
                                        text, each.texts().contains(name) ? Psi.STRING : Additions.datatypeOf(text)))
                                .orElse(null)));
    }

    private void add(Iri predicate, PredicateAccess access) {
        ways.computeIfAbsent(predicate, first -> new ArrayList<>()).add(access);
    }

    private void ofTransactions(Iri predicate, Function<Transaction, Term> value) {
        add(predicate, nodes.way(node -> Stream.ofNullable(node.transaction()).map(value), false));
    }

    Set<Iri> predicates() {
        return ways.keySet();
    }

    private List<PredicateAccess> waysOf(Term predicate) {
        Stream<PredicateAccess> subtyping = !Vocabulary.SUBCLASS_OF.equals(predicate)
                ? Stream.empty()
                : Psi.SUBTYPING.stream()
                        .filter(kind -> reader.principal(TopicRefs.of(kind.type())) != null)
                        .map(kind -> new AssociationAccess(
                                reader,
                                reader.principal(TopicRefs.of(kind.type())),
                                reader.principal(TopicRefs.of(kind.special()))));
        return Stream.concat(ways.getOrDefault(predicate, List.of()).stream(), subtyping)
                .toList();
    }

    /** A query may name a topic by any of its identifiers. */
    private Term principal(Term term) {
        String ref = TopicRefs.of(term) == null || ways.containsKey(term) ? null : reader.principal(TopicRefs.of(term));
        return ref == null ? term : TopicRefs.iri(ref);
    }

    /** The object of an occurrence is an address, and stays as it is. */
    private boolean leadsToTopics(Term predicate) {
        return predicate != null && waysOf(predicate).stream().noneMatch(TopicRecordAccess.class::isInstance);
    }

    @Override
    public List<PatternRelation> relations(List<List<PatternTerm>> patterns, PatternHints demand) {
        List<PatternRelation> relations = new ArrayList<>();
        Map<PatternTerm, Map<Iri, PatternTerm>> together = new LinkedHashMap<>();
        UnaryOperator<PatternTerm> known =
                slot -> slot.value() == null ? slot : PatternTerm.of(principal(slot.value()));
        for (List<PatternTerm> pattern : patterns) {
            PatternTerm subject = known.apply(pattern.get(0));
            PatternTerm predicate = known.apply(pattern.get(1));
            PatternTerm object = leadsToTopics(predicate.value()) ? known.apply(pattern.get(2)) : pattern.get(2);
            if (!(predicate.value() instanceof Iri iri
                    && NodeRelation.PREDICATES.contains(iri)
                    && together.computeIfAbsent(subject, first -> new LinkedHashMap<>())
                                    .putIfAbsent(iri, object)
                            == null)) {
                relations.add(new Triple(List.of(subject, predicate, object)));
            }
        }
        together.forEach((node, parts) -> relations.add(new NodeRelation(
                reader,
                nodes,
                List.copyOf(parts.keySet()),
                Stream.concat(Stream.of(node), parts.values().stream()).toList())));
        return relations;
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
        Term verb = principal(predicate);
        Term start = principal(subject);
        Term end = leadsToTopics(verb) ? principal(object) : object;
        return tuples(start, verb, end)
                .filter(tuple -> (start == null || start.equals(tuple[0])) && (end == null || end.equals(tuple[2])))
                .transform(tuple -> new Statement(
                        subject != null ? subject : tuple[0],
                        predicate != null ? predicate : (Iri) tuple[1],
                        object != null ? object : tuple[2],
                        null,
                        0));
    }

    private FluentIterable<Term[]> tuples(Term subject, Term predicate, Term object) {
        if (predicate != null) {
            return tuples(subject, predicate, object, access -> true);
        }
        String end = TopicRefs.of(subject != null ? subject : object);
        Set<String> verbs = end == null
                ? Set.of()
                : reader.associations(end, null, null)
                        .transform(StoredStatement::type)
                        .toSet();
        return FluentIterable.from(ways.keySet())
                .append(ways.containsKey(Vocabulary.SUBCLASS_OF) ? List.of() : List.of(Vocabulary.SUBCLASS_OF))
                .transformAndConcat(each -> tuples(
                        subject,
                        each,
                        object,
                        access -> access instanceof AssociationAccess links
                                ? subject == null && object == null || verbs.contains(links.verb())
                                : subject != null
                                        || !(object instanceof Iri && access instanceof TopicRecordAccess)
                                        || each.equals(ViewTerms.SAME_AS)
                                        || reader.census().count(StoreStatistics.Kind.ADDRESSES, TopicRefs.of(each))
                                                > 0));
    }

    private FluentIterable<Term[]> tuples(
            Term subject, Term predicate, Term object, Predicate<PredicateAccess> isWorthReading) {
        List<PredicateAccess> worthwhile =
                waysOf(predicate).stream().filter(isWorthReading).toList();
        FluentIterable<PredicateAccess.Pair> pairs =
                FluentIterable.from(worthwhile).transformAndConcat(access -> access.find(subject, object));
        // An association may be stated under its verb and under the inverse too.
        boolean mayRepeat = worthwhile.size() > 1 && worthwhile.stream().anyMatch(InverseAccess.class::isInstance);
        Iterable<PredicateAccess.Pair> distinct =
                () -> Iterators.filter(pairs.iterator(), new HashSet<PredicateAccess.Pair>()::add);
        return (mayRepeat ? FluentIterable.from(distinct) : pairs)
                .transform(pair -> new Term[] {pair.subject(), predicate, pair.object()});
    }

    @Override
    public long reads() {
        return reader.reader.reads();
    }

    private final class Triple implements PatternRelation {
        private final List<PatternTerm> slots;
        private final List<PredicateAccess> own;
        private final Estimate[] estimates = new Estimate[4];

        Triple(List<PatternTerm> slots) {
            this.slots = slots;
            own = slots.get(1).value() == null ? null : waysOf(slots.get(1).value());
        }

        @Override
        public List<PatternTerm> slots() {
            return slots;
        }

        @Override
        public Estimate estimate(boolean[] known) {
            int ends = (known[0] ? 2 : 0) + (known[2] ? 1 : 0);
            if (own == null) {
                double all = reader.census().count(StoreStatistics.Kind.TOPICS, "")
                        + reader.census().total(StoreStatistics.Kind.ASSOCIATIONS);
                return known[0]
                        ? new Estimate(4, known[1] || known[2] ? 1 : 10)
                        : new Estimate(known[2] ? all / 2 : all, known[2] ? 10 : all);
            } else if (estimates[ends] == null) {
                estimates[ends] = own.stream()
                        .map(access -> access.estimate(
                                slots.get(0).value(), slots.get(2).value(), known[0], known[2]))
                        .reduce(
                                new Estimate(0, 0),
                                (one, other) -> new Estimate(one.reads() + other.reads(), one.rows() + other.rows()));
            }
            return estimates[ends];
        }

        @Override
        public void expect(List<Term[]> keys) {
            List<PredicateAccess.Pair> lookups = keys.stream()
                    .map(key -> new PredicateAccess.Pair(key[0], key[2]))
                    .toList();
            Stream.ofNullable(own).flatMap(List::stream).forEach(access -> access.expect(lookups));
        }

        @Override
        public Iterable<Term[]> find(Term[] key) {
            return tuples(key[0], key[1], key[2]);
        }
    }
}
