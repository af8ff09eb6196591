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

/** Works out the change to a store from an excerpt before and after an edit. */
final class StoreChangeBuilder {
    /** A topic keeps a ref that it or one merged into it had, so that what refers to it need not be written again. */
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

    /** The arguments are what the store has. */
    StoreChange change(
            Map<String, TopicRecord> entries, Map<AssociationKey, StoredStatement> associations, StoredStatement head) {
        StoreChange change = new StoreChange();
        Map<String, TopicRecord> topics = new LinkedHashMap<>();
        after.topics().forEach(topic -> topics.put(refs.get(topic.id()), StoredFormConverter.entry(topic, refs::get)));
        Map<AssociationKey, StoredStatement> ties = new LinkedHashMap<>();
        after.associations().stream()
                .map(each -> StoredFormConverter.said(each, refs::get))
                .forEach(each -> ties.put(AssociationKey.of(each), each));
        takeOutTransactions(topics, ties, change);
        compare(entries, topics, change.topics);
        compare(associations, ties, change.associations);
        StoredStatement next = StoredFormConverter.head(after.identity(), refs::get);
        change.head = next.equals(head) ? null : new StoreChange.Swap<>(head, next);
        findHeirs(ties, change);
        return change;
    }

    private static <K, V> void compare(Map<K, V> old, Map<K, V> next, Map<K, StoreChange.Swap<V>> swaps) {
        Stream.concat(next.keySet().stream(), old.keySet().stream())
                .filter(key -> !Objects.equals(old.get(key), next.get(key)))
                .forEach(key -> swaps.put(key, new StoreChange.Swap<>(old.get(key), next.get(key))));
    }

    /** Those that an export wrote as occurrences. */
    private void takeOutTransactions(
            Map<String, TopicRecord> topics, Map<AssociationKey, StoredStatement> ties, StoreChange change) {
        String type = refs.get(after.find(Identifier.Kind.SUBJECT.of(StoredFormConverter.TRANSACTION)));
        ties.forEach((tie, association) -> {
            if (type != null && association.reifier() != null) {
                TopicRecord reifier = topics.get(association.reifier());
                List<StoredStatement> kept = new ArrayList<>();
                Set<CellKey> taken = new HashSet<>();
                for (StoredStatement each : reifier.statements()) {
                    Transaction transaction = StoredFormConverter.transaction(each, type);
                    if (transaction != null
                            && taken.add(CellLayout.transaction(tie, transaction.time(), transaction.id()))) {
                        change.transactions.add(Map.entry(tie, transaction));
                    } else {
                        kept.add(each);
                    }
                }
                topics.put(reifier.ref(), new TopicRecord(reifier.ref(), reifier.identifiers(), reifier.types(), kept));
            }
        });
    }

    /** The ref that an old topic has now; null if it was deleted. */
    private String successor(TopicId old) {
        return refs.get(
                after.topic(old) != null
                        ? old
                        : before.topic(old).identifiers().stream()
                                .map(after::find)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(null));
    }

    /** An association lives on where its topics have merged, or where the edit put just one other in its place. */
    private void findHeirs(Map<AssociationKey, StoredStatement> ties, StoreChange change) {
        Set<AssociationKey> added = change.associations.keySet().stream()
                .filter(tie -> change.associations.get(tie).old() == null)
                .collect(Collectors.toSet());
        List<AssociationKey> heirless = new ArrayList<>();
        for (Association old : change.associations.values().stream().anyMatch(swap -> swap.next() == null)
                ? before.associations()
                : List.<Association>of()) {
            AssociationKey tie = AssociationKey.of(StoredFormConverter.said(old, oldRefs));
            if (!ties.containsKey(tie)) {
                boolean hasTopics = old.needs().allMatch(topic -> successor(topic) != null);
                AssociationKey renamed = hasTopics ? renamed(old) : null;
                change.heirs.put(tie, ties.containsKey(renamed) ? renamed : null);
                if (old.roles().stream().allMatch(role -> successor(role.player()) != null)
                        && !ties.containsKey(renamed)) {
                    heirless.add(tie);
                }
            }
        }
        added.removeAll(new HashSet<>(change.heirs.values()));
        if (heirless.size() == 1 && added.size() == 1) {
            change.heirs.put(heirless.get(0), added.iterator().next());
        }
    }

    private AssociationKey renamed(Association old) {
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
