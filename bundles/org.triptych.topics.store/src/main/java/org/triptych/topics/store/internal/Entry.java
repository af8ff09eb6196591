package org.triptych.topics.store.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.triptych.topics.Identifier;
import org.triptych.topics.store.internal.rows.Packer;
import org.triptych.topics.store.internal.rows.Unpacker;

/** A topic as it is stored, with its names and occurrences. */
public record Entry(String ref, List<Identifier> identifiers, List<String> types, List<Said> statements) {
    private static final int ALIAS = 0;
    private static final int OWN = 1;

    static Entry bare(String ref) {
        return new Entry(ref, List.of(Refs.identifier(ref)), List.of(), List.of());
    }

    public Stream<Said> all(Said.Kind kind) {
        return statements.stream().filter(each -> each.kind() == kind);
    }

    Optional<Said> mainName() {
        return all(Said.Kind.NAME)
                .min(Comparator.comparingInt(
                        name -> 2 * name.scope().size() + (name.type().equals(Refs.TOPIC_NAME) ? 0 : 1)));
    }

    public String label() {
        return mainName().map(Said::value).orElseGet(() -> Refs.written(ref));
    }

    Stream<String> refs() {
        return Stream.concat(types.stream(), statements.stream().flatMap(Said::refs));
    }

    /** Most topics have just the identifier that their ref tells. */
    byte[] packed() {
        return new Packer()
                .number(OWN)
                .list(
                        identifiers.equals(List.of(Refs.identifier(ref))) ? List.<Identifier>of() : identifiers,
                        (each, out) -> out.number(each.kind().ordinal()).text(each.iri()))
                .texts(types)
                .list(statements, Said::pack)
                .done();
    }

    static byte[] aliasOf(String ref) {
        return new Packer().number(ALIAS).text(ref).done();
    }

    /** The ref of the topic that a cell holds or leads to; null without a cell. */
    static String principal(String ref, byte[] cell) {
        Unpacker in = cell == null ? null : new Unpacker(cell);
        return in == null ? null : in.number() == ALIAS ? in.text() : ref;
    }

    /** Null unless the cell holds a topic. */
    static Entry unpack(String ref, byte[] cell) {
        Unpacker in = cell == null ? null : new Unpacker(cell);
        if (in == null || in.number() == ALIAS) {
            return null;
        }
        List<Identifier> identifiers = in.list(each -> Identifier.Kind.values()[(int) in.number()].of(in.text()));
        return new Entry(
                ref,
                identifiers.isEmpty() ? List.of(Refs.identifier(ref)) : identifiers,
                in.texts(),
                in.list(Said::unpack));
    }
}
