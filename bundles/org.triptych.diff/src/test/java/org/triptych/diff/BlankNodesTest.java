package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.triptych.core.InputException;

class BlankNodesTest {

    private static void assertDelta(String before, String after, int removed, int added) throws InputException {
        Comparison comparison = Compared.turtle(before, after);
        assertThat(comparison.delta().removed()).hasSize(removed);
        assertThat(comparison.delta().added()).hasSize(added);
        assertThat(comparison.warnings()).isEmpty();
        Compared.assertEachStatementHasOneChange(comparison);
    }

    private static String shuffled(List<String> statements, long seed) {
        List<String> copy = new ArrayList<>(statements);
        Collections.shuffle(copy, new Random(seed));
        return String.join("\n", copy);
    }

    private static List<String> ring(String name, int size) {
        return IntStream.range(0, size)
                .mapToObj(i -> "_:" + name + i + " :next _:" + name + (i + 1) % size + " .")
                .toList();
    }

    @Test
    void aRingOfSixIsNotTwoRingsOfThree() throws InputException {
        Comparison comparison =
                Compared.turtle(shuffled(ring("a", 6), 1), shuffled(ring("b", 3), 1) + shuffled(ring("c", 3), 1));
        assertThat(comparison.delta().isEmpty()).isFalse();
        Jena.assertDeltaIsRight(comparison);
    }

    @Test
    void norIsItUnderACommonParent() throws InputException {
        String six = shuffled(ring("a", 6), 1) + "_:hub :has _:a0, _:a1, _:a2, _:a3, _:a4, _:a5 .";
        String threes = shuffled(ring("a", 3), 1) + shuffled(ring("b", 3), 1)
                + "_:hub :has _:a0, _:a1, _:a2, _:b0, _:b1, _:b2 .";
        Comparison comparison = Compared.turtle(six, threes);
        assertThat(comparison.delta().isEmpty()).isFalse();
        Jena.assertDeltaIsRight(comparison);
    }

    /** Colour refinement alone cannot tell these two apart. */
    @Test
    void stronglyRegularGraphsAreToldApart() throws InputException {
        List<String> rook = new ArrayList<>();
        List<String> shrikhande = new ArrayList<>();
        for (int a = 0; a < 16; a++) {
            for (int b = 0; b < 16; b++) {
                int dx = Math.floorMod(a / 4 - b / 4, 4);
                int dy = Math.floorMod(a - b, 4);
                if (a != b && (dx == 0 || dy == 0)) {
                    rook.add("_:n" + a + " :p _:n" + b + " .");
                }
                if (Set.of("01", "03", "10", "30", "11", "33").contains(dx + "" + dy)) {
                    shrikhande.add("_:n" + a + " :p _:n" + b + " .");
                }
            }
        }
        assertDelta(shuffled(rook, 1), shuffled(rook, 2), 0, 0);
        assertDelta(shuffled(shrikhande, 1), shuffled(shrikhande, 2), 0, 0);
        assertThat(Compared.turtle(shuffled(rook, 1), shuffled(shrikhande, 1))
                        .delta()
                        .isEmpty())
                .isFalse();
    }

    @Test
    void largeSymmetricStructuresMatch() throws InputException {
        List<String> twins = IntStream.range(0, 30_000)
                .mapToObj(i -> "_:hub :has _:t" + i + " . _:t" + i + " :v 1 .")
                .toList();
        List<String> clique = IntStream.range(0, 1600)
                .mapToObj(i -> "_:n" + i / 40 + " :p _:n" + i % 40 + " .")
                .toList();
        List<String> chain = ring("c", 50_000).subList(1, 50_000);
        for (List<String> structure : List.of(ring("r", 50_000), twins, clique, chain)) {
            assertDelta(shuffled(structure, 1), shuffled(structure, 2), 0, 0);
        }
    }

    @Test
    void aSearchThatCannotFinishSaysSo() throws InputException {
        StringBuilder common = new StringBuilder();
        IntStream.range(0, 40).forEach(i -> common.append("_:hub :twin [] .\n"));
        String members = "_:hub :has _:a0, _:a1, _:a2, ";
        Comparison comparison = Compared.turtle(
                common + members + "_:a3, _:a4, _:a5 ." + shuffled(ring("a", 6), 1),
                common + members + "_:b0, _:b1, _:b2 ." + shuffled(ring("a", 3), 1) + shuffled(ring("b", 3), 1));
        assertThat(comparison.delta().isEmpty()).isFalse();
        assertThat(comparison.warnings()).singleElement().asString().contains("too symmetric");
    }

    @Test
    void twinsCountOneForOne() throws InputException {
        assertDelta(":a :p [ :v 1 ], [ :v 1 ] .", ":a :p [ :v 1 ] .", 2, 0);
        assertDelta(":a :p _:x . :b :p _:x . _:x :v 1 .", ":a :p [ :v 1 ] . :b :p [ :v 1 ] .", 1, 2);
    }

    @Test
    void anEditedStructurePairsWithItsClosestOldSelf() throws InputException {
        String restriction = "[ a owl:Restriction ; owl:onProperty :%s ; owl:someValuesFrom :%s ]";
        assertDelta(
                ":a rdfs:subClassOf " + restriction.formatted("p", "B") + ", " + restriction.formatted("q", "C") + " .",
                ":a rdfs:subClassOf " + restriction.formatted("q", "E") + ", " + restriction.formatted("p", "D") + " .",
                2,
                2);
    }

    @Test
    void insertingIntoALongListTouchesOneLink() throws InputException {
        String members = IntStream.range(0, 30_000).mapToObj(i -> " :m" + i).collect(Collectors.joining());
        assertDelta(":a :p (" + members + ") .", ":a :p ( :new" + members + ") .", 1, 3);
        assertDelta(":a :p (" + members + ") .", ":a :p (" + members.replace(" :m500 ", " ") + ") .", 3, 1);
    }

    @Test
    void blankGraphNamesMatchByContent() throws InputException {
        assertDelta("_:g { :a :p 1, 2 }", "_:h { :a :p 2, 1 }", 0, 0);
        assertDelta("_:g { :a :p 1, 2 }", "_:h { :a :p 1, 3 }", 1, 1);
    }

    @Test
    void spellingIsNoChange() throws InputException {
        assertDelta(
                ":a :p \"x\", \"y\"@en-GB, \"\"\"1\n2\"\"\" .\n",
                ":a :p \"x\"^^xsd:string, 'y'@EN-gb, \"\"\"1\r\n2\"\"\" .\r\n",
                0,
                0);
    }
}
