package org.triptych.graph.ui.internal.model;

import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.diagram.DiagramExplorer;
import org.triptych.diagram.DiagramSource;
import org.triptych.diagram.Layout;
import org.triptych.ui.Setting;

/** Applies the preference page's choices to diagrams. */
public final class DiagramSettings {
    private DiagramSettings() {}

    public static DiagramExplorer explorer(DiagramSource source, Progress progress) {
        Layout preferred = Stream.of(Layout.values())
                .filter(layout -> layout.name().equals(Setting.DIAGRAM_LAYOUT.text()))
                .findFirst()
                .orElse(null);
        return new DiagramExplorer(
                source,
                progress,
                new DiagramExplorer.Options(
                        preferred, Setting.DIAGRAM_WHOLE_NODES.number(), Setting.DIAGRAM_FIRST_NODES.number()));
    }
}
