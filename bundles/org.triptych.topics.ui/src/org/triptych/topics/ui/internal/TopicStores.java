package org.triptych.topics.ui.internal;

import java.io.IOException;
import java.net.PasswordAuthentication;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.triptych.core.Progress;
import org.triptych.rdf.Iri;
import org.triptych.topics.store.Loader;
import org.triptych.topics.store.TopicStore;
import org.triptych.topics.store.tools.Checkout;
import org.triptych.topics.store.tools.TopicSources;
import org.triptych.ui.AddSourceHandler;
import org.triptych.ui.Icons;
import org.triptych.ui.LocalFile;
import org.triptych.ui.Parts;
import org.triptych.ui.SampleProvider;
import org.triptych.ui.SavedSource;
import org.triptych.ui.SourceDialog;
import org.triptych.ui.SourceList;
import org.triptych.ui.sources.SourceHandle;
import org.triptych.ui.sources.SourceNode;
import org.triptych.ui.sources.SourceProvider;

/** Topic stores in the Sources view, and topic maps as sources of queries. */
public final class TopicStores implements SourceProvider, SampleProvider {
    static final SourceList LIST = new SourceList("org.triptych.topics.ui", "stores");

    static ImageDescriptor icon(String name) {
        return Icons.descriptor(TopicStores.class, name);
    }

    @Override
    public List<SourceNode> sources() {
        return LIST.all().stream().<SourceNode>map(StoreNode::new).toList();
    }

    /** The command that adds one. */
    public static final class Add extends AddSourceHandler {
        @Override
        protected Window createDialog(Shell shell) {
            return new Dialog(shell, null);
        }
    }

    @Override
    public Optional<SourceHandle> ofFile(Path file) {
        if (!file.toString().matches("(?is).*\\.(xtm|xtmm|ltm|ctm|jtm)(\\.gz)?")) {
            return Optional.empty();
        }
        return Optional.of(SourceHandle.ofFile(file).withRevealer((page, thing) -> {
            IEditorPart editor = page.openEditor(
                    new LocalFile(file).input(),
                    TopicMapEditor.ID,
                    true,
                    IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
            ((TopicMapEditor) editor).reveal(TopicSources.identifierOf(thing));
        }));
    }

    @Override
    public Parts.Opening sample(Path samples, Progress progress) throws IOException {
        Path place = LIST.sampleFolder();
        try (TopicStore store = TopicStore.open(place.toString(), null, true)) {
            if (store.size() == 0) {
                store.importMap(samples.resolve("workshop.xtm"), progress);
                Loader loader = store.load(progress);
                loader.read(Loader.Kind.TRANSACTIONS, samples.resolve("deliveries.csv"));
                loader.finish();
            }
        }
        return page -> new StoreNode(LIST.sample("Sample topics"))
                .open(page)
                .reveal(TopicSources.identifierOf(new Iri(TopicSources.BASE + "#sawmill")));
    }

    static final class Dialog extends SourceDialog {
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
}
