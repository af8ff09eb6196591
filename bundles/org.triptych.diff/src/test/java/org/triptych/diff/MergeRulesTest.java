package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What merges, what conflicts, and what each choice then gives. Every case holds with the sides swapped too. */
class MergeRulesTest {
    /** {@code R(p, c)} is a restriction, and {@code A(text; annotations)} annotates the comment of {@code :a}. */
    private static String expand(String shorthand) {
        return Objects.requireNonNullElse(shorthand, "")
                .replaceAll(
                        "R\\((\\S+), ([^)]+)\\)", "[ a owl:Restriction ; owl:onProperty $1 ; owl:someValuesFrom $2 ]")
                .replaceAll(
                        "A\\((\\S+); ([^)]+)\\)",
                        "[] a owl:Axiom ; owl:annotatedSource :a ; owl:annotatedProperty rdfs:comment ; owl:annotatedTarget $1 ; $2 .");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        :a :p 1 ; :q 1 . | :a :p 2 ; :q 1 . | :a :p 1 ; :q 2 . | :a :p 2 ; :q 2 .
        :a :p 1 . | :a :p 1, 2 . | :a :p 1, 3 . | :a :p 1, 2, 3 .
        :a :p 1, 2 . | :a :p 3, 2 . | :a :p 1, 4 . | :a :p 3, 4 .
        :a :p 1 . | :a :p 2 . | :a :p 2 ; :q 1 . | :a :p 2 ; :q 1 .
        :a :p 'x'@en, 'y'@de . | :a :p 'z'@de . | :a :p 'y'@de, 'w'@fr . | :a :p 'z'@de, 'w'@fr .
        :a :p 1 ; :q 1 . :b :p 1 . | :b :p 1 . | :a :p 1 . :b :p 2 . | :b :p 2 .
        :a :p 1 . | :a :p 1, R(:r, :c) . | :a :p 1, R(:r, :c) ; :q 1 . | :a :p 1, R(:r, :c) ; :q 1 .
        :a :p R(:r, :c), R(:s, :d) . | :a :p R(:r, :e), R(:s, :d) . | :a :p R(:r, :c), R(:s, :f) . | :a :p R(:r, :e), R(:s, :f) .
        :a :p [ :x 1 ; :y 1 ] . | :a :p [ :x 2 ; :y 1 ] . | :a :p [ :x 1 ; :y 2 ] . | :a :p [ :x 2 ; :y 2 ] .
        :a :p [ :x 1 ], [ :x 1 ] . | :a :p [ :x 1 ] . | :a :p [ :x 1 ] ; :q 1 . | :a :p [ :x 1 ] ; :q 1 .
        :a :p _:x . _:x :v 1 . :b :p _:y . _:y :v 2 . | :a :p _:y . _:y :v 1 ; :w 1 . :b :p _:x . _:x :v 2 . | :a :p _:z . _:z :v 1 . :b :p _:x . _:x :v 3 . :c :p _:y . _:y :v 4 . | :a :p [ :v 1 ; :w 1 ] . :b :p [ :v 3 ] . :c :p [ :v 4 ] .
        :a :p [ :v 1 ] . | :a :p [ :v 1 ; :w 2 ] . | :a :p _:x . :b :p _:x . _:x :v 1 . | :a :p _:x . :b :p _:x . _:x :v 1 ; :w 2 .
        [] owl:members (:a :b) . | [] owl:members (:a :b :c) . | [] owl:members (:a :b :d) . | [] owl:members (:a :b :X :Y) .
        :a :p (1 2 3 4) . | :a :p (0 1 2 3 4) . | :a :p (1 2 3) . | :a :p (0 1 2 3) .
        :a rdfs:comment 'x' . A('x'; :ref 1) | :a rdfs:comment 'y' . A('y'; :ref 1) | :a rdfs:comment 'x' . A('x'; :ref 1, 2) | :a rdfs:comment 'y' . A('y'; :ref 1, 2)
        | :a :p 1 . | :b :p 1 . | :a :p 1 . :b :p 1 .
        """)
    void independentChangesMerge(String base, String ours, String theirs, String expected) throws IOException {
        String wanted = Compared.PREFIXES + expand(expected);
        Merged.assertSameGraph(
                Merged.turtle(expand(base), expand(ours), expand(theirs)).clean(), wanted.replace(":X :Y", ":c :d"));
        Merged.assertSameGraph(
                Merged.turtle(expand(base), expand(theirs), expand(ours)).clean(), wanted.replace(":X :Y", ":d :c"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        :a :p 1 . | :a :p 2 . | :a :p 3 . | :a :p 2, 3 . | :a: :p was changed in two ways
        :a :p 'x' . | :a :p 'x'@en . | :a :p 'y' . | :a :p 'x'@en, 'y' . | :a: :p was changed in two ways
        :a :p 1 ; :q 1 . | :a :q 1 . | :a :p 2 ; :q 1 . | :a :p 2 ; :q 1 . | :a: :p was removed in ours and edited in theirs
        :a :p 1 . :b :r :a ; :q 1 . | :b :q 1 . | :a :p 1 ; :q 2 . :b :r :a ; :q 1 . | :a :p 1 ; :q 2 . :b :r :a ; :q 1 . | :a: removed in ours and edited in theirs
        :a :p 1, R(:r, :c) . | | :a :p 1, R(:r, :d) . | :a :p 1, R(:r, :d) . | :a: removed in ours and edited in theirs
        :a :p 1 . :b :p 1 . | :b :p 1 . | :a :p 1 . :b :p 1, :a . | :a :p 1 . :b :p 1, :a . | :a: removed in ours and newly used in theirs
        :a :p R(:r, :c) . | :a :p R(:r, :d) . | :a :p R(:r, :e) . | :a :p R(:r, :d), R(:r, :e) . | :a: :p was changed in two ways
        :a :p R(:r, :c) . | :a :p R(:s, :c) . | :a :p R(:r, :e) . | :a :p R(:s, :c), R(:r, :e) . | :a: :p was changed in two ways
        :a :p 1, R(:r, :c) . | :a :p 1 . | :a :p 1, R(:r, :e) . | :a :p 1, R(:r, :e) . | :a: :p was removed in ours and edited in theirs
        :a :p (1 2) . | :a :p (1 2 3) . | :a :p (1 2 4) . | :a :p (1 2 3), (1 2 4) . | :a: :p was changed in two ways
        :a owl:unionOf (:b :c :d) . | :a owl:unionOf (:c :d) . | :a owl:unionOf (:b :d) . | :a owl:unionOf (:c :d), (:b :d) . | :a: owl:unionOf was changed in two ways
            | :n rdfs:label 'cat' . | :n rdfs:label 'dog' . | :n rdfs:label 'cat', 'dog' . | cat: rdfs:label was given two different values
        :a rdf:_1 1 . | :a rdf:_1 1 ; rdf:_2 2 . | :a rdf:_1 1 ; rdf:_2 3 . | :a rdf:_1 1 ; rdf:_2 2, 3 . | :a: rdf:_2 was given two different values
        :p a owl:FunctionalProperty . | :p a owl:FunctionalProperty . :a :p 1 . | :p a owl:FunctionalProperty . :a :p 2 . | :p a owl:FunctionalProperty . :a :p 1, 2 . | :a: :p was given two different values
        :a rdfs:comment 'x' . | :a rdfs:comment 'y' . | :a rdfs:comment 'x' . A('x'; :ref 1) | :a rdfs:comment 'x', 'y' . A('x'; :ref 1) | :a: rdfs:comment was changed in two ways
        :a rdfs:comment 'x' . A('x'; :ref 1) | :a rdfs:comment 'y' . A('y'; :ref 1) | :a rdfs:comment 'z' . A('z'; :ref 1) | :a rdfs:comment 'y', 'z' . A('y'; :ref 1) A('z'; :ref 1) | :a: rdfs:comment was changed in two ways
        """)
    void conflictsAreToldAndEachChoiceHolds(String base, String ours, String theirs, String both, String reason)
            throws IOException {
        // Each side also has a change of its own, which no choice may lose.
        String rest = " :mine :p 1 . :yours :p 1 .";
        Merged merged = Merged.turtle(expand(base), expand(ours) + " :mine :p 1 .", expand(theirs) + " :yours :p 1 .");
        assertThat(merged.reasons()).containsExactly(reason);
        Merged.assertSameGraph(merged.text(Resolution.OURS), Compared.PREFIXES + expand(ours) + rest);
        Merged.assertSameGraph(merged.text(Resolution.THEIRS), Compared.PREFIXES + expand(theirs) + rest);
        Merged.assertSameGraph(merged.text(Resolution.BOTH), Compared.PREFIXES + expand(both) + rest);
        Merged swapped = Merged.turtle(expand(base), expand(theirs), expand(ours));
        assertThat(swapped.reasons()).hasSize(1);
        Merged.assertSameGraph(swapped.text(Resolution.THEIRS), Compared.PREFIXES + expand(ours));
    }

