package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What OWL takes for the same axiom is told as only rewritten, on both routes, and nothing else is. */
class RewrittenTest {
    private static final String NOTED = ":%1$s owl:disjointWith :%2$s .\n[] a owl:Axiom ; owl:annotatedSource :%1$s ;"
            + " owl:annotatedProperty owl:disjointWith ; owl:annotatedTarget :%2$s ; rdfs:comment '%3$s' .";
    private static final String TUBA =
            ":Tuba a owl:Class ; rdfs:label 'tuba%s' ; owl:equivalentClass [owl:unionOf (%s)] .\n";

    private static Comparison onBothRoutes(String before, String after) throws IOException {
        Comparison full = Compared.turtle(before, after);
        Comparison fast = Compared.texts(Compared.PREFIXES + before, Compared.PREFIXES + after, Route.FAST);
        assertThat(fast.route()).isEqualTo(Route.FAST);
        Report report = new Report(Report.Format.TEXT).statements(true);
        assertThat(Compared.report(fast, report)).isEqualTo(Compared.report(full, report));
        Compared.assertEachStatementHasOneChange(full);
        return full;
    }

    private static List<Rewrite> rewrites(Comparison comparison) {
        return comparison.entities().stream()
                .flatMap(entity -> entity.changes().stream())
                .map(Change::rewrite)
                .toList();
    }

    static Stream<Arguments> rewritten() {
        return Stream.of(
                Arguments.of(TUBA.formatted("", ":B :C"), TUBA.formatted("", ":C :B"), Rewrite.REORDERED),
                Arguments.of(
                        "[] a owl:AllDifferent ; owl:members (:i :j :k) .",
                        "[] a owl:AllDifferent ; owl:members (:k :i :j) .",
                        Rewrite.REORDERED),
                Arguments.of(":i owl:sameAs :j .", ":j owl:sameAs :i .", Rewrite.FLIPPED),
                Arguments.of(NOTED.formatted("A", "B", "why"), NOTED.formatted("B", "A", "why"), Rewrite.FLIPPED),
                Arguments.of(
                        ":A owl:disjointWith [owl:complementOf :B] .",
                        "[owl:complementOf :B] owl:disjointWith :A .",
                        Rewrite.FLIPPED),
                Arguments.of(
                        ":A owl:disjointWith :B .",
                        "[] a owl:AllDisjointClasses ; owl:members (:B :A) .",
                        Rewrite.RESPELLED),
                Arguments.of(":p owl:inverseOf :q .\n:q owl:inverseOf :p .", ":q owl:inverseOf :p .", Rewrite.REPEATED),
                Arguments.of(":p a owl:AnnotationProperty .\n:A :p 1 .", ":A :p 1 .", Rewrite.DECLARATION_REMOVED),
                Arguments.of(":d a rdfs:Datatype .\n:A :p '1'^^:d .", ":A :p '1'^^:d .", Rewrite.DECLARATION_REMOVED),
                Arguments.of(":i a :A .", ":i a :A, owl:NamedIndividual .", Rewrite.DECLARATION_ADDED),
                Arguments.of(
                        ":A :p <urn:x:\\u0042é> .",
                        ":A :p <urn:x:\\u0042é> .\n:Bé a owl:Class .",
                        Rewrite.DECLARATION_ADDED),
                Arguments.of(
                        "@prefix n: <urn:x:no> .\n:A n:te 1 .",
                        "@prefix n: <urn:x:no> .\n:A n:te 1 .\n:note a owl:DatatypeProperty .",
                        Rewrite.DECLARATION_ADDED));
    }

