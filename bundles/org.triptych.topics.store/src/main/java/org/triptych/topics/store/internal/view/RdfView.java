package org.triptych.topics.store.internal.view;

import com.google.common.collect.FluentIterable;
import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.triptych.query.tools.patterns.PatternHints;
import org.triptych.query.tools.patterns.PatternRelation;
import org.triptych.query.tools.patterns.PatternTerm;
import org.triptych.query.tools.patterns.QueryableStatements;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.topics.Psi;
import org.triptych.topics.store.Transaction;
import org.triptych.topics.store.internal.InferredDatatypes;
import org.triptych.topics.store.internal.StoreReader;
import org.triptych.topics.store.internal.StoreStatistics;
import org.triptych.topics.store.internal.StoredStatement;
import org.triptych.topics.store.internal.TopicRefs;

/**
 * Presents a store as RDF, by the rules in docs/topic-stores.md. Nothing is copied. The store's statistics tell which
 * predicates there are, each predicate gets one or more {@link PredicateAccess}es, and these turn a triple pattern into
 * reads.
 */
final class RdfView implements QueryableStatements {
    private final StoreReader reader;
    private final AssociationNodes nodes;
    private final Map<Iri, List<PredicateAccess>> accesses = new LinkedHashMap<>();

    RdfView(StoreReader reader) {
        this.reader = reader;
        nodes = new AssociationNodes(reader);
        StoreStatistics statistics = reader.statistics();
        add(Vocabulary.TYPE, TypeAccess.of(reader));
        add(Vocabulary.LABEL, NameAccess.of(reader));
        add(ViewTerms.SAME_AS, TopicRecordAccess.sameAs(reader));
        for (String type : statistics.keys(StoreStatistics.Kind.STATEMENTS)) {
            add(TopicRefs.iri(type), TopicRecordAccess.typed(reader, type));
        }
        List<String> verbs = statistics.keys(StoreStatistics.Kind.ASSOCIATIONS);
        verbs.forEach(verb -> add(TopicRefs.iri(verb), new AssociationAccess(reader, verb, null)));
        if (!verbs.isEmpty()) {
            addInverseVerbs();
        }
        for (String type : statistics.keys(StoreStatistics.Kind.ROLES)) {
            add(TopicRefs.iri(type), new NodeAccess(reader, nodes, node -> playersOf(node, type), true));
        }
        for (Iri predicate : NodeRelation.PREDICATES) {
            boolean isEnd = !predicate.equals(ViewTerms.VERB);
            add(
                    predicate,
                    new NodeAccess(reader, nodes, node -> Stream.of(NodeRelation.object(node, predicate)), isEnd));
        }
        addTransactionValue(ViewTerms.TIME, each -> ViewTerms.value(each.time().toString(), Psi.XSD + "dateTime"));
        addTransactionValue(ViewTerms.ID, each -> Literal.string(each.id(), ""));
        for (String name : statistics.keys(StoreStatistics.Kind.TRANSACTION_FIELDS)) {
            addTransactionValue(ViewTerms.field(name), each -> fieldOf(each, name));
        }
    }

    private void addInverseVerbs() {
        String inverseOf = reader.primaryRef(TopicRefs.of(ViewTerms.INVERSE_OF));
        if (inverseOf == null) {
            return;
        }
        for (StoredStatement declaration : reader.associationsOfType(inverseOf).filter(StoredStatement::isBinary)) {
            AssociationAccess forward = new AssociationAccess(reader, declaration.player(1), null);
            add(TopicRefs.iri(declaration.player(0)), new InverseAccess(forward));
        }
    }

    /** Role types are predicates only for the own node of an association that is not binary. */
    private static Stream<Term> playersOf(AssociationNodes.Node node, String roleType) {
        if (node.transaction() != null || node.association().isBinary()) {
            return Stream.empty();
        }
        return node.association().parts().stream()
                .filter(role -> role.type().equals(roleType))
                .map(role -> TopicRefs.iri(role.value()));
    }

    private static Term fieldOf(Transaction transaction, String name) {
        String text = transaction.values().get(name);
        if (text == null) {
            return null;
        }
        return ViewTerms.value(text, transaction.texts().contains(name) ? Psi.STRING : InferredDatatypes.of(text));
    }

