package org.triptych.topics.ui.internal;

import java.io.IOException;
import java.net.PasswordAuthentication;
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
import org.triptych.core.TextFile;
import org.triptych.topics.store.Loader;
import org.triptych.topics.store.TopicStore;
import org.triptych.topics.store.tools.Checkout;
import org.triptych.topics.store.tools.TopicSources;
import org.triptych.ui.Actions;
import org.triptych.ui.Icons;
import org.triptych.ui.LocalFile;
import org.triptych.ui.Parts;
import org.triptych.ui.Queryable;
import org.triptych.ui.SavedSource;
import org.triptych.ui.SourceDialog;
import org.triptych.ui.SourceInput;
import org.triptych.ui.SourceKind;
import org.triptych.ui.SourceList;
import org.triptych.ui.SourceNode;
import org.triptych.ui.Sources;

/** Topic stores in the Sources view, and topic maps as sources of queries. */
public final class TopicStores implements SourceKind {
    private static final SourceList LIST = new SourceList("org.triptych.topics.ui", "stores");

    private static ImageDescriptor icon(String name) {
        return Icons.descriptor(TopicStores.class, name);
    }

    @Override
    public List<SourceNode> sources() {
        return LIST.all().stream().<SourceNode>map(StoreNode::new).toList();
    }

    @Override
    public IAction adding(Shell shell) {
        return Actions.of("Add Topic Store...", icon("add-store"), () -> new Dialog(shell, null).open());
    }

    @Override
    public Queryable queryable(LocalFile file) {
        return !file.name().matches("(?is).*\\.(xtm|xtmm|ltm|ctm|jtm)(\\.gz)?")
                ? null
                : new Queryable(
                        file.path().toString(),
                        file.name(),
                        progress -> TopicSources.file(TextFile.read(file.path(), file.name()), warning -> {}, progress),
                        file::stamp,
                        (page, thing) -> ((TopicMapEditor) page.openEditor(
                                        file.input(),
                                        TopicMapEditor.ID,
                                        true,
                                        IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT))
                                .reveal(TopicSources.identifierOf(thing)));
    }

    private static final class Dialog extends SourceDialog {
        Dialog(Shell shell, SavedSource edited) {
            super(
                    shell,
                    LIST,
                    new SourceDialog.Wording(
                            "Topic Store",
                            "cluster",
                            "cassandra://",
                            "cassandra://host:9042/keyspace",
                            "Choose a folder, or enter the address of a Cassandra keyspace. Settings may follow it, as in ?replication=3&&tls=true.",
                            false),
                    edited);
        }

        @Override
        protected boolean isServer(SavedSource source) {
            return TopicSources.isCluster(source.address());
        }

        @Override
        protected String test(SavedSource source, PasswordAuthentication login, Progress progress) throws IOException {
            return (isServer(source) ? "The cluster answers, and has " : "The folder can be used, and has ")
                    + Checkout.describe(source.address(), login, progress) + ".";
        }
    }

    private record StoreNode(SavedSource source) implements SourceNode {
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

        private StoreEditor open(IWorkbenchPage page) throws PartInitException {
            return (StoreEditor) page.openEditor(new SourceInput(LIST, source.id()), StoreEditor.ID);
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
                                StoreEditor.reloadAll(new SourceInput(LIST, source.id()));
                                MessageDialog.openInformation(shell, title, said);
                            }));
        }

        private void export(Shell shell) {
            FileDialog dialog = new FileDialog(shell, SWT.SAVE);
            dialog.setText("Export as .xtm, .jtm or .ltm");
            dialog.setFileName(source.name() + ".xtm");
            dialog.setOverwrite(true);
            Optional.ofNullable(dialog.open())
                    .map(Path::of)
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
                                    Actions.of(
                                            "&Import Topic Map...", null, () -> fill(shell, "Import Topic Map", null))),
                            Stream.of(Loader.Kind.values())
                                    .map(kind -> Actions.of(
                                            "Load " + kind.name().charAt(0)
                                                    + kind.name().substring(1).toLowerCase(Locale.ROOT)
                                                    + " from CSV...",
                                            null,
                                            () -> fill(shell, "Load CSV", kind))),
                            Stream.of(
                                    Actions.of("E&xport Topic Map...", null, () -> export(shell)),
                                    Actions.of("&Edit Store...", null, () -> new Dialog(shell, source).open()),
                                    LIST.removing(source, shell)))
                    .flatMap(each -> each)
                    .toList();
        }
    }
}
