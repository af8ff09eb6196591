package org.triptych.diagram.scene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.triptych.diagram.Element;
import org.triptych.diagram.Link;
import org.triptych.diagram.LinkType;
import org.triptych.diagram.Mark;
import org.triptych.diagram.Node;
import org.triptych.diagram.NodeType;

/** Draws scenes. In a comparison, colour shows what was added, removed or changed, so types differ only in shape. */
public final class Painter {
    static final int BADGE_SIZE = 9;

    private static final double READABLE_NODES = 0.3;
    private static final double READABLE_LINKS = 0.45;
    private static final int HEAD = 8;

    /** A selected node with fewer links shows all their labels, even those that cover something. */
    private static final int FEW = 8;
    /** Past so many links on screen, they are paler and without labels, and those that only pass through are left out. */
    private static final int CROWD = 250;

    private final Pen pen;
    private final Palette palette;
    private final double zoom;
    private boolean marksOnly;
    private boolean crowded;

    /** @param zoom labels and arrowheads that would be too small at this zoom are left out */
    public Painter(Pen pen, Palette palette, double zoom) {
        this.pen = pen;
        this.palette = palette;
        this.zoom = zoom;
    }

    /** Draws the types in grey, as they are beside marked nodes. */
    public Painter comparing(boolean hasMarks) {
        marksOnly = hasMarks;
        return this;
    }

    /** All of it, for a file. */
    public void paint(Scene scene) {
        crowded = scene.links().size() > 4 * CROWD;
        comparing(scene.hasMarks()).paint(scene.nodes(), scene.links(), Highlight.NONE);
    }

    /** What lies in a window. */
    public void paint(Scene scene, Box window, Highlight highlight) {
        List<LinkShape> links = new ArrayList<>();
        for (LinkShape link : scene.links()) {
            if (link.crosses(window)) {
                links.add(link);
            }
        }
        crowded = links.size() > CROWD;
        if (crowded) {
            links.removeIf(link -> !link.endsIn(window));
        }
        Box reach = window.grown(HEAD);
        comparing(scene.hasMarks())
                .paint(
                        scene.nodes().stream()
                                .filter(node -> node.box().meets(reach))
                                .toList(),
                        links,
                        highlight);
    }

    /** Only the highlight, over a scene that was painted from afar. */
    public void paint(Highlight highlight) {
        paint(List.of(), List.of(), highlight);
    }

    private void paint(Collection<NodeShape> nodes, List<LinkShape> links, Highlight highlight) {
        links.forEach(link -> line(link.link(), link.points(), stroke(link.link())));
        highlight.touching().forEach(link -> emphasise(link, 1));
        highlight.links().forEach(link -> emphasise(link, 3));
        links.stream()
                .filter(link -> link.isLabelClear() && !crowded)
                .forEach(link -> label(link, colour(link.link())));
        nodes.forEach(this::node);
        Stream.concat(
                        highlight.touching().stream()
                                .filter(link -> link.isLabelClear()
                                        || highlight.touching().size() < FEW),
                        highlight.links().stream())
                .forEach(link -> label(link, link.link().mark() == Mark.NONE ? palette.text() : colour(link.link())));
        for (NodeShape node : highlight.nodes()) {
            outline(
                    node.node().type().shape(),
                    node.box().grown(Math.max(4, 2 / zoom)),
                    palette.accent(),
                    Pen.Stroke.NONE);
            outline(node.node().type().shape(), node.box().grown(2), palette.background(), Pen.Stroke.NONE);
            node(node);
        }
    }

    private void emphasise(LinkShape shape, int width) {
        Link link = shape.link();
        int unmarked = width > 1 ? palette.accent() : palette.text();
        int colour = link.mark() == Mark.NONE ? unmarked : colour(link);
        line(
                link,
                shape.points(),
                new Pen.Stroke(
                        colour, Math.max(width, (int) (1 / zoom)), stroke(link).dash()));
    }

    /** What stands for an element in the legend. */
    public void sample(Element element, Box box) {
        if (element instanceof Link link) {
            line(link, new double[] {box.x(), box.centreY(), box.right(), box.centreY()}, stroke(link));
        } else if (element instanceof Node node) {
            body(node, box);
            pen.text(node.mark().sign(), box.centreX(), box.centreY(), BADGE_SIZE + 1, palette.of(node.mark()));
        }
    }

    private int colour(Link link) {
        LinkType.Style style = link.type().style();
        boolean accented = !marksOnly && (style == LinkType.Style.ACCENT || style == LinkType.Style.DASHED_ACCENT);
        return link.mark() == Mark.NONE && accented ? palette.accent() : palette.of(link.mark());
    }

