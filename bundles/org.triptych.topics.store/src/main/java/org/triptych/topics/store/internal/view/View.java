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
import org.triptych.query.Demand;
import org.triptych.query.Facts;
import org.triptych.query.Relation;
import org.triptych.query.Slot;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.topics.Psi;
import org.triptych.topics.store.Transaction;
import org.triptych.topics.store.internal.Additions;
import org.triptych.topics.store.internal.Census;
import org.triptych.topics.store.internal.Refs;
import org.triptych.topics.store.internal.Said;
import org.triptych.topics.store.internal.Shelf;

/** The store as RDF, by the rules in docs/topic-stores.md. Nothing is copied: each pattern becomes reads. */
final class View implements Facts {
    private final Shelf shelf;
    private final Nodes nodes;
    private final Map<Iri, List<Way>> ways = new LinkedHashMap<>();

    View(Shelf shelf) {
        this.shelf = shelf;
        nodes = new Nodes(shelf);
        Census census = shelf.census();
        add(Vocabulary.TYPE, IndexedWay.types(shelf));
        add(Vocabulary.LABEL, IndexedWay.names(shelf));
        add(Terms.SAME_AS, OwnWay.sameAs(shelf));
        census.all(Census.Kind.STATEMENTS).forEach(type -> add(Refs.iri(type), OwnWay.typed(shelf, type)));
        census.all(Census.Kind.ASSOCIATIONS).forEach(verb -> add(Refs.iri(verb), new LinkWay(shelf, verb, null)));
        Stream.ofNullable(
                        census.all(Census.Kind.ASSOCIATIONS).isEmpty()
                                ? null
                                : shelf.principal(Refs.of(Terms.INVERSE_OF)))
                .flatMap(verb -> shelf.associationsOfType(verb).stream())
                .filter(each -> each.parts().size() == 2)
                .forEach(each -> add(
                        Refs.iri(each.parts().get(0).value()),
                        new InverseWay(new LinkWay(shelf, each.parts().get(1).value(), null))));
        census.all(Census.Kind.ROLES)
                .forEach(type -> add(
                        Refs.iri(type),
                        nodes.way(
                                node -> node.transaction() != null
                                                || node.association().parts().size() == 2
                                        ? Stream.empty()
                                        : node.association().parts().stream()
                                                .filter(role -> role.type().equals(type))
                                                .map(role -> Refs.iri(role.value())),
                                true)));
        NodeRelation.PREDICATES.forEach(predicate -> add(
                predicate,
                nodes.way(node -> Stream.of(NodeRelation.object(node, predicate)), !predicate.equals(Terms.VERB))));
        ofTransactions(Terms.TIME, each -> Terms.value(each.time().toString(), Psi.XSD + "dateTime"));
        ofTransactions(Terms.ID, each -> Literal.string(each.id(), ""));
        census.all(Census.Kind.FIELDS)
                .forEach(name -> ofTransactions(
                        Terms.field(name),
                        each -> Optional.ofNullable(each.values().get(name))
                                .map(text -> Terms.value(
                                        text, each.texts().contains(name) ? Psi.STRING : Additions.datatypeOf(text)))
                                .orElse(null)));
    }

    private void add(Iri predicate, Way way) {
        ways.computeIfAbsent(predicate, first -> new ArrayList<>()).add(way);
    }

    private void ofTransactions(Iri predicate, Function<Transaction, Term> value) {
        add(predicate, nodes.way(node -> Stream.ofNullable(node.transaction()).map(value), false));
    }

    Set<Iri> predicates() {
        return ways.keySet();
    }

    private List<Way> waysOf(Term predicate) {
        Stream<Way> subtyping = !Vocabulary.SUBCLASS_OF.equals(predicate)
                ? Stream.empty()
                : Psi.SUBTYPING.stream()
                        .filter(kind -> shelf.principal(Refs.of(kind.type())) != null)
                        .map(kind -> new LinkWay(
                                shelf,
                                shelf.principal(Refs.of(kind.type())),
                                shelf.principal(Refs.of(kind.special()))));
        return Stream.concat(ways.getOrDefault(predicate, List.of()).stream(), subtyping)
                .toList();
    }

    /** A query may name a topic by any of its identifiers. */
    private Term principal(Term term) {
        String ref = Refs.of(term) == null || ways.containsKey(term) ? null : shelf.principal(Refs.of(term));
        return ref == null ? term : Refs.iri(ref);
    }

    /** The object of an occurrence is an address, and stays as it is. */
    private boolean leadsToTopics(Term predicate) {
        return predicate != null && waysOf(predicate).stream().noneMatch(OwnWay.class::isInstance);
    }

