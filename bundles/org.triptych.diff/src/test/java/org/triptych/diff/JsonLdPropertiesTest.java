package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.tools.DocumentContent;
import org.triptych.rdf.tools.DonorReuse;
import org.triptych.rdf.tools.text.EditableDocument;
import org.triptych.rdf.tools.text.RdfWriter;

class JsonLdPropertiesTest {

    private static final int SEEDS = Integer.getInteger("triptych.seeds", 60);

    private static List<Statement> statements(String text) throws InputException {
        return DocumentContent.of(Compared.document(text), Progress.NONE).statements();
    }

    private static void assertStateTheSame(String actual, String expected) throws InputException {
        assertThat(Compared.texts(actual, expected, Route.FULL).delta().isEmpty())
                .as(() -> actual + "\nshould state the same as\n" + expected)
                .isTrue();
    }

    @Test
    void theFastPathFindsWhatTheFullPathFinds() throws InputException {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            RandomJsonLd before = new RandomJsonLd(random, true);
            RandomJsonLd after = before.copy();
            random.ints(random.nextInt(4), 0, 14).forEach(after::edit);
            after.members.computeIfPresent(3, (number, entries) -> random.nextBoolean() ? entries : null);
            after.namespace = seed % 7 == 0 ? "http://example.org/y/" : before.namespace;
            String text = seed % 3 == 0 ? after.text().replace("_:b", "_:c") : after.text();
            Comparison fast = Compared.texts(before.text(), text, Route.FAST);
            Comparison full = Compared.texts(before.text(), text, Route.FULL);
            assertThat(fast.route()).as("seed %d", seed).isEqualTo(Route.FAST);
            assertThat(ground(fast.delta())).as("seed %d", seed).isEqualTo(ground(full.delta()));
            Jena.assertDeltaIsRight(fast);
        }
    }

    private static Set<String> ground(Delta delta) {
        return Stream.concat(delta.removed().stream(), delta.added().stream())
                .filter(statement -> !statement.hasBlank())
                .map(Statement::toString)
                .collect(Collectors.toSet());
    }

    /** Each string of each member is spoilt in turn, keys and keywords too. */
    @Test
    void anyOneEditShowsInTheDeltaOrIsNamedWithItsLine() throws InputException {
        List<String> spoilers = List.of("%sq", "@q%s", "_:%s", "%s x");
        for (int seed = 0; seed < SEEDS / 20; seed++) {
            Random random = new Random(seed);
            String text = new RandomJsonLd(random, false).text();
            Matcher string = Pattern.compile("\"((?:[^\"\\\\]|\\\\.)*)\"")
                    .matcher(text)
                    .region(text.indexOf("\"@graph"), text.length());
            while (string.find()) {
                String spoilt = spoilers.get(random.nextInt(spoilers.size())).formatted(string.group(1));
                String edited = text.substring(0, string.start(1)) + spoilt + text.substring(string.end(1));
                int line = text.substring(0, string.start() + 1).split("\n").length;
                try {
                    Comparison comparison = Compared.texts(text, edited, Route.FAST);
                    assertThat(!comparison.delta().isEmpty()
                                    || comparison.warnings().stream().anyMatch(each -> each.line() == line))
                            .as("seed %d, line %d: %s", seed, line, spoilt)
                            .isTrue();
                } catch (InputException refusal) {
                    assertThat(refusal.problem().line()).isEqualTo(line);
                }
            }
        }
    }

    @Test
    void aMergeHasBothSidesAndKeepsOurOtherMembers() throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            RandomJsonLd base = new RandomJsonLd(random, false);
            if (seed % 6 == 0) {
                base.pad();
            }
            RandomJsonLd ours = base.copy();
            RandomJsonLd theirs = base.copy();
            random.ints(3, 0, 8).forEach(half -> ours.edit(2 * half));
            RandomJsonLd both = ours.copy();
            Set<Integer> edited =
                    random.ints(3, 0, 8).mapToObj(half -> 2 * half + 1).collect(Collectors.toSet());
            for (int number : edited) {
                theirs.edit(number);
                both.members.compute(number, (same, former) -> theirs.members.get(number));
            }
            String merged = Merged.of(base.text(), ours.text(), theirs.text()).clean();
            Merged.assertSameGraph(merged, both.text());
            assertThat(merged)
                    .as("seed %d", seed)
                    .contains(ours.members.keySet().stream()
                            .filter(number -> !edited.contains(number))
                            .map(ours::member)
                            .toList());
        }
    }

    /** This is what a patch does, once it has worked out the statements. */
    @Test
    void anyStatementsCanBeRemovedAndAdded() throws InputException {
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            Random random = new Random(seed);
            String text = new RandomJsonLd(random, true).text();
            List<Statement> own = statements(text);
            List<Statement> other = statements(new RandomJsonLd(random, true).text());
            Set<Statement> target = new LinkedHashSet<>(own);
            random.ints(random.nextInt(8), 0, own.size()).mapToObj(own::get).forEach(target::remove);
            random.ints(random.nextInt(8), 0, other.size())
                    .mapToObj(other::get)
                    .map(statement -> random.nextInt(9) == 0 ? statement.inGraph(new Iri("urn:g")) : statement)
                    .forEach(target::add);
            EditableDocument document = EditableDocument.read(Compared.document(text), Progress.NONE);
            String edited =
                    document.edited(target, null, null, DonorReuse.COMMENTS).orElseThrow();
            assertStateTheSame(edited, target.stream().map(Statement::toString).collect(Collectors.joining("\n")));
            assertThat(document.edited(new HashSet<>(own), null, null, DonorReuse.COMMENTS))
                    .hasValue(text);
            assertThat(edited.replace("\r\n", "").contains("\n"))
                    .isEqualTo(text.replace("\r\n", "").contains("\n"));
        }
    }

    @Test
    void whatIsWrittenIsReadBackByAnotherProcessor() throws IOException {
        for (int seed = 0; seed < SEEDS / 3; seed++) {
            String text = new RandomJsonLd(new Random(seed), true).text();
            DocumentContent content = DocumentContent.of(Compared.document(text), Progress.NONE);
            StringWriter written = new StringWriter();
            RdfWriter.write(new LinkedHashSet<>(content.statements()), content.prefixes(), Syntax.JSON_LD, written);
            assertThat(content.warnings()).isEmpty();
            Merged.assertSameGraph(written.toString(), text);
        }
    }
}
