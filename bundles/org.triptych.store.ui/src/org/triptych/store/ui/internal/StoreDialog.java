package org.triptych.store.ui.internal;

import java.io.IOException;
import java.net.PasswordAuthentication;
import org.eclipse.swt.widgets.Shell;
import org.triptych.core.Progress;
import org.triptych.core.tools.Counts;
import org.triptych.ui.SavedSource;
import org.triptych.ui.SourceDialog;

/** Adds an RDF store to the list, or edits one. */
final class StoreDialog extends SourceDialog {
    private static final Wording WORDING = new Wording(
            "RDF Store",
            "endpoint",
            "http:// or https://",
            "https://example.org/sparql",
            "Choose a folder for an embedded store, or enter the address of a SPARQL 1.1 endpoint. A new folder becomes a store at its first update.",
            true);

    /** @param edited null for a new one */
    StoreDialog(Shell shell, SavedSource edited) {
        super(shell, SavedStore.LIST, WORDING, edited);
    }

    @Override
    protected boolean isServer(SavedSource source) {
        SavedStore store = new SavedStore(source);
        store.open(null);
        return store.isEndpoint();
    }

    @Override
    protected String test(SavedSource source, PasswordAuthentication login, Progress progress) throws IOException {
        SavedStore store = new SavedStore(source);
        return (store.isEndpoint() ? "The endpoint answers queries" : "The folder can be used") + ", and holds "
                + Counts.of(SavedStore.documentsIn(store.open(login), progress).size(), "document", "documents") + ".";
    }
}
