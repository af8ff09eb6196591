package org.triptych.rdb.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.triptych.query.tools.patterns.PatternTerm;
import org.triptych.rdb.Individuals;
import org.triptych.rdb.Schema;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** The ABox of the keys mapping, as rules that each make one assertion of a table's row. Foreign keys are taken to hold. */
public final class Mapping {
    record Rule(Schema.Table table, TermTemplate subject, Iri predicate, TermTemplate object) {}

    public final KeyFamilies families;
    final List<Rule> rules = new ArrayList<>();
    /** The class assertions that between them have every individual. */
    final List<Rule> things = new ArrayList<>();

    private final String namespace;
    private final Map<Term, List<Rule>> byName = new HashMap<>();
    private final Map<String, List<Rule>> byHead = new HashMap<>();
    private final Map<String, TermTemplate> rows = new HashMap<>();

    public Mapping(KeyFamilies families, String namespace) {
        this.families = families;
        this.namespace = namespace;
        for (Schema.Table table : families.tables.values()) {
            TermTemplate row = rows.computeIfAbsent(table.id(), first -> row(table));
            member(table, row, table.id(), families.upwards(table) == null);
            for (Schema.Column column : table.columns()) {
                KeyFamilies.Place place = new KeyFamilies.Place(table, column.name());
                KeyFamilies.Place root = families.root(place);
                TermTemplate holder = root == null
                        ? row
                        : new TermTemplate(
                                namespace + "t=" + root.table().id(),
                                List.of("&c="
                                        + PercentEncoding.name(root.column().name()) + "&v="),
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
                add(new Rule(table, holder, iri("dp_" + place.id()), TermTemplate.of(field(place))));
            }
        }
    }

    public Iri iri(String name) {
        return new Iri(namespace + name);
    }

    TermTemplate.Field field(KeyFamilies.Place place) {
        KeyFamilies.Place root = families.root(place);
        return new TermTemplate.Field(
                place, (root == null ? place : root).column().kind(), root != null);
    }

    private TermTemplate row(Schema.Table table) {
        boolean isLoose = KeyFamilies.key(table).isEmpty();
        List<String> names = (isLoose
                        ? table.columns().stream().map(Schema.Column::name)
                        : KeyFamilies.key(table).stream())
                .sorted(Comparator.comparing(
                        name -> families.inRoot(table, name),
                        String.CASE_INSENSITIVE_ORDER.thenComparing(name -> name)))
                .toList();
        return new TermTemplate(
                namespace + "t=" + families.root(table).id(),
                names.stream()
                        .map(name -> "&k=" + PercentEncoding.name(families.inRoot(table, name)) + "&v=")
                        .toList(),
                names.stream()
                        .map(name -> field(new KeyFamilies.Place(table, name)))
                        .toList(),
                null,
                isLoose);
    }

    private void member(Schema.Table table, TermTemplate individual, String type, boolean isTopmost) {
        add(new Rule(table, individual, Vocabulary.TYPE, TermTemplate.of(iri(type))));
        byName.put(iri(type), List.of(rules.get(rules.size() - 1)));
        if (isTopmost) {
            things.add(new Rule(table, individual, Vocabulary.TYPE, TermTemplate.of(Individuals.THING)));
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
    List<JoinBranch> related(Iri row, boolean outwards) {
        List<JoinBranch> branches = new ArrayList<>();
        for (Schema.Table table : families.tables.values()) {
            for (Schema.Reference reference : table.references()) {
                Schema.Table target = families.tables.get(reference.table());
                JoinBranch branch = new JoinBranch();
                List<JoinBranch.Bound> ends = List.of(
                        new JoinBranch.Bound(rows.get(table.id()), branch.join(table)),
                        new JoinBranch.Bound(rows.get(target.id()), branch.join(target)));
                if (reference != families.upwards(table)
                        && branch.bind(PatternTerm.of(row), ends.get(outwards ? 0 : 1))) {
                    branch.bind(PatternTerm.named("other"), ends.get(outwards ? 1 : 0));
                    branch.bind(
                            PatternTerm.named("by"),
                            new JoinBranch.Bound(
                                    TermTemplate.of(iri("op_"
                                            + table.idOf(table.column(
                                                    reference.columns().get(0))))),
                                    0));
                    IntStream.range(0, reference.columns().size())
                            .forEach(each -> branch.joins.add(new JoinBranch.Join(
                                    new JoinBranch.Cell(
                                            field(new KeyFamilies.Place(
                                                    table, reference.columns().get(each))),
                                            0),
                                    new JoinBranch.Cell(
                                            field(new KeyFamilies.Place(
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
