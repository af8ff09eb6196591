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
import org.triptych.query.tools.patterns.PatternHints;
import org.triptych.rdb.Schema;
import org.triptych.rdf.Term;

/**
 * Runs the branches of a group of patterns as one SQL statement, and reads its rows as terms.
 *
 * <p>Several branches become a UNION, whose first column is a tag that tells which templates read the row:
 *
 * <pre>
 * SELECT 0, id, name FROM user
 * UNION ALL
 * SELECT 1, id, email FROM user
 * </pre>
 *
 * <p>If each branch finds at most one row, as for all values of one individual, the branches with the same tables and
 * conditions share one SELECT. Duplicates are removed only if the keys do not rule them out, since that costs the
 * database a sort or a hash table.
 */
final class SqlQuery {
    /** SQLite allows at most 500 SELECTs in a UNION. More parts than this are spread over several statements. */
    private static final int MOST_SELECTS = 400;

    /** One SELECT, with the branches that read its rows. There are several only if it finds a single row. */
    private record Part(SqlSelect select, List<JoinBranch.Cell> cells, List<JoinBranch> readers) {}

    /** How one branch's terms are made of a row: for each variable, a template and the columns of its fields. */
    private record Reader(TermTemplate[] templates, int[][] columns) {
        /** Null if the row has no term for one of the variables. */
        Term[] read(String[] row, ReadTransaction transaction) {
            Term[] tuple = new Term[templates.length];
            for (int place = 0; place < tuple.length; place++) {
                tuple[place] = templates[place].termOf(row, columns[place], transaction);
                if (tuple[place] == null) {
                    return null;
                }
            }
            return tuple;
        }
    }

    private final ReadTransaction transaction;
    private final List<String> variables;
    private final List<Part> parts = new ArrayList<>();
    private final List<Integer> tags = new ArrayList<>();
    /** Whether there are several branches, and each finds at most one row. */
    private final boolean isOneRow;
    /** Whether two rows may give the same terms. */
    private final boolean mayRepeat;

    private final Map<List<Integer>, String> texts = new HashMap<>();
    private long from;
    private long most;
    private boolean isOrdered;

