package org.triptych.topics.store.internal;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.triptych.topics.Psi;
import org.triptych.topics.store.internal.rows.CellDecoder;
import org.triptych.topics.store.internal.rows.CellEncoder;

/**
 * Any statement as it is stored, with refs for its topics. What its kind lacks is null or empty.
 *
 * @param value for a role, its player
 * @param parts variants or roles
 */
public record StoredStatement(
        Kind kind,
        String type,
        String value,
        String datatype,
        List<String> scope,
        List<String> items,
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
        return new StoredStatement(kind, type, otherValue, otherDatatype, scope, items, reifier, parts);
    }

    StoredStatement with(List<StoredStatement> otherParts) {
        return new StoredStatement(kind, type, value, datatype, scope, items, reifier, otherParts);
    }

    public Stream<StoredStatement> withParts() {
        return Stream.concat(Stream.of(this), parts.stream());
    }

    boolean hasIdentity() {
        boolean has = reifier != null || !items.isEmpty();
        for (StoredStatement part : parts) {
            has |= part.hasIdentity();
        }
        return has;
    }

    /** All topics that it and its parts refer to. */
    Stream<String> refs() {
        return withParts()
                .flatMap(each -> Stream.concat(
                        Stream.of(each.type, each.reifier, each.kind == Kind.ROLE ? each.value : null),
                        each.scope.stream()))
                .filter(Objects::nonNull);
    }

    void pack(CellEncoder out) {
        out.number(kind.ordinal())
                .text(TopicRefs.TOPIC_NAME.equals(type) ? "" : type)
                .text(value)
                .text(Psi.STRING.equals(datatype) ? null : datatype)
                .texts(scope)
                .texts(items)
                .text(reifier)
                .list(parts, StoredStatement::pack);
    }

    byte[] packed() {
        CellEncoder out = new CellEncoder();
        pack(out);
        return out.done();
    }

    static StoredStatement unpack(CellDecoder in) {
        Kind kind = Kind.values()[(int) in.number()];
        String type = in.text();
        String value = in.text();
        String datatype = in.text();
        return new StoredStatement(
                kind,
                "".equals(type) ? TopicRefs.TOPIC_NAME : type,
                value,
                datatype == null && (kind == Kind.VARIANT || kind == Kind.OCCURRENCE) ? Psi.STRING : datatype,
                in.texts(),
                in.texts(),
                in.text(),
                in.list(StoredStatement::unpack));
    }
}
