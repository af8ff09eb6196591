package org.triptych.topics.ui.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TableOptions;
import org.triptych.core.tools.Counts;
import org.triptych.topics.store.Loader;
import org.triptych.topics.store.TopicStore;
import org.triptych.topics.store.tools.Checkout;
import org.triptych.topics.store.tools.TopicSources;
import org.triptych.topics.store.tools.TopicStoreKind;
import org.triptych.ui.FileChoice;
import org.triptych.ui.LocalFile;
import org.triptych.ui.Parts;
import org.triptych.ui.SavedSource;
import org.triptych.ui.SourceInput;
import org.triptych.ui.SourceTasks;
import org.triptych.ui.TableOptionsDialog;
import org.triptych.ui.sources.SourceCommand;
import org.triptych.ui.sources.SourceHandle;
import org.triptych.ui.sources.SourceNode;

/** A topic store's row in the Sources view, which imports, loads and exports. */
record StoreNode(SavedSource saved) implements SourceNode {

    @Override
    public String label() {
        return saved.name();
    }

    @Override
    public String detail() {
        return saved.address();
    }

    @Override
    public ImageDescriptor icon() {
        return TopicStores.icon("store");
    }

    StoreEditor open(IWorkbenchPage page) throws PartInitException {
        return (StoreEditor) page.openEditor(new SourceInput(TopicStores.LIST, saved.id()), StoreEditor.ID);
    }

    /** Only a cluster is held open, since a folder could then not be written by other programs. */
    @Override
    public Optional<SourceHandle> source() {
        return Optional.of(saved.toHandle(TopicStoreKind.ID)
                .keptOpenWhile(() -> saved.isServer() ? saved : null)
                .withRevealer((page, thing) -> open(page).reveal(TopicSources.identifierOf(thing))));
    }

    private static Optional<Path> choose(Shell shell, String title) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText(title);
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    private void importMap(Shell shell) {
        String title = "Import Topic Map";
        choose(shell, title)
                .ifPresent(file -> SourceTasks.run(
                        shell,
                        title,
                        progress -> {
                            try (TopicStore store = TopicStore.open(saved.address(), saved.login(), true)) {
                                return outcome(store.importMap(file, progress), progress);
                            }
                        },
                        outcome -> showOutcome(shell, title, outcome)));
    }

    private void loadTable(Shell shell, Loader.Kind kind) {
        String title = "Load Table";
        choose(shell, title)
                .ifPresent(file -> TableOptionsDialog.ask(shell, title, TableOptions.AUTOMATIC, null)
                        .ifPresent(first -> TableOptionsDialog.<String>importing(
                                shell,
                                title,
                                first,
                                options -> progress -> load(kind, file, options, progress),
                                outcome -> showOutcome(shell, title, outcome))));
    }

    private String load(Loader.Kind kind, Path file, TableOptions options, Progress progress) throws IOException {
        try (TopicStore store = TopicStore.open(saved.address(), saved.login(), true)) {
            Loader loader = store.load(progress);
            long rows = loader.read(kind, file, options);
            loader.finish();
            return "Loaded " + Counts.of(rows, "row", "rows") + ". " + outcome(loader.warnings(), progress);
        }
    }

    private String outcome(List<Problem> warnings, Progress progress) throws IOException {
        return saved.name() + " has " + Checkout.describe(saved.address(), saved.login(), progress) + "."
                + SourceTasks.listed(warnings);
    }

    private void showOutcome(Shell shell, String title, String outcome) {
        StoreEditor.reloadAll(new SourceInput(TopicStores.LIST, saved.id()));
        MessageDialog.openInformation(shell, title, outcome);
    }

    private void export(Shell shell) {
        FileChoice.toSave(shell, "Export as .xtm, .jtm or .ltm", saved.name() + ".xtm")
                .ifPresent(file -> SourceTasks.run(
                        shell,
                        "Export Topic Map",
                        progress -> {
                            try (TopicStore store = TopicStore.open(saved.address(), saved.login(), false)) {
                                return store.exportMap(file, progress);
                            } finally {
                                new LocalFile(file).refresh();
                            }
                        },
                        losses -> {
                            if (!losses.isEmpty()) {
                                MessageDialog.openWarning(
                                        shell,
                                        "Export Topic Map",
                                        file.getFileName() + " does not hold:\n" + String.join("\n", losses));
                            }
                        }));
    }

    @Override
    public List<SourceCommand> commands(Shell shell) {
        return List.of(
                new SourceCommand(SourceCommand.OPEN, () -> Parts.open(this::open)),
                new SourceCommand("org.triptych.topics.ui.importIntoStore", () -> importMap(shell)),
                new SourceCommand("org.triptych.topics.ui.loadTopics", () -> loadTable(shell, Loader.Kind.TOPICS)),
                new SourceCommand(
                        "org.triptych.topics.ui.loadAssociations", () -> loadTable(shell, Loader.Kind.ASSOCIATIONS)),
                new SourceCommand(
                        "org.triptych.topics.ui.loadTransactions", () -> loadTable(shell, Loader.Kind.TRANSACTIONS)),
                new SourceCommand("org.triptych.topics.ui.loadRows", () -> loadTable(shell, Loader.Kind.ROWS)),
                new SourceCommand("org.triptych.topics.ui.exportStore", () -> export(shell)),
                new SourceCommand(SourceCommand.EDIT, () -> new TopicStores.Dialog(shell, saved).open()),
                TopicStores.LIST.removing(saved, shell));
    }
}
