package org.triptych.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.linked.LinkedIndex;
import org.triptych.query.MemorySource;
import org.triptych.query.Source;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.DocumentContent;
import org.triptych.store.Store;
import org.triptych.store.StoreUpdate;
import org.triptych.store.tools.StoreSources;

/** The W3C's suites for SPARQL 1.0 and 1.1, as the contract of each kind of source that holds any RDF. */
class SparqlContractTest {
    /** The cases whose expected result the standard does not demand. */
    private static final Set<String> LEFT_OPEN = Set.of(
            // It expects no time to be after a date that the query writes. An engine may extend the operators so.
            "sparql10/open-world/date-3",
            // It expects the data's "0"^^xsd:boolean back as false.
            "sparql11/cast/cast-bool",
            // It expects the data's "1.0E6"^^xsd:double back as 1.0e6.
            "sparql11/csv-tsv-res/tsv03");

    /** Makes a source that holds each file as the graph with its address. */
    private interface Kind {
        Source holding(List<String> files, Path folder) throws IOException;
    }

    @TempDir
    Path scratch;

    private final Map<List<String>, Source> sources = new HashMap<>();

    @AfterEach
    void closeSources() throws IOException {
        for (Source source : sources.values()) {
            source.close();
        }
    }

    private static RdfDocument document(String address) throws InputException {
        return new RdfDocument(TextFile.read(Path.of(URI.create(address))), address);
    }

    @TestFactory
    Stream<DynamicTest> aFile() throws IOException {
        return cases((files, folder) -> {
            StringBuilder quads = new StringBuilder();
            for (String file : files) {
                for (Statement statement :
                        DocumentContent.of(document(file), Progress.NONE).statements()) {
                    Statement apart =
                            statement.mapBlanks(node -> new Blank("b" + Objects.hash(file, node.label()) + "b"));
                    quads.append(apart.inGraph(new Iri(file))).append('\n');
                }
            }
            Path file = Files.writeString(folder.resolve("data.nq"), quads);
            return MemorySource.of(RdfDocument.open(file), warning -> {}, Progress.NONE);
        });
    }

    @TestFactory
    Stream<DynamicTest> aStore() throws IOException {
        return cases((files, folder) -> {
            Store store = Store.folder(folder);
            for (String file : files) {
                new StoreUpdate(store, document(file)).document(file).apply(Progress.NONE);
            }
            if (files.isEmpty()) {
                RdfDocument nothing = new RdfDocument(TextFile.of("", "empty.ttl", null), RdfDocument.DEFAULT_BASE);
                new StoreUpdate(store, nothing).document("urn:empty").apply(Progress.NONE);
            }
            return StoreSources.folder(folder, Progress.NONE);
        });
    }

    @TestFactory
    Stream<DynamicTest> anIndex() throws IOException {
        return cases((files, folder) -> {
            LinkedIndex index = new LinkedIndex(folder);
            List<String> paths = files.stream()
                    .map(file -> Path.of(URI.create(file)).toString())
                    .toList();
            assertThat(index.build(paths, LinkedIndex.Following.NOT, Progress.NONE)
                            .failed())
                    .isEmpty();
            return index.source(LinkedIndex.Pruning.JOINS);
        });
    }

    private Stream<DynamicTest> cases(Kind kind) throws IOException {
        String corpus = System.getProperty("triptych.corpus", "");
        Assumptions.assumeFalse(corpus.isEmpty(), "the system property triptych.corpus names no folder of test files");
        List<SparqlSuiteCase> cases = new ArrayList<>();
        for (String suite : List.of("sparql10", "sparql11")) {
            try (Stream<Path> folders = Files.list(Path.of(corpus, "rdf-tests", suite))) {
                folders.sorted().forEach(folder -> cases.addAll(SparqlSuiteCase.in(folder)));
            }
        }
        assertThat(cases).hasSizeGreaterThan(500);
        return cases.stream().map(each -> DynamicTest.dynamicTest(each.name(), () -> check(each, kind)));
    }

    private void check(SparqlSuiteCase each, Kind kind) throws IOException {
        List<String> files = each.files();
        if (!sources.containsKey(files)) {
            sources.put(files, kind.holding(files, Files.createTempDirectory(scratch, "source")));
        }
        if (LEFT_OPEN.contains(each.name())) {
            assertThatThrownBy(() -> each.check(sources.get(files)), "it passes now, so take it off the list")
                    .isInstanceOf(AssertionError.class);
        } else {
            each.check(sources.get(files));
        }
    }
}
