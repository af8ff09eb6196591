package org.triptych.diff.ui.internal;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareEditorInput;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.CompareViewerPane;
import org.eclipse.compare.INavigatable;
import org.eclipse.compare.IPropertyChangeNotifier;
import org.eclipse.compare.contentmergeviewer.IFlushable;
import org.eclipse.compare.structuremergeviewer.ICompareInput;
import org.eclipse.compare.structuremergeviewer.ICompareInputChangeListener;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandImageService;
import org.eclipse.ui.handlers.IHandlerService;
import org.triptych.rdf.RdfDocument;
import org.triptych.ui.CommandScope;
import org.triptych.ui.Panes;
import org.triptych.ui.Parts;
import org.triptych.ui.UserFailures;

/** What the compare framework gets for RDF: a comparison, or a merge where {@link MergeTarget#isMerge} finds one. */
final class RdfCompareViewer extends Viewer implements IFlushable, IPropertyChangeNotifier, IAdaptable {
    private static final String UPDATE_STORE = "org.triptych.store.ui.updateStore";

    private final CompareConfiguration configuration;
    private final Composite control;
    private final ComparisonPanel twoWay;
    private final CommandScope scope;
    private final ICompareInputChangeListener inputListener =
            changed -> getControl().getDisplay().asyncExec(this::inputChanged);

    private final ListenerList<IPropertyChangeListener> dirtyListeners = new ListenerList<>();
    private MergePanel threeWay;
    private ICompareInput input;
    private boolean isMerge;
    private boolean isDirty;
    private boolean swapped;

    RdfCompareViewer(Composite parent, CompareConfiguration configuration) {
        this.configuration = configuration;
        control = new Composite(parent, SWT.NONE);
        control.setLayout(new StackLayout());
        control.setData(CompareUI.COMPARE_VIEWER_TITLE, "RDF Compare");
        IWorkbenchPart part = configuration.getContainer().getWorkbenchPart();
        scope = CommandScope.ofPart(part == null ? null : part.getSite(), control);
        twoWay = new ComparisonPanel(control, shown -> scope.update());
        control.setData(INavigatable.NAVIGATOR_PROPERTY, new Navigator());
        control.addDisposeListener(event -> takeInput(null));
        handleCommands();
        ToolBarManager toolBar = CompareViewerPane.getToolBarManager(parent);
        if (toolBar != null) {
            fill(toolBar);
        }
    }

    private void handleCommands() {
        scope.handle(CompareCommandIds.NEXT_CHANGE, () -> navigator().selectChange(INavigatable.NEXT_CHANGE));
        scope.handle(CompareCommandIds.PREVIOUS_CHANGE, () -> navigator().selectChange(INavigatable.PREVIOUS_CHANGE));
        scope.handle(CompareCommandIds.SWAP, this::swap).enabledWhen(() -> !isMerge());
        scope.handle(CompareCommandIds.COMPARE_AGAIN, this::compareAgain);
        handleOnResult(CompareCommandIds.EXPORT_REPORT, ComparisonPage::export);
        handleOnResult(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, ComparisonPage::startSearch);
        handleOnResult(Parts.SHOW_IN_GRAPH, ComparisonPage::showGraph);
        if (CommandScope.isDeclared(UPDATE_STORE)) {
            handleOnResult(CompareCommandIds.UPDATE_STORE, page -> updateStore());
        }
    }

    private void handleOnResult(String commandId, Consumer<ComparisonPage> handler) {
        scope.handle(commandId, () -> handler.accept(comparison().page()))
                .enabledWhen(() -> comparison() != null && comparison().showsResult());
    }

    private void fill(ToolBarManager toolBar) {
        toolBar.removeAll();
        toolBar.add(scope.button(CompareCommandIds.NEXT_CHANGE));
        toolBar.add(scope.button(CompareCommandIds.PREVIOUS_CHANGE));
        toolBar.add(new Separator());
        Stream.of(CompareCommandIds.SWAP, CompareCommandIds.COMPARE_AGAIN, CompareCommandIds.EXPORT_REPORT)
                .map(scope::button)
                .forEach(toolBar::add);
        if (CommandScope.isDeclared(UPDATE_STORE)) {
            toolBar.add(scope.button(CompareCommandIds.UPDATE_STORE)
                    .withIcon(PlatformUI.getWorkbench()
                            .getService(ICommandImageService.class)
                            .getImageDescriptor(UPDATE_STORE)));
        }
        toolBar.update(true);
    }

    private void compareAgain() {
        if (!isMerge()
                || !threeWay.hasChoices()
                || MessageDialog.openConfirm(
                        control.getShell(),
                        "Compare Again",
                        "Read the files anew, and forget how you settled the conflicts?")) {
            refresh();
        }
    }

    private void swap() {
        swapped = !swapped;
        refresh();
    }

