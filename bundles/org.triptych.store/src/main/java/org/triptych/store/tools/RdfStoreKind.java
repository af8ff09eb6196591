package org.triptych.store.tools;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.query.Source;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;
import org.triptych.rdf.StatementSet;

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
    public Match match(SourceAddress address, Use use) throws InputException {
        return Match.when(address.isFolder() && StoreSources.isStore(address.localPath()));
    }

    @Override
    public Set<String> options(SourceAddress address) {
        return Set.of(SourceAddress.DOCUMENT);
    }

    @Override
    public Source open(SourceAddress address, Consumer<Problem> warnings, Progress progress) throws IOException {
        StoreContents.refuseDocumentOption(address);
        return StoreSources.folder(address.localPath(), progress);
    }

    @Override
    public StatementSet statements(SourceAddress address, Progress progress) throws IOException {
        return StoreContents.statements(new Side(this, address), progress);
    }

    @Override
    public Optional<List<StatementSet>> statementsOfPair(Side older, Side newer, Progress progress) throws IOException {
        return StoreContents.statementsOfPair(older, newer, progress);
    }
}
