package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.triptych.core.InputException;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;

/** Seeded property tests: the full route is the fast one's oracle, and Jena is the full one's. */
class RoutesAgreeTest {

    private static final int CASES = Integer.getInteger("triptych.cases", 300);
    private static final String DAMAGE = " \n.;,<>\"'#_:[](){}&/\\=!-@^a1";

    @ParameterizedTest
    @EnumSource(names = {"RDF_XML", "TURTLE", "TRIG", "N_TRIPLES", "N_QUADS"})
    void afterEditingReorderingReformattingAndRelabelling(Syntax syntax) throws IOException {
        int fastRuns = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed * 7919L);
            RandomDocument document = new RandomDocument(random);
            String before = document.write(syntax);
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                document.edit();
            }
            String after = document.write(syntax);
            try {
                Comparison full = Compared.texts(before, after, Route.FULL);
                Comparison fast = Compared.texts(before, after, Route.FAST);
                assertSame(fast, full);
                Compared.assertEachStatementHasOneChange(fast);
                Jena.assertDeltaIsRight(full);
                fastRuns += fast.route() == Route.FAST ? 1 : 0;
            } catch (AssertionError | IOException e) {
                throw new AssertionError("seed " + seed + "\n" + before + "\n----\n" + after, e);
            }
        }
        assertThat(fastRuns).isGreaterThan(CASES * 8 / 10);
    }

    /** Damage either leaves a valid document, on which both agree, or gets the same error from both. */
    @ParameterizedTest
    @EnumSource(names = {"RDF_XML", "TURTLE", "TRIG", "N_TRIPLES", "N_QUADS"})
    void afterDamageToTheText(Syntax syntax) throws IOException {
        for (int seed = 0; seed < 3 * CASES; seed++) {
            Random random = new Random(seed * 7919L);
            String before = new RandomDocument(random).write(syntax).replace("😀", "");
            StringBuilder after = new StringBuilder(before);
            for (int cuts = 1 + random.nextInt(2); cuts > 0; cuts--) {
                int at = random.nextInt(after.length());
                after.replace(
                        at,
                        at + random.nextInt(3),
                        random.nextBoolean() ? "" : "" + DAMAGE.charAt(random.nextInt(DAMAGE.length())));
            }
            assertThat(outcome(before, after.toString(), Route.FAST))
                    .as("seed %d\n%s\n----\n%s", seed, before, after)
                    .isEqualTo(outcome(before, after.toString(), Route.FULL));
        }
    }

    private static String outcome(String before, String after, Route route) throws IOException {
        try {
            return Compared.text(Compared.texts(before, after, route));
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    private static void assertSame(Comparison fast, Comparison full) throws IOException {
        assertThat(fast.delta()).isEqualTo(full.delta());
        assertThat(Compared.text(fast)).isEqualTo(Compared.text(full));
        assertThat(groundLines(fast.delta().removed()))
                .isEqualTo(groundLines(full.delta().removed()));
        assertThat(groundLines(fast.delta().added()))
                .isEqualTo(groundLines(full.delta().added()));
    }

    /** Of twin structures, either may be the one that counts as removed. */
    private static List<Integer> groundLines(List<Statement> statements) {
        return statements.stream()
                .filter(statement -> !statement.hasBlank())
                .map(Statement::line)
                .toList();
    }
}
