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

/** Writes what the rules of the mapping assert: one scan for a table's rows, and one for each key column's individuals. */
record KeysDump(ReadTransaction session, Mapping mapping, StatementStream out) {
    List<String> run() throws IOException {
        Map<TermTemplate, List<Mapping.Rule>> scans = mapping.rules.stream()
                .collect(Collectors.groupingBy(Mapping.Rule::subject, LinkedHashMap::new, Collectors.toList()));
        session.progress.begin("Writing the rows", scans.size());
        for (List<Mapping.Rule> rules : scans.values()) {
            scan(rules);
            session.progress.advance(1);
        }
        out.finish();
        return List.copyOf(session.warnings.values());
    }

    private void scan(List<Mapping.Rule> rules) throws IOException {
        Schema.Table table = rules.get(0).table();
        TermTemplate subject = rules.get(0).subject();
        List<TermTemplate.Field> fields = Stream.concat(
                        subject.fields().stream(), rules.stream().flatMap(rule -> rule.object().fields().stream()))
                .distinct()
                .toList();
        List<KeyFamilies.Place> places =
                fields.stream().map(TermTemplate.Field::place).toList();
        Function<TermTemplate, int[]> columnsOf = template -> template.fields().stream()
                .mapToInt(field -> places.indexOf(field.place()))
                .toArray();
        int[] ofSubject = columnsOf.apply(subject);
        List<int[]> ofObjects =
                rules.stream().map(Mapping.Rule::object).map(columnsOf).toList();
        boolean isKeyed = !KeyFamilies.key(table).isEmpty()
                && fields.stream().map(field -> field.column().name()).toList().containsAll(KeyFamilies.key(table));
        for (String[] row : session.rows(
                "SELECT " + (isKeyed ? "" : "DISTINCT ")
                        + fields.stream()
                                .map(TermTemplate.Field::column)
                                .map(column -> {
                                    String cell = session.dialect.readable(session.quoted(column.name()), column);
                                    return isKeyed ? cell : session.dialect.exactly(cell, column);
                                })
                                .collect(Collectors.joining(", "))
                        + " FROM " + session.quoted(table),
                List.of())) {
            Term individual = subject.make(row, ofSubject, session);
            if (individual == null && fields.size() > 1) {
                session.warnings.putIfAbsent(
                        table.id(), "rows of " + table.title() + " whose primary key is null are left out");
            }
            for (int each = 0; individual != null && each < rules.size(); each++) {
                Mapping.Rule rule = rules.get(each);
                out.add(individual, rule.predicate(), rule.object().make(row, ofObjects.get(each), session));
            }
        }
    }
}
