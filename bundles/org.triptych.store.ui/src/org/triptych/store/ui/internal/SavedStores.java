package org.triptych.store.ui.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.triptych.core.Progress;
import org.triptych.rdf.RdfDocument;
import org.triptych.store.Store;
import org.triptych.store.StoreUpdate;
import org.triptych.store.tools.EndpointKind;
import org.triptych.store.tools.RdfStoreKind;
import org.triptych.ui.AddSourceHandler;
import org.triptych.ui.Icons;
import org.triptych.ui.Parts;
import org.triptych.ui.SampleProvider;
import org.triptych.ui.sources.SourceCommand;
import org.triptych.ui.sources.SourceHandle;
import org.triptych.ui.sources.SourceNode;
import org.triptych.ui.sources.SourceProvider;

/** The stores in the Sources view. */
public final class SavedStores implements SourceProvider, SampleProvider {
    static ImageDescriptor icon(String name) {
        return Icons.descriptor(SavedStores.class, name);
    }

    @Override
    public List<SourceNode> sources() {
        return SavedStore.all().stream().<SourceNode>map(StoreNode::new).toList();
    }

    /** The command that adds one. */
    public static final class Add extends AddSourceHandler {
        @Override
        protected Window createDialog(Shell shell) {
            return new StoreDialog(shell, null);
        }
    }

    @Override
    public Parts.Opening sample(Path samples, Progress progress) throws IOException {
        Path place = SavedStore.LIST.sampleFolder();
        Store store = Store.folder(place);
        if (SavedStore.documentsIn(store, progress).isEmpty()) {
            new StoreUpdate(store, RdfDocument.open(samples.resolve("instruments-1.0.ttl"))).apply(progress);
        }
        return page -> {
            UpdateStoreDialog dialog =
                    new UpdateStoreDialog(page.getWorkbenchWindow().getShell());
            dialog.into(new SavedStore(SavedStore.LIST.sample("Sample store")), "");
            dialog.from(samples.resolve("instruments-2.0.ttl"));
            dialog.open();
        };
    }

    private record StoreNode(SavedStore store) implements SourceNode {
        @Override
        public String label() {
            return store.name();
        }

        @Override
        public String detail() {
            return store.address();
        }

        @Override
        public ImageDescriptor icon() {
            return SavedStores.icon(store.isEndpoint() ? "endpoint" : "store");
        }

        @Override
        public Optional<SourceHandle> source() {
            return Optional.of(store.source().toHandle(store.isEndpoint() ? EndpointKind.ID : RdfStoreKind.ID));
        }

        @Override
        public boolean hasChildren() {
            return true;
        }

        @Override
        public List<SourceNode> children(Progress progress) throws IOException {
            return SavedStore.documentsIn(store.open(), progress).stream()
                    .<SourceNode>map(document -> new DocumentNode(store, document))
                    .toList();
        }

        @Override
        public String emptyHint() {
            return "Double-click to load a file";
        }

        @Override
        public List<SourceCommand> commands(Shell shell) {
            return List.of(
                    new SourceCommand(
                            "org.triptych.store.ui.updateStore",
                            () -> new UpdateStoreDialog(shell).into(store, "").open()),
                    new SourceCommand(SourceCommand.EDIT, () -> new StoreDialog(shell, store.source()).open()),
                    SavedStore.LIST.removing(store.source(), shell));
        }
    }
}
