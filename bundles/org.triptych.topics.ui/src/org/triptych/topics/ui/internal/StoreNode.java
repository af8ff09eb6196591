package org.triptych.topics.ui.internal;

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
import org.triptych.topics.store.Loader;
import org.triptych.topics.store.TopicStore;
import org.triptych.topics.store.tools.Checkout;
import org.triptych.topics.store.tools.TopicSources;
import org.triptych.ui.Actions;
import org.triptych.ui.FileChoice;
import org.triptych.ui.LocalFile;
import org.triptych.ui.Parts;
import org.triptych.ui.Queryable;
import org.triptych.ui.SavedSource;
import org.triptych.ui.SourceInput;
import org.triptych.ui.SourceNode;
import org.triptych.ui.Sources;

/** A topic store's row in the Sources view, which imports, loads and exports. */
record StoreNode(SavedSource source) implements SourceNode {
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
    public Queryable queryable() {
        return new Queryable(
                source.id(),
                source.name(),
                progress -> TopicSources.store(source.address(), source.login()),
                () -> TopicSources.isCluster(source.address()) ? source : null,
                (page, thing) -> open(page).reveal(TopicSources.identifierOf(thing)));
    }

    private void fill(Shell shell, String title, Loader.Kind kind) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText(title);
        Optional.ofNullable(dialog.open())
                .map(Path::of)
                .ifPresent(file -> Sources.change(
                        shell,
                        title,
                        progress -> {
                            try (TopicStore store = TopicStore.open(source.address(), source.login(), true)) {
                                List<Problem> warnings = List.of();
                                if (kind == null) {
                                    warnings = store.importMap(file, progress);
                                } else {
                                    Loader loader = store.load(progress);
                                    loader.read(kind, file);
                                    loader.finish();
                                }
                                return source.name() + " has "
                                        + Checkout.describe(source.address(), source.login(), progress) + "."
                                        + warnings.stream()
                                                .limit(3)
                                                .map(each -> "\n\nWarning: " + each)
                                                .collect(Collectors.joining());
                            }
                        },
                        said -> {
                            StoreEditor.reloadAll(new SourceInput(TopicStores.LIST, source.id()));
                            MessageDialog.openInformation(shell, title, said);
                        }));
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
                                Actions.of("&Import Topic Map...", null, () -> fill(shell, "Import Topic Map", null))),
                        Stream.of(Loader.Kind.values())
                                .map(kind -> Actions.of(
                                        "Load " + kind.name().charAt(0)
                                                + kind.name().substring(1).toLowerCase(Locale.ROOT)
                                                + " from CSV...",
                                        null,
                                        () -> fill(shell, "Load CSV", kind))),
                        Stream.of(
                                Actions.of("E&xport Topic Map...", null, () -> export(shell)),
                                Actions.of("&Edit Store...", null, () -> new TopicStores.Dialog(shell, source).open()),
                                TopicStores.LIST.removing(source, shell)))
                .flatMap(each -> each)
                .toList();
    }
}
