package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triptych.core.Problem;

/** What merges, what conflicts, and what each choice then gives. Every case holds with the sides swapped too. */
class MergeRulesTest {
    /**
     * {@code R(p, c)} is a restriction and {@code U(members)} a union. {@code A(text; annotations)} annotates the comment
     * of {@code :a}, and <code>ON{s p o; annotations}</code> any axiom. <code>RULE{a b &gt; c}</code> has three atoms.
     */
    private static String expand(String shorthand) {
        return Objects.requireNonNullElse(shorthand, "")
                .replaceAll("U\\(([^)]+)\\)", "[ a owl:Class ; owl:unionOf ($1) ]")
                .replaceAll(
                        "ON\\{(\\S+) (\\S+) ([^;]+); ([^}]+)}",
                        "[] a owl:Axiom ; owl:annotatedSource $1 ; owl:annotatedProperty $2 ; owl:annotatedTarget $3 ; $4 .")
                .replaceAll(
                        "RULE\\{(\\S+) (\\S+) > (\\S+)}",
                        "[] swrl:body ([ swrl:classPredicate $1 ] [ swrl:classPredicate $2 ]) ; swrl:head ([ swrl:classPredicate $3 ]) .")
                .replaceAll("swrl:(\\w+)", "<http://www.w3.org/2003/11/swrl#$1>")
                .replaceAll("sh:(\\w+)", "<http://www.w3.org/ns/shacl#$1>")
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
        :a rdfs:label 'x', 'y' . | :a rdfs:label 'v', 'y' . | :a rdfs:label 'x', 'w' . | :a rdfs:label 'v', 'w' .
        :a :p 1 . | :a :p 1 ; rdfs:label 'x' . | :a :p 1 ; rdfs:label 'y'@de . | :a :p 1 ; rdfs:label 'x', 'y'@de .
        :a :definition 'x' . | :a :definition 'x' . ON{:a :definition 'x'; :ref 1} | :a :definition 'x' . ON{:a :definition 'x'; :ref 2} | :a :definition 'x' . ON{:a :definition 'x'; :ref 1, 2}
        :a :p 1 . | :a :p 1 ; owl:deprecated true . | :a :p 1 ; rdfs:comment 'x' . | :a :p 1 ; owl:deprecated true ; rdfs:comment 'x' .
        :o a owl:Ontology . | :n a owl:Ontology . | :o a owl:Ontology ; owl:imports :i . | :n a owl:Ontology ; owl:imports :i .
        # What one side only rewrote gives way to the other's removal or edit, and stays otherwise.
        :a :q 1 ; owl:equivalentClass U(:b :c) . | :a :q 1 ; owl:equivalentClass U(:c :b) . | :a :q 1 . | :a :q 1 .
        :a owl:equivalentClass U(:b :c) . | :a owl:equivalentClass U(:c :b) . | |
        :a owl:equivalentClass U(:b :c) . | :a owl:equivalentClass U(:c :b) . | :a owl:equivalentClass U(:b :d) . | :a owl:equivalentClass U(:b :d) .
        :a owl:equivalentClass U(:b :c) . | :a owl:equivalentClass U(:c :b) . | :a owl:equivalentClass U(:b :c) ; :q 1 . | :a owl:equivalentClass U(:c :b) ; :q 1 .
        :a owl:disjointWith :b ; :q 1 . | :a :q 1 . :b owl:disjointWith :a . | :a :q 1 . | :a :q 1 .
        :a owl:disjointWith :b . | :b owl:disjointWith :a . | :a owl:disjointWith :c . | :a owl:disjointWith :c .
        :a owl:disjointWith :b . | :b owl:disjointWith :a . | :a owl:disjointWith :b ; :q 1 . | :b owl:disjointWith :a . :a :q 1 .
        :a owl:disjointWith :b . | :b owl:disjointWith :a . | :a owl:disjointWith :b . ON{:a owl:disjointWith :b; :ref 1} | :a owl:disjointWith :b . ON{:a owl:disjointWith :b; :ref 1}
        :a owl:sameAs :b . ON{:a owl:sameAs :b; :ref 1} | :b owl:sameAs :a . ON{:b owl:sameAs :a; :ref 1, 2} | :a owl:sameAs :b . ON{:a owl:sameAs :b; :ref 1, 3} | :a owl:sameAs :b . ON{:a owl:sameAs :b; :ref 1, 2, 3}
        :a owl:disjointWith :b . | [] a owl:AllDisjointClasses ; owl:members (:b :a) . | |
        RULE{:b :c > :d} | RULE{:c :b > :d} | |
        RULE{:b :c > :d} | RULE{:c :b > :d} | RULE{:b :e > :d} | RULE{:b :e > :d}
        :p a owl:AnnotationProperty . :a :p 1 . | :a :p 1 . | :p a owl:AnnotationProperty . :a :p 1 . :b :p 2 . | :a :p 1 . :b :p 2 .
        :p a owl:AnnotationProperty ; :q 1 . | :p :q 1 . | :p a owl:ObjectProperty ; :q 1 . | :p a owl:ObjectProperty ; :q 1 .
        :a :q 1 . | :a a owl:Class ; :q 1 . | |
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
        :a :p 'x'@en . | :a :p 'y' . | :a :p 'z'@en . | :a :p 'y', 'z'@en . | :a: :p was changed in two ways
        :a :q 1 . | :a :q 1 ; :definition 'x'@en . | :a :q 1 ; :definition 'y' . | :a :q 1 ; :definition 'x'@en, 'y' . | :a: :definition was given two different values
        :a :q 1 . | :a :q 1 ; rdfs:label 'x'@de . | :a :q 1 ; rdfs:label 'y'@de . | :a :q 1 ; rdfs:label 'x'@de, 'y'@de . | x: rdfs:label was given two different values
        :a :p [ :q 1 ] . | :a :p [ :q 1 ; sh:maxLength 4 ] . | :a :p [ :q 1 ; sh:maxLength 5 ] . | :a :p [ :q 1 ; sh:maxLength 4 ], [ :q 1 ; sh:maxLength 5 ] . | :a: <http://www.w3.org/ns/shacl#maxLength> was given two different values
        :a :q 1 . :b :p :c . | :a :q 2 ; owl:deprecated true . :b :p :c . | :a :q 1 . :b :p :a . | :a :q 2 ; owl:deprecated true . :b :p :a, :c . | :a: made obsolete in ours and newly used in theirs
        :a :q 1 . | :a :q 1 ; owl:deprecated true . | :a :q 1 ; rdfs:subClassOf :b . | :a :q 1 ; owl:deprecated true ; rdfs:subClassOf :b . | :a: made obsolete in ours and newly used in theirs
        :a a owl:Class ; rdfs:label 'x' ; :q 1 . | :a a owl:Class . | :a a owl:Class ; rdfs:label 'x' ; :q 1 ; :p 1 . | :a a owl:Class ; rdfs:label 'x' ; :q 1 ; :p 1 . | x: removed in ours and edited in theirs
        :a :q 1 ; :p R(:r, :c) . | :a :q 1 . | :a :q 1 ; :p R(:r, :c) . ON{:a :p R(:r, :c); :ref 1} | :a :q 1 ; :p R(:r, :c) . ON{:a :p R(:r, :c); :ref 1} | :a: :p was removed in ours and edited in theirs
        RULE{:b :c > :d} | RULE{:e :c > :d} | RULE{:b :c > :f} | RULE{:e :c > :d} RULE{:b :c > :f} | General axioms and anonymous nodes: an axiom was changed in two ways
        :o a owl:Ontology . | :m a owl:Ontology . | :n a owl:Ontology . | :m a owl:Ontology . :n a owl:Ontology . | :m: the ontology's IRI was changed in two ways
        | :n rdfs:label 'cat' ; :definition 'x' ; :p 1 . | :n rdfs:label 'dog' ; :definition 'y' ; :p 2 . | :n rdfs:label 'cat', 'dog' ; :definition 'x', 'y' ; :p 1, 2 . | cat: rdfs:label was given two different values
        """)
    void conflictsAreReportedAndEachChoiceHolds(String base, String ours, String theirs, String both, String reason)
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            | :a owl:disjointWith :b . | :b owl:disjointWith :a .
            | :a owl:equivalentClass U(:b :c) . | :a owl:equivalentClass U(:c :b) .
            :a owl:equivalentClass U(:b :c) . | :a owl:equivalentClass U(:b :c :d) . | :a owl:equivalentClass U(:d :c :b) .
            :a owl:sameAs :b . :b owl:sameAs :a . | :a owl:sameAs :b . | :b owl:sameAs :a .
            RULE{:b :c > :d} | RULE{:b :e > :d} | RULE{:e :b > :d}
            """)
    void anAxiomThatBothSidesWroteDifferentlyStaysOnceAsWeWroteIt(String base, String ours, String theirs)
            throws IOException {
        assertThat(Merged.turtle(expand(base), expand(ours), expand(theirs)).clean())
                .isEqualTo(Compared.PREFIXES + expand(ours));
    }

