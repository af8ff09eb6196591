package org.triptych.topics.store.internal;

import java.util.List;
import java.util.function.Consumer;
import org.triptych.core.Progress;
import org.triptych.topics.Identifier;
import org.triptych.topics.Psi;
import org.triptych.topics.store.Transaction;
import org.triptych.topics.store.internal.rows.Changes;
import org.triptych.topics.store.internal.rows.Key;
import org.triptych.topics.store.internal.rows.Overlay;
import org.triptych.topics.store.internal.rows.WideRows;

/** One atomic write in the making. With each thing it writes its indexes, its reverse and its counts, and it reads its own changes. */
final class Batch {
    private static final byte[] NOTHING = new byte[0];
    private static final byte[] AGAIN = {1};
    private static final int LONGEST_KEY = 16_000;
    private static final int LARGEST_VALUE = 8 << 20;

    final Shelf stored;
    final Census census;
    private final WideRows rows;
    private final Changes changes = new Changes();

    Batch(WideRows rows, Progress progress) {
        this.rows = rows;
        stored = new Shelf(rows, progress);
        census = new Census(stored.reader);
    }

    byte[] get(Key key) {
        return changes.has(key) ? changes.get(key) : stored.reader.get(key);
    }

    boolean hasWritten(Key key) {
        return changes.has(key);
    }

    /** The store as it will be, but for its counts. */
    Shelf ahead() {
        return new Shelf(new Overlay(rows, changes), stored.reader.progress());
    }

    /** @param value null to delete */
    void put(Key key, byte[] value) {
        if (key.row().length() + key.column().length() > LONGEST_KEY || value != null && value.length > LARGEST_VALUE) {
            throw new IllegalArgumentException("a topic, association or transaction is larger than a store's limit");
        }
        changes.put(key.row(), key.column(), value);
    }

    /** @param sign 1 to add, -1 to remove */
    private void put(Key key, byte[] value, int sign) {
        put(key, sign > 0 ? value : null);
    }

    void topic(Entry entry, int sign) {
        String ref = entry.ref();
        entry.identifiers().stream()
                .map(Refs::of)
                .filter(other -> !other.equals(ref))
                .forEach(other -> put(Layout.topic(other), Entry.aliasOf(ref), sign));
        put(Layout.topic(ref), entry.packed(), sign);
        census.add(Census.Kind.TOPICS, "", sign);
        List<String> types = entry.types().isEmpty() ? List.of(Layout.UNTYPED) : entry.types();
        for (String type : types) {
            put(new Key(Layout.instances(type), ref), type.equals(types.get(0)) ? NOTHING : AGAIN, sign);
            census.add(Census.Kind.INSTANCES, type, sign);
        }
        for (Said statement : entry.statements()) {
            if (statement.kind() == Said.Kind.NAME) {
                String folded = Layout.folded(statement.value());
                put(new Key(Layout.names(folded), folded + Tie.AND + ref), NOTHING, sign);
                put(new Key(Layout.NAME_STARTS, Layout.start(folded, Layout.START_LENGTH)), NOTHING);
                census.add(Census.Kind.NAMES, "", sign);
            }
            if (statement.kind() != Said.Kind.NAME || !statement.type().equals(Refs.TOPIC_NAME)) {
                census.add(Census.Kind.STATEMENTS, statement.type(), sign);
            }
            if (Psi.IRI.equals(statement.datatype())) {
                census.add(Census.Kind.ADDRESSES, statement.type(), sign);
            }
            typesAndThemes(statement, used -> {
                if (!used.equals(Refs.TOPIC_NAME)) {
                    put(new Key(Layout.uses(used), "T" + ref), NOTHING, sign);
                }
            });
            identities(statement, new Shelf.Owner(ref, null), sign);
        }
    }

    private static void typesAndThemes(Said statement, Consumer<String> used) {
        if (statement.type() != null && statement.kind() != Said.Kind.ASSOCIATION) {
            used.accept(statement.type());
        }
        statement.scope().forEach(used);
        statement.parts().forEach(part -> typesAndThemes(part, used));
    }

    private void identities(Said statement, Shelf.Owner owner, int sign) {
        statement
                .items()
                .forEach(item -> put(Layout.item(Refs.of(Identifier.Kind.ITEM.of(item))), owner.packed(), sign));
        if (statement.reifier() != null) {
            put(Layout.reified(statement.reifier()), owner.packed(), sign);
        }
        statement.parts().forEach(part -> identities(part, owner, sign));
    }

    void head(Said head, int sign) {
        put(Layout.HEAD, head.packed(), sign);
        identities(head, new Shelf.Owner(null, null), sign);
    }

    void association(Said association, int sign) {
        String verb = association.type();
        List<Tie> ties = Tie.allOf(association);
        byte[] cell = Tie.packed(association);
        ties.forEach(tie -> put(Layout.association(tie), cell, sign));
        put(new Key(Layout.verb(verb), ties.get(0).text()), cell, sign);
        identities(association, new Shelf.Owner(null, ties.get(0)), sign);
        Tally tally = census.add(Census.Kind.ASSOCIATIONS, verb, sign);
        List<Said> roles = association.parts();
        if (roles.size() != 2 || association.reifier() != null) {
            census.add(Census.Kind.NODES, verb, sign);
        }
        if (roles.size() != 2) {
            roles.forEach(role -> census.add(Census.Kind.ROLES, role.type(), sign));
        } else if (sign > 0) {
            if (tally.subjectRole == null) {
                tally.subjectRole = roles.get(0).type();
                tally.objectRole = roles.get(1).type();
            }
            List<Said> ends = Shelf.directed(association, tally.subjectRole).parts();
            tally.see(0, ends.get(0).value());
            tally.see(1, ends.get(1).value());
        }
        if (sign > 0) {
            typesAndThemes(association, used -> put(new Key(Layout.uses(used), "V" + verb), NOTHING));
        }
    }

    void transaction(Tie anchor, Transaction transaction, int sign) {
        put(Layout.transaction(anchor, transaction.time(), transaction.id()), Layout.packed(transaction), sign);
        census.mark(Census.Kind.TRANSACTED, anchor.verb());
        transaction.values().keySet().forEach(name -> census.mark(Census.Kind.FIELDS, name));
    }

    Changes changes() {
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
