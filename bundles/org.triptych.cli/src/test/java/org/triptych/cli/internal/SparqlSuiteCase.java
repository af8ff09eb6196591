package org.triptych.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.ResultSet;
import org.apache.jena.query.ResultSetFactory;
import org.apache.jena.query.ResultSetFormatter;
import org.apache.jena.query.ResultSetRewindable;
import org.apache.jena.query.Syntax;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.RDFList;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.resultset.RDFInput;
import org.apache.jena.sparql.resultset.ResultsCompare;
import org.apache.jena.vocabulary.RDF;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.query.Results;
import org.triptych.query.Source;
import org.triptych.query.Table;
import org.triptych.query.tools.ResultFormat;

/**
 * One case of the W3C's SPARQL suites. Jena reads its manifest and its expected result.
 *
 * @param defaults the addresses of the files that make the default graph
 * @param result null for a case of syntax
 */
record SparqlSuiteCase(
        String name, String kind, String query, List<String> defaults, List<String> named, String result) {
    private static final String MANIFEST = "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#";
    private static final String QUERY = "http://www.w3.org/2001/sw/DataAccess/tests/test-query#";
    private static final String RESULT_SET = "http://www.w3.org/2001/sw/DataAccess/tests/result-set#";

    static List<SparqlSuiteCase> in(Path folder) {
        Model manifest =
                RDFDataMgr.loadModel(folder.resolve("manifest.ttl").toUri().toString());
        return manifest
                .listObjectsOfProperty(manifest.createProperty(MANIFEST + "entries"))
                .next()
                .as(RDFList.class)
                .asJavaList()
                .stream()
                .map(entry -> of(folder, entry.asResource()))
                .toList();
    }

    private static SparqlSuiteCase of(Path folder, Resource entry) {
        Resource action = values(entry, MANIFEST + "action").get(0);
        return new SparqlSuiteCase(
                folder.getParent().getFileName() + "/" + folder.getFileName() + "/"
                        + entry.getURI().replaceFirst(".*#", ""),
                entry.getPropertyResourceValue(RDF.type).getLocalName(),
                action.isAnon() ? addresses(action, QUERY + "query").get(0) : action.getURI(),
                addresses(action, QUERY + "data"),
                addresses(action, QUERY + "graphData"),
                addresses(entry, MANIFEST + "result").stream().findFirst().orElse(null));
    }

    private static List<Resource> values(Resource subject, String property) {
        return subject.listProperties(subject.getModel().createProperty(property))
                .mapWith(each -> each.getResource())
                .toList();
    }

    private static List<String> addresses(Resource subject, String property) {
        return values(subject, property).stream().map(Resource::getURI).sorted().toList();
    }

    private String written() throws IOException {
        return "BASE <" + query + "> " + Files.readString(Path.of(URI.create(query)));
    }

    private Query parsed() throws IOException {
        return QueryFactory.create(written(), Syntax.syntaxSPARQL_11);
    }

    /** The files that a source must hold, each as the graph with its address. */
    List<String> files() throws IOException {
        if (result == null) {
            return List.of();
        }
        Query parsed = parsed();
        return Stream.of(defaults, named, parsed.getGraphURIs(), parsed.getNamedGraphURIs())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** A source's default graph is the union of its graphs. Where that matters, FROM gives the query the case's dataset. */
    private String asked() throws IOException {
        Query parsed = parsed();
        boolean tellsGraphsApart = !named.isEmpty() || written().matches("(?is).*\\bGRAPH\\b.*");
        if (parsed.hasDatasetDescription() || !tellsGraphsApart) {
            return written();
        }
        defaults.forEach(parsed::addGraphURI);
        named.forEach(parsed::addNamedGraphURI);
        return "BASE <" + query + "> " + parsed;
    }

    void check(Source source) throws IOException {
        if (kind.startsWith("Negative")) {
            assertThatThrownBy(() -> source.sparql(written(), Results.DROPPED, Progress.NONE))
                    .isInstanceOf(InputException.class);
        } else if (result == null) {
            assertThat(source.sparql(written(), Results.DROPPED, Progress.NONE).warnings())
                    .isEmpty();
        } else if (result.endsWith(".csv")) {
            assertThat(unlabelled(answer(source, ResultFormat.CSV)).lines())
                    .containsExactlyElementsOf(unlabelled(Files.readString(Path.of(URI.create(result))))
                            .lines()
                            .toList());
        } else if (parsed().isAskType()) {
            assertThat(answer(source, ResultFormat.JSON)).contains("\"boolean\": " + expectedAnswer());
        } else if (parsed().isSelectType()) {
            checkRows(source);
        } else {
            checkStatements(source);
        }
    }

    private static String unlabelled(String text) {
        return text.replaceAll("_:[\\w-]+", "_:");
    }

    private String answer(Source source, ResultFormat format) throws IOException {
        StringWriter text = new StringWriter();
        ResultFormat.Writing out = format.to(text, source.prefixes());
        source.sparql(asked(), out, Progress.NONE);
        out.finish();
        return text.toString();
    }

    private boolean isInRdf() {
        return result.endsWith(".ttl") || result.endsWith(".rdf");
    }

    private boolean expectedAnswer() {
        if (!isInRdf()) {
            return ResultSetMgr.readBoolean(result);
        }
        Model model = RDFDataMgr.loadModel(result);
        return model.listObjectsOfProperty(model.createProperty(RESULT_SET + "boolean"))
                .next()
                .asLiteral()
                .getBoolean();
    }

    private ResultSet expectedRows() throws IOException {
        if (isInRdf()) {
            return RDFInput.fromRDF(RDFDataMgr.loadModel(result));
        }
        return read(Files.readString(Path.of(URI.create(result))), RDFLanguages.filenameToLang(result));
    }

    private void checkRows(Source source) throws IOException {
        ResultSetRewindable expected = comparable(expectedRows());
        ResultSetRewindable actual = comparable(read(answer(source, ResultFormat.JSON), ResultSetLang.RS_JSON));
        String both = ResultSetFormatter.asText(actual) + "for\n" + ResultSetFormatter.asText(expected);
        actual.reset();
        expected.reset();
        assertThat(
                        parsed().isOrdered()
                                ? ResultsCompare.equalsByTermAndOrder(expected, actual)
                                : ResultsCompare.equalsByTerm(expected, actual))
                .as(both)
                .isTrue();
    }

    private static ResultSet read(String text, Lang language) {
        return ResultSetMgr.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), language);
    }

    /** The standard leaves open how a computed number is written, and how many repeats REDUCED drops. */
    private ResultSetRewindable comparable(ResultSet rows) throws IOException {
        Query parsed = parsed();
        boolean computes = written().matches("(?is).*\\sAS\\s.*");
        List<Binding> all = new ArrayList<>();
        while (rows.hasNext()) {
            BindingBuilder row = Binding.builder();
            rows.nextBinding().forEach((variable, value) -> row.add(variable, computes ? canonical(value) : value));
            all.add(row.build());
        }
        List<Binding> kept = parsed.isReduced() ? all.stream().distinct().toList() : all;
        return ResultSetFactory.makeRewindable(
                ResultSet.adapt(RowSetStream.create(Var.varList(rows.getResultVars()), kept.iterator())));
    }

    private static Node canonical(Node value) {
        NodeValue number = NodeValue.makeNode(value);
        if (!number.isNumber()) {
            return value;
        }
        String text = number.isDecimal()
                ? number.getDecimal().stripTrailingZeros().toPlainString()
                : String.valueOf(number.getDouble());
        return NodeFactory.createLiteralDT(text, value.getLiteralDatatype());
    }

    private void checkStatements(Source source) throws IOException {
        Table table = new Table(Integer.MAX_VALUE);
        source.sparql(asked(), table, Progress.NONE);
        String triples = table.rows().stream()
                .map(row -> row.get(0) + " " + row.get(1) + " " + row.get(2) + " .\n")
                .collect(Collectors.joining());
        assertThat(RDFParser.fromString(triples, Lang.NTRIPLES)
                        .toGraph()
                        .isIsomorphicWith(RDFDataMgr.loadGraph(result)))
                .as(triples)
                .isTrue();
    }
}
