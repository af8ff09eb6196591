package org.triptych.store;

import java.io.IOException;
import java.io.Writer;
import java.net.PasswordAuthentication;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.diff.tools.VerifiedRewriter;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.store.internal.CatalogEntry;
import org.triptych.store.internal.Endpoint;
import org.triptych.store.internal.EndpointBackend;
import org.triptych.store.internal.EndpointLogin;
import org.triptych.store.internal.FolderBackend;
import org.triptych.store.internal.GraphNames;
import org.triptych.store.internal.StoreBackend;

/**
 * An RDF store in which each document has a named graph of its own. This is only its address: each call opens the
 * store and lets go of it again.
 */
public final class Store {
    @FunctionalInterface
    private interface Opener {
        StoreBackend open(Progress progress) throws IOException;
    }

    private final String address;
    private final Opener opener;

    private Store(String address, Opener opener) {
        this.address = address;
        this.opener = opener;
    }

    /** An embedded RDF4J store. The first update creates the folder. */
    public static Store folder(Path folder) {
        return new Store(folder.toString(), progress -> new FolderBackend(folder, progress));
    }

    /**
     * A SPARQL 1.1 endpoint.
     *
     * @param update null if it is the same as that for queries
     * @param login for HTTP Basic or Digest authentication, as the server asks; may be null
     * @throws RefusedException if an address is not one of HTTP or HTTPS, or holds a password
     */
    public static Store endpoint(String query, String update, PasswordAuthentication login) {
        return at(query, update, EndpointLogin.of(login));
    }

    /** As {@link #endpoint}, with a Bearer token for the login. */
    public static Store endpointWithToken(String query, String update, char[] token) {
        return at(query, update, EndpointLogin.ofToken(token));
    }

    private static Store at(String query, String update, EndpointLogin login) {
        URI queries = Endpoint.address(query);
        URI updates = update == null ? queries : Endpoint.address(update);
        return new Store(
                query, progress -> new EndpointBackend(new Endpoint(queries, updates, login, progress), progress));
    }

    /** The folder, or the address for queries. */
    public String address() {
        return address;
    }

    StoreBackend open(Progress progress) throws IOException {
        return opener.open(progress);
    }

    /** False for a folder that the first update is still to create. */
    public boolean exists(Progress progress) throws IOException {
        try (StoreBackend backend = open(progress)) {
            return backend.exists();
        }
    }

    /** The documents, sorted by name. */
    public List<StoredDocument> documents(Progress progress) throws IOException {
        try (StoreBackend backend = open(progress)) {
            return existing(backend).stream().map(CatalogEntry::document).toList();
        }
    }

    private List<CatalogEntry> existing(StoreBackend backend) throws IOException {
        if (!backend.exists()) {
            throw new InputException(FailureReason.NOT_FOUND, address, "there is no store here yet");
        }
        return backend.catalog();
    }

    /**
     * Writes what the store holds now, with whatever others have changed.
     *
     * @param document null for all. Several then come each in its graph, or merged if the syntax holds no graphs.
     * @return how many statements were written
     * @throws RefusedException if the syntax cannot hold them
     */
    public int export(String document, Syntax syntax, Writer out, Progress progress) throws IOException {
        return export(document, syntax, out, warning -> {}, progress);
    }

    /**
     * As above.
     *
     * @param warnings takes a note on what an OWL syntax or OBO made the writer add or guess
     */
    public int export(String document, Syntax syntax, Writer out, Consumer<Problem> warnings, Progress progress)
            throws IOException {
        Set<Statement> statements = new LinkedHashSet<>();
        Map<String, String> prefixes = new HashMap<>();
        try (StoreBackend backend = open(progress)) {
            List<CatalogEntry> entries = document == null
                    ? existing(backend)
                    : List.of(CatalogEntry.find(document, existing(backend), address));
            progress.begin("Reading the store", 0);
            for (CatalogEntry entry : entries) {
                entry.prefixes().forEach(prefixes::putIfAbsent);
                // An endpoint numbers blank nodes anew in each answer.
                String mark = entry.version();
                for (Statement stored : backend.read(entry)) {
                    Statement statement = stored.mapBlanks(node -> new Blank(mark + node.label()));
                    if (entries.size() == 1) {
                        statements.add(GraphNames.inDocument(statement, entry.document()));
                    } else {
                        statements.add(syntax.holdsGraphs() ? statement : statement.asTriple());
                    }
                }
            }
        }
        progress.begin("Writing", 0);
        for (String note : VerifiedRewriter.writeNew(statements, prefixes, syntax, out, progress)) {
            warnings.accept(new Problem(address, 0, 0, note));
        }
        return statements.size();
    }

    /** Removes a document with all of its statements. */
    public StoredDocument remove(String document, Progress progress) throws IOException {
        try (StoreBackend backend = open(progress)) {
            CatalogEntry entry = CatalogEntry.find(document, existing(backend), address);
            backend.replace(entry, null, null, List.of());
            return entry.document();
        }
    }
}
