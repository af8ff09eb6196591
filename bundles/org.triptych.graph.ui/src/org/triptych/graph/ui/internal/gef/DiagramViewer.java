package org.triptych.graph.ui.internal.gef;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.requests.SimpleFactory;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.gef.tools.ConnectionCreationTool;
import org.eclipse.gef.tools.CreationTool;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.gef.ui.parts.GraphicalViewerKeyHandler;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.EditableSource;
import org.triptych.diagram.Element;
import org.triptych.diagram.Link;
import org.triptych.diagram.Node;
import org.triptych.diagram.Place;
import org.triptych.diagram.scene.Box;
import org.triptych.diagram.scene.Highlight;
import org.triptych.diagram.scene.LinkShape;
import org.triptych.diagram.scene.NodeShape;
import org.triptych.diagram.scene.Scene;
import org.triptych.graph.ui.internal.model.DiagramSession;
import org.triptych.graph.ui.internal.paint.GcPen;
import org.triptych.graph.ui.internal.paint.ViewportPainter;

/** The canvas of one session. Outside this package, things are selected as elements and not as parts. */
public final class DiagramViewer extends GraphicalViewerImpl {
    /** Past so many, only the links at selected nodes get parts and can be clicked. */
    private static final int MOST_LINK_PARTS = 2_000;

    private static final double READING_ZOOM = 0.75;
    private static final double WHEEL_STEP = 1.07;

    /** Nodes that are being dragged, and how far. */
    record Drag(Set<String> nodes, int right, int down) {
        Diagram applyTo(Diagram diagram) {
            return diagram.moved(nodes, right, down);
        }
    }

    private final DiagramSession session;
    private final Consumer<Node> opening;
    private final ZoomLayer camera = new ZoomLayer();
    private final DiagramPart plane;
    private Scene shown;
    private Set<String> clickableLinks = Set.of();
    private Drag drag;
    private String toolHint;

    /** @param opening hears of a double click on a node */
    public DiagramViewer(Composite parent, DiagramSession session, Consumer<Node> opening) {
        this.session = session;
        this.opening = opening;
        Canvas canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        canvas.addPaintListener(event -> paint(event.gc));
        RootPart root = new RootPart(camera);
        setRootEditPart(root);
        setControl(canvas);
        getLightweightSystem().getRootFigure().setOpaque(false);
        EditDomain domain = new EditDomain() {
            @Override
            public void loadDefaultTool() {
                super.loadDefaultTool();
                if (session.message().equals(toolHint)) {
                    session.say("");
                }
            }
        };
        domain.setCommandStack(session.commands());
        domain.addViewer(this);
        setKeyHandler(new GraphicalViewerKeyHandler(this));
        plane = new DiagramPart(this);
        setContents(plane);
        shown = session.scene();
        canvas.addListener(
                SWT.MouseVerticalWheel, event -> camera.zoomAt(Math.pow(WHEEL_STEP, event.count), event.x, event.y));
        canvas.addListener(SWT.MouseHorizontalWheel, event -> camera.pan(event.count * 16, 0));
        camera.watch(canvas, () -> {
            List<?> handles = root.getLayer(LayerConstants.HANDLE_LAYER).getChildren();
            handles.forEach(handle -> ((IFigure) handle).revalidate());
            canvas.redraw();
        });
        session.watch(canvas, this::followSession);
        addSelectionChangedListener(event -> {
            canvas.redraw();
            canvas.getDisplay().asyncExec(this::makeLinksAtSelectionClickable);
        });
        fit();
    }

    public DiagramSession session() {
        return session;
    }

    public ZoomLayer camera() {
        return camera;
    }

    private void followSession() {
        if (shown != session.scene()) {
            shown = session.scene();
            List<Element> selected = selected();
            deselectAll();
            plane.refresh();
            Collection<?> parts = getEditPartRegistry().values();
            parts.stream().filter(LinkPart.class::isInstance).forEach(link -> ((LinkPart) link).follow());
            choose(selected);
            getControl().redraw();
        }
    }

    boolean hasPart(Link link) {
        return (session.scene().links().size() <= MOST_LINK_PARTS || clickableLinks.contains(link.id()))
                && session.scene().link(link.id()) != null;
    }

    private void makeLinksAtSelectionClickable() {
        if (getControl() != null && !selectedNodes().isEmpty()) {
            makeClickable(Stream.concat(
                            selected().stream(),
                            linksAt(session.scene(), selectedNodes()).stream().map(LinkShape::link))
                    .toList());
        }
    }

    /** In a diagram with too many links for parts, gives parts to these only. */
    private void makeClickable(Collection<? extends Element> elements) {
        if (session.scene().links().size() > MOST_LINK_PARTS) {
            clickableLinks = elements.stream()
                    .filter(Link.class::isInstance)
                    .map(Element::id)
                    .limit(MOST_LINK_PARTS)
                    .collect(Collectors.toSet());
            plane.nodes().forEach(NodePart::refresh);
        }
    }

