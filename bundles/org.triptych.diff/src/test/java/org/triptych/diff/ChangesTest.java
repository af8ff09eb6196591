package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.Vocabulary;

/** The upper level, as the text report tells it. */
class ChangesTest {

    private static final String AXIOM =
            "[] a owl:Axiom ; owl:annotatedSource :a ; owl:annotatedProperty %s ; owl:annotatedTarget %s ; :source %s . ";

    private static List<String> lines(String before, String after) throws IOException {
        Comparison comparison = Compared.turtle(before, after);
        Compared.assertEachStatementHasOneChange(comparison);
        return Compared.text(comparison)
                .lines()
                .filter(line -> line.matches("\\s*[-+~>!^] .*|\\s+(from|to) .*"))
                .toList();
    }

    @Test
    void addedAndRemovedEntities() throws IOException {
        assertThat(lines(
                        ":a a owl:Class ; rdfs:label 'one' .",
                        ":b a owl:ObjectProperty ; rdfs:label 'deux'@fr, 'two'@en ."))
                .containsSubsequence("+ two (:b, Object property)", "- one (:a, Class)", "    - rdfs:label: \"one\"");
    }

    @Test
    void aRenameNeedsTheSameDescription() throws IOException {
        String entity = ":%s a owl:Class ; rdfs:label 'one' ; :p [ :q :%1$s ] . :user :uses :%1$s .";
        assertThat(lines(entity.formatted("a"), entity.formatted("b")))
                .containsExactly("> one (:b, Class)", "    ~ IRI: :a -> :b", "~ :user", "    ~ :uses: :a -> :b");
        assertThat(lines(":a a owl:Class .", ":b a owl:Class .")).contains("+ :b (Class)", "- :a (Class)");
        assertThat(lines(":a :p 1 ; :q 2 .", ":b :p 1 ; :q 3 .")).contains("+ :b", "- :a");
    }

    @Test
    void aWholeNamespaceIsRenamed() throws IOException {
        String entities =
                "@prefix n: <urn:%s:> . n:a a owl:Class . n:b rdfs:subClassOf n:a . n:c rdfs:subClassOf n:a .";
        assertThat(Summary.of(Compared.turtle(entities.formatted("one"), entities.formatted("two")))
                        .entities())
                .isEqualTo(Map.of(ChangeKind.RENAMED, 3));
    }

    @Test
    void deprecatedAndMoved() throws IOException {
        assertThat(lines(
                        ":a rdfs:subClassOf :b . :c a :T .", ":a rdfs:subClassOf :d . :c a :T ; owl:deprecated true ."))
                .containsExactly(
                        "! :c (T)", "    + owl:deprecated: true", "^ :a (Class)", "    ~ SubClassOf: :b -> :d");
        assertThat(lines(":a rdfs:subClassOf :b .", ":a rdfs:subClassOf :b, :d ."))
                .containsExactly("~ :a (Class)", "    + SubClassOf: :d");
    }

