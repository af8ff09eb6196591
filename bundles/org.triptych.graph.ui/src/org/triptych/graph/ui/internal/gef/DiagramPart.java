package org.triptych.graph.ui.internal.gef;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Layer;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.LayoutEditPolicy;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.gef.requests.SelectionRequest;
import org.triptych.diagram.scene.NodeShape;
import org.triptych.diagram.scene.Scene;

/** The edit part of the whole diagram. It keeps one child for each node in the scene. */
final class DiagramPart extends AbstractGraphicalEditPart {
    private final DiagramViewer viewer;
    private final Map<String, NodePart> nodes = new LinkedHashMap<>();

    DiagramPart(DiagramViewer viewer) {
        this.viewer = viewer;
        setModel(viewer.session());
    }

    /** Null if it is not on view. */
    NodePart node(String id) {
        return nodes.get(id);
    }

    Collection<NodePart> nodes() {
        return nodes.values();
    }

    @Override
    protected IFigure createFigure() {
        Layer plane = new Layer();
        plane.setBounds(ZoomLayer.plane());
        return plane;
    }

    /** GEF's own method also keeps the children in order, which takes quadratic time. */
    @Override
    protected void refreshChildren() {
        Scene scene = viewer.session().scene();
        for (NodePart part : List.copyOf(nodes.values())) {
            if (scene.node(part.id()) == null) {
                removeChild(nodes.remove(part.id()));
            }
        }
        nodes.values().forEach(NodePart::refresh);
        for (NodeShape shape : scene.nodes()) {
            if (!nodes.containsKey(shape.node().id())) {
                NodePart part = new NodePart(viewer, shape.node().id());
                nodes.put(part.id(), part);
                addChild(part, -1);
            }
        }
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new BackgroundTracker(
                viewer, request instanceof SelectionRequest selection && selection.isShiftKeyPressed());
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.LAYOUT_ROLE, new LayoutEditPolicy() {
            @Override
            protected EditPolicy createChildEditPolicy(EditPart child) {
                return new MovePolicy(viewer);
            }

            @Override
            protected Command getCreateCommand(CreateRequest request) {
                return viewer.creating(viewer.camera().placeAt(request.getLocation().x, request.getLocation().y));
            }

            @Override
            protected Command getMoveChildrenCommand(Request request) {
                return null;
            }
        });
    }
}
