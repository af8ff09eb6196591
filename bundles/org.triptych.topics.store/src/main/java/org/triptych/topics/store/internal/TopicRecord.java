package org.triptych.topics.store.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.triptych.topics.Identifier;
import org.triptych.topics.store.internal.rows.CellDecoder;
import org.triptych.topics.store.internal.rows.CellEncoder;

/** A topic as it is stored, with its names and occurrences. */
public record TopicRecord(
        String ref, List<Identifier> identifiers, List<String> types, List<StoredStatement> statements) {
    private static final int ALIAS = 0;
    private static final int OWN = 1;

    static TopicRecord bare(String ref) {
        return new TopicRecord(ref, List.of(TopicRefs.identifier(ref)), List.of(), List.of());
    }

    public Stream<StoredStatement> all(StoredStatement.Kind kind) {
        return statements.stream().filter(each -> each.kind() == kind);
    }

    Optional<StoredStatement> mainName() {
        return all(StoredStatement.Kind.NAME)
                .min(Comparator.comparingInt(
                        name -> 2 * name.scope().size() + (name.type().equals(TopicRefs.TOPIC_NAME) ? 0 : 1)));
    }

    public String label() {
        return mainName().map(StoredStatement::value).orElseGet(() -> TopicRefs.written(ref));
    }

    Stream<String> refs() {
        return Stream.concat(types.stream(), statements.stream().flatMap(StoredStatement::refs));
    }

    /** Most topics have just the identifier that their ref tells. */
    byte[] packed() {
        return new CellEncoder()
                .number(OWN)
                .list(
                        identifiers.equals(List.of(TopicRefs.identifier(ref))) ? List.<Identifier>of() : identifiers,
                        (each, out) -> out.number(each.kind().ordinal()).text(each.iri()))
                .texts(types)
                .list(statements, StoredStatement::pack)
                .done();
    }

    static byte[] aliasOf(String ref) {
        return new CellEncoder().number(ALIAS).text(ref).done();
    }

    /** The ref of the topic that a cell holds or leads to; null without a cell. */
    static String principal(String ref, byte[] cell) {
        CellDecoder in = cell == null ? null : new CellDecoder(cell);
        return in == null ? null : in.number() == ALIAS ? in.text() : ref;
    }

    /** Null unless the cell holds a topic. */
    static TopicRecord unpack(String ref, byte[] cell) {
        CellDecoder in = cell == null ? null : new CellDecoder(cell);
        if (in == null || in.number() == ALIAS) {
            return null;
        }
        List<Identifier> identifiers = in.list(each -> Identifier.Kind.values()[(int) in.number()].of(in.text()));
        return new TopicRecord(
                ref,
                identifiers.isEmpty() ? List.of(TopicRefs.identifier(ref)) : identifiers,
                in.texts(),
                in.list(StoredStatement::unpack));
    }
}
