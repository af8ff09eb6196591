package org.triptych.rdf.internal.edit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.triptych.rdf.Blank;

/**
 * Chooses the labels of blank nodes in the edited text. The document's own labels stay, and the donor's are used where
 * they are still free.
 */
final class EditedBlankLabels {
    private final Map<Blank, String> chosen;
    private final Map<Blank, String> donated;
    private final Set<String> used;
    private int number;

    EditedBlankLabels(DocumentTree own, DocumentTree donor) {
        chosen = new HashMap<>(own.labels);
        donated = donor.labels;
        used = new HashSet<>(chosen.values());
        // The donor's nodes are labelled in advance, so that each has the same label on both sides of a conflict's
        // markers.
        donated.keySet().stream()
                .sorted(Comparator.comparing((Blank node) -> used.contains(donated.get(node)))
                        .thenComparing(donated::get))
                .toList()
                .forEach(this::of);
    }

    String of(Blank node) {
        return chosen.computeIfAbsent(node, absent -> {
            String label = donated.get(node);
            String stem = label == null ? "b" : label.replaceFirst("[0-9]+$", "");
            while (label == null || !used.add(label)) {
                label = (stem.isEmpty() ? "b" : stem) + ++number;
            }
            return label;
        });
    }
}
