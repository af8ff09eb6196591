package org.triptych.graph.ui.internal.gef;

import java.util.Arrays;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.PolylineConnection;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractConnectionEditPart;
import org.eclipse.gef.editpolicies.ConnectionEndpointEditPolicy;
import org.eclipse.gef.requests.ReconnectRequest;
import org.triptych.diagram.Element;
import org.triptych.diagram.Link;
import org.triptych.diagram.scene.Box;
import org.triptych.diagram.scene.LinkShape;

/** The edit part of a link. The scene has routed it, so it needs no anchors. */
final class LinkPart extends AbstractConnectionEditPart implements ElementPart {
    private static final int REACH_PIXELS = 9;

    /** A reconnected link gets a new part, since GEF may detach the old end after it has attached the new. */
    record Key(String id, String from, String to) {
        Key(Link link) {
            this(link.id(), link.from(), link.to());
        }
    }

    private final DiagramViewer viewer;

    LinkPart(DiagramViewer viewer, Key key) {
        this.viewer = viewer;
        setModel(key);
    }

    LinkShape shape() {
        return viewer.session().scene().link(((Key) getModel()).id);
    }

    @Override
    public Element element() {
        return shape() == null ? null : shape().link();
    }

    @Override
    public Box labelBox() {
        return shape().label();
    }

    @Override
    protected IFigure createFigure() {
        return new PolylineConnection() {
            @Override
            public void layout() {
                // The points come from the scene.
            }

            @Override
            public boolean containsPoint(int x, int y) {
                double reach = REACH_PIXELS / viewer.camera().zoom();
                return shape() != null && shape().crosses(Box.around(x, y, reach, reach));
            }
        };
    }

    @Override
    protected void refreshVisuals() {
        if (shape() != null) {
            getConnectionFigure()
                    .setPoints(new PointList(Arrays.stream(shape().points())
                            .mapToInt(each -> (int) Math.round(each))
                            .toArray()));
        }
    }

    /** The scene's route can change while both ends stay. */
    void follow() {
        refreshVisuals();
    }

    @Override
    protected void refreshSourceAnchor() {
        // See the class comment.
    }

    @Override
    protected void refreshTargetAnchor() {
        // See the class comment.
    }

    @Override
    public void performRequest(Request request) {
        if (REQ_OPEN.equals(request.getType()) || REQ_DIRECT_EDIT.equals(request.getType())) {
            viewer.rename(element());
        }
    }

    @Override
    protected void createEditPolicies() {
        if (viewer.session().isEditable()) {
            installEditPolicy(EditPolicy.CONNECTION_ENDPOINTS_ROLE, new Ends());
            installEditPolicy(EditPolicy.DIRECT_EDIT_ROLE, InlineRename.policy(viewer.session()));
        }
    }

    /** Shows a line from the end that stays to the pointer. */
    private final class Ends extends ConnectionEndpointEditPolicy {
        private PolylineConnection line;

        @Override
        protected void showConnectionMoveFeedback(ReconnectRequest request) {
            if (line == null) {
                line = ConnectPolicy.feedbackLine();
                addFeedback(line);
            }
            PointList points = getConnection().getPoints();
            Point staying = request.isMovingStartAnchor() ? points.getLastPoint() : points.getFirstPoint();
            getConnection().translateToAbsolute(staying);
            line.setEndpoints(staying, request.getLocation());
        }

        @Override
        protected void eraseConnectionMoveFeedback(ReconnectRequest request) {
            if (line != null) {
                removeFeedback(line);
                line = null;
            }
        }
    }
}
