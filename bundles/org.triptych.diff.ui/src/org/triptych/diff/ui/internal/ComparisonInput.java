package org.triptych.diff.ui.internal;

import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareEditorInput;
import org.eclipse.compare.structuremergeviewer.ICompareInput;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.widgets.Composite;
import org.triptych.diff.Comparison;
import org.triptych.ui.BackgroundRunner;

/** A comparison that another plug-in works out. It is not restored after a restart. */
public final class ComparisonInput extends CompareEditorInput {

    private final PreparedComparison comparison;
    private final Runnable closed;

    public ComparisonInput(String oldTitle, String newTitle, BackgroundRunner.Work<Comparison> work, Runnable closed) {
        super(new CompareConfiguration());
        this.comparison = new PreparedComparison(oldTitle, newTitle, work);
        this.closed = closed;
        getCompareConfiguration().setLeftEditable(false);
        getCompareConfiguration().setRightEditable(false);
        setTitle(oldTitle + " → " + newTitle);
    }

    @Override
    protected Object prepareInput(IProgressMonitor monitor) {
        return comparison;
    }

    @Override
    public Viewer findContentViewer(Viewer current, ICompareInput input, Composite parent) {
        return current instanceof RdfCompareViewer ? current : new RdfCompareViewer(parent, getCompareConfiguration());
    }

    @Override
    public Viewer findStructureViewer(Viewer current, ICompareInput input, Composite parent) {
        return null;
    }

    @Override
    public String getToolTipText() {
        return getTitle();
    }

    @Override
    protected void handleDispose() {
        super.handleDispose();
        closed.run();
    }
}
