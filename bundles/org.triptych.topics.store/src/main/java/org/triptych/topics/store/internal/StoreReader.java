package org.triptych.topics.store.internal;

import com.google.common.collect.FluentIterable;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Texts;
import org.triptych.topics.store.Link;
import org.triptych.topics.store.Transaction;
import org.triptych.topics.store.internal.rows.CachingRowReader;
import org.triptych.topics.store.internal.rows.Cell;
import org.triptych.topics.store.internal.rows.CellDecoder;
import org.triptych.topics.store.internal.rows.CellEncoder;
import org.triptych.topics.store.internal.rows.CellKey;
import org.triptych.topics.store.internal.rows.ColumnSlice;
import org.triptych.topics.store.internal.rows.WideRows;

/** Reads topics, associations and transactions. Lists are lazy. It is for one operation, on one thread. */
public final class StoreReader {
    /** What has a statement: a topic, an association, or else the map. At most one is not null. */
    public record Owner(String topic, AssociationKey association) {
        byte[] packed() {
            return new CellEncoder()
                    .text(topic)
                    .text(association == null ? null : association.text())
                    .done();
        }
    }

    public final CachingRowReader reader;
    private StoreStatistics statistics;

    public StoreReader(WideRows rows, Progress progress) {
        reader = new CachingRowReader(rows, progress);
    }

    public StoreStatistics census() {
        statistics = statistics == null ? new StoreStatistics(reader) : statistics;
        return statistics;
    }

    public StoredStatement head() {
        return Optional.ofNullable(reader.get(CellLayout.HEAD))
                .map(cell -> StoredStatement.unpack(new CellDecoder(cell)))
                .orElse(StoredStatement.BARE_MAP);
    }

    /** The topic's own ref, given that of any of its identifiers; null if there is no such topic. */
    public String principal(String ref) {
        return TopicRecord.principal(ref, reader.get(CellLayout.topic(ref)));
    }

    /** @throws RefusedException if there is no such topic */
    public String required(String id) {
        return Optional.ofNullable(principal(TopicRefs.typed(id))).orElseThrow(() -> noTopic(id));
    }

    static IllegalArgumentException noTopic(String id) {
        return new RefusedException("no topic has the id '" + Texts.shortened(id, 200) + "'");
    }

    /** Null unless this is a topic's own ref. */
    public TopicRecord entry(String ref) {
        return TopicRecord.unpack(ref, reader.get(CellLayout.topic(ref)));
    }

    /** The same refs, whose topics are read in groups before they come. */
    FluentIterable<String> ahead(Iterable<String> refs) {
        return CachingRowReader.ahead(
                refs,
                group -> reader.expect(group.stream().map(CellLayout::topic).toList()));
    }

    public FluentIterable<TopicRecord> entries(Iterable<String> refs) {
        return ahead(refs).transform(this::entry).filter(Objects::nonNull);
    }

    public FluentIterable<String> instances(String type) {
        return reader.cells(ColumnSlice.of(CellLayout.instances(type), "")).transform(Cell::column);
    }

    /** Each comes under the first of its types. */
    public FluentIterable<String> topics() {
        return FluentIterable.from(census().all(StoreStatistics.Kind.INSTANCES))
                .transformAndConcat(type -> reader.cells(ColumnSlice.of(CellLayout.instances(type), "")))
                .filter(cell -> cell.value().length == 0)
                .transform(Cell::column);
    }

    public static ColumnSlice namesakes(String name) {
        String folded = CellLayout.folded(name);
        return ColumnSlice.of(CellLayout.names(folded), folded + AssociationKey.AND);
    }

    /** In any case. Of a very long name, only the start has been compared. */
    public FluentIterable<String> named(String name) {
        return ownersIn(namesakes(name));
    }

    private FluentIterable<String> ownersIn(ColumnSlice names) {
        return reader.cells(names)
                .transform(cell -> cell.column().substring(cell.column().indexOf(AssociationKey.AND) + 1));
    }

    /** By name, each once. */
    public FluentIterable<String> startingWith(String prefix) {
        String folded = CellLayout.folded(prefix);
        Set<String> seen = new HashSet<>();
        return reader.cells(ColumnSlice.of(CellLayout.NAME_STARTS, CellLayout.start(folded, CellLayout.START_LENGTH)))
                .transformAndConcat(start -> ownersIn(ColumnSlice.of(CellLayout.names(start.column()), folded)))
                .filter(seen::add);
    }

    /** The topics that have it as a type or theme in a name or occurrence. */
    public FluentIterable<String> users(String ref) {
        return ref.equals(TopicRefs.TOPIC_NAME) ? topics() : uses(ref, "T");
    }

    FluentIterable<String> uses(String ref, String kind) {
        return reader.cells(ColumnSlice.of(CellLayout.uses(ref), kind))
                .transform(cell -> cell.column().substring(1));
    }

