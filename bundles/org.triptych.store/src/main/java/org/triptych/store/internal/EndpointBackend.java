package org.triptych.store.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.triptych.core.InputException;
import org.triptych.core.Limits;
import org.triptych.core.Progress;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Gzip;
import org.triptych.diff.tools.Exchange;
import org.triptych.diff.tools.Sparql;
import org.triptych.diff.tools.StructurePattern;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/**
 * A store behind a SPARQL endpoint. A change is one request. The catalog and the kept texts lie in a graph of their own
 * there, so an update needs nothing from the machine that made the last one.
 */
public final class EndpointBackend implements Backend {
    /** Characters of a kept text in one literal; some stores hold no longer ones. */
    private static final int PART = 30_000;
    /** A pattern for a larger structure, such as a long list, is more than query engines can plan. */
    private static final int LARGEST_PATTERN = 300;
    /** A statement costs far more to delete by a pattern than to send. */
    private static final double RELOADING_SHARE = 0.15;

    private static final Iri TEXT = Catalog.property("text");

    private final Endpoint endpoint;
    private final Progress progress;

    public EndpointBackend(Endpoint endpoint, Progress progress) {
        this.endpoint = endpoint;
        this.progress = progress;
    }

    @Override
    public boolean exists() {
        return true;
    }

    private static String inCatalog(String pattern) {
        return "GRAPH " + Catalog.GRAPH + " { " + pattern + " }\n";
    }

    private static Iri textOf(String version) {
        return new Iri(GraphNames.OURS + "text:" + version);
    }

    @Override
    public List<Entry> catalog() throws IOException {
        List<Statement> statements = new ArrayList<>();
        endpoint.select(
                "SELECT ?s ?p ?o { " + inCatalog("?s " + Catalog.property("format") + " ?format ; ?p ?o") + "}",
                row -> statements.add(new Statement(row.apply("s"), (Iri) row.apply("p"), row.apply("o"), null, 0)));
        return Catalog.entries(statements, endpoint.name());
    }