    private static List<LinkShape> linksAt(Scene scene, Set<String> nodes) {
        return nodes.stream()
                .flatMap(node -> scene.diagram().linksAt(node).stream())
                .map(link -> scene.link(link.id()))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** The selected elements that are still in the scene, in their present state. */
    public List<Element> selected() {
        List<?> parts = getSelectedEditParts();
        return parts.stream()
                .map(part -> part instanceof ElementPart chosen ? chosen.element() : null)
                .filter(Objects::nonNull)
                .toList();
    }

    public Set<String> selectedNodes() {
        return selected().stream()
                .filter(Node.class::isInstance)
                .map(Element::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private ElementPart partOf(Element element) {
        return element instanceof Link link
                ? (ElementPart) getEditPartRegistry().get(new LinkPart.Key(link))
                : plane.node(element.id());
    }

    /** Selects these elements, as far as they are in the scene. */
    public void choose(Collection<? extends Element> elements) {
        if (elements.stream().anyMatch(element -> element instanceof Link && partOf(element) == null)) {
            makeClickable(elements);
        }
        setSelection(new StructuredSelection(elements.stream()
                .map(this::partOf)
                .filter(Objects::nonNull)
                .distinct()
                .toList()));
    }

    void selectAlso(Box area) {
        choose(Stream.concat(
                        selected().stream(),
                        session.scene().nodes().stream()
                                .filter(node -> area.meets(node.box()))
                                .map(NodeShape::node))
                .toList());
    }

    /** Brings the nodes among them on screen, large enough to be read if they fit. */
    public void bringIntoView(Collection<? extends Element> elements) {
        elements.stream()
                .filter(Node.class::isInstance)
                .map(node -> session.scene().node(node.id()))
                .filter(Objects::nonNull)
                .map(node -> node.box().grown(8))
                .reduce(Box::union)
                .ifPresent(
                        box -> camera.reveal(box, READING_ZOOM, session.scene().bounds()));
    }

    @Override
    public void reveal(EditPart part) {
        if (part instanceof NodePart node && node.shape() != null) {
            camera.reveal(node.shape().box(), 0, session.scene().bounds());
        }
    }

    public void fit() {
        camera.fit(session.scene().bounds());
    }

    void open(Node node) {
        opening.accept(node);
    }

    public void rename(Element element) {
        if (session.isEditable() && partOf(element) != null) {
            new InlineRename(partOf(element), camera).show();
        }
    }

    /** A command that creates a node, and then opens the box in which the user names it. */
    Command creating(Place place) {
        EditableSource.Edit edit = session.editable().create();
        Command naming = new Command() {
            @Override
            public void execute() {
                getControl().getDisplay().asyncExec(() -> {
                    if (getControl() != null) {
                        choose(edit.put());
                        rename(edit.put().get(0));
                    }
                });
            }

            @Override
            public void redo() {
                // It has its name from the next step.
            }
        };
        Command both = session.editing("Create", edit, place).chain(naming);
        both.setLabel("Create");
        return both;
    }

    public void create(Place place) {
        session.commands().execute(creating(place));
    }

    /** The next click places a vertex. */
    public void startCreating() {
        activateTool(
                new CreationTool(new SimpleFactory(Object.class)),
                "Click where the new " + session.editable().terms().node() + " goes.");
    }

    /** The next two clicks connect two vertices. */
    public void startConnecting() {
        activateTool(
                new ConnectionCreationTool(),
                "Click the " + session.editable().terms().node() + " where the "
                        + session.editable().terms().link() + " starts, then the one where it ends.");
    }

    private void activateTool(AbstractTool tool, String hint) {
        tool.setUnloadWhenFinished(true);
        getControl().setFocus();
        getEditDomain().setActiveTool(tool);
        toolHint = hint;
        session.say(hint);
    }

    /** @param current null when the drag has ended */
    void preview(Drag current) {
        drag = current;
        getControl().redraw();
    }

    private void paint(GC gc) {
        Box window = camera.window();
        if (camera.getBounds().isEmpty()) {
            return;
        }
        boolean linksFollow =
                drag != null && shown.nodes().size() + shown.links().size() <= MOST_LINK_PARTS;
        Scene scene = linksFollow ? new Scene(drag.applyTo(shown.diagram())) : shown;

        Set<String> nodes = selectedNodes();
        List<LinkShape> touching = linksAt(scene, nodes);
        List<LinkShape> emphasised = touching.size() > MOST_LINK_PARTS ? List.of() : touching;
        ViewportPainter.paint(
                gc,
                scene,
                window,
                camera.zoom(),
                GcPen.theme(),
                new Highlight(
                        nodes.stream()
                                .map(scene::node)
                                .map(node -> drag == null || linksFollow ? node : dragged(node))
                                .filter(node -> node.box().meets(window))
                                .toList(),
                        selected().stream()
                                .filter(Link.class::isInstance)
                                .map(link -> scene.link(link.id()))
                                .toList(),
                        emphasised));
    }

    private NodeShape dragged(NodeShape node) {
        return NodeShape.of(
                node.node(), shown.diagram().place(node.node().id()).shifted(drag.right, drag.down), node.absent());
    }
}
