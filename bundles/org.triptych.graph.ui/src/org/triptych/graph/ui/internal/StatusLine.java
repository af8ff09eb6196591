package org.triptych.graph.ui.internal;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.triptych.core.tools.Counts;
import org.triptych.diagram.DiagramExplorer;
import org.triptych.graph.ui.internal.gef.DiagramViewer;
import org.triptych.graph.ui.internal.model.DiagramSession;
import org.triptych.ui.Notice;

/**
 * Below the canvas: how much is on view, what is under way, and the zoom. A message that does not fit between the
 * counts and the zoom gets lines of its own above them.
 */
final class StatusLine {
    private final DiagramSession session;
    private final Composite control;
    private final org.eclipse.swt.widgets.Link counts;
    private final CLabel message;
    private final Label longMessage;

    StatusLine(Composite parent, DiagramViewer viewer) {
        session = viewer.session();
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(8, 0)
                .spacing(12, 0)
                .applyTo(control);
        longMessage = new Label(control, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, false)
                .hint(20, SWT.DEFAULT)
                .indent(0, 3)
                .applyTo(longMessage);
        Notice.setShown(longMessage, false);
        counts = new org.eclipse.swt.widgets.Link(control, SWT.NO_FOCUS);
        GridDataFactory.swtDefaults().applyTo(counts);
        counts.addListener(SWT.Selection, event -> {
            if (session.isBusy()) {
                session.cancel();
            } else {
                new DiagramNavigation(viewer).showAll();
            }
        });
        message = new CLabel(control, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(20, SWT.DEFAULT).applyTo(message);
        CLabel zoom = new CLabel(control, SWT.RIGHT);
        zoom.setText("400%");
        GridDataFactory.swtDefaults()
                .hint(zoom.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(zoom);
        viewer.camera()
                .watch(zoom, () -> zoom.setText(Math.round(100 * viewer.camera().zoom()) + "%"));
        // The parent cannot be laid out anew while it is resizing this line.
        control.addListener(SWT.Resize, event -> control.getDisplay().asyncExec(this::placeMessage));
        session.watch(control, this::update);
        update();
    }

    Control control() {
        return control;
    }

    private void update() {
        long shown = session.scene().nodes().size();
        boolean isExact = session.source().isSizeExact();
        String nodes = Counts.of(session.size(), "node", "nodes");
        if (!isExact) {
            nodes = Counts.of(shown) + " of at least " + nodes;
        } else if (shown < session.size()) {
            nodes = Counts.of(shown) + " of " + nodes;
        }
        counts.setText(nodes + ", " + Counts.of(session.scene().links().size(), "link", "links") + link());
        placeMessage();
    }

    private void placeMessage() {
        if (control.isDisposed()) {
            return;
        }
        String text = LegacyActionTools.escapeMnemonics(session.message().isEmpty() ? hint() : session.message());
        message.setText(text);
        control.layout();
        boolean isMeasured = control.getSize().x > 0;
        boolean isLong =
                isMeasured && !text.isEmpty() && message.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > message.getSize().x;
        if (isLong) {
            message.setText("");
        }
        if (isLong || longMessage.getVisible()) {
            longMessage.setText(text);
            Notice.setShown(longMessage, isLong);
            control.getParent().layout(new Control[] {longMessage});
        }
    }

    private String link() {
        if (session.isBusy()) {
            return "   <a>Cancel</a>";
        }
        boolean canGrow =
                session.diagram().allNodes().size() < session.size() && session.size() <= DiagramExplorer.MOST_NODES;
        return canGrow && session.source().isSizeExact() ? "   <a>Show all</a>" : "";
    }

    /** What to do next in an empty diagram. */
    private String hint() {
        if (!session.scene().nodes().isEmpty()) {
            return "";
        }
        if (session.size() > 0) {
            return "Search for a node to start from.";
        }
        return session.isEditable()
                ? "Double-click to make a " + session.editable().terms().node() + "."
                : "There is nothing to draw.";
    }
}