    SqlQuery(ReadTransaction transaction, List<JoinBranch> branches, List<String> variables, PatternHints hints) {
        this.transaction = transaction;
        this.variables = variables;
        List<SqlSelect> selects = branches.stream()
                .map(branch -> new SqlSelect(transaction, branch, hints.bounds()))
                .filter(select -> select.isPossible)
                .toList();
        most = selects.stream().allMatch(select -> select.isExact) ? hints.limit() : -1;
        isOneRow = selects.size() > 1
                && selects.stream()
                        .map(select -> select.branch)
                        .allMatch(branch -> branch.isKeyedBy(List.of())
                                && cells(branch)
                                        .containsAll(branch.notNull.stream()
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

    /** Limits the result to one page, in an order that is the same each time. */
    SqlQuery page(long first, long count) {
        from = first;
        most = count;
        isOrdered = true;
        return this;
    }

    private boolean pagesInSql() {
        return !isOneRow && parts.size() <= MOST_SELECTS;
    }

    private List<List<Integer>> batches() {
        return Lists.partition(IntStream.range(0, parts.size()).boxed().toList(), MOST_SELECTS);
    }

    private String sql(List<Integer> batch) {
        return texts.computeIfAbsent(batch, this::writeSql);
    }

    /**
     * How many columns to sort by. Those after a key would not change the order, but would keep an index from serving
     * it.
     */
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
        String expression = transaction.dialect.selectExpression(part.select.name(cell), column);
        String typed = parts.size() > 1 ? transaction.dialect.asText(expression) : expression;
        return mayRepeat ? transaction.dialect.withBinaryCollation(typed, column) : typed;
    }

    private String writeSql(List<Integer> batch) {

        int width = Math.max(
                1,
                batch.stream()
                        .mapToInt(each -> parts.get(each).cells.size())
                        .max()
                        .orElse(0));
        String select = mayRepeat && batch.size() == 1 ? "SELECT DISTINCT " : "SELECT ";
        String sql = batch.stream()
                .map(each -> select
                        + selectList(each, width)
                        + parts.get(each).select.text(!isOneRow))
                .collect(Collectors.joining(mayRepeat ? "\nUNION\n" : "\nUNION ALL\n"));
        return isOneRow ? sql : sql + orderBy(width) + limit();
    }

    /** In a UNION, it starts with the tag, and is filled up with nulls to the common width. */
    private String selectList(int index, int width) {
        Part part = parts.get(index);
        List<String> columns = new ArrayList<>(width + 1);
        part.cells.forEach(cell -> columns.add(selected(part, cell)));
        if (parts.size() > 1) {
            columns.add(0, tags.get(index).toString());
            columns.addAll(Collections.nCopies(width - part.cells.size(), transaction.dialect.asText("NULL")));
        }
        return columns.isEmpty() ? "1" : String.join(", ", columns);
    }

    private String orderBy(int width) {
        if (!isOrdered) {
            return "";
        }
        return IntStream.rangeClosed(1, orderingColumns(width))
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(", ", "\nORDER BY ", ""));
    }

    private String limit() {
        if (most < 0) {
            return "";
        }
        return pagesInSql() ? transaction.dialect.paging(from, most) : transaction.dialect.paging(0, from + most);
    }

    private List<Object> parameters(List<Integer> batch) {
        return batch.stream()
                .flatMap(each -> parts.get(each).select.parameters.stream())
                .toList();
    }

    /** The SQL with its parameters, for people to read. */
    String describe() {
        if (parts.isEmpty()) {
            return "-- No table can have these.";
        }
        return batches().stream()
                .map(batch -> sql(batch) + comment(parameters(batch)))
                .collect(Collectors.joining("\n;\n"));
    }

    private static String comment(List<Object> parameters) {
        if (parameters.isEmpty()) {
            return "";
        }
        return parameters.stream()
                .map(value -> value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value.toString())
                .map(text -> text.replace('\n', ' ').replace('\r', ' '))
                .collect(Collectors.joining(", ", "\n-- with ", ""));
    }

    FluentIterable<Term[]> rows() {
        Set<List<Term>> seen = new HashSet<>();
        List<List<Reader>> readers = parts.stream()
                .map(part -> part.readers.stream()
                        .map(branch -> reader(part, branch))
                        .toList())
                .toList();
        FluentIterable<String[]> cells = FluentIterable.from(batches())
                .transformAndConcat(batch -> transaction.rows(sql(batch), parameters(batch), !isOrdered));
        Function<String[], List<Reader>> readersOf =
                row -> readers.get(parts.size() > 1 ? Integer.parseInt(row[0]) : 0);
        FluentIterable<Term[]> rows = (isOneRow
                        ? cells.transformAndConcat(
                                row -> Lists.transform(readersOf.apply(row), reader -> reader.read(row, transaction)))
                        : cells.transform(row -> readersOf.apply(row).get(0).read(row, transaction)))
                .filter(Objects::nonNull);
        if (pagesInSql()) {
            return rows;
        }
        return rows.filter(row -> !isOneRow && !mayRepeat || seen.add(Arrays.asList(row)))
                .skip((int) from)
                .limit(most < 0 ? Integer.MAX_VALUE : (int) Math.min(most, Integer.MAX_VALUE));
    }

    private Reader reader(Part part, JoinBranch branch) {
        Reader reader = new Reader(new TermTemplate[variables.size()], new int[variables.size()][]);
        int first = parts.size() > 1 ? 1 : 0;
        int next = 0;
        for (int place = 0; place < variables.size(); place++) {
            JoinBranch.Binding binding = branch.of(variables.get(place));
            List<TermTemplate.Field> fields = binding.template().fields();
            reader.templates[place] = binding.template();
            reader.columns[place] = new int[fields.size()];
            for (int field = 0; field < fields.size(); field++) {
                reader.columns[place][field] = first
                        + (isOneRow
                                ? part.cells.indexOf(new JoinBranch.Cell(fields.get(field), binding.alias()))
                                : next++);
            }
        }
        return reader;
    }
}
