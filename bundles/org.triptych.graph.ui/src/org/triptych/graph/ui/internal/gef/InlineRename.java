package org.triptych.graph.ui.internal.gef;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.DirectEditPolicy;
import org.eclipse.gef.requests.DirectEditRequest;
import org.eclipse.gef.tools.DirectEditManager;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.triptych.diagram.Element;
import org.triptych.diagram.scene.Box;
import org.triptych.graph.ui.internal.model.DiagramSession;

/** A text box in place of a label. */
final class InlineRename extends DirectEditManager {
    private static final int NARROWEST = 160;

    InlineRename(ElementPart part, ZoomLayer camera) {
        super(part, TextCellEditor.class, editor -> {
            Box label = part.labelBox();
            Point centre = new Point((int) label.centreX(), (int) label.centreY());
            camera.translateToParent(centre);
            org.eclipse.swt.graphics.Point size = editor.getControl().computeSize(SWT.DEFAULT, SWT.DEFAULT);
            int width = Math.min(Math.max(NARROWEST, size.x + 16), camera.getBounds().width);
            editor.getControl()
                    .setBounds(
                            Math.max(0, Math.min(centre.x - width / 2, camera.getBounds().width - width)),
                            centre.y - size.y / 2,
                            width,
                            size.y);
        });
    }

    @Override
    protected void initCellEditor() {
        getCellEditor().setValue(((ElementPart) getEditPart()).element().label());
    }

    static EditPolicy policy(DiagramSession session) {
        return new DirectEditPolicy() {
            @Override
            protected Command getDirectEditCommand(DirectEditRequest request) {
                Element element = ((ElementPart) getHost()).element();
                String label = (String) request.getCellEditor().getValue();
                return element == null || label.equals(element.label())
                        ? null
                        : session.attempting("Rename", source -> source.rename(element, label));
            }

            @Override
            protected void showCurrentEditValue(DirectEditRequest request) {
                // The box covers the label.
            }
        };
    }
}
