package org.triptych.diff;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.triptych.core.tools.Counts;

/**
 * A comparison in numbers.
 *
 * @param entities how many entities go by each kind, in the kinds' order; kinds with none are left out
 */
public record Summary(Map<ChangeKind, Integer> entities, int removedStatements, int addedStatements) {

    public static Summary of(Comparison comparison) {
        Map<ChangeKind, Integer> counts = new EnumMap<>(ChangeKind.class);
        comparison.entities().forEach(entity -> counts.merge(entity.kind(), 1, Integer::sum));
        return new Summary(
                Collections.unmodifiableMap(counts),
                comparison.delta().removed().size(),
                comparison.delta().added().size());
    }

    /** Such as "3 entities: 1 added, 2 changed". */
    public String aboutEntities() {
        int total = entities.values().stream().mapToInt(Integer::intValue).sum();
        StringJoiner kinds = new StringJoiner(", ", Counts.of(total, "entity", "entities") + ": ", "");
        entities.forEach((kind, count) ->
                kinds.add(Counts.of(count) + " " + kind.heading().toLowerCase(Locale.ROOT)));
        return total == 0 ? "No changes" : kinds.toString();
    }

    /** Such as "2 statements removed, 5 added". */
    public String aboutStatements() {
        return Counts.of(removedStatements, "statement", "statements") + " removed, " + Counts.of(addedStatements)
                + " added";
    }
}
