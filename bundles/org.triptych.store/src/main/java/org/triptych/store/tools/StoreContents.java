package org.triptych.store.tools;

import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Counts;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind.Side;
import org.triptych.query.tools.StatementSnapshot;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSet;
import org.triptych.store.internal.CatalogEntry;
import org.triptych.store.internal.Endpoint;
import org.triptych.store.internal.EndpointBackend;
import org.triptych.store.internal.EndpointLogin;
import org.triptych.store.internal.FolderBackend;
import org.triptych.store.internal.GraphNames;
import org.triptych.store.internal.StoreBackend;

/**
 * What a folder or an endpoint holds, read to be compared.
 *
 * <p>A store keeps each document in a graph of its own, and a file does not have that graph. So a store with one document
 * gives the statements with the graphs that they had in their file, and equals that file. With several documents the
 * store's graphs stay, since they tell the documents apart.
 *
 * @param documents all of the store's, or the one that was asked for
 * @param statements with the graphs that they have in the store
 */
record StoreContents(Side side, List<CatalogEntry> documents, List<Statement> statements) {

    static StatementSet statements(Side side, Progress progress) throws IOException {
        StoreContents contents = read(side, progress);
        return contents.asSet(contents.documents.size() == 1, contents.adviceToChoose());
    }

    /** Two stores get their graphs named in the same way, even if only one has several documents. */
    static Optional<List<StatementSet>> statementsOfPair(Side older, Side newer, Progress progress) throws IOException {
        if (!isWholeStore(older) || !isWholeStore(newer)) {
            return Optional.empty();
        }
        StoreContents before = read(older, progress);
        StoreContents after = read(newer, progress);
        boolean asInFiles = before.documents.size() <= 1 && after.documents.size() <= 1;
        return Optional.of(List.of(before.asSet(asInFiles, List.of()), after.asSet(asInFiles, List.of())));
    }

    private static boolean isWholeStore(Side side) {
        boolean isStore = side.kind() instanceof RdfStoreKind || side.kind() instanceof EndpointKind;
        return isStore && !side.address().options().containsKey(SourceAddress.DOCUMENT);
    }

    /** Only a comparison can be limited to one document. */
    static void refuseDocumentOption(SourceAddress address) {
        if (address.options().containsKey(SourceAddress.DOCUMENT)) {
            throw new RefusedException(
                    FailureReason.UNSUPPORTED, "a query asks the whole store; name the document's graph in it");
        }
    }

    private static StoreContents read(Side side, Progress progress) throws IOException {
        SourceAddress address = side.address();
        progress.begin("Reading " + address.name(), 0);
        try (StoreBackend backend = open(side, progress)) {
            if (!backend.exists()) {
                throw new InputException(FailureReason.NOT_FOUND, address.name(), "there is no store here yet");
            }
            String wanted = address.options().get(SourceAddress.DOCUMENT);
            if (wanted == null) {
                return new StoreContents(side, backend.catalog(), backend.readAll());
            }
            CatalogEntry document = CatalogEntry.find(wanted, backend.catalog(), address.name());
            return new StoreContents(side, List.of(document), backend.read(document));
        }
    }

    private static StoreBackend open(Side side, Progress progress) throws IOException {
        SourceAddress address = side.address();
        if (side.kind() instanceof RdfStoreKind) {
            return new FolderBackend(address.localPath(), progress);
        }
        URI queries = Endpoint.address(address.text());
        EndpointLogin login = address.options().containsKey(SourceAddress.BEARER)
                ? EndpointLogin.ofToken(address.credentials().token())
                : EndpointLogin.of(address.login());
        return new EndpointBackend(new Endpoint(queries, queries, login, progress), progress);
    }

    private StatementSet asSet(boolean asInFile, List<Problem> warnings) {
        Map<String, String> prefixes = new HashMap<>();
        documents.forEach(document -> document.prefixes().forEach(prefixes::putIfAbsent));
        List<Statement> named = statements;
        if (asInFile && !documents.isEmpty()) {
            CatalogEntry only = documents.get(0);
            named = statements.stream()
                    .map(each -> isIn(only, each) ? GraphNames.inDocument(each, only.document()) : each)
                    .toList();
        }
        return new StatementSnapshot(side.address().name(), side.kind().id(), named, prefixes, warnings);
    }

    private static boolean isIn(CatalogEntry document, Statement statement) {
        return statement.graph() instanceof Iri graph && document.graphs().contains(graph);
    }

    /** Whoever compares a file with a store that holds more than one document most likely meant only one. */
    private List<Problem> adviceToChoose() {
        String held;
        if (documents.size() > 1) {
            held = Counts.of(documents.size()) + " documents, each in a graph of its own";
        } else if (documents.size() == 1 && !statements.stream().allMatch(each -> isIn(documents.get(0), each))) {
            held = "other statements beside the document "
                    + documents.get(0).document().name();
        } else {
            return List.of();
        }
        return List.of(new Problem(
                side.address().name(),
                0,
                0,
                "all of the store is compared: it holds " + held + "; --document NAME compares one alone"));
    }
}