    @Test
    void valuesPairByLanguageAndLikeness() throws IOException {
        assertThat(lines(
                        ":a :p 'eins'@de, 'the quick brown fox jumps over it'@en, 'other'@en .",
                        ":a :p 'zwei'@de, 'the quick red fox jumps over it'@en, 'unrelated'@en ."))
                .containsExactlyInAnyOrder(
                        "~ :a",
                        "    ~ :p: \"eins\"@de -> \"zwei\"@de",
                        "    ~ :p:",
                        "        from \"the quick [-brown-] fox jumps over it\"@en",
                        "        to   \"the quick {+red+} fox jumps over it\"@en",
                        "    - :p: \"other\"@en",
                        "    + :p: \"unrelated\"@en");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [ a owl:Restriction ; owl:onProperty :p ; owl:someValuesFrom :B ] | 'has part' some :B
            [ owl:onProperty [ owl:inverseOf :p ] ; owl:minQualifiedCardinality 2 ; owl:onClass :B ] | (inverse 'has part') min 2 :B
            [ owl:intersectionOf ( :B [ owl:complementOf [ owl:oneOf ( :x :y ) ] ] ) ] | :B and (not {:x, :y})
            [ owl:onDatatype xsd:int ; owl:withRestrictions ( [ xsd:minInclusive 1 ] [ xsd:maxExclusive 9 ] ) ] | xsd:int[>= 1, < 9]
            [ owl:onProperty :p ; owl:hasSelf true ; rdfs:comment 'more' ] | 'has part' Self [rdfs:comment "more"]
            """)
    void expressionsAreInManchesterSyntax(String turtle, String manchester) throws IOException {
        String common = ":p rdfs:label 'has part' . :a a owl:Class . ";
        assertThat(lines(common, common + ":a rdfs:subClassOf " + turtle + " ."))
                .contains("    + SubClassOf: " + manchester);
    }

    @Test
    void axiomsWithoutANamedSubject() throws IOException {
        assertThat(
                        lines(
                                "",
                                "[ owl:onProperty :p ; owl:someValuesFrom :B ; rdfs:subClassOf :C ] . [ a owl:AllDisjointClasses ; owl:members ( :A :B ) ] ."))
                .containsExactly(
                        "~ General axioms and anonymous nodes",
                        "    + :p some :B SubClassOf :C",
                        "    + DisjointClasses: :A, :B");
    }

    @Test
    void annotationsStandUnderTheirAxiom() throws IOException {
        assertThat(lines(
                        ":a :def 'x' . " + AXIOM.formatted(":def", "'x'", "1"),
                        ":a :def 'x' . " + AXIOM.formatted(":def", "'x'", "2")))
                .containsExactly("~ :a", "    ~ :def: \"x\"", "        ~ :source: 1 -> 2");
        assertThat(lines(":a :def 'x' .", ":a :def 'x' . " + AXIOM.formatted(":def", "'x'", "1")))
                .containsExactly("~ :a", "    ~ :def: \"x\"", "        + :source: 1");
    }

    @Test
    void anAnnotationThatFollowsItsEditedAxiomIsNoSecondChange() throws IOException {
        assertThat(lines(
                        ":a :def 'x' . " + AXIOM.formatted(":def", "'x'", "1"),
                        ":a :def 'y' . " + AXIOM.formatted(":def", "'y'", "1")))
                .containsExactly("~ :a", "    ~ :def: \"x\" -> \"y\"");
    }

    @Test
    void sharingANodeInsteadOfCopyingItIsReportedAsSuch() throws IOException {
        assertThat(lines(
                        ":a :p [ :v 1 ] . " + AXIOM.formatted(":p", "[ :v 1 ]", "1"),
                        ":a :p _:x . _:x :v 1 . " + AXIOM.formatted(":p", "_:x", "1")))
                .containsExactly("~ :a", "    ~ :p: [:v 1] (the same, written with other blank nodes)");
    }

    @Test
    void aDescriptionHoldsWhatStayedToo() throws IOException {
        String common = Compared.PREFIXES + ":a :def 'x' . " + AXIOM.formatted(":def", "'x'", "1");
        for (Route route : Route.values()) {
            Comparison comparison = Compared.texts(common + ":a :p 1 .", common + ":a :p 2 .", route);
            List<Change> rows = comparison.describe(comparison.entities().get(0));
            assertThat(rows)
                    .map(row -> row.sign() + row.propertyName() + " " + row.value())
                    .containsExactly(" :def \"x\"", "~:p 2");
            assertThat(rows.get(0).annotations())
                    .singleElement()
                    .extracting(Change::value)
                    .isEqualTo("1");
        }
    }

    @Test
    void linesAreFoundInSyntaxesThatGiveNone() throws IOException {
        String obo =
                "format-version: 1.2\nontology: ex\n\n[Term]\nid: EX:1\nname: one\n\n[Term]\nid: EX:2\nname: two\nis_a: EX:%d\n";
        String functional =
                "Prefix(:=<urn:x:>)\nOntology(\nDeclaration(Class(:a))\nSubClassOf(:b :a)\nSubClassOf(:a :c%d)\n)";
        String json = "[{\"@id\": \"urn:b\",\n \"urn:p\": \"v1\"},\n {\"@id\": \"urn:a\",\n \"urn:p\": \"v%d\"}]";
        Map.of(obo, 11, functional, 5, json, 4)
                .forEach((template, line) -> Assertions.assertDoesNotThrow(() -> {
                    Comparison comparison = Compared.texts(template.formatted(1), template.formatted(3), Route.FULL);
                    assertThat(comparison.delta().added())
                            .filteredOn(statement -> !statement.predicate().equals(Vocabulary.TYPE))
                            .map(Statement::line)
                            .containsExactly(line);
                }));
    }

    @Test
    void aChangedDatatypeIsShown() throws IOException {
        assertThat(lines(":a :p 5 .", ":a :p '5'^^<http://www.w3.org/2001/XMLSchema#decimal> ."))
                .containsExactly("~ :a", "    ~ :p: 5 -> \"5\"^^xsd:decimal");
    }
}
