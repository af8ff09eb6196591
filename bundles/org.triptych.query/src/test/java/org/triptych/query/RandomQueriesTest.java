package org.triptych.query;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.core.DatasetGraph;
import org.junit.jupiter.api.Test;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.query.internal.JenaNodes;
import org.triptych.rdf.RdfDocument;

/** Jena's reference engine is the judge. It works from the inside out as the standard does, with no plan and no hints. */
class RandomQueriesTest {
    private static final int CASES = Integer.getInteger("triptych.cases", 1_500);

    @Test
    void answerAsTheReferenceEngineDoes() throws IOException {
        RandomQuery random = new RandomQuery(new Random(1));
        String data = random.data();
        DatasetGraph reference = RDFParser.fromString(data, Lang.TRIG).toDatasetGraph();
        reference.getUnionGraph().find().toList().forEach(reference.getDefaultGraph()::add);
        List<String> wrong = new ArrayList<>();
        int answered = 0;
        RdfDocument document = new RdfDocument(TextFile.of(data, "data.trig", null), RdfDocument.DEFAULT_BASE);
        try (Source source = MemorySource.of(document, warning -> {}, Progress.NONE)) {
            for (int round = 0; round < CASES; round++) {
                String query = random.query(1 + round % 4);
                Table table = new Table(Integer.MAX_VALUE);
                source.sparql(query, table, Progress.NONE);
                List<String> actual =
                        table.rows().stream().map(Object::toString).sorted().toList();
                List<String> expected = Streams.stream(
                                Algebra.execRef(Algebra.compile(QueryFactory.create(query)), reference))
                        .map(row -> table.columns().stream()
                                .map(name -> JenaNodes.term(row.get(name)))
                                .toList()
                                .toString())
                        .sorted()
                        .toList();
                answered += expected.isEmpty() ? 0 : 1;
                if (!actual.equals(expected)) {
                    wrong.add(query + "\n gave " + actual + "\n  for " + expected);
                }
            }
        }
        wrong.sort(Comparator.comparingInt(String::length));
        assertThat(String.join("\n", wrong)).as("%d wrong", wrong.size()).isEmpty();
        assertThat(answered).isGreaterThan(CASES / 3);
    }
}
