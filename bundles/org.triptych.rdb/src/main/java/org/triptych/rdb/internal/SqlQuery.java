package org.triptych.rdb.internal;

import com.google.common.collect.FluentIterable;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triptych.query.tools.patterns.PatternHints;
import org.triptych.rdb.Schema;
import org.triptych.rdf.Term;

/** The branches of a group of patterns as one SQL statement, and its rows as terms. Several branches are a UNION, whose first column tells how to read a row. */
final class SqlQuery {
    /** SQLite takes no more than 500. Beyond this, there are several statements. */
    private static final int MOST_UNITED = 400;

    /** One SELECT. Where it finds a single row, several branches read that. */
    private record Part(SqlSelect select, List<JoinBranch.Cell> cells, List<JoinBranch> readers) {}

    /** How one branch's terms are made of a row: for each variable, a template and the columns of its fields. */
    private record Reader(TermTemplate[] templates, int[][] columns) {
        /** Null if the row lacks one. */
        Term[] read(String[] row, ReadTransaction session) {
            Term[] tuple = new Term[templates.length];
            for (int place = 0; place < tuple.length; place++) {
                tuple[place] = templates[place].make(row, columns[place], session);
                if (tuple[place] == null) {
                    return null;
                }
            }
            return tuple;
        }
    }

    private final ReadTransaction session;
    private final List<String> variables;
    private final List<Part> parts = new ArrayList<>();
    private final List<Integer> tags = new ArrayList<>();
    private final boolean isOneRow;
    private final boolean mayRepeat;
    private final Map<List<Integer>, String> texts = new HashMap<>();
    private long from;
    private long most;
    private boolean isOrdered;

    SqlQuery(ReadTransaction session, List<JoinBranch> branches, List<String> variables, PatternHints demand) {
        this.session = session;
        this.variables = variables;
        List<SqlSelect> selects = branches.stream()
                .map(branch -> new SqlSelect(session, branch, demand.bounds()))
                .filter(select -> select.isPossible)
                .toList();
        most = selects.stream().allMatch(select -> select.isExact) ? demand.limit() : -1;
        isOneRow = selects.size() > 1
                && selects.stream()
                        .map(select -> select.branch)
                        .allMatch(branch -> branch.isKeyedBy(List.of())
                                && cells(branch)
                                        .containsAll(branch.present.stream()
                                                .filter(cell -> !branch.values.containsKey(cell))
                                                .toList()));
        Map<Object, Part> shared = new HashMap<>();
        Map<Object, Integer> shapes = new HashMap<>();
        for (SqlSelect select : selects) {
            Part part = shared.computeIfAbsent(
                    isOneRow
                            ? List.of(
                                    select.branch.tables.stream()
                                            .map(Schema.Table::id)
                                            .toList(),
                                    select.conditions,
                                    select.parameters)
                            : select,
                    first -> new Part(select, new ArrayList<>(), new ArrayList<>()));
            if (part.readers.isEmpty()) {
                parts.add(part);
                // Rows of the same shape get the same tag, so that UNION finds them equal.
                tags.add(shapes.computeIfAbsent(
                        isOneRow
                                ? select
                                : variables.stream()
                                        .map(variable -> select.branch
                                                .of(variable)
                                                .template()
                                                .shape())
                                        .toList(),
                        first -> parts.size() - 1));
            }
            cells(select.branch).stream()
                    .filter(cell -> !isOneRow || !part.cells.contains(cell))
                    .forEach(part.cells::add);
            part.readers.add(select.branch);
        }
        mayRepeat = !isOneRow
                && (shapes.size() < parts.size()
                        || parts.stream().anyMatch(part -> !part.select.branch.isKeyedBy(part.cells)));
    }

    private List<JoinBranch.Cell> cells(JoinBranch branch) {
        List<JoinBranch.Cell> cells = new ArrayList<>();
        variables.forEach(variable -> cells.addAll(branch.of(variable).cells()));
        return cells;
    }

    /** In a stable order. */
    SqlQuery page(long first, long count) {
        from = first;
        most = count;
        isOrdered = true;
        return this;
    }

    private boolean pagesInSql() {
        return !isOneRow && parts.size() <= MOST_UNITED;
    }

    private List<List<Integer>> statements() {
        return Lists.partition(IntStream.range(0, parts.size()).boxed().toList(), MOST_UNITED);
    }

    private String sql(List<Integer> united) {
        return texts.computeIfAbsent(united, this::written);
    }

    /** Columns after a key would not change the order, but cost a sort. */
    private int orderingColumns(int width) {
        Part part = parts.get(0);
        return parts.size() > 1
                ? width + 1
                : IntStream.range(1, width)
                        .filter(count -> part.select.branch.isKeyedBy(part.cells.subList(0, count)))
                        .findFirst()
                        .orElse(width);
    }

