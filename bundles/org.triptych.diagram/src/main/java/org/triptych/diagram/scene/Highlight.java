package org.triptych.diagram.scene;

import java.util.List;

/**
 * What is selected.
 *
 * @param touching the links at the selected nodes
 */
public record Highlight(List<NodeShape> nodes, List<LinkShape> links, List<LinkShape> touching) {
    public static final Highlight NONE = new Highlight(List.of(), List.of(), List.of());
}
