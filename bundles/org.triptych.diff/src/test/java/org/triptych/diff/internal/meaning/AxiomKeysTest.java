package org.triptych.diff.internal.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.diff.Compared;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.DocumentContent;

class AxiomKeysTest {
    private static final String ANNOTATED =
            ":%1$s owl:disjointWith :%2$s . [] a owl:Axiom ; owl:annotatedSource :%1$s ;"
                    + " owl:annotatedProperty owl:disjointWith ; owl:annotatedTarget :%2$s ; rdfs:comment '%3$s' .";
    private static final String RULE =
            "@prefix swrl: <http://www.w3.org/2003/11/swrl#> . [] a swrl:Imp ; swrl:body (%s) ; swrl:head (%s) .";
    private static final String P = "[swrl:classPredicate :P ; swrl:argument1 :x]";
    private static final String Q = "[swrl:classPredicate :Q ; swrl:argument1 :x]";

    private static List<Statement> read(String turtle) throws InputException {
        return DocumentContent.of(Compared.document(Compared.PREFIXES + turtle), Progress.NONE)
                .statements();
    }

    static Stream<Arguments> same() {
        return Stream.of(
                Arguments.of(
                        ":A owl:equivalentClass [owl:unionOf (:B :C)] .",
                        ":A owl:equivalentClass [owl:unionOf (:C :B)] ."),
                Arguments.of(
                        ":A rdfs:subClassOf [owl:onProperty :p ; owl:allValuesFrom [owl:intersectionOf (:B [owl:oneOf (:i :j)])]] .",
                        ":A rdfs:subClassOf [owl:onProperty :p ; owl:allValuesFrom [owl:intersectionOf ([owl:oneOf (:j :i)] :B)]] ."),
                Arguments.of(":p owl:inverseOf :q .", ":q owl:inverseOf :p ."),
                Arguments.of(
                        ":A owl:disjointWith [owl:complementOf :B] .", "[owl:complementOf :B] owl:disjointWith :A ."),
                Arguments.of(ANNOTATED.formatted("A", "B", "why"), ANNOTATED.formatted("B", "A", "why")),
                Arguments.of(
                        ANNOTATED.formatted("A", "B", "why"),
                        "[] a owl:AllDisjointClasses ; owl:members (:B :A) ; rdfs:comment 'why' ."),
                Arguments.of(
                        "[] a owl:AllDifferent ; owl:members (:i :j :k) .",
                        "[] a owl:AllDifferent ; owl:distinctMembers (:k :i :j) ."),
                Arguments.of(RULE.formatted(P + Q, P), RULE.formatted(Q + P, P)),
                Arguments.of(
                        ":A rdfs:subClassOf [owl:onProperty :p ; owl:cardinality 1] .",
                        ":A rdfs:subClassOf [owl:onProperty :p ; owl:cardinality '1'^^xsd:nonNegativeInteger] ."),
                Arguments.of(
                        ":A rdfs:subClassOf _:n . :B rdfs:subClassOf _:n . _:n owl:complementOf :C .",
                        ":A rdfs:subClassOf [owl:complementOf :C] . :B rdfs:subClassOf [owl:complementOf :C] ."));
    }

    static Stream<Arguments> different() {
        return Stream.of(
                Arguments.of(
                        ":A owl:equivalentClass [owl:unionOf (:B :C)] .",
                        ":A owl:equivalentClass [owl:intersectionOf (:C :B)] ."),
                Arguments.of(":A rdfs:subClassOf :B .", ":B rdfs:subClassOf :A ."),
                Arguments.of(":p owl:propertyChainAxiom (:q :r) .", ":p owl:propertyChainAxiom (:r :q) ."),
                Arguments.of(":a :authors (:b :c) .", ":a :authors (:c :b) ."),
                Arguments.of(ANNOTATED.formatted("A", "B", "why"), ANNOTATED.formatted("B", "A", "because")),
                Arguments.of(RULE.formatted(P, Q), RULE.formatted(Q, P)),
                Arguments.of("[] a owl:AllDifferent ; owl:members (:i :j) .", ":i owl:disjointWith :j ."),
                Arguments.of(":a :p _:n . :b :p _:n . _:n :q 1 .", ":a :p [:q 1] . :b :p [:q 1] ."),
                Arguments.of("_:n owl:complementOf _:n .", "_:n owl:unionOf _:n ."),
                Arguments.of(":g { :A owl:sameAs :B }", ":h { :B owl:sameAs :A }"),
                Arguments.of(
                        ":A owl:unionOf [rdf:first :B ; rdf:rest (:C) ; rdfs:label 'cell'] .",
                        ":A owl:unionOf (:C :B) ."));
    }

    @ParameterizedTest
    @MethodSource("same")
    void takesForTheSame(String one, String other) throws InputException {
        assertThat(AxiomKeys.same(read(one), read(other))).isTrue();
    }

    @ParameterizedTest
    @MethodSource("different")
    void tellsApart(String one, String other) throws InputException {
        assertThat(AxiomKeys.same(read(one), read(other))).isFalse();
    }

    @Test
    void readsLongListsAndDeepChainsWithoutRecursion() throws InputException {
        List<String> names = IntStream.range(0, 5_000).mapToObj(i -> ":C" + i).collect(Collectors.toList());
        String chain = IntStream.range(0, 5_000)
                .mapToObj(i -> "_:n" + i + " owl:complementOf _:n" + (i + 1) + " .")
                .collect(Collectors.joining("\n"));
        String form = ":A rdfs:subClassOf _:n0 . " + chain + " _:n5000 owl:unionOf (%s) .";
        List<Statement> before = read(form.formatted(String.join(" ", names)));
        Collections.reverse(names);

        assertThat(AxiomKeys.same(before, read(form.formatted(String.join(" ", names)))))
                .isTrue();
    }
}
