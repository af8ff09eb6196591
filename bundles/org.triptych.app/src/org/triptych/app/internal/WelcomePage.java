package org.triptych.app.internal;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.triptych.ui.Icons;

/** The first thing that a new user sees: what this is, and links that lead to something working. */
public final class WelcomePage extends EditorPart {

    @FunctionalInterface
    private interface Step {
        void take() throws CoreException, org.eclipse.core.commands.common.CommandException;
    }

    private Composite control;

    static void open(IWorkbenchPage page) {
        try {
            page.openEditor(new Input(), "org.triptych.app.welcome", true, IWorkbenchPage.MATCH_ID);
        } catch (PartInitException e) {
            ILog.of(WelcomePage.class).log(e.getStatus());
        }
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        control = new Composite(parent, SWT.NONE);
        control.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        control.setBackgroundMode(SWT.INHERIT_FORCE);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(40, 20)
                .spacing(24, 2)
                .applyTo(control);
        Label logo = new Label(control, SWT.NONE);
        logo.setImage(new Icons(WelcomePage.class, control).get("triptych-96"));
        GridDataFactory.swtDefaults()
                .span(1, 18)
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .applyTo(logo);
        Label title = new Label(control, SWT.NONE);
        title.setText("Triptych");
        title.setFont(new LocalResourceManager(JFaceResources.getResources(), control)
                .create(FontDescriptor.createFrom(title.getFont())
                        .setStyle(SWT.BOLD)
                        .increaseHeight(12)));
        paragraph("A semantic modeling workbench.");
        IWorkbenchPage page = getSite().getPage();
        IHandlerService commands = getSite().getService(IHandlerService.class);
        link(
                "Compare the sample ontologies",
                "See what changed between two releases, entity by entity.",
                () -> Samples.compare(page));
        link(
                "Compare files of your own",
                "RDF or OWL in any syntax, even a different one on each side.",
                () -> commands.executeCommand("org.triptych.diff.ui.compareFiles", null));
        link(
                "Merge two branches of the sample",
                "Independent changes merge by themselves; you settle the two that conflict.",
                () -> Samples.merge(page));
        link(
                "See the sample as a graph",
                "Expand its classes, follow their restrictions, and keep the layout.",
                () -> Samples.draw(page));
        link(
                "Edit a topic map",
                "Topics, names and associations, as forms and as a diagram.",
                () -> Samples.editTopics(page));
        link(
                "Keep a store current",
                "Load a file into a folder or an endpoint, and afterwards apply only what changed.",
                () -> commands.executeCommand("org.triptych.store.ui.updateStore", null));
        link(
                "Edit a sample",
                "Colouring, an outline of entities, and errors marked as you type.",
                () -> Samples.edit(page));
        link(
                "Open a file",
                "It need not be in the workspace.",
                () -> commands.executeCommand("org.eclipse.ui.edit.text.openLocalFile", null));
    }

    private void link(String text, String explanation, Step step) {
        Link link = new Link(control, SWT.NONE);
        link.setText("<a>" + text + "</a>");
        GridDataFactory.swtDefaults().indent(0, 12).applyTo(link);
        link.addListener(SWT.Selection, event -> {
            try {
                step.take();
            } catch (CoreException | org.eclipse.core.commands.common.CommandException e) {
                MessageDialog.openError(getSite().getShell(), text, e.getMessage());
            }
        });
        paragraph(explanation);
    }

    private void paragraph(String text) {
        Label label = new Label(control, SWT.WRAP);
        label.setText(text);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
    }

    @Override
    public void setFocus() {
        control.setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // Never dirty.
    }

    @Override
    public void doSaveAs() {
        // Not allowed.
    }

    private static final class Input extends PlatformObject implements IEditorInput {

        @Override
        public boolean exists() {
            return false;
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return null;
        }

        @Override
        public String getName() {
            return "Welcome";
        }

        @Override
        public IPersistableElement getPersistable() {
            return null;
        }

        @Override
        public String getToolTipText() {
            return "Welcome to Triptych";
        }
    }
}
