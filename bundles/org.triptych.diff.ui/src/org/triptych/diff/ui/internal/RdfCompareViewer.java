package org.triptych.diff.ui.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.CompareViewerPane;
import org.eclipse.compare.INavigatable;
import org.eclipse.compare.structuremergeviewer.ICompareInput;
import org.eclipse.compare.structuremergeviewer.ICompareInputChangeListener;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.triptych.core.tools.Task;
import org.triptych.diff.TripleDiff;
import org.triptych.rdf.RdfDocument;
import org.triptych.ui.Background;
import org.triptych.ui.Icons;

/** Runs a comparison in the background, and shows its progress, its failure or its result. */
final class RdfCompareViewer extends Viewer {

    private final CompareConfiguration configuration;
    private final Composite control;
    private final StackLayout pages = new StackLayout();
    private final Notice notice;
    private final ComparisonPage result;
    private final Background comparing;
    private final List<IAction> needingResult = new ArrayList<>();
    private final ICompareInputChangeListener inputListener =
            changed -> getControl().getDisplay().asyncExec(this::refresh);
    private ICompareInput input;
    private boolean swapped;
    private boolean ignoreGraphs;

    RdfCompareViewer(Composite parent, CompareConfiguration configuration) {
        this.configuration = configuration;
        control = new Composite(parent, SWT.NONE);
        control.setLayout(pages);
        control.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        control.setBackgroundMode(SWT.INHERIT_DEFAULT);
        control.setData(CompareUI.COMPARE_VIEWER_TITLE, "RDF Compare");
        notice = new Notice(control);
        result = new ComparisonPage(control, ignore -> {
            ignoreGraphs = ignore;
            refresh();
        });
        control.setData(INavigatable.NAVIGATOR_PROPERTY, result.navigator());
        comparing = new Background(control, "Comparing RDF", true);
        control.addDisposeListener(event -> setInput(null));
        ToolBarManager toolBar = CompareViewerPane.getToolBarManager(parent);
        if (toolBar != null) {
            fill(toolBar);
        }
    }

    private void fill(ToolBarManager toolBar) {
        toolBar.removeAll();
        IAction next = action("Next Change", "next", () -> result.navigator().selectChange(INavigatable.NEXT_CHANGE));
        IAction previous = action(
                "Previous Change", "previous", () -> result.navigator().selectChange(INavigatable.PREVIOUS_CHANGE));
        IAction export = action("Export Report...", "export", result::export);
        needingResult.addAll(List.of(next, previous, export));
        toolBar.add(next);
        toolBar.add(previous);
        toolBar.add(new Separator());
        toolBar.add(action("Swap Old and New", "swap", () -> {
            swapped = !swapped;
            refresh();
        }));
        toolBar.add(action("Compare Again", "refresh", this::refresh));
        toolBar.add(export);
        toolBar.update(true);
    }

    private static IAction action(String text, String icon, Runnable run) {
        return new Action(text, Icons.descriptor(RdfCompareViewer.class, icon)) {
            @Override
            public void run() {
                run.run();
            }
        };
    }

    @Override
    public void setInput(Object other) {
        if (input != null) {
            input.removeCompareInputChangeListener(inputListener);
        }
        input = other instanceof ICompareInput compared ? compared : null;
        swapped = false;
        if (input != null) {
            input.addCompareInputChangeListener(inputListener);
            refresh();
        }
    }

    @Override
    public void refresh() {
        if (input == null || control.isDisposed()) {
            return;
        }
        List<Side> sides = Side.of(input, configuration);
        Side before = sides.get(swapped ? 1 : 0);
        Side after = sides.get(swapped ? 0 : 1);
        TripleDiff diff = new TripleDiff().ignoreGraphs(ignoreGraphs);
        result.clear();
        notice.showBusy("Comparing " + before.title() + " with " + after.title(), () -> {
            comparing.abandon();
            fail("Cancelled.");
        });
        turnTo(notice.control());
        comparing.start(
                0,
                progress -> {
                    List<RdfDocument> documents =
                            Task.both(() -> before.read(after, "old/"), () -> after.read(before, "new/"));
                    return Overview.of(diff.compare(documents.get(0), documents.get(1), progress));
                },
                overview -> {
                    result.show(overview, before.title(), after.title(), ignoreGraphs);
                    turnTo(result.control());
                },
                this::fail);
    }

    private void fail(String message) {
        notice.showFailure("The files were not compared", message, this::refresh);
        turnTo(notice.control());
    }

    private void turnTo(Control page) {
        needingResult.forEach(action -> action.setEnabled(page == result.control()));
        boolean focused = false;
        for (Control at = control.getDisplay().getFocusControl(); at != null && !focused; at = at.getParent()) {
            focused = at == control;
        }
        pages.topControl = page;
        control.layout();
        if (focused && page == result.control()) {
            result.setFocus();
        }
    }

    @Override
    public Control getControl() {
        return control;
    }

    @Override
    public Object getInput() {
        return input;
    }

    @Override
    public ISelection getSelection() {
        return StructuredSelection.EMPTY;
    }

    @Override
    public void setSelection(ISelection selection, boolean reveal) {
        // The framework has nothing to select here: the changes are the viewer's own.
    }
}
