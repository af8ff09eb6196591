package org.triptych.graph.ui.internal.editor;

import java.util.stream.Stream;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.triptych.graph.ui.internal.DiagramPane;

/** The overview and the legend in the Outline view. */
final class OverviewPage extends Page implements IContentOutlinePage {
    private Composite control;
    private DiagramPane pane;

    /** @param next null while there is no diagram */
    void show(DiagramPane next) {
        pane = next;
        if (control != null && !control.isDisposed()) {
            Stream.of(control.getChildren()).forEach(Control::dispose);
            if (pane != null) {
                pane.createOverview(control);
                control.layout();
            }
        }
    }

    @Override
    public void createControl(Composite parent) {
        control = new Composite(parent, SWT.NONE);
        control.setLayout(new FillLayout());
        show(pane);
    }

    @Override
    public Control getControl() {
        return control;
    }

    @Override
    public void setFocus() {
        control.setFocus();
    }

    @Override
    public ISelection getSelection() {
        return StructuredSelection.EMPTY;
    }

    @Override
    public void setSelection(ISelection selection) {
        // It has no selection.
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        // Likewise.
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        // Likewise.
    }
}
