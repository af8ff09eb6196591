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
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Limits;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TriptychException;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Gzip;
import org.triptych.diff.tools.PortableDelta;
import org.triptych.diff.tools.SparqlTerms;
import org.triptych.diff.tools.StructurePattern;
import org.triptych.query.tools.AllStatements;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/**
 * A store behind a SPARQL endpoint. A change is one request, or a {@link StagedChange} where the server does not take
 * that. The catalog and the saved texts lie in a graph of their own at the endpoint, so an update needs nothing from
 * the machine that made the last one.
 */
public final class EndpointBackend implements StoreBackend {
    /** The most characters of a saved text in one literal; some stores hold no longer ones. */
    private static final int PART = 30_000;
    /** A pattern for a larger structure, such as a long list, is more than query engines can plan. */
    private static final int LARGEST_PATTERN = 300;
    /** A statement costs far more to delete by a pattern than to send. */
    private static final double RELOADING_SHARE = 0.15;

    private static final Iri TEXT = DocumentCatalog.property("text");

    private final Endpoint endpoint;
    private final EndpointReader reader;
    private final Progress progress;
    private final List<Problem> warnings = new ArrayList<>();

    public EndpointBackend(Endpoint endpoint, Progress progress) {
        this.endpoint = endpoint;
        this.reader = new EndpointReader(endpoint);
        this.progress = progress;
    }

    @Override
    public boolean exists() {
        return true;
    }

    private static String inCatalog(String pattern) {
        return "GRAPH " + DocumentCatalog.GRAPH + " { " + pattern + " }\n";
    }

    private static Iri textOf(String version) {
        return new Iri(GraphNames.OURS + "text:" + version);
    }

    @Override
    public List<CatalogEntry> catalog() throws IOException {
        return DocumentCatalog.entries(
                reader.read(inCatalog("?s " + DocumentCatalog.property("format") + " ?format ; ?p ?o")),
                endpoint.name());
    }

