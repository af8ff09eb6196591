package org.triptych.probe;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;

/**
 * Opens each file of {@code probe.names} in the folder {@code probe.files}, then a comparison, a diagram, a query and
 * each view. It writes what they show to {@code probe.report}, and quits.
 */
public final class Probe implements IStartup {
    private static final long PATIENCE_MILLIS = 60_000;
    private static final int QUIET_ROUNDS = 5;

    private final List<String> report = new ArrayList<>();

    @Override
    public void earlyStartup() {
        Display.getDefault().asyncExec(() -> {
            try {
                visitAll(PlatformUI.getWorkbench().getWorkbenchWindows()[0]);
                Files.write(Path.of(System.getProperty("probe.report")), report);
            } catch (IOException | CoreException | CommandException e) {
                ILog.of(Probe.class).error("The probe failed", e);
            } finally {
                PlatformUI.getWorkbench().close();
            }
        });
    }

    private void visitAll(IWorkbenchWindow window) throws IOException, CoreException, CommandException {
        IWorkbenchPage page = PlatformUI.getWorkbench().showPerspective("org.triptych.ui.perspective", window);
        Path folder = Path.of(System.getProperty("probe.files"));
        for (String name : System.getProperty("probe.names").split(",")) {
            IEditorPart editor = IDE.openInternalEditorOnFileStore(
                    page, EFS.getStore(folder.resolve(name).toUri()));
            describe(name + " in " + editor.getSite().getId(), window.getShell());
            page.closeAllEditors(false);
        }
        answerDialog(shell -> {
            List<Text> fields = controls(shell)
                    .filter(Text.class::isInstance)
                    .map(Text.class::cast)
                    .toList();
            fields.get(0).setText(folder.resolve("instruments-1.0.ttl").toString());
            fields.get(1).setText(folder.resolve("instruments-2.0.ttl").toString());
        });
        window.getService(IHandlerService.class).executeCommand("org.triptych.diff.ui.compareFiles", null);
        describe("comparison", window.getShell());
        page.closeAllEditors(false);
        drawAndQuery(page, folder);
        for (String view : List.of("org.triptych.ui.sourcesView", "org.triptych.query.ui.console")) {
            describe(page.showView(view).getSite().getId(), window.getShell());
        }
        report.add("product: " + Platform.getProduct());
        report.add("libraries on offer: "
                + Stream.of(
                                "org.slf4j.Logger",
                                "com.google.common.base.Strings",
                                "com.fasterxml.jackson.core.JsonFactory")
                        .filter(name ->
                                Probe.class.getClassLoader().getResource(name.replace('.', '/') + ".class") != null)
                        .toList());
    }

    private void drawAndQuery(IWorkbenchPage page, Path folder) throws IOException, CoreException, CommandException {
        Shell window = page.getWorkbenchWindow().getShell();
        IHandlerService commands = page.getWorkbenchWindow().getService(IHandlerService.class);
        URI ontology = folder.resolve("instruments-2.0.ttl").toUri();
        IDE.openEditor(page, ontology, "org.triptych.graph.ui.editor", true);
        describe("diagram", window);
        page.closeAllEditors(false);
        IDE.openEditor(page, ontology, "org.triptych.ui.rdfEditor", true);
        commands.executeCommand("org.triptych.query.ui.queryThis", null);
        StyledText query = controls(window)
                .filter(StyledText.class::isInstance)
                .map(StyledText.class::cast)
                .filter(text -> text.getEditable() && !text.getText().contains("@prefix"))
                .findFirst()
                .orElseThrow();
        query.setText(Files.readString(folder.resolve("classes.rq")));
        commands.executeCommand("org.triptych.query.ui.run", null);
        describe("query", window);
    }

    private static void answerDialog(Consumer<Shell> filling) {
        Display.getCurrent()
                .timerExec(
                        100,
                        () -> dialog().ifPresentOrElse(
                                        shell -> {
                                            filling.accept(shell);
                                            confirm(shell);
                                        },
                                        () -> answerDialog(filling)));
    }

    private static Optional<Shell> dialog() {
        return Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible()
                        && (shell.getStyle() & SWT.APPLICATION_MODAL) != 0
                        && shell.getDefaultButton() != null)
                .findFirst();
    }

    private static void confirm(Shell dialog) {
        dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
    }

    /**
     * Waits until no job has run for a while, and adds a line with all that the window shows. A question, such as
     * whether to connect, gets its default answer.
     */
    private void describe(String what, Shell window) {
        Display display = window.getDisplay();
        Runnable confirming = new Runnable() {
            @Override
            public void run() {
                display.timerExec(200, this);
                dialog().ifPresent(Probe::confirm);
            }
        };
        confirming.run();
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        for (int quiet = 0; quiet < QUIET_ROUNDS && System.currentTimeMillis() < deadline; ) {
            for (long end = System.currentTimeMillis() + 100; System.currentTimeMillis() < end; ) {
                if (!display.readAndDispatch()) {
                    display.sleep();
                }
            }
            quiet = Stream.of(Job.getJobManager().find(null))
                            .anyMatch(job -> job.getClass().getName().startsWith("org.triptych."))
                    ? 0
                    : quiet + 1;
        }
        display.timerExec(-1, confirming);
        report.add(what + ": "
                + controls(window)
                        .flatMap(Probe::texts)
                        .collect(Collectors.joining(" | "))
                        .replaceAll("\\s+", " "));
    }

    private static Stream<Control> controls(Control root) {
        if (!root.getVisible()) {
            return Stream.of();
        }
        return Stream.concat(
                Stream.of(root),
                root instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(Probe::controls)
                        : Stream.of());
    }

    private static Stream<String> texts(Control control) {
        if (control instanceof Tree tree) {
            return Stream.of(tree.getItems()).map(TreeItem::getText);
        }
        if (control instanceof StyledText text) {
            return Stream.of(text.getText());
        }
        if (control instanceof CLabel label) {
            return Stream.ofNullable(label.getText());
        }
        if (control instanceof Link link) {
            return Stream.of(link.getText());
        }
        return control instanceof Label label ? Stream.of(label.getText()) : Stream.of();
    }
}
