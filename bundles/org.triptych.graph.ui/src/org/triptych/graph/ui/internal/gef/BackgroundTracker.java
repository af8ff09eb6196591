package org.triptych.graph.ui.internal.gef;

import org.eclipse.draw2d.RectangleFigure;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.triptych.diagram.scene.Box;
import org.triptych.ui.Colour;

/** On the empty plane, a drag pans or, with Shift, selects; a click selects nothing; a double click makes a vertex. */
final class BackgroundTracker extends AbstractTool implements DragTracker {
    private final DiagramViewer viewer;
    private final boolean selects;
    private Dimension panned = new Dimension();
    private RectangleFigure lasso;

    BackgroundTracker(DiagramViewer viewer, boolean selects) {
        this.viewer = viewer;
        this.selects = selects;
    }

    @Override
    protected String getCommandName() {
        return REQ_SELECTION;
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button != 1) {
            viewer.deselectAll();
        }
        return stateTransition(STATE_INITIAL, button == 1 ? STATE_DRAG : STATE_INVALID);
    }

    @Override
    protected boolean handleDragStarted() {
        return stateTransition(STATE_DRAG, STATE_DRAG_IN_PROGRESS);
    }

    @Override
    protected boolean handleDragInProgress() {
        if (!isInState(STATE_DRAG_IN_PROGRESS)) {
            return false;
        }
        if (selects) {
            if (lasso == null) {
                lasso = new RectangleFigure();
                lasso.setFill(false);
                lasso.setForegroundColor(Colour.IRI.get());
                addFeedback(lasso);
            }
            lasso.setBounds(new Rectangle(getStartLocation(), getLocation()));
        } else {
            Dimension moved = getDragMoveDelta();
            viewer.camera().pan(moved.width - panned.width, moved.height - panned.height);
            panned = moved;
        }
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (lasso != null) {
            Rectangle area = lasso.getBounds().getCopy();
            viewer.camera().translateFromParent(area);
            viewer.selectAlso(new Box(area.x, area.y, area.width, area.height));
        } else if (isInState(STATE_DRAG) && !selects && !getCurrentInput().isModKeyDown(SWT.MOD1)) {
            viewer.deselectAll();
        }
        setState(STATE_TERMINAL);
        return true;
    }

    @Override
    protected boolean handleDoubleClick(int button) {
        if (button == 1 && viewer.session().isEditable()) {
            viewer.create(viewer.camera().placeAt(getLocation().x, getLocation().y));
        }
        return true;
    }

    @Override
    public void deactivate() {
        if (lasso != null) {
            removeFeedback(lasso);
            lasso = null;
        }
        super.deactivate();
    }
}
