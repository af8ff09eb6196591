package org.triptych.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.sources.SourceNode;

/** A test in the running product, on its UI thread. Each starts with an empty project and must log no error. */
abstract class WorkbenchCase {

    private static final long PATIENCE_MILLIS = 90_000;
    private static final int DIALOG_MILLIS = 15_000;
    private static final int MOST_EVENTS_AT_REST = 100;

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener logListener = (status, plugin) -> logged.add(status);

    private final Runnable watchdog = this::closeForgottenDialog;
    private Shell lastDialog;
    IProject project;

    @BeforeEach
    void createProject() throws CoreException {
        Platform.addLogListener(logListener);
        Display.getCurrent().timerExec(DIALOG_MILLIS, watchdog);
        project = ResourcesPlugin.getWorkspace().getRoot().getProject("Test");
        project.create(null);
        project.open(null);
        page().closeAllEditors(false);
        activate(page().getWorkbenchWindow().getShell());
    }

    @AfterEach
    void cleanUp() throws CoreException {
        page().closeAllEditors(false);
        settle();
        project.delete(true, null);
        Platform.removeLogListener(logListener);
        Display.getCurrent().timerExec(-1, watchdog);
        assertEquals(
                List.of(),
                logged.stream()
                        .filter(status -> status.matches(IStatus.ERROR | IStatus.WARNING))
                        .toList());
    }

    /** The exceptions that were logged so far, for a test that expects them. */
    List<Throwable> takeLogged() {
        List<Throwable> exceptions = logged.stream().map(IStatus::getException).toList();
        logged.clear();
        return exceptions;
    }

    /** A dialog that the test did not expect fails it, where it would block the whole run. */
    private void closeForgottenDialog() {
        Shell dialog = openDialog().orElse(null);
        if (dialog != null && dialog == lastDialog) {
            logged.add(Status.error("Nothing answered the dialog " + dialog.getText() + ": " + texts(dialog)));
            dialog.close();
        }
        lastDialog = dialog;
        Display.getCurrent().timerExec(DIALOG_MILLIS, watchdog);
    }

