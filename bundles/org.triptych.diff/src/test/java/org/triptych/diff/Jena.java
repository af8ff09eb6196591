package org.triptych.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.graph.GraphFactory;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;

/** An independent judge. */
public final class Jena {

    private Jena() {}

    public static DatasetGraph read(RdfDocument document) {
        Lang lang = document.syntax() == Syntax.RDF_XML
                ? Lang.RDFXML
                : document.syntax() == Syntax.JSON_LD
                        ? Lang.JSONLD
                        : document.syntax() == Syntax.N_QUADS ? Lang.NQUADS : Lang.TRIG;
        // Jena stops at the one IRI without a host in the corpus.
        return read(new String(document.text().bytes(), UTF_8).replace("https:doi", "https://doi"), lang);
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
        assertThat(left.size())
                .as("nothing added was there before")
                .isEqualTo(before.size() + delta.added().size() + delta.kept().size());
        assertThat(right.size())
                .as("nothing removed is still there")
                .isEqualTo(after.size() + delta.removed().size() + delta.kept().size());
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
                            quad.getObject()));
        }
        return graph;
    }
}
