package org.triptych.topics.ui.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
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
import org.triptych.ui.Actions;
import org.triptych.ui.FileChoice;
import org.triptych.ui.LocalFile;
import org.triptych.ui.Parts;
import org.triptych.ui.QueryTarget;
import org.triptych.ui.SavedSource;
import org.triptych.ui.SourceInput;
import org.triptych.ui.SourceNode;
import org.triptych.ui.Sources;
import org.triptych.ui.TableOptionsDialog;

/** A topic store's row in the Sources view, which imports, loads and exports. */
record StoreNode(SavedSource source) implements SourceNode {
    private static final int MOST_WARNINGS = 10;

    @Override
    public String label() {
        return source.name();
    }

    @Override
    public String detail() {
        return source.address();
    }

    @Override
    public String toolTip() {
        return source.address();
    }

    @Override
    public ImageDescriptor icon() {
        return TopicStores.icon("store");
    }

    StoreEditor open(IWorkbenchPage page) throws PartInitException {
        return (StoreEditor) page.openEditor(new SourceInput(TopicStores.LIST, source.id()), StoreEditor.ID);
    }

    /** A folder that is held open cannot be written by other programs. */
    @Override
    public QueryTarget queryable() {
        return new QueryTarget(
                source.id(),
                source.name(),
                progress -> TopicSources.store(source.address(), source.login()),
                () -> TopicSources.isCluster(source.address()) ? source : null,
                (page, thing) -> open(page).reveal(TopicSources.identifierOf(thing)));
    }

    private static Optional<Path> choose(Shell shell, String title) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText(title);
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    private void importMap(Shell shell) {
        String title = "Import Topic Map";
        choose(shell, title)
                .ifPresent(file -> Sources.change(
                        shell,
                        title,
                        progress -> {
                            try (TopicStore store = TopicStore.open(source.address(), source.login(), true)) {
                                return outcome(store.importMap(file, progress), progress);
                            }
                        },
                        said -> tell(shell, title, said)));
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
                                said -> tell(shell, title, said))));
    }

    private String load(Loader.Kind kind, Path file, TableOptions options, Progress progress) throws IOException {
        try (TopicStore store = TopicStore.open(source.address(), source.login(), true)) {
            Loader loader = store.load(progress);
            long rows = loader.read(kind, file, options);
            loader.finish();
            return "Loaded " + Counts.of(rows, "row", "rows") + ". " + outcome(loader.warnings(), progress);
        }
    }

    private String outcome(List<Problem> warnings, Progress progress) throws IOException {
        int unshown = warnings.size() - MOST_WARNINGS;
        return source.name() + " has " + Checkout.describe(source.address(), source.login(), progress) + "."
                + warnings.stream()
                        .limit(MOST_WARNINGS)
                        .map(each -> "\n\nWarning: " + each)
                        .collect(Collectors.joining())
                + (unshown > 0 ? "\n\nAnd " + Counts.of(unshown, "more warning.", "more warnings.") : "");
    }

    private void tell(Shell shell, String title, String outcome) {
        StoreEditor.reloadAll(new SourceInput(TopicStores.LIST, source.id()));
        MessageDialog.openInformation(shell, title, outcome);
    }

    private void export(Shell shell) {
        FileChoice.toSave(shell, "Export as .xtm, .jtm or .ltm", source.name() + ".xtm")
                .ifPresent(file -> Sources.change(
                        shell,
                        "Export Topic Map",
                        progress -> {
                            try (TopicStore store = TopicStore.open(source.address(), source.login(), false)) {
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
    public List<IAction> actions(Shell shell) {
        return Stream.of(
                        Stream.of(
                                Actions.of("&Open", null, () -> Parts.open(this::open)),
                                queryable().querying(),
                                Actions.of("&Import Topic Map...", null, () -> importMap(shell))),
                        Stream.of(Loader.Kind.values())
                                .map(kind -> Actions.of(
                                        "Load " + kind.name().charAt(0)
                                                + kind.name().substring(1).toLowerCase(Locale.ROOT)
                                                + " from Table...",
                                        null,
                                        () -> loadTable(shell, kind))),
                        Stream.of(
                                Actions.of("E&xport Topic Map...", null, () -> export(shell)),
                                Actions.of("&Edit Store...", null, () -> new TopicStores.Dialog(shell, source).open()),
                                TopicStores.LIST.removing(source, shell)))
                .flatMap(each -> each)
                .toList();
    }
}
