package org.triptych.diff;

import java.util.List;
import java.util.Set;

/**
 * Which changes to keep. A change must pass each list that is not empty, by matching any of its entries.
 *
 * @param namespaces starts of an entity's IRI: in full, or as a prefix such as {@code ex:} or {@code GO:}
 * @param properties IRIs or prefixed names. A property also matches in an axiom's annotations.
 */
public record ChangeFilter(List<String> namespaces, List<String> properties, Set<ChangeKind> kinds) {

    public ChangeFilter {
        namespaces = List.copyOf(namespaces);
        properties = List.copyOf(properties);
        kinds = Set.copyOf(kinds);
    }

    public boolean keepsAll() {
        return namespaces.isEmpty() && properties.isEmpty() && kinds.isEmpty();
    }
}
