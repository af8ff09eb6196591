package org.triptych.diagram;

import java.util.List;
import org.triptych.core.FailureReason;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Counts;
import org.triptych.diagram.internal.ForceLayout;
import org.triptych.diagram.internal.LayeredLayout;
import org.triptych.diagram.internal.LayoutGraph;
import org.triptych.diagram.internal.OverlapRemoval;
import org.triptych.diagram.internal.TreeLayout;

/** The ways to place nodes. Each leaves pinned nodes where they are, gives the same result every time, and lets no two nodes overlap that are not both pinned. */
public enum Layout {
    /** Links lead one way, and have room for their labels. */
    LAYERED,
    /** Neighbours lie close together. This one suits large diagrams. */
    FORCE,
    /** A spanning tree from left to right. */
    TREE;

    /** ELK's time grows much faster than the diagram. */
    private static final int MOST_LAYERED = 2_000;

    private static final int MOST_LAYERED_UNASKED = 500;
    private static final int SPARSE = 3;

    /** Layers for a sparse diagram whose links mostly have a direction, else forces. */
    public static Diagram suited(Diagram diagram, Progress progress) {
        List<Link> links = diagram.links();
        int nodes = diagram.nodes().size();
        boolean layers = Math.max(nodes, links.size()) <= MOST_LAYERED_UNASKED
                && links.size() <= SPARSE * nodes
                && 2 * links.stream().filter(Link::directed).count() > links.size();
        return (layers ? LAYERED : FORCE).apply(diagram, progress);
    }

    /** Whether the diagram is small enough for this layout. */
    boolean takes(Diagram diagram) {
        return this != LAYERED
                || Math.max(diagram.nodes().size(), diagram.links().size()) <= MOST_LAYERED;
    }

    /** @throws RefusedException if the diagram is too large for this layout */
    public Diagram apply(Diagram diagram, Progress progress) {
        LayoutGraph whole = new LayoutGraph(diagram, diagram.nodes(), diagram.links());
        if (this == LAYERED && Math.max(whole.size(), whole.links.size()) > MOST_LAYERED) {
            throw new RefusedException(
                    FailureReason.TOO_LARGE,
                    "the layered layout takes up to " + Counts.of(MOST_LAYERED)
                            + " nodes and links each; choose force or tree");
        }
        progress.begin("Laying out", 0);
        List<LayoutGraph> parts = this == LAYERED ? List.of(whole) : whole.components();
        for (LayoutGraph part : parts) {
            progress.checkCancelled();
            if (part.size() > 1) {
                switch (this) {
                    case LAYERED -> LayeredLayout.place(part, progress);
                    case FORCE -> ForceLayout.place(part, progress);
                    case TREE -> TreeLayout.place(part);
                }
            }
        }
        return OverlapRemoval.assemble(diagram, parts);
    }
}