    @ParameterizedTest
    @MethodSource("rewritten")
    void isOneChangeThatAnOptionLeavesOut(String before, String after, Rewrite how) throws IOException {
        Comparison comparison = onBothRoutes(before, after);

        assertThat(rewrites(comparison)).containsExactly(how);
        assertThat(comparison.delta().isEmpty()).isFalse();
        assertThat(comparison.withoutRewritten().delta().isEmpty()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        :p owl:propertyChainAxiom (:q :r) .                 | :p owl:propertyChainAxiom (:r :q) .
        :A owl:unionOf (:B :C) .                            | :A owl:unionOf (:C :B :D) .
        :p a owl:ObjectProperty . :A :p :B .                | :p a owl:AnnotationProperty . :A :p :B .
        :B a owl:Class . :A :p :B .                         | :B a :Concept . :A :p :B .
        :B a owl:Class . :A :p 1 .                          | :A :p 1 .
        :B a owl:Class ; rdfs:label 'b' .                   | :B rdfs:label 'b' .
        :B a owl:Class ; rdfs:label 'b' . :A :p :B .        | :A :p :B .
        :A :p 1 .                                           | :B a owl:Class . :A :p 1, :B .
        """)
    void leavesRealChangesAlone(String before, String after) throws IOException {
        assertThat(rewrites(onBothRoutes(before, after))).isNotEmpty().containsOnlyNulls();
    }

    @Test
    void aChangedAnnotationIsNoRewrite() throws IOException {
        assertThat(rewrites(onBothRoutes(NOTED.formatted("A", "B", "why"), NOTED.formatted("B", "A", "because"))))
                .containsOnlyNulls();
    }

    @Test
    void aFlippedAxiomIsNotTakenForTheOldSelfOfANewOne() throws IOException {
        String declared = ":A a owl:Class . :B a owl:Class .\n";

        assertThat(Compared.text(onBothRoutes(
                        declared + ":A owl:disjointWith :B .",
                        declared + ":B owl:disjointWith :A .\n:A owl:disjointWith :C .")))
                .contains(
                        "~ :A (Class)\n    + DisjointWith: :C\n",
                        "= :B (Class): DisjointWith written from its other end");
    }

    @Test
    void reportsFoldItAwayUnlessItIsAskedFor() throws IOException {
        Comparison comparison = onBothRoutes(TUBA.formatted("", ":B :C"), TUBA.formatted("s", ":C :B"));
        Comparison asked = comparison.filter(new ChangeFilter(List.of(), List.of(), Set.of(ChangeKind.REWRITTEN)));

        assertThat(Compared.text(comparison)).startsWith("""
            Changed

            ~ tubas (:Tuba, Class)
                ~ rdfs:label: "tuba" -> "tubas"

            Only rewritten, with the same meaning (1 axiom)

            = tubas (:Tuba, Class): EquivalentTo reordered

            1 entity: 1 changed
            """);
        assertThat(Compared.text(asked))
                .contains("~ EquivalentTo: :B or :C -> :C or :B (reordered)", "1 entity: 1 only rewritten");
        assertThat(Compared.report(comparison, new Report(Report.Format.MARKDOWN)))
                .containsSubsequence("rdfs:label", "<details><summary>Only rewritten", "EquivalentTo", "</details>");
        assertThat(Compared.report(comparison, new Report(Report.Format.HTML)))
                .containsSubsequence("rdfs:label", "<details id=\"rewritten\"><summary>", "EquivalentTo");
        assertThat(Compared.report(asked, new Report(Report.Format.HTML))).contains("<details id=\"rewritten\" open>");
        assertThat(Compared.report(comparison, new Report(Report.Format.JSON)))
                .contains(
                        "\"rewritten\": {\"changes\": 1, \"removed\": 3, \"added\": 3}",
                        "{\"kind\": \"rewritten\", \"rewrite\": \"reordered\"");
    }

    @Test
    void manyRewritesFitTheLimitAndAreCounted() throws IOException {
        Function<String, String> version = members -> IntStream.range(0, 300)
                .mapToObj(i -> ":C" + i + " owl:unionOf (" + members + ") .\n")
                .collect(Collectors.joining());
        Comparison comparison = Compared.turtle(version.apply(":A :B"), version.apply(":B :A"));

        assertThat(Compared.text(comparison))
                .contains("(300 axioms)", "and 290 more entities")
                .hasLineCount(16);
        assertThat(Compared.report(comparison, new Report(Report.Format.MARKDOWN).maxLength(1_000)))
                .hasSizeLessThanOrEqualTo(1_000)
                .contains("entities are not listed")
                .endsWith("</details>\n");
    }

    @Test
    void theFirstAxiomAboutAnImportedClassDoesNotAddIt() throws IOException {
        String use = ":Tuba rdfs:subClassOf :Brass .\n";

        assertThat(Compared.text(
                        onBothRoutes(use, use + ":Brass rdfs:subClassOf :Wind .\n:Horn rdfs:subClassOf :Brass .")))
                .containsSubsequence(
                        "Added", "+ :Horn (Class)", "Changed", "~ :Brass (Class)\n    + SubClassOf: :Wind");
    }
}
