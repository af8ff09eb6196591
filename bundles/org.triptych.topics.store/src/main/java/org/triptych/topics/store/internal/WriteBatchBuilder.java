package org.triptych.topics.store.internal;

import java.util.List;
import java.util.function.Consumer;
import org.triptych.core.FailureReason;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.topics.Identifier;
import org.triptych.topics.Psi;
import org.triptych.topics.store.Transaction;
import org.triptych.topics.store.internal.rows.CellChanges;
import org.triptych.topics.store.internal.rows.CellKey;
import org.triptych.topics.store.internal.rows.OverlayRows;
import org.triptych.topics.store.internal.rows.WideRows;

/**
 * Collects the cells of one atomic write. For each topic or association it also writes the index entries and the
 * counts, so these never disagree with the data. Removing a thing deletes the same cells that adding it wrote, so each
 * method takes a sign, {@link #ADD} or {@link #REMOVE}. A change is a removal and an addition.
 */
final class WriteBatchBuilder {
    static final int ADD = 1;
    static final int REMOVE = -1;

    private static final byte[] EMPTY = new byte[0];
    /** Marks a topic in the instance index under each type but its first, so that a scan of all types lists it once. */
    private static final byte[] FURTHER_TYPE = {1};

    private static final int MAX_KEY_LENGTH = 16_000;
    private static final int MAX_VALUE_BYTES = 8 << 20;

    /** Reads the store as it is without this batch. */
    final StoreReader stored;

    final StoreStatistics statistics;
    private final WideRows rows;
    private final CellChanges changes = new CellChanges();

    WriteBatchBuilder(WideRows rows, Progress progress) {
        this.rows = rows;
        stored = new StoreReader(rows, progress);
        statistics = new StoreStatistics(stored.rows);
    }

    /** Reads a cell as it will be after this batch. */
    byte[] get(CellKey key) {
        return changes.has(key) ? changes.get(key) : stored.rows.get(key);
    }

    boolean hasWritten(CellKey key) {
        return changes.has(key);
    }

    /** Returns a reader of the store as it will be after this batch. Its statistics are still the old ones. */
    StoreReader preview() {
        return new StoreReader(new OverlayRows(rows, changes), stored.rows.progress());
    }

    /** @param value null to delete */
    void put(CellKey key, byte[] value) {
        boolean isKeyTooLong = key.row().length() + key.column().length() > MAX_KEY_LENGTH;
        if (isKeyTooLong || value != null && value.length > MAX_VALUE_BYTES) {
            throw new RefusedException(
                    FailureReason.TOO_LARGE, "a topic, association or transaction is larger than a store's limit");
        }
        changes.put(key.row(), key.column(), value);
    }

    private void put(CellKey key, byte[] value, int sign) {
        put(key, sign > 0 ? value : null);
    }

    void topic(TopicRecord topic, int sign) {
        String ref = topic.ref();
        topic.identifiers().stream()
                .map(TopicRefs::of)
                .filter(other -> !other.equals(ref))
                .forEach(other -> put(CellLayout.topic(other), TopicRecord.encodeAlias(ref), sign));
        put(CellLayout.topic(ref), topic.encode(), sign);
        statistics.add(StoreStatistics.Kind.TOPICS, "", sign);
        List<String> types = topic.types().isEmpty() ? List.of(CellLayout.UNTYPED) : topic.types();
        for (String type : types) {
            put(
                    new CellKey(CellLayout.instancesRow(type), ref),
                    type.equals(types.get(0)) ? EMPTY : FURTHER_TYPE,
                    sign);
            statistics.add(StoreStatistics.Kind.INSTANCES, type, sign);
        }
        for (StoredStatement statement : topic.statements()) {
            indexStatement(statement, ref, sign);
        }
    }

