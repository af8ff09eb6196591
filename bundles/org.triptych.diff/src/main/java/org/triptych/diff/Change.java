package org.triptych.diff;

import java.util.List;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;

/**
 * One value or axiom of an entity, before and after. OWL expressions are in Manchester syntax, with labels.
 *
 * <p>Where both texts are equal, only the annotations differ, or the blank nodes that spell the axiom out.
 *
 * @param property null for a rename, for a move between files, and for an axiom that has no named subject
 * @param before null if the value was added
 * @param after null if the value was removed
 * @param annotations the annotations on the axiom. Their statements count as this change's.
 * @param removed the delta's statements behind this change. Each belongs to exactly one.
 * @param oldLine where the value stands in the old version; 0 if it does not
 * @param rewrite null unless the kind is {@link ChangeKind#REWRITTEN}
 */
public record Change(
        ChangeKind kind,
        Iri property,
        String propertyName,
        String before,
        String after,
        List<Change> annotations,
        List<Statement> removed,
        List<Statement> added,
        int oldLine,
        int newLine,
        Rewrite rewrite) {

    public Change {
        annotations = List.copyOf(annotations);
        removed = List.copyOf(removed);
        added = List.copyOf(added);
    }

    /** A change of any kind but {@link ChangeKind#REWRITTEN}. */
    public Change(
            ChangeKind kind,
            Iri property,
            String propertyName,
            String before,
            String after,
            List<Change> annotations,
            List<Statement> removed,
            List<Statement> added,
            int oldLine,
            int newLine) {
        this(kind, property, propertyName, before, after, annotations, removed, added, oldLine, newLine, null);
    }

    /** {@code +} for an added value, {@code -} for a removed one, {@code ~} for an edit, a space for none. */
    public String sign() {
        if (before == null) {
            return "+";
        }
        if (after == null) {
            return "-";
        }
        return isUnchanged() ? " " : "~";
    }

    /** True only for the context that {@link Comparison#describe} adds. */
    public boolean isUnchanged() {
        return kind == null;
    }

    /** The value as it is now, or as it was if it is gone. */
    public String value() {
        return after != null ? after : before;
    }

    /** Whether nothing changed but the blank nodes that spell the axiom out. */
    public boolean isRespelled() {
        return !isUnchanged() && before != null && before.equals(after) && annotations.isEmpty();
    }

    /** Whether this is the entity's move to another file. It holds the statements that went there unchanged. */
    public boolean isMoveBetweenFiles() {
        return kind == ChangeKind.MOVED && property == null;
    }

    /** Whether both sides have a value and the two read differently. */
    public boolean isReworded() {
        return before != null && after != null && !before.equals(after);
    }
}
