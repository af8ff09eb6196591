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
import org.triptych.topics.store.Transaction;
import org.triptych.topics.store.internal.rows.Key;
import org.triptych.topics.store.internal.rows.Reader;

/** What an edit does to the store, with what it expects to find there. */
public final class Change {
    /** Null on either side for a thing that is not there. */
    record Swap<T>(T old, T next) {}

    final Map<String, Swap<Entry>> topics = new LinkedHashMap<>();
    final Map<Tie, Swap<Said>> associations = new LinkedHashMap<>();
    /** Where the transactions of an association go that is no more; null if nowhere. */
    final Map<Tie, Tie> heirs = new HashMap<>();

    final List<Map.Entry<Tie, Transaction>> transactions = new ArrayList<>();
    Swap<Said> head;

    public static Change recording(Tie association, Transaction transaction) {
        Change change = new Change();
        change.transactions.add(Map.entry(association, transaction));
        return change;
    }

    public Set<Tie> ties() {
        return associations.keySet();
    }

    public Set<String> refs() {
        return topics.keySet();
    }

    private static void check(boolean holds, String ref) {
        if (!holds) {
            throw new IllegalArgumentException("someone else has changed the store at '" + Refs.written(ref)
                    + "' meanwhile, so nothing was saved");
        }
    }

    /** @throws IllegalArgumentException if the store is not as it was when the edit was made */
    void applyTo(Batch batch) {
        Shelf before = batch.ahead();
        before.ahead(topics.keySet())
                .forEach(ref -> check(Objects.equals(before.entry(ref), topics.get(ref).old), ref));
        for (Tie tie : Reader.ahead(
                associations.keySet(),
                group -> before.reader.expect(
                        group.stream().map(Layout::association).toList()))) {
            Said old = associations.get(tie).old;
            Said found = before.association(tie);
            check(
                    old == null
                            ? found == null
                            : found != null && Shelf.directed(old, null).equals(Shelf.directed(found, null)),
                    tie.player());
        }
        check(head == null || before.head().equals(head.old), "I#the map");
        write(batch, Swap::old, Swap::old, -1);
        checkIdentifiersAreFree(batch.ahead());
        write(batch, Swap::next, Swap::next, 1);
        passOnTransactions(batch);
        transactions.forEach(each -> batch.transaction(each.getKey(), each.getValue(), 1));
        checkNothingDangles(batch);
    }

    private void write(Batch batch, Function<Swap<Entry>, Entry> entry, Function<Swap<Said>, Said> said, int sign) {
        topics.values().stream().map(entry).filter(Objects::nonNull).forEach(each -> batch.topic(each, sign));
        associations.values().stream()
                .map(said)
                .filter(Objects::nonNull)
                .forEach(each -> batch.association(each, sign));
        Optional.ofNullable(head).map(said).ifPresent(each -> batch.head(each, sign));
    }

    private Stream<Entry> nextTopics() {
        return topics.values().stream().map(Swap::next).filter(Objects::nonNull);
    }

    private void checkIdentifiersAreFree(Shelf between) {
        List<String> refs = nextTopics()
                .flatMap(entry -> entry.identifiers().stream().map(Refs::of).filter(ref -> !ref.equals(entry.ref())))
                .toList();
        between.ahead(refs).forEach(ref -> check(between.principal(ref) == null, ref));
    }

    private void checkNothingDangles(Batch batch) {
        Shelf after = batch.ahead();
        Set<String> needed = Stream.concat(
                        nextTopics().flatMap(Entry::refs),
                        associations.values().stream()
                                .map(Swap::next)
                                .filter(Objects::nonNull)
                                .flatMap(Said::refs))
                .collect(Collectors.toSet());
        after.ahead(needed).forEach(ref -> check(after.entry(ref) != null, ref));
        transactions.stream()
                .map(Map.Entry::getKey)
                .distinct()
                .forEach(tie -> check(after.association(tie) != null, tie.player()));
        topics.forEach((ref, swap) -> {
            if (swap.next == null) {
                check(
                        after.associations(ref, null, null).isEmpty()
                                && after.associationsOfType(ref).isEmpty()
                                && after.instances(ref).isEmpty()
                                && after.uses(ref, "T").isEmpty()
                                && after.reifiedBy(ref) == null,
                        ref);
                after.uses(ref, "V").toList().forEach(verb -> batch.put(new Key(Layout.uses(ref), "V" + verb), null));
            }
        });
    }

    void passOnTransactions(Batch batch) {
        Shelf now = batch.ahead();
        List<Tie> gone = heirs.keySet().stream()
                .filter(tie -> batch.census.count(Census.Kind.TRANSACTED, tie.verb()) > 0)
                .toList();
        for (Tie tie : Reader.ahead(
                gone,
                group -> now.reader.expectSlices(
                        group.stream().map(Layout::transactions).toList()))) {
            for (Transaction transaction : now.transactions(tie).toList()) {
                batch.transaction(tie, transaction, -1);
                if (heirs.get(tie) != null) {
                    inherit(batch, heirs.get(tie), transaction);
                }
            }
        }
    }

    /** Two associations that become one may each have had a transaction with this time and id. */
    private static void inherit(Batch batch, Tie heir, Transaction transaction) {
        String id = transaction.id();
        for (int count = 2; batch.get(Layout.transaction(heir, transaction.time(), id)) != null; count++) {
            id = transaction.id() + "-" + count;
        }
        batch.transaction(heir, new Transaction(id, transaction.time(), transaction.values(), transaction.texts()), 1);
    }
}
