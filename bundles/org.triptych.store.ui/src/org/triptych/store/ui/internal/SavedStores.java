package org.triptych.store.ui.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Shell;
import org.triptych.core.Progress;
import org.triptych.rdf.RdfDocument;
import org.triptych.store.Store;
import org.triptych.store.StoreUpdate;
import org.triptych.ui.Actions;
import org.triptych.ui.Icons;
import org.triptych.ui.Parts;
import org.triptych.ui.QueryTarget;
import org.triptych.ui.SourceNode;
import org.triptych.ui.SourceProvider;

/** The stores in the Sources view. */
public final class SavedStores implements SourceProvider {
    static ImageDescriptor icon(String name) {
        return Icons.descriptor(SavedStores.class, name);
    }

    @Override
    public List<SourceNode> sources() {
        return SavedStore.all().stream().<SourceNode>map(StoreNode::new).toList();
    }

    @Override
    public IAction adding(Shell shell) {
        return Actions.of("Add RDF Store...", icon("add"), () -> new StoreDialog(shell, null).open());
    }

    @Override
    public Parts.Opening sample(Path samples, Path place, Progress progress) throws IOException {
        Store store = Store.folder(place);
        if (SavedStore.documentsIn(store, progress).isEmpty()) {
            new StoreUpdate(store, RdfDocument.open(samples.resolve("instruments-1.0.ttl"))).apply(progress);
        }
        return page -> {
            UpdateStoreDialog dialog =
                    new UpdateStoreDialog(page.getWorkbenchWindow().getShell());
            dialog.into(new SavedStore(SavedStore.LIST.sample("Sample store", place)), "");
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
        public String toolTip() {
            return store.address();
        }

        @Override
        public ImageDescriptor icon() {
            return SavedStores.icon(store.isEndpoint() ? "endpoint" : "store");
        }

        @Override
        public QueryTarget queryable() {
            return new QueryTarget(store.id(), store.name(), store::openForQueries, () -> null, null);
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
        public List<IAction> actions(Shell shell) {
            return List.of(
                    Actions.of(
                            "&Update Store...",
                            SavedStores.icon("update"),
                            () -> new UpdateStoreDialog(shell).into(store, "").open()),
                    queryable().querying(),
                    Actions.of("&Edit Store...", null, () -> new StoreDialog(shell, store.source()).open()),
                    SavedStore.LIST.removing(store.source(), shell));
        }
    }
}
