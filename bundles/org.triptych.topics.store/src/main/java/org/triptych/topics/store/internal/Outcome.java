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
import org.triptych.topics.store.internal.rows.Key;

/** Works out the change to a store from an excerpt before and after an edit. */
final class Outcome {
    /** A topic keeps a ref that it or one merged into it had, so that what refers to it need not be written again. */
    final Map<TopicId, String> refs = new HashMap<>();

    private final TopicMap before;
    private final TopicMap after;
    private final Function<TopicId, String> oldRefs;

    Outcome(TopicMap before, TopicMap after, Function<TopicId, String> oldRefs) {
        this.before = before;
        this.after = after;
        this.oldRefs = oldRefs;
        Set<String> used = before.topics().stream().map(Topic::id).map(oldRefs).collect(Collectors.toSet());
        for (Topic topic : after.topics()) {
            String own = before.topic(topic.id()) == null ? null : oldRefs.apply(topic.id());
            refs.put(
                    topic.id(),
                    topic.identifiers().stream()
                            .map(Refs::of)
                            .filter(used::contains)
                            .min(Comparator.comparing(ref -> !ref.equals(own)))
                            .orElseGet(() -> Refs.of(topic.reference())));
        }
    }

    /** The arguments are what the store has. */
    Change change(Map<String, Entry> entries, Map<Tie, Said> associations, Said head) {
        Change change = new Change();
        Map<String, Entry> topics = new LinkedHashMap<>();
        after.topics().forEach(topic -> topics.put(refs.get(topic.id()), Conversion.entry(topic, refs::get)));
        Map<Tie, Said> ties = new LinkedHashMap<>();
        after.associations().stream()
                .map(each -> Conversion.said(each, refs::get))
                .forEach(each -> ties.put(Tie.of(each), each));
        takeOutTransactions(topics, ties, change);
        compare(entries, topics, change.topics);
        compare(associations, ties, change.associations);
        Said next = Conversion.head(after.identity(), refs::get);
        change.head = next.equals(head) ? null : new Change.Swap<>(head, next);
        findHeirs(ties, change);
        return change;
    }

    private static <K, V> void compare(Map<K, V> old, Map<K, V> next, Map<K, Change.Swap<V>> swaps) {
        Stream.concat(next.keySet().stream(), old.keySet().stream())
                .filter(key -> !Objects.equals(old.get(key), next.get(key)))
                .forEach(key -> swaps.put(key, new Change.Swap<>(old.get(key), next.get(key))));
    }

    /** Those that an export wrote as occurrences. */
    private void takeOutTransactions(Map<String, Entry> topics, Map<Tie, Said> ties, Change change) {
        String type = refs.get(after.find(Identifier.Kind.SUBJECT.of(Conversion.TRANSACTION)));
        ties.forEach((tie, association) -> {
            if (type != null && association.reifier() != null) {
                Entry reifier = topics.get(association.reifier());
                List<Said> kept = new ArrayList<>();
                Set<Key> taken = new HashSet<>();
                for (Said each : reifier.statements()) {
                    Transaction transaction = Conversion.transaction(each, type);
                    if (transaction != null
                            && taken.add(Layout.transaction(tie, transaction.time(), transaction.id()))) {
                        change.transactions.add(Map.entry(tie, transaction));
                    } else {
                        kept.add(each);
                    }
                }
                topics.put(reifier.ref(), new Entry(reifier.ref(), reifier.identifiers(), reifier.types(), kept));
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
    private void findHeirs(Map<Tie, Said> ties, Change change) {
        Set<Tie> added = change.associations.keySet().stream()
                .filter(tie -> change.associations.get(tie).old() == null)
                .collect(Collectors.toSet());
        List<Tie> heirless = new ArrayList<>();
        for (Association old : change.associations.values().stream().anyMatch(swap -> swap.next() == null)
                ? before.associations()
                : List.<Association>of()) {
            Tie tie = Tie.of(Conversion.said(old, oldRefs));
            if (!ties.containsKey(tie)) {
                boolean hasTopics = old.needs().allMatch(topic -> successor(topic) != null);
                Tie renamed = hasTopics ? renamed(old) : null;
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

    private Tie renamed(Association old) {
        return Tie.of(new Said(
                Said.Kind.ASSOCIATION,
                successor(old.type()),
                null,
                null,
                old.scope().stream().map(this::successor).distinct().sorted().toList(),
                List.of(),
                null,
                old.roles().stream()
                        .map(role -> Said.plain(Said.Kind.ROLE, successor(role.type()), successor(role.player()), null))
                        .distinct()
                        .toList()));
    }
}
