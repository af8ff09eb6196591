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
import org.triptych.core.FailureReason;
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

/**
 * Reads topics, associations and transactions from the cells of a store. The iterables that it returns are lazy, and
 * topics are given by their primary refs (see {@link TopicRefs}). It caches what it reads, so it serves one operation,
 * on one thread.
 */
public final class StoreReader {
    /** Where a statement is stored: in a topic's record, or in an association. Both are null for the map itself. */
    public record Owner(String topic, AssociationKey association) {
        byte[] encode() {
            return new CellEncoder()
                    .text(topic)
                    .text(association == null ? null : association.text())
                    .toBytes();
        }
    }

    public final CachingRowReader rows;
    private StoreStatistics statistics;

    public StoreReader(WideRows rows, Progress progress) {
        this.rows = new CachingRowReader(rows, progress);
    }

    public StoreStatistics statistics() {
        if (statistics == null) {
            statistics = new StoreStatistics(rows);
        }
        return statistics;
    }

    /** Returns the map's own reifier and item identifiers. */
    public StoredStatement mapIdentity() {
        return Optional.ofNullable(rows.get(CellLayout.MAP_IDENTITY))
                .map(cell -> StoredStatement.decode(new CellDecoder(cell)))
                .orElse(StoredStatement.BARE_MAP);
    }

    /** Returns a topic's primary ref, given the ref of any of its identifiers, or null if there is no such topic. */
    public String primaryRef(String ref) {
        return TopicRecord.primaryRef(ref, rows.get(CellLayout.topic(ref)));
    }

    /**
     * Returns the primary ref of the topic with an id that the user gave.
     *
     * @throws RefusedException if there is no such topic
     */
    public String requireTopic(String id) {
        return Optional.ofNullable(primaryRef(TopicRefs.parse(id))).orElseThrow(() -> noTopic(id));
    }

    static RefusedException noTopic(String id) {
        return new RefusedException(FailureReason.NOT_FOUND, "no topic has the id '" + Texts.shortened(id, 200) + "'");
    }

    /** Returns null unless this is a topic's primary ref. */
    public TopicRecord topic(String ref) {
        return TopicRecord.decode(ref, rows.get(CellLayout.topic(ref)));
    }

    /** Returns the same refs, and reads their topics in groups as they are iterated. */
    FluentIterable<String> prefetchingTopics(Iterable<String> refs) {
        return rows.prefetching(refs, CellLayout::topic);
    }

    public FluentIterable<TopicRecord> topics(Iterable<String> refs) {
        return prefetchingTopics(refs).transform(this::topic).filter(Objects::nonNull);
    }

    public FluentIterable<String> instances(String type) {
        return rows.cells(ColumnSlice.of(CellLayout.instancesRow(type), "")).transform(Cell::column);
    }

    /** Returns all topics, each once. The instance index has an empty cell only under a topic's first type. */
    public FluentIterable<String> topicRefs() {
        return FluentIterable.from(statistics().keys(StoreStatistics.Kind.INSTANCES))
                .transformAndConcat(type -> rows.cells(ColumnSlice.of(CellLayout.instancesRow(type), "")))
                .filter(cell -> cell.value().length == 0)
                .transform(Cell::column);
    }

    public static ColumnSlice nameSlice(String name) {
        String normalized = CellLayout.normalizedName(name);
        return ColumnSlice.of(CellLayout.namesRow(normalized), normalized + AssociationKey.SEPARATOR);
    }

    /** Ignores case. Of a very long name, only the start is compared. */
    public FluentIterable<String> topicsNamed(String name) {
        return topicsIn(nameSlice(name));
    }

    private FluentIterable<String> topicsIn(ColumnSlice names) {
        return rows.cells(names)
                .transform(cell -> cell.column().substring(cell.column().indexOf(AssociationKey.SEPARATOR) + 1));
    }

    /** Returns each topic once, in the order of the names. It can be iterated only once. */
    public FluentIterable<String> topicsWithNamePrefix(String prefix) {
        String normalized = CellLayout.normalizedName(prefix);
        Set<String> seen = new HashSet<>();
        return rows.cells(ColumnSlice.of(
                        CellLayout.NAME_PREFIXES_ROW, CellLayout.truncated(normalized, CellLayout.NAME_PREFIX_LENGTH)))
                .transformAndConcat(start -> topicsIn(ColumnSlice.of(CellLayout.namesRow(start.column()), normalized)))
                .filter(seen::add);
    }

    /**
     * Returns the topics that have this one as a type or theme in a name or occurrence. Uses of the default name type
     * are not indexed, so for that it returns all topics.
     */
    public FluentIterable<String> topicsUsing(String ref) {
        return ref.equals(TopicRefs.TOPIC_NAME) ? topicRefs() : uses(ref, CellLayout.USED_BY_TOPIC);
    }

    /** @param kind {@link CellLayout#USED_BY_TOPIC} or {@link CellLayout#USED_BY_VERB} */
    FluentIterable<String> uses(String ref, String kind) {
        return rows.cells(ColumnSlice.of(CellLayout.usesRow(ref), kind))
                .transform(cell -> cell.column().substring(1));
    }

