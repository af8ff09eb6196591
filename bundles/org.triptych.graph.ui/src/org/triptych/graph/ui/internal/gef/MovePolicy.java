package org.triptych.graph.ui.internal.gef;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.eclipse.gef.requests.ChangeBoundsRequest;

/** Drags the selected nodes. Only the first of them makes a command, for all, so that a drag is one step and one refresh. */
final class MovePolicy extends AbstractEditPolicy {
    private final DiagramViewer viewer;

    MovePolicy(DiagramViewer viewer) {
        this.viewer = viewer;
    }

    @Override
    public boolean understandsRequest(Request request) {
        return REQ_MOVE.equals(request.getType());
    }

    /** Null unless this part leads a drag. */
    private DiagramViewer.Drag dragOf(Request request) {
        if (!(request instanceof ChangeBoundsRequest move)
                || !understandsRequest(request)
                || move.getEditParts().get(0) != getHost()) {
            return null;
        }
        List<?> parts = move.getEditParts();
        double zoom = viewer.camera().zoom();
        return new DiagramViewer.Drag(
                parts.stream().map(part -> ((NodePart) part).id()).collect(Collectors.toSet()),
                (int) Math.round(move.getMoveDelta().x / zoom),
                (int) Math.round(move.getMoveDelta().y / zoom));
    }

    @Override
    public Command getCommand(Request request) {
        DiagramViewer.Drag drag = dragOf(request);
        return drag == null ? null : viewer.session().arranging("Move", drag::applyTo);
    }

    @Override
    public void showSourceFeedback(Request request) {
        Optional.ofNullable(dragOf(request)).ifPresent(viewer::preview);
    }

    @Override
    public void eraseSourceFeedback(Request request) {
        viewer.preview(null);
    }
}
