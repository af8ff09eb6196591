package org.triptych.linked.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.triptych.core.Failure;
import org.triptych.core.FailureReason;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.linked.IndexedSource;
import org.triptych.linked.LinkedIndex;
import org.triptych.query.MemorySource;
import org.triptych.query.Source;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;

/** Whatever the index prunes, the answer is that on the union of the sources. */
class UnionTest {
    private static final List<String> QUERIES = List.of(
            "N P N",
            "N P ?o",
            "N ?p N",
            "?s P N",
            "N ?p ?o",
            "?s P ?o",
            "?s ?p L",
            "?s ?p ?o",
            "?s P N ; P ?a ; P ?b",
            "N P ?a . ?a P ?b . ?b P ?c",
            "?a P N . ?a ?p ?b",
            "N P ?a . ?b ?p ?a",
            "?a P ?b . ?b P ?a",
            "?a P ?a",
            "N P ?a OPTIONAL { ?a P ?b OPTIONAL { ?b P ?c } }",
            "N P ?a { ?b P N OPTIONAL { ?b P ?a } }",
            "{ N P ?a } UNION { ?a P L } ?a P ?b",
            "?a P N MINUS { ?a P ?b }",
            "?a P N FILTER NOT EXISTS { ?a P ?b FILTER NOT EXISTS { ?b P ?c } }",
            "N P ?a BIND (EXISTS { ?a P ?b } AS ?has)",
            "N P+ ?a",
            "?a P* N",
            "?a P* ?b",
            "N P ?a . ?a (P|^P)* ?b",
            "?a P? ?b",
            "N !P ?a",
            "N P/P ?a",
            "?a P N { SELECT ?a (COUNT(*) AS ?n) { ?a P ?b } GROUP BY ?a }",
            "GRAPH ?g { N P ?a } ?a P ?b",
            "GRAPH ?g { OPTIONAL { N P ?a } }",
            "GRAPH ?g { SELECT (COUNT(*) AS ?n) { N P ?a } }",
            "N P ?a GRAPH ?g { ?a P* ?b }",
            "GRAPH ?g { ?a P N MINUS { ?a P ?b } }",
            "?a P N OPTIONAL { ?a P ?b FILTER EXISTS { ?b P ?c } }",
            "VALUES ?a { N N } ?a P? ?b",
            "VALUES ?a { N N } ?a P ?b");

    @TempDir
    Path folder;

    private final Random random = new Random(1);

    private String filled(String text) {
        return Pattern.compile("\\b[NPL]\\b").matcher(text).replaceAll(each -> switch (each.group()) {
            case "N" -> ":n" + random.nextInt(60);
            case "P" -> ":p" + random.nextInt(4);
            default -> "'" + random.nextInt(30) + "'";
        });
    }

    private void write(Path documents, int number) throws IOException {
        Path file = documents.resolve(number + ".ttl");
        long before = file.toFile().lastModified();
        Files.writeString(
                file,
                "@prefix : <urn:x:> .\n"
                        + filled(Stream.generate(() -> List.of("N P N .", "N P N .", "N P L .", "N P [ P N ] .")
                                        .get(random.nextInt(4)))
                                .limit(random.nextInt(24))
                                .collect(Collectors.joining("\n"))));
        assertThat(file.toFile().setLastModified(Math.max(before + 1_000, 1_000)))
                .isTrue();
    }

    private static Source union(LinkedIndex index) throws IOException {
        var union = new MemorySource(warning -> {});
        for (IndexedSource source : index.sources()) {
            RdfDocument.open(Path.of(URI.create(source.address())))
                    .read(
                            each -> union.statement(
                                    each.mapBlanks(blank -> new Blank(source.number() + "-" + blank.label()))
                                            .inGraph(new Iri(source.address()))),
                            Progress.NONE);
        }
        return union;
    }

    @ParameterizedTest
    @ValueSource(ints = {31, 4})
    void beforeAndAfterChanges(int bits) throws IOException {
        Path documents = Files.createDirectory(folder.resolve("documents"));
        for (int number = 0; number < 30; number++) {
            write(documents, number);
        }
        LinkedIndex index = new LinkedIndex(folder.resolve("index"), bits, Duration.ofSeconds(1));
        index.build(List.of(documents.toString()), LinkedIndex.Following.NOT, Progress.NONE);
        List<IndexQueries> all = new ArrayList<>();
        for (int round = 0; round < 6; round++) {
            try (Source union = union(index)) {
                for (String shape : QUERIES) {
                    String query = "SELECT * { " + filled(shape) + " }";
                    all.add(IndexQueries.of(index, query));
                    assertThat(all.get(all.size() - 1).rows())
                            .as(query)
                            .isEqualTo(IndexQueries.of(union, query).rows());
                }
            }
            Files.delete(documents.resolve(round + ".ttl"));
            for (int number : List.of(10 + round, 20 + round, 30 + round)) {
                write(documents, number);
            }
            assertThat(index.refresh(List.of(), Progress.NONE))
                    .hasToString("3 sources read, 27 unchanged, 1 removed, 0 failed");
        }
        assertThat(all)
                .allMatch(each -> each.report().warnings().isEmpty())
                .filteredOn(each -> !each.rows().isEmpty())
                .hasSizeGreaterThan(100);
        assertThat(all.stream().filter(each -> each.fetched() < 10).count() > 80)
                .as("most queries fetch few")
                .isEqualTo(bits == 31);
    }

