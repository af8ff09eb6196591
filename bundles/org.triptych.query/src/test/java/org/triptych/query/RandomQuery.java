package org.triptych.query;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded random queries over the words of {@link #data}, which mix all parts of the language on a few variables. */
final class RandomQuery {
    private static final List<String> LITERALS = List.of("1", "2", "3", "'a'", "'b'", "'a'@en", "true");
    private static final List<String> VERBS =
            List.of(":p", ":q", ":p", ":q", ":r", ":r", "?w", ":p/:q", "^:q", "(:p|:r)", ":p+", "(:q/^:p)+", "!:p");

    private final Random random;
    /** BIND and AS need a variable that nothing before them has bound. */
    private int made;

    RandomQuery(Random random) {
        this.random = random;
    }

    private String oneOf(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String node() {
        return ":n" + random.nextInt(6);
    }

    private String constant() {
        return random.nextInt(3) == 0 ? oneOf(LITERALS) : node();
    }

    /** TriG with three named graphs, one of which is also a node. */
    String data() {
        StringBuilder text = new StringBuilder("@prefix : <urn:x:> .\n");
        for (int each = 0; each < 36; each++) {
            text.append("%s { %s :%s %s }%n".formatted(graph(), node(), "pqr".charAt(each % 3), constant()));
        }
        return text.toString();
    }

    private String graph() {
        return oneOf(List.of(":g", ":h", ":n0"));
    }

    private String variable() {
        return made > 0 && random.nextInt(6) == 0 ? "?b" + random.nextInt(made) : "?v" + random.nextInt(4);
    }

    private String variableOr(Supplier<String> other) {
        return random.nextInt(4) == 0 ? other.get() : variable();
    }

    String query(int depth) {
        made = 0;
        return "PREFIX : <urn:x:> SELECT ?v0 ?v1 ?v2 ?v3 ?b0 ?b1 ?b2 { " + pattern(depth) + "}";
    }

    private String triple() {
        return variableOr(this::node) + " " + oneOf(VERBS) + " " + variableOr(this::constant) + " . ";
    }

    private String pattern(int depth) {
        if (depth == 0) {
            return triple();
        }
        String left = pattern(depth - 1);
        return switch (random.nextInt(14)) {
            case 0, 1 -> left + "OPTIONAL { " + pattern(random.nextInt(depth)) + "} ";
            case 2 -> "{ " + left + "} UNION { " + pattern(random.nextInt(depth)) + "} ";
            case 3 -> left + "FILTER " + oneOf(List.of("", "NOT ")) + "EXISTS { " + triple() + "} ";
            case 4 -> left + "MINUS { " + pattern(random.nextInt(depth)) + "} ";
            case 5, 6 -> left + "FILTER (" + condition() + ") ";
            case 7 -> "GRAPH " + variableOr(this::graph) + " { " + left + "} ";
            case 8 -> "{ " + left + "BIND (" + expression() + " AS ?b" + made++ + ") } ";
            case 9 -> left + values();
            case 10 -> "{ " + subquery(left) + " } ";
            case 11 -> left + "{ " + pattern(depth - 1) + "} ";
            default -> pattern(random.nextInt(depth)) + left;
        };
    }

    private String condition() {
        return switch (random.nextInt(6)) {
            case 0 -> variable() + " = " + constant();
            case 1 -> variable() + " != " + variableOr(this::constant);
            case 2 -> condition() + oneOf(List.of(" || ", " && ")) + condition();
            case 3 -> variable() + " < " + variableOr(this::constant);
            case 4 -> "sameTerm(" + variable() + ", " + constant() + ")";
            default -> oneOf(List.of("BOUND", "!BOUND", "isLiteral")) + "(" + variable() + ")";
        };
    }

    private String expression() {
        return switch (random.nextInt(4)) {
            case 0 -> variable() + " + 1";
            case 1 -> "COALESCE(" + variable() + ", " + constant() + ")";
            case 2 -> condition();
            default -> variableOr(this::constant);
        };
    }

    private String values() {
        int first = random.nextInt(4);
        Supplier<String> cell = () -> random.nextInt(4) == 0 ? "UNDEF" : constant();
        return Stream.generate(() -> "(" + cell.get() + " " + cell.get() + ")")
                .limit(1 + random.nextInt(4))
                .collect(Collectors.joining(" ", "VALUES (?v" + first + " ?v" + (first + 1) % 4 + ") { ", " } "));
    }

    private String subquery(String body) {
        String key = "?v" + random.nextInt(4);
        String where = " { " + body + "} ";
        String aggregate = oneOf(List.of("COUNT(*)", "COUNT(DISTINCT %s)", "MAX(%s)", "SUM(%s)"))
                .formatted(variable());
        return switch (random.nextInt(5)) {
            case 0 -> "SELECT " + key + " (" + aggregate + " AS ?b" + made++ + ")" + where + "GROUP BY " + key;
            case 1 -> "SELECT (" + aggregate + " AS ?b" + made++ + ")" + where;
            case 2 -> "SELECT " + key + where + "ORDER BY DESC(" + key + ") LIMIT 3 OFFSET " + random.nextInt(2);
            case 3 -> "SELECT DISTINCT " + key + where;
            default -> "SELECT " + key + where + "GROUP BY " + key + " HAVING (COUNT(*) > 1)";
        };
    }
}
