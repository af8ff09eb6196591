package org.triptych.topics.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.triptych.topics.store.internal.rows.CellDecoder;

/**
 * Where an association lies. It is in the row of each player, under a column that says all of a plain binary one. One
 * player is its anchor, whose row also holds its transactions.
 *
 * @param tail the verb, the other end, the two role types and the scope; for any other arity, the verb and a hash
 */
public record AssociationKey(String player, String tail) {
    static final String AND = "\u0001";
    private static final Comparator<StoredStatement> ROLE_ORDER =
            Comparator.comparing(StoredStatement::type).thenComparing(StoredStatement::value);

    /** The anchor's comes first. */
    static List<AssociationKey> allOf(StoredStatement association) {
        List<StoredStatement> roles = new ArrayList<>(association.parts());
        roles.sort(ROLE_ORDER);
        String scope = association.scope().isEmpty() ? "" : AND + String.join(AND, association.scope());
        if (roles.size() == 2) {
            BiFunction<StoredStatement, StoredStatement, AssociationKey> end = (own, other) -> new AssociationKey(
                    own.value(),
                    association.type() + AND + other.value() + AND + own.type() + AND + other.type() + scope);
            return List.of(end.apply(roles.get(0), roles.get(1)), end.apply(roles.get(1), roles.get(0)));
        }
        String tail = association.type()
                + AND
                + AND
                + com.google.common.hash.Hashing.sha256()
                        .hashString(
                                roles.stream()
                                                .map(role -> role.type() + AND + role.value())
                                                .collect(Collectors.joining(AND))
                                        + AND
                                        + scope,
                                UTF_8);
        return roles.stream()
                .map(role -> new AssociationKey(role.value(), tail))
                .distinct()
                .toList();
    }

    /** The same for associations that are one. */
    public static AssociationKey of(StoredStatement association) {
        return allOf(association).get(0);
    }

    /** Reads what {@link #text} wrote; null for anything else. */
    public static AssociationKey parse(String text) {
        int end = text.indexOf(AND);
        return end < 0 || text.indexOf(AND, end + 1) < 0
                ? null
                : new AssociationKey(text.substring(0, end), text.substring(end + 1));
    }

    public String text() {
        return player + AND + tail;
    }

    public String verb() {
        return tail.substring(0, tail.indexOf(AND));
    }

    static byte[] packed(StoredStatement association) {
        return association.parts().size() == 2 && !association.hasIdentity() ? new byte[0] : association.packed();
    }

    StoredStatement unpack(byte[] cell) {
        if (cell.length > 0) {
            return StoredStatement.unpack(new CellDecoder(cell));
        }
        List<String> parts = List.of(tail.split(AND));
        return StoredStatement.binary(
                parts.get(0), parts.get(2), player, parts.get(3), parts.get(1), parts.subList(4, parts.size()));
    }
}