    @Test
    void aConflictShowsEachVersionWithLabels() throws IOException {
        String labels = ":r rdfs:label 'part of' . :c rdfs:label 'heart' . :a rdfs:label 'valve' ;\n rdfs:subClassOf ";
        Conflict conflict = Merged.turtle(
                        labels + expand("R(:r, :c) ."), labels + expand("R(:r, :d) ."), labels + expand("R(:r, :e) ."))
                .merge()
                .conflicts()
                .get(0);
        assertThat(conflict.title()).isEqualTo("valve (:a)");
        assertThat(conflict.base()).isEqualTo(new Conflict.Version(List.of("SubClassOf: 'part of' some heart"), 4));
        assertThat(conflict.theirs().values()).containsExactly("SubClassOf: 'part of' some :e");
    }

    @Test
    void openConflictsStandBetweenMarkers() throws IOException {
        Merged merged = Merged.turtle(":a :p 1 ;\n  :q 1 .\n", ":a :p 2 ;\n  :q 1 .\n", ":a :p 3 ;\n  :q 4 .\n");
        assertThat(merged.result(null).open()).hasSize(1);
        assertThat(merged.text(null))
                .isEqualTo(
                        Compared.PREFIXES + "<<<<<<< ours\n:a :p 2 ;\n=======\n:a :p 3 ;\n>>>>>>> theirs\n  :q 4 .\n");
    }

    @Test
    void whatCannotBeMergedIsRefused() {
        assertThatThrownBy(() -> Merged.of("{}", "{\"@id\": \"urn:a\"}", "[]"))
                .hasMessageContaining("JSON-LD cannot be merged");
        assertThatThrownBy(() -> Merged.of("Ontology()", "Ontology()", "<urn:a> <urn:p> 1 ."))
                .hasMessageContaining("convert one of them first");
        assertThatThrownBy(() -> Merged.turtle(":g { :a :p 1 }", ":g { :a :p 1, 2 }", ":g { :a :p 1, 3 }")
                        .clean())
                .hasMessageContaining("graph blocks");
    }
}
