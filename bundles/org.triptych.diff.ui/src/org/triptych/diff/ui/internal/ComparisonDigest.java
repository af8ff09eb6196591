package org.triptych.diff.ui.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.triptych.core.Progress;
import org.triptych.diff.BreakingChange;
import org.triptych.diff.Change;
import org.triptych.diff.Comparison;
import org.triptych.diff.EntityChange;
import org.triptych.diff.Summary;

/**
 * A comparison with its summary and its filter choices. Each takes a pass over all changes, so they are made off the UI thread.
 *
 * @param namespaces the most frequent among the changed entities, by what to show for them
 * @param properties likewise, among the changes
 */
record ComparisonDigest(
        Comparison comparison,
        Summary summary,
        List<BreakingChange> breaking,
        Map<String, String> namespaces,
        Map<String, String> properties,
        boolean graphNamesDiffer) {

    private static final int MOST_CHOICES = 60;

    static ComparisonDigest of(Comparison comparison, Progress progress) {
        Map<Map.Entry<String, String>, Integer> namespaces = new HashMap<>();
        Map<Map.Entry<String, String>, Integer> properties = new HashMap<>();
        for (EntityChange entity : comparison.entities()) {
            if (entity.iri() != null) {
                namespaces.merge(namespaceOf(entity), 1, Integer::sum);
            }
            for (Change change : entity.changes()) {
                if (change.property() != null) {
                    properties.merge(
                            Map.entry(change.propertyName(), change.property().value()), 1, Integer::sum);
                }
            }
        }
        return new ComparisonDigest(
                comparison,
                Summary.of(comparison),
                comparison.breakingChanges(progress),
                mostFrequent(namespaces),
                mostFrequent(properties),
                comparison.differsMostlyInGraphNames());
    }

    private static Map.Entry<String, String> namespaceOf(EntityChange entity) {
        String iri = entity.iri().value();
        if (entity.shortName().startsWith("<")) {
            String namespace =
                    iri.substring(0, iri.length() - entity.iri().localName().length());
            return Map.entry(namespace, namespace);
        }
        int local = entity.shortName().indexOf(':') + 1;
        String namespace = iri.substring(0, iri.length() - (entity.shortName().length() - local));
        return Map.entry(local == 1 ? namespace : entity.shortName().substring(0, local), namespace);
    }

    private static Map<String, String> mostFrequent(Map<Map.Entry<String, String>, Integer> counts) {
        Map<String, String> choices =
                new TreeMap<>(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));
        counts.keySet().stream()
                .sorted(Comparator.comparing((Map.Entry<String, String> choice) -> -counts.get(choice))
                        .thenComparing(Map.Entry::getValue))
                .limit(MOST_CHOICES)
                .forEach(choice -> choices.put(
                        choices.containsKey(choice.getKey()) ? choice.getValue() : choice.getKey(),
                        "<" + choice.getValue() + ">"));
        return choices;
    }
}