    @Test
    void aFlipDoesNotHideAnEditOfWhatWasRemoved() throws IOException {
        Merged merged = Merged.turtle(
                ":a :q 1 ; owl:sameAs :b .",
                ":a :q 1 .",
                expand(":a :q 1 . :b owl:sameAs :a . ON{:b owl:sameAs :a; :ref 1}"));
        assertThat(merged.reasons()).containsExactly(":a: SameAs was removed in ours and edited in theirs");
        Merged.assertSameGraph(merged.text(Resolution.OURS), Compared.PREFIXES + ":a :q 1 .");
    }

    @Test
    void aPropertyThatWasReplacedEverywhereConflictsOnlyWhereItWasEdited() throws IOException {
        String text = "%1$s a owl:AnnotationProperty .\n:a %1$s 'a' .\n:b %1$s '%2$s' .\n:c %1$s 'c' .\n";
        Merged merged =
                Merged.turtle(text.formatted(":old", "b"), text.formatted(":new", "b"), text.formatted(":old", "x"));
        String start = Compared.PREFIXES + ":new a owl:AnnotationProperty .\n:a :new 'a' .\n";
        assertThat(merged.text(null))
                .isEqualTo(
                        start + "<<<<<<< ours\n:b :new 'b' .\n=======\n:b :old 'x' .\n>>>>>>> theirs\n:c :new 'c' .\n");
        assertThat(merged.text(Resolution.THEIRS)).isEqualTo(start + ":b :old 'x' .\n:c :new 'c' .\n");
        assertThat(merged.result(Resolution.THEIRS).warnings())
                .containsExactly(new Problem("text", 5, 0, "the merge still uses :old, which was removed in ours"));
    }