    private String selected(Part part, JoinBranch.Cell cell) {
        Schema.Column column = cell.field().column();
        String readable = session.dialect.readable(part.select.name(cell), column);
        String united = parts.size() > 1 ? session.dialect.asText(readable) : readable;
        return mayRepeat ? session.dialect.exactly(united, column) : united;
    }

    private String written(List<Integer> united) {
        SqlDialect dialect = session.dialect;
        boolean isUnion = parts.size() > 1;
        int width = Math.max(
                1,
                united.stream()
                        .mapToInt(each -> parts.get(each).cells.size())
                        .max()
                        .orElse(0));
        String sql = united.stream()
                .map(each -> {
                    Part part = parts.get(each);
                    Stream<String> cells = part.cells.stream().map(cell -> selected(part, cell));
                    Stream<String> columns = !isUnion
                            ? part.cells.isEmpty() ? Stream.of("1") : cells
                            : Stream.of(
                                            Stream.of(tags.get(each).toString()),
                                            cells,
                                            Collections.nCopies(width - part.cells.size(), dialect.asText("NULL"))
                                                    .stream())
                                    .flatMap(Function.identity());
                    return "SELECT " + (mayRepeat && united.size() == 1 ? "DISTINCT " : "")
                            + columns.collect(Collectors.joining(", ")) + part.select.text(!isOneRow);
                })
                .collect(Collectors.joining(mayRepeat ? "\nUNION\n" : "\nUNION ALL\n"));
        return sql
                + (isOrdered && !isOneRow
                        ? IntStream.rangeClosed(1, orderingColumns(width))
                                .mapToObj(String::valueOf)
                                .collect(Collectors.joining(", ", "\nORDER BY ", ""))
                        : "")
                + (most < 0 || isOneRow
                        ? ""
                        : pagesInSql() ? dialect.paging(from, most) : dialect.paging(0, from + most));
    }

    private List<Object> parameters(List<Integer> united) {
        return united.stream()
                .flatMap(each -> parts.get(each).select.parameters.stream())
                .toList();
    }

    /** For people. */
    String shown() {
        return parts.isEmpty()
                ? "-- No table can have these."
                : statements().stream()
                        .map(united -> sql(united)
                                + (parameters(united).isEmpty()
                                        ? ""
                                        : parameters(united).stream()
                                                .map(value -> (value instanceof byte[] bytes
                                                                ? HexFormat.of().formatHex(bytes)
                                                                : value.toString())
                                                        .replace('\n', ' ')
                                                        .replace('\r', ' '))
                                                .collect(Collectors.joining(", ", "\n-- with ", ""))))
                        .collect(Collectors.joining("\n;\n"));
    }

    FluentIterable<Term[]> rows() {
        Set<List<Term>> seen = new HashSet<>();
        List<List<Reader>> readers = parts.stream()
                .map(part -> part.readers.stream()
                        .map(branch -> reader(part, branch))
                        .toList())
                .toList();
        FluentIterable<String[]> cells = FluentIterable.from(statements())
                .transformAndConcat(united -> session.rows(sql(united), parameters(united), !isOrdered));
        Function<String[], List<Reader>> readersOf =
                row -> readers.get(parts.size() > 1 ? Integer.parseInt(row[0]) : 0);
        FluentIterable<Term[]> rows = (isOneRow
                        ? cells.transformAndConcat(
                                row -> Lists.transform(readersOf.apply(row), reader -> reader.read(row, session)))
                        : cells.transform(row -> readersOf.apply(row).get(0).read(row, session)))
                .filter(Objects::nonNull);
        return pagesInSql()
                ? rows
                : rows.filter(row -> !isOneRow && !mayRepeat || seen.add(Arrays.asList(row)))
                        .skip((int) from)
                        .limit(most < 0 ? Integer.MAX_VALUE : (int) Math.min(most, Integer.MAX_VALUE));
    }

    private Reader reader(Part part, JoinBranch branch) {
        Reader reader = new Reader(new TermTemplate[variables.size()], new int[variables.size()][]);
        int first = parts.size() > 1 ? 1 : 0;
        int next = 0;
        for (int place = 0; place < variables.size(); place++) {
            JoinBranch.Bound bound = branch.of(variables.get(place));
            List<TermTemplate.Field> fields = bound.template().fields();
            reader.templates[place] = bound.template();
            reader.columns[place] = new int[fields.size()];
            for (int field = 0; field < fields.size(); field++) {
                reader.columns[place][field] = first
                        + (isOneRow
                                ? part.cells.indexOf(new JoinBranch.Cell(fields.get(field), bound.alias()))
                                : next++);
            }
        }
        return reader;
    }
}