    /** Null if the topic reifies nothing. */
    public Owner reifiedBy(String ref) {
        return owner(CellLayout.reified(ref));
    }

    /** Null unless a statement has this item identifier. */
    public Owner ownerOfItem(String ref) {
        return owner(CellLayout.item(ref));
    }

    private Owner owner(CellKey key) {
        CellDecoder in = reader.get(key) == null ? null : new CellDecoder(reader.get(key));
        return in == null
                ? null
                : new Owner(
                        in.text(),
                        Optional.ofNullable(in.text())
                                .map(AssociationKey::parse)
                                .orElse(null));
    }

    /** Null if it is not there. */
    public StoredStatement association(AssociationKey tie) {
        return Optional.ofNullable(reader.get(CellLayout.association(tie)))
                .map(cell -> directed(tie.unpack(cell)))
                .orElse(null);
    }

    /** @param verb null for any, and so is the other end */
    public FluentIterable<StoredStatement> associations(String player, String verb, String other) {
        return reader.cells(CellLayout.associations(player, verb, other))
                .transform(cell -> {
                    AssociationKey tie =
                            new AssociationKey(player, cell.column().substring(1));
                    StoredStatement association = tie.unpack(cell.value());
                    // One that ties a topic to itself is in its row twice.
                    boolean isLoop = association.parts().size() == 2
                            && association
                                    .parts()
                                    .get(0)
                                    .value()
                                    .equals(association.parts().get(1).value());
                    return isLoop && !AssociationKey.of(association).equals(tie) ? null : directed(association);
                })
                .filter(Objects::nonNull);
    }

    public FluentIterable<StoredStatement> associationsOfType(String verb) {
        return reader.cells(ColumnSlice.of(CellLayout.verb(verb), ""))
                .transform(cell -> directed(AssociationKey.parse(cell.column()).unpack(cell.value())));
    }

    public FluentIterable<StoredStatement> associations() {
        return FluentIterable.from(census().all(StoreStatistics.Kind.ASSOCIATIONS))
                .transformAndConcat(this::associationsOfType);
    }

    /** Those that say so, in any scope. */
    public List<StoredStatement> associations(Link link) {
        String subject = required(link.subject());
        String object = required(link.object());
        List<StoredStatement> found = associations(subject, required(link.verb()), object)
                .filter(each -> each.parts().get(0).value().equals(subject) || isSymmetric(each))
                .toList();
        if (found.isEmpty()) {
            throw new RefusedException("there is no association " + link);
        }
        return found;
    }

    public static boolean isSymmetric(StoredStatement binary) {
        return binary.parts().get(0).type().equals(binary.parts().get(1).type());
    }

    /** A binary one with its subject first: the role that is usual for that, or else the anchor's. */
    private StoredStatement directed(StoredStatement association) {
        return directed(association, census().of(StoreStatistics.Kind.ASSOCIATIONS, association.type()).subjectRole);
    }

    static StoredStatement directed(StoredStatement association, String subjectRole) {
        List<StoredStatement> roles = association.parts();
        if (roles.size() != 2) {
            return association;
        }
        int order = Comparator.comparing((StoredStatement role) -> !role.type().equals(subjectRole))
                .thenComparing(StoredStatement::type)
                .thenComparing(StoredStatement::value)
                .compare(roles.get(0), roles.get(1));
        return order <= 0 ? association : association.with(List.of(roles.get(1), roles.get(0)));
    }

    /** By time. */
    public FluentIterable<Transaction> transactions(AssociationKey anchor) {
        return reader.cells(CellLayout.transactions(anchor)).transform(CellLayout::transaction);
    }

    /** From one time on, and before another. Either may be null. */
    public FluentIterable<Transaction> transactions(AssociationKey anchor, Instant from, Instant to) {
        ColumnSlice all = CellLayout.transactions(anchor);
        return reader.cells(new ColumnSlice(
                        all.row(),
                        from == null
                                ? all.from()
                                : CellLayout.transaction(anchor, from, "").column(),
                        to == null
                                ? all.to()
                                : CellLayout.transaction(anchor, to, "").column()))
                .transform(CellLayout::transaction);
    }

    /** Null if it is not there. */
    public Transaction transaction(AssociationKey anchor, Instant time, String id) {
        CellKey key = CellLayout.transaction(anchor, time, id);
        return Optional.ofNullable(reader.get(key))
                .map(cell -> CellLayout.transaction(new Cell(key.column(), cell)))
                .orElse(null);
    }

    /** Null if it is not there. */
    public Map<String, String> namedRow(String name) {
        return Optional.ofNullable(reader.get(CellLayout.namedRow(name)))
                .map(cell -> new CellDecoder(cell).fields())
                .orElse(null);
    }
}