    private Pen.Stroke stroke(Link link) {
        Pen.Dash dash =
                switch (link.type().style()) {
                    case PLAIN, HIERARCHY, ACCENT -> Pen.Dash.SOLID;
                    case MEMBERSHIP, DASHED_ACCENT -> Pen.Dash.DASHED;
                    case DOTTED -> Pen.Dash.DOTTED;
                };
        if (link.mark() != Mark.NONE) {
            return new Pen.Stroke(colour(link), 2, dash);
        }
        return new Pen.Stroke(palette.tint(colour(link), crowded ? 0.45 : 0.8), 1, dash);
    }

    private void line(Link link, double[] points, Pen.Stroke stroke) {
        pen.line(points, stroke);
        if (link.directed() && zoom >= READABLE_NODES) {
            double tipX = points[points.length - 2];
            double tipY = points[points.length - 1];
            double[] base = Curves.at(points, Curves.length(points) - HEAD);
            boolean hollow = link.type().style().leadsToParent();
            double sideX = (base[1] - tipY) * (hollow ? 0.55 : 0.36);
            double sideY = (tipX - base[0]) * (hollow ? 0.55 : 0.36);
            pen.polygon(
                    new double[] {tipX, tipY, base[0] + sideX, base[1] + sideY, base[0] - sideX, base[1] - sideY},
                    hollow ? palette.background() : stroke.colour(),
                    new Pen.Stroke(stroke.colour(), Math.min(2, stroke.width()), Pen.Dash.SOLID));
        }
    }

    private void label(LinkShape link, int colour) {
        if (zoom >= READABLE_LINKS && !link.caption().isEmpty()) {
            pen.box(link.label().grown(1), 3, palette.background(), Pen.Stroke.NONE);
            caption(link.caption(), link.label(), colour);
        }
    }

    private void caption(Caption caption, Box box, int colour) {
        double first = box.centreY() - (caption.height() - caption.lineHeight()) / 2;
        for (int line = 0; line < caption.lines().size(); line++) {
            pen.text(
                    caption.lines().get(line),
                    box.centreX(),
                    first + line * caption.lineHeight(),
                    caption.size(),
                    colour);
        }
    }

    private void node(NodeShape shape) {
        Node node = shape.node();
        pen.group(node, () -> {
            body(node, shape.box());
            if (zoom >= READABLE_NODES) {
                caption(shape.caption(), shape.box(), palette.text());
            }
            if (zoom >= READABLE_LINKS) {
                badges(shape);
            }
        });
    }

    private void badges(NodeShape shape) {
        Box box = shape.box();
        Mark mark = shape.node().mark();
        if (mark != Mark.NONE) {
            pen.box(Box.around(box.x() + 2, box.y(), 14, 14), 7, palette.of(mark), Pen.Stroke.NONE);
            pen.text(mark.sign(), box.x() + 2, box.y(), BADGE_SIZE + 3, palette.background());
        }
        if (shape.absent() > 0) {
            pen.box(
                    shape.badge(),
                    6,
                    palette.background(),
                    new Pen.Stroke(palette.tint(palette.quiet(), 0.5), 1, Pen.Dash.SOLID));
            pen.text(
                    "+" + shape.absent(),
                    shape.badge().centreX(),
                    shape.badge().centreY(),
                    BADGE_SIZE,
                    palette.quiet());
        }
        if (shape.pinned()) {
            pen.line(
                    new double[] {box.right() - 7, box.y() + 4, box.right() - 1, box.y() - 3},
                    new Pen.Stroke(palette.text(), 1, Pen.Dash.SOLID));
            pen.box(Box.around(box.right() - 1, box.y() - 3, 8, 8), 4, palette.removed(), Pen.Stroke.NONE);
        }
    }

    static int colour(Node node, Palette palette, boolean marksOnly) {
        return marksOnly || node.mark() != Mark.NONE ? palette.of(node.mark()) : palette.hue(node.type());
    }

    private void body(Node node, Box box) {
        int colour = colour(node, palette, marksOnly);
        boolean marked = node.mark() != Mark.NONE;
        double behindLabel = marksOnly && !marked ? 0.08 : 0.18;
        double strength = zoom < READABLE_NODES ? 0.6 : behindLabel;
        outline(
                node.type().shape(),
                box,
                palette.tint(colour, strength),
                new Pen.Stroke(colour, marked ? 2 : 1, Pen.Dash.SOLID));
    }

    private void outline(NodeType.Shape shape, Box box, int fill, Pen.Stroke stroke) {
        double[] corners = NodeShape.corners(shape, box);
        if (corners == null) {
            pen.box(box, NodeShape.radius(shape, box), fill, stroke);
        } else {
            pen.polygon(corners, fill, stroke);
        }
    }
}