    @Test
    void twoEntitiesWithOneLabelAreToldApart() throws IOException {
        String text = ":p rdfs:label 'gloss' . :q rdfs:label 'gloss' . :a ";
        Conflict conflict = Merged.turtle(text + ":p 1 .", text + ":q 1 .", text + ":p 2 .")
                .merge()
                .conflicts()
                .get(0);
        assertThat(conflict.base().values()).containsExactly(":p: 1");
        assertThat(conflict.ours().values()).containsExactly(":q: 1");
    }

    @Test
    void oneConflictIsOneBlock() throws IOException {
        String others =
                IntStream.range(0, 30).mapToObj(i -> ":n" + i + " :q 1%1$s .\n").collect(Collectors.joining());
        String base = ":a :p 1 .\n" + others.formatted(" ; :r :a");
        Merged removal = Merged.turtle(base, others.formatted(""), base.replace(":p 1", ":p 2"));
        assertThat(removal.text(null)).containsOnlyOnce("<<<<<<<").doesNotContain(":r :a");
        assertThat(removal.text(Resolution.THEIRS).split(":r :a")).hasSize(31);
        String annotated = ":a rdfs:comment '%1$s' ;\n :q 1 .\n\nA('%1$s'; :ref 1)\n";
        Merged rewording = Merged.turtle(
                expand(annotated.formatted("x")), expand(annotated.formatted("y")), expand(annotated.formatted("z")));
        assertThat(rewording.text(null)).containsOnlyOnce("<<<<<<<");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            :b rdfs:subClassOf :c . | :a rdfs:subClassOf :b . | :c rdfs:subClassOf :a . | the merge makes a cycle of rdfs:subClassOf that neither side has: :c > :b > :a > :c
            :b rdfs:subClassOf :c . | :c rdfs:subClassOf :b . | :a rdfs:subClassOf :b . |
            :c :p 1 . | :a rdfs:subClassOf :b . | :b rdfs:subPropertyOf :a . |
            :c :p 1 . | :a rdfs:label 'Reed'@en . | :b rdfs:label 'reed' . | the merge gives two terms the label "reed": :a from ours and :b from theirs
            :c :p 1 . | :a rdfs:label 'Horn'@en . | :b rdfs:label 'Horn'@de . |
            """)
    void whatIsSuspectOnlyInTheResultIsWarnedOf(String base, String ours, String theirs, String warning)
            throws IOException {
        Merged merged = Merged.turtle(base, base + "\n" + ours, base + "\n" + theirs);
        assertThat(merged.reasons()).isEmpty();
        assertThat(merged.result(null).warnings())
                .isEqualTo(warning == null ? List.of() : List.of(new Problem("text", 4, 0, warning)));
    }

    @Test
    void aSyntaxThatIsOnlyReadIsRefused() {
        String trix = "<TriX xmlns='http://www.w3.org/2004/03/trix/trix-1/'/>";
        assertThatThrownBy(() -> Merged.of(trix, trix, trix)).hasMessageContaining("TriX cannot be merged");
    }
}
