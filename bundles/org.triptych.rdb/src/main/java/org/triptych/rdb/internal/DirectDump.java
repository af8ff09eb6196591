package org.triptych.rdb.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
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

/**
 * Writes a database by the W3C's Direct Mapping. Each table is scanned once. It is joined with the target of a foreign
 * key only where the key's own columns are not enough to spell the target row's IRI.
 */
record DirectDump(ReadTransaction transaction, Map<String, Schema.Table> tables, String base, StatementStream out) {
    private static final Iri DATE = new Iri(Vocabulary.XSD + "date");
    private static final Iri TIME = new Iri(Vocabulary.XSD + "time");

    /**
     * A predicate, and how its object is made of a row's cells. The function gives null if the row has no such object.
     */
    private record PropertyMap(Iri predicate, Function<String[], Term> object) {}

    List<String> run() throws IOException {
        transaction.progress.begin("Writing the rows", tables.size());
        for (Schema.Table table : tables.values()) {
            scan(table);
            transaction.progress.advance(1);
        }
        out.finish();
        return List.copyOf(transaction.warnings.values());
    }

    private String iri(Schema.Table table) {
        return base
                + (table.schema().isEmpty() ? "" : PercentEncoding.encode(table.schema()) + "/")
                + PercentEncoding.encode(table.name());
    }

    private Function<String, Literal> reader(Schema.Table table, Schema.Column column) {
        TermTemplate.Field field =
                new TermTemplate.Field(new KeyFamilies.QualifiedColumn(table, column.name()), column.kind(), false);
        return cell -> {
            Literal value = field.literal(cell, transaction);
            if (column.kind() == Kind.DATE && value.text().endsWith("T00:00:00")) {
                return Literal.typed(value.text().substring(0, value.text().indexOf('T')), DATE);
            }
            if (column.kind() == Kind.TIME && cell.matches("[0-2]\\d:\\d\\d:\\d\\d.*")) {
                return Literal.typed(cell.replaceFirst("[+-]\\d\\d$", "$0:00"), TIME);
            }
            return value;
        };
    }

    /**
     * How a row's IRI or blank node is made.
     *
     * @param places the positions of the primary key's cells; without a primary key, those of all cells
     */
    private Function<String[], Term> node(Schema.Table table, List<Integer> places) {
        String start = iri(table) + "/";
        if (table.key().isEmpty()) {
            return row -> new Blank("r"
                    + Hashing.sha256()
                            .hashString(
                                    start
                                            + places.stream()
                                                    .map(place -> row[place] == null
                                                            ? "/"
                                                            : PercentEncoding.encode(row[place]))
                                                    .toList(),
                                    UTF_8)
                            .toString()
                            .substring(0, 32));
        }
        List<String> separators = IntStream.range(0, places.size())
                .mapToObj(each -> (each == 0 ? "" : ";")
                        + PercentEncoding.encode(table.key().get(each)) + "=")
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
                iri.append(separators.get(each))
                        .append(PercentEncoding.encode(
                                readers.get(each).apply(row[places.get(each)]).text()));
            }
            return new Iri(iri.toString());
        };
    }

    private static List<String> identifyingColumns(Schema.Table table) {
        return table.key().isEmpty()
                ? table.columns().stream().map(Schema.Column::name).toList()
                : table.key();
    }

    /** Adds a column to the SELECT list unless it is there, and returns its position. */
    private int select(List<String> selected, String alias, Schema.Column column) {
        String expression =
                transaction.dialect.selectExpression(alias + "." + transaction.quoted(column.name()), column);
        if (!selected.contains(expression)) {
            selected.add(expression);
        }
        return selected.indexOf(expression);
    }

    private PropertyMap reference(
            Schema.Table table, Schema.Reference reference, List<String> selected, StringBuilder from) {
        Schema.Table target = tables.get(reference.table());
        String alias = "r" + table.references().indexOf(reference);
        // Only integers are sure to be spelled alike on both sides. Texts may be equal but for case or padding.
        boolean spellsIri = !target.key().isEmpty()
                && reference.targets().containsAll(target.key())
                && target.key().stream().allMatch(name -> target.column(name).kind() == Kind.INTEGER);
        if (!spellsIri) {
            from.append(" LEFT JOIN " + transaction.quoted(target) + " " + alias
                    + IntStream.range(0, reference.columns().size())
                            .mapToObj(each -> "t."
                                    + transaction.quoted(reference.columns().get(each)) + " = " + alias + "."
                                    + transaction.quoted(reference.targets().get(each)))
                            .collect(Collectors.joining(" AND ", " ON ", "")));
        }
        Function<String[], Term> node = node(
                target,
                identifyingColumns(target).stream()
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
        return new PropertyMap(
                new Iri(iri(table) + "#ref-"
                        + reference.columns().stream()
                                .map(PercentEncoding::encode)
                                .collect(Collectors.joining(";"))),
                row -> IntStream.of(needed).anyMatch(place -> row[place] == null) ? null : node.apply(row));
    }

    private void scan(Schema.Table table) throws IOException {
        List<String> selected = new ArrayList<>();
        StringBuilder from = new StringBuilder(" FROM " + transaction.quoted(table) + " t");
        Iri type = new Iri(iri(table));
        List<PropertyMap> properties = new ArrayList<>(List.of(new PropertyMap(Vocabulary.TYPE, row -> type)));
        for (Schema.Column column : table.columns()) {
            int place = select(selected, "t", column);
            Function<String, Literal> reader = reader(table, column);
            properties.add(new PropertyMap(
                    new Iri(type.value() + "#" + PercentEncoding.encode(column.name())),
                    row -> row[place] == null ? null : reader.apply(row[place])));
        }
        table.references().forEach(reference -> properties.add(reference(table, reference, selected, from)));
        Function<String[], Term> node = node(
                table,
                identifyingColumns(table).stream()
                        .map(name -> select(selected, "t", table.column(name)))
                        .toList());
        List<List<Integer>> uniques = table.uniques().stream()
                .map(names -> names.stream()
                        .map(name -> select(selected, "t", table.column(name)))
                        .toList())
                .toList();
        int number = List.copyOf(tables.keySet()).indexOf(table.id());
        long count = 0;
        for (String[] row : transaction.rows("SELECT " + String.join(", ", selected) + from, List.of())) {
            // Equal rows must be different nodes. So a node is named by its row's values only if a unique key rules out
            // a twin.
            Term subject = !table.key().isEmpty()
                            || uniques.stream()
                                    .anyMatch(places -> places.stream().allMatch(place -> row[place] != null))
                    ? node.apply(row)
                    : null;
            subject = subject != null ? subject : new Blank("n" + number + "x" + count++);
            for (PropertyMap property : properties) {
                out.add(subject, property.predicate, property.object.apply(row));
            }
        }
    }
}
