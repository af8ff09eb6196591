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
 * @param oldFile the path of the file that the old lines are in. Null where two single files are compared, unless the entity
 *     moved to or from an import; and null if the file is new.
 * @param newFile likewise for the new lines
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
        int newLine,
        String oldFile,
        String newFile) {

    public EntityChange {
        changes = List.copyOf(changes);
    }

    /** An entity in a comparison of two single files. */
    public EntityChange(
            ChangeKind kind,
            Iri iri,
            Iri oldIri,
            String label,
            String shortName,
            String type,
            List<Change> changes,
            int oldLine,
            int newLine) {
        this(kind, iri, oldIri, label, shortName, type, changes, oldLine, newLine, null, null);
    }

    /** The file that has the entity now, or else had it. Null as for {@link #newFile}. */
    public String file() {
        return newFile == null ? oldFile : newFile;
    }

    public boolean isMovedBetweenFiles() {
        return changes.stream().anyMatch(Change::isMoveBetweenFiles);
    }

    /** Such as "in b.ttl" or "moved from a.ttl to b.ttl"; empty without a {@link #file}. */
    public String place() {
        if (isMovedBetweenFiles()) {
            return "moved from " + oldFile + " to " + newFile;
        }
        return file() == null ? "" : "in " + file();
    }

    /** What follows the label wherever the entity is named: its short name, unless that is the label, and its type. */
    public String qualifier() {
        String name = label.equals(shortName) ? "" : shortName;
        return name.isEmpty() || type.isEmpty() ? name + type : name + ", " + type;
    }
}