    /**
     * Whether the topic is a player, a verb or a type of topics, is used by a name or occurrence, or reifies something.
     */
    boolean isReferredTo(String ref) {
        return !associations(ref, null, null).isEmpty()
                || !associationsOfType(ref).isEmpty()
                || !instances(ref).isEmpty()
                || !uses(ref, CellLayout.USED_BY_TOPIC).isEmpty()
                || reifiedBy(ref) != null;
    }

    /** Returns the owner of the statement that the topic reifies, or null if it reifies nothing. */
    public Owner reifiedBy(String ref) {
        return owner(CellLayout.reified(ref));
    }

    /** Returns the owner of the statement with this item identifier, or null if no statement has it. */
    public Owner ownerOfItem(String ref) {
        return owner(CellLayout.itemOwner(ref));
    }

    private Owner owner(CellKey key) {
        byte[] cell = rows.get(key);
        if (cell == null) {
            return null;
        }
        CellDecoder in = new CellDecoder(cell);
        String topic = in.text();
        String association = in.text();
        return new Owner(topic, association == null ? null : AssociationKey.parse(association));
    }

    /** Returns null if it is not stored. */
    public StoredStatement association(AssociationKey key) {
        return Optional.ofNullable(rows.get(CellLayout.association(key)))
                .map(cell -> subjectFirst(key.decode(cell)))
                .orElse(null);
    }

    /**
     * Returns the associations in which a topic plays a role.
     *
     * @param verb null for any verb
     * @param other the other player of a binary association; null for any. It is ignored without a verb.
     */
    public FluentIterable<StoredStatement> associations(String player, String verb, String other) {
        return rows.cells(CellLayout.associations(player, verb, other))
                .transform(cell -> {
                    AssociationKey key =
                            new AssociationKey(player, cell.column().substring(1));
                    StoredStatement association = key.decode(cell.value());
                    // An association of a topic with itself is in its row twice. Only the anchor counts.
                    boolean isLoop =
                            association.isBinary() && association.player(0).equals(association.player(1));
                    return isLoop && !AssociationKey.of(association).equals(key) ? null : subjectFirst(association);
                })
                .filter(Objects::nonNull);
    }

    public FluentIterable<StoredStatement> associationsOfType(String verb) {
        return rows.cells(ColumnSlice.of(CellLayout.verbRow(verb), ""))
                .transform(
                        cell -> subjectFirst(AssociationKey.parse(cell.column()).decode(cell.value())));
    }

    public FluentIterable<StoredStatement> associations() {
        return FluentIterable.from(statistics().keys(StoreStatistics.Kind.ASSOCIATIONS))
                .transformAndConcat(this::associationsOfType);
    }

    /**
     * Returns the associations that match the link, in any scope.
     *
     * @throws RefusedException if there is none
     */
    public List<StoredStatement> associations(Link link) {
        String subject = requireTopic(link.subject());
        String object = requireTopic(link.object());
        List<StoredStatement> found = associations(subject, requireTopic(link.verb()), object)
                .filter(each -> each.player(0).equals(subject) || isSymmetric(each))
                .toList();
        if (found.isEmpty()) {
            throw new RefusedException(FailureReason.NOT_FOUND, "there is no association " + link);
        }
        return found;
    }

    /** Whether both roles have one type, so that the association has no direction. */
    public static boolean isSymmetric(StoredStatement binary) {
        return binary.parts().get(0).type().equals(binary.parts().get(1).type());
    }

    /** A binary one with its subject first: the role that is usual for that, or else the anchor's. */
    private StoredStatement subjectFirst(StoredStatement association) {
        return subjectFirst(association, statistics().ofVerb(association.type()).subjectRole);
    }

    /**
     * Puts the subject of a binary association first. That is the player of the given role type, or else the anchor.
     */
    static StoredStatement subjectFirst(StoredStatement association, String subjectRole) {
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

    /** Returns the transactions of an association, the earliest first. */
    public FluentIterable<Transaction> transactions(AssociationKey anchor) {
        return rows.cells(CellLayout.transactions(anchor)).transform(CellLayout::transaction);
    }

    /** Returns the transactions from one time on and before another. Either time may be null, for no bound. */
    public FluentIterable<Transaction> transactions(AssociationKey anchor, Instant from, Instant to) {
        ColumnSlice all = CellLayout.transactions(anchor);
        String first = from == null
                ? all.from()
                : CellLayout.transaction(anchor, from, "").column();
        String end =
                to == null ? all.to() : CellLayout.transaction(anchor, to, "").column();
        return rows.cells(new ColumnSlice(all.row(), first, end)).transform(CellLayout::transaction);
    }

    /** Returns null if it is not stored. */
    public Transaction transaction(AssociationKey anchor, Instant time, String id) {
        CellKey key = CellLayout.transaction(anchor, time, id);
        return Optional.ofNullable(rows.get(key))
                .map(cell -> CellLayout.transaction(new Cell(key.column(), cell)))
                .orElse(null);
    }

    /** Returns null if it is not stored. */
    public Map<String, String> namedRow(String name) {
        return Optional.ofNullable(rows.get(CellLayout.namedRow(name)))
                .map(cell -> new CellDecoder(cell).fields())
                .orElse(null);
    }
}
