package org.triptych.rdb.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triptych.query.tools.patterns.PatternHints;
import org.triptych.query.tools.patterns.PatternTerm;
import org.triptych.rdb.Kind;
import org.triptych.rdf.Iri;
import org.triptych.rdf.tools.Vocabulary;

/** The FROM and WHERE of one branch. Names are quoted, and values are parameters. */
final class SqlSelect {
    private static final Set<Kind> NUMBERS = Set.of(Kind.INTEGER, Kind.DECIMAL, Kind.DOUBLE);
    private static final Pattern NUMERIC = Pattern.compile(
            "decimal|double|float|(non)?(?i:positive|negative)?(?i:integer)|(unsigned)?(?i:long|int|short|byte)");

    final JoinBranch branch;
    final List<Object> parameters = new ArrayList<>();
    /** Whether any row can match. */
    boolean isPossible = true;
    /** Whether it gives only rows that meet the query's bounds. */
    boolean isExact = true;

    private final ReadTransaction session;
    final List<String> conditions = new ArrayList<>();

    SqlSelect(ReadTransaction session, JoinBranch branch, List<PatternHints.Bound> bounds) {
        this.session = session;
        this.branch = branch;
        for (JoinBranch.Join join : branch.joins) {
            String equal = comparable(join.one()) + " = " + comparable(join.other());
            if (session.dialect.blurs(join.one().field().column())) {
                equal += " AND " + exactly(join.one()) + " = " + comparable(join.other());
            }
            conditions.add(
                    join.isLoose()
                            ? "(" + equal + " OR " + name(join.one()) + " IS NULL AND " + name(join.other())
                                    + " IS NULL)"
                            : equal);
        }
        branch.values.forEach((cell, value) ->
                isPossible &= value == null ? conditions.add(name(cell) + " IS NULL") : compare(cell, "=", value));
        branch.bounds.forEach(bound -> isPossible &= restrict(bound));
        for (PatternHints.Bound bound : bounds) {
            if (!restrict(bound)) {
                isExact = false;
            }
        }
    }

    String name(JoinBranch.Cell cell) {
        return "t" + (cell.alias() + 1) + "."
                + session.quoted(cell.field().column().name());
    }

    private String comparable(JoinBranch.Cell cell) {
        return session.dialect.comparable(name(cell), cell.field().column());
    }

    private String exactly(JoinBranch.Cell cell) {
        return session.dialect.exactly(comparable(cell), cell.field().column());
    }

    private boolean compare(JoinBranch.Cell cell, String operator, String text) {
        Kind kind = cell.field().column().kind();
        Object value = session.dialect.parameter(kind, text);
        String exactly = session.dialect.blurs(cell.field().column()) ? exactly(cell) : null;
        // The first can use an index, and the second minds the case.
        for (String side : value == null
                ? List.<String>of()
                : exactly == null
                        ? List.of(comparable(cell))
                        : operator.equals("=") ? List.of(comparable(cell), exactly) : List.of(exactly)) {
            conditions.add(side + " " + operator.replace("!=", "<>") + " " + session.dialect.placeholder(kind));
            parameters.add(value);
        }
        return value != null;
    }

    /** False if SQL cannot say it, since the variable is of another type. */
    private boolean restrict(PatternHints.Bound bound) {
        JoinBranch.Bound target =
                branch.bindings.containsKey(PatternTerm.named(bound.variable())) ? branch.of(bound.variable()) : null;
        if (target == null
                || target.template().head() != null
                || target.template().constant() != null) {
            return false;
        }
        JoinBranch.Cell cell = target.cells().get(0);
        Kind kind = cell.field().kind();
        Iri datatype = bound.value().datatype();
        if (bound.operator().equals(Definitions.HAS_TYPE)) {
            return datatype.equals(kind.datatype()) || kind == Kind.INTEGER && datatype.equals(Vocabulary.DECIMAL);
        }
        boolean isOrdered = NUMBERS.contains(kind)
                ? datatype.value().startsWith(Vocabulary.XSD)
                        && NUMERIC.matcher(datatype.localName()).matches()
                : datatype.equals(kind.datatype()) && datatype.equals(Kind.DATE.datatype());
        // A padded value differs from the same one unpadded, but not in SQL.
        boolean isPadded = kind == Kind.CHAR && !cell.field().isKey();
        isExact &= !isPadded;
        return (isOrdered
                        || datatype.equals(kind.datatype())
                                && (bound.operator().equals("=")
                                        || bound.operator().equals("!=") && !isPadded))
                && compare(cell, bound.operator(), bound.value().text());
    }

    /** @param withPresence whether to ask for the cells that must not be null */
    String text(boolean withPresence) {
        List<String> kept = Stream.concat(
                        conditions.stream(),
                        branch.present.stream()
                                .filter(cell -> withPresence && !branch.values.containsKey(cell))
                                .map(cell -> name(cell) + " IS NOT NULL"))
                .toList();
        return IntStream.range(0, branch.tables.size())
                        .mapToObj(alias -> session.quoted(branch.tables.get(alias)) + " t" + (alias + 1))
                        .collect(Collectors.joining(", ", "\nFROM ", ""))
                + (kept.isEmpty() ? "" : "\nWHERE " + String.join(" AND ", kept));
    }
}