    @Test
    void theTreeAndTheCountsStayTrueThroughSplits() throws IOException {
        Set<HashedStatement> expected = new HashSet<>();
        try (PageFile pages = new PageFile(folder.resolve("pages"), 0, true)) {
            RStarTree tree = new RStarTree(pages, new ArrayList<>());
            TermCounts counts = new TermCounts(pages, PageFile.NONE);
            for (int each = 1; each <= 9_000; each++) {
                HashedStatement point = each % 5 == 0
                        ? expected.iterator().next()
                        : new HashedStatement(
                                2 * random.nextInt(5_000), random.nextInt(9), random.nextInt(10_000), each);
                if (each % 5 == 0) {
                    tree.remove(point);
                    expected.remove(point);
                } else {
                    tree.insert(point);
                    expected.add(point);
                }
                counts.add(point, each % 5 == 0 ? -1 : 1);
                if (each % 1_000 == 0) {
                    tree = new RStarTree(pages, tree.height(), tree.write());
                    counts = new TermCounts(pages, counts.write());
                }
            }
            assertThat(tree.height()).isEqualTo(2);
            for (HashedStatement point : expected.stream().limit(200).toList()) {
                HashedStatement pattern = new HashedStatement(
                        point.subject(), HashedStatement.ANY, HashedStatement.ANY, HashedStatement.ANY);
                List<HashedStatement> found = new ArrayList<>();
                tree.buckets(pattern, bucket -> found.addAll(bucket) || bucket.isEmpty());
                assertThat(found)
                        .hasSizeLessThan(expected.size() / 2)
                        .filteredOn(each -> each.matches(pattern))
                        .hasSize(counts.count(point.subject(), 0))
                        .containsExactlyInAnyOrderElementsOf(expected.stream()
                                .filter(each -> each.matches(pattern))
                                .toList());
            }
        }
    }

    @Test
    void formatOneOpensAndOthersAreRefused() throws IOException {
        for (String name : List.of(IndexManifest.FILE, "pages-1")) {
            Files.copy(getClass().getResourceAsStream("/format-1/" + name), folder.resolve(name));
        }
        LinkedIndex index = new LinkedIndex(folder);
        assertThat(index.sources()).extracting(IndexedSource::statements).containsExactly(200L, 2L);
        assertThat(IndexQueries.of(index, "ASK { ?s :p ?o . ?o :name 'B'@en }").fetched())
                .isEqualTo(2);
        assertThat(IndexQueries.of(index, "ASK { :n7 :p ?o . ?o :name ?n }").fetched())
                .isZero();
        Files.write(folder.resolve("pages-1"), new byte[100]);
        assertThatThrownBy(() -> IndexQueries.of(index, "ASK { ?s :p ?o }"))
                .hasMessageContaining("damaged")
                .extracting(thrown -> ((Failure) thrown).failureReason())
                .isEqualTo(FailureReason.DAMAGED);
        for (String malformed : List.of("file:a b.ttl", "file://host/a.ttl", "http://[/a.ttl")) {
            assertThatThrownBy(() -> index.add(List.of(malformed), LinkedIndex.Following.NOT, Progress.NONE))
                    .isInstanceOf(RefusedException.class);
        }
        Files.writeString(folder.resolve(IndexManifest.FILE), "format=2");
        assertThatThrownBy(() -> index.build(List.of(), LinkedIndex.Following.NOT, Progress.NONE))
                .hasMessageContaining("newer Triptych")
                .extracting(thrown -> ((Failure) thrown).failureReason())
                .isEqualTo(FailureReason.NEWER_FORMAT);
    }

    @Test
    void aSourceThatEarlierReadersIndexedIsDoubtedUntilItIsRefreshed() throws IOException {
        Path owl = Files.writeString(folder.resolve("a.ofn"), "Ontology(<urn:x:o> SubClassOf(<urn:x:a> <urn:x:b>))");
        Path turtle = Files.writeString(folder.resolve("b.ttl"), "<urn:x:a> <urn:x:p> 1 .");
        LinkedIndex index = new LinkedIndex(folder.resolve("index"));
        index.build(List.of(owl.toString(), turtle.toString()), LinkedIndex.Following.NOT, Progress.NONE);
        Path manifest = index.folder().resolve(IndexManifest.FILE);
        Files.writeString(manifest, Files.readString(manifest).replace("readers=2", ""));

        assertThat(index.sources()).extracting(IndexedSource::state).containsExactly("outdated", "indexed");
        assertThat(IndexQueries.of(index, "ASK { :a :p 1 }").report().warnings())
                .singleElement()
                .asString()
                .contains("a.ofn", "refresh the index");

        index.refresh(List.of(), Progress.NONE);
        assertThat(index.sources()).extracting(IndexedSource::state).containsOnly("indexed");
        assertThat(IndexQueries.of(index, "ASK { :a ?p :b }").report().warnings())
                .isEmpty();
    }

    @Test
    void aFolderWithALoopOfLinksIsReadOnce() throws IOException {
        Path file = Files.writeString(folder.resolve("a.ttl"), "");
        Files.writeString(Files.createDirectory(folder.resolve(".old")).resolve("b.ttl"), "");
        Files.createSymbolicLink(folder.resolve("again"), folder);

        assertThat(DocumentAddresses.filesIn(folder.toUri().toString()))
                .containsExactly(file.toUri().toString());
    }
}
