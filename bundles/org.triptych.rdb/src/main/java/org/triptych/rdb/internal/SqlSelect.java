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

    private final ReadTransaction transaction;
    final List<String> conditions = new ArrayList<>();

    SqlSelect(ReadTransaction transaction, JoinBranch branch, List<PatternHints.Bound> bounds) {
        this.transaction = transaction;
        this.branch = branch;
        for (JoinBranch.Join join : branch.joins) {
            String equal = comparisonExpression(join.one()) + " = " + comparisonExpression(join.other());
            if (transaction.dialect.hasInexactCollation(join.one().field().column())) {
                equal += " AND " + withBinaryCollation(join.one()) + " = " + comparisonExpression(join.other());
            }
            conditions.add(
                    join.allowsNulls()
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
                + transaction.quoted(cell.field().column().name());
    }

    private String comparisonExpression(JoinBranch.Cell cell) {
        return transaction.dialect.comparisonExpression(name(cell), cell.field().column());
    }

    private String withBinaryCollation(JoinBranch.Cell cell) {
        return transaction.dialect.withBinaryCollation(
                comparisonExpression(cell), cell.field().column());
    }

    /** Adds a condition on a cell. Returns false, and adds none, if the column cannot hold such a value. */
    private boolean compare(JoinBranch.Cell cell, String operator, String text) {
        Kind kind = cell.field().column().kind();
        Object value = transaction.dialect.parameter(kind, text);
        if (value == null) {
            return false;
        }
        for (String side : leftSides(cell, operator)) {
            conditions.add(side + " " + operator.replace("!=", "<>") + " " + transaction.dialect.placeholder(kind));
            parameters.add(value);
        }
        return true;
    }

    private List<String> leftSides(JoinBranch.Cell cell, String operator) {
        if (!transaction.dialect.hasInexactCollation(cell.field().column())) {
            return List.of(comparisonExpression(cell));
        }
        // The first comparison can use an index, and the second tells upper from lower case.
        return operator.equals("=")
                ? List.of(comparisonExpression(cell), withBinaryCollation(cell))
                : List.of(withBinaryCollation(cell));
    }

    /**
     * Adds the condition for a bound on a variable. Returns false if the variable is no literal of a type that SQL can
     * compare with it.
     */
    private boolean restrict(PatternHints.Bound bound) {
        JoinBranch.Binding target =
                branch.bindings.containsKey(PatternTerm.named(bound.variable())) ? branch.of(bound.variable()) : null;
        if (target == null
                || target.template().iriPrefix() != null
                || target.template().constant() != null) {
            return false;
        }
        JoinBranch.Cell cell = target.cells().get(0);
        Kind kind = cell.field().kind();
        Iri datatype = bound.value().datatype();
        if (bound.operator().equals(AxiomRules.HAS_TYPE)) {
            return datatype.equals(kind.datatype()) || kind == Kind.INTEGER && datatype.equals(Vocabulary.DECIMAL);
        }
        boolean isOrdered = NUMBERS.contains(kind)
                ? datatype.value().startsWith(Vocabulary.XSD)
                        && NUMERIC.matcher(datatype.localName()).matches()
                : datatype.equals(kind.datatype()) && datatype.equals(Kind.DATE.datatype());
        // SQL ignores the padding of a CHAR when it compares, and SPARQL does not.
        boolean isPadded = kind == Kind.CHAR && !cell.field().isKey();
        isExact &= !isPadded;
        boolean testsEquality = bound.operator().equals("=") || bound.operator().equals("!=") && !isPadded;
        boolean isComparable = isOrdered || testsEquality && datatype.equals(kind.datatype());
        return isComparable && compare(cell, bound.operator(), bound.value().text());
    }

    /** @param withNotNull whether to add IS NOT NULL for the cells that must have a value */
    String text(boolean withNotNull) {
        List<String> kept = Stream.concat(
                        conditions.stream(),
                        branch.notNull.stream()
                                .filter(cell -> withNotNull && !branch.values.containsKey(cell))
                                .map(cell -> name(cell) + " IS NOT NULL"))
                .toList();
        return IntStream.range(0, branch.tables.size())
                        .mapToObj(alias -> transaction.quoted(branch.tables.get(alias)) + " t" + (alias + 1))
                        .collect(Collectors.joining(", ", "\nFROM ", ""))
                + (kept.isEmpty() ? "" : "\nWHERE " + String.join(" AND ", kept));
    }
}
