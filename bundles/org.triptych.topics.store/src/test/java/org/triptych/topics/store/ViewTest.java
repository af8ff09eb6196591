package org.triptych.topics.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.core.Progress;
import org.triptych.query.Guide;
import org.triptych.query.MemorySource;
import org.triptych.query.Source;
import org.triptych.query.Table;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.topics.store.tools.TopicSources;

/** Whichever way a walk takes, it sees the same statements: those of a full scan, in RDF4J's own store. */
class ViewTest {
    @TempDir
    Path folder;

    @Test
    void randomPatternsAnswerAsOnACopy() throws IOException {
        String address = folder.resolve("store").toString();
        try (TopicStore store = TopicStore.open(address, null, true)) {
            store.importMap(Stores.WORKSHOP, Progress.NONE);
            Writers.prepare(store);
            for (int each = 0; each < 20; each++) {
                store.record(
                        new Link("payer" + each % 3, "pays", "payer" + each % 5),
                        TopicStoreContract.sale("t" + each, "2026-01-0" + (1 + each % 4), "" + each % 7));
            }
            store.associate(new Link("payee0", Vocabulary.OWL + "inverseOf", "pays"));
            store.associate(new Link("payer4", "payee0", "payer0"));
        }
        try (Source source = TopicSources.store(address, null)) {
            Table all = new Table(100_000);
            source.sparql("SELECT ?s ?p ?o { ?s ?p ?o FILTER (?p != owl:sameAs) }", all, Progress.NONE);
            assertThat(all.rows()).hasSizeGreaterThan(150).doesNotHaveDuplicates();
            String text = all.rows().stream()
                    .map(row -> row.get(0) + " " + row.get(1) + " " + row.get(2) + " .\n")
                    .collect(Collectors.joining());
            try (Source copy = MemorySource.of(
                    RdfDocument.open(Files.writeString(folder.resolve("copy.nt"), text)),
                    warning -> {},
                    Progress.NONE)) {
                Random random = new Random(1);
                for (int round = 0; round < 500; round++) {
                    String query = query(all.rows(), random);
                    assertThat(answer(source, query)).as(query).isNotEmpty().isEqualTo(answer(copy, query));
                }
                assertThat(answer(source, "SELECT ?x { :payer1 :pays+ ?x }")).hasSize(5);
                assertThat(answer(source, "SELECT ?x { :payer4 :payee0 ?x }")).hasSize(3);
            }
        }
    }

    private static List<String> answer(Source source, String query) throws IOException {
        Table table = new Table(Integer.MAX_VALUE);
        source.sparql(query, table, Progress.NONE);
        return table.rows().stream()
                .map(Object::toString)
                .filter(row -> !row.contains("#sameAs"))
                .sorted()
                .toList();
    }

    /** Statements that touch each other, with some of their terms made variables. */
    private static String query(List<List<Term>> all, Random random) {
        List<List<Term>> chosen = new ArrayList<>(List.of(all.get(random.nextInt(all.size()))));
        Map<Term, String> spelled = new HashMap<>();
        for (int more = random.nextInt(3); more > 0; more--) {
            Term shared = chosen.get(chosen.size() - 1).get(2 * random.nextInt(2));
            List<List<Term>> touching = all.stream()
                    .filter(row -> row.get(0).equals(shared) || row.get(2).equals(shared))
                    .toList();
            chosen.add(touching.get(random.nextInt(touching.size())));
            spelled.putIfAbsent(shared, "?v" + spelled.size());
        }
        boolean isOpen = random.nextInt(4) == 0;
        for (List<Term> row : chosen) {
            for (int place : List.of(0, 2, 1)) {
                boolean isVariable = place == 1 ? isOpen && row == chosen.get(0) : random.nextBoolean();
                spelled.putIfAbsent(
                        row.get(place),
                        isVariable ? "?v" + spelled.size() : row.get(place).toString());
            }
        }
        return chosen.stream()
                .map(row -> row.stream().map(spelled::get).collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" . ", "SELECT * { ", " }"));
    }

    @Test
    void everyExampleHasAnAnswer() throws IOException {
        try (Source source = Stores.file(Stores.WORKSHOP)) {
            Guide guide = source.guide(Progress.NONE);
            assertThat(guide.examples())
                    .hasSizeGreaterThan(4)
                    .allSatisfy(example -> assertThat(Stores.rows(source, example.language(), example.text()))
                            .as(example.text())
                            .isNotEmpty());
        }
    }
}
