package org.triptych.rdb;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.triptych.query.Slot;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** The ABox of the keys mapping, as rules that each make one assertion of a table's row. Foreign keys are taken to hold. */
final class Mapping {
    record Rule(Schema.Table table, Template subject, Iri predicate, Template object) {}

    final Families families;
    final List<Rule> rules = new ArrayList<>();
    /** The class assertions that between them have every individual. */
    final List<Rule> things = new ArrayList<>();

    private final String namespace;
    private final Map<Term, List<Rule>> byName = new HashMap<>();
    private final Map<String, List<Rule>> byHead = new HashMap<>();
    private final Map<String, Template> rows = new HashMap<>();

    Mapping(Families families, String namespace) {
        this.families = families;
        this.namespace = namespace;
        for (Schema.Table table : families.tables.values()) {
            Template row = rows.computeIfAbsent(table.id(), first -> row(table));
            member(table, row, table.id(), families.upwards(table) == null);
            for (Schema.Column column : table.columns()) {
                Families.Place place = new Families.Place(table, column.name());
                Families.Place root = families.root(place);
                Template holder = root == null
                        ? row
                        : new Template(
                                namespace + "t=" + root.table().id(),
                                List.of("&c=" + Escapes.name(root.column().name()) + "&v="),
                                List.of(field(place)),
                                null,
                                false);
                if (root != null) {
                    add(new Rule(table, row, iri("op_" + place.id()), holder));
                    member(
                            table,
                            holder,
                            place.id(),
                            place.equals(root) || families.targets(place).isEmpty());
                }
                add(new Rule(table, holder, iri("dp_" + place.id()), Template.of(field(place))));
            }
        }
    }

    Iri iri(String name) {
        return new Iri(namespace + name);
    }

    Template.Field field(Families.Place place) {
        Families.Place root = families.root(place);
        return new Template.Field(place, (root == null ? place : root).column().kind(), root != null);
    }

    private Template row(Schema.Table table) {
        boolean isLoose = Families.key(table).isEmpty();
        List<String> names = (isLoose
                        ? table.columns().stream().map(Schema.Column::name)
                        : Families.key(table).stream())
                .sorted(Comparator.comparing(
                        name -> families.inRoot(table, name),
                        String.CASE_INSENSITIVE_ORDER.thenComparing(name -> name)))
                .toList();
        return new Template(
                namespace + "t=" + families.root(table).id(),
                names.stream()
                        .map(name -> "&k=" + Escapes.name(families.inRoot(table, name)) + "&v=")
                        .toList(),
                names.stream()
                        .map(name -> field(new Families.Place(table, name)))
                        .toList(),
                null,
                isLoose);
    }

    private void member(Schema.Table table, Template individual, String type, boolean isTopmost) {
        add(new Rule(table, individual, Vocabulary.TYPE, Template.of(iri(type))));
        byName.put(iri(type), List.of(rules.get(rules.size() - 1)));
        if (isTopmost) {
            things.add(new Rule(table, individual, Vocabulary.TYPE, Template.of(Individuals.THING)));
        }
    }

    private void add(Rule rule) {
        rules.add(rule);
        byName.computeIfAbsent(rule.predicate, first -> new ArrayList<>()).add(rule);
        byHead.computeIfAbsent(rule.subject.head(), first -> new ArrayList<>()).add(rule);
    }

    /** Those that may give such a statement. Null stands for anything. */
    List<Rule> candidates(Term subject, Term predicate, Term object) {
        if (Vocabulary.TYPE.equals(predicate) && object != null) {
            return object.equals(Individuals.THING) ? things : byName.getOrDefault(object, List.of());
        }
        return predicate != null
                ? byName.getOrDefault(predicate, List.of())
                : subject instanceof Iri iri && iri.value().startsWith(namespace)
                        ? byHead.getOrDefault(
                                namespace
                                        + iri.value()
                                                .substring(namespace.length())
                                                .split("&", 2)[0],
                                List.of())
                        : rules;
    }

    /** Joins along each foreign key of a row, or to it. They bind {@code by} and {@code other}. */
    List<Branch> related(Iri row, boolean outwards) {
        List<Branch> branches = new ArrayList<>();
        for (Schema.Table table : families.tables.values()) {
            for (Schema.Reference reference : table.references()) {
                Schema.Table target = families.tables.get(reference.table());
                Branch branch = new Branch();
                List<Branch.Bound> ends = List.of(
                        new Branch.Bound(rows.get(table.id()), branch.join(table)),
                        new Branch.Bound(rows.get(target.id()), branch.join(target)));
                if (reference != families.upwards(table) && branch.bind(Slot.of(row), ends.get(outwards ? 0 : 1))) {
                    branch.bind(Slot.named("other"), ends.get(outwards ? 1 : 0));
                    branch.bind(
                            Slot.named("by"),
                            new Branch.Bound(
                                    Template.of(iri("op_"
                                            + table.idOf(table.column(
                                                    reference.columns().get(0))))),
                                    0));
                    IntStream.range(0, reference.columns().size())
                            .forEach(each -> branch.joins.add(new Branch.Join(
                                    new Branch.Cell(
                                            field(new Families.Place(
                                                    table, reference.columns().get(each))),
                                            0),
                                    new Branch.Cell(
                                            field(new Families.Place(
                                                    target, reference.targets().get(each))),
                                            1),
                                    false)));
                    branches.add(branch);
                }
            }
        }
        return branches;
    }
}
