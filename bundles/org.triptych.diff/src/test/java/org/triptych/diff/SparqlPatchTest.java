package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.query.Syntax;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.update.UpdateAction;
import org.apache.jena.update.UpdateFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.triptych.core.Progress;
import org.triptych.core.tools.Texts;
import org.triptych.rdf.RdfDocument;

/** Jena runs the patch on the old version, and must end with the new. */
class SparqlPatchTest {

    private static String patch(Comparison comparison) throws IOException {
        return Compared.report(comparison, new Report(Report.Format.SPARQL));
    }

    private static void assertPatchWorks(Comparison comparison) throws IOException {
        DatasetGraph store = Jena.read(comparison.oldDocument());
        String patch = patch(comparison).replace("<https:doi", "<https://doi");
        UpdateAction.execute(UpdateFactory.create(patch, Syntax.syntaxSPARQL_11), store);
        assertThat(Jena.flattened(store).isIsomorphicWith(Jena.flattened(Jena.read(comparison.newDocument()))))
                .as(() -> "old plus patch is new:\n" + Texts.shortened(patch, 6_000))
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("org.triptych.diff.Corpus#rdfPairs")
    void realVersions(String pair) throws IOException {
        assertPatchWorks(new TripleDiff()
                .compare(
                        Corpus.version(pair, "old"),
                        Corpus.version(pair, "new"),
                        RdfDocument.DEFAULT_BASE,
                        Progress.NONE));
    }

    @ParameterizedTest
    @EnumSource(names = {"TURTLE", "TRIG"})
    void randomDocumentsWithListsTwinsSharedNodesAndCycles(org.triptych.rdf.Syntax syntax) throws IOException {
        for (int seed = 0; seed < 200; seed++) {
            RandomDocument document = new RandomDocument(new Random(seed * 7919L));
            String before = document.write(syntax);
            IntStream.range(0, 1 + seed % 4).forEach(edit -> document.edit());
            assertPatchWorks(Compared.texts(before, document.write(syntax), Route.FULL));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            :a :p [ :v 1 ], [ :v 1 ] .                            | :a :p [ :v 1 ] .
            :a :p [ :v 1 ; :w 2 ], [ :v 1 ], [ :v 1 ; :w 3 ] .    | :a :p [ :v 1 ; :w 2 ], [ :v 1 ; :w 3 ] .
            :a :p _:x, [ :v 1 ] . :b :p _:x . _:x :v 1 .          | :a :p _:x . :b :p _:x . _:x :v 1 .
            :a :p [ :q [] ], [ :q [], [] ], [ :q [] ] .           | :a :p [ :q [] ], [ :q [] ] .
            :a :p :named, [] .                                    | :a :p :named .
            _:s :p _:s . _:x :p _:y . _:y :p _:x . _:t :p _:t .   | _:s :p _:s . _:t :p _:t .
            :a :p _:x, [] . :g { _:x :v 1 }                       | :a :p _:x . :g { _:x :v 1 }
            :a :p 1 .                                             | :a :p 1 .
            """)
    void deletesExactlyOneExactMatch(String before, String after) throws IOException {
        assertPatchWorks(Compared.turtle(before, after));
    }

    @Test
    void usersTextStaysText() throws IOException {
        Comparison comparison = Compared.turtle("", ":a :p '\\\\u0022 } ; DROP ALL # \\\\\\\\U \\u0001' .");
        assertThat(patch(comparison)).doesNotContain("\\u0022");
        assertPatchWorks(comparison);
    }

    @Test
    void whatSparqlCannotSayIsRefused() {
        assertThatThrownBy(() -> patch(Compared.turtle("", ":a :p <urn:a\\u003Eb> .")))
                .hasMessageContaining("line 3: SPARQL cannot write the malformed IRI");
        assertThatThrownBy(() -> patch(Compared.turtle("", "_:g { :a :p 1 }"))).hasMessageContaining("blank node");
        ChangeFilter filter = new ChangeFilter(List.of(), List.of(":p"), Set.of());
        assertThatThrownBy(() -> patch(Compared.turtle("", ":a :p 1 ; :q 2 .").filter(filter)))
                .hasMessageContaining("filter");
    }
}
