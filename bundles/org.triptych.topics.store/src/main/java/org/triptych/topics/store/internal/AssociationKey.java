package org.triptych.topics.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.triptych.topics.store.internal.rows.CellDecoder;

/**
 * Where an association is stored: a player, in whose row it lies, and the name of its column there. An association is
 * stored once for each of its roles, so that it can be found from any player. The first of these keys is its
 * <em>anchor</em>. The anchor identifies the association, and its row also holds the transactions.
 *
 * <p>The column of a binary association spells out the verb, the other player, the two role types and the scope. So
 * "Ada buys from the mill" lies under {@code buys-from|mill|subject|object} in Ada's row, and under
 * {@code buys-from|ada|object|subject} in the mill's. Its cell is empty unless it has a reifier or item identifiers.
 * The column of any other association is the verb and a hash, and its cell holds the whole association.
 */
public record AssociationKey(String player, String column) {
    static final String SEPARATOR = "\u0001";
    private static final Comparator<StoredStatement> ROLE_ORDER =
            Comparator.comparing(StoredStatement::type).thenComparing(StoredStatement::value);

    /** Returns all keys of the association, the anchor first. */
    static List<AssociationKey> allOf(StoredStatement association) {
        List<StoredStatement> roles = new ArrayList<>(association.parts());
        roles.sort(ROLE_ORDER);
        String scope = association.scope().isEmpty() ? "" : SEPARATOR + String.join(SEPARATOR, association.scope());
        if (roles.size() == 2) {
            BiFunction<StoredStatement, StoredStatement, AssociationKey> keyAt = (own, other) -> new AssociationKey(
                    own.value(),
                    association.type()
                            + SEPARATOR
                            + other.value()
                            + SEPARATOR
                            + own.type()
                            + SEPARATOR
                            + other.type()
                            + scope);
            return List.of(keyAt.apply(roles.get(0), roles.get(1)), keyAt.apply(roles.get(1), roles.get(0)));
        }
        String allRoles = roles.stream()
                .map(role -> role.type() + SEPARATOR + role.value())
                .collect(Collectors.joining(SEPARATOR));
        String column = association.type()
                + SEPARATOR
                + SEPARATOR
                + Hashing.sha256().hashString(allRoles + SEPARATOR + scope, UTF_8);
        return roles.stream()
                .map(role -> new AssociationKey(role.value(), column))
                .distinct()
                .toList();
    }

    /** Returns the anchor. Two associations that the data model would merge have the same one. */
    public static AssociationKey of(StoredStatement association) {
        return allOf(association).get(0);
    }

    /** Reads what {@link #text} wrote. Returns null for any other text. */
    public static AssociationKey parse(String text) {
        int end = text.indexOf(SEPARATOR);
        return end < 0 || text.indexOf(SEPARATOR, end + 1) < 0
                ? null
                : new AssociationKey(text.substring(0, end), text.substring(end + 1));
    }

    public String text() {
        return player + SEPARATOR + column;
    }

    public String verb() {
        return column.substring(0, column.indexOf(SEPARATOR));
    }

    /** Returns the value of the association's cell, which is empty if the key says it all. */
    static byte[] encode(StoredStatement association) {
        return association.isBinary() && !association.hasIdentity() ? new byte[0] : association.encode();
    }

    StoredStatement decode(byte[] cell) {
        if (cell.length > 0) {
            return StoredStatement.decode(new CellDecoder(cell));
        }
        List<String> parts = List.of(column.split(SEPARATOR));
        return StoredStatement.binary(
                parts.get(0), parts.get(2), player, parts.get(3), parts.get(1), parts.subList(4, parts.size()));
    }
}