    private void indexStatement(StoredStatement statement, String topicRef, int sign) {
        boolean isName = statement.kind() == StoredStatement.Kind.NAME;
        if (isName) {
            String name = CellLayout.normalizedName(statement.value());
            put(new CellKey(CellLayout.namesRow(name), name + AssociationKey.SEPARATOR + topicRef), EMPTY, sign);
            // Other names may share the prefix, so it is never removed.
            put(
                    new CellKey(
                            CellLayout.NAME_PREFIXES_ROW, CellLayout.truncated(name, CellLayout.NAME_PREFIX_LENGTH)),
                    EMPTY);
            statistics.add(StoreStatistics.Kind.NAMES, "", sign);
        }
        if (!isName || !statement.type().equals(TopicRefs.TOPIC_NAME)) {
            statistics.add(StoreStatistics.Kind.STATEMENTS, statement.type(), sign);
        }
        if (Psi.IRI.equals(statement.datatype())) {
            statistics.add(StoreStatistics.Kind.ADDRESSES, statement.type(), sign);
        }
        forEachTypeAndTheme(statement, used -> {
            if (!used.equals(TopicRefs.TOPIC_NAME)) {
                put(new CellKey(CellLayout.usesRow(used), CellLayout.USED_BY_TOPIC + topicRef), EMPTY, sign);
            }
        });
        indexIdentities(statement, new StoreReader.Owner(topicRef, null), sign);
    }

    /** Leaves out the type of an association, since verbs have an index of their own. */
    private static void forEachTypeAndTheme(StoredStatement statement, Consumer<String> used) {
        if (statement.type() != null && statement.kind() != StoredStatement.Kind.ASSOCIATION) {
            used.accept(statement.type());
        }
        statement.scope().forEach(used);
        statement.parts().forEach(part -> forEachTypeAndTheme(part, used));
    }

    private void indexIdentities(StoredStatement statement, StoreReader.Owner owner, int sign) {
        statement
                .itemIdentifiers()
                .forEach(item ->
                        put(CellLayout.itemOwner(TopicRefs.of(Identifier.Kind.ITEM.of(item))), owner.encode(), sign));
        if (statement.reifier() != null) {
            put(CellLayout.reified(statement.reifier()), owner.encode(), sign);
        }
        statement.parts().forEach(part -> indexIdentities(part, owner, sign));
    }

    void mapIdentity(StoredStatement identity, int sign) {
        put(CellLayout.MAP_IDENTITY, identity.encode(), sign);
        indexIdentities(identity, new StoreReader.Owner(null, null), sign);
    }

    void association(StoredStatement association, int sign) {
        String verb = association.type();
        List<AssociationKey> keys = AssociationKey.allOf(association);
        byte[] cell = AssociationKey.encode(association);
        keys.forEach(key -> put(CellLayout.association(key), cell, sign));
        put(new CellKey(CellLayout.verbRow(verb), keys.get(0).text()), cell, sign);
        indexIdentities(association, new StoreReader.Owner(null, keys.get(0)), sign);
        KindCount usage = statistics.add(StoreStatistics.Kind.ASSOCIATIONS, verb, sign);
        List<StoredStatement> roles = association.parts();
        if (roles.size() != 2 || association.reifier() != null) {
            statistics.add(StoreStatistics.Kind.ASSOCIATION_NODES, verb, sign);
        }
        if (roles.size() != 2) {
            roles.forEach(role -> statistics.add(StoreStatistics.Kind.ROLES, role.type(), sign));
        } else if (sign > 0) {
            // A verb's first association fixes which role is the subject.
            if (usage.subjectRole == null) {
                usage.subjectRole = roles.get(0).type();
                usage.objectRole = roles.get(1).type();
            }
            List<StoredStatement> ends =
                    StoreReader.subjectFirst(association, usage.subjectRole).parts();
            usage.addPlayer(KindCount.SUBJECT, ends.get(0).value());
            usage.addPlayer(KindCount.OBJECT, ends.get(1).value());
        }
        if (sign > 0) {
            forEachTypeAndTheme(
                    association,
                    used -> put(new CellKey(CellLayout.usesRow(used), CellLayout.USED_BY_VERB + verb), EMPTY));
        }
    }

    void transaction(AssociationKey anchor, Transaction transaction, int sign) {
        put(CellLayout.transaction(anchor, transaction.time(), transaction.id()), CellLayout.encode(transaction), sign);
        statistics.mark(StoreStatistics.Kind.VERBS_WITH_TRANSACTIONS, anchor.verb());
        transaction.values().keySet().forEach(name -> statistics.mark(StoreStatistics.Kind.TRANSACTION_FIELDS, name));
    }

    /** Returns all cells of the batch, the changed statistics included. */
    CellChanges changes() {
        statistics.writeTo(changes);
        return changes;
    }

    void commit(boolean durable) {
        stored.rows.progress().checkCancelled();
        if (!changes().rows().isEmpty()) {
            rows.write(changes, durable);
        }
    }
}
