package org.triptych.diff.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.triptych.core.tools.Counts;
import org.triptych.diff.Change;
import org.triptych.diff.ChangeFilter;
import org.triptych.diff.ChangeKind;
import org.triptych.diff.Comparison;
import org.triptych.diff.EntityChange;
import org.triptych.rdf.tools.Vocabulary;

/**
 * A comparison's changes in the two parts that a report for people has. An entity can stand in both.
 *
 * @param meaningful the entities with their changes of meaning
 * @param rewritten the entities with their changes that were only rewritten
 */
record ReportSections(List<EntityChange> meaningful, List<EntityChange> rewritten) {
    static ReportSections of(Comparison comparison) {
        Comparison meaningful = comparison.withoutRewritten();
        if (meaningful == comparison) {
            return new ReportSections(comparison.entities(), List.of());
        }
        ChangeFilter onlyRewritten = new ChangeFilter(List.of(), List.of(), Set.of(ChangeKind.REWRITTEN));
        return new ReportSections(
                meaningful.entities(), comparison.filter(onlyRewritten).entities());
    }

    int rewrittenChanges() {
        return rewritten.stream().mapToInt(entity -> entity.changes().size()).sum();
    }

    String heading() {
        return ChangeKind.REWRITTEN.heading() + ", with the same meaning ("
                + Counts.of(rewrittenChanges(), "axiom", "axioms") + ")";
    }

    /** How an entity was rewritten, such as "EquivalentTo reordered; DisjointWith written from its other end (2)". */
    static String describeRewrites(EntityChange entity) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (Change change : entity.changes()) {
            boolean named = !change.propertyName().isEmpty() && !Vocabulary.TYPE.equals(change.property());
            counts.merge(
                    (named ? change.propertyName() + " " : "")
                            + change.rewrite().phrase(),
                    1,
                    Integer::sum);
        }
        StringJoiner phrases = new StringJoiner("; ");
        counts.forEach((phrase, count) -> phrases.add(count == 1 ? phrase : phrase + " (" + Counts.of(count) + ")"));
        return phrases.toString();
    }
}