    @Override
    public List<Relation> relations(List<List<Slot>> patterns, Demand demand) {
        List<Relation> relations = new ArrayList<>();
        Map<Slot, Map<Iri, Slot>> together = new LinkedHashMap<>();
        UnaryOperator<Slot> known = slot -> slot.value() == null ? slot : Slot.of(principal(slot.value()));
        for (List<Slot> pattern : patterns) {
            Slot subject = known.apply(pattern.get(0));
            Slot predicate = known.apply(pattern.get(1));
            Slot object = leadsToTopics(predicate.value()) ? known.apply(pattern.get(2)) : pattern.get(2);
            if (!(predicate.value() instanceof Iri iri
                    && NodeRelation.PREDICATES.contains(iri)
                    && together.computeIfAbsent(subject, first -> new LinkedHashMap<>())
                                    .putIfAbsent(iri, object)
                            == null)) {
                relations.add(new Triple(List.of(subject, predicate, object)));
            }
        }
        together.forEach((node, parts) -> relations.add(new NodeRelation(
                shelf,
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
            return tuples(subject, predicate, object, way -> true);
        }
        String end = Refs.of(subject != null ? subject : object);
        Set<String> verbs = end == null
                ? Set.of()
                : shelf.associations(end, null, null).transform(Said::type).toSet();
        return FluentIterable.from(ways.keySet())
                .append(ways.containsKey(Vocabulary.SUBCLASS_OF) ? List.of() : List.of(Vocabulary.SUBCLASS_OF))
                .transformAndConcat(each -> tuples(
                        subject,
                        each,
                        object,
                        way -> way instanceof LinkWay links
                                ? subject == null && object == null || verbs.contains(links.verb())
                                : subject != null
                                        || !(object instanceof Iri && way instanceof OwnWay)
                                        || each.equals(Terms.SAME_AS)
                                        || shelf.census().count(Census.Kind.ADDRESSES, Refs.of(each)) > 0));
    }

    private FluentIterable<Term[]> tuples(Term subject, Term predicate, Term object, Predicate<Way> isWorthReading) {
        List<Way> worthwhile = waysOf(predicate).stream().filter(isWorthReading).toList();
        FluentIterable<Way.Pair> pairs =
                FluentIterable.from(worthwhile).transformAndConcat(way -> way.find(subject, object));
        // An association may be stated under its verb and under the inverse too.
        boolean mayRepeat = worthwhile.size() > 1 && worthwhile.stream().anyMatch(InverseWay.class::isInstance);
        Iterable<Way.Pair> distinct = () -> Iterators.filter(pairs.iterator(), new HashSet<Way.Pair>()::add);
        return (mayRepeat ? FluentIterable.from(distinct) : pairs)
                .transform(pair -> new Term[] {pair.subject(), predicate, pair.object()});
    }

    @Override
    public long reads() {
        return shelf.reader.reads();
    }

    private final class Triple implements Relation {
        private final List<Slot> slots;
        private final List<Way> own;
        private final Estimate[] estimates = new Estimate[4];

        Triple(List<Slot> slots) {
            this.slots = slots;
            own = slots.get(1).value() == null ? null : waysOf(slots.get(1).value());
        }

        @Override
        public List<Slot> slots() {
            return slots;
        }

        @Override
        public Estimate estimate(boolean[] known) {
            int ends = (known[0] ? 2 : 0) + (known[2] ? 1 : 0);
            if (own == null) {
                double all = shelf.census().count(Census.Kind.TOPICS, "")
                        + shelf.census().total(Census.Kind.ASSOCIATIONS);
                return known[0]
                        ? new Estimate(4, known[1] || known[2] ? 1 : 10)
                        : new Estimate(known[2] ? all / 2 : all, known[2] ? 10 : all);
            } else if (estimates[ends] == null) {
                estimates[ends] = own.stream()
                        .map(way ->
                                way.estimate(slots.get(0).value(), slots.get(2).value(), known[0], known[2]))
                        .reduce(
                                new Estimate(0, 0),
                                (one, other) -> new Estimate(one.reads() + other.reads(), one.rows() + other.rows()));
            }
            return estimates[ends];
        }

        @Override
        public void expect(List<Term[]> keys) {
            List<Way.Pair> lookups =
                    keys.stream().map(key -> new Way.Pair(key[0], key[2])).toList();
            Stream.ofNullable(own).flatMap(List::stream).forEach(way -> way.expect(lookups));
        }

        @Override
        public Iterable<Term[]> find(Term[] key) {
            return tuples(key[0], key[1], key[2]);
        }
    }
}
