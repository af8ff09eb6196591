package org.triptych.diff;

import java.util.List;
import org.triptych.rdf.Iri;

/**
 * All that happened to one entity.
 *
 * @param iri the new IRI if it was renamed; null for the group of axioms and nodes that have no named subject
 * @param oldIri differs from {@code iri} only after a rename
 * @param label its label, or else its short name
 * @param shortName a prefixed name, or the IRI in angle brackets
 * @param type such as "Class"; empty if it has none
 * @param oldLine where its description starts in the old version; 0 if it has none there
 */
public record EntityChange(
        ChangeKind kind,
        Iri iri,
        Iri oldIri,
        String label,
        String shortName,
        String type,
        List<Change> changes,
        int oldLine,
        int newLine) {

    public EntityChange {
        changes = List.copyOf(changes);
    }

    /** What follows the label wherever the entity is named: its short name, unless that is the label, and its type. */
    public String qualifier() {
        String name = label.equals(shortName) ? "" : shortName;
        return name.isEmpty() || type.isEmpty() ? name + type : name + ", " + type;
    }
}
