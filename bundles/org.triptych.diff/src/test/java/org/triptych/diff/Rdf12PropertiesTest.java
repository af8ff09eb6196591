package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.update.UpdateAction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.diff.tools.PortableDelta;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.tools.DocumentContent;
import org.triptych.rdf.tools.text.RdfWriter;

/** Seeded property tests on RDF 1.2 and on graph blocks, with Jena as the judge. */
class Rdf12PropertiesTest {

    private static final int CASES = Integer.getInteger("triptych.cases", 12);
    private static final String DAMAGE = " \n.;,<>\"#_:[](){}|~-@a";

    /** @param editor 0 for the base */
    private static String version(int seed, int editor, Syntax syntax, boolean rdf12) {
        Random random = new Random(seed * 7919L);
        RandomDocument document = new RandomDocument(random, rdf12);
        random.setSeed(seed * 104_729L + editor * 1_299_709L);
        IntStream.range(0, editor == 0 ? 0 : 1 + random.nextInt(4)).forEach(edit -> document.edit());
        return document.write(syntax);
    }

    @FunctionalInterface
    private interface Law {
        void check(String base, String ours, String theirs) throws IOException;
    }

    private static void forEachCase(Syntax syntax, boolean rdf12, Law law) {
        for (int seed = 0; seed < CASES; seed++) {
            String base = version(seed, 0, syntax, rdf12);
            String ours = version(seed, 1, syntax, rdf12);
            String theirs = version(seed, 2, syntax, rdf12);
            try {
                law.check(base, ours, theirs);
            } catch (AssertionError | IOException | RuntimeException e) {
                throw new AssertionError(String.join("\n----\n", "seed " + seed, base, ours, theirs), e);
            }
        }
    }

    private static DocumentContent content(String text) throws InputException {
        return DocumentContent.of(Compared.document(text), Progress.NONE);
    }

    @ParameterizedTest
    @EnumSource(names = {"RDF_XML", "TURTLE", "TRIG", "N_TRIPLES", "N_QUADS"})
    void bothRoutesGiveTheRightDelta(Syntax syntax) {
        List<Route> taken = new ArrayList<>();
        forEachCase(syntax, true, (before, after, unused) -> {
            Comparison full = Compared.texts(before, after, Route.FULL);
            Comparison fast = Compared.texts(before, after, Route.FAST);
            assertThat(full.oldDocument().syntax()).isIn(syntax, Syntax.N_TRIPLES);
            assertThat(full.warnings()).isEmpty();
            assertThat(fast.delta()).isEqualTo(full.delta());
            assertThat(Compared.text(fast)).isEqualTo(Compared.text(full));
            Compared.assertEachStatementHasOneChange(fast);
            Jena.assertDeltaIsRight(full);
            taken.add(fast.route());
        });
        assertThat(Collections.frequency(taken, Route.FAST)).isGreaterThan(CASES / 2);
    }

    @ParameterizedTest
    @EnumSource(names = {"RDF_XML", "TRIG", "N_QUADS"})
    void bothRoutesAgreeAfterDamage(Syntax syntax) throws IOException {
        for (int seed = 0; seed < 5 * CASES; seed++) {
            Random random = new Random(seed * 7919L);
            String before = new RandomDocument(random, true).write(syntax).replace("😀", "");
            int at = random.nextInt(before.length());
            String put = random.nextBoolean() ? "" : "" + DAMAGE.charAt(random.nextInt(DAMAGE.length()));
            String after = new StringBuilder(before)
                    .replace(at, at + random.nextInt(3), put)
                    .toString();
            assertThat(outcome(before, after, Route.FAST))
                    .as("seed %d\n%s\n----\n%s", seed, before, after)
                    .isEqualTo(outcome(before, after, Route.FULL));
        }
    }

    private static String outcome(String before, String after, Route route) throws IOException {
        try {
            return Compared.text(Compared.texts(before, after, route));
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    @ParameterizedTest
    @CsvSource({"TURTLE,RDF_XML", "RDF_XML,TURTLE", "TURTLE,TURTLE", "N_QUADS,TRIG", "TRIG,N_QUADS"})
    void whatIsWrittenStatesTheSame(Syntax syntax, Syntax written) {
        forEachCase(syntax, true, (text, ours, theirs) -> {
            DocumentContent content = content(text);
            StringWriter out = new StringWriter();
            RdfWriter.write(new LinkedHashSet<>(content.statements()), content.prefixes(), written, out);
            Merged.assertSameGraph(out.toString(), text);
        });
    }

    @Test
    void jenaRunsTheSparql() {
        forEachCase(Syntax.TURTLE, true, (before, after, unused) -> {
            DatasetGraph store = Jena.read(Compared.document(before));
            UpdateAction.parseExecute(
                    Compared.report(Compared.texts(before, after, Route.FULL), new Report(Report.Format.SPARQL)),
                    store);
            assertThat(Jena.flattened(store).isIsomorphicWith(Jena.flattened(Jena.read(Compared.document(after)))))
                    .isTrue();
        });
    }

    @ParameterizedTest
    @CsvSource({"TRIG,false", "TRIG,true", "TURTLE,true", "RDF_XML,true", "N_QUADS,true"})
    void theChangesOfOneSideArriveWhole(Syntax syntax, boolean rdf12) {
        String comment = syntax == Syntax.RDF_XML ? "<!-- A note. -->\n" : "# A note.\n";
        forEachCase(syntax, rdf12, (base, changed, unused) -> {
            assertThat(Merged.of(base, changed, base + comment).clean().replace(comment, ""))
                    .isEqualTo(changed);
            String merged = Merged.of(base, base + comment, changed).clean();
            Merged.assertSameGraph(merged, changed);
            assertThat(merged).contains("A note.");
        });
    }

    @ParameterizedTest
    @CsvSource({"TRIG,false", "TRIG,true", "TURTLE,true", "RDF_XML,true", "N_QUADS,true"})
    void noChangeOfEitherSideIsLost(Syntax syntax, boolean rdf12) {
        List<String> clean = new ArrayList<>();
        forEachCase(syntax, rdf12, (base, ours, theirs) -> {
            Set<Statement> former = ground(base);
            Set<Statement> mine = ground(ours);
            Set<Statement> other = ground(theirs);
            Set<Statement> expected = Stream.concat(mine.stream(), other.stream())
                    .filter(each -> !former.contains(each) || mine.contains(each) && other.contains(each))
                    .collect(Collectors.toSet());
            Merged merged = Merged.of(base, ours, theirs);
            if (merged.reasons().isEmpty()) {
                clean.add(merged.clean());
                assertThat(ground(merged.clean())).isEqualTo(expected);
            } else {
                assertThat(ground(merged.text(Resolution.BOTH))).containsAll(expected);
                assertThat(merged.text(null)).contains("<<<<<<<");
            }
        });
        assertThat(clean).hasSizeGreaterThan(CASES / 3);
    }

    private static Set<Statement> ground(String text) throws InputException {
        return new HashSet<>(PortableDelta.ground(content(text).statements()));
    }
}
