package org.triptych.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.graph.GraphFactory;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.tools.DocumentContent;

/** An independent judge. */
public final class Jena {

    private static final String PART = "urn:part-of-triple:";

    private Jena() {}

    public static DatasetGraph read(RdfDocument document) {
        if (document.syntax() == Syntax.RDF_XML
                && new String(document.text().bytes(), UTF_8).contains("rdf:version=")) {
            return readXml12(document);
        }
        Lang lang =
                switch (document.syntax()) {
                    case RDF_XML -> Lang.RDFXML;
                    case JSON_LD -> Lang.JSONLD;
                    case N_QUADS -> Lang.NQUADS;
                    default -> Lang.TRIG;
                };
        // Jena stops at the one IRI without a host in the corpus.
        return read(new String(document.text().bytes(), UTF_8).replace("https:doi", "https://doi"), lang);
    }

    /** Jena cannot read RDF/XML 1.2. Our parser, which the W3C's suite holds to account, reads it for Jena. */
    private static DatasetGraph readXml12(RdfDocument document) {
        try {
            return read(DocumentContent.of(document, Progress.NONE).statements(), List.of());
        } catch (InputException e) {
            throw new AssertionError(e);
        }
    }

    public static DatasetGraph read(String text, Lang lang) {
        return RDFParser.fromString(text, lang)
                .base(RdfDocument.DEFAULT_BASE)
                .errorHandler(ErrorHandlerFactory.errorHandlerNoLogging)
                .toDatasetGraph();
    }

    /** The delta is right if the old version plus the new sides of the changes is the new plus the old sides. */
    static void assertDeltaIsRight(Comparison comparison) {
        Delta delta = comparison.delta();
        Graph left = flattened(read(comparison.oldDocument()), read(delta.added(), delta.kept()));
        Graph right = flattened(read(comparison.newDocument()), read(delta.removed(), delta.kept()));
        assertThat(left.isIsomorphicWith(right))
                .as("old + added is isomorphic to new + removed")
                .isTrue();
        Graph before = flattened(read(comparison.oldDocument()));
        Graph after = flattened(read(comparison.newDocument()));
        assertThat(size(left))
                .as("nothing added was there before")
                .isEqualTo(size(before) + delta.added().size() + delta.kept().size());
        assertThat(size(right))
                .as("nothing removed is still there")
                .isEqualTo(size(after) + delta.removed().size() + delta.kept().size());
        assertThat(delta.isEmpty()).isEqualTo(before.isIsomorphicWith(after));
    }

    private static DatasetGraph read(List<Statement> some, List<Statement> more) {
        String text = Stream.concat(some.stream(), more.stream())
                .map(Statement::toString)
                .collect(Collectors.joining("\n"));
        return read(text.replace("<https:doi", "<https://doi"), Lang.NQUADS);
    }

    /** One graph, with graph names folded into the predicates: Jena's isomorphism is quick only for graphs. */
    public static Graph flattened(DatasetGraph... datasets) {
        Graph graph = GraphFactory.createDefaultGraph();
        for (DatasetGraph dataset : datasets) {
            dataset.find()
                    .forEachRemaining(quad -> graph.add(
                            quad.getSubject(),
                            NodeFactory.createURI(quad.getPredicate().getURI()
                                    + (quad.isDefaultGraph() ? "" : "/in/" + quad.getGraph())),
                            unfolded(quad.getObject(), graph)));
        }
        return graph;
    }

    /** Jena's isomorphism does not look inside triple terms, so one with blank nodes becomes a node with three parts. */
    private static Node unfolded(Node term, Graph graph) {
        if (!hasBlank(term) || term.isBlank()) {
            return term;
        }
        Triple triple = term.getTriple();
        Node node = NodeFactory.createBlankNode(term.toString());
        graph.add(node, NodeFactory.createURI(PART + "subject"), triple.getSubject());
        graph.add(node, NodeFactory.createURI(PART + "predicate"), triple.getPredicate());
        graph.add(node, NodeFactory.createURI(PART + "object"), unfolded(triple.getObject(), graph));
        return node;
    }

    private static boolean hasBlank(Node term) {
        return term.isBlank()
                || term.isTripleTerm()
                        && (hasBlank(term.getTriple().getSubject())
                                || hasBlank(term.getTriple().getObject()));
    }

    private static long size(Graph flattened) {
        return flattened.stream()
                .filter(triple -> !triple.getPredicate().getURI().startsWith(PART))
                .count();
    }
}