    private void add(Iri predicate, PredicateAccess access) {
        accesses.computeIfAbsent(predicate, first -> new ArrayList<>()).add(access);
    }

    private void addTransactionValue(Iri predicate, Function<Transaction, Term> value) {
        add(
                predicate,
                new NodeAccess(
                        reader,
                        nodes,
                        node -> Stream.ofNullable(node.transaction()).map(value),
                        false));
    }

    Set<Iri> predicates() {
        return accesses.keySet();
    }

    /** For {@code rdfs:subClassOf}, this includes the standards' associations between a supertype and a subtype. */
    private List<PredicateAccess> accessesOf(Term predicate) {
        Stream<PredicateAccess> subtyping = !Vocabulary.SUBCLASS_OF.equals(predicate)
                ? Stream.empty()
                : Psi.SUBTYPING.stream()
                        .filter(kind -> reader.primaryRef(TopicRefs.of(kind.type())) != null)
                        .map(kind -> new AssociationAccess(
                                reader,
                                reader.primaryRef(TopicRefs.of(kind.type())),
                                reader.primaryRef(TopicRefs.of(kind.special()))));
        return Stream.concat(accesses.getOrDefault(predicate, List.of()).stream(), subtyping)
                .toList();
    }

    /**
     * A query may name a topic by any of its identifiers. Returns the IRI of the primary one, or else the term itself.
     */
    private Term primaryTerm(Term term) {
        String ref =
                TopicRefs.of(term) == null || accesses.containsKey(term) ? null : reader.primaryRef(TopicRefs.of(term));
        return ref == null ? term : TopicRefs.iri(ref);
    }

    /**
     * Whether the predicate's objects name topics. The IRI in an occurrence is only an address, and must be matched as
     * it is.
     */
    private boolean hasTopicObjects(Term predicate) {
        return predicate != null && accessesOf(predicate).stream().noneMatch(TopicRecordAccess.class::isInstance);
    }

    @Override
    public List<PatternRelation> relations(List<List<PatternTerm>> patterns, PatternHints hints) {
        List<PatternRelation> relations = new ArrayList<>();
        Map<PatternTerm, Map<Iri, PatternTerm>> nodePatterns = new LinkedHashMap<>();
        for (List<PatternTerm> pattern : patterns) {
            PatternTerm subject = primarySlot(pattern.get(0));
            PatternTerm predicate = primarySlot(pattern.get(1));
            PatternTerm object = hasTopicObjects(predicate.value()) ? primarySlot(pattern.get(2)) : pattern.get(2);
            boolean isInNodeRelation = false;
            if (predicate.value() instanceof Iri iri && NodeRelation.PREDICATES.contains(iri)) {
                // A second pattern with the same subject and predicate is evaluated apart.
                Map<Iri, PatternTerm> objects = nodePatterns.computeIfAbsent(subject, first -> new LinkedHashMap<>());
                isInNodeRelation = objects.putIfAbsent(iri, object) == null;
            }
            if (!isInNodeRelation) {
                relations.add(new TripleRelation(List.of(subject, predicate, object)));
            }
        }
        nodePatterns.forEach((node, objects) -> relations.add(new NodeRelation(
                reader,
                nodes,
                List.copyOf(objects.keySet()),
                Stream.concat(Stream.of(node), objects.values().stream()).toList())));
        return relations;
    }

    private PatternTerm primarySlot(PatternTerm slot) {
        return slot.value() == null ? slot : PatternTerm.of(primaryTerm(slot.value()));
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
        Term storedPredicate = primaryTerm(predicate);
        Term storedSubject = primaryTerm(subject);
        Term storedObject = hasTopicObjects(storedPredicate) ? primaryTerm(object) : object;
        // The statements name topics as the caller did, which may not be by their primary identifiers.
        return tuples(storedSubject, storedPredicate, storedObject)
                .filter(tuple -> matches(storedSubject, tuple[0]) && matches(storedObject, tuple[2]))
                .transform(tuple -> new Statement(
                        Objects.requireNonNullElse(subject, tuple[0]),
                        Objects.requireNonNullElse(predicate, (Iri) tuple[1]),
                        Objects.requireNonNullElse(object, tuple[2]),
                        null,
                        0));
    }

