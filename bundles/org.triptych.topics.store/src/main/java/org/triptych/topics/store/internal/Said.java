package org.triptych.topics.store.internal;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.triptych.topics.Psi;
import org.triptych.topics.store.internal.rows.Packer;
import org.triptych.topics.store.internal.rows.Unpacker;

/**
 * Any statement as it is stored, with refs for its topics. What its kind lacks is null or empty.
 *
 * @param value for a role, its player
 * @param parts variants or roles
 */
public record Said(
        Kind kind,
        String type,
        String value,
        String datatype,
        List<String> scope,
        List<String> items,
        String reifier,
        List<Said> parts) {
    /** The order is part of the stored format. */
    public enum Kind {
        NAME,
        VARIANT,
        OCCURRENCE,
        ASSOCIATION,
        ROLE,
        MAP
    }

    static final Said BARE_MAP = plain(Kind.MAP, null, null, null);

    public static Said plain(Kind kind, String type, String value, String datatype) {
        return new Said(kind, type, value, datatype, List.of(), List.of(), null, List.of());
    }

    static Said binary(String verb, String role, String player, String otherRole, String other, List<String> scope) {
        return new Said(
                Kind.ASSOCIATION,
                verb,
                null,
                null,
                scope,
                List.of(),
                null,
                List.of(plain(Kind.ROLE, role, player, null), plain(Kind.ROLE, otherRole, other, null)));
    }

    Said with(String otherValue, String otherDatatype) {
        return new Said(kind, type, otherValue, otherDatatype, scope, items, reifier, parts);
    }

    Said with(List<Said> otherParts) {
        return new Said(kind, type, value, datatype, scope, items, reifier, otherParts);
    }

    public Stream<Said> withParts() {
        return Stream.concat(Stream.of(this), parts.stream());
    }

    boolean hasIdentity() {
        boolean has = reifier != null || !items.isEmpty();
        for (Said part : parts) {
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

    void pack(Packer out) {
        out.number(kind.ordinal())
                .text(Refs.TOPIC_NAME.equals(type) ? "" : type)
                .text(value)
                .text(Psi.STRING.equals(datatype) ? null : datatype)
                .texts(scope)
                .texts(items)
                .text(reifier)
                .list(parts, Said::pack);
    }

    byte[] packed() {
        Packer out = new Packer();
        pack(out);
        return out.done();
    }

    static Said unpack(Unpacker in) {
        Kind kind = Kind.values()[(int) in.number()];
        String type = in.text();
        String value = in.text();
        String datatype = in.text();
        return new Said(
                kind,
                "".equals(type) ? Refs.TOPIC_NAME : type,
                value,
                datatype == null && (kind == Kind.VARIANT || kind == Kind.OCCURRENCE) ? Psi.STRING : datatype,
                in.texts(),
                in.texts(),
                in.text(),
                in.list(Said::unpack));
    }
}
