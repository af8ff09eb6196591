package org.triptych.topics.store.internal;

import java.util.List;
import java.util.function.Consumer;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.topics.Identifier;
import org.triptych.topics.Psi;
import org.triptych.topics.store.Transaction;
import org.triptych.topics.store.internal.rows.CellChanges;
import org.triptych.topics.store.internal.rows.CellKey;
import org.triptych.topics.store.internal.rows.OverlayRows;
import org.triptych.topics.store.internal.rows.WideRows;

/** One atomic write in the making. With each thing it writes its indexes, its reverse and its counts, and it reads its own changes. */
final class WriteBatchBuilder {
    private static final byte[] NOTHING = new byte[0];
    private static final byte[] AGAIN = {1};
    private static final int LONGEST_KEY = 16_000;
    private static final int LARGEST_VALUE = 8 << 20;

    final StoreReader stored;
    final StoreStatistics census;
    private final WideRows rows;
    private final CellChanges changes = new CellChanges();

    WriteBatchBuilder(WideRows rows, Progress progress) {
        this.rows = rows;
        stored = new StoreReader(rows, progress);
        census = new StoreStatistics(stored.reader);
    }

    byte[] get(CellKey key) {
        return changes.has(key) ? changes.get(key) : stored.reader.get(key);
    }

    boolean hasWritten(CellKey key) {
        return changes.has(key);
    }

    /** The store as it will be, but for its counts. */
    StoreReader ahead() {
        return new StoreReader(new OverlayRows(rows, changes), stored.reader.progress());
    }

    /** @param value null to delete */
    void put(CellKey key, byte[] value) {
        if (key.row().length() + key.column().length() > LONGEST_KEY || value != null && value.length > LARGEST_VALUE) {
            throw new RefusedException("a topic, association or transaction is larger than a store's limit");
        }
        changes.put(key.row(), key.column(), value);
    }

    /** @param sign 1 to add, -1 to remove */
    private void put(CellKey key, byte[] value, int sign) {
        put(key, sign > 0 ? value : null);
    }

    void topic(TopicRecord entry, int sign) {
        String ref = entry.ref();
        entry.identifiers().stream()
                .map(TopicRefs::of)
                .filter(other -> !other.equals(ref))
                .forEach(other -> put(CellLayout.topic(other), TopicRecord.aliasOf(ref), sign));
        put(CellLayout.topic(ref), entry.packed(), sign);
        census.add(StoreStatistics.Kind.TOPICS, "", sign);
        List<String> types = entry.types().isEmpty() ? List.of(CellLayout.UNTYPED) : entry.types();
        for (String type : types) {
            put(new CellKey(CellLayout.instances(type), ref), type.equals(types.get(0)) ? NOTHING : AGAIN, sign);
            census.add(StoreStatistics.Kind.INSTANCES, type, sign);
        }
        for (StoredStatement statement : entry.statements()) {
            if (statement.kind() == StoredStatement.Kind.NAME) {
                String folded = CellLayout.folded(statement.value());
                put(new CellKey(CellLayout.names(folded), folded + AssociationKey.AND + ref), NOTHING, sign);
                put(new CellKey(CellLayout.NAME_STARTS, CellLayout.start(folded, CellLayout.START_LENGTH)), NOTHING);
                census.add(StoreStatistics.Kind.NAMES, "", sign);
            }
            if (statement.kind() != StoredStatement.Kind.NAME
                    || !statement.type().equals(TopicRefs.TOPIC_NAME)) {
                census.add(StoreStatistics.Kind.STATEMENTS, statement.type(), sign);
            }
            if (Psi.IRI.equals(statement.datatype())) {
                census.add(StoreStatistics.Kind.ADDRESSES, statement.type(), sign);
            }
            typesAndThemes(statement, used -> {
                if (!used.equals(TopicRefs.TOPIC_NAME)) {
                    put(new CellKey(CellLayout.uses(used), "T" + ref), NOTHING, sign);
                }
            });
            identities(statement, new StoreReader.Owner(ref, null), sign);
        }
    }

    private static void typesAndThemes(StoredStatement statement, Consumer<String> used) {
        if (statement.type() != null && statement.kind() != StoredStatement.Kind.ASSOCIATION) {
            used.accept(statement.type());
        }
        statement.scope().forEach(used);
        statement.parts().forEach(part -> typesAndThemes(part, used));
    }

    private void identities(StoredStatement statement, StoreReader.Owner owner, int sign) {
        statement
                .items()
                .forEach(item ->
                        put(CellLayout.item(TopicRefs.of(Identifier.Kind.ITEM.of(item))), owner.packed(), sign));
        if (statement.reifier() != null) {
            put(CellLayout.reified(statement.reifier()), owner.packed(), sign);
        }
        statement.parts().forEach(part -> identities(part, owner, sign));
    }

    void head(StoredStatement head, int sign) {
        put(CellLayout.HEAD, head.packed(), sign);
        identities(head, new StoreReader.Owner(null, null), sign);
    }

    void association(StoredStatement association, int sign) {
        String verb = association.type();
        List<AssociationKey> ties = AssociationKey.allOf(association);
        byte[] cell = AssociationKey.packed(association);
        ties.forEach(tie -> put(CellLayout.association(tie), cell, sign));
        put(new CellKey(CellLayout.verb(verb), ties.get(0).text()), cell, sign);
        identities(association, new StoreReader.Owner(null, ties.get(0)), sign);
        KindCount tally = census.add(StoreStatistics.Kind.ASSOCIATIONS, verb, sign);
        List<StoredStatement> roles = association.parts();
        if (roles.size() != 2 || association.reifier() != null) {
            census.add(StoreStatistics.Kind.NODES, verb, sign);
        }
        if (roles.size() != 2) {
            roles.forEach(role -> census.add(StoreStatistics.Kind.ROLES, role.type(), sign));
        } else if (sign > 0) {
            if (tally.subjectRole == null) {
                tally.subjectRole = roles.get(0).type();
                tally.objectRole = roles.get(1).type();
            }
            List<StoredStatement> ends =
                    StoreReader.directed(association, tally.subjectRole).parts();
            tally.see(0, ends.get(0).value());
            tally.see(1, ends.get(1).value());
        }
        if (sign > 0) {
            typesAndThemes(association, used -> put(new CellKey(CellLayout.uses(used), "V" + verb), NOTHING));
        }
    }

    void transaction(AssociationKey anchor, Transaction transaction, int sign) {
        put(CellLayout.transaction(anchor, transaction.time(), transaction.id()), CellLayout.packed(transaction), sign);
        census.mark(StoreStatistics.Kind.TRANSACTED, anchor.verb());
        transaction.values().keySet().forEach(name -> census.mark(StoreStatistics.Kind.FIELDS, name));
    }

    CellChanges changes() {
        census.writeTo(changes);
        return changes;
    }

    void commit(boolean durable) {
        stored.reader.progress().checkCancelled();
        if (!changes().rows().isEmpty()) {
            rows.write(changes, durable);
        }
    }
}
