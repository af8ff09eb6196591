package org.triptych.rdb.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.rdb.Kind;
import org.triptych.rdb.Model;
import org.triptych.rdb.Schema;
import org.triptych.rdb.tools.Jdbc;

/**
 * Reads and writes a model as text. Each line holds one item, with tabs between its fields. The axioms come last, as
 * they were typed.
 */
public final class ModelFile {
    private static final int FORMAT = 1;
    private static final String HEADER = "Triptych database model ";
    private static final List<String> SETTINGS = List.of("address", "user", "driver", "schemas", "tables", "base");

    private ModelFile() {}

    private static String line(Object... fields) {
        return Stream.of(fields)
                        .flatMap(field -> field instanceof List<?> all ? all.stream() : Stream.of(field))
                        .map(field -> field.toString()
                                .replace("\\", "\\\\")
                                .replace("\t", "\\t")
                                .replace("\n", "\\n")
                                .replace("\r", "\\r")
                                .replaceFirst(" $", "\\\\s"))
                        .collect(Collectors.joining("\t"))
                        .replaceFirst("\t+$", "")
                + "\n";
    }

    public static String text(Model model) {
        Model.Access access = model.access();
        Jdbc.refusePassword(access.address());
        List<String> values = List.of(
                access.address(), access.user(), access.driver(), access.schemas(), access.tables(), model.base());
        StringBuilder out = new StringBuilder(HEADER + FORMAT + "\n");
        IntStream.range(0, values.size())
                .filter(each -> !values.get(each).isEmpty())
                .forEach(each -> out.append(line(SETTINGS.get(each), values.get(each))));
        model.excluded().stream().sorted().forEach(id -> out.append(line("exclude", id)));
        new TreeMap<>(model.notes())
                .forEach((name, note) -> out.append(line("note", name, note.label(), note.comment())));
        for (Schema.Table table : model.schema().tables()) {
            out.append('\n').append(line(table.isView() ? "view" : "table", table.name(), table.schema()));
            table.columns()
                    .forEach(column -> out.append(line(
                            "column",
                            column.name(),
                            column.type(),
                            column.kind(),
                            column.isNullable() ? "" : "required")));
            out.append(table.key().isEmpty() ? "" : line("key", table.key()));
            table.uniques().forEach(names -> out.append(line("unique", names)));
            table.references()
                    .forEach(each -> out.append(line("reference", each.table(), each.columns(), each.targets())));
        }
        return out + "\naxioms\n" + model.axioms();
    }

    private static String unescaped(String field) {
        return Pattern.compile("\\\\(.)")
                .matcher(field)
                .replaceAll(each -> Matcher.quoteReplacement(
                        Map.of("t", "\t", "n", "\n", "r", "\r", "s", " ").getOrDefault(each.group(1), each.group(1))));
    }

    public static Model read(TextFile file) throws InputException {
        file.refuseConflictMarkers();
        String[] halves = file.text(0, file.bytes().length).split("(?m)^axioms *(\n|\\z)", 2);
        List<String> lines = halves[0].lines().toList();
        if (lines.isEmpty() || !lines.get(0).strip().equals(HEADER + FORMAT)) {
            throw !lines.isEmpty() && lines.get(0).startsWith(HEADER)
                    ? new InputException(FailureReason.NEWER_FORMAT, file.name(), "this model is from a newer Triptych")
                    : new InputException(file.name(), "this is not a database model");
        } else if (halves.length < 2) {
            throw new InputException(file.name(), "the line 'axioms' is missing: the file may be truncated");
        }
        Map<String, String> settings = new HashMap<>();
        Set<String> excluded = new HashSet<>();
        Map<String, Model.Note> notes = new TreeMap<>();
        List<Schema.Table> tables = new ArrayList<>();
        for (int number = 1; number < lines.size(); number++) {
            List<String> fields = Stream.of(
                            lines.get(number).replaceFirst(" +$", "").split("\t"))
                    .map(ModelFile::unescaped)
                    .toList();
            IntFunction<String> field = place -> place < fields.size() ? fields.get(place) : "";
            try {
                switch (field.apply(0).strip()) {
                    case "" -> {}
                    case "address", "user", "driver", "schemas", "tables", "base" ->
                        settings.put(fields.get(0), field.apply(1).strip());
                    case "exclude" -> excluded.add(fields.get(1));
                    case "note" -> notes.put(fields.get(1), new Model.Note(field.apply(2), field.apply(3)));
                    case "table", "view" ->
                        tables.add(new Schema.Table(
                                field.apply(2),
                                fields.get(1),
                                fields.get(0).equals("view"),
                                new ArrayList<>(),
                                new ArrayList<>(),
                                new ArrayList<>(),
                                new ArrayList<>()));
                    default -> addTo(tables.get(tables.size() - 1), fields, field.apply(4));
                }
            } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
                // A field is missing, or a keyword or a kind of column is unknown.
                throw new InputException(new Problem(
                        file.name(), number + 1, 0, "this line is not understood; its fields must stand between tabs"));
            }
        }
        List<String> values =
                SETTINGS.stream().map(name -> settings.getOrDefault(name, "")).toList();
        try {
            return new Model(
                    new Model.Access(values.get(0), values.get(1), values.get(2), values.get(3), values.get(4)),
                    values.get(5),
                    new Schema(tables),
                    excluded,
                    notes,
                    halves[1]);
        } catch (RefusedException e) {
            throw new InputException(file.name(), e.getMessage());
        }
    }

    private static void addTo(Schema.Table table, List<String> fields, String nullability) {
        switch (fields.get(0)) {
            case "column" ->
                table.columns()
                        .add(new Schema.Column(
                                fields.get(1),
                                fields.get(2),
                                Kind.valueOf(fields.get(3).strip()),
                                List.of("required", "").indexOf(nullability.strip()) != 0));
            case "key" -> table.key().addAll(fields.subList(1, fields.size()));
            case "unique" -> table.uniques().add(fields.subList(1, fields.size()));
            case "reference" ->
                table.references()
                        .add(new Schema.Reference(
                                fields.subList(2, 1 + fields.size() / 2),
                                fields.get(1),
                                fields.subList(1 + fields.size() / 2, fields.size())));
            default -> throw new RefusedException(FailureReason.MALFORMED, fields.get(0));
        }
    }
}
