package org.triptych.app.internal;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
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
import org.triptych.ui.Panes;
import org.triptych.ui.UserFailures;

/** The first thing that a new user sees: what this is, and links that lead to something working. */
public final class WelcomePage extends EditorPart {

    @FunctionalInterface
    private interface LinkTarget {
        void open() throws CoreException, CommandException;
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
        ScrolledComposite scrolling = new ScrolledComposite(parent, SWT.V_SCROLL);
        control = new Composite(scrolling, SWT.NONE);
        Panes.paintAsPage(control);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .equalWidth(true)
                .margins(28, 18)
                .spacing(24, 18)
                .applyTo(control);
        createHeading();
        for (WelcomeSample sample : WelcomeSample.values()) {
            link(sample.title, sample.explanation, () -> sample.open(getSite().getPage()));
        }
        link(
                "Use files of your own",
                "Open one; it need not be in the workspace.",
                () -> run("org.eclipse.ui.edit.text.openLocalFile"));
        scrolling.setContent(control);
        scrolling.setExpandHorizontal(true);
        scrolling.setExpandVertical(true);
        scrolling.setShowFocusedControl(true);
        scrolling.addListener(
                SWT.Resize,
                event -> scrolling.setMinHeight(control.computeSize(scrolling.getClientArea().width, SWT.DEFAULT).y));
    }

    private void createHeading() {
        Composite heading = new Composite(control, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(heading);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(12, 0).applyTo(heading);
        new Label(heading, SWT.NONE).setImage(new Icons(WelcomePage.class, control).get("triptych-32"));
        Label title = new Label(heading, SWT.NONE);
        title.setText("Triptych");
        title.setFont(new LocalResourceManager(JFaceResources.getResources(), control)
                .create(FontDescriptor.createFrom(title.getFont())
                        .setStyle(SWT.BOLD)
                        .increaseHeight(10)));
        paragraph(heading, "A semantic modeling workbench. Try a sample; none needs a server.");
    }

    private void run(String command) throws CommandException {
        getSite().getService(IHandlerService.class).executeCommand(command, null);
    }

    private void link(String text, String explanation, LinkTarget target) {
        Composite cell = new Composite(control, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(cell);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(cell);
        Link link = new Link(cell, SWT.NONE);
        link.setText("<a>" + text + "</a>");
        link.addListener(SWT.Selection, event -> {
            try {
                target.open();
            } catch (CoreException | CommandException e) {
                UserFailures.show(getSite().getShell(), text, e);
            }
        });
        paragraph(cell, explanation);
    }

    private static void paragraph(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(text);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(label);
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
