package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.triptych.core.Progress;
import org.triptych.diff.tools.VerifiedRewriter;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.tools.DocumentContent;

/** Functional syntax, OWL/XML and Manchester syntax on random ontologies, as Protégé would save them. */
class OwlPropertiesTest {

    private static final int AXIOMS = 40;

    static IntStream seeds() {
        return RandomOntology.seeds();
    }

    private static String written(String text, Syntax syntax) throws IOException {
        DocumentContent content = DocumentContent.of(Compared.document(text), Progress.NONE);
        assertThat(content.warnings()).isEmpty();
        StringWriter out = new StringWriter();
        VerifiedRewriter.writeNew(
                new LinkedHashSet<>(content.statements()), content.prefixes(), syntax, out, Progress.NONE);
        return out.toString();
    }

    /** Going through RDF/XML checks each direction of the mapping alone, so that two mistakes cannot cancel. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theOwlApiFindsTheSameAxiomsInWhatWeReadAndWrite(int seed) throws IOException {
        List<String> axioms = new RandomOntology(seed).axioms(AXIOMS);
        String rdf = RandomOntology.saved(axioms, Syntax.RDF_XML);
        for (Syntax syntax : RandomOntology.syntaxes()) {
            String saved = RandomOntology.saved(axioms, syntax);
            assertThat(OwlApi.axioms(written(saved, Syntax.RDF_XML), Syntax.RDF_XML))
                    .as("reading " + syntax)
                    .containsExactlyInAnyOrderElementsOf(
                            OwlApi.axioms(RandomOntology.functional(axioms), Syntax.OWL_FUNCTIONAL));
            assertThat(OwlApi.axioms(written(rdf, syntax), syntax))
                    .as("writing " + syntax)
                    .containsExactlyInAnyOrderElementsOf(OwlApi.axioms(rdf, Syntax.RDF_XML));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theFastRouteFindsWhatTheFullOneDoes(int seed) throws IOException {
        RandomOntology random = new RandomOntology(seed);
        List<String> olds = random.axioms(AXIOMS);
        List<String> news = random.edited(olds);
        for (Syntax syntax : RandomOntology.syntaxes()) {
            String before = RandomOntology.saved(olds, syntax);
            String after = RandomOntology.saved(news, syntax);
            if (seed % 3 == 0) {
                after = after.replace("http://example.org/far/", "http://example.org/near/");
            }
            Comparison fast = Compared.texts(before, after, Route.FAST);
            Report report = new Report(Report.Format.TEXT).statements(true);
            assertThat(fast.route()).as(syntax.title()).isEqualTo(Route.FAST);
            assertThat(Compared.report(fast, report))
                    .isEqualTo(Compared.report(Compared.texts(before, after, Route.FULL), report));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aMergeHasTheAxiomsOfBothSidesAndNoLineOfItsOwn(int seed) throws IOException {
        RandomOntology random = new RandomOntology(seed);
        List<String> base = random.axioms(AXIOMS);
        List<String> ours = random.edited(base);
        List<String> theirs = new ArrayList<>(base);
        theirs.addAll(random.axioms(3));
        List<String> both = new ArrayList<>(ours);
        both.addAll(theirs.subList(base.size(), theirs.size()));
        for (Syntax syntax : RandomOntology.syntaxes()) {
            String mine = RandomOntology.saved(ours, syntax);
            String other = RandomOntology.saved(theirs, syntax);
            Merged merged = Merged.of(RandomOntology.saved(base, syntax), mine, other);
            // Random values may well clash, for a property that happens to be functional.
            String text = merged.text(Resolution.BOTH);
            assertThat(OwlApi.axioms(written(text, Syntax.OWL_FUNCTIONAL), Syntax.OWL_FUNCTIONAL))
                    .as(syntax.title())
                    .containsExactlyInAnyOrderElementsOf(
                            OwlApi.axioms(RandomOntology.functional(both), Syntax.OWL_FUNCTIONAL));
            assertThat(lines(text)).isSubsetOf(lines(mine + "\n" + other));
        }
    }

    /** Without the commas of Manchester syntax, which depend on what follows. */
    private static Set<String> lines(String text) {
        return text.lines().map(line -> line.replaceFirst(" ?,?$", "")).collect(Collectors.toSet());
    }
}
