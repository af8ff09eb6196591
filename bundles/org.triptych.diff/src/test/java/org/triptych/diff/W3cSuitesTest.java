package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.vocabulary.RDF;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;

/** The W3C's suites for the syntaxes of RDF 1.1 and 1.2, and for canonicalization. No case is left out. */
class W3cSuitesTest {

    private static final String MANIFEST = "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#";

    /** The valid files that do give a warning, each with its reason. Their statements are still those of the suite. */
    private static final Map<String, String> WARNED = Map.of(
            // Without rdf:version the standard leaves out what the author wrote, and nothing is left out in silence.
            "rdf12-xml-tt-01.rdf", "counts only under rdf:version",
            "rdf12-xml-dir-02.rdf", "counts only under rdf:version");

    @TestFactory
    Stream<DynamicNode> suites() {
        return Stream.of(
                suite("rdf-xml", "", 166),
                suite("rdf-turtle", "", 313),
                suite("rdf-trig", "", 356),
                suite("rdf-n-triples", "", 70),
                suite("rdf-n-quads", "", 87),
                suite("rdf-canon", "RDFC10EvalTest", 61),
                suite("rdf12/rdf-xml/eval", "", 31),
                suite("rdf12/rdf-turtle/syntax", "", 74),
                suite("rdf12/rdf-turtle/eval", "", 29),
                suite("rdf12/rdf-trig/syntax", "", 35),
                suite("rdf12/rdf-trig/eval", "", 25),
                suite("rdf12/rdf-n-triples/syntax", "", 29),
                suite("rdf12/rdf-n-quads/syntax", "", 27));
    }

    private static DynamicNode suite(String name, String onlyKind, int expectedCases) {
        Path folder = Corpus.folder("rdf-tests").resolve(name);
        Model manifest =
                RDFDataMgr.loadModel(folder.resolve("manifest.ttl").toUri().toString());
        List<DynamicTest> cases = new ArrayList<>();
        Resource entries = manifest.listObjectsOfProperty(manifest.createProperty(MANIFEST + "entries"))
                .next()
                .asResource();
        String home = "https://w3c.github.io/rdf-tests/rdf/" + (name.startsWith("rdf12") ? "" : "rdf11/") + name + "/";
        for (var node : entries.as(org.apache.jena.rdf.model.RDFList.class).asJavaList()) {
            Resource entry = node.asResource();
            String kind = entry.getPropertyResourceValue(RDF.type).getLocalName();
            if (kind.contains(onlyKind)) {
                Path input = file(entry, "action");
                String base = home + folder.toUri().relativize(input.toUri());
                cases.add(DynamicTest.dynamicTest(
                        kind + " " + folder.relativize(input), () -> check(kind, input, entry, base)));
            }
        }
        assertThat(cases).hasSize(expectedCases);
        return DynamicContainer.dynamicContainer(name, cases);
    }

    private static Path file(Resource entry, String role) {
        return Path.of(URI.create(
                        entry.getPropertyResourceValue(entry.getModel().createProperty(MANIFEST + role))
                                .getURI()))
                .normalize();
    }

    private static void check(String kind, Path input, Resource entry, String base) throws IOException {
        if (kind.contains("Negative")) {
            assertThat(complaint(input, base))
                    .as("%s is refused or warned of", input)
                    .isNotEmpty();
            return;
        }
        Path expected = kind.contains("Eval") ? file(entry, "result") : input;
        for (Route route : Route.values()) {
            Comparison comparison = new TripleDiff().prefer(route).compare(input, expected, base, Progress.NONE);
            assertThat(Compared.text(comparison)).as("%s, %s", input, route).isEqualTo("No changes\n");
        }
        String warning = WARNED.get(input.getFileName().toString());
        if (warning == null) {
            assertThat(complaint(input, base)).as("the warnings of %s", input).isEmpty();
        } else {
            assertThat(complaint(input, base)).contains(warning);
        }
    }

    private static String complaint(Path input, String base) {
        try {
            return new TripleDiff()
                    .compare(input, input, base, Progress.NONE).warnings().stream()
                            .map(Problem::message)
                            .collect(Collectors.joining());
        } catch (InputException e) {
            assertThat(e.problem().line()).isPositive();
            return e.getMessage();
        }
    }
}
