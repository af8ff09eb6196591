package org.triptych.topics.store.internal;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.triptych.topics.Psi;
import org.triptych.topics.store.internal.rows.CellDecoder;
import org.triptych.topics.store.internal.rows.CellEncoder;

/**
 * A name, variant, occurrence, association or role in its stored form, which has refs in place of topics. The kind
 * {@code MAP} holds the map's own reifier and item identifiers. Components that a kind does not have are null or empty.
 *
 * @param value for a role, the ref of its player
 * @param parts the variants of a name, or the roles of an association
 */
public record StoredStatement(
        Kind kind,
        String type,
        String value,
        String datatype,
        List<String> scope,
        List<String> itemIdentifiers,
        String reifier,
        List<StoredStatement> parts) {
    /** The order is part of the stored format. */
    public enum Kind {
        NAME,
        VARIANT,
        OCCURRENCE,
        ASSOCIATION,
        ROLE,
        MAP
    }

    static final StoredStatement BARE_MAP = plain(Kind.MAP, null, null, null);

    public static StoredStatement plain(Kind kind, String type, String value, String datatype) {
        return new StoredStatement(kind, type, value, datatype, List.of(), List.of(), null, List.of());
    }

    static StoredStatement binary(
            String verb, String role, String player, String otherRole, String other, List<String> scope) {
        return new StoredStatement(
                Kind.ASSOCIATION,
                verb,
                null,
                null,
                scope,
                List.of(),
                null,
                List.of(plain(Kind.ROLE, role, player, null), plain(Kind.ROLE, otherRole, other, null)));
    }

    StoredStatement with(String otherValue, String otherDatatype) {
        return new StoredStatement(kind, type, otherValue, otherDatatype, scope, itemIdentifiers, reifier, parts);
    }

    StoredStatement with(List<StoredStatement> otherParts) {
        return new StoredStatement(kind, type, value, datatype, scope, itemIdentifiers, reifier, otherParts);
    }

    public Stream<StoredStatement> withParts() {
        return Stream.concat(Stream.of(this), parts.stream());
    }

    /** Whether this association has two roles. */
    public boolean isBinary() {
        return parts.size() == 2;
    }

    /** Returns the ref of the player of one of this association's roles. */
    public String player(int role) {
        return parts.get(role).value;
    }

    /** Whether it or one of its parts has a reifier or an item identifier. */
    boolean hasIdentity() {
        boolean has = reifier != null || !itemIdentifiers.isEmpty();
        for (StoredStatement part : parts) {
            has |= part.hasIdentity();
        }
        return has;
    }

    /** Returns the refs of all topics that it and its parts refer to. */
    Stream<String> refs() {
        return withParts()
                .flatMap(each -> Stream.concat(
                        Stream.of(each.type, each.reifier, each.kind == Kind.ROLE ? each.value : null),
                        each.scope.stream()))
                .filter(Objects::nonNull);
    }

    /** The default name type and the datatype string are so common that they are left out. */
    void encodeTo(CellEncoder out) {
        String storedType = TopicRefs.TOPIC_NAME.equals(type) ? "" : type;
        String storedDatatype = Psi.STRING.equals(datatype) ? null : datatype;
        out.number(kind.ordinal())
                .text(storedType)
                .text(value)
                .text(storedDatatype)
                .texts(scope)
                .texts(itemIdentifiers)
                .text(reifier)
                .list(parts, StoredStatement::encodeTo);
    }

    byte[] encode() {
        CellEncoder out = new CellEncoder();
        encodeTo(out);
        return out.toBytes();
    }

    static StoredStatement decode(CellDecoder in) {
        Kind kind = Kind.values()[(int) in.number()];
        String type = in.text();
        String value = in.text();
        String datatype = in.text();
        if ("".equals(type)) {
            type = TopicRefs.TOPIC_NAME;
        }
        if (datatype == null && (kind == Kind.VARIANT || kind == Kind.OCCURRENCE)) {
            datatype = Psi.STRING;
        }
        return new StoredStatement(
                kind, type, value, datatype, in.texts(), in.texts(), in.text(), in.list(StoredStatement::decode));
    }
}