    @Override
    public byte[] text(Entry entry) throws IOException {
        progress.begin("Fetching the last version", 0);
        SortedSet<String> parts = new TreeSet<>();
        endpoint.select(
                "SELECT ?part { " + inCatalog(textOf(entry.version()) + " " + TEXT + " ?part FILTER isLiteral(?part)")
                        + "}",
                row -> parts.add(((Literal) row.apply("part")).text()));
        String encoded = parts.stream()
                .map(part -> part.substring(part.indexOf(' ') + 1))
                .collect(Collectors.joining());
        try (InputStream text =
                new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(encoded)), 1 << 16)) {
            return text.readNBytes(Limits.FILE_BYTES);
        } catch (IOException | IllegalArgumentException e) {
            return new byte[0];
        }
    }

    /** Gzipped, in Base64, and cut into numbered parts. */
    private static List<Statement> textStatements(Next next) throws IOException {
        String encoded = Base64.getEncoder().encodeToString(Gzip.pack(next.text(), 4));
        List<Statement> parts = new ArrayList<>();
        for (int at = 0; at < encoded.length(); at += PART) {
            parts.add(Catalog.statement(
                    textOf(next.version()),
                    "text",
                    (1_000_000 + parts.size()) + " " + encoded.substring(at, Math.min(encoded.length(), at + PART))));
        }
        return parts;
    }

    @Override
    public boolean holdsAnything(Iri graph) throws IOException {
        List<Term> subjects = new ArrayList<>();
        endpoint.select("SELECT ?s { GRAPH " + graph + " { ?s ?p ?o } } LIMIT 1", row -> subjects.add(row.apply("s")));
        return !subjects.isEmpty();
    }

    @Override
    public List<Statement> read(Set<Iri> graphs) throws IOException {
        String pattern = "{ VALUES ?g { " + graphs.stream().map(Iri::toString).collect(Collectors.joining(" "))
                + " } GRAPH ?g { ?s ?p ?o } }";
        List<Statement> statements = new ArrayList<>();
        endpoint.select(
                "SELECT * " + pattern,
                row -> statements.add(
                        new Statement(row.apply("s"), (Iri) row.apply("p"), row.apply("o"), row.apply("g"), 0)));
        List<Long> counts = new ArrayList<>();
        endpoint.select(
                "SELECT (COUNT(*) AS ?n) " + pattern,
                row -> counts.add(Long.parseLong(((Literal) row.apply("n")).text())));
        if (!counts.isEmpty() && counts.get(0) != statements.size()) {
            throw new InputException(
                    endpoint.name(),
                    "the endpoint gave " + Counts.of(statements.size()) + " of " + Counts.of(counts.get(0))
                            + " statements: it limits its answers, or the graph is being changed");
        }
        return statements;
    }

    @Override
    public double reloadingShare() {
        return RELOADING_SHARE;
    }

    @Override
    public boolean canApply(Exchange exchange) {
        return Exchange.structures(exchange.outgoing()).stream()
                .allMatch(structure -> structure.size() <= LARGEST_PATTERN);
    }

    @Override
    public Exchange.Fit fit(Entry former, Exchange exchange) throws IOException {
        exchange.outgoing().forEach(Sparql::check);
        exchange.incoming().forEach(Sparql::check);

        return new EndpointFit(endpoint, progress).of(exchange);
    }

    /** Each operation asks for the version that the delta starts from, so it does nothing if another update came first. */
    @Override
    public void apply(Entry former, Entry entry, Next next, Exchange exchange, Exchange.Fit fit) throws IOException {
        progress.begin("Applying the delta", 0);
        String guard =
                inCatalog(Sparql.triple(Catalog.statement(former.document().graph(), "version", former.version()), ""));
        StringBuilder request = new StringBuilder("DELETE {\n");
        Sparql.writeQuads(Exchange.ground(exchange.outgoing()), "", request);
        request.append("} WHERE { " + guard + "} ;\n");
        for (List<Statement> structure : Exchange.structures(exchange.outgoing())) {
            new StructurePattern(structure, false).writeDeletion(guard, request);
            request.append(" ;\n");
        }
        request.append("INSERT {\n");
        Sparql.writeQuads(exchange.incoming(), "_:", request);
        Sparql.writeQuads(textStatements(next), "", request);
        request.append("} WHERE { " + guard + "} ;\n");
        String formerText = inCatalog(textOf(former.version()) + " ?p ?o");
        String formerEntry = inCatalog(former.document().graph() + " ?p ?o");
        request.append("DELETE { " + formerText + "} WHERE { " + guard + formerText + "} ;\nDELETE { " + formerEntry
                + "} INSERT {\n");
        Sparql.writeQuads(Catalog.statements(entry), "", request);
        request.append("} WHERE { " + guard + formerEntry + "}\n");
        send(request, next);
    }

    @Override
    public void replace(Entry former, Entry entry, Next next, Collection<Statement> statements) throws IOException {
        progress.begin(next == null ? "Removing" : "Loading", 0);
        statements.forEach(Sparql::check);
        Entry cleared = former != null ? former : entry;
        StringBuilder request = new StringBuilder();
        cleared.graphs().forEach(graph -> request.append("DROP SILENT GRAPH " + graph + " ;\n"));
        request.append("DELETE WHERE { " + inCatalog(textOf(cleared.version()) + " ?p ?o") + "} ;\nDELETE WHERE { "
                + inCatalog(cleared.document().graph() + " ?p ?o") + "}");
        if (next != null) {
            Map<Blank, Blank> labels = new HashMap<>();
            request.append(" ;\nINSERT DATA {\n");
            Sparql.writeQuads(
                    statements.stream()
                            .map(statement -> statement.mapBlanks(
                                    node -> labels.computeIfAbsent(node, first -> new Blank("b" + labels.size()))))
                            .toList(),
                    "_:",
                    request);
            Sparql.writeQuads(textStatements(next), "", request);
            Sparql.writeQuads(Catalog.statements(entry), "", request);
            request.append("}\n");
        }
        send(request, next);
    }

    private void send(StringBuilder request, Next next) throws IOException {
        endpoint.update(request.toString());
        if (next != null
                && catalog().stream().noneMatch(entry -> entry.version().equals(next.version()))) {
            throw new IOException(
                    endpoint.name()
                            + ": the update does not show: another one came first, or the addresses for queries and updates belong to different stores");
        }
    }

    @Override
    public void close() {
        // Each request is complete in itself.
    }
}
