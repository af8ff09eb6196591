package org.triptych.topics.store.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.topics.Association;
import org.triptych.topics.Identifier;
import org.triptych.topics.Topic;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicMap;
import org.triptych.topics.store.Transaction;
import org.triptych.topics.store.internal.rows.CellKey;

/** Works out a {@link StoreChange} by comparing a {@link PartialTopicMap} before and after an edit. */
final class StoreChangeBuilder {
    /**
     * The primary ref of each topic after the edit. A topic keeps a ref that it had, or that a topic merged into it
     * had, so that what refers to that ref need not be written again.
     */
    final Map<TopicId, String> refs = new HashMap<>();

    private final TopicMap before;
    private final TopicMap after;
    private final Function<TopicId, String> oldRefs;

    StoreChangeBuilder(TopicMap before, TopicMap after, Function<TopicId, String> oldRefs) {
        this.before = before;
        this.after = after;
        this.oldRefs = oldRefs;
        Set<String> used = before.topics().stream().map(Topic::id).map(oldRefs).collect(Collectors.toSet());
        for (Topic topic : after.topics()) {
            String own = before.topic(topic.id()) == null ? null : oldRefs.apply(topic.id());
            refs.put(
                    topic.id(),
                    topic.identifiers().stream()
                            .map(TopicRefs::of)
                            .filter(used::contains)
                            .min(Comparator.comparing(ref -> !ref.equals(own)))
                            .orElseGet(() -> TopicRefs.of(topic.reference())));
        }
    }

    /** The arguments are what the store holds of the map before the edit. */
    StoreChange change(
            Map<String, TopicRecord> storedTopics,
            Map<AssociationKey, StoredStatement> storedAssociations,
            StoredStatement storedMapIdentity) {
        StoreChange change = new StoreChange();
        Map<String, TopicRecord> topics = new LinkedHashMap<>();
        after.topics()
                .forEach(topic -> topics.put(refs.get(topic.id()), StoredFormConverter.toRecord(topic, refs::get)));
        Map<AssociationKey, StoredStatement> newAssociations = new LinkedHashMap<>();
        after.associations().stream()
                .map(each -> StoredFormConverter.toStored(each, refs::get))
                .forEach(each -> newAssociations.put(AssociationKey.of(each), each));
        extractTransactions(topics, newAssociations, change);
        compare(storedTopics, topics, change.topics);
        compare(storedAssociations, newAssociations, change.associations);
        StoredStatement next = StoredFormConverter.toStoredMapIdentity(after.identity(), refs::get);
        change.mapIdentity =
                next.equals(storedMapIdentity) ? null : new StoreChange.Replacement<>(storedMapIdentity, next);
        findSuccessors(newAssociations, change);
        return change;
    }

    private static <K, V> void compare(Map<K, V> old, Map<K, V> next, Map<K, StoreChange.Replacement<V>> replacements) {
        Stream.concat(next.keySet().stream(), old.keySet().stream())
                .filter(key -> !Objects.equals(old.get(key), next.get(key)))
                .forEach(key -> replacements.put(key, new StoreChange.Replacement<>(old.get(key), next.get(key))));
    }

    /** Turns the occurrences that an export made of transactions back into transactions. */
    private void extractTransactions(
            Map<String, TopicRecord> topics, Map<AssociationKey, StoredStatement> newAssociations, StoreChange change) {
        String type = refs.get(after.find(Identifier.Kind.SUBJECT.of(TransactionOccurrences.TYPE)));
        newAssociations.forEach((key, association) -> {
            if (type != null && association.reifier() != null) {
                TopicRecord reifier = topics.get(association.reifier());
                List<StoredStatement> kept = new ArrayList<>();
                Set<CellKey> taken = new HashSet<>();
                for (StoredStatement each : reifier.statements()) {
                    Transaction transaction = TransactionOccurrences.decode(each, type);
                    if (transaction != null
                            && taken.add(CellLayout.transaction(key, transaction.time(), transaction.id()))) {
                        change.transactions.add(Map.entry(key, transaction));
                    } else {
                        kept.add(each);
                    }
                }
                topics.put(reifier.ref(), new TopicRecord(reifier.ref(), reifier.identifiers(), reifier.types(), kept));
            }
        });
    }

    /**
     * Returns the ref that a topic has after the edit, which may have merged it into another, or null if it was
     * deleted.
     */
    private String successor(TopicId old) {
        if (after.topic(old) != null) {
            return refs.get(old);
        }
        return before.topic(old).identifiers().stream()
                .map(after::find)
                .filter(Objects::nonNull)
                .findFirst()
                .map(refs::get)
                .orElse(null);
    }

    /**
     * Decides who takes over the transactions of each association that is gone. If its key changed only because topics
     * merged, that is the association under the new key. If the edit removed just one association whose players live
     * on, and added just one, that is taken as a change of the one into the other.
     */
    private void findSuccessors(Map<AssociationKey, StoredStatement> newAssociations, StoreChange change) {
        if (change.associations.values().stream().noneMatch(replacement -> replacement.next() == null)) {
            return;
        }
        List<AssociationKey> withoutSuccessor = new ArrayList<>();
        for (Association old : before.associations()) {
            AssociationKey key = AssociationKey.of(StoredFormConverter.toStored(old, oldRefs));
            if (newAssociations.containsKey(key)) {
                continue;
            }
            boolean topicsLiveOn = old.needs().allMatch(topic -> successor(topic) != null);
            AssociationKey newKey = topicsLiveOn ? keyAfterMerges(old) : null;
            if (newAssociations.containsKey(newKey)) {
                change.successors.put(key, newKey);
                continue;
            }
            change.successors.put(key, null);
            if (old.roles().stream().allMatch(role -> successor(role.player()) != null)) {
                withoutSuccessor.add(key);
            }
        }
        Set<AssociationKey> added = change.associations.keySet().stream()
                .filter(key -> change.associations.get(key).old() == null)
                .collect(Collectors.toSet());
        added.removeAll(new HashSet<>(change.successors.values()));
        if (withoutSuccessor.size() == 1 && added.size() == 1) {
            change.successors.put(withoutSuccessor.get(0), added.iterator().next());
        }
    }

    private AssociationKey keyAfterMerges(Association old) {
        return AssociationKey.of(new StoredStatement(
                StoredStatement.Kind.ASSOCIATION,
                successor(old.type()),
                null,
                null,
                old.scope().stream().map(this::successor).distinct().sorted().toList(),
                List.of(),
                null,
                old.roles().stream()
                        .map(role -> StoredStatement.plain(
                                StoredStatement.Kind.ROLE, successor(role.type()), successor(role.player()), null))
                        .distinct()
                        .toList()));
    }
}
