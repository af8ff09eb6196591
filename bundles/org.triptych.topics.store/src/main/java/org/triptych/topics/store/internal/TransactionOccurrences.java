package org.triptych.topics.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.triptych.core.tools.Hashes;
import org.triptych.topics.Association;
import org.triptych.topics.Draft;
import org.triptych.topics.Identifier;
import org.triptych.topics.Identity;
import org.triptych.topics.Occurrence;
import org.triptych.topics.TopicId;
import org.triptych.topics.store.Transaction;

/**
 * How a topic map file holds a transaction: as an occurrence of the topic that reifies its association. The value is
 * encoded as an HTML form would send it:
 *
 * <pre>
 * time=2026-03-02T00:00:00Z&amp;id=order-7&amp;amount=12.50&amp;zip:string=10115
 * </pre>
 *
 * <p>The suffix {@code :string} marks a value that is text. It cannot be mistaken, since an encoded name has no colon.
 */
final class TransactionOccurrences {
    /** Both the type and the datatype of such an occurrence. */
    static final String TYPE = "urn:triptych:transaction";

    private static final String TEXT_MARK = ":string";

    private TransactionOccurrences() {}

    /**
     * Adds the transactions of all associations in the draft. An association that needs a reifier for them gets one.
     */
    static void addAll(StoreReader reader, PartialTopicMap partial, Draft draft) {
        List<Association> associations = draft.associations();
        List<Integer> candidates = IntStream.range(0, associations.size())
                .filter(index -> reader.statistics()
                        .hasHadTransactions(partial.ref(associations.get(index).type())))
                .boxed()
                .toList();
        for (int index : reader.rows.prefetchingSlices(
                candidates, each -> CellLayout.transactions(partial.keyOf(associations.get(each))))) {
            AssociationKey key = partial.keyOf(associations.get(index));
            for (Transaction transaction : reader.transactions(key)) {
                TopicId reifier = ensureReifier(draft, index, key);
                TopicId type = draft.topic(Identifier.Kind.SUBJECT.of(TYPE));
                draft.parts(reifier)
                        .occurrences()
                        .add(new Occurrence(type, encode(transaction), TYPE, List.of(), Identity.NONE));
            }
        }
    }

    private static TopicId ensureReifier(Draft draft, int index, AssociationKey key) {
        Association association = draft.associations().get(index);
        if (association.identity().reifier() != null) {
            return association.identity().reifier();
        }
        TopicId reifier = draft.topic(draft.freeId("association-" + Long.toHexString(Hashes.combine(0, key.text()))));
        draft.associations().set(index, association.with(association.identity().reifiedBy(reifier)));
        return reifier;
    }

    private static String encode(Transaction transaction) {
        StringBuilder form =
                new StringBuilder("time=" + transaction.time() + "&id=" + URLEncoder.encode(transaction.id(), UTF_8));
        transaction.values().forEach((name, value) -> {
            String mark = transaction.texts().contains(name) ? TEXT_MARK : "";
            form.append('&')
                    .append(URLEncoder.encode(name, UTF_8))
                    .append(mark)
                    .append('=')
                    .append(URLEncoder.encode(value, UTF_8));
        });
        return form.toString();
    }

    /**
     * Returns the transaction that an occurrence stands for. Returns null unless exporting that transaction would give
     * exactly this occurrence again, so that an import loses nothing.
     *
     * @param typeRef the ref of the topic {@link #TYPE}, or null if the map has none
     */
    static Transaction decode(StoredStatement occurrence, String typeRef) {
        if (typeRef == null || !TYPE.equals(occurrence.datatype())) {
            return null;
        }
        // Names and values alternate, and the first two pairs are the time and the id.
        List<String> words = List.of(occurrence.value().split("[&=]", -1));
        if (words.size() < 4) {
            return null;
        }
        try {
            Map<String, String> values = new HashMap<>();
            Set<String> texts = new HashSet<>();
            for (int at = 4; at + 1 < words.size(); at += 2) {
                String name = URLDecoder.decode(words.get(at).replace(TEXT_MARK, ""), UTF_8);
                if (words.get(at).endsWith(TEXT_MARK)) {
                    texts.add(name);
                }
                values.put(name, URLDecoder.decode(words.get(at + 1), UTF_8));
            }
            Transaction transaction = new Transaction(
                    URLDecoder.decode(words.get(3), UTF_8), Transaction.timeOf(words.get(1)), values, texts);
            StoredStatement exported =
                    StoredStatement.plain(StoredStatement.Kind.OCCURRENCE, typeRef, encode(transaction), TYPE);
            return exported.equals(occurrence) ? transaction : null;
        } catch (IllegalArgumentException e) {
            // A malformed escape, time or name: this stays an ordinary occurrence.
            return null;
        }
    }
}
