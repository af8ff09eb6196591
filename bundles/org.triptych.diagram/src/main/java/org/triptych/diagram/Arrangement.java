package org.triptych.diagram;

import java.util.Map;
import java.util.Set;

/**
 * All that is saved of a diagram beside its elements. The maps are never changed.
 *
 * @param places by node, in the order in which they are drawn
 * @param routes by link; a link without one is drawn directly
 * @param hiddenTypes their keys
 */
public record Arrangement(Map<String, Place> places, Map<String, Route> routes, Set<String> hiddenTypes) {
    public static final Arrangement EMPTY = new Arrangement(Map.of(), Map.of(), Set.of());
}
