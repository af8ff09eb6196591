package org.triptych.rdb.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.triptych.rdb.Kind;
import org.triptych.rdb.Schema;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** The W3C's Direct Mapping. Each table is one scan, joined only where a foreign key does not itself spell the IRI of its row. */
record DirectDump(ReadTransaction session, Map<String, Schema.Table> tables, String base, StatementStream out) {
    private static final Iri DATE = new Iri(Vocabulary.XSD + "date");
    private static final Iri TIME = new Iri(Vocabulary.XSD + "time");

    /** Makes a term of some cells of a row; null if the row has none. */
    private record Maker(Iri predicate, Function<String[], Term> making) {}

    List<String> run() throws IOException {
        session.progress.begin("Writing the rows", tables.size());
        for (Schema.Table table : tables.values()) {
            scan(table);
            session.progress.advance(1);
        }
        out.finish();
        return List.copyOf(session.warnings.values());
    }

    private String iri(Schema.Table table) {
        return base
                + (table.schema().isEmpty() ? "" : PercentEncoding.value(table.schema()) + "/")
                + PercentEncoding.value(table.name());
    }

    private Function<String, Literal> reader(Schema.Table table, Schema.Column column) {
        TermTemplate.Field field =
                new TermTemplate.Field(new KeyFamilies.Place(table, column.name()), column.kind(), false);
        return cell -> {
            Literal value = field.literal(cell, session);
            return column.kind() == Kind.DATE && value.text().endsWith("T00:00:00")
                    ? Literal.typed(value.text().substring(0, value.text().indexOf('T')), DATE)
                    : column.kind() == Kind.TIME && cell.matches("[0-2]\\d:\\d\\d:\\d\\d.*")
                            ? Literal.typed(cell.replaceFirst("[+-]\\d\\d$", "$0:00"), TIME)
                            : value;
        };
    }

    /** @param places those of the primary key's cells, or without one of all cells */
    private Function<String[], Term> node(Schema.Table table, List<Integer> places) {
        String start = iri(table) + "/";
        if (table.key().isEmpty()) {
            return row -> new Blank("r"
                    + com.google.common.hash.Hashing.sha256()
                            .hashString(
                                    start
                                            + places.stream()
                                                    .map(place -> row[place] == null
                                                            ? "/"
                                                            : PercentEncoding.value(row[place]))
                                                    .toList(),
                                    UTF_8)
                            .toString()
                            .substring(0, 32));
        }
        List<String> marks = IntStream.range(0, places.size())
                .mapToObj(each -> (each == 0 ? "" : ";")
                        + PercentEncoding.value(table.key().get(each)) + "=")
                .toList();
        List<Function<String, Literal>> readers = table.key().stream()
                .map(name -> reader(table, table.column(name)))
                .toList();
        return row -> {
            StringBuilder iri = new StringBuilder(start);
            for (int each = 0; each < places.size(); each++) {
                if (row[places.get(each)] == null) {
                    return null;
                }
                iri.append(marks.get(each))
                        .append(PercentEncoding.value(
                                readers.get(each).apply(row[places.get(each)]).text()));
            }
            return new Iri(iri.toString());
        };
    }

    private static List<String> naming(Schema.Table table) {
        return table.key().isEmpty()
                ? table.columns().stream().map(Schema.Column::name).toList()
                : table.key();
    }

    private int select(List<String> selected, String alias, Schema.Column column) {
        String expression = session.dialect.readable(alias + "." + session.quoted(column.name()), column);
        if (!selected.contains(expression)) {
            selected.add(expression);
        }
        return selected.indexOf(expression);
    }

    private Maker reference(Schema.Table table, Schema.Reference reference, List<String> selected, StringBuilder from) {
        Schema.Table target = tables.get(reference.table());
        String alias = "r" + table.references().indexOf(reference);
        // A database may take texts as equal that differ in case or padding.
        boolean spellsIri = !target.key().isEmpty()
                && reference.targets().containsAll(target.key())
                && target.key().stream().allMatch(name -> target.column(name).kind() == Kind.INTEGER);
        if (!spellsIri) {
            from.append(" LEFT JOIN " + session.quoted(target) + " " + alias
                    + IntStream.range(0, reference.columns().size())
                            .mapToObj(each ->
                                    "t." + session.quoted(reference.columns().get(each)) + " = " + alias + "."
                                            + session.quoted(reference.targets().get(each)))
                            .collect(Collectors.joining(" AND ", " ON ", "")));
        }
        Function<String[], Term> node = node(
                target,
                naming(target).stream()
                        .map(name -> spellsIri
                                ? select(
                                        selected,
                                        "t",
                                        table.column(reference
                                                .columns()
                                                .get(reference.targets().indexOf(name))))
                                : select(selected, alias, target.column(name)))
                        .toList());
        int[] needed = spellsIri
                ? reference.columns().stream()
                        .mapToInt(name -> select(selected, "t", table.column(name)))
                        .toArray()
                : new int[] {
                    select(selected, alias, target.column(reference.targets().get(0)))
                };
        return new Maker(
                new Iri(iri(table) + "#ref-"
                        + reference.columns().stream()
                                .map(PercentEncoding::value)
                                .collect(Collectors.joining(";"))),
                row -> IntStream.of(needed).anyMatch(place -> row[place] == null) ? null : node.apply(row));
    }

    private void scan(Schema.Table table) throws IOException {
        List<String> selected = new ArrayList<>();
        StringBuilder from = new StringBuilder(" FROM " + session.quoted(table) + " t");
        Iri type = new Iri(iri(table));
        List<Maker> makers = new ArrayList<>(List.of(new Maker(Vocabulary.TYPE, row -> type)));
        for (Schema.Column column : table.columns()) {
            int place = select(selected, "t", column);
            Function<String, Literal> reader = reader(table, column);
            makers.add(new Maker(
                    new Iri(type.value() + "#" + PercentEncoding.value(column.name())),
                    row -> row[place] == null ? null : reader.apply(row[place])));
        }
        table.references().forEach(reference -> makers.add(reference(table, reference, selected, from)));
        Function<String[], Term> node = node(
                table,
                naming(table).stream()
                        .map(name -> select(selected, "t", table.column(name)))
                        .toList());
        List<List<Integer>> uniques = table.uniques().stream()
                .map(names -> names.stream()
                        .map(name -> select(selected, "t", table.column(name)))
                        .toList())
                .toList();
        int number = List.copyOf(tables.keySet()).indexOf(table.id());
        long count = 0;
        for (String[] row : session.rows("SELECT " + String.join(", ", selected) + from, List.of())) {
            // Equal rows are different nodes. Only one with a unique key can be referred to, and that one has no twin.
            Term subject = !table.key().isEmpty()
                            || uniques.stream()
                                    .anyMatch(places -> places.stream().allMatch(place -> row[place] != null))
                    ? node.apply(row)
                    : null;
            subject = subject != null ? subject : new Blank("n" + number + "x" + count++);
            for (Maker maker : makers) {
                out.add(subject, maker.predicate, maker.making.apply(row));
            }
        }
    }
}
