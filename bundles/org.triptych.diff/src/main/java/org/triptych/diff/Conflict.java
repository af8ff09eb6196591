package org.triptych.diff;

import java.util.List;
import org.triptych.diff.internal.merge.ConflictWords;
import org.triptych.rdf.Iri;

/**
 * Changes of the two sides that cannot both be made, in a modeler's words.
 *
 * @param number counted from 1
 * @param entity null if the axioms have no named subject
 * @param label the entity's label, or else its short name
 * @param reason such as "rdfs:label was changed in two ways"
 * @param allowsBoth false if the syntax has room for only one of the values
 */
public record Conflict(
        int number,
        Iri entity,
        String label,
        String shortName,
        String reason,
        Version base,
        Version ours,
        Version theirs,
        boolean allowsBoth) {
    /**
     * The statements of the conflict that one version has, in words.
     *
     * @param values each a property and its value. An annotation follows its axiom, indented.
     * @param line where the first of them stands; 0 if there are none
     */
    public record Version(List<String> values, int line) {
        public Version {
            values = List.copyOf(values);
        }
    }

    /**
     * A version's values, each split into runs of words, for marking. A side's changed runs are those that the base
     * lacks, or the other side where the base says nothing. The base's are those that either side changed.
     *
     * @param version one of this conflict's three
     */
    public List<List<Wording.Run>> wording(Version version) {
        List<Version> others = version == base ? List.of(ours, theirs) : List.of(reference(version));
        return version.values().stream()
                .map(value -> ConflictWords.mark(value, version, others))
                .toList();
    }

    private Version reference(Version side) {
        Version other = side == ours ? theirs : ours;
        return base.values().isEmpty() ? other : base;
    }

    /** The label, with the short name where that is another. */
    public String title() {
        return label.equals(shortName) ? label : label + " (" + shortName + ")";
    }
}
