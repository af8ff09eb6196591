package org.triptych.store.tools;

import java.io.IOException;
import java.util.function.Consumer;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.query.Source;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;

/** An RDF store in a folder. */
public final class RdfStoreKind implements SourceKind {

    public static final String ID = "rdf-store";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String title() {
        return "an RDF store";
    }

    @Override
    public Match match(SourceAddress address, Use use) {
        return Match.when(address.isFolder(StoreSources::isStore));
    }

    @Override
    public Source open(SourceAddress address, Consumer<Problem> warnings, Progress progress) throws IOException {
        return StoreSources.folder(address.localPath(), progress);
    }
}