    private static Optional<Shell> openDialog() {
        return Stream.of(Display.getCurrent().getShells())
                .filter(shell ->
                        shell.isVisible() && (shell.getStyle() & (SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL)) != 0)
                .findFirst();
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static String sample(String name) throws IOException {
        return Files.readString(Path.of(System.getProperty("triptych.samples"), name));
    }

    IFile file(String name, String text) throws CoreException {
        IFile file = project.getFile(name);
        file.create(new ByteArrayInputStream(text.getBytes(UTF_8)), true, null);
        return file;
    }

    /** Runs the event loop until the condition holds. */
    static void await(String what, BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        while (!condition.getAsBoolean()) {
            assertTrue(
                    System.currentTimeMillis() < deadline,
                    () -> "gave up waiting for " + what + " in\n"
                            + texts(page().getWorkbenchWindow().getShell()));
            if (!display.readAndDispatch()) {
                display.timerExec(20, () -> {});
                display.sleep();
            }
        }
    }

    /** Waits until our jobs, and the jobs that their results start, are done. */
    static void settle() {
        await("the jobs", () -> {
            int events = 0;
            while (events < MOST_EVENTS_AT_REST && Display.getCurrent().readAndDispatch()) {
                events++;
            }
            return isIdle() && !Display.getCurrent().readAndDispatch() && isIdle();
        });
    }

    private static boolean isIdle() {
        return Job.getJobManager().find(BackgroundRunner.FAMILY).length == 0;
    }

    /** The visible controls of a kind, in the order in which they were made. */
    static <T extends Control> List<T> all(Control root, Class<T> kind) {
        List<T> found = new ArrayList<>();
        if (root.getVisible() && kind.isInstance(root)) {
            found.add(kind.cast(root));
        }
        if (root.getVisible() && root instanceof Composite composite) {
            Stream.of(composite.getChildren()).forEach(child -> found.addAll(all(child, kind)));
        }
        return found;
    }

    /** All that labels and texts show. */
    static String texts(Control root) {
        return Stream.of(
                        all(root, Label.class).stream().map(Label::getText),
                        all(root, CLabel.class).stream().map(CLabel::getText),
                        all(root, Link.class).stream().map(Link::getText),
                        all(root, StyledText.class).stream().map(StyledText::getText))
                .flatMap(texts -> texts)
                .collect(Collectors.joining("\n"));
    }

    static List<String> rows(TreeItem[] items) {
        List<String> rows = new ArrayList<>();
        for (TreeItem item : items) {
            rows.add(item.getText());
            if (item.getExpanded()) {
                rows.addAll(rows(item.getItems()));
            }
        }
        return rows;
    }

    static void assertContains(String text, String part) {
        assertTrue(text.contains(part), () -> "expected <" + part + "> in\n" + text);
    }

    /** @param path such as "Compare With > Each Other" */
    static void runFromContextMenu(String path, IFile... files) throws PartInitException {
        IViewPart explorer = page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        TreeViewer viewer = (TreeViewer) explorer.getSite().getSelectionProvider();
        viewer.refresh();
        viewer.setSelection(new StructuredSelection(files), true);
        settle();
        MenuItem chosen = null;
        for (String label : path.split(" > ")) {
            chosen = item(chosen == null ? viewer.getTree().getMenu() : chosen.getMenu(), label);
        }
        chosen.notifyListeners(SWT.Selection, new Event());
    }

    static MenuItem item(Menu menu, String label) {
        menu.notifyListeners(SWT.Show, new Event());
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().replace("&", "").startsWith(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError(label + " is not in "
                        + Stream.of(menu.getItems()).map(MenuItem::getText).toList()));
    }

    /** A modal dialog runs an event loop of its own, so what is to be done in it is queued before it opens. */
    static void inNextDialog(Consumer<Shell> work) {
        openDialog().ifPresentOrElse(work, () -> Display.getCurrent().timerExec(50, () -> inNextDialog(work)));
    }

    /**
     * Does what a window manager does when a dialog closes. The tests' display has none, so the workbench would take the
     * closed dialog for the active shell, and no part's commands would be handled.
     */
    static void activate(Shell shell) {
        settle();
        if (shell.getDisplay().getActiveShell() == shell) {
            return;
        }
        // SWT calls the shell active at once, but the workbench goes by the event, which comes later.
        AtomicBoolean isActivated = new AtomicBoolean();
        Listener listener = event -> isActivated.set(true);
        shell.addListener(SWT.Activate, listener);
        shell.forceActive();
        await("the activation of " + shell.getText(), isActivated::get);
        shell.removeListener(SWT.Activate, listener);
    }

    static void focus(Control control) {
        activate(control.getShell());
        control.forceFocus();
        await("the focus", control::isFocusControl);
        settle();
    }

    /** Gives the control the focus and a key, and tells whether the key got past the workbench's bindings. */
    static boolean pressKey(Control control, char character) {
        return pressKey(control, character, 0);
    }

    static boolean pressKey(Control control, char character, int modifiers) {
        focus(control);
        Event event = new Event();
        event.character = character;
        event.keyCode = character;
        event.stateMask = modifiers;
        control.notifyListeners(SWT.KeyDown, event);
        settle();
        return event.doit;
    }

    static Button button(Control root, String text) {
        return all(root, Button.class).stream()
                .filter(button -> button.getText().replace("&", "").equals(text))
                .findFirst()
                .orElseThrow();
    }

    static void click(Control root, String text) {
        Button button = button(root, text);
        assertTrue(button.isEnabled(), () -> text + " is disabled in\n" + texts(root));
        button.setSelection(!button.getSelection());
        button.notifyListeners(SWT.Selection, new Event());
        settle();
    }

    /** The tree of the Sources view, with its first source expanded. */
    static Tree sourcesTree() throws PartInitException {
        page().showView("org.triptych.ui.sourcesView");
        settle();
        Tree tree = all(page().getWorkbenchWindow().getShell(), Tree.class).stream()
                .filter(each -> each.getItemCount() > 0 && each.getItem(0).getData() instanceof SourceNode)
                .findFirst()
                .orElseThrow();
        Event expand = new Event();
        expand.item = tree.getItem(0);
        tree.notifyListeners(SWT.Expand, expand);
        tree.getItem(0).setExpanded(true);
        settle();
        return tree;
    }

    static List<String> sources() throws PartInitException {
        return rows(sourcesTree().getItems());
    }
}
