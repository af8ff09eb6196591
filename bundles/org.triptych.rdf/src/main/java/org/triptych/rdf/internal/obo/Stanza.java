package org.triptych.rdf.internal.obo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A stanza, or the header.
 *
 * @param title what stands between its brackets; empty for the header
 * @param id as written; empty for the header
 */
record Stanza(StanzaKind kind, String title, String id, List<Clause> clauses) {

    /** The first clause with this tag, or null. */
    Clause first(String tag) {
        for (Clause clause : clauses) {
            if (clause.tag().equals(tag)) {
                return clause;
            }
        }
        return null;
    }

    /** The value of the first clause with this tag, or null. */
    String text(String tag) {
        Clause clause = first(tag);
        return clause == null ? null : clause.text();
    }

    /**
     * The clauses in groups that state something together: all of {@code intersection_of} or {@code union_of}, else
     * one.
     */
    List<List<Clause>> groups() {
        List<List<Clause>> groups = new ArrayList<>(clauses.size());
        Map<String, List<Clause>> operands = new HashMap<>();
        for (Clause clause : clauses) {
            if (!isOperand(clause)) {
                groups.add(List.of(clause));
                continue;
            }
            if (operands.putIfAbsent(clause.tag(), new ArrayList<>()) == null) {
                groups.add(operands.get(clause.tag()));
            }
            operands.get(clause.tag()).add(clause);
        }
        return groups;
    }

    boolean isOperand(Clause clause) {
        return kind == StanzaKind.TERM
                && OboTags.OPERATORS.containsKey(clause.tag())
                && (clause.hasForm("i") || clause.hasForm("ii"));
    }
}