    @Override
    public byte[] text(CatalogEntry entry) throws IOException {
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

    /** The statements that hold a version's text: gzipped, in Base64, and cut into numbered parts. */
    private static List<Statement> textStatements(VersionText next) throws IOException {
        String encoded = Base64.getEncoder().encodeToString(Gzip.pack(next.text(), 4));
        List<Statement> parts = new ArrayList<>();
        for (int at = 0; at < encoded.length(); at += PART) {
            parts.add(DocumentCatalog.statement(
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
    public List<Statement> read(CatalogEntry entry) throws IOException {
        Set<Statement> statements = reader.read(EndpointReader.inGraphs(entry.graphs()));
        if (!holdsVersion(entry.version())) {
            throw new InputException(
                    FailureReason.CONFLICT,
                    endpoint.name(),
                    entry.document().name() + " was updated while it was being read; try again");
        }
        return List.copyOf(statements);
    }

    @Override
    public List<Statement> readAll() throws IOException {
        String named = "GRAPH ?g { ?s ?p ?o }";
        // Virtuoso has no default graph of its own. Other servers may repeat a triple in theirs, which would spoil the
        // count.
        String all =
                endpoint.isVirtuoso() ? named : "{ SELECT DISTINCT ?s ?p ?o { ?s ?p ?o } } UNION { " + named + " }";
        return AllStatements.withoutUnion(reader.read(all)).stream()
                .filter(statement -> !GraphNames.holdsRecords(statement.graph()))
                .toList();
    }

    private boolean holdsVersion(String version) throws IOException {
        return reader.count(inCatalog("?s " + DocumentCatalog.property("version") + " '" + version + "'")) > 0;
    }

    @Override
    public boolean mayMergeValues() {
        return true;
    }

    @Override
    public double reloadingShare() {
        return RELOADING_SHARE;
    }

    @Override
    public boolean canApply(PortableDelta delta) throws IOException {
        return endpoint.isVirtuoso()
                || PortableDelta.structures(delta.outgoing()).stream()
                        .allMatch(structure -> structure.size() <= LARGEST_PATTERN);
    }

    @Override
    public PortableDelta.Fit fit(CatalogEntry former, PortableDelta delta) throws IOException {
        delta.outgoing().forEach(SparqlTerms::check);
        delta.incoming().forEach(SparqlTerms::check);
        if (!endpoint.isVirtuoso()) {
            return new EndpointFit(endpoint, progress).of(delta);
        }
        Set<Iri> graphs = new TreeSet<>(former.graphs());
        delta.incoming().forEach(statement -> graphs.add((Iri) statement.graph()));
        return new VirtuosoFit(reader, graphs, progress).of(delta);
    }

    /** Each operation asks for the version that the delta starts from, so it does nothing if another update came first. */
    @Override
    public void apply(
            CatalogEntry former, CatalogEntry entry, VersionText next, PortableDelta delta, PortableDelta.Fit fit)
            throws IOException {
        progress.begin("Applying the delta", 0);
        String guard = inCatalog(SparqlTerms.triple(
                DocumentCatalog.statement(former.document().graph(), "version", former.version()), ""));
        List<Statement> text = textStatements(next);
        if (endpoint.isVirtuoso() || !endpoint.offer(deltaRequest(former, entry, text, delta, guard))) {
            StagedChange change = stagedChange(former, entry, text);
            if (endpoint.isVirtuoso()) {
                change.remove(fit.found());
            } else {
                change.remove(PortableDelta.ground(delta.outgoing()));
                for (List<Statement> structure : PortableDelta.structures(delta.outgoing())) {
                    change.remove(StructurePattern.inAnySpelling(structure));
                }
            }
            change.add(delta.incoming());
            change.run(guard);
        }
        confirm(entry);
    }

    private static String deltaRequest(
            CatalogEntry former, CatalogEntry entry, List<Statement> text, PortableDelta delta, String guard)
            throws IOException {
        StringBuilder request = new StringBuilder("DELETE {\n");
        SparqlTerms.writeQuads(PortableDelta.ground(delta.outgoing()), "", request);
        request.append("} WHERE { " + guard + "} ;\n");
        for (List<Statement> structure : PortableDelta.structures(delta.outgoing())) {
            StructurePattern.inAnySpelling(structure).writeDeletion(guard, request);
            request.append(" ;\n");
        }
        request.append("INSERT {\n");
        SparqlTerms.writeQuads(delta.incoming(), "_:", request);
        SparqlTerms.writeQuads(text, "", request);
        request.append("} WHERE { " + guard + "} ;\n");
        request.append("DELETE { " + textPattern(former) + "} WHERE { " + guard + textPattern(former) + "} ;\n");
        request.append("DELETE { " + entryPattern(former) + "} INSERT {\n");
        SparqlTerms.writeQuads(DocumentCatalog.statements(entry), "", request);
        return request + "} WHERE { " + guard + entryPattern(former) + "}\n";
    }

    private static String textPattern(CatalogEntry entry) {
        return inCatalog(textOf(entry.version()) + " ?p ?o");
    }

    private static String entryPattern(CatalogEntry entry) {
        return inCatalog(entry.document().graph() + " ?p ?o");
    }

    /** A staged change that replaces the catalog entry and the saved text. The caller adds the change of the data. */
    private StagedChange stagedChange(CatalogEntry former, CatalogEntry entry, List<Statement> text) {
        StagedChange change = new StagedChange(endpoint, entry, progress);
        change.clear(textPattern(former));
        change.clear(entryPattern(former));
        change.add(text);
        change.add(DocumentCatalog.statements(entry));
        return change;
    }

    @Override
    public void replace(CatalogEntry former, CatalogEntry entry, VersionText next, Collection<Statement> statements)
            throws IOException {
        progress.begin(entry == null ? "Removing" : "Loading", 0);
        statements.forEach(SparqlTerms::check);
        CatalogEntry cleared = former != null ? former : entry;
        if (entry == null) {
            endpoint.update(clearing(cleared));
            return;
        }
        List<Statement> text = textStatements(next);
        if (endpoint.isVirtuoso() || !endpoint.offer(loadRequest(cleared, entry, text, statements))) {
            StagedChange change = stagedChange(cleared, entry, text);
            cleared.graphs().forEach(graph -> change.clear("GRAPH " + graph + " { ?s ?p ?o }"));
            change.add(statements);
            change.run("");
        }
        confirm(entry);
        long held = reader.count(EndpointReader.inGraphs(entry.graphs()));
        if (held < statements.size()) {
            warnings.add(new Problem(
                    endpoint.name(),
                    0,
                    0,
                    "the endpoint holds " + Counts.of(held) + " statements for the file's "
                            + Counts.of(statements.size())
                            + "; some stores keep equal values, such as 1.0 and 1.00, as one"));
        }
    }

    private String clearing(CatalogEntry entry) throws IOException {
        List<String> operations = new ArrayList<>();
        for (Iri graph : entry.graphs()) {
            // Virtuoso's DROP commits on its way.
            operations.add(
                    endpoint.isVirtuoso()
                            ? "DELETE WHERE { GRAPH " + graph + " { ?s ?p ?o } }"
                            : "DROP SILENT GRAPH " + graph);
        }
        operations.add("DELETE WHERE { " + textPattern(entry) + "}");
        operations.add("DELETE WHERE { " + entryPattern(entry) + "}");
        operations.add(
                "DROP SILENT GRAPH " + GraphNames.staging(entry.document().name()));
        return (endpoint.isVirtuoso() ? StagedChange.IN_ONE_TRANSACTION : "") + String.join(" ;\n", operations);
    }

    private String loadRequest(
            CatalogEntry cleared, CatalogEntry entry, List<Statement> text, Collection<Statement> statements)
            throws IOException {
        Map<Blank, Blank> labels = new HashMap<>();
        StringBuilder request = new StringBuilder(clearing(cleared) + " ;\nINSERT DATA {\n");
        SparqlTerms.writeQuads(
                statements.stream()
                        .map(statement -> statement.mapBlanks(
                                node -> labels.computeIfAbsent(node, first -> new Blank("b" + labels.size()))))
                        .toList(),
                "_:",
                request);
        SparqlTerms.writeQuads(text, "", request);
        SparqlTerms.writeQuads(DocumentCatalog.statements(entry), "", request);
        return request + "}\n";
    }

    private void confirm(CatalogEntry entry) throws IOException {
        if (!holdsVersion(entry.version())) {
            throw new TriptychException(
                    FailureReason.CONFLICT,
                    endpoint.name()
                            + ": the update does not show: another one came first, or the addresses for queries and updates belong to different stores");
        }
    }

    @Override
    public List<Problem> warnings() {
        return warnings;
    }

    @Override
    public void close() {
        // Each request is complete in itself.
    }
}
