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

/**
 * The keys mapping, as rules that each make one statement of a table's row. Foreign keys are assumed to hold.
 *
 * <p>The row (7, 'Ann') of {@code user(id, name)} is the individual {@code t=user&k=id&v=7}. One rule makes it a member
 * of {@code user}, and one gives it the {@code dp_user.name} "Ann". Since {@code id} is a key column, its value is an
 * individual too, {@code t=user&c=id&v=7}, to which {@code op_user.id} leads. A table has one rule, and one more for
 * each column, or three for a key column.
 */
public final class KeysMapping {
    record Rule(Schema.Table table, TermTemplate subject, Iri predicate, TermTemplate object) {}

    public final KeyFamilies families;
    final List<Rule> rules = new ArrayList<>();
    /** The rules for {@code owl:Thing}: one for each topmost class, which between them have every individual. */
    final List<Rule> things = new ArrayList<>();

    private final String namespace;
    private final Map<Term, List<Rule>> byClassOrProperty = new HashMap<>();
    private final Map<String, List<Rule>> byIriPrefix = new HashMap<>();
    private final Map<String, TermTemplate> rows = new HashMap<>();

    public KeysMapping(KeyFamilies families, String namespace) {
        this.families = families;
        this.namespace = namespace;
        for (Schema.Table table : families.tables.values()) {
            TermTemplate row = rows.computeIfAbsent(table.id(), first -> row(table));
            addClassRule(table, row, table.id(), families.supertableReference(table) == null);
            for (Schema.Column column : table.columns()) {
                KeyFamilies.QualifiedColumn place = new KeyFamilies.QualifiedColumn(table, column.name());
                KeyFamilies.QualifiedColumn root = families.root(place);
                TermTemplate valueOwner = root == null
                        ? row
                        : new TermTemplate(
                                namespace + "t=" + root.table().id(),
                                List.of("&c="
                                        + PercentEncoding.encodeName(
                                                root.column().name()) + "&v="),
                                List.of(field(place)),
                                null,
                                false);
                if (root != null) {
                    add(new Rule(table, row, iri("op_" + place.id()), valueOwner));
                    addClassRule(
                            table,
                            valueOwner,
                            place.id(),
                            place.equals(root) || families.targets(place).isEmpty());
                }
                add(new Rule(table, valueOwner, iri("dp_" + place.id()), TermTemplate.of(field(place))));
            }
        }
    }

    public Iri iri(String name) {
        return new Iri(namespace + name);
    }

    TermTemplate.Field field(KeyFamilies.QualifiedColumn place) {
        KeyFamilies.QualifiedColumn root = families.root(place);
        return new TermTemplate.Field(
                place, (root == null ? place : root).column().kind(), root != null);
    }

    private TermTemplate row(Schema.Table table) {
        boolean allowsNulls = KeyFamilies.key(table).isEmpty();
        List<String> names = (allowsNulls
                        ? table.columns().stream().map(Schema.Column::name)
                        : KeyFamilies.key(table).stream())
                .sorted(Comparator.comparing(
                        name -> families.columnInRootTable(table, name),
                        String.CASE_INSENSITIVE_ORDER.thenComparing(name -> name)))
                .toList();
        return new TermTemplate(
                namespace + "t=" + families.root(table).id(),
                names.stream()
                        .map(name ->
                                "&k=" + PercentEncoding.encodeName(families.columnInRootTable(table, name)) + "&v=")
                        .toList(),
                names.stream()
                        .map(name -> field(new KeyFamilies.QualifiedColumn(table, name)))
                        .toList(),
                null,
                allowsNulls);
    }

    private void addClassRule(Schema.Table table, TermTemplate individual, String type, boolean isTopmost) {
        add(new Rule(table, individual, Vocabulary.TYPE, TermTemplate.of(iri(type))));
        byClassOrProperty.put(iri(type), List.of(rules.get(rules.size() - 1)));
        if (isTopmost) {
            things.add(new Rule(table, individual, Vocabulary.TYPE, TermTemplate.of(Individuals.THING)));
        }
    }

    private void add(Rule rule) {
        rules.add(rule);
        byClassOrProperty
                .computeIfAbsent(rule.predicate, first -> new ArrayList<>())
                .add(rule);
        byIriPrefix
                .computeIfAbsent(rule.subject.iriPrefix(), first -> new ArrayList<>())
                .add(rule);
    }

    /** The rules that may give a statement with these terms. Null stands for any term. */
    List<Rule> candidates(Term subject, Term predicate, Term object) {
        if (Vocabulary.TYPE.equals(predicate) && object != null) {
            return object.equals(Individuals.THING) ? things : byClassOrProperty.getOrDefault(object, List.of());
        }
        if (predicate != null) {
            return byClassOrProperty.getOrDefault(predicate, List.of());
        }
        if (subject instanceof Iri iri && iri.value().startsWith(namespace)) {
            String table = iri.value().substring(namespace.length()).split("&", 2)[0];
            return byIriPrefix.getOrDefault(namespace + table, List.of());
        }
        return rules;
    }

    /**
     * One join for each foreign key that can lead from the row, or to it. Each binds the variables {@code by} and
     * {@code other}.
     */
    List<JoinBranch> related(Iri row, boolean outwards) {
        List<JoinBranch> branches = new ArrayList<>();
        for (Schema.Table table : families.tables.values()) {
            for (Schema.Reference reference : table.references()) {
                Schema.Table target = families.tables.get(reference.table());
                JoinBranch branch = new JoinBranch();
                List<JoinBranch.Binding> ends = List.of(
                        new JoinBranch.Binding(rows.get(table.id()), branch.join(table)),
                        new JoinBranch.Binding(rows.get(target.id()), branch.join(target)));
                if (reference != families.supertableReference(table)
                        && branch.bind(PatternTerm.of(row), ends.get(outwards ? 0 : 1))) {
                    branch.bind(PatternTerm.named("other"), ends.get(outwards ? 1 : 0));
                    branch.bind(
                            PatternTerm.named("by"),
                            new JoinBranch.Binding(
                                    TermTemplate.of(iri("op_"
                                            + table.idOf(table.column(
                                                    reference.columns().get(0))))),
                                    0));
                    IntStream.range(0, reference.columns().size())
                            .forEach(each -> branch.joins.add(new JoinBranch.Join(
                                    new JoinBranch.Cell(
                                            field(new KeyFamilies.QualifiedColumn(
                                                    table, reference.columns().get(each))),
                                            0),
                                    new JoinBranch.Cell(
                                            field(new KeyFamilies.QualifiedColumn(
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
