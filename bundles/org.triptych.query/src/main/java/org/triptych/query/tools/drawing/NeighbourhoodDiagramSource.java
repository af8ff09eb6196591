package org.triptych.query.tools.drawing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.diagram.Detail;
import org.triptych.diagram.DiagramSource;
import org.triptych.diagram.Element;
import org.triptych.diagram.Link;
import org.triptych.diagram.Node;
import org.triptych.diagram.tools.SearchHits;
import org.triptych.query.Source;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Vocabulary;

/**
 * A source that is too large to hold, drawn node by node. The statements around each node are fetched and drawn as a small
 * {@link RdfDiagramSource} of their own. A link's id depends only on its ends and its axiom, so both ends find the same link.
 */
final class NeighbourhoodDiagramSource implements DiagramSource {

    private static final int REMEMBERED_NODES = 500;
    private static final int MOST_LABELS_SEARCHED = 2_000;

    private record Surroundings(RdfDiagramSource drawn, boolean isWhole) {}

    private final Source source;
    private final DiagramQueries queries;
    private final NeighbourhoodReader reader;
    private final RdfDiagramSource sample;
    private volatile boolean isClosed;

    /** Most methods of a diagram source take no progress, so closing the source is what stops their queries. */
    private final Progress untilClosed = new Progress() {
        @Override
        public boolean isCancelled() {
            return isClosed;
        }
    };

    /** In the order of their last use. */
    private final Map<String, Surroundings> remembered = new LinkedHashMap<>(16, 0.75f, true);

    /** @param sample a part of the source, whose hubs stand in for those of the whole */
    NeighbourhoodDiagramSource(Source source, DiagramQueries queries, RdfDiagramSource sample) {
        this.source = source;
        this.queries = queries;
        this.reader = new NeighbourhoodReader(queries);
        this.sample = sample;
    }

    /** Whether it can stand in a query as it is. */
    static boolean canBeAskedFor(Iri iri) {
        return Iris.isAbsolute(iri.value()) && iri.value().chars().noneMatch(Iris::isForbidden);
    }

    private synchronized Surroundings surroundings(String id) throws IOException {
        Surroundings known = remembered.get(id);
        if (known != null) {
            return known;
        }
        Iri centre = new Iri(id);
        NeighbourhoodReader.Neighbourhood read = canBeAskedFor(centre)
                ? reader.around(centre, untilClosed)
                : new NeighbourhoodReader.Neighbourhood(List.of(), true);
        Surroundings found = new Surroundings(drawn(read.statements()), read.isWhole());
        remembered.put(id, found);
        if (remembered.size() > REMEMBERED_NODES) {
            remembered.remove(remembered.keySet().iterator().next());
        }
        return found;
    }

    private RdfDiagramSource drawn(List<Statement> statements) {
        return new RdfDiagramSource(statements, source.prefixes().namespaces(), untilClosed);
    }

    @Override
    public long size() {
        return hubs(Integer.MAX_VALUE).size();
    }

    @Override
    public boolean isSizeExact() {
        return false;
    }

    @Override
    public Optional<Node> node(String id) throws IOException {
        return surroundings(id).drawn.node(id);
    }

    @Override
    public List<Link> linksAt(String id) throws IOException {
        return surroundings(id).drawn.linksAt(id);
    }

    @Override
    public List<String> hubs(int most) {
        return sample.hubs(Integer.MAX_VALUE).stream()
                .filter(id -> canBeAskedFor(new Iri(id)))
                .limit(most)
                .toList();
    }

    /** Labels are searched in the whole source, and IRIs only in the sample: no store has an index for parts of those. */
    @Override
    public List<Node> search(String words, int most, Progress progress) throws IOException {
        RdfDiagramSource labelled = drawn(labelsWith(words, progress));
        SearchHits hits = new SearchHits(words, most);
        Set<String> offered = new HashSet<>();
        for (RdfDiagramSource part : List.of(labelled, sample)) {
            for (Node node : part.search(words, most, progress)) {
                if (canBeAskedFor(new Iri(node.id())) && offered.add(node.id())) {
                    hits.offer(node, part.searchText(node));
                }
            }
        }
        return hits.best();
    }

    /** The labels that hold all the words, and the types of what they name. */
    private List<Statement> labelsWith(String words, Progress progress) throws IOException {
        String properties =
                DisplayNames.labelProperties().stream().map(Iri::toString).collect(Collectors.joining(" "));
        // Some servers read a backslash before the quotes around it. The hits are checked against the true words later.
        String conditions = Stream.of(words.toLowerCase(Locale.ROOT).split("[\\s\\\\]+"))
                .map(word -> " && CONTAINS(LCASE(STR(?o)), " + Literal.string(word, "") + ")")
                .collect(Collectors.joining());
        DiagramQueries.Answer answer = queries.select(
                "?s ?p ?o ?type",
                "VALUES ?p { " + properties + " } ?s ?p ?o FILTER (isIRI(?s)" + conditions
                        + ") OPTIONAL { ?s a ?type }",
                MOST_LABELS_SEARCHED,
                progress);
        List<Statement> statements = new ArrayList<>(answer.statements());
        for (List<Term> row : answer.rows()) {
            if (row.get(3) instanceof Iri type) {
                statements.add(new Statement(row.get(0), Vocabulary.TYPE, type, null, 0));
            }
        }
        return statements;
    }

    @Override
    public List<Detail> details(Element element) throws IOException {
        if (element instanceof Link link) {
            RdfDiagramSource atStart = surroundings(link.from()).drawn;
            boolean isKnownAtStart = atStart.links().containsKey(link.id());
            return (isKnownAtStart ? atStart : surroundings(link.to()).drawn).details(link);
        }
        Surroundings around = surroundings(element.id());
        List<Detail> rows = new ArrayList<>(around.drawn.details(element));
        if (!around.isWhole) {
            rows.add(0, new Detail("Incomplete", "Not all of its statements are shown"));
        }
        return rows;
    }

    @Override
    public void close() throws IOException {
        isClosed = true;
        synchronized (source) {
            source.close();
        }
    }
}
