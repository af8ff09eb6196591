package org.triptych.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Syntax;

/** A reader of an OWL syntax passes over nothing: one edit to a line that states something shows in the diff. */
class OwlEditsShowTest {

    /** The last letter or digit of a name or of a literal's text. */
    private static final Pattern VALUE_END = Pattern.compile("[\\p{L}\\d](?=\"|>|</|[),]| |$)");

    private static final Pattern STATES_NOTHING = Pattern.compile("\\s*(#|Prefix|<Prefix|xmlns|xml:base|<!|<\\?).*");

    @ParameterizedTest
    @EnumSource(names = {"OWL_FUNCTIONAL", "OWL_XML", "MANCHESTER"})
    void inARandomOntology(Syntax syntax) throws IOException {
        assertEditsShow(RandomOntology.saved(new RandomOntology(1).axioms(60), syntax), 80);
    }

    @ParameterizedTest
    @CsvSource({
        "versions, bfo-core/new.ofn",
        "versions, ro-edit/new.ofn",
        "versions, eco-subset/new.owx",
        "merges, oeo-f00e0c82/base.omn.gz",
        "merges, stato-156072e5/base.owl.gz"
    })
    void inARealFile(String folder, String name) throws IOException {
        assertEditsShow(TextFile.read(Corpus.folder(folder).resolve(name)).savedText(), 20);
    }

    /** @param edits how many must leave the file valid; the others must be errors with a line */
    private static void assertEditsShow(String text, int edits) throws IOException {
        Random random = new Random(text.length());
        RdfDocument original = Compared.document(text);
        List<String> lines = List.of(text.split("\n", -1));
        int shown = 0;
        for (int done = 0; shown < edits && done < 20 * edits; ) {
            int number = random.nextInt(lines.size());
            String line = lines.get(number);
            List<Integer> places =
                    VALUE_END.matcher(line).results().map(MatchResult::end).toList();
            if (places.isEmpty() || STATES_NOTHING.matcher(line).matches()) {
                continue;
            }
            done++;
            List<String> edited = new ArrayList<>(lines);
            edited.set(
                    number,
                    new StringBuilder(line)
                            .insert(places.get(random.nextInt(places.size())), "7")
                            .toString());
            try {
                Comparison comparison = new TripleDiff()
                        .prefer(Route.FAST)
                        .compare(original, Compared.document(String.join("\n", edited)), Progress.NONE);
                assertThat(comparison.delta().added().size()
                                + comparison.warnings().size())
                        .as(edited.get(number))
                        .isPositive();
                shown++;
            } catch (InputException brokenKeyword) {
                assertThat(brokenKeyword.problem().line())
                        .as(brokenKeyword.getMessage())
                        .isPositive();
            }
        }
        assertThat(shown).as("edits that left the file valid").isEqualTo(edits);
    }
}