    /** The version may be no file, such as one from history, so the command gets the document itself. */
    private void updateStore() {
        if (!(comparison().page().newVersion() instanceof RdfDocument document)) {
            MessageDialog.openInformation(
                    control.getShell(), "Update Store", "Only an RDF or OWL file can update a store.");
            return;
        }
        Event event = new Event();
        event.data = document;
        try {
            PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(UPDATE_STORE, event);
        } catch (org.eclipse.core.commands.common.CommandException e) {
            UserFailures.show(control.getShell(), "Update Store", e);
        }
    }

    private boolean isMerge() {
        return isMerge;
    }

    /** The comparison on view; null while the conflicts are. */
    private ComparisonPanel comparison() {
        return isMerge() && threeWay != null ? threeWay.comparison() : twoWay;
    }

    private INavigatable navigator() {
        return comparison() != null ? comparison().page().navigator() : threeWay.navigator();
    }

    @Override
    public void setInput(Object other) {
        if (isDirty && isMerge()) {
            offerSaving();
        }
        takeInput(other);
    }

    /** EGit's Merge Tool shows one file after another here, and the framework leaves it to the viewer to save each. */
    private void offerSaving() {
        String question = "Save the merge of " + LegacyActionTools.escapeMnemonics(threeWay.savedName()) + "?";
        String message = question;
        while (MessageDialog.openQuestion(control.getShell(), "Save Merge", message) && !threeWay.flush()) {
            message = "The merge was not saved, and is lost unless you try again. " + question;
        }
        setDirty(false);
    }

    private void takeInput(Object other) {
        if (input != null) {
            input.removeCompareInputChangeListener(inputListener);
        }
        input = other instanceof ICompareInput compared ? compared : null;
        isMerge = input != null && MergeTarget.isMerge(input);
        swapped = false;
        if (input != null) {
            input.addCompareInputChangeListener(inputListener);
            refresh();
        }
    }

    /** Saving a merge changes our side. To merge again then would throw the user's choices away. */
    private void inputChanged() {
        if (!isMerge()) {
            refresh();
        }
    }

    @Override
    public void refresh() {
        if (input == null || control.isDisposed()) {
            return;
        }
        if (isMerge()) {
            threeWay = threeWay != null ? threeWay : new MergePanel(control, scope::update);
            setDirty(false);
            threeWay.merge(new MergeTarget(input, configuration, this::setDirty));
        } else if (input instanceof PreparedComparison prepared) {
            twoWay.compare(prepared, swapped);
        } else {
            List<ComparedVersion> sides = ComparedVersion.of(input, configuration);
            ComparedVersion before = sides.get(swapped ? 1 : 0);
            ComparedVersion after = sides.get(swapped ? 0 : 1);
            twoWay.compare(before.version(after, "old/"), after.version(before, "new/"));
        }
        Panes.raise(isMerge() ? threeWay.control() : twoWay.control());
        scope.update();
    }

    private void setDirty(boolean dirty) {
        isDirty = dirty;
        dirtyListeners.forEach(listener ->
                listener.propertyChange(new PropertyChangeEvent(this, CompareEditorInput.DIRTY_STATE, !dirty, dirty)));
    }

    @Override
    public void addPropertyChangeListener(IPropertyChangeListener listener) {
        dirtyListeners.add(listener);
    }

    @Override
    public void removePropertyChangeListener(IPropertyChangeListener listener) {
        dirtyListeners.remove(listener);
    }

    /**
     * Compare With > Each Other saves each side through an interface that the platform does not export. Without it, Save
     * would seem to work and write nothing.
     */
    @Override
    public <T> T getAdapter(Class<T> type) {
        if (!type.getName().equals("org.eclipse.compare.internal.IFlushable2")) {
            return null;
        }
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    if (method.getName().equals("flushLeft")) {
                        flush((IProgressMonitor) arguments[0]);
                    }
                    return method.getDeclaringClass() == Object.class ? method.invoke(this, arguments) : null;
                }));
    }

    @Override
    public void flush(IProgressMonitor monitor) {
        if (!isMerge() || threeWay.flush()) {
            return;
        }
        // Cancelling keeps open an editor that was saved in order to close it.
        if (monitor != null) {
            monitor.setCanceled(true);
        }
        // Compare With > Each Other clears the mark after any save.
        control.getDisplay().asyncExec(() -> setDirty(isDirty));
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

    /** Leads Next and Previous to whichever list is on view. */
    private final class Navigator implements INavigatable {
        @Override
        public Object getInput() {
            return input;
        }

        @Override
        public boolean selectChange(int direction) {
            return navigator().selectChange(direction);
        }

        @Override
        public boolean hasChange(int direction) {
            return navigator().hasChange(direction);
        }

        @Override
        public boolean openSelectedChange() {
            return false;
        }
    }
}