    private static boolean matches(Term wanted, Term found) {
        return wanted == null || wanted.equals(found);
    }

    /**
     * Returns all triples that match, and perhaps others too. Without a predicate, it tries every access that can have
     * any.
     */
    private FluentIterable<Term[]> tuples(Term subject, Term predicate, Term object) {
        if (predicate != null) {
            return tuples(subject, predicate, object, access -> true);
        }
        String knownEnd = TopicRefs.of(subject != null ? subject : object);
        Set<String> verbsAtEnd = knownEnd == null
                ? Set.of()
                : reader.associations(knownEnd, null, null)
                        .transform(StoredStatement::type)
                        .toSet();
        Set<Iri> predicates = new LinkedHashSet<>(accesses.keySet());
        predicates.add(Vocabulary.SUBCLASS_OF);
        return FluentIterable.from(predicates)
                .transformAndConcat(each ->
                        tuples(subject, each, object, access -> mayMatch(access, subject, each, object, verbsAtEnd)));
    }

    private boolean mayMatch(PredicateAccess access, Term subject, Iri predicate, Term object, Set<String> verbsAtEnd) {
        if (access instanceof AssociationAccess associations) {
            return subject == null && object == null || verbsAtEnd.contains(associations.verb());
        }
        // Finding an IRI in the topics' records takes a scan, which is spared if no value of this type is an IRI.
        boolean scansForIri = subject == null && object instanceof Iri && access instanceof TopicRecordAccess;
        return !scansForIri
                || predicate.equals(ViewTerms.SAME_AS)
                || reader.statistics().count(StoreStatistics.Kind.ADDRESSES, TopicRefs.of(predicate)) > 0;
    }

    private FluentIterable<Term[]> tuples(
            Term subject, Term predicate, Term object, Predicate<PredicateAccess> isWorthReading) {
        List<PredicateAccess> worthwhile =
                accessesOf(predicate).stream().filter(isWorthReading).toList();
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
        return reader.rows.reads();
    }

    /** One triple pattern, as the query planner sees it. */
    private final class TripleRelation implements PatternRelation {
        private final List<PatternTerm> slots;
        /** Null if the predicate is a variable. */
        private final List<PredicateAccess> predicateAccesses;
        /** Cached for each combination of a known subject and a known object. */
        private final Estimate[] estimates = new Estimate[4];

        TripleRelation(List<PatternTerm> slots) {
            this.slots = slots;
            predicateAccesses = slots.get(1).value() == null
                    ? null
                    : accessesOf(slots.get(1).value());
        }

        @Override
        public List<PatternTerm> slots() {
            return slots;
        }

        @Override
        public Estimate estimate(boolean[] known) {
            if (predicateAccesses == null) {
                return estimateForAnyPredicate(known);
            }
            int subjectBit = known[0] ? 2 : 0;
            int combination = subjectBit + (known[2] ? 1 : 0);
            if (estimates[combination] == null) {
                estimates[combination] = predicateAccesses.stream()
                        .map(access -> access.estimate(
                                slots.get(0).value(), slots.get(2).value(), known[0], known[2]))
                        .reduce(
                                new Estimate(0, 0),
                                (one, other) -> new Estimate(one.reads() + other.reads(), one.rows() + other.rows()));
            }
            return estimates[combination];
        }

        private Estimate estimateForAnyPredicate(boolean[] known) {
            if (known[0]) {
                return new Estimate(4, known[1] || known[2] ? 1 : 10);
            }
            double all = reader.statistics().count(StoreStatistics.Kind.TOPICS)
                    + reader.statistics().total(StoreStatistics.Kind.ASSOCIATIONS);
            return known[2] ? new Estimate(all / 2, 10) : new Estimate(all, all);
        }

        @Override
        public void expect(List<Term[]> keys) {
            List<PredicateAccess.Pair> lookups = keys.stream()
                    .map(key -> new PredicateAccess.Pair(key[0], key[2]))
                    .toList();
            Stream.ofNullable(predicateAccesses).flatMap(List::stream).forEach(access -> access.prefetch(lookups));
        }

        @Override
        public Iterable<Term[]> find(Term[] key) {
            return tuples(key[0], key[1], key[2]);
        }
    }
}
