package org.triptych.store.tools;

import java.io.IOException;
import java.net.PasswordAuthentication;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.triptych.core.Progress;
import org.triptych.query.Prefixes;
import org.triptych.query.Report;
import org.triptych.query.Results;
import org.triptych.query.Source;
import org.triptych.query.tools.LabelLookup;
import org.triptych.query.tools.SparqlQuery;
import org.triptych.rdf.Iri;
import org.triptych.store.internal.Endpoint;
import org.triptych.store.internal.EndpointLogin;
import org.triptych.store.internal.EndpointQuery;
import org.triptych.store.internal.FolderBackend;

/** RDF stores as sources of queries. */
public final class StoreSources {
    private StoreSources() {}

    public static boolean isStore(Path folder) {
        return FolderBackend.isStore(folder);
    }

    /** It holds the store only while a query runs, so that updates can come between. */
    public static Source folder(Path folder, Progress progress) throws IOException {
        Map<String, String> declared = new HashMap<>();
        try (FolderBackend backend = new FolderBackend(folder, progress)) {
            backend.catalog().forEach(entry -> entry.prefixes().forEach(declared::putIfAbsent));
        }
        return new Folder(folder, new Prefixes(declared));
    }

    /** @param login may be null */
    public static Source endpoint(String address, PasswordAuthentication login) {
        return new Remote(Endpoint.address(address), EndpointLogin.of(login), new Prefixes(Map.of()));
    }

    public static Source endpointWithToken(String address, char[] token) {
        return new Remote(Endpoint.address(address), EndpointLogin.ofToken(token), new Prefixes(Map.of()));
    }

    private record Folder(Path folder, Prefixes prefixes) implements Source {
        @Override
        public Report sparql(String text, Results results, Progress progress) throws IOException {
            SparqlQuery query = new SparqlQuery(text, prefixes);
            try (FolderBackend backend = new FolderBackend(folder, progress)) {
                return backend.answer(query, results);
            }
        }
    }

    private record Remote(URI address, EndpointLogin login, Prefixes prefixes) implements Source {
        @Override
        public Report sparql(String text, Results results, Progress progress) throws IOException {
            Endpoint endpoint = new Endpoint(address, address, login, progress);
            Optional<String> cutOff = new EndpointQuery(endpoint, prefixes, progress).run(text, results);
            return new Report(List.of(), cutOff.stream().toList());
        }

        @Override
        public Map<Iri, String> labels(Collection<Iri> things, Progress progress) throws IOException {
            return LabelLookup.of(this, things, EndpointKind::inAnyGraph, progress);
        }
    }
}
