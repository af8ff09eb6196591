package org.triptych.topics.store.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.triptych.topics.Identifier;
import org.triptych.topics.store.internal.rows.CellDecoder;
import org.triptych.topics.store.internal.rows.CellEncoder;

/**
 * A topic in its stored form, with its names and occurrences. It lies in one cell under its primary ref. The cells
 * under the refs of its other identifiers hold an alias, which names the primary ref.
 */
public record TopicRecord(
        String ref, List<Identifier> identifiers, List<String> types, List<StoredStatement> statements) {
    private static final int ALIAS = 0;
    private static final int RECORD = 1;

    /** Returns a topic that has only the identifier which its ref spells. */
    static TopicRecord bare(String ref) {
        return new TopicRecord(ref, List.of(TopicRefs.identifier(ref)), List.of(), List.of());
    }

    public Stream<StoredStatement> statementsOf(StoredStatement.Kind kind) {
        return statements.stream().filter(each -> each.kind() == kind);
    }

    /** Returns the name with the smallest scope, and among those prefers the default type. */
    Optional<StoredStatement> mainName() {
        return statementsOf(StoredStatement.Kind.NAME)
                .min(Comparator.comparingInt(
                        name -> 2 * name.scope().size() + (name.type().equals(TopicRefs.TOPIC_NAME) ? 0 : 1)));
    }

    public String label() {
        return mainName().map(StoredStatement::value).orElseGet(() -> TopicRefs.toUserId(ref));
    }

    Stream<String> refs() {
        return Stream.concat(types.stream(), statements.stream().flatMap(StoredStatement::refs));
    }

    /** Most topics have only the identifier that their ref spells, and then the list of identifiers is left empty. */
    byte[] encode() {
        return new CellEncoder()
                .number(RECORD)
                .list(
                        identifiers.equals(List.of(TopicRefs.identifier(ref))) ? List.<Identifier>of() : identifiers,
                        (each, out) -> out.number(each.kind().ordinal()).text(each.iri()))
                .texts(types)
                .list(statements, StoredStatement::encodeTo)
                .toBytes();
    }

    static byte[] encodeAlias(String ref) {
        return new CellEncoder().number(ALIAS).text(ref).toBytes();
    }

    /** Returns the primary ref of the topic that a cell holds or is an alias of, or null if the cell is null. */
    static String primaryRef(String ref, byte[] cell) {
        if (cell == null) {
            return null;
        }
        CellDecoder in = new CellDecoder(cell);
        return in.number() == ALIAS ? in.text() : ref;
    }

    /** Returns null if the cell is null or an alias. */
    static TopicRecord decode(String ref, byte[] cell) {
        CellDecoder in = cell == null ? null : new CellDecoder(cell);
        if (in == null || in.number() == ALIAS) {
            return null;
        }
        List<Identifier> identifiers = in.list(each -> Identifier.Kind.values()[(int) in.number()].of(in.text()));
        return new TopicRecord(
                ref,
                identifiers.isEmpty() ? List.of(TopicRefs.identifier(ref)) : identifiers,
                in.texts(),
                in.list(StoredStatement::decode));
    }
}
