package org.triptych.topics.store.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.RefusedException;
import org.triptych.topics.store.Transaction;
import org.triptych.topics.store.internal.rows.CachingRowReader;
import org.triptych.topics.store.internal.rows.CellKey;

/** What an edit does to the store, with what it expects to find there. */
public final class StoreChange {
    /** Null on either side for a thing that is not there. */
    record Swap<T>(T old, T next) {}

    final Map<String, Swap<TopicRecord>> topics = new LinkedHashMap<>();
    final Map<AssociationKey, Swap<StoredStatement>> associations = new LinkedHashMap<>();
    /** Where the transactions of an association go that is no more; null if nowhere. */
    final Map<AssociationKey, AssociationKey> heirs = new HashMap<>();

    final List<Map.Entry<AssociationKey, Transaction>> transactions = new ArrayList<>();
    Swap<StoredStatement> head;

    public static StoreChange recording(AssociationKey association, Transaction transaction) {
        StoreChange change = new StoreChange();
        change.transactions.add(Map.entry(association, transaction));
        return change;
    }

    public Set<AssociationKey> ties() {
        return associations.keySet();
    }

    public Set<String> refs() {
        return topics.keySet();
    }

    private static void check(boolean holds, String ref) {
        if (!holds) {
            throw new RefusedException("someone else has changed the store at '" + TopicRefs.written(ref)
                    + "' meanwhile, so nothing was saved");
        }
    }

    /** @throws RefusedException if the store is not as it was when the edit was made */
    void applyTo(WriteBatchBuilder batch) {
        StoreReader before = batch.ahead();
        before.ahead(topics.keySet())
                .forEach(ref -> check(Objects.equals(before.entry(ref), topics.get(ref).old), ref));
        for (AssociationKey key : CachingRowReader.ahead(
                associations.keySet(),
                group -> before.reader.expect(
                        group.stream().map(CellLayout::association).toList()))) {
            StoredStatement old = associations.get(key).old;
            StoredStatement found = before.association(key);
            check(
                    old == null
                            ? found == null
                            : found != null
                                    && StoreReader.directed(old, null).equals(StoreReader.directed(found, null)),
                    key.player());
        }
        check(head == null || before.head().equals(head.old), "I#the map");
        write(batch, Swap::old, Swap::old, -1);
        checkIdentifiersAreFree(batch.ahead());
        write(batch, Swap::next, Swap::next, 1);
        passOnTransactions(batch);
        transactions.forEach(each -> batch.transaction(each.getKey(), each.getValue(), 1));
        checkNothingDangles(batch);
    }

    private void write(
            WriteBatchBuilder batch,
            Function<Swap<TopicRecord>, TopicRecord> entry,
            Function<Swap<StoredStatement>, StoredStatement> said,
            int sign) {
        topics.values().stream().map(entry).filter(Objects::nonNull).forEach(each -> batch.topic(each, sign));
        associations.values().stream()
                .map(said)
                .filter(Objects::nonNull)
                .forEach(each -> batch.association(each, sign));
        Optional.ofNullable(head).map(said).ifPresent(each -> batch.head(each, sign));
    }

    private Stream<TopicRecord> nextTopics() {
        return topics.values().stream().map(Swap::next).filter(Objects::nonNull);
    }

    private void checkIdentifiersAreFree(StoreReader between) {
        List<String> refs = nextTopics()
                .flatMap(entry ->
                        entry.identifiers().stream().map(TopicRefs::of).filter(ref -> !ref.equals(entry.ref())))
                .toList();
        between.ahead(refs).forEach(ref -> check(between.principal(ref) == null, ref));
    }

    private void checkNothingDangles(WriteBatchBuilder batch) {
        StoreReader after = batch.ahead();
        Set<String> needed = Stream.concat(
                        nextTopics().flatMap(TopicRecord::refs),
                        associations.values().stream()
                                .map(Swap::next)
                                .filter(Objects::nonNull)
                                .flatMap(StoredStatement::refs))
                .collect(Collectors.toSet());
        after.ahead(needed).forEach(ref -> check(after.entry(ref) != null, ref));
        transactions.stream()
                .map(Map.Entry::getKey)
                .distinct()
                .forEach(key -> check(after.association(key) != null, key.player()));
        topics.forEach((ref, swap) -> {
            if (swap.next == null) {
                check(
                        after.associations(ref, null, null).isEmpty()
                                && after.associationsOfType(ref).isEmpty()
                                && after.instances(ref).isEmpty()
                                && after.uses(ref, "T").isEmpty()
                                && after.reifiedBy(ref) == null,
                        ref);
                after.uses(ref, "V")
                        .toList()
                        .forEach(verb -> batch.put(new CellKey(CellLayout.uses(ref), "V" + verb), null));
            }
        });
    }

    void passOnTransactions(WriteBatchBuilder batch) {
        StoreReader now = batch.ahead();
        List<AssociationKey> gone = heirs.keySet().stream()
                .filter(key -> batch.census.count(StoreStatistics.Kind.TRANSACTED, key.verb()) > 0)
                .toList();
        for (AssociationKey key : CachingRowReader.ahead(
                gone,
                group -> now.reader.expectSlices(
                        group.stream().map(CellLayout::transactions).toList()))) {
            for (Transaction transaction : now.transactions(key).toList()) {
                batch.transaction(key, transaction, -1);
                if (heirs.get(key) != null) {
                    inherit(batch, heirs.get(key), transaction);
                }
            }
        }
    }

    /** Two associations that become one may each have had a transaction with this time and id. */
    private static void inherit(WriteBatchBuilder batch, AssociationKey heir, Transaction transaction) {
        String id = transaction.id();
        for (int count = 2; batch.get(CellLayout.transaction(heir, transaction.time(), id)) != null; count++) {
            id = transaction.id() + "-" + count;
        }
        batch.transaction(heir, new Transaction(id, transaction.time(), transaction.values(), transaction.texts()), 1);
    }
}
