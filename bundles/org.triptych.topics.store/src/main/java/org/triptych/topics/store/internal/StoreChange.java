package org.triptych.topics.store.internal;

import static org.triptych.topics.store.internal.WriteBatchBuilder.ADD;
import static org.triptych.topics.store.internal.WriteBatchBuilder.REMOVE;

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
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.topics.store.Transaction;
import org.triptych.topics.store.internal.rows.CellKey;

/**
 * What an edit does to a store: the old and the new version of each topic and association that it touches. An edit may
 * be saved long after it was made, so {@link #applyTo} first checks that the store still holds the old versions.
 */
public final class StoreChange {
    /** Either side is null for a thing that does not exist then. */
    record Replacement<T>(T old, T next) {}

    final Map<String, Replacement<TopicRecord>> topics = new LinkedHashMap<>();
    final Map<AssociationKey, Replacement<StoredStatement>> associations = new LinkedHashMap<>();
    /** For each association that is removed, the one that takes over its transactions, or null if they are deleted. */
    final Map<AssociationKey, AssociationKey> successors = new HashMap<>();

    final List<Map.Entry<AssociationKey, Transaction>> transactions = new ArrayList<>();
    /** Null if the map's own reifier and item identifiers stay as they are. */
    Replacement<StoredStatement> mapIdentity;

    /** Returns a change that only records a transaction. */
    public static StoreChange recording(AssociationKey association, Transaction transaction) {
        StoreChange change = new StoreChange();
        change.transactions.add(Map.entry(association, transaction));
        return change;
    }

    public Set<AssociationKey> associationKeys() {
        return associations.keySet();
    }

    public Set<String> topicRefs() {
        return topics.keySet();
    }

    private static void requireUnchanged(boolean holds, String ref) {
        if (!holds) {
            throw new RefusedException(
                    FailureReason.CONFLICT,
                    "someone else has changed the store at '" + TopicRefs.toUserId(ref)
                            + "' meanwhile, so nothing was saved");
        }
    }

    /** @throws RefusedException if the store is no longer as it was when the edit was made */
    void applyTo(WriteBatchBuilder batch) {
        checkOldVersions(batch.preview());
        write(batch, Replacement::old, Replacement::old, REMOVE);
        checkIdentifiersAreFree(batch.preview());
        write(batch, Replacement::next, Replacement::next, ADD);
        moveTransactionsToSuccessors(batch);
        transactions.forEach(each -> batch.transaction(each.getKey(), each.getValue(), ADD));
        checkNothingDangles(batch);
    }

    private void checkOldVersions(StoreReader store) {
        for (String ref : store.prefetchingTopics(topics.keySet())) {
            requireUnchanged(Objects.equals(store.topic(ref), topics.get(ref).old), ref);
        }
        for (AssociationKey key : store.rows.prefetching(associations.keySet(), CellLayout::association)) {
            requireUnchanged(isSame(associations.get(key).old, store.association(key)), key.player());
        }
        requireUnchanged(mapIdentity == null || store.mapIdentity().equals(mapIdentity.old), "I#the map");
    }

    /** Compares associations that may be null. The order of a binary one's roles does not count. */
    private static boolean isSame(StoredStatement one, StoredStatement other) {
        if (one == null || other == null) {
            return one == other;
        }
        return StoreReader.subjectFirst(one, null).equals(StoreReader.subjectFirst(other, null));
    }

    private void write(
            WriteBatchBuilder batch,
            Function<Replacement<TopicRecord>, TopicRecord> topicVersion,
            Function<Replacement<StoredStatement>, StoredStatement> statementVersion,
            int sign) {
        topics.values().stream().map(topicVersion).filter(Objects::nonNull).forEach(each -> batch.topic(each, sign));
        associations.values().stream()
                .map(statementVersion)
                .filter(Objects::nonNull)
                .forEach(each -> batch.association(each, sign));
        Optional.ofNullable(mapIdentity).map(statementVersion).ifPresent(each -> batch.mapIdentity(each, sign));
    }

    private Stream<TopicRecord> nextTopics() {
        return topics.values().stream().map(Replacement::next).filter(Objects::nonNull);
    }

    private void checkIdentifiersAreFree(StoreReader between) {
        List<String> refs = nextTopics()
                .flatMap(topic ->
                        topic.identifiers().stream().map(TopicRefs::of).filter(ref -> !ref.equals(topic.ref())))
                .toList();
        between.prefetchingTopics(refs).forEach(ref -> requireUnchanged(between.primaryRef(ref) == null, ref));
    }

    private void checkNothingDangles(WriteBatchBuilder batch) {
        StoreReader after = batch.preview();
        Set<String> needed = Stream.concat(
                        nextTopics().flatMap(TopicRecord::refs),
                        associations.values().stream()
                                .map(Replacement::next)
                                .filter(Objects::nonNull)
                                .flatMap(StoredStatement::refs))
                .collect(Collectors.toSet());
        after.prefetchingTopics(needed).forEach(ref -> requireUnchanged(after.topic(ref) != null, ref));
        transactions.stream()
                .map(Map.Entry::getKey)
                .distinct()
                .forEach(key -> requireUnchanged(after.association(key) != null, key.player()));
        topics.forEach((ref, replacement) -> {
            if (replacement.next == null) {
                requireUnchanged(!after.isReferredTo(ref), ref);
                // Marks of use by a verb outlive the associations that set them, so they go with the topic.
                for (String verb : after.uses(ref, CellLayout.USED_BY_VERB).toList()) {
                    batch.put(new CellKey(CellLayout.usesRow(ref), CellLayout.USED_BY_VERB + verb), null);
                }
            }
        });
    }

    void moveTransactionsToSuccessors(WriteBatchBuilder batch) {
        StoreReader now = batch.preview();
        List<AssociationKey> removed = successors.keySet().stream()
                .filter(key -> batch.statistics.hasHadTransactions(key.verb()))
                .toList();
        for (AssociationKey key : now.rows.prefetchingSlices(removed, CellLayout::transactions)) {
            for (Transaction transaction : now.transactions(key).toList()) {
                batch.transaction(key, transaction, REMOVE);
                if (successors.get(key) != null) {
                    addWithFreeId(batch, successors.get(key), transaction);
                }
            }
        }
    }

    /**
     * Two associations that become one may each have a transaction with this time and id. Both are kept, so the id gets
     * a suffix.
     */
    private static void addWithFreeId(WriteBatchBuilder batch, AssociationKey successor, Transaction transaction) {
        String id = transaction.id();
        for (int count = 2; batch.get(CellLayout.transaction(successor, transaction.time(), id)) != null; count++) {
            id = transaction.id() + "-" + count;
        }
        batch.transaction(
                successor, new Transaction(id, transaction.time(), transaction.values(), transaction.texts()), ADD);
    }
}
