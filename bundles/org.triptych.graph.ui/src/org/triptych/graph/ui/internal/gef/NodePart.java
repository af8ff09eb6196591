package org.triptych.graph.ui.internal.gef;

import java.util.List;
import java.util.function.Function;
import org.eclipse.draw2d.ChopboxAnchor;
import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.AccessibleEditPart;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.NodeEditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.swt.accessibility.AccessibleEvent;
import org.triptych.diagram.Element;
import org.triptych.diagram.Link;
import org.triptych.diagram.scene.Box;
import org.triptych.diagram.scene.NodeShape;

/** The edit part of a node. Its figure only takes clicks: the viewer paints the whole scene. */
final class NodePart extends AbstractGraphicalEditPart implements ElementPart, NodeEditPart {
    private final DiagramViewer viewer;
    private AccessibleEditPart accessible;

    NodePart(DiagramViewer viewer, String id) {
        this.viewer = viewer;
        setModel(id);
    }

    String id() {
        return (String) getModel();
    }

    NodeShape shape() {
        return viewer.session().scene().node(id());
    }

    @Override
    public Element element() {
        return shape() == null ? null : shape().node();
    }

    @Override
    public Box labelBox() {
        return shape().box();
    }

    @Override
    protected IFigure createFigure() {
        return new Figure();
    }

    @Override
    protected void refreshVisuals() {
        Box box = shape().absent() > 0 ? shape().box().union(shape().badge()) : shape().box();
        getFigure().setBounds(new Rectangle((int) box.x(), (int) box.y(), (int) box.width(), (int) box.height()));
    }

    @Override
    protected List<LinkPart.Key> getModelSourceConnections() {
        return links(Link::from);
    }

    @Override
    protected List<LinkPart.Key> getModelTargetConnections() {
        return links(Link::to);
    }

    private List<LinkPart.Key> links(Function<Link, String> end) {
        return viewer.session().diagram().linksAt(id()).stream()
                .filter(link -> viewer.hasPart(link) && end.apply(link).equals(id()))
                .map(LinkPart.Key::new)
                .toList();
    }

    @Override
    protected ConnectionEditPart createConnection(Object model) {
        return new LinkPart(viewer, (LinkPart.Key) model);
    }

    @Override
    protected void createEditPolicies() {
        if (viewer.session().isEditable()) {
            installEditPolicy(EditPolicy.GRAPHICAL_NODE_ROLE, new ConnectPolicy(viewer.session()));
            installEditPolicy(EditPolicy.DIRECT_EDIT_ROLE, InlineRename.policy(viewer.session()));
        }
    }

    @Override
    public void performRequest(Request request) {
        if (REQ_OPEN.equals(request.getType())) {
            viewer.open(shape().node());
        } else if (REQ_DIRECT_EDIT.equals(request.getType())) {
            viewer.rename(element());
        }
    }

    @Override
    public ConnectionAnchor getSourceConnectionAnchor(ConnectionEditPart link) {
        return new ChopboxAnchor(getFigure());
    }

    @Override
    public ConnectionAnchor getTargetConnectionAnchor(ConnectionEditPart link) {
        return new ChopboxAnchor(getFigure());
    }

    @Override
    public ConnectionAnchor getSourceConnectionAnchor(Request request) {
        return new ChopboxAnchor(getFigure());
    }

    @Override
    public ConnectionAnchor getTargetConnectionAnchor(Request request) {
        return new ChopboxAnchor(getFigure());
    }

    @Override
    protected AccessibleEditPart getAccessibleEditPart() {
        if (accessible == null) {
            accessible = new AccessibleGraphicalEditPart() {
                @Override
                public void getName(AccessibleEvent event) {
                    event.result = element().label() + ", " + element().type().name();
                }
            };
        }
        return accessible;
    }
}
