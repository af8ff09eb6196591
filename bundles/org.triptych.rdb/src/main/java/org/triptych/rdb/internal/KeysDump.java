package org.triptych.rdb.internal;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.rdb.Schema;
import org.triptych.rdf.Term;

/**
 * Writes all statements that the rules of the keys mapping give. It scans a table once for its rows, and once more for
 * each key column's individuals.
 */
record KeysDump(ReadTransaction transaction, KeysMapping mapping, StatementStream out) {
    List<String> run() throws IOException {
        Map<TermTemplate, List<KeysMapping.Rule>> scans = mapping.rules.stream()
                .collect(Collectors.groupingBy(KeysMapping.Rule::subject, LinkedHashMap::new, Collectors.toList()));
        transaction.progress.begin("Writing the rows", scans.size());
        for (List<KeysMapping.Rule> rules : scans.values()) {
            scan(rules);
            transaction.progress.advance(1);
        }
        out.finish();
        return List.copyOf(transaction.warnings.values());
    }

    private void scan(List<KeysMapping.Rule> rules) throws IOException {
        Schema.Table table = rules.get(0).table();
        TermTemplate subject = rules.get(0).subject();
        List<TermTemplate.Field> fields = Stream.concat(
                        subject.fields().stream(), rules.stream().flatMap(rule -> rule.object().fields().stream()))
                .distinct()
                .toList();
        List<KeyFamilies.QualifiedColumn> places =
                fields.stream().map(TermTemplate.Field::place).toList();
        Function<TermTemplate, int[]> columnsOf = template -> template.fields().stream()
                .mapToInt(field -> places.indexOf(field.place()))
                .toArray();
        int[] ofSubject = columnsOf.apply(subject);
        List<int[]> ofObjects =
                rules.stream().map(KeysMapping.Rule::object).map(columnsOf).toList();
        boolean isKeyed = !KeyFamilies.key(table).isEmpty()
                && fields.stream().map(field -> field.column().name()).toList().containsAll(KeyFamilies.key(table));
        for (String[] row : transaction.rows(
                "SELECT " + (isKeyed ? "" : "DISTINCT ")
                        + fields.stream()
                                .map(TermTemplate.Field::column)
                                .map(column -> {
                                    String cell = transaction.dialect.selectExpression(
                                            transaction.quoted(column.name()), column);
                                    return isKeyed ? cell : transaction.dialect.withBinaryCollation(cell, column);
                                })
                                .collect(Collectors.joining(", "))
                        + " FROM " + transaction.quoted(table),
                List.of())) {
            Term individual = subject.termOf(row, ofSubject, transaction);
            if (individual == null && fields.size() > 1) {
                transaction.warnings.putIfAbsent(
                        table.id(), "rows of " + table.title() + " whose primary key is null are left out");
            }
            for (int each = 0; individual != null && each < rules.size(); each++) {
                KeysMapping.Rule rule = rules.get(each);
                out.add(individual, rule.predicate(), rule.object().termOf(row, ofObjects.get(each), transaction));
            }
        }
    }
}
